/*
 * Minors of Sylvester's matrix, from Euclid's algorithm modulo primes. f and g have no denominators
 * to clear. Each function is false, with `out` unspecified, where a remainder sequence is faster.
 */
#ifndef ALGPIPE_PRS_SYLVESTER_H
#define ALGPIPE_PRS_SYLVESTER_H

#include "value/poly.h"

bool sylvester_resultant(void *out, const Poly *f, const Poly *g);

/* The resultant, and the two coefficients of the subresultant of degree 1. */
enum { LAST_RESULTANT, LAST_CONSTANT, LAST_LINEAR, LAST_PARTS };
bool sylvester_last_subresultants(void *out, const Poly *f, const Poly *g);

/* For coprime f and g: the deg g coefficients of s, the deg f of t, and their resultant s·f + t·g.
 */
bool sylvester_cofactors(void *out, const Poly *f, const Poly *g);

#endif
