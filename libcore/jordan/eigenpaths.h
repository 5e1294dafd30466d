/*
 * Eigenpairs by homotopy. The pairs of t·T + (1 - t)·D are followed together from the diagonal D,
 * by the Rayleigh quotient and inverse iteration. A step stands if no vector turns far, and Sturm's
 * counts show that no eigenvalue is lost or found twice.
 *
 * While T does not split, the eigenvalues never cross, but two may come exponentially close and
 * swap their vectors there. A step passes over such a place: each vector goes straight on, and
 * Sturm's count says to which path it now belongs.
 */
#ifndef ALGPIPE_JORDAN_EIGENPATHS_H
#define ALGPIPE_JORDAN_EIGENPATHS_H

#include "jordan/tridiagonal.h"

typedef struct {
    arf_t rest; /* 1 - t, since a cluster takes its shape extremely near t = 1 */
    arf_t value;
} Waypoint;

typedef struct {
    arf_t value;
    arf_ptr vector;   /* of the whole matrix's length; borrowed */
    slong order;      /* its row in the tridiagonal matrix, which breaks exact ties */
    slong first, end; /* the rows of its block */

    Waypoint *track; /* the points that were reached by following */
    slong track_count, track_capacity;
    slong exchanges; /* how often the vector came from another path */
    bool rescued;    /* the track ends short of t = 1, and bisection found the pair */
} Pair;

void pair_clear(Pair *pair);

/* One unreduced block of the tridiagonal matrix, with its eigenvalues between -2 and 2. */
typedef struct {
    Tridiagonal t;
    slong offset; /* of its rows in the vectors */
    Pair *pairs;
} Block;

/* More tries of a step than paths that make headway need. */
slong eigenpaths_patience(const Block *block);

/* Fills the block's zeroed pairs, by rising eigenvalue. What is lost after `patience` tries is
 * rescued. */
void eigenpaths_follow(const Block *block, slong patience);

/* Eigenvalue k of a block, with the rounding errors that sort it among its equals in others. */
void tie_value(arf_t value, const Tridiagonal *t, slong k);

#endif
