/* Evaluating expressions. */
#ifndef ALGPIPE_READ_SYNTAX_EXPRESSION_H
#define ALGPIPE_READ_SYNTAX_EXPRESSION_H

#include "read/syntax/lexer.h"
#include "read/syntax/scope.h"

/*
 * With `equation`, `a = b` is read as a - b. The ring has the variables, over the scope's field;
 * with no scope it is Q(I) or Z/m. If the value needs a larger ring, that is `*larger`, and the
 * result is false with no fault.
 */
bool expression_value(void *out, const Ring *ring, Scope *scope, const Ring **larger, Span text,
                      bool equation, Fault *fault);

/* The value of an expression without variables or radicals. */
bool constant_value(Gaussian *out, Span text, Fault *fault);

/* Maps a constant into `ring`, with an error that points at `where`. */
bool constant_convert(const Ring *ring, void *out, const Gaussian *value, const char *where,
                      Fault *fault);

#endif
