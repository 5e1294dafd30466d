/* The limits on multiplying out an expression, checked before the work is done. */
#ifndef ALGPIPE_READ_SYNTAX_EXPANSION_H
#define ALGPIPE_READ_SYNTAX_EXPANSION_H

#include "value/ring.h"

/* `ring` is Q(I), Z/m or symbolic. Whether a·b stays within the limits. */
bool expansion_allows_product(const Ring *ring, const void *a, const void *b, const char *where,
                              Fault *fault);

/* The same for a^exponent. */
bool expansion_allows_power(const Ring *ring, const void *a, double exponent, const char *where,
                            Fault *fault);

#endif
