/* The lattice of the vectors that satisfy linear congruences, over a Euclidean domain. */
#ifndef ALGPIPE_SMITH_CONGRUENCES_H
#define ALGPIPE_SMITH_CONGRUENCES_H

#include "sparse/rows.h"

/*
 * The Hermite form of all x with a·x = 0 modulo `modulus`, which is not zero. It is square, and has
 * entries off the diagonal only above pivots other than 1. `a` is dense. `index`, if not NULL, is
 * the product of those pivots, known beforehand.
 */
void rows_init_congruent(Rows *lattice, const Matrix *a, const void *modulus, const void *index);

#endif
