#include "filter/worker.h"

#include "base/parallel.h"
#include "filter/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* Both ends are the same program after a fork, so structures and pointers to statics can be sent.
 */
typedef struct {
    slong count, text_length;
} RequestHead;

typedef struct {
    slong out_length, err_length;
    enum { MESSAGE_ID, MESSAGE_DONE, MESSAGE_FAILED } kind;
    int padding;
} MessageHead;

/* How a worker ended: by a signal, or else with a status. */
typedef struct {
    int signal, status;
    bool out_of_time; /* under ulimit -t */
} Ending;

enum { RECEIVE_SIZE = 1 << 16, PIPE_SIZE = 1 << 19, KEPT_BUFFER_SIZE = 1 << 20 };

static int reply_descriptor;
static Outbox *outbox;
static bool outbox_open;

static bool read_fully(int descriptor, void *bytes, slong count)
{
    for (slong done = 0; done < count;) {
        const ssize_t got = read(descriptor, (char *)bytes + done, (size_t)(count - done));
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        done += FLINT_MAX(got, 0);
    }
    return true;
}

/* `message` starts with room for its head, so that all goes in one write. */
static void send_message(Buffer *message, MessageHead head)
{
    head.out_length = message->length - (slong)sizeof head - head.err_length;
    memcpy(message->text, &head, sizeof head);
    const slong filled = outbox->filled;
    outbox_open &= filled + message->length <= (slong)sizeof outbox->bytes;
    if (outbox_open) {
        memcpy(outbox->bytes + filled, message->text, (size_t)message->length);
        outbox->filled = filled + message->length;
    } else if (!write_fully(reply_descriptor, message->text, message->length)) {
        _exit(EXIT_FAILURE);
    }
}

static void send_id(const Buffer *id)
{
    Buffer message = {0};
    buffer_truncate(&message, 0);
    buffer_repeat(&message, ' ', sizeof(MessageHead));
    buffer_append(&message, id->text, id->length);
    send_message(&message, (MessageHead){.kind = MESSAGE_ID});
    buffer_clear(&message);
}

/* SIGALRM has its default action, and ends the process. */
static void set_alarm(double seconds)
{
    const double micros = ceil(seconds * 1e6);
    const struct itimerval timer = {
        .it_value = {.tv_sec = (time_t)(micros / 1e6), .tv_usec = (suseconds_t)fmod(micros, 1e6)}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

static Task task_at(const Batch *batch, slong index)
{
    Task task = batch->tasks[index];
    char *start = batch->text.text + batch->offsets[index];
    task.record.text = (Span){start, start + span_length(task.record.text)};
    return task;
}

static void answer_batch(const Batch *batch, const Settings *settings)
{
    Reply reply = {0};
    outbox_open = true;
    for (slong index = batch->answered; index < batch->count; index++) {
        const Task task = task_at(batch, index);
        reply.failed = false;
        buffer_truncate(&reply.out, 0);
        buffer_truncate(&reply.err, 0);
        buffer_repeat(&reply.out, ' ', sizeof(MessageHead));
        memory_begin_record(settings->max_memory);
        if (settings->timeout > 0)
            set_alarm(settings->timeout);
        answer_task(&reply, settings, &task, send_id);
        if (settings->timeout > 0)
            set_alarm(0);
        memory_begin_record(HUGE_VAL);
        buffer_append(&reply.out, reply.err.text, reply.err.length);
        outbox_open &= index + 1 < batch->count;
        send_message(&reply.out,
                     (MessageHead){.err_length = reply.err.length,
                                   .kind = reply.failed ? MESSAGE_FAILED : MESSAGE_DONE});
        if (reply.out.capacity > KEPT_BUFFER_SIZE)
            reply_clear(&reply);
    }
    reply_clear(&reply);
}

static bool answer_request(int requests, const Settings *settings)
{
    RequestHead head;
    if (!read_fully(requests, &head, sizeof head))
        return false;
    Batch batch = {
        .tasks = NEW(Task, head.count), .offsets = NEW(slong, head.count), .count = head.count};
    const bool whole =
        read_fully(requests, batch.tasks, head.count * (slong)sizeof(Task)) &&
        read_fully(requests, batch.offsets, head.count * (slong)sizeof(slong)) &&
        read_fully(requests, buffer_room(&batch.text, head.text_length), head.text_length);
    if (whole)
        answer_batch(&batch, settings);
    flint_free(batch.tasks);
    flint_free(batch.offsets);
    buffer_clear(&batch.text);
    return whole;
}

/* The first batch is inherited, so a large input is never copied. */
static _Noreturn void serve(int requests, const Batch *first, const Settings *settings,
                            pid_t parent)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    /* FLINT prints its last words on standard output. */
    const int nowhere = open("/dev/null", O_RDWR);
    dup2(nowhere, STDIN_FILENO);
    dup2(nowhere, STDOUT_FILENO);
    answer_batch(first, settings);
    while (answer_request(requests, settings))
        continue;
    terminal_exit(EXIT_SUCCESS);
}

static bool spawn(Worker *workers, int slot, const Batch *batch, const Settings *settings,
                  const atomic_int *busy)
{
    int requests[2] = {-1, -1}, replies[2] = {-1, -1};
    const pid_t parent = getpid();
    Outbox *shared =
        mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        return false;
    sigset_t all, before;
    /* Until the child has dropped the parent's handlers, and the parent knows the child. */
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const pid_t pid = pipe(requests) == 0 && pipe(replies) == 0 ? fork() : -1;
    const int cause = errno;
    if (pid == 0)
        terminal_leave();
    else if (pid > 0)
        terminal_adopt(slot, pid);
    if (pid == 0)
        sigdelset(&before, SIGALRM);
    sigprocmask(SIG_SETMASK, &before, NULL);
    close(requests[pid == 0]);
    close(replies[pid != 0]);
    if (pid < 0) {
        close(requests[1]);
        close(replies[0]);
        munmap(shared, sizeof *shared);
        errno = cause;
        return false;
    }
    if (pid > 0) {
#ifdef F_SETPIPE_SZ
        fcntl(replies[0], F_SETPIPE_SZ, PIPE_SIZE);
#endif
        workers[slot] =
            (Worker){.pid = pid, .requests = requests[1], .replies = replies[0], .outbox = shared};
        return true;
    }
    for (int k = 0; k < settings->jobs; k++) {
        if (workers[k].pid > 0) {
            close(workers[k].requests);
            close(workers[k].replies);
        }
    }
    reply_descriptor = replies[1];
    outbox = shared;
    parallel_configure(settings->jobs, busy);
    serve(requests[0], batch, settings, parent);
}

static bool send_batch(Worker *worker, const Batch *batch)
{
    worker->outbox->filled = worker->taken = 0;
    const RequestHead head = {batch->count - batch->answered, batch->text.length};
    Buffer request = {0};
    buffer_append(&request, &head, sizeof head);
    buffer_append(&request, batch->tasks + batch->answered, head.count * (slong)sizeof(Task));
    buffer_append(&request, batch->offsets + batch->answered, head.count * (slong)sizeof(slong));
    const bool sent = write_fully(worker->requests, request.text, request.length) &&
                      write_fully(worker->requests, batch->text.text, batch->text.length);
    buffer_clear(&request);
    return sent;
}

/* The processor time of all the children that have been waited for. */
static double children_seconds(void)
{
    struct rusage usage = {0};
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

/*
 * The hard limit sends SIGKILL, as a shortage of memory does, so the time used tells them apart.
 * The limit is checked against sampled ticks, which can run well ahead of that time.
 */
static bool ran_out_of_time(int number, double seconds)
{
    struct rlimit limit;
    return number == SIGXCPU ||
           (number == SIGKILL && getrlimit(RLIMIT_CPU, &limit) == 0 &&
            limit.rlim_max != RLIM_INFINITY && seconds >= 0.5 * (double)limit.rlim_max);
}

static Ending reap(Worker *workers, int slot)
{
    Worker *worker = workers + slot;
    int status = 0;
    const double before = children_seconds();
    close(worker->requests);
    close(worker->replies);
    while (waitpid(worker->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    terminal_adopt(slot, 0);
    munmap(worker->outbox, sizeof *worker->outbox);
    buffer_clear(&worker->received);
    buffer_clear(&worker->id);
    *worker = (Worker){0};
    const int number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return (Ending){.signal = number,
                    .status = WIFEXITED(status) ? WEXITSTATUS(status) : 0,
                    .out_of_time = ran_out_of_time(number, children_seconds() - before)};
}

bool worker_dismiss(Worker *workers, int slot)
{
    if (workers[slot].pid == 0)
        return true;
    const Ending ending = reap(workers, slot);
    if ((ending.signal || ending.status) && !ending.out_of_time)
        terminal_complain("an idle worker ended with %s %d; no record was lost",
                          ending.signal ? "signal" : "status",
                          ending.signal ? ending.signal : ending.status);
    return ending.status == 0;
}

bool worker_assign(Worker *workers, int slot, Batch *batch, const Settings *settings,
                   const atomic_int *busy)
{
    if (workers[slot].pid > 0 && !send_batch(workers + slot, batch))
        worker_dismiss(workers, slot);
    if (workers[slot].pid == 0 && !spawn(workers, slot, batch, settings, busy))
        return false;
    workers[slot].batch = batch;
    batch->running = true;
    return true;
}

static void explain_death(Fault *fault, Ending ending, const Settings *settings)
{
    const int number = ending.signal;
    if (number == SIGALRM)
        fault_set(fault, NULL, FAULT_TIMEOUT, "no answer within %g seconds; raise --timeout",
                  settings->timeout);
    else if (ending.out_of_time)
        fault_set(fault, NULL, FAULT_TIMEOUT,
                  "the limit on processor time was reached; see ulimit -t");
    else if (ending.status == EXIT_OUT_OF_MEMORY)
        fault_set(fault, NULL, FAULT_LIMIT,
                  "this record needs more memory than it may have; see --max-memory");
    else if (number == SIGKILL)
        fault_set(fault, NULL, FAULT_LIMIT,
                  "the worker was killed, most likely for want of memory; try -j1");
    else
        fault_set(fault, NULL, FAULT_INTERNAL,
                  "the worker ended with %s %d; please report this input",
                  number ? "signal" : "status", number ? number : ending.status);
}

static void mourn(Worker *workers, int slot, const Settings *settings)
{
    Batch *batch = workers[slot].batch;
    Buffer id = workers[slot].id;
    const bool veteran = workers[slot].has_answered;
    workers[slot].id = (Buffer){0};
    const Ending ending = reap(workers, slot);
    /* Earlier records used some of the process's time, so this one starts again in a new one. */
    if (!(ending.out_of_time && veteran)) {
        Fault fault;
        explain_death(&fault, ending, settings);
        const Task task = task_at(batch, batch->answered++);
        answer_with_fault(&batch->reply, settings, &task, id.length > 0 ? id.text : NULL, &fault);
    }
    batch->running = false;
    buffer_clear(&id);
}

/* Gives the length of the whole messages among these bytes. */
static slong take_messages(Worker *worker, const char *bytes, slong length)
{
    Batch *batch = worker->batch;
    slong used = 0;
    for (MessageHead head; length - used >= (slong)sizeof head;) {
        memcpy(&head, bytes + used, sizeof head);
        const slong size = (slong)sizeof head + head.out_length + head.err_length;
        if (length - used < size)
            break;
        const char *body = bytes + used + sizeof head;
        buffer_truncate(&worker->id, 0);
        buffer_append(head.kind == MESSAGE_ID ? &worker->id : &batch->reply.out, body,
                      head.out_length);
        buffer_append(&batch->reply.err, body + head.out_length, head.err_length);
        batch->reply.failed |= head.kind == MESSAGE_FAILED;
        batch->answered += head.kind != MESSAGE_ID;
        worker->has_answered |= head.kind != MESSAGE_ID;
        used += size;
    }
    return used;
}

void worker_collect(Worker *workers, int slot, bool readable, const Settings *settings)
{
    Worker *worker = workers + slot;
    Batch *batch = worker->batch;
    Buffer *received = &worker->received;
    /* Once the pipe has anything, the outbox is complete, so this keeps the order. */
    worker->taken += take_messages(worker, worker->outbox->bytes + worker->taken,
                                   worker->outbox->filled - worker->taken);
    if (!readable)
        return;
    /* A long message gets its room at once, which spares copying it as it grows. */
    MessageHead head = {0};
    if (received->length >= (slong)sizeof head)
        memcpy(&head, received->text, sizeof head);
    const slong missing = (slong)sizeof head + head.out_length + head.err_length - received->length;
    const slong room = head.out_length > 0 ? missing : RECEIVE_SIZE;
    const ssize_t count = read(worker->replies, buffer_room(received, room), (size_t)room);
    if (count <= 0) {
        if (count == 0 || errno != EINTR)
            mourn(workers, slot, settings);
        return;
    }
    buffer_advance(received, count);
    buffer_drop(received, take_messages(worker, received->text, received->length));
    if (batch->answered == batch->count) {
        batch->running = false;
        worker->batch = NULL;
    }
}
