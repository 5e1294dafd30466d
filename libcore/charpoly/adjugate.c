/* The adjugate and the inverse. */
#include "charpoly/charpoly.h"
#include "det/modular.h"
#include "kernel/echelon.h"
#include "value/convert.h"
#include "value/layers.h"

#include <math.h>

/* From this size on, an inverse for each prime beats the products of Cayley and Hamilton. */
enum { MODULAR_MIN_SIZE = 6 };

/* The row that depends on the others, in a matrix that lacks one of its rank. */
static slong dependent_row(const Echelon *e)
{
    slong row = 0;
    while (row < e->rank && e->origins[row] == row)
        row++;
    return row;
}

/*
 * If A lacks one of its rank, adding 1 at a dependent row r and a free column c gives a regular B.
 * Then adj A is det B times the product of column r and row c of the inverse of B.
 */
static bool adjugate_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const slong size = *(const slong *)context;
    const Residues a = residues_of(inputs, size, size);
    Echelon echelon;
    echelon_init_residues(&echelon, a, prime);
    const slong lack = size - echelon.rank;
    const slong r = dependent_row(&echelon), c = echelon.columns[size - 1];
    if (lack == 1) {
        double *const entry = residues_row(a, r) + c;
        *entry = residue_from_word(nmod_add(residue_to_word(*entry, prime), 1, prime->word), prime);
        echelon_clear(&echelon);
        echelon_init_residues(&echelon, a, prime);
    }
    if (lack > 1) {
        memset(results, 0, (size_t)(size * size) * sizeof *results);
    } else {
        Residues inverse = echelon_inverse(&echelon);
        for (slong i = 0; i < size; i++) {
            const ulong weight = lack ? residue_to_word(residues_row(inverse, i)[r], prime) : 1;
            residues_scale(inputs, residues_row(inverse, lack ? c : i),
                           residue_from_word(nmod_mul(weight, echelon.minor, prime->word), prime),
                           size, prime);
            for (slong j = 0; j < size; j++)
                results[i * size + j] = residue_to_word(inputs[j], prime);
        }
        residues_free(&inverse);
    }
    echelon_clear(&echelon);
    return true;
}

bool matrix_init_modular_adjugate(Matrix *out, const Matrix *a)
{
    const double size = (double)a->rows;
    const Quantity quantity = {adjugate_image, &a->rows, a->count, pow(size, 3) / 4 + 6000,
                               a->rows - 1};
    Fault too_long;
    if (a->ring->variables > 0 && !interpolation_pays(&quantity, a, pow(size, 4)))
        return false;
    matrix_init(out, a->ring, a->rows, a->rows);
    const bool done = modular_compute(out->entries, &quantity, a, NULL, &too_long);
    if (!done)
        matrix_clear(out);
    return done;
}

/*
 * With D the rows' multipliers, (D·A)^-1·D is the inverse of A. So `out` becomes adj(D·A)·D, over
 * ring_integral, and `multiplier` det D: their quotient is adj A.
 */
static bool init_cleared_adjugate(Matrix *out, void *multiplier, const Matrix *a)
{
    Matrix cleared;
    matrix_init_cleared(&cleared, multiplier, a, true);
    const bool done = matrix_init_modular_adjugate(out, &cleared);
    const Ring *ring = cleared.ring;
    Element own;
    elem_init(ring, own);
    for (slong j = 0; j < a->rows && done && !elem_is_one(ring, multiplier); j++) {
        vector_denominator(own, a->ring, matrix_at(a, j, 0), a->columns);
        for (slong i = 0; i < a->rows; i++)
            elem_mul(ring, matrix_at(out, i, j), matrix_at(out, i, j), own);
    }
    elem_clear(ring, own);
    matrix_clear(&cleared);
    return done;
}

/* Makes adj A/divisor over `field`, where the divisor is in a's ring; or else gives false. */
static bool init_divided_adjugate(Matrix *out, const Ring *field, const Matrix *a,
                                  const void *divisor)
{
    const Ring *ring = ring_integral(a->ring);
    Matrix adjugate;
    Element multiplier, product;
    elem_init(ring, multiplier);
    elem_init(a->ring, product);
    const bool done = init_cleared_adjugate(&adjugate, multiplier, a);
    if (done) {
        elem_convert(a->ring, product, ring, multiplier);
        elem_mul(a->ring, product, product, divisor);
        elem_convert(ring, multiplier, a->ring, product);
        if (elem_is_one(ring, multiplier)) {
            *out = adjugate;
            matrix_convert(out, field);
        } else {
            matrix_init(out, field, a->rows, a->rows);
            vector_divide(field, out->entries, adjugate.entries, out->count, multiplier);
            matrix_clear(&adjugate);
        }
    }
    elem_clear(ring, multiplier);
    elem_clear(a->ring, product);
    return done;
}

/* In these fields nothing grows, and images would have to be taken over Z. */
static bool is_large_finite_field(const Ring *ring)
{
    return ring_is_modular(ring) && ring->is_field && ring->variables == 0 &&
           (ring->generator || !fmpz_abs_fits_ui(&ring->modulus));
}

static void det_from(void *det, const Poly *charpoly)
{
    elem_mul_si(charpoly->ring, det, poly_at(charpoly, 0), charpoly->length % 2 == 1 ? 1 : -1);
}

void matrix_init_adjugate(Matrix *out, const Matrix *a, const Poly *charpoly)
{
    const Ring *ring = a->ring;
    const bool large = a->rows >= MODULAR_MIN_SIZE, finite = is_large_finite_field(ring);
    Element scalar;
    elem_init(ring, scalar);
    elem_set_si(ring, scalar, 1);
    bool done = large && !finite && init_divided_adjugate(out, ring, a, scalar);
    det_from(scalar, charpoly);
    if (large && finite && !elem_is_zero(ring, scalar)) {
        done = matrix_init_inverse(out, a);
        matrix_scale(out, scalar);
    }
    elem_clear(ring, scalar);
    if (done)
        return;
    /* By Cayley and Hamilton, adj A = (-1)^(n-1)·q(A) for the quotient q of the polynomial by x. */
    Poly quotient;
    poly_init(&quotient, ring);
    poly_shift(&quotient, charpoly, -1);
    if (a->rows % 2 == 0)
        poly_neg(&quotient, &quotient);
    matrix_init_evaluate(out, &quotient, a);
    poly_clear(&quotient);
}

/* Lifting stops as soon as the columns are known. */
static void init_columns_by_lifting(Matrix *out, const Matrix *a, slong count)
{
    const slong size = a->rows;
    fmpq_mat_t copy, units, solution;
    fmpq_mat_init(copy, size, size);
    fmpq_mat_init(units, size, count);
    fmpq_mat_init(solution, size, count);
    for (slong k = 0; k < a->count; k++)
        fmpq_set(fmpq_mat_entry(copy, k / size, k % size), matrix_stored(a, k));
    fmpq_mat_one(units);
    fmpq_mat_solve_dixon(solution, copy, units);
    matrix_init(out, a->ring, size, count);
    for (slong k = 0; k < out->count; k++)
        fmpq_swap(matrix_stored(out, k), fmpq_mat_entry(solution, k / count, k % count));
    fmpq_mat_clear(copy);
    fmpq_mat_clear(units);
    fmpq_mat_clear(solution);
}

/* Clearing many different denominators can make the adjugate far longer than the inverse, as for
 * Hilbert's matrix. One column shows that. */
static bool has_short_inverse(const Matrix *a)
{
    enum { LIFTING_COST = 4 }; /* of a bit, against that of the primes */
    if (a->ring != &ring_rationals || a->rows < MODULAR_MIN_SIZE)
        return false;
    Matrix cleared, column;
    fmpz_t multiplier;
    fmpz_init(multiplier);
    matrix_init_cleared(&cleared, multiplier, a, true);
    bool is_short = matrix_max_bits(&cleared) > 2 * matrix_max_bits(a);
    if (is_short) {
        init_columns_by_lifting(&column, a, 1);
        is_short = LIFTING_COST * matrix_max_bits(&column) <
                   log_hadamard(cleared.entries, a->rows, a->rows, 0);
        matrix_clear(&column);
    }
    matrix_clear(&cleared);
    fmpz_clear(multiplier);
    return is_short;
}

bool matrix_init_exact_inverse(Matrix *out, const Matrix *a, const Poly *charpoly, Fault *fault)
{
    const Ring *field = ring_is_domain(a->ring) ? ring_fractions(a->ring) : a->ring;
    Element det, scale;
    elem_init(a->ring, det);
    elem_init(field, scale);
    det_from(det, charpoly);
    elem_convert(field, scale, a->ring, det);
    const bool regular = elem_invert(field, scale, scale);
    *out = (Matrix){0};
    const bool direct =
        a->rows >= MODULAR_MIN_SIZE && field->is_field && !is_large_finite_field(field);
    if (regular && has_short_inverse(a)) {
        init_columns_by_lifting(out, a, a->rows);
    } else if (regular && !(direct && init_divided_adjugate(out, field, a, det))) {
        matrix_init_adjugate(out, a, charpoly);
        matrix_convert(out, field);
        matrix_scale(out, scale);
    }
    elem_clear(a->ring, det);
    elem_clear(field, scale);
    return regular ||
           FAIL(fault, FAULT_DOMAIN,
                "the determinant has no inverse, so the matrix has none; try --adjugate");
}
