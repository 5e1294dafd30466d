/* The prompts of interactive systems, and what a command says. */
#ifndef ALGPIPE_READ_STREAM_PROMPTS_H
#define ALGPIPE_READ_STREAM_PROMPTS_H

#include "read/read.h"

typedef enum {
    PROMPT_INPUT = 1,
    PROMPT_CONTINUATION = 2,
    PROMPT_OUTPUT = 4,
    PROMPT_WEAK = 8,   /* it may as well be data, such as ? for a missing value */
    PROMPT_QUIET = 16, /* an assignment prints nothing */
    PROMPT_TERMINATED =
        32,             /* a command ends in ; or $, and without one the prompt is before output */
    PROMPT_INLINE = 64, /* on the baseline of a print in two dimensions */
} PromptTraits;

/* Takes a prompt with one of these traits from the front of a line, and gives all of its traits, or
 * 0. */
PromptTraits take_prompt(Span *line, PromptTraits wanted);

/* Whether the command is the value that the tool wants, and computes nothing from `names`. */
bool command_is_value(Span command, Wanted wanted, const char *names);

/* The name that a command assigns to; empty if there is none. */
Span command_target(Span command);

/* Whether the command does no more than show the name. */
bool command_shows(Span command, Span name);

#endif
