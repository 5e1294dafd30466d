/* The main process: it cuts the input into batches, hands them out, and writes the replies in
 * order. */
#include "filter/input.h"
#include "filter/options.h"
#include "filter/questions.h"
#include "filter/terminal.h"
#include "filter/worker.h"
#include "kernel/kernel.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

/*
 * A batch grows while it is answered within BATCH_SECONDS: long enough to hide the hand-over, and
 * short enough to share slow records evenly. Behind a slow record, replies queue up to a bound.
 */
enum { MAX_BATCH_RECORDS = 512, MAX_BATCH_BYTES = 1 << 15, MAX_QUEUED_BYTES = 1 << 25 };
#define BATCH_SECONDS 0.005
#define PROGRESS_AFTER_SECONDS 2.0

/* The longest that a reply waits in an outbox, behind which a slow record is being answered. */
enum { OUTBOX_MILLISECONDS = 10 };

/* Places in the list that poll takes. */
enum { WATCHED_INPUT, WATCHED_OUTPUT, WATCHED_WORKERS };

typedef struct {
    const Settings *settings;
    Input input;
    Worker *workers;
    atomic_int *busy; /* shared with the workers, which divide the threads among them */
    Batch *first, *last;
    slong batch_records, written;
    bool starved;            /* a worker is idle for want of input */
    bool output_unwatchable; /* poll rejects it, as some systems do with devices */
    int status;
    double busy_since, progress_at, read_at;
} Loop;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void batch_free(Batch *batch)
{
    flint_free(batch->tasks);
    flint_free(batch->offsets);
    buffer_clear(&batch->text);
    reply_clear(&batch->reply);
    flint_free(batch);
}

static slong batch_size(const Batch *batch)
{
    return (slong)sizeof *batch + batch->capacity * (slong)sizeof(Task) + batch->text.capacity +
           batch->reply.out.capacity + batch->reply.err.capacity;
}

static Batch *read_batch(Loop *loop)
{
    Batch *batch = NEW(Batch, 1);
    Task task;
    while (batch->count < loop->batch_records && batch->text.length < MAX_BATCH_BYTES &&
           input_next(&loop->input, &task)) {
        RESERVE(batch->tasks, batch->capacity, batch->count + 1);
        batch->offsets = flint_realloc(batch->offsets, (size_t)batch->capacity * sizeof(slong));
        batch->offsets[batch->count] = batch->text.length;
        const Span text = task.record.text;
        if (batch->count == 0 && span_length(text) > MAX_BATCH_BYTES &&
            input_give_buffer(&loop->input, &batch->text))
            batch->offsets[0] = text.start - batch->text.text;
        else
            buffer_append(&batch->text, text.start, span_length(text));
        batch->tasks[batch->count++] = task;
    }
    if (batch->count == 0) {
        batch_free(batch);
        return NULL;
    }
    if (loop->busy_since == 0)
        loop->busy_since = now();
    *(loop->last ? &loop->last->next : &loop->first) = batch;
    loop->last = batch;
    return batch;
}

/* A batch whose worker died comes before new input. */
static Batch *next_batch(Loop *loop)
{
    slong queued = 0;
    for (Batch *batch = loop->first; batch; batch = batch->next) {
        if (!batch->running && batch->answered < batch->count)
            return batch;
        queued += batch->running ? 0 : batch_size(batch) + MAX_BATCH_BYTES;
    }
    if (queued > MAX_QUEUED_BYTES)
        return NULL;
    Batch *batch = read_batch(loop);
    loop->starved = !batch && !loop->input.ended;
    return batch;
}

static void dispatch(Loop *loop)
{
    loop->starved = false;
    for (int slot = 0; slot < loop->settings->jobs; slot++) {
        if (loop->workers[slot].batch)
            continue;
        Batch *batch = next_batch(loop);
        if (!batch)
            return;
        batch->started = now();
        ++*loop->busy;
        if (worker_assign(loop->workers, slot, batch, loop->settings, loop->busy))
            continue;
        if (--*loop->busy > 0)
            return;
        terminal_complain("cannot start a worker process: %s", strerror(errno));
        terminal_give_up();
    }
    /* While records are quick, the next batch is cut now, so that no worker waits for that. */
    if (loop->batch_records > 1)
        next_batch(loop);
}

static void collect(Loop *loop, int slot, bool readable)
{
    const Batch *batch = loop->workers[slot].batch;
    worker_collect(loop->workers, slot, readable, loop->settings);
    if (batch->running)
        return;
    --*loop->busy;
    const double fitting =
        (double)batch->count * BATCH_SECONDS / fmax(now() - batch->started, 1e-6);
    const double most = (double)FLINT_MIN(2 * loop->batch_records, MAX_BATCH_RECORDS);
    loop->batch_records = (slong)fmax(fmin(fitting, most), 1);
}

static void flush(Loop *loop)
{
    for (Batch *batch; (batch = loop->first);) {
        const Writer *writer = loop->settings->writer;
        if (writer->begin && loop->written == 0 && batch->reply.out.length > 0) {
            Buffer opening = {0};
            writer->begin(&opening, question_asked(loop->settings)->title);
            terminal_output(opening.text, opening.length);
            buffer_clear(&opening);
        }
        loop->written += batch->reply.out.length;
        terminal_errors(batch->reply.err.text, batch->reply.err.length);
        terminal_output(batch->reply.out.text, batch->reply.out.length);
        batch->reply.out.length = batch->reply.err.length = 0;
        if (batch->answered < batch->count)
            return;
        loop->status |= batch->reply.failed ? STATUS_RECORD_FAILED : STATUS_DONE;
        loop->first = batch->next;
        loop->last = loop->first ? loop->last : NULL;
        batch_free(batch);
    }
}

/* Shows progress when it is due; gives the milliseconds until then, or -1. */
static int show_progress(Loop *loop)
{
    if (loop->progress_at < 0 || !loop->first)
        return -1;
    const double time = now(),
                 due = fmax(loop->busy_since + PROGRESS_AFTER_SECONDS, loop->progress_at);
    if (time < due)
        return (int)(1000 * (due - time)) + 1;
    const Task *task =
        loop->first->tasks + FLINT_MIN(loop->first->answered, loop->first->count - 1);
    char text[120];
    snprintf(text, sizeof text, "working on record %ld (%.30s:%ld), %.0f s", task->number,
             task->source, task->record.line, time - loop->busy_since);
    terminal_progress(text);
    loop->progress_at = time + 1;
    return 1000;
}

/* The milliseconds until a silent writer is taken to be waiting for its answer, or -1. */
static int time_to_pause(const Loop *loop)
{
    const int patience = loop->starved ? input_patience(&loop->input) : -1;
    return patience < 0 ? -1 : (int)fmax(ceil(patience - 1000 * (now() - loop->read_at)), 0);
}

/* Gives the length of the list, which poll refuses if it passes the limit on open files. */
static int list_watched(const Loop *loop, struct pollfd *watched)
{
    int slots = loop->settings->jobs;
    while (slots > 0 && !loop->workers[slots - 1].batch)
        slots--;
    watched[WATCHED_INPUT] =
        (struct pollfd){loop->starved ? loop->input.descriptor : -1, POLLIN, 0};
    /* Nobody will read what is being computed once the pipe is closed. */
    const bool awaited = loop->first && !loop->output_unwatchable;
    watched[WATCHED_OUTPUT] = (struct pollfd){awaited ? STDOUT_FILENO : -1, 0, 0};
    for (int slot = 0; slot < slots; slot++)
        watched[WATCHED_WORKERS + slot] = (struct pollfd){
            loop->workers[slot].batch ? loop->workers[slot].replies : -1, POLLIN, 0};
    return WATCHED_WORKERS + slots;
}

static void wait_for_events(Loop *loop, struct pollfd *watched)
{
    const int count = list_watched(loop, watched);
    const double before = loop->first ? 0 : now();
    const int until_progress = show_progress(loop);
    const bool outbox_in_use = loop->first && loop->first->answered + 1 < loop->first->count;
    const int until_pause = time_to_pause(loop);
    const int until_work = outbox_in_use ? OUTBOX_MILLISECONDS : until_progress;
    const bool pause_first = until_pause >= 0 && (until_work < 0 || until_pause < until_work);
    if (poll(watched, (nfds_t)count, pause_first ? until_pause : until_work) < 0) {
        if (errno == EINTR || errno == EAGAIN)
            return;
        terminal_complain("cannot wait for input and workers: %s", strerror(errno));
        terminal_give_up();
    }
    /* Waiting for a person or a slow pipe is not work. */
    if (!loop->first && now() - before > BATCH_SECONDS)
        loop->busy_since = 0;
    /* A pipe without a reader reports an error, and a socket a hang-up. */
    if (watched[WATCHED_OUTPUT].revents & (POLLERR | POLLHUP))
        terminal_closed_pipe();
    loop->output_unwatchable |= (watched[WATCHED_OUTPUT].revents & POLLNVAL) != 0;
    for (int slot = 0; WATCHED_WORKERS + slot < count; slot++)
        if (loop->workers[slot].batch)
            collect(loop, slot, watched[WATCHED_WORKERS + slot].revents != 0);
    if (watched[WATCHED_INPUT].revents) {
        input_read(&loop->input);
        loop->read_at = now();
    } else if (until_pause == 0) {
        input_pause(&loop->input);
    }
}

static int run(const Settings *settings)
{
    Loop loop = {.settings = settings,
                 .workers = NEW(Worker, settings->jobs),
                 .busy = mmap(NULL, sizeof(atomic_int), PROT_READ | PROT_WRITE,
                              MAP_SHARED | MAP_ANONYMOUS, -1, 0),
                 .batch_records = 1,
                 .progress_at = terminal_shows_progress() ? 0 : -1};
    if (loop.busy == MAP_FAILED) {
        terminal_complain("cannot map memory: %s", strerror(errno));
        terminal_give_up();
    }
    struct pollfd *watched = NEW(struct pollfd, WATCHED_WORKERS + settings->jobs);
    input_init(&loop.input, settings);
    for (;;) {
        dispatch(&loop);
        const bool held_back = loop.first && loop.first->answered == loop.first->count;
        flush(&loop);
        if (!loop.first && loop.input.ended)
            break;
        if (!held_back)
            wait_for_events(&loop, watched);
    }
    if (loop.written > 0 && settings->writer->end)
        terminal_output(settings->writer->end, (slong)strlen(settings->writer->end));
    for (int slot = 0; slot < settings->jobs; slot++)
        if (!worker_dismiss(loop.workers, slot))
            loop.status = STATUS_RECORD_FAILED;
    flint_free(watched);
    flint_free(loop.workers);
    return FLINT_MAX(loop.status, loop.input.status);
}

static bool select_kernel(Fault *fault)
{
    const char *name = getenv("ALGPIPE_KERNEL");
    return !name || !*name || kernel_select(name) ||
           FAIL(fault, FAULT_UNSUPPORTED,
                "ALGPIPE_KERNEL is '%.40s', which this machine cannot run; "
                "the forms are portable, avx2 and avx512",
                name);
}

_Noreturn void tool_main(const Tool *tool, int argc, char **argv)
{
    Settings settings;
    Buffer reply = {0};
    Fault fault;
    int status = STATUS_DONE;
    memory_start_counting();
    terminal_start(tool->name);
    const double available = memory_default_bound();
    memory_begin_record(available);
    if (!settings_parse(&settings, &reply, tool, argc, argv, &fault) || !select_kernel(&fault)) {
        terminal_complain("%s; see %s --help", fault.message, tool->name);
        status = STATUS_TROUBLE;
    } else if (reply.length > 0) {
        terminal_output(reply.text, reply.length);
    } else {
        settings.max_memory = settings.max_memory > 0 ? settings.max_memory : available;
        ring_forget_all();
        status = run(&settings);
    }
    buffer_clear(&reply);
    settings_clear(&settings);
    terminal_exit(status);
}
