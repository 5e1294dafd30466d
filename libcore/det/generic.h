/*
 * Linear algebra over a field of rational functions, by Bareiss's elimination on polynomials.
 * Pivots are chosen so that the result holds for as many values of the parameters as can be
 * arranged, given the conditions that are `known`. Without those, only their size counts.
 */
#ifndef ALGPIPE_DET_GENERIC_H
#define ALGPIPE_DET_GENERIC_H

#include "factor/assumptions.h"

/* Over any field; without variables this is rank_of. */
slong generic_rank(const Matrix *a);

/* The rank, and a value such that the rank stays wherever that is not zero and `a` is defined. */
slong generic_minor(void *minor, const Matrix *a, const Assumptions *known);

/* The rows of `basis` are polynomials, and span the vectors v with a·v = 0. */
void generic_init_kernel(Matrix *basis, const Matrix *a, const Assumptions *known);

/*
 * The last rows of `a` are the images of those of `sources`, and the rows before them are
 * independent. Recombines `sources`, invertibly for all values, so that the image of the first is
 * independent of the rows before for most values. There is such an image.
 */
void generic_promote(Matrix *sources, const Matrix *a, const Assumptions *known);

/* The size of the part of a value that the conditions do not keep from zero; 0 if there is none. */
double generic_risk(const Ring *ring, const void *value, const Assumptions *known);

#endif
