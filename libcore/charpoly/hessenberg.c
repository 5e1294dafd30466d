/* The characteristic polynomial in n^3 operations of a field, from a similar Hessenberg matrix. */
#include "charpoly/charpoly.h"

static void clear_below_subdiagonal(Matrix *h, slong column)
{
    const Ring *field = h->ring;
    const slong top = column + 1, size = h->rows;
    slong pivot = top;
    while (pivot + 1 < size && elem_is_zero(field, matrix_at(h, pivot, column)))
        pivot++;
    matrix_swap_rows(h, top, pivot);
    matrix_swap_columns(h, top, pivot);
    Element inverse, factor;
    ELEMS_INIT(field, inverse, factor);
    const bool regular = elem_invert(field, inverse, matrix_at(h, top, column));
    for (slong i = top + 1; i < size && regular; i++) {
        elem_mul(field, factor, matrix_at(h, i, column), inverse);
        vector_submul(field, matrix_at(h, i, column), matrix_at(h, top, column), size - column,
                      factor);
        elem_neg(field, factor, factor);
        for (slong k = 0; k < size; k++)
            elem_submul(field, matrix_at(h, k, top), matrix_at(h, k, i), factor);
    }
    ELEMS_CLEAR(field, inverse, factor);
}

void charpoly_hessenberg(Poly *out, const Matrix *a)
{
    const Ring *field = a->ring;
    PolyList leading = {0}; /* the polynomials of the leading blocks */
    Matrix h;
    Element chain, factor;
    matrix_init_set(&h, a);
    ELEMS_INIT(field, chain, factor);
    for (slong column = 0; column + 2 < h.rows; column++)
        clear_below_subdiagonal(&h, column);
    poly_set_term(out, 1, 0);
    /* Expand along the last column. */
    for (slong k = 0; k < h.rows; k++) {
        poly_list_push(&leading, out);
        poly_shift(out, out, 1);
        elem_set_si(field, chain, 1);
        for (slong i = k; i >= 0; i--) {
            elem_mul(field, factor, chain, matrix_at(&h, i, k));
            vector_submul(field, out->coeffs, leading.items[i].coeffs, i + 1, factor);
            if (i > 0)
                elem_mul(field, chain, chain, matrix_at(&h, i, i - 1));
        }
    }
    ELEMS_CLEAR(field, chain, factor);
    poly_list_clear(&leading);
    matrix_clear(&h);
}
