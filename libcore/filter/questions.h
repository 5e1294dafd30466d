/* What a command line asks, in words, for the formats that people read. */
#ifndef ALGPIPE_FILTER_QUESTIONS_H
#define ALGPIPE_FILTER_QUESTIONS_H

#include "filter/tool.h"

/*
 * `options` are words like `rref` or `form=real`, of which one must be given; NULL fits always. In
 * a sentence, mathematics stands between dollars, and {name} is the value of that option, or else
 * of that field of the result.
 */
typedef struct {
    const char *tool, *options, *sentence;
    const char *title;  /* of a page */
    const char *symbol; /* of the result's `matrix` */
} Question;

const Question *question_asked(const Settings *settings);

/* Writes the question's sentence, and one for each option that adds to it. */
void question_write(Buffer *out, const Settings *settings, bool quotient);

/* The value of one of the tool's own options: "" for a flag, NULL if it is not given. */
const char *settings_value(const Settings *settings, Span name);

#endif
