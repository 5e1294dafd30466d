/*
 * Takes off what surrounds the values: prompts, commands and their echoes, fences, captions and
 * declarations. They are overwritten with spaces, so lines and columns stay. They also part the
 * text into sections, and each section is read as a file would be.
 */
#ifndef ALGPIPE_READ_STREAM_SURROUNDINGS_H
#define ALGPIPE_READ_STREAM_SURROUNDINGS_H

#include "read/format.h"

/* Set `options`, and zero the rest. */
typedef struct {
    const ReadOptions *options;
    slong clean;       /* so much of the text is ready; subtract what is handed out */
    bool closed;       /* the section ends there */
    bool computes;     /* the section is a command that is no value, and has no output */
    Preamble preamble; /* of the section */
    Buffer remarks;    /* a line for each thing that was skipped */

    slong examined, retry_length;
    bool filled, started; /* the section, and the file, has content */
    bool mid_line, off, fenced, after_fence, in_transcript, in_echo, labelled, wrapped;
    bool numbered;  /* the section has Macaulay2's label, so a line with its type may follow */
    char ending[2]; /* the last characters that are ready */
    Preamble declared;
    Buffer names;     /* that commands have assigned to, with spaces between */
    slong last_value; /* 1 + where the last of them starts, if its value was read; else 0 */
} Surroundings;

void surroundings_clear(Surroundings *around);

/* Moves `clean` on through `text`, as far as the section and the complete lines go. */
void surroundings_advance(Surroundings *around, Span text, bool final);

/* Starts the next section, once all of a closed one is handed out. */
void surroundings_reopen(Surroundings *around);

/* The rest is shared with the reader of transcripts. */

/* Ends the section before this line, if it has content; the line is then looked at again. */
bool surroundings_break(Surroundings *around);
/* Blanks the text, with a remark that says what it was. */
void surroundings_skip(Surroundings *around, Span text, const char *what);
bool is_fence(Span line);

/* The prompt that makes this line a command, or 0. */
int command_prompt(const Surroundings *around, Span line);
/* Takes a command, and gives the end of what is now ready; NULL if more lines are needed. */
char *take_command(Surroundings *around, Lookahead ahead);

#endif
