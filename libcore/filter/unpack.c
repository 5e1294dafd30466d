#include "filter/unpack.h"

#include "base/parallel.h"
#include "filter/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

/* As a shell reports a command that it cannot find. */
enum { STATUS_NOT_FOUND = 127 };

/* The child has only these as its standard input and output, so that every pipe can end. */
static pid_t fork_between(int in, int out)
{
    const pid_t pid = fork();
    if (pid != 0)
        return pid;
    terminal_leave();
    signal(SIGPIPE, SIG_DFL);
    dup2(in, STDIN_FILENO);
    dup2(out, STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    /* Descriptors are given out from the lowest, and each worker has two. */
    for (int descriptor = STDERR_FILENO + 1; descriptor < 2 * MAX_THREADS + 64; descriptor++)
        close(descriptor);
    return 0;
}

/* The first bytes were taken from the source, which may be a pipe, so a process hands them on. */
static _Noreturn void feed(Span head)
{
    static char bytes[1 << 16];
    bool open = write_fully(STDOUT_FILENO, head.start, span_length(head));
    while (open) {
        struct pollfd ends[] = {{STDIN_FILENO, POLLIN, 0}, {STDOUT_FILENO, 0, 0}};
        if (poll(ends, 2, -1) > 0 && ends[1].revents)
            break;
        const ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
        open = count > 0 ? write_fully(STDOUT_FILENO, bytes, count)
                         : count < 0 && (errno == EINTR || errno == EAGAIN);
    }
    _exit(EXIT_SUCCESS);
}

int unpacker_start(Unpacker *unpacker, const char *program, Span head, int source)
{
    int packed[2] = {-1, -1}, plain[2] = {-1, -1};
    *unpacker = (Unpacker){.program = program};
    const bool piped = pipe(packed) == 0 && pipe(plain) == 0;
    if (piped && (unpacker->feeder = fork_between(source, packed[1])) == 0)
        feed(head);
    if (unpacker->feeder > 0 && (unpacker->child = fork_between(packed[0], plain[1])) == 0) {
        execlp(program, program, "-dc", (char *)NULL);
        _exit(STATUS_NOT_FOUND);
    }
    const int cause = errno;
    close(packed[0]);
    close(packed[1]);
    close(plain[1]);
    if (unpacker->child > 0)
        return plain[0];
    close(plain[0]);
    unpacker_stop(unpacker);
    errno = cause;
    return -1;
}

static int reap(pid_t *pid)
{
    int status = 0;
    while (waitpid(*pid, &status, 0) < 0 && errno == EINTR)
        continue;
    *pid = 0;
    return status;
}

bool unpacker_finish(Unpacker *unpacker, Fault *fault)
{
    const char *program = unpacker->program;
    const int status = reap(&unpacker->child);
    if (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_NOT_FOUND)
        return FAIL(fault, FAULT_UNSUPPORTED,
                    "this input is compressed, and the program %s is missing; install it", program);
    return status == 0 ||
           FAIL(fault, FAULT_SYNTAX,
                "%s could not unpack this input to its end; it is truncated or damaged", program);
}

void unpacker_stop(Unpacker *unpacker)
{
    if (unpacker->child > 0 && kill(unpacker->child, SIGKILL) == 0)
        reap(&unpacker->child);
    if (unpacker->feeder > 0 && kill(unpacker->feeder, SIGKILL) == 0)
        reap(&unpacker->feeder);
    *unpacker = (Unpacker){0};
}
