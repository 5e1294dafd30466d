/* Linear algebra over a field. Each result is unique, so it is the same by any route. */
#include "value/matrix.h"

/* Leaves an echelon form whose pivots are 1, and lists their columns. Gives the rank. */
static slong eliminate_below(Matrix *a, slong *pivots)
{
    const Ring *ring = a->ring;
    slong rank = 0;
    Element factor;
    elem_init(ring, factor);
    for (slong column = 0; column < a->columns && rank < a->rows; column++) {
        slong row = rank;
        while (row < a->rows && elem_is_zero(ring, matrix_at(a, row, column)))
            row++;
        if (row == a->rows)
            continue;
        matrix_swap_rows(a, rank, row);
        void *const top = matrix_at(a, rank, column);
        elem_invert(ring, factor, top);
        vector_apply(ring, elem_mul, top, top, a->columns - column, factor);
        for (slong i = rank + 1; i < a->rows; i++) {
            elem_set(ring, factor, matrix_at(a, i, column));
            vector_submul(ring, matrix_at(a, i, column), top, a->columns - column, factor);
        }
        pivots[rank++] = column;
    }
    elem_clear(ring, factor);
    return rank;
}

/* From the bottom up, a row is zero in the later pivots' columns, so a run of those is skipped. */
static void gauss_jordan(Matrix *a)
{
    const Ring *ring = a->ring;
    slong *pivots = NEW(slong, a->rows);
    const slong rank = eliminate_below(a, pivots);
    for (slong k = rank - 1, rest = 0; k > 0; k--) {
        if (k + 1 == rank || pivots[k + 1] > pivots[k] + 1)
            rest = pivots[k] + 1;
        for (slong i = 0; i < k; i++) {
            void *const factor = matrix_at(a, i, pivots[k]);
            vector_submul(ring, matrix_at(a, i, rest), matrix_at(a, k, rest), a->columns - rest,
                          factor);
            elem_set_si(ring, factor, 0);
        }
    }
    flint_free(pivots);
}

static slong list_pivots(const Matrix *a, slong *pivots)
{
    slong rank = 0;
    for (slong column = 0; column < a->columns && rank < a->rows; column++) {
        if (elem_is_zero(a->ring, matrix_at(a, rank, column)))
            continue;
        if (pivots)
            pivots[rank] = column;
        rank++;
    }
    return rank;
}

slong matrix_reduce(Matrix *a, slong *pivots)
{
    if (!a->ring->ops->matrix_reduce || !a->ring->ops->matrix_reduce(a))
        gauss_jordan(a);
    return list_pivots(a, pivots);
}

slong matrix_rank(const Matrix *a)
{
    Matrix reduced;
    slong *pivots = NEW(slong, a->rows);
    matrix_init_set(&reduced, a);
    const bool shortcut = a->ring->ops->matrix_reduce && a->ring->ops->matrix_reduce(&reduced);
    const slong rank = shortcut ? list_pivots(&reduced, pivots) : eliminate_below(&reduced, pivots);
    flint_free(pivots);
    matrix_clear(&reduced);
    return rank;
}

void matrix_init_kernel(Matrix *basis, const Matrix *a)
{
    Matrix reduced;
    slong *pivots = NEW(slong, a->columns);
    matrix_init_set(&reduced, a);
    const slong rank = matrix_reduce(&reduced, pivots);
    matrix_init(basis, a->ring, a->columns - rank, a->columns);
    for (slong column = 0, passed = 0; column < a->columns; column++) {
        if (passed < rank && pivots[passed] == column) {
            passed++;
            continue;
        }
        const slong row = column - passed;
        elem_set_si(a->ring, matrix_at(basis, row, column), 1);
        for (slong i = 0; i < passed; i++)
            elem_neg(a->ring, matrix_at(basis, row, pivots[i]), matrix_at(&reduced, i, column));
    }
    matrix_clear(&reduced);
    flint_free(pivots);
}

bool matrix_init_solve(Matrix *x, const Matrix *a, const Matrix *b)
{
    const slong size = a->rows;
    Matrix both;
    slong *pivots = NEW(slong, size);
    matrix_init(&both, a->ring, size, size + b->columns);
    matrix_paste(&both, 0, 0, a);
    matrix_paste(&both, 0, size, b);
    const bool regular =
        matrix_reduce(&both, pivots) == size && (size == 0 || pivots[size - 1] == size - 1);
    matrix_init(x, a->ring, size, b->columns);
    for (slong i = 0; i < size && regular; i++)
        for (slong j = 0; j < b->columns; j++)
            elem_swap(a->ring, matrix_at(x, i, j), matrix_at(&both, i, size + j));
    matrix_clear(&both);
    flint_free(pivots);
    return regular;
}

bool matrix_init_inverse(Matrix *inverse, const Matrix *a)
{
    Matrix identity;
    matrix_init_identity(&identity, a->ring, a->rows);
    const bool regular = matrix_init_solve(inverse, a, &identity);
    matrix_clear(&identity);
    return regular;
}
