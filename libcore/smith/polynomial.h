/* Invariant factors over K[x], for a field K of constants, without the growth of plain elimination.
 */
#ifndef ALGPIPE_SMITH_POLYNOMIAL_H
#define ALGPIPE_SMITH_POLYNOMIAL_H

#include "smith/smith.h"

/* Adds the invariants that Euclid's algorithm finds cheaply; `rest` has the others. Both are dense.
 */
void matrix_init_shortened(Matrix *rest, Invariants *invariants, const Matrix *a);

/* In characteristic 0. Adds those of a dense matrix. */
bool invariants_add_polynomial(Invariants *invariants, const Matrix *a, Fault *fault);

/*
 * Gives the rank of a dense matrix, and makes a B over K such that x·I - B has the same invariants
 * other than 0 and 1. Coefficients would grow on the way, so K should be finite.
 */
slong matrix_init_linearized(Matrix *b, const Matrix *a);

#endif
