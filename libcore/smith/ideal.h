/* Whether polynomials in several variables have a common zero. */
#ifndef ALGPIPE_SMITH_IDEAL_H
#define ALGPIPE_SMITH_IDEAL_H

#include "value/matrix.h"

/*
 * True if it is proved that `guard` is zero wherever all entries of `generators` are, over the
 * algebraic closure. Both lie in a symbolic ring without fractions, whose Pi is a constant. The
 * search gives up after `budget` operations on words.
 */
bool zeros_lie_on(const Matrix *generators, const void *guard, double budget);

#endif
