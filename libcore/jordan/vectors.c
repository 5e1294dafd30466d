/* Vectors, which are kept as rows, under a matrix. */
#include "jordan/jordan.h"
#include "value/convert.h"
#include "value/field.h"

void matrix_init_krylov(Matrix *out, const Matrix *a, const Matrix *v, slong count)
{
    Matrix column, next;
    matrix_init(out, a->ring, count, a->rows);
    matrix_init_transpose(&column, v);
    for (slong k = 0; k < count; k++) {
        for (slong j = 0; j < a->rows; j++)
            elem_set(a->ring, matrix_at(out, k, j), matrix_stored(&column, j));
        if (k + 1 < count) {
            matrix_init_product(&next, a, &column);
            matrix_replace(&column, &next);
        }
    }
    matrix_clear(&column);
}

void matrix_init_applied(Matrix *out, const Poly *f, const Matrix *a, const Matrix *v)
{
    Matrix krylov;
    matrix_init_krylov(&krylov, a, v, f->length);
    matrix_init_product(out, &(Matrix){f->ring, 1, f->length, f->length, f->coeffs, NULL}, &krylov);
    matrix_clear(&krylov);
}

/* Over a number field: as it is written, with coprime integers, of which the first is positive. */
static void make_coordinates_primitive(Matrix *a)
{
    fmpq_poly_t coordinates;
    fmpq_t content, own;
    Element scale;
    const BasisName *names = a->ring->generator ? a->ring->generator->names : NULL;
    int sign = 0;
    fmpq_poly_init(coordinates);
    ELEMS_INIT(&ring_rationals, content, own);
    elem_init(a->ring, scale);
    for (slong k = 0; k < a->count; k++) {
        elem_get_coordinates(coordinates, a->ring, matrix_stored(a, k));
        for (slong i = 0; i < field_dimension(a->ring); i++) {
            const BasisName *name = names ? names + i : NULL;
            fmpq_poly_get_coeff_fmpq(own, coordinates, name ? name->index : i);
            if (name)
                fmpq_mul_fmpz(own, own, &name->factor);
            fmpq_gcd(content, content, own);
            sign = sign != 0 ? sign : fmpq_sgn(own);
        }
    }
    fmpq_inv(content, content);
    fmpq_mul_si(content, content, sign);
    elem_convert(a->ring, scale, &ring_rationals, content);
    matrix_scale(a, scale);
    elem_clear(a->ring, scale);
    ELEMS_CLEAR(&ring_rationals, content, own);
    fmpq_poly_clear(coordinates);
}

static void make_polynomials_primitive(Matrix *a)
{
    const Ring *ring = ring_integral(a->ring);
    Matrix cleared;
    Element content, unit;
    ELEMS_INIT(ring, content, unit);
    matrix_init_cleared(&cleared, unit, a, false);
    slong first = 0;
    while (elem_is_zero(ring, matrix_stored(&cleared, first)))
        first++;
    for (slong k = first; k < a->count && !elem_is_one(ring, content); k++)
        elem_gcd(ring, content, content, matrix_stored(&cleared, k));
    elem_unit(ring, unit, matrix_stored(&cleared, first));
    elem_mul(ring, content, content, unit);
    for (slong k = first; k < a->count; k++) {
        elem_divexact(ring, unit, matrix_stored(&cleared, k), content);
        elem_convert(a->ring, matrix_stored(a, k), ring, unit);
    }

    ELEMS_CLEAR(ring, content, unit);
    matrix_clear(&cleared);
}

/* The coefficients of the root are scaled together. */
static void make_extended_primitive(Matrix *a)
{
    const slong degree = poly_degree(&a->ring->minimal);
    Matrix parts;
    matrix_init(&parts, a->ring->base, 0, a->columns);
    matrix_append_coefficients(&parts, a, degree);
    matrix_make_primitive(&parts);
    for (slong k = 0; k < a->count; k++) {
        Poly *entry = matrix_stored(a, k);
        for (slong t = 0; t < entry->length; t++)
            elem_swap(parts.ring, poly_at(entry, t),
                      matrix_at(&parts, k / a->columns * degree + t, k % a->columns));
    }
    matrix_clear(&parts);
}

void matrix_make_primitive(Matrix *a)
{
    if (matrix_is_zero(a))
        return;
    if (a->ring->kind == RING_EXTENSION)
        make_extended_primitive(a);
    else if (a->ring->variables > 0)
        make_polynomials_primitive(a);
    else if (!ring_is_modular(a->ring))
        make_coordinates_primitive(a);
}

void matrix_make_rows_primitive(Matrix *a)
{
    for (slong k = 0; k < a->rows; k++) {
        Matrix row = matrix_row(a, k);
        matrix_make_primitive(&row);
    }
}

Matrix *matrix_powers_new(const Poly *f, const Matrix *a, slong highest)
{
    Matrix *powers = NEW(Matrix, highest + 1);
    matrix_init_identity(powers, a->ring, a->rows);
    if (highest > 0)
        matrix_init_evaluate(powers + 1, f, a);
    for (slong k = 2; k <= highest; k++)
        matrix_init_product(powers + k, powers + k - 1, powers + 1);
    return powers;
}

void matrix_powers_free(Matrix *powers, slong highest)
{
    for (slong k = 0; k <= highest; k++)
        matrix_clear(powers + k);
    flint_free(powers);
}

void matrix_append_coefficients(Matrix *all, const Matrix *rows, slong degree)
{
    Matrix parts;
    matrix_init(&parts, all->ring, rows->rows * degree, rows->columns);
    for (slong i = 0; i < parts.rows; i++)
        for (slong j = 0; j < parts.columns; j++)
            poly_coefficient(matrix_at(&parts, i, j), matrix_at(rows, i / degree, j), i % degree);
    matrix_append_rows(all, &parts);
    matrix_clear(&parts);
}

void node_put_columns(Node *parent, const char *key, const Matrix *rows)
{
    Matrix columns;
    if (!parent)
        return;
    matrix_init_transpose(&columns, rows);
    node_put_matrix(parent, key, &columns);
    matrix_clear(&columns);
}
