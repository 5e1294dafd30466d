/*
 * A command and its output. A command that is itself a value is read, and its echo is skipped,
 * since the echo may be rounded. Of any other command, the output is read.
 */
#include "read/stream/captions.h"
#include "read/stream/prompts.h"
#include "read/stream/surroundings.h"

static bool is_only_numbers(Span text)
{
    for (const char *p = text.start; p < text.end; p++)
        if (!is_digit(*p) && !is_one_of(*p, " \t.,;-/?"))
            return false;
    return true;
}

int command_prompt(const Surroundings *around, Span line)
{
    const PromptTraits traits = take_prompt(&line, PROMPT_INPUT);
    if (!(traits & PROMPT_WEAK))
        return (int)traits;
    if (around->wrapped && (traits & PROMPT_CONTINUATION))
        return 0;
    const bool assigns = !span_is_empty(command_target(line));
    const bool empty = span_is_empty(span_trim(line));
    return (around->in_transcript && empty) ||
                   (!is_only_numbers(line) && (around->in_transcript || !around->filled || assigns))
               ? (int)traits
               : 0;
}

static bool starts_output(Span line)
{
    return take_prompt(&line, PROMPT_OUTPUT) != 0;
}

typedef struct {
    PromptTraits traits;
    Span text;   /* from the first prompt on */
    Span output; /* its first line; empty if there is none */
    bool terminated, shown;
} Command;

/* With `blank`, takes off the continuation prompts on the way. False if more lines are needed. */
static bool measure_command(Command *command, const Surroundings *around, Lookahead ahead,
                            bool blank)
{
    Span line;
    slong depth = 0;
    lookahead_take(&ahead, &line);
    *command = (Command){.text = line};
    command->traits = take_prompt(&line, PROMPT_INPUT);
    for (char *margin = command->text.start;;) {
        if (blank)
            span_blank((Span){margin, line.start});
        command->text.end = line.end;
        line = take_content_line(&line);
        for (const char *p = line.start; p < line.end; p++)
            depth += bracket_change(*p);
        command->terminated = is_one_of(span_last(line), ";$");
        const bool open = depth > 0 || is_one_of(span_last(line), "+-*/^\\,") ||
                          ((command->traits & PROMPT_TERMINATED) && !command->terminated);
        Lookahead next = ahead;
        if (!lookahead_take(&next, &line))
            return !next.starved;
        margin = line.start;
        const bool prompted = command->traits & PROMPT_CONTINUATION;
        const PromptTraits more = take_prompt(&line, PROMPT_CONTINUATION);
        /* Only R goes on after a plus. */
        if (more && *margin == '+' && !prompted)
            line.start = margin;
        const bool goes_on = more && !(more & PROMPT_WEAK)
                                 ? true
                                 : open && (more || !(command_prompt(around, line) ||
                                                      starts_output(line) || is_fence(line)));
        if (!goes_on)
            break;
        ahead = next;
    }
    if (!lookahead_take_filled(&ahead, &line))
        return !ahead.starved;
    if (!command_prompt(around, line) && !is_fence(line))
        command->output = span_trim(line);
    return true;
}

/* With its input in a pipe, Maxima prints the prompt in front of the first line of output. */
static char *take_bare_prompt(Span line)
{
    Span rest = line;
    take_prompt(&rest, PROMPT_INPUT);
    rest.start += span_peek(rest, 0) == ' ';
    memmove(line.start, rest.start, (size_t)span_length(rest));
    span_blank((Span){line.start + span_length(rest), line.end});
    return line.start;
}

static void remember(Surroundings *around, Span name, bool read)
{
    /* Each command is searched for these, so their number is bounded. */
    enum { MAX_LENGTH = 2000 };
    around->last_value = 0;
    if (span_is_empty(name) || around->names.length + span_length(name) > MAX_LENGTH)
        return;
    around->last_value = read ? 1 + around->names.length : 0;
    buffer_format(&around->names, "%.*s ", (int)span_length(name), name.start);
}

static bool is_echo(const Command *command, Span target)
{
    const Span label = starts_output(command->output) ? (Span){0} : command_target(command->output);
    const bool numbered = span_peek(label, 0) == 'o' && is_digit(span_peek(label, 1));
    if ((command->traits & PROMPT_QUIET) && !span_is_empty(target) && !command->shown)
        return false;
    return span_is_empty(label) || numbered || span_is(label, "ans") || span_equal(label, target);
}

/* Sage's users write `A = ...; A` to see the value. */
static bool blank_final_show(Span command)
{
    char *const stop = span_find_outside(command, ";");
    const Span target = command_target(command), rest = {stop + (stop < command.end), command.end};
    const bool shown = !span_is_empty(target) && command_shows(rest, target);
    if (shown)
        span_blank(rest);
    return shown;
}

char *take_command(Surroundings *around, Lookahead ahead)
{
    Command command;
    around->in_transcript = true;
    around->preamble = around->declared;
    if (!measure_command(&command, around, ahead, false))
        return NULL;
    Span first = take_line(&(Span){command.text.start, command.text.end}), after = first;
    take_prompt(&after, PROMPT_INPUT);
    if ((command.traits & PROMPT_TERMINATED) &&
        (!command.terminated || starts_output(after) || span_starts_with(span_trim(after), "$$") ||
         span_is_empty(span_trim(after))))
        return take_bare_prompt(first);
    measure_command(&command, around, ahead, true);
    span_blank_comments(command.text, "#%");
    command.shown = blank_final_show(span_trim(command.text));
    const Span text = span_trim(command.text), target = command_target(text);
    const bool answered = !span_is_empty(command.output);
    buffer_truncate(&around->names, around->names.length);
    const Span last = {around->names.text + FLINT_MAX(around->last_value - 1, 0),
                       around->names.text + FLINT_MAX(around->names.length - 1, 0)};
    if (span_is_empty(text))
        return command.text.end;
    if (read_declaration(&around->declared, text) ||
        (around->last_value && command_shows(text, last))) {
        around->preamble = around->declared;
        around->in_echo =
            answered && (command.traits & PROMPT_QUIET
                             ? command_shows(text, last) || starts_output(command.output)
                             : is_echo(&command, target));
        surroundings_skip(around, text,
                          around->in_echo ? "the command, and its output:" : "the command");
        return command.text.end;
    }
    const bool value = command_is_value(text, around->options->wanted, around->names.text);
    remember(around, target, value);
    around->in_echo = value && answered && is_echo(&command, target);
    if (around->in_echo)
        buffer_format(&around->remarks, "read the command '%.*s', and skipped its output\n",
                      SHOWN(text));
    around->computes =
        !value && !answered &&
        (span_find(text, "[") || span_find_outside(text, "=") < text.end || !span_is_empty(target));
    if (value || around->computes)
        around->filled = around->closed = around->started = true;
    else
        surroundings_skip(around, text, "the command");
    return command.text.end;
}
