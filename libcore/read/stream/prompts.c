#include "read/stream/prompts.h"

#include "read/formats/literal.h"
#include "read/syntax/labels.h"

/* # is a number. A longer prompt comes before one that starts it. */
static const struct {
    const char *pattern;
    PromptTraits traits;
} prompts[] = {{">>>", PROMPT_INPUT | PROMPT_QUIET},
               {"In [#]:", PROMPT_INPUT | PROMPT_QUIET},
               {"sage:", PROMPT_INPUT | PROMPT_QUIET},
               {"In[#]:=", PROMPT_INPUT},
               {"julia>", PROMPT_INPUT},
               {"gap>", PROMPT_INPUT},
               {"octave:#>", PROMPT_INPUT},
               {"octave>", PROMPT_INPUT},
               {"gp >", PROMPT_INPUT},
               {"i# : ", PROMPT_INPUT},
               {"(%i#)", PROMPT_INPUT | PROMPT_TERMINATED},
               {">>", PROMPT_INPUT | PROMPT_WEAK},
               {"? ", PROMPT_INPUT | PROMPT_WEAK},
               {">", PROMPT_INPUT | PROMPT_CONTINUATION | PROMPT_WEAK},
               {"....:", PROMPT_CONTINUATION},
               {"...:", PROMPT_CONTINUATION},
               {"... ", PROMPT_CONTINUATION | PROMPT_WEAK},
               {"+ ", PROMPT_CONTINUATION | PROMPT_WEAK},
               {"Out[#]:", PROMPT_OUTPUT},
               {"Out[#]=", PROMPT_OUTPUT},
               {"Out[#]//MatrixForm=", PROMPT_OUTPUT},
               {"%# =", PROMPT_OUTPUT},
               {"(%o#)/R/", PROMPT_OUTPUT | PROMPT_INLINE},
               {"(%t#)", PROMPT_OUTPUT | PROMPT_INLINE},
               {"(%o#)", PROMPT_OUTPUT | PROMPT_INLINE},
               {0}};

static bool take_pattern(Span *text, const char *pattern)
{
    char *p = text->start;
    for (; *pattern; pattern++) {
        if (p == text->end || (*pattern == '#' ? !is_digit(*p) : *p != *pattern))
            return false;
        for (p++; *pattern == '#' && p < text->end && is_digit(*p);)
            p++;
    }
    text->start = p;
    return true;
}

PromptTraits take_prompt(Span *line, PromptTraits wanted)
{
    Span rest = *line;
    while (is_blank(span_peek(rest, 0)))
        rest.start++;
    for (size_t k = 0; prompts[k].pattern; k++) {
        /* Indented, these are a sign or an ellipsis. */
        const bool misplaced = (prompts[k].traits & PROMPT_WEAK) &&
                               !(prompts[k].traits & PROMPT_INPUT) && rest.start > line->start;
        if (*prompts[k].pattern != span_peek(rest, 0) || misplaced ||
            !take_pattern(&rest, prompts[k].pattern))
            continue;
        if (prompts[k].traits & wanted)
            *line = rest;
        return prompts[k].traits & wanted ? prompts[k].traits : 0;
    }
    return 0;
}

static Span without_terminator(Span command)
{
    for (command = span_trim(command); is_one_of(span_last(command), ";$:");
         command = span_trim(command))
        command.end--;
    return command;
}

Span command_target(Span command)
{
    command = span_trim(command);
    Span rest = command;
    const bool assigns = take_label(&rest) ? span_peek(rest, 0) != '='
                                           : without_definition(command).start > command.start;
    return assigns ? take_name(&command) : (Span){command.start, command.start};
}

bool command_shows(Span command, Span name)
{
    const Span whole = command = without_terminator(command);
    Span rest = whole;
    while (take_name(&rest).start < rest.start && span_peek(rest, 0) == '.')
        command.start = ++rest.start;
    if (span_peek(rest, 0) == '(' && span_last(rest) == ')' &&
        span_is((Span){command.start, rest.start}, "print pprint display disp show"))
        return span_equal(group_inside(rest), name);
    return !span_is_empty(name) && span_equal(name, whole);
}

static bool is_known_call(Span name, Span group)
{
    const Span call = {name.start, span_skip_group(group)};
    return span_length(name) == 1 || is_constructor_name(name) ||
           span_is_exactly(name, "One list") || (call.end && is_ring_text(call));
}

bool command_is_value(Span command, Wanted wanted, const char *names)
{
    Fault too_deep;
    command = without_terminator(command);
    if (!take_label(&command))
        command = without_definition(command);
    if (!require_shallow(command, &too_deep))
        return true;
    if (span_is_empty(command) || is_variable_name(command) || span_last(command) == '\'' ||
        (wants_matrix(wanted) && !starts_literal(command)))
        return false;
    for (Token token, last = {0}; (token = take_token(&command)).kind != TOKEN_END; last = token) {
        const Span after = span_trim(command);
        const bool member = last.kind == TOKEN_CLOSE && span_is(token.text, ".");
        const bool words = !wants_matrix(wanted) && last.kind == TOKEN_NAME &&
                           token.kind == TOKEN_NAME && span_length(last.text) > 2;
        if (member || words || span_is(token.text, "%"))
            return false;
        if (token.kind == TOKEN_NAME && span_peek(after, 0) != '=' &&
            (span_is_exactly(token.text, names) || span_is_exactly(token.text, "ans oo") ||
             (span_peek(after, 0) == '(' && !is_known_call(token.text, after))))
            return false;
    }
    return true;
}
