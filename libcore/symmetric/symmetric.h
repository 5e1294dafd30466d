/* Symmetric functions of the roots, from the coefficients alone. */
#ifndef ALGPIPE_SYMMETRIC_SYMMETRIC_H
#define ALGPIPE_SYMMETRIC_SYMMETRIC_H

#include "value/node.h"

/* p_1 up to p_count of the roots of f, over its field. */
bool power_sums(void *sums, const Poly *f, slong count, Node *steps, Fault *fault);
bool power_sums_verify(const void *sums, const Poly *f, slong count, Fault *fault);

/* The monic polynomial of this degree with those sums. The numbers up to the degree are units. */
void poly_from_power_sums(Poly *out, const void *sums, slong degree);

/* Polynomials in the letter followed by 1, 2, ... */
const Ring *numbered_ring(const Ring *base, char letter, slong count);

/* The field of the value: that of the coefficients, with the expression's numbers. */
const Ring *symmetric_field(const Ring *expression, const Ring *coefficients);

/* For a polynomial in x1 ... xn, makes the same in e1 ... en, and its value at the roots of f: two
 * 1×1 matrices. */
bool symmetric_reduce(Matrix *elementary, Matrix *value, const Matrix *expression, const Poly *f,
                      Node *steps, Fault *fault);
bool symmetric_verify(const Matrix *elementary, const Matrix *expression, Fault *fault);

#endif
