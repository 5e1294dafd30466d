/* Finding where a JSON object, a bracketed literal or a polynomial's line ends, as text arrives. */
#ifndef ALGPIPE_READ_STREAM_FRAME_H
#define ALGPIPE_READ_STREAM_FRAME_H

#include "read/read.h"

typedef enum { FRAME_UNKNOWN, FRAME_OBJECT, FRAME_LITERAL, FRAME_LINE } FrameKind;

/* Set the first five, and zero the rest. */
typedef struct {
    Wanted wanted;
    bool enclosed;      /* within a JSON array of records */
    slong indent;       /* of the first line */
    bool one_line_each; /* a line that starts with a sign is never joined to the one before */
    bool paused;        /* the writer is silent, so a line that may be complete is taken to be */
    bool hesitant;      /* only that decided the unit, or would */
    FrameKind kind;
    slong position, depth, lines, line_start;
    slong last;    /* just past the last character that is no space or comment */
    slong carried; /* `last`, when it was decided that the unit goes on after it */
    /* Where the unit stops if its brackets never close: before the first line like a new record. */
    slong fallback, fallback_depth;
    bool quoted, filled, nested, gapless_rows, labelled, call, lettered, joined;
    char delimiter; /* '<' or '$', if the unit opened with it as with a bracket */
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
