#include "filter/input.h"

#include "filter/options.h"
#include "filter/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 17 };

void input_init(Input *input, const Settings *settings)
{
    *input = (Input){.settings = settings,
                     .next_file = settings->inline_text.length > 0 ? -1 : 0,
                     .descriptor = -1};
}

static void close_source(Input *input, int status)
{
    if (input->descriptor > STDIN_FILENO)
        close(input->descriptor);
    unpacker_stop(&input->unpacker);
    input->descriptor = -1;
    input->splitting = input->broken = false;
    input->status = FLINT_MAX(input->status, status);
    splitter_clear(&input->splitter);
}

static void open_file(Input *input, const char *name)
{
    const bool standard = strcmp(name, "-") == 0;
    input->source = standard ? "stdin" : name;
    input->descriptor = standard ? STDIN_FILENO : open(name, O_RDONLY | O_CLOEXEC);
    if (input->descriptor < 0) {
        const bool typed = errno == ENOENT && strpbrk(name, "[^+ ");
        terminal_complain("%s: %s%s", name, strerror(errno),
                          typed ? "; to give input on the command line, use -e" : "");
        close_source(input, STATUS_TROUBLE);
    } else if (standard && isatty(STDIN_FILENO)) {
        terminal_complain("waiting for input; end it with Ctrl-D, or see %s --help",
                          input->settings->tool->name);
    }
}

static void open_next(Input *input)
{
    const Settings *settings = input->settings;
    const int index = input->next_file++;
    const bool implied = settings->file_count == 0 && settings->inline_text.length == 0;
    input->ended = index >= settings->file_count + implied;
    if (input->ended)
        return;
    splitter_init(&input->splitter, &settings->read);
    input->splitting = true;
    if (index >= 0) {
        open_file(input, implied ? "-" : settings->files[index]);
        return;
    }
    input->source = "-e";
    splitter_feed(&input->splitter, settings->inline_text.text, settings->inline_text.length);
    splitter_feed(&input->splitter, "", 0);
}

static bool next_generated(Input *input, Task *task)
{
    static char nothing[1];
    input->ended = input->records == input->settings->generated;
    if (!input->ended) {
        input->records++;
        *task = (Task){{.text = {nothing, nothing}, .line = input->records, .column = 1},
                       "--generate",
                       input->records};
    }
    return !input->ended;
}

/* The error takes the place of the record that was cut short. */
static bool next_lost(Input *input, Task *task)
{
    *task = (Task){{.text = span_of(input->fault.message),
                    .line = input->splitter.cutter.line,
                    .column = input->splitter.cutter.column,
                    .refusal = input->fault.code},
                   input->source,
                   ++input->records};
    close_source(input, STATUS_RECORD_FAILED);
    return true;
}

bool input_next(Input *input, Task *task)
{
    if (input->settings->generated > 0)
        return next_generated(input, task);
    while (!input->ended) {
        const slong before = input->splitter.records;
        if (!input->splitting) {
            open_next(input);
        } else if (splitter_next(&input->splitter, &task->record)) {
            input->records += input->splitter.records - before;
            task->source = input->source;
            task->number = input->records;
            return true;
        } else if (input->broken) {
            return next_lost(input, task);
        } else if (!input->splitter.final) {
            return false;
        } else {
            if (before == 0)
                terminal_complain("%s: the input is empty; see %s --help", input->source,
                                  input->settings->tool->name);
            if (before > 0 && input->splitter.unclosed)
                terminal_complain(
                    "%s: the array of records is never closed; the input may be truncated",
                    input->source);
            close_source(input, before == 0 || input->splitter.unclosed ? STATUS_RECORD_FAILED
                                                                        : STATUS_DONE);
        }
    }
    return false;
}

/* A file that is read whole gets its room at once, which spares copying it as it grows. */
static void reserve_rest(Input *input)
{
    struct stat file;
    Buffer *text = &input->splitter.text;
    if (input->splitter.cutter.progress.mode == SPLIT_WHOLE && text->length <= 2L * READ_SIZE &&
        fstat(input->descriptor, &file) == 0 && S_ISREG(file.st_mode) &&
        memory_fits(3 * (double)file.st_size))
        buffer_room(text, FLINT_MAX(file.st_size - text->length, 0));
}

/* Starts again on what the program makes of the bytes so far and the rest. */
static void unpack(Input *input)
{
    Splitter *splitter = &input->splitter;
    const char *program = splitter->signature->program;
    const Span head = {splitter->text.text, splitter->text.text + splitter->text.length};
    const int plain = unpacker_start(&input->unpacker, program, head, input->descriptor);
    if (plain < 0) {
        terminal_complain("%s: cannot start %s: %s", input->source, program, strerror(errno));
        close_source(input, STATUS_TROUBLE);
        return;
    }
    if (input->descriptor > STDIN_FILENO)
        close(input->descriptor);
    input->descriptor = plain;
    splitter_clear(splitter);
    splitter_init(splitter, &input->settings->read);
}

/* A few bytes may unpack to any size, so the bound on a record holds for its text too. */
static bool require_room(Input *input)
{
    const double held = (double)(input->splitter.text.length - input->splitter.start);
    if (input->unpacker.program && held > input->settings->max_memory)
        return FAIL(&input->fault, FAULT_LIMIT,
                    "this record unpacks to more than --max-memory allows; the rest of the file "
                    "is skipped");
    return memory_fits(3 * held) ||
           FAIL(&input->fault, FAULT_LIMIT,
                "this record is larger than the memory; the rest of the file is skipped");
}

void input_read(Input *input)
{
    static char bytes[READ_SIZE];
    const ssize_t count = read(input->descriptor, bytes, sizeof bytes);
    if (count < 0 && errno != EINTR && errno != EAGAIN) {
        terminal_complain("%s: %s", input->source, strerror(errno));
        close_source(input, STATUS_TROUBLE);
    }
    if (count < 0)
        return;
    const bool unpacking = input->unpacker.program != NULL;
    input->broken = !require_room(input) ||
                    (count == 0 && unpacking && !unpacker_finish(&input->unpacker, &input->fault));
    if (input->broken)
        return;
    reserve_rest(input);
    splitter_feed(&input->splitter, bytes, count);
    if (!unpacking && input->splitter.signature && input->splitter.signature->program)
        unpack(input);
}

bool input_give_buffer(Input *input, Buffer *buffer)
{
    Splitter *splitter = &input->splitter;
    if (!input->splitting || !splitter->final || splitter->start != splitter->text.length ||
        splitter->has_queued || splitter->held.format)
        return false;
    buffer_clear(buffer);
    *buffer = splitter->text;
    splitter->text = (Buffer){0};
    splitter->start = 0;
    buffer_truncate(&splitter->text, 0);
    return true;
}

int input_patience(const Input *input)
{
    return input->splitting ? splitter_patience(&input->splitter) : -1;
}

void input_pause(Input *input)
{
    splitter_pause(&input->splitter);
}
