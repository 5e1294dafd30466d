/* The statement of a problem, with which the formats for people begin. See write/layout.h. */
#ifndef ALGPIPE_FILTER_STATEMENT_H
#define ALGPIPE_FILTER_STATEMENT_H

#include "filter/tool.h"

/* The data of the problem. It is taken before the answer, which may overwrite them. */
Node *statement_new_given(const Job *job);

/* Adds `given` and the question to a finished result. */
void statement_attach(const Job *job, Node *given);

#endif
