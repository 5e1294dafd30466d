/*
 * The reduced row echelon form from proposed pivots, by Cramer's rule modulo primes. If the result
 * has the shape of an echelon form and fits every row, it is the form.
 */
#include "det/fraction_free.h"
#include "det/modular.h"
#include "kernel/echelon.h"
#include "value/convert.h"
#include "value/image.h"

#include <math.h>

/* With fewer rows or columns, Bareiss's elimination is done before the primes are set up. */
enum { MIN_SIZE = 6 };

/* An image hides a pivot by chance, which only in a small field happens again and again. */
enum { MAX_IMAGES = 4 };

/* The inputs are a square matrix with the right sides below it. Cramer's numerators, then det. */
static bool solution_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const Matrix *shape = context;
    const slong rank = shape->rows, count = shape->columns;
    const Residues sides = residues_of(inputs + rank * rank, count, rank);
    Echelon echelon;
    echelon_init_residues(&echelon, residues_of(inputs, rank, rank), prime);
    const bool regular = echelon.rank == rank;
    if (regular) {
        echelon_solve(&echelon, sides);
        residues_scale(sides.at, sides.at, residue_from_word(echelon.minor, prime), shape->count,
                       prime);
        for (slong i = 0; i < rank; i++)
            for (slong j = 0; j < count; j++)
                results[i * count + j] = residue_to_word(residues_row(sides, j)[i], prime);
        results[shape->count] = echelon.minor;
    }
    echelon_clear(&echelon);
    return regular;
}

static Quantity quantity_of_solution(const Matrix *shape)
{
    const double rank = (double)shape->rows;
    return (Quantity){solution_image, shape, shape->count + 1,
                      rank * rank * (rank / 16 + (double)shape->columns / 8) + 3000, shape->rows};
}

bool scaled_echelon_solve(ScaledEchelon *e, const Matrix *system, Fault *fault)
{
    const Ring *ring = system->ring;
    const Quantity quantity = quantity_of_solution(&e->numerators);
    void *values = vector_new(ring, quantity.width);
    const bool done = modular_compute(values, &quantity, system, NULL, fault);
    for (slong k = 0; k < e->numerators.count; k++)
        elem_swap(ring, matrix_stored(&e->numerators, k), vector_at(ring, values, k));
    elem_swap(ring, e->denominator, vector_at(ring, values, e->numerators.count));
    vector_free(ring, values, quantity.width);
    return done;
}

static bool has_echelon_shape(const ScaledEchelon *e)
{
    for (slong i = 0; i < e->rank; i++)
        for (slong j = 0; j < e->numerators.columns && e->columns[e->rank + j] < e->columns[i]; j++)
            if (!elem_is_zero(e->numerators.ring, matrix_at(&e->numerators, i, j)))
                return false;
    return true;
}

bool scaled_echelon_fits(const ScaledEchelon *e, const Matrix *a, const slong *rows, slong count)
{
    if (!has_echelon_shape(e))
        return false;
    Matrix combined, expected;
    matrix_init_select(&combined, a, rows, count, e->columns, e->rank);
    matrix_init_select(&expected, a, rows, count, e->columns + e->rank, e->numerators.columns);
    matrix_multiply(&combined, &e->numerators);
    matrix_scale(&expected, e->denominator);
    const bool fit = matrix_equal(&combined, &expected);
    matrix_clear(&combined);
    matrix_clear(&expected);
    return fit;
}

/* Starts `e` with the pivots of an image, and lists its independent rows before the others. */
static bool propose_pivots(ScaledEchelon *e, slong *rows, const Matrix *transposed, Random *random)
{
    Image image;
    Matrix values;
    image_init(&image, transposed->ring, random);
    const bool defined = image_init_matrix(&values, &image, transposed) && !image.unfit;
    const Prime prime = prime_make(fmpz_get_ui(&image.target->modulus));
    Echelon echelon;
    echelon_init_integers(&echelon, values.entries, values.rows, values.columns, &prime);
    scaled_echelon_start(e, transposed->ring, echelon.origins, echelon.rank, values.rows);
    memcpy(rows, echelon.columns, (size_t)values.columns * sizeof *rows);
    echelon_clear(&echelon);
    matrix_clear(&values);
    image_clear(&image);
    return defined;
}

typedef enum { PROVED, REFUTED, DECLINED } Outcome;

static Outcome try_pivots(ScaledEchelon *e, const slong *rows, const Matrix *a,
                          const Matrix *transposed)
{
    if (e->rank == a->columns)
        return PROVED;
    if (e->rank == 0)
        return DECLINED;
    const Quantity quantity = quantity_of_solution(&e->numerators);
    const double products = (double)a->count * pow((double)e->rank, 2);
    Matrix system;
    Fault too_long;
    matrix_init_select(&system, transposed, e->columns, a->columns, rows, e->rank);
    const bool solved =
        (a->ring->variables == 0 || interpolation_pays(&quantity, &system, products)) &&
        scaled_echelon_solve(e, &system, &too_long);
    matrix_clear(&system);
    if (!solved)
        return DECLINED;
    return scaled_echelon_fits(e, a, rows + e->rank, a->rows - e->rank) ? PROVED : REFUTED;
}

static bool has_images(const Ring *ring)
{
    return (ring->kind == RING_SYMBOLIC || ring->generator) && images_fit_words(ring);
}

bool scaled_echelon_init_cramer(ScaledEchelon *e, const Matrix *a)
{
    if (FLINT_MIN(a->rows, a->columns) < MIN_SIZE || !has_images(a->ring))
        return false;
    Matrix transposed;
    Random random = {1};
    slong *rows = NEW(slong, a->rows);
    Outcome outcome = REFUTED;
    matrix_init_transpose(&transposed, a);
    for (int tries = 0; tries < MAX_IMAGES && outcome == REFUTED; tries++) {
        outcome = propose_pivots(e, rows, &transposed, &random)
                      ? try_pivots(e, rows, a, &transposed)
                      : DECLINED;
        if (outcome != PROVED)
            scaled_echelon_clear(e);
    }
    matrix_clear(&transposed);
    flint_free(rows);
    return outcome == PROVED;
}
