/* Finding where a JSON object, a bracketed literal or a polynomial's line ends, as text arrives. */
#ifndef ALGPIPE_READ_STREAM_FRAME_H
#define ALGPIPE_READ_STREAM_FRAME_H

#include "read/read.h"

typedef enum { FRAME_UNKNOWN, FRAME_OBJECT, FRAME_LITERAL, FRAME_LINE } FrameKind;

/* Set `wanted` and `enclosed`, and zero the rest. */
typedef struct {
    Wanted wanted;
    bool enclosed; /* within a JSON array of records */
    FrameKind kind;
    slong position, depth, lines;
    slong
        fallback; /* the first line end at which an unclosed record could have been meant to stop */
    slong last;   /* just past the last character that is no space or comment */
    bool quoted, filled, nested, gapless_rows;
} Frame;

enum { FRAME_NEEDS_MORE = -1 };

/*
 * The length of the unit that `text` starts with, which is no space or comment. Call it again
 * with more of the same text after FRAME_NEEDS_MORE; it goes on where it stopped.
 */
slong frame_measure(Frame *frame, Span text, bool final);

/* A line of a column of numbers, without a separator at its end. */
Span column_cell(Span line);

#endif
