/* Cuts the bytes of one file into records, each as soon as it is complete. */
#ifndef ALGPIPE_READ_STREAM_SPLITTER_H
#define ALGPIPE_READ_STREAM_SPLITTER_H

#include "read/stream/decode.h"
#include "read/stream/signature.h"
#include "read/stream/surroundings.h"
#include "read/stream/units.h"

typedef struct {
    bool sniffed;
    const Signature *signature; /* of a binary file, whose bytes are kept as they are */
    Decoder decoder;
    Buffer text;
    bool final;
    slong start; /* of the text that is not yet handed out */
    Surroundings around;
    Cutter cutter;
    bool unclosed; /* an array of records was left open */
    Record held;   /* a polynomial that awaits its partner, if it has a format */
    slong held_start;
    Record queued; /* what came in place of the partner */
    bool has_queued;
    slong records;
} Splitter;

void splitter_init(Splitter *splitter, const ReadOptions *options);
void splitter_clear(Splitter *splitter);

/* A count of 0 marks the end of the file. Call it only after splitter_next gave false. */
void splitter_feed(Splitter *splitter, const char *bytes, slong count);

/* False if more bytes are needed, or the file is done. The text is valid until the next call. */
bool splitter_next(Splitter *splitter, Record *record);

/*
 * A polynomial may go on in the next line, but its writer may be waiting for the answer. This is
 * how many milliseconds of silence are to be reported by splitter_pause; -1 if none are.
 */
int splitter_patience(const Splitter *splitter);
void splitter_pause(Splitter *splitter);

#endif
