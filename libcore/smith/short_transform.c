/*
 * The pairs (t, x) with t = A·x are a lattice, whose Hermite form gives U: first an x for each row
 * of the form, then a basis of the kernel. Most unknowns of x follow from t and the free ones, y.
 * So y is shortened first and alone, and the others are never found for a long y.
 */
#include "base/parallel.h"
#include "det/det.h"
#include "smith/congruences.h"
#include "smith/linear.h"
#include "smith/lll.h"
#include "smith/reduced.h"

#include <math.h>

/* The rows of the kernel that LLL is run on, and the columns of y in which they lie. */
typedef struct {
    slong *rows, *columns, count;
} Window;

/* All rows with a pivot other than 1, and the last of the rest. The others are shortened by these.
 */
static Window choose_window(const Rows *lattice, slong rank)
{
    Window window = {NEW(slong, lattice->count), NEW(slong, lattice->count), 0};
    slong spare = LLL_MAX_ROWS;
    for (slong i = rank; i < lattice->count; i++)
        spare -= !fmpz_is_one(lattice->items[i].values);
    for (slong i = lattice->count - 1; i >= rank; i--) {
        if (fmpz_is_one(lattice->items[i].values) && spare-- <= 0)
            continue;
        window.rows[window.count] = i;
        window.columns[window.count++] = i - rank;
    }
    return window;
}

static void put_back(Matrix *a, const Matrix *part, const slong *rows, const slong *columns)
{
    for (slong i = 0; i < part->rows; i++)
        for (slong j = 0; j < part->columns; j++)
            fmpz_set(matrix_at(a, rows ? rows[i] : i, columns ? columns[j] : j),
                     matrix_at(part, i, j));
}

static void divide_to_nearest(fmpz_t x, const fmpz_t divisor)
{
    elem_near_quotient(&ring_integers, x, x, divisor);
}

typedef struct {
    Matrix *vectors;
    const Matrix *basis;
    slong *places; /* the columns in which the vectors are not zero */
    ScaledEchelon inverse;
} Rounding;

static void round_row(void *context, slong i)
{
    const Rounding *job = context;
    const Matrix *n = &job->inverse.numerators;
    fmpz *const row = matrix_at(job->vectors, i, 0), *coordinates = integers_new(n->rows);
    for (slong k = 0; k < n->rows; k++) {
        for (slong j = 0; j < n->columns; j++)
            fmpz_addmul(coordinates + k, row + job->places[j], matrix_at(n, k, j));
        divide_to_nearest(coordinates + k, &job->inverse.denominator->integer);
    }
    for (slong k = 0; k < n->rows; k++)
        for (slong j = 0; j < n->rows; j++)
            fmpz_submul(row + j, coordinates + k, matrix_at(job->basis, k, j));
    integers_free(coordinates, n->rows);
}

/* Rounds the exact coordinates in a square basis, which takes any length of vector in one pass. */
static bool subtract_rounded(Matrix *vectors, const Matrix *basis, Fault *fault)
{
    const slong size = basis->rows;
    Rounding job = {.vectors = vectors, .basis = basis, .places = NEW(slong, size)};
    Matrix system;
    slong count = 0;
    for (slong j = 0; j < size; j++) {
        slong i = 0;
        while (i < vectors->rows && fmpz_is_zero(matrix_at(vectors, i, j)))
            i++;
        if (i < vectors->rows)
            job.places[count++] = j;
    }
    matrix_init(&system, &ring_integers, size, size + count);
    for (slong k = 0; k < basis->count; k++)
        fmpz_set(matrix_at(&system, k % size, k / size), matrix_stored(basis, k));
    for (slong j = 0; j < count; j++)
        fmpz_one(matrix_at(&system, job.places[j], size + j));
    const bool done = scaled_echelon_init(&job.inverse, &system, fault);
    if (done)
        parallel_for_work(vectors->rows, round_row, &job,
                          (double)vectors->rows * (double)basis->count);
    scaled_echelon_clear(&job.inverse);
    matrix_clear(&system);
    flint_free(job.places);
    return done;
}

static bool shorten_free_part(Matrix *y, Window window, Fault *fault)
{
    Matrix basis, all;
    matrix_init_select(&basis, y, window.rows, window.count, window.columns, window.count);
    matrix_init_select(&all, y, NULL, y->rows, window.columns, window.count);
    for (slong k = 0; k < window.count; k++)
        _fmpz_vec_zero(matrix_at(&all, window.rows[k], 0), window.count);
    lattice_reduce(&basis);
    const bool done = subtract_rounded(&all, &basis, fault);
    put_back(y, &all, NULL, window.columns);
    put_back(y, &basis, window.rows, window.columns);
    matrix_clear(&basis);
    matrix_clear(&all);
    return done;
}

/*
 * The bound unknowns are the integers -N·(t, y)/d. With N/d cut off `places` bits after the point,
 * the error is at most (1 + the sum of |y|)/2^places, which is below a half.
 */
static void complete(Matrix *u, const Matrix *y, const Rows *lattice, const ScaledEchelon *e)
{
    const slong rank = e->rank;
    const fmpz *const d = &e->denominator->integer;
    const ulong places = (ulong)matrix_max_bits(y) + FLINT_BIT_COUNT((ulong)y->columns) + 2;
    Matrix cut, sums;
    fmpz_t term;
    fmpz_init(term);
    matrix_init(&cut, &ring_integers, y->columns, rank);
    for (slong k = 0; k < cut.count; k++) {
        fmpz_mul_2exp(term, matrix_at(&e->numerators, k % rank, rank + k / rank), places);
        fmpz_fdiv_q(matrix_stored(&cut, k), term, d);
    }
    matrix_init_product(&sums, y, &cut);
    for (slong i = 0; i < u->rows; i++) {
        const Row *t = lattice->items + i;
        for (slong j = 0; j < rank; j++) {
            fmpz *const x = matrix_at(u, i, e->columns[j] - rank);
            fmpz_zero(term);
            for (slong k = 0; k < t->length && t->columns[k] < rank; k++)
                fmpz_addmul(term, (const fmpz *)t->values + k,
                            matrix_at(&e->numerators, j, t->columns[k]));
            fmpz_mul_2exp(term, term, places);
            fmpz_fdiv_q(term, term, d);
            fmpz_add(term, term, matrix_at(&sums, i, j));
            fmpz_fdiv_q_2exp(term, term, places - 1);
            fmpz_cdiv_q_2exp(x, term, 1);
            fmpz_neg(x, x);
        }
        for (slong j = 0; j < y->columns; j++)
            fmpz_set(matrix_at(u, i, e->columns[2 * rank + j] - rank), matrix_at(y, i, j));
    }
    fmpz_clear(term);
    matrix_clear(&cut);
    matrix_clear(&sums);
}

static void shorten_by_rows(Matrix *u, const slong *rows, slong count)
{
    Matrix basis;
    matrix_init_select(&basis, u, rows, count, NULL, u->columns);
    for (slong k = 0; k < count; k++)
        _fmpz_vec_zero(matrix_at(u, rows[k], 0), u->columns);
    lattice_reduce(&basis);
    lattice_shorten(u, &basis);
    put_back(u, &basis, rows, NULL);
    matrix_clear(&basis);
}

void shorten_by_kernel(Matrix *u, slong rank)
{
    const slong count = FLINT_MIN(u->rows - rank, LLL_MAX_ROWS);
    slong *rows = NEW(slong, count);
    for (slong k = 0; k < count; k++)
        rows[k] = u->rows - count + k;
    shorten_by_rows(u, rows, count);
    flint_free(rows);
}

/* With the unit vectors among the columns, the index is the determinant of the pivots' columns. */
static void init_lattice(Rows *lattice, const ScaledEchelon *e, const Matrix *a)
{
    const slong rank = e->rank;
    Matrix minor;
    fmpz_t index;
    slong *pivots = NEW(slong, rank);
    for (slong j = 0; j < rank; j++)
        pivots[j] = e->columns[j] - rank;
    fmpz_init(index);
    matrix_init_columns(&minor, a, pivots, rank);
    det_integer(index, NULL, &minor, HUGE_VAL);
    fmpz_abs(index, index);
    rows_init_congruent(lattice, &e->numerators, e->denominator, index);
    fmpz_clear(index);
    matrix_clear(&minor);
    flint_free(pivots);
}

bool matrix_init_short_transform(Matrix *u, const Matrix *a, Fault *fault)
{
    const slong rank = a->rows, size = a->columns;
    Matrix graph, whole, y;
    ScaledEchelon e;
    Rows lattice;
    matrix_init(u, &ring_integers, size, size);
    matrix_init(&graph, &ring_integers, rank, rank + size);
    matrix_paste(&graph, 0, rank, a);
    for (slong i = 0; i < rank; i++)
        fmpz_set_si(matrix_at(&graph, i, i), -1);
    bool done = scaled_echelon_init_from_right(&e, &graph, fault);
    matrix_clear(&graph);
    if (!done)
        return false;
    init_lattice(&lattice, &e, a);
    matrix_init_dense_rows(&whole, &lattice);
    matrix_init(&y, &ring_integers, size, size - rank);
    for (slong i = 0; i < size && y.count > 0; i++)
        _fmpz_vec_swap(matrix_at(&y, i, 0), matrix_at(&whole, i, rank), y.columns);
    matrix_clear(&whole);
    const Window window = choose_window(&lattice, rank);
    done = shorten_free_part(&y, window, fault);
    if (done) {
        complete(u, &y, &lattice, &e);
        shorten_by_rows(u, window.rows, window.count);
    }
    flint_free(window.rows);
    flint_free(window.columns);
    matrix_clear(&y);
    rows_clear(&lattice);
    scaled_echelon_clear(&e);
    return done;
}
