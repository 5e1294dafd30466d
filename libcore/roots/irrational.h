/* Square-free polynomials whose coefficients hold radicals or Pi. */
#ifndef ALGPIPE_ROOTS_IRRATIONAL_H
#define ALGPIPE_ROOTS_IRRATIONAL_H

#include "roots/roots.h"

/* Well beyond the kernel's double-doubles. */
enum { FIRST_ROUNDING_BITS = 128 };

/* Divides out the factor that has rational coefficients, which holds all rational roots. */
void take_rational_factor(fmpz_poly_t out, Poly *f);

/*
 * For an f without such a factor: makes `p`, with enough bits for the rounded polynomial to stand
 * in for f under any method, and isolates the roots. With `brackets`, f is real.
 */
bool isolate_irrational(Disc *discs, Evaluator *p, const Poly *f, bool brackets);

/* The number of roots on a line, or with no line on the unit circle; -1 if that failed. */
slong count_irrational_on(const Poly *f, const Line *line);

#endif
