/* Cuts the bytes of one file into records, each as soon as it is complete. */
#ifndef ALGPIPE_READ_STREAM_SPLITTER_H
#define ALGPIPE_READ_STREAM_SPLITTER_H

#include "read/stream/decode.h"
#include "read/stream/frame.h"
#include "read/stream/signature.h"

typedef enum { SPLIT_UNDECIDED, SPLIT_COLUMN_SO_FAR, SPLIT_STREAM, SPLIT_WHOLE } SplitMode;

typedef struct {
    const ReadOptions *options;
    bool sniffed;
    const Signature *signature; /* of a binary file, whose bytes are kept as they are */
    Decoder decoder;
    Buffer text;
    slong start, line, column; /* of the text that is not yet handed out */
    bool final;
    SplitMode mode;
    const Format *format;          /* of a whole file */
    slong examined_line, examined; /* where an incomplete line starts, and how far it is known */
    bool titled, plain_number_seen;
    Frame frame;
    bool enclosed;
    slong first_of_pair,
        second_start; /* lengths from `start`; 0 unless a line awaits its partner */
    slong records;
} Splitter;

void splitter_init(Splitter *splitter, const ReadOptions *options);
void splitter_clear(Splitter *splitter);

/* A count of 0 marks the end of the file. */
void splitter_feed(Splitter *splitter, const char *bytes, slong count);

/* False if more bytes are needed, or the file is done. The text is valid until the next feed. */
bool splitter_next(Splitter *splitter, Record *record);

#endif
