/*
 * The Hermite form over Q[x] and its like, where Euclid's algorithm makes coefficients explode. As
 * over Z, a regular submatrix has the form that its inverse dictates, the other rows join that, and
 * the other columns follow from the echelon form.
 */
#include "det/fraction_free.h"
#include "smith/congruences.h"
#include "smith/operations.h"

/* A matrix with structure keeps its coefficients within so many bits of the input's. */
enum { MAX_GROWTH_BITS = 256 };

/* The rows of a matrix of full column rank, with the Hermite form of a regular part in front. */
static bool init_prepared(Matrix *out, const Matrix *tall)
{
    const slong rank = tall->columns, others = tall->rows - rank;
    Matrix both, part;
    ScaledEchelon e;
    Fault too_long;
    matrix_init(&both, tall->ring, rank, tall->rows + rank);
    matrix_init_transpose(&part, tall);
    matrix_paste(&both, 0, 0, &part);
    matrix_clear(&part);
    for (slong i = 0; i < rank; i++)
        elem_set_si(both.ring, matrix_at(&both, i, tall->rows + i), 1);
    const bool done = scaled_echelon_init(&e, &both, &too_long);
    matrix_clear(&both);
    if (!done)
        return false;
    slong *last = NEW(slong, rank);
    Rows lattice;
    for (slong j = 0; j < rank; j++)
        last[j] = others + j;
    matrix_init_select(&part, &e.numerators, NULL, rank, last, rank);
    elem_gcd(part.ring, e.denominator, e.denominator, e.denominator);
    rows_init_congruent(&lattice, &part, e.denominator, e.denominator);
    matrix_clear(&part);
    matrix_init_dense_rows(out, &lattice);
    matrix_init_select(&part, tall, e.columns + rank, others, NULL, rank);
    matrix_append_rows(out, &part);
    matrix_clear(&part);
    rows_clear(&lattice);
    scaled_echelon_clear(&e);
    flint_free(last);
    return true;
}

/* `basis` has the pivot columns of the form's first rows. */
static void fill_form(Matrix *form, Matrix *basis, const ScaledEchelon *e)
{
    const Ring *ring = form->ring;
    Matrix rest;
    matrix_init_product(&rest, basis, &e->numerators);
    for (slong i = 0; i < e->rank; i++) {
        for (slong j = 0; j < form->columns; j++) {
            void *const entry = matrix_at(form, i, e->columns[j]);
            if (j < e->rank)
                elem_swap(ring, entry, matrix_at(basis, i, j));
            else
                elem_divexact(ring, entry, matrix_at(&rest, i, j - e->rank), e->denominator);
        }
    }
    matrix_clear(&rest);
}

bool hermite_by_minors(SmithForm *out, const Matrix *a)
{
    ScaledEchelon e;
    Fault too_long;
    if (!scaled_echelon_init(&e, a, &too_long))
        return false;
    Matrix tall, basis;
    Work work = {0};
    matrix_init_select(&tall, a, NULL, a->rows, e.columns, e.rank);
    const bool done = init_prepared(&work.a, &tall);
    if (done) {
        *out = (SmithForm){.rank = hermite_reduce(&work, 0)};
        matrix_init_select(&basis, &work.a, NULL, e.rank, NULL, e.rank);
        matrix_init(&out->form, a->ring, a->rows, a->columns);
        fill_form(&out->form, &basis, &e);
        matrix_clear(&basis);
    }
    matrix_clear(&work.a);
    matrix_clear(&tall);
    scaled_echelon_clear(&e);
    return done;
}

bool hermite_polynomial(SmithForm *out, const Matrix *a)
{
    Work work = {0};
    matrix_init_set(&work.a, a);
    const slong rank = hermite_reduce_within(&work, 0, matrix_max_bits(a) + MAX_GROWTH_BITS);
    if (rank >= 0) {
        *out = (SmithForm){.form = work.a, .rank = rank};
        return true;
    }
    matrix_clear(&work.a);
    return hermite_by_minors(out, a);
}
