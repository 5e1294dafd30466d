/*
 * The long columns are scaled down, and come back some bits in each round. A round takes the
 * triangular factor R of the scaled basis in doubles, reduces that, and then does to the exact
 * basis the sum T of its operations. A row's numbers have an exponent of their own, so any lengths
 * fit.
 */
#include "smith/lll.h"

#include "base/parallel.h"
#include "kernel/kernel.h"

#include <math.h>

/* Of a double's 53 bits, a round may lose this many to cancellation and as many again to T. */
enum { BITS_PER_ROUND = 20 };

/* Exponents are multiples of this, so that they are mostly equal and squares stay in range. */
enum { EXPONENT_STEP = 256 };

/* Lovász's factor. While bits still come, a looser one spares most exchanges. */
#define LOVASZ 0.98
#define LOOSE_LOVASZ 0.8

/* Below this multiplier a subtraction is not worth its rounding. */
#define LEAST_MULTIPLIER 0.51

/* A coordinate below this share of its row's length is rounding error, or too little to matter. */
#define NOISE 0x1p-42

/* A larger multiplier leaves too few good bits, so the row is read again from the exact one. */
#define MAX_MULTIPLIER 0x1p26

/* T stays exact while its entries are below this. */
#define MAX_EXACT 0x1p52

typedef struct {
    double *r, *t;      /* its rows of R, times 2^-exponent, and of T */
    double noise, most; /* NOISE times its length; a bound of t */
    slong exponent;
} Vector;

typedef struct {
    const Matrix *basis;
    slong *shifts; /* column j counts as divided by 2^shifts[j] */
    double *q;     /* the orthonormal rows */
    double *storage;
    Vector *vectors;
    double lovasz;
} Lattice;

static void lattice_init(Lattice *lattice, const Matrix *basis)
{
    const slong count = basis->rows;
    *lattice = (Lattice){basis,
                         NEW(slong, basis->columns),
                         NEW(double, basis->count),
                         NEW(double, 2 * count * count),
                         NEW(Vector, count),
                         LOOSE_LOVASZ};
    for (slong i = 0; i < count; i++)
        lattice->vectors[i] = (Vector){.r = lattice->storage + 2 * i * count,
                                       .t = lattice->storage + (2 * i + 1) * count};
}

static void lattice_clear(Lattice *lattice)
{
    flint_free(lattice->shifts);
    flint_free(lattice->q);
    flint_free(lattice->storage);
    flint_free(lattice->vectors);
}

static inline double times_power(double x, slong exponent)
{
    enum { BEYOND_RANGE = 4000 };
    return exponent == 0
               ? x
               : ldexp(x, (int)FLINT_MAX(FLINT_MIN(exponent, BEYOND_RANGE), -BEYOND_RANGE));
}

/* The kernel's own sums depend on the processor. Four of them hide the latency of an addition. */
static double dot(const double *x, const double *y, slong count)
{
    double sums[4] = {0};
    slong k = 0;
    for (; k + 4 <= count; k += 4)
        for (int lane = 0; lane < 4; lane++)
            sums[lane] += x[k + lane] * y[k + lane];
    for (; k < count; k++)
        sums[0] += x[k] * y[k];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

static void subtract(double *restrict y, const double *restrict x, double factor, slong count)
{
    slong k = 0;
    for (; k + 4 <= count; k += 4)
        for (int lane = 0; lane < 4; lane++)
            y[k + lane] -= factor * x[k + lane];
    for (; k < count; k++)
        y[k] -= factor * x[k];
}

/* The coordinates of `row` along the first `count` rows of Q; `rest` is what they leave. */
static void project(Vector *v, double *rest, const Lattice *lattice, const fmpz *row, slong count)
{
    const slong width = lattice->basis->columns;
    slong top = WORD_MIN;
    for (slong j = 0; j < width; j++)
        if (!fmpz_is_zero(row + j))
            top = FLINT_MAX(top, (slong)fmpz_bits(row + j) - lattice->shifts[j]);
    v->exponent = top == WORD_MIN ? 0 : top / EXPONENT_STEP * EXPONENT_STEP;
    for (slong j = 0; j < width; j++) {
        slong exponent = 0;
        const double mantissa = fmpz_get_d_2exp(&exponent, row + j);
        rest[j] = times_power(mantissa, exponent - lattice->shifts[j] - v->exponent);
    }
    v->noise = NOISE * sqrt(dot(rest, rest, width));
    for (slong j = 0; j < count; j++) {
        v->r[j] = dot(rest, lattice->q + j * width, width);
        subtract(rest, lattice->q + j * width, v->r[j], width);
    }
}

/* How many times `other`, which ends at place j, is to be taken from v. */
static inline double multiplier(const Vector *v, const Vector *other, slong j)
{
    if (fabs(v->r[j]) <= v->noise)
        return 0;
    const double ratio = times_power(v->r[j], v->exponent - other->exponent);
    return fabs(ratio) <= LEAST_MULTIPLIER * fabs(other->r[j]) ? 0 : rint(ratio / other->r[j]);
}

/* One pass of Babai's method on the exact row. Gives the largest multiplier. */
static double subtract_nearest(fmpz *row, Vector *v, const Lattice *lattice, slong count)
{
    const Matrix *basis = lattice->basis;
    double largest = 0;
    fmpz_t exact;
    fmpz_init(exact);
    for (slong j = count - 1; j >= 0; j--) {
        const Vector *other = lattice->vectors + j;
        const slong gap = v->exponent - other->exponent;
        const double q = multiplier(v, other, j);
        if (q == 0)
            continue;
        largest = fmax(largest, fabs(q));
        if (fabs(q) < MAX_EXACT) {
            fmpz_set_d(exact, q);
            subtract(v->r, other->r, times_power(q, -gap), j + 1);
        } else {
            int exponent;
            const double ratio = v->r[j] / other->r[j];
            fmpz_set_d(exact, ldexp(frexp(ratio, &exponent), DBL_MANT_DIG));
            fmpz_mul_2exp(exact, exact, (ulong)FLINT_MAX(exponent + gap - DBL_MANT_DIG, 0));
            subtract(v->r, other->r, ratio, j + 1);
        }
        _fmpz_vec_scalar_submul_fmpz(row, matrix_at(basis, j, 0), basis->columns, exact);
    }
    fmpz_clear(exact);
    return largest;
}

static bool is_far(const Vector *v, const Lattice *lattice, slong count)
{
    for (slong j = 0; j < count; j++)
        if (fabs(multiplier(v, lattice->vectors + j, j)) > MAX_MULTIPLIER)
            return true;
    return false;
}

/* Projects a row, after exact passes for as long as the multipliers are large and it shrinks. */
static void approach(Vector *v, double *rest, const Lattice *lattice, fmpz *row, slong count)
{
    project(v, rest, lattice, row, count);
    while (is_far(v, lattice, count)) {
        const Vector before = *v;
        subtract_nearest(row, v, lattice, count);
        project(v, rest, lattice, row, count);
        if (times_power(v->noise, v->exponent - before.exponent) > before.noise / 2)
            break;
    }
}

/* A height that is lost in the noise is taken as the noise, which the next round improves on. */
static void orthogonalize(Lattice *lattice, bool exact_passes)
{
    const Matrix *basis = lattice->basis;
    for (slong i = 0; i < basis->rows; i++) {
        Vector *v = lattice->vectors + i;
        double *rest = lattice->q + i * basis->columns;
        memset(v->r, 0, (size_t)basis->rows * sizeof(double));
        memset(v->t, 0, (size_t)basis->rows * sizeof(double));
        v->t[i] = v->most = 1;
        if (exact_passes)
            approach(v, rest, lattice, matrix_at(basis, i, 0), i);
        else
            project(v, rest, lattice, matrix_at(basis, i, 0), i);
        v->r[i] = fmax(sqrt(dot(rest, rest, basis->columns)), v->noise);
        for (slong j = 0; j < basis->columns; j++)
            rest[j] /= v->r[i];
    }
}

static void measure(Vector *v, slong count)
{
    v->most = 0;
    for (slong k = 0; k < count; k++)
        v->most = fabs(v->t[k]) > v->most ? fabs(v->t[k]) : v->most;
}

/* Reduces row i of R by row j. What doubles cannot do is left to the next round's exact passes. */
static void size_reduce(Lattice *lattice, slong i, slong j)
{
    const slong count = lattice->basis->rows;
    Vector *v = lattice->vectors + i, *other = lattice->vectors + j;
    const double q = multiplier(v, other, j);
    if (q == 0 || fabs(q) > MAX_MULTIPLIER)
        return;
    if (v->most + fabs(q) * other->most >= MAX_EXACT) {
        measure(v, count);
        measure(other, count);
    }
    if (v->most + fabs(q) * other->most >= MAX_EXACT)
        return;
    v->most += fabs(q) * other->most;
    subtract(v->r, other->r, times_power(q, other->exponent - v->exponent), j + 1);
    kernel()->add_scaled(v->t, other->t, -q, count);
}

/* Exchanges rows i - 1 and i if that shortens the first, and rotates R back into a triangle. */
static bool exchange(Lattice *lattice, slong i)
{
    Vector *const vectors = lattice->vectors;
    const Vector lower = vectors[i], upper = vectors[i - 1];
    const double along = lower.r[i - 1], across = lower.r[i];
    const double square = along * along + across * across;
    if (times_power(square, 2 * (lower.exponent - upper.exponent)) >=
        lattice->lovasz * upper.r[i - 1] * upper.r[i - 1])
        return false;
    const double length = sqrt(square), cosine = along / length, sine = across / length;
    vectors[i] = upper;
    vectors[i - 1] = lower;
    for (slong k = i - 1; k < lattice->basis->rows; k++) {
        double *const r = vectors[k].r;
        const double x = r[i - 1], y = r[i];
        r[i - 1] = cosine * x + sine * y;
        r[i] = cosine * y - sine * x;
    }
    lower.r[i] = 0;
    return true;
}

/* Whether R was reduced already, but for sizes. */
static bool reduce_triangle(Lattice *lattice)
{
    bool settled = true;
    for (slong i = 1; i < lattice->basis->rows;) {
        size_reduce(lattice, i, i - 1);
        if (exchange(lattice, i)) {
            settled = false;
            i -= i > 1;
            continue;
        }
        for (slong j = i - 2; j >= 0; j--)
            size_reduce(lattice, i, j);
        i++;
    }
    return settled;
}

/* FLINT takes the longest entry for the length of all, so long columns are multiplied apart. */
static void multiply_columns(Matrix *basis, const Matrix *t, const Lattice *lattice, bool shifted)
{
    slong *columns = NEW(slong, basis->columns), count = 0;
    Matrix part, product;
    for (slong j = 0; j < basis->columns; j++)
        if ((lattice->shifts[j] > 0) == shifted)
            columns[count++] = j;
    matrix_init_select(&part, basis, NULL, basis->rows, columns, count);
    matrix_init_product(&product, t, &part);
    for (slong i = 0; i < basis->rows; i++)
        for (slong j = 0; j < count; j++)
            fmpz_swap(matrix_at(basis, i, columns[j]), matrix_at(&product, i, j));
    matrix_clear(&part);
    matrix_clear(&product);
    flint_free(columns);
}

static bool run_round(Lattice *lattice, Matrix *basis)
{
    Matrix t;
    orthogonalize(lattice, true);
    const bool settled = reduce_triangle(lattice);
    matrix_init(&t, &ring_integers, basis->rows, basis->rows);
    for (slong k = 0; k < t.count; k++)
        fmpz_set_si(matrix_stored(&t, k), (slong)lattice->vectors[k / t.rows].t[k % t.rows]);
    multiply_columns(basis, &t, lattice, false);
    multiply_columns(basis, &t, lattice, true);
    matrix_clear(&t);
    return settled;
}

/* Brings every column to the length of the shortest. Gives the largest shift. */
static slong level_columns(slong *shifts, const Matrix *basis)
{
    slong least = WORD_MAX, most = 0;
    for (slong k = 0; k < basis->count; k++)
        shifts[k % basis->columns] =
            FLINT_MAX(shifts[k % basis->columns], (slong)fmpz_bits(matrix_stored(basis, k)));
    for (slong j = 0; j < basis->columns; j++)
        least = shifts[j] > 0 ? FLINT_MIN(least, shifts[j]) : least;
    for (slong j = 0; j < basis->columns; j++) {
        shifts[j] = FLINT_MAX(shifts[j] - least, 0);
        most = FLINT_MAX(most, shifts[j]);
    }
    return most;
}

void lattice_reduce(Matrix *basis)
{
    /* A few rounds settle a basis unless its heights were lost in the noise. */
    enum { SETTLING_ROUNDS = 8 };
    if (basis->rows < 2)
        return;
    Lattice lattice;
    lattice_init(&lattice, basis);
    for (slong left = level_columns(lattice.shifts, basis); left > 0; left -= BITS_PER_ROUND) {
        for (slong j = 0; j < basis->columns; j++)
            lattice.shifts[j] = FLINT_MAX(lattice.shifts[j] - BITS_PER_ROUND, 0);
        run_round(&lattice, basis);
    }
    lattice.lovasz = LOVASZ;
    for (slong rounds = SETTLING_ROUNDS + (slong)matrix_max_bits(basis);
         rounds > 0 && !run_round(&lattice, basis);)
        rounds--;
    lattice_clear(&lattice);
}

typedef struct {
    Lattice lattice;
    Matrix *vectors;
} Shortening;

static void shorten_row(void *context, slong i)
{
    const Shortening *job = context;
    const slong count = job->lattice.basis->rows;
    double *space = NEW(double, count + job->vectors->columns);
    Vector v = {.r = space};
    approach(&v, space + count, &job->lattice, matrix_at(job->vectors, i, 0), count);
    subtract_nearest(matrix_at(job->vectors, i, 0), &v, &job->lattice, count);
    flint_free(space);
}

void lattice_shorten(Matrix *vectors, const Matrix *basis)
{
    Shortening job = {.vectors = vectors};
    lattice_init(&job.lattice, basis);
    orthogonalize(&job.lattice, false);
    parallel_for_work(vectors->rows, shorten_row, &job,
                      (double)vectors->rows * (double)basis->count);
    lattice_clear(&job.lattice);
}
