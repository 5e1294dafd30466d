/* Z[I] as a Euclidean ring. It is stored like Q(I), and only smith works in it. */
#ifndef ALGPIPE_VALUE_GAUSSIAN_INTEGERS_H
#define ALGPIPE_VALUE_GAUSSIAN_INTEGERS_H

#include "value/ring.h"

/* A normal element has re > 0 and im >= 0. No ring with variables is built on this one. */
const Ring *ring_gaussian_integers(void);

void gaussian_integer_norm(fmpz_t out, const Gaussian *a);

/* Whether these elements of Q(I) lie in Z[I]. */
bool are_gaussian_integers(const Gaussian *values, slong count);

#endif
