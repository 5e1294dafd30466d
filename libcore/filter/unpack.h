/* Compressed input, streamed through the system's own program. */
#ifndef ALGPIPE_FILTER_UNPACK_H
#define ALGPIPE_FILTER_UNPACK_H

#include "base/fault.h"
#include "base/span.h"

#include <sys/types.h>

/* Zeroed, nothing runs. */
typedef struct {
    const char *program;
    pid_t feeder, child;
} Unpacker;

/*
 * Runs `program -dc` on `head` and then on the rest of `source`. Gives the descriptor of what it
 * writes, or -1 with errno set.
 */
int unpacker_start(Unpacker *unpacker, const char *program, Span head, int source);

/* At the end of its output: whether it unpacked everything. */
bool unpacker_finish(Unpacker *unpacker, Fault *fault);

void unpacker_stop(Unpacker *unpacker);

#endif
