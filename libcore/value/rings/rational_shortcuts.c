/* FLINT's polynomials and matrices, for Q. */
#include "value/rings/shortcuts.h"

/* From this length of both factors on, FLINT's products repay converting to its types. */
enum { FAST_PRODUCT_MIN_LENGTH = 3 };

bool rational_poly_mul(Poly *product, const Poly *f, const Poly *g)
{
    if (FLINT_MIN(f->length, g->length) < FAST_PRODUCT_MIN_LENGTH)
        return false;
    fmpq_poly_t a, b;
    fmpq_poly_init(a);
    fmpq_poly_init(b);
    poly_get_rational(a, f);
    poly_get_rational(b, g);
    fmpq_poly_mul(a, a, b);
    poly_set_rational(product, a);
    fmpq_poly_clear(a);
    fmpq_poly_clear(b);
    return true;
}

bool rational_poly_divrem(Poly *quotient, Poly *rest, const Poly *g)
{
    if (!division_repays_copies(rest, g))
        return false;
    fmpq_poly_t a, b, q, r;
    fmpq_poly_init(a);
    fmpq_poly_init(b);
    fmpq_poly_init(q);
    fmpq_poly_init(r);
    poly_get_rational(a, rest);
    poly_get_rational(b, g);
    fmpq_poly_divrem(q, r, a, b);
    poly_set_rational(quotient, q);
    poly_set_rational(rest, r);
    fmpq_poly_clear(a);
    fmpq_poly_clear(b);
    fmpq_poly_clear(q);
    fmpq_poly_clear(r);
    return true;
}

/* When neither divides the other the least cofactors are unique, so FLINT's are ours. */
bool rational_poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g)
{
    if (FLINT_MIN(f->length, g->length) <= 2)
        return false;
    fmpq_poly_t parts[5];
    for (int k = 0; k < 5; k++)
        fmpq_poly_init(parts[k]);
    poly_get_rational(parts[3], f);
    poly_get_rational(parts[4], g);
    fmpq_poly_xgcd(parts[0], parts[1], parts[2], parts[3], parts[4]);
    poly_set_rational(gcd, parts[0]);
    poly_set_rational(s, parts[1]);
    poly_set_rational(t, parts[2]);
    for (int k = 0; k < 5; k++)
        fmpq_poly_clear(parts[k]);
    return gcd->length < FLINT_MIN(f->length, g->length);
}

static void export_rationals(fmpq_mat_t out, const Matrix *a)
{
    fmpq_mat_init(out, a->rows, a->columns);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            fmpq_set(fmpq_mat_entry(out, i, j), matrix_at(a, i, j));
}

bool rational_matrix_product(Matrix *product, const Matrix *a, const Matrix *b)
{
    if (!product_repays_copies(a, b))
        return false;
    fmpq_mat_t left, right, result;
    export_rationals(left, a);
    export_rationals(right, b);
    fmpq_mat_init(result, a->rows, b->columns);
    fmpq_mat_mul(result, left, right);
    matrix_init(product, a->ring, a->rows, b->columns);
    for (slong i = 0; i < product->rows; i++)
        for (slong j = 0; j < product->columns; j++)
            fmpq_swap(matrix_at(product, i, j), fmpq_mat_entry(result, i, j));
    fmpq_mat_clear(left);
    fmpq_mat_clear(right);
    fmpq_mat_clear(result);
    return true;
}

bool rational_matrix_reduce(Matrix *a)
{
    if (a->count < FLINT_ECHELON_MIN_ENTRIES)
        return false;
    Matrix cleared;
    fmpz_mat_t integers, reduced;
    fmpz_t den;
    fmpz_init(den);
    matrix_init_cleared(&cleared, den, a, true);
    matrix_export_integers(integers, &cleared);
    matrix_clear(&cleared);
    fmpz_mat_init(reduced, a->rows, a->columns);
    const slong rank = fmpz_mat_rref(reduced, den, integers);
    for (slong i = 0; i < a->rows; i++) {
        for (slong j = 0; j < a->columns; j++) {
            if (i < rank)
                fmpq_set_fmpz_frac(matrix_at(a, i, j), fmpz_mat_entry(reduced, i, j), den);
            else
                fmpq_zero(matrix_at(a, i, j));
        }
    }
    fmpz_mat_clear(integers);
    fmpz_mat_clear(reduced);
    fmpz_clear(den);
    return true;
}
