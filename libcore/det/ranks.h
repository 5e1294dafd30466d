/* The conditions under which a matrix with parameters keeps its rank. */
#ifndef ALGPIPE_DET_RANKS_H
#define ALGPIPE_DET_RANKS_H

#include "factor/assumptions.h"

/*
 * `minor` is that of generic_minor. Adds its factors, but for those on which the rank is shown to
 * stay. The conditions so far keep `a` defined.
 */
void assume_rank(Assumptions *assumptions, const Matrix *a, slong rank, const void *minor);

#endif
