/*
 * Symmetric eigenproblems in software floating point. Every operation is correctly rounded, so the
 * results are the same on every machine.
 */
#ifndef ALGPIPE_JORDAN_TRIDIAGONAL_H
#define ALGPIPE_JORDAN_TRIDIAGONAL_H

#include "value/decimal.h"

typedef struct {
    arf_ptr diagonal, beside; /* beside[i] joins i and i + 1 */
    slong size, precision;
} Tridiagonal;

arf_ptr floats_new(slong count);
void floats_free(arf_ptr values, slong count);
void floats_dot(arf_t out, arf_srcptr x, arf_srcptr y, slong count, slong precision);
/* y -= factor·x. */
void floats_submul(arf_ptr y, arf_srcptr x, const arf_t factor, slong count, slong precision);
/* Makes the length 1. False for the zero vector. */
bool floats_normalize(arf_ptr x, slong count, slong precision);

/* Householder's reduction of the matrix `a`, whose rows then hold the reflections. */
void tridiagonal_reduce(Tridiagonal *t, arf_ptr a);
/* Takes an eigenvector of the tridiagonal matrix to one of the original. */
void tridiagonal_restore(arf_ptr x, arf_srcptr reflections, slong size, slong precision);

/* The number of eigenvalues below x, from the signs of Sturm's sequence. */
slong tridiagonal_count_below(const Tridiagonal *t, const arf_t x);
/* Eigenvalue number k from 0, by bisection on that count. All are between -2 and 2. */
void tridiagonal_bisect(arf_t value, const Tridiagonal *t, slong k);
void tridiagonal_bisect_to(arf_t value, const Tridiagonal *t, slong k, slong bits);
/* x becomes (T - shift)^-1·x. */
void tridiagonal_solve(arf_ptr x, const Tridiagonal *t, const arf_t shift);
/* The Rayleigh quotient of a unit vector. Gives e with |T·x - value·x| < 2^e. */
slong tridiagonal_rayleigh(arf_t value, const Tridiagonal *t, arf_srcptr x);

#endif
