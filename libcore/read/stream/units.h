/* Finds the units of a text, in order: each a value, a polynomial of a pair, or a whole file. */
#ifndef ALGPIPE_READ_STREAM_UNITS_H
#define ALGPIPE_READ_STREAM_UNITS_H

#include "read/format.h"
#include "read/stream/frame.h"

typedef enum { SPLIT_UNDECIDED, SPLIT_COLUMN_SO_FAR, SPLIT_STREAM, SPLIT_WHOLE } SplitMode;

/* What is known of the text in hand. Zeroed, it is ready for the start of a file. */
typedef struct {
    SplitMode mode;
    const Format *format; /* of a whole file */
    bool titled, plain_number_seen, enclosed;
    slong units;
    slong column_length;           /* of the bare numbers so far */
    slong examined_line, examined; /* where an incomplete line starts, and how far it is known */
    slong retry_length;            /* a layout that starved is not measured again before this */
    Frame frame;
} Progress;

typedef struct {
    const ReadOptions *options;
    Span text; /* not yet handed out; the caller sets it before each call, and the cutter shortens
                  it */
    bool final;
    slong line, column;
    Progress progress;
    bool paused, conversing; /* the writer is silent now; and has been before */
    int patience;            /* see splitter_patience */
    Buffer hasty;            /* the last unit, if it was cut only because of a pause */
    slong hasty_end_line;
} Cutter;

/* False if more text is needed, or there is none. */
bool cutter_next(Cutter *cutter, Record *record);

/* The rest is shared by the parts of the cutter. Offsets are within `text`. */

static inline Span cutter_from(const Cutter *cutter, slong offset)
{
    return (Span){cutter->text.start + offset, cutter->text.end};
}

void cutter_skip(Cutter *cutter, slong length);
bool cutter_emit(Cutter *cutter, Record *record, const Format *format, slong length);

/* The next character that is no space, separator or comment; -1 if none has come. */
slong cutter_next_content(const Cutter *cutter, slong offset, const char *separators);
/* The rest of the line; `start` is NULL if its end has not come. */
Span cutter_complete_line(Cutter *cutter, slong offset);

/* Whether the first of these lines has a layout's marks; it must wait if `patience` was set. */
typedef enum { LAYOUT_NONE, LAYOUT_FOUND, LAYOUT_AWAITED } LayoutVerdict;
LayoutVerdict cutter_find_layout(Cutter *cutter, slong offset, const Format **format, slong *end);

/* Chooses the mode. True if it has made a record of a title first. */
bool cutter_decide(Cutter *cutter, Record *record);
/* Words and nothing else: no value that anyone would ask about. */
bool is_title_line(Span line);

#endif
