/* Invariant factors from pivots that need no arithmetic, for sparse matrices that would fill in. */
#ifndef ALGPIPE_SMITH_PEELED_H
#define ALGPIPE_SMITH_PEELED_H

#include "sparse/peeling.h"

/* Z, and the prime fields of one word. */
bool ring_allows_peeling(const Ring *ring);

/* The operations of sparse elimination that are worth trying first. */
double peeling_patience(const Peeling *peeling);

/*
 * Makes a small dense matrix with the invariants of the peeled one but for some ones, and gives
 * their number. It gives -1 and no matrix if the dense work would outweigh so many operations of
 * sparse elimination, or, over Z, if the route does not suit.
 */
slong matrix_init_peeled(Matrix *rest, const Peeling *peeling, const Ring *ring, double allowance);

/* Over Z: the whole Schur complement, if it is an easier matrix than the sparse `rival`. */
bool matrix_init_small_schur(Matrix *schur, const Peeling *peeling, const Matrix *rival);

#endif
