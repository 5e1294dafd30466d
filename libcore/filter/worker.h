/*
 * Worker processes. Records are answered outside the main process, so that a timeout, an exhausted
 * memory or a crash ends one record and not the batch.
 */
#ifndef ALGPIPE_FILTER_WORKER_H
#define ALGPIPE_FILTER_WORKER_H

#include "filter/answer.h"

#include <stdatomic.h>
#include <sys/types.h>

/* Consecutive records, which one worker answers in order. */
typedef struct Batch Batch;
struct Batch {
    Task *tasks;
    slong *offsets; /* of each task's text within `text` */
    slong count, capacity, answered;
    Buffer text;
    Reply reply; /* what has come and is not yet written */
    bool running;
    double started;
    Batch *next;
};

/*
 * Shared memory that takes a batch's replies until one does not fit or is the last; the rest go by
 * the pipe. That spares a system call a record, and what is in it outlasts a crash.
 */
typedef struct {
    atomic_long filled;
    char bytes[1 << 17];
} Outbox;

typedef struct {
    pid_t pid; /* 0 if there is no process */
    int requests, replies;
    Outbox *outbox;
    slong taken;     /* from the outbox */
    Batch *batch;    /* NULL when idle */
    Buffer received; /* an incomplete message */
    Buffer id;       /* of the record in hand */
    bool has_answered;
} Worker;

/* Starts workers[slot] on the batch, with a new process if need be. False if none can be had. */
bool worker_assign(Worker *workers, int slot, Batch *batch, const Settings *settings,
                   const atomic_int *busy);

/*
 * Takes the outbox, and the pipe if `readable`. If the worker died, its record gets an error, or is
 * left for a new worker if it may not be to blame.
 */
void worker_collect(Worker *workers, int slot, bool readable, const Settings *settings);

/* Lets an idle worker end, and tells if it died. False if it exited with a failure of its own. */
bool worker_dismiss(Worker *workers, int slot);

#endif
