/* Matrices whose entries lie near the diagonal, if need be after renumbering. */
#ifndef ALGPIPE_DET_BAND_H
#define ALGPIPE_DET_BAND_H

#include "value/matrix.h"

/*
 * For a square matrix, dense or sparse. These are false, with nothing done, unless the band is so
 * narrow that it pays.
 */
bool band_det(void *det, const Matrix *a);
/* Unless the result `fits` in memory, there is a fault in its place. */
bool band_charpoly(Poly *out, bool *fits, const Matrix *a, Fault *fault);

/* Numbers the vertices so that neighbours are close (Cuthill and McKee); `a` gives the edges. */
void number_by_levels(slong *places, const Matrix *a);

#endif
