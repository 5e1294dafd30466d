/* Sparse elimination on pivots that are units, chosen to make little fill (Markowitz). */
#ifndef ALGPIPE_SPARSE_MARKOWITZ_H
#define ALGPIPE_SPARSE_MARKOWITZ_H

#include "sparse/rows.h"

/*
 * Makes `rest` the sparse Schur complement that is left when no cheap unit pivot remains, and gives
 * the number of pivots. `a` may be dense or sparse. If `factor` is not NULL, a is square and
 * det a = factor·det rest.
 */
slong markowitz_reduce(Matrix *rest, void *factor, const Matrix *a);
/* The same, but it counts its operations off the budget, and stops if that becomes negative. */
slong markowitz_reduce_within(Matrix *rest, void *factor, const Matrix *a, double *budget);

/* The rows that served as pivots, in order and as they then were, and the column of each pivot. */
typedef struct {
    Rows rows;
    slong *columns, *origins; /* the latter: which row of the matrix each was */
    slong capacity;
} Pivots;

/* The same elimination, with no pivot in the column `barred`. `rest` keeps the shape of `a`. */
void markowitz_extend(Pivots *pivots, Matrix *rest, const Matrix *a, slong barred);
void pivots_clear(Pivots *pivots);

#endif
