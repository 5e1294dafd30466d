/* Linear algebra over a field. Each result is unique, so it is the same by any route. */
#include "value/matrix.h"

static void gauss_jordan(Matrix *a)
{
    const Ring *ring = a->ring;
    Element factor;
    elem_init(ring, factor);
    for (slong column = 0, rank = 0; column < a->columns && rank < a->rows; column++) {
        slong row = rank;
        while (row < a->rows && elem_is_zero(ring, matrix_at(a, row, column)))
            row++;
        if (row == a->rows)
            continue;
        matrix_swap_rows(a, rank, row);
        elem_invert(ring, factor, matrix_at(a, rank, column));
        for (slong j = column; j < a->columns; j++)
            elem_mul(ring, matrix_at(a, rank, j), matrix_at(a, rank, j), factor);
        for (slong i = 0; i < a->rows; i++) {
            elem_set(ring, factor, matrix_at(a, i, column));
            if (i != rank)
                vector_submul(ring, matrix_at(a, i, column), matrix_at(a, rank, column),
                              a->columns - column, factor);
        }
        rank++;
    }
    elem_clear(ring, factor);
}

slong matrix_reduce(Matrix *a, slong *pivots)
{
    if (!a->ring->ops->matrix_reduce || !a->ring->ops->matrix_reduce(a))
        gauss_jordan(a);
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

slong matrix_rank(const Matrix *a)
{
    Matrix reduced;
    matrix_init_set(&reduced, a);
    const slong rank = matrix_reduce(&reduced, NULL);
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
