/* Aberth's sums in nearly linear time, to a few digits, by a tree of multipoles. */
#ifndef ALGPIPE_ROOTS_MULTIPOLE_H
#define ALGPIPE_ROOTS_MULTIPOLE_H

#include "roots/isolate.h"

typedef struct {
    Points points; /* in the order of the leaves */
    slong *order;  /* the index that each had */
    slong count;
    KernelMultipole *cells; /* cell k has the halves 2k and 2k + 1 */
} Multipoles;

void multipoles_init(Multipoles *tree, slong count);
void multipoles_clear(Multipoles *tree);

void multipoles_build(Multipoles *tree, Points points);

/* The kernel's `repulsion` for POINT_GROUP points, which is fastest if they are close together. */
void multipoles_sum(Points out, const Multipoles *tree, Points at);

#endif
