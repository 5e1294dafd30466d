/*
 * The spectral components. For a root r of a primary, let E project onto its generalised eigenspace
 * and N = A - r. Then g(A) is the sum, over all r and all j, of g's Taylor coefficient j at r times
 * N^j·E. Conjugate roots share one formula, so no splitting field is needed.
 */
#ifndef ALGPIPE_JORDAN_FUNCTIONS_COMPONENTS_H
#define ALGPIPE_JORDAN_FUNCTIONS_COMPONENTS_H

#include "jordan/jordan.h"

/* Row degree·j + t of each matrix has the part of r^t in N^j·E, times the divisor. */
typedef struct {
    Matrix polynomials; /* as a polynomial in A: a column for each power */
    Matrix parts;       /* a column for each entry */
    Poly divisor;       /* in r. Its inverse would be far longer, unless r is rational or a surd */
} Component;

/* One for each primary; NULL if memory would not hold them. */
Component *components_new(const Jordan *jordan, Fault *fault);
void components_free(Component *components, const Jordan *jordan);

/* The bytes of the longest components to expect, with each counted `once` or for every root. */
double components_estimate(const Jordan *jordan, bool once);

#endif
