/* The Routh-Hurwitz criterion. */
#ifndef ALGPIPE_ROOTS_HURWITZ_H
#define ALGPIPE_ROOTS_HURWITZ_H

#include "value/node.h"

/*
 * For f of degree n with real coefficients: the leading one, Hurwitz's determinants of the orders 1
 * to n - 1, and the constant term. The list ends early at a determinant that is 0. A fraction in
 * the parameters is multiplied by the square of its denominator. `conditions` has room for n + 1;
 * gives their number.
 */
slong hurwitz_conditions(void *conditions, const Poly *f, Node *steps);

/* The leading block of Hurwitz's matrix. */
void hurwitz_matrix_init(Matrix *out, const Poly *f, slong order);
/* Makes a polynomial in the parameters of `value`, with the same sign. */
void hurwitz_clear_fraction(const Ring *ring, void *value);

#endif
