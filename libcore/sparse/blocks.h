/* Splitting a matrix, dense or sparse, into blocks that can be treated one by one. */
#ifndef ALGPIPE_SPARSE_BLOCKS_H
#define ALGPIPE_SPARSE_BLOCKS_H

#include "value/matrix.h"

typedef struct {
    slong count;
    slong *row_blocks, *column_blocks; /* the block of each row and each column, or -1 */
    /* Block k has the stored entries order[starts[k]] up to order[starts[k + 1]]. */
    slong *starts, *order;
    slong *row_places, *column_places; /* within the block */
    slong *heights, *widths;
} Blocks;

/* The diagonal blocks of a block triangular form P·A·P^-1. */
void blocks_init_similar(Blocks *blocks, const Matrix *a);

/*
 * The diagonal blocks of a block triangular form P·A·Q. Gives the sign of det P·det Q, or 0 with
 * no blocks if every term of the determinant vanishes.
 */
int blocks_init_equivalent(Blocks *blocks, const Matrix *a);

/* The blocks of a block diagonal form, of any shape. Zero rows and columns are in none. */
void blocks_init_connected(Blocks *blocks, const Matrix *a);

void blocks_clear(Blocks *blocks);

/* Block k, as a sparse matrix. */
void blocks_init_matrix(Matrix *block, const Blocks *blocks, const Matrix *a, slong k);

/* False if the matrix has so few zeros that a search for blocks would not repay its cost. */
bool matrix_may_split(const Matrix *a);
slong matrix_nonzeros(const Matrix *a);
/* Over Z: whether at least half of the entries other than 0 are 1 or -1. */
bool matrix_has_mostly_units(const Matrix *a);

/* Sparse elimination is tried if at most one entry in this many is not zero. */
enum { SPARSE_ELIMINATION_SHARE = 8 };

static inline bool matrix_is_sparse(const Matrix *a)
{
    return SPARSE_ELIMINATION_SHARE * matrix_nonzeros(a) <= a->rows * a->columns;
}

/* The sign of a permutation of 0 to count - 1. */
int permutation_sign(const slong *permutation, slong count);

#endif
