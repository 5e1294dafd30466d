/* Evaluating expressions. */
#ifndef ALGPIPE_READ_SYNTAX_EXPRESSION_H
#define ALGPIPE_READ_SYNTAX_EXPRESSION_H

#include "read/syntax/lexer.h"
#include "value/ring.h"

/* The ring to evaluate in: Q(I) if there are no names. `residues` is Z/m, or NULL. */
const Ring *expression_ring(const Names *names, const Ring *residues);

/* `ring` comes from expression_ring. With `equation`, `a = b` is read as a - b. */
bool expression_value(void *out, const Ring *ring, const Names *names, Span text, bool equation,
                      Fault *fault);

/* The value of an expression without variables. */
bool constant_value(Gaussian *out, Span text, Fault *fault);

/* Maps a constant into `ring`, with an error that points at `where`. */
bool constant_convert(const Ring *ring, void *out, const Gaussian *value, const char *where,
                      Fault *fault);

#endif
