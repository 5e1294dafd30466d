/*
 * Leading terms are cancelled until the rows' leading coefficients are independent (Mulders and
 * Storjohann), which raises no degree. The cokernel then has an evident basis over K, on which x
 * acts.
 */
#include "smith/polynomial.h"

static Poly *entry_at(const Matrix *a, slong i, slong j)
{
    return matrix_at(a, i, j);
}

/* The last column in which the row has its degree, or -1 for a zero row. */
static slong leading_column(const Matrix *a, slong i)
{
    slong column = -1, length = 1;
    for (slong j = 0; j < a->columns; j++) {
        if (entry_at(a, i, j)->length >= length) {
            length = entry_at(a, i, j)->length;
            column = j;
        }
    }
    return column;
}

static void cancel_leading_term(Matrix *a, slong i, slong by, slong column)
{
    const Ring *field = a->ring->base;
    const slong shift = entry_at(a, i, column)->length - entry_at(a, by, column)->length;
    Element factor;
    elem_init(field, factor);
    elem_divexact(field, factor, poly_leading(entry_at(a, i, column)),
                  poly_leading(entry_at(a, by, column)));
    for (slong j = 0; j < a->columns; j++) {
        Poly *f = entry_at(a, i, j);
        const Poly *g = entry_at(a, by, j);
        if (g->length == 0)
            continue;
        poly_resize(f, FLINT_MAX(f->length, g->length + shift));
        vector_submul(field, poly_at(f, shift), g->coeffs, g->length, factor);
        poly_trim(f);
    }
    elem_clear(field, factor);
}

/* Gives the rows distinct leading columns, and drops those that become zero. */
static void reduce_rows(Matrix *a)
{
    slong *owners = NEW(slong, a->columns), rank = 0;
    for (slong j = 0; j < a->columns; j++)
        owners[j] = -1;
    for (slong i = 0; i < a->rows; i++) {
        slong j;
        while ((j = leading_column(a, i)) >= 0 && owners[j] >= 0) {
            if (entry_at(a, i, j)->length < entry_at(a, owners[j], j)->length)
                matrix_swap_rows(a, i, owners[j]);
            cancel_leading_term(a, i, owners[j], j);
        }
        if (j >= 0)
            owners[j] = i;
    }
    for (slong j = 0; j < a->columns; j++)
        if (owners[j] >= 0)
            owners[rank++] = owners[j];
    Matrix kept;
    matrix_init_select(&kept, a, owners, rank, NULL, a->columns);
    matrix_replace(a, &kept);
    flint_free(owners);
}

/*
 * Times the inverse of the leading coefficients, column j says what x^(d_j)·e_j is in the basis of
 * all x^k·e_i with k below the degree d_i of row i.
 */
static void init_action(Matrix *b, const Matrix *a)
{
    const Ring *field = a->ring->base;
    const slong size = a->rows;
    slong *starts = NEW(slong, size + 1);
    Matrix leading, inverse, lower;
    for (slong i = 0; i < size; i++)
        starts[i + 1] = starts[i] + poly_degree(entry_at(a, i, leading_column(a, i)));
    matrix_init(&leading, field, size, size);
    matrix_init(&lower, field, starts[size], size);
    for (slong i = 0; i < size; i++) {
        const slong degree = starts[i + 1] - starts[i];
        for (slong j = 0; j < size; j++) {
            poly_coefficient(matrix_at(&leading, i, j), entry_at(a, i, j), degree);
            for (slong k = 0; k < degree; k++)
                poly_coefficient(matrix_at(&lower, starts[i] + k, j), entry_at(a, i, j), k);
        }
    }
    matrix_init_inverse(&inverse, &leading);
    matrix_multiply(&lower, &inverse);
    matrix_init(b, field, starts[size], starts[size]);
    for (slong j = 0; j < size; j++) {
        for (slong k = starts[j] + 1; k < starts[j + 1]; k++)
            elem_set_si(field, matrix_at(b, k, k - 1), 1);
        for (slong i = 0; i < b->rows && starts[j + 1] > starts[j]; i++)
            elem_neg(field, matrix_at(b, i, starts[j + 1] - 1), matrix_at(&lower, i, j));
    }
    matrix_clear(&leading);
    matrix_clear(&inverse);
    matrix_clear(&lower);
    flint_free(starts);
}

slong matrix_init_linearized(Matrix *b, const Matrix *a)
{
    Matrix reduced, transposed;
    matrix_init_set(&reduced, a);
    reduce_rows(&reduced);
    if (reduced.rows < reduced.columns) {
        matrix_init_transpose(&transposed, &reduced);
        matrix_replace(&reduced, &transposed);
        reduce_rows(&reduced);
    }
    const slong rank = reduced.rows;
    if (rank > 0)
        init_action(b, &reduced);
    else
        matrix_init(b, a->ring->base, 0, 0);
    matrix_clear(&reduced);
    return rank;
}
