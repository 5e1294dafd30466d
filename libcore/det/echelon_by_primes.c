/*
 * The reduced row echelon form over Z. One prime proposes the pivots, and the other columns are
 * solved for exactly. If the result has the shape of an echelon form and fits every row, it is the
 * form; if not, the prime divided a minor, and the next one is tried.
 *
 * The kernel eliminates by rows, so all of this works on the transpose.
 */
#include "base/parallel.h"
#include "det/fraction_free.h"
#include "kernel/images.h"
#include "kernel/lifting.h"

/* Up to this rank FLINT's fraction-free elimination wins, whatever the entries. */
enum { FLINT_MAX_RANK = 10 };

/* Lifting one column costs about as much as all the primes do for this much rank. */
enum { RANK_PER_LIFTED_COLUMN = 40 };

/* An entry is held as residues in words, as an integer and as text: so many bytes for each bit. */
#define BYTES_PER_RESULT_BIT 0.75

/* Starts `e` with the first independent columns modulo the prime, which are rows of `transposed`.
 */
static void find_pivots(ScaledEchelon *e, Echelon *echelon, const Matrix *transposed, ulong p)
{
    const Prime prime = prime_make(p);
    echelon_init_integers(echelon, transposed->entries, transposed->rows, transposed->columns,
                          &prime);
    scaled_echelon_start(e, transposed->ring, echelon->origins, echelon->rank, transposed->rows);
}

void scaled_echelon_init_residues(ScaledEchelon *e, const Matrix *a)
{
    Matrix transposed;
    Echelon echelon;
    matrix_init_transpose(&transposed, a);
    find_pivots(e, &echelon, &transposed, fmpz_get_ui(&a->ring->modulus));
    Residues others = residues_new(e->numerators.columns, a->rows);
    for (slong j = 0; j < others.rows; j++)
        residues_from_integers(residues_row(others, j),
                               matrix_at(&transposed, e->columns[e->rank + j], 0), a->rows,
                               &echelon.prime);
    if (e->rank > 0)
        echelon_solve(&echelon, others);
    for (slong i = 0; i < e->rank; i++)
        for (slong j = 0; j < others.rows; j++)
            fmpz_set_ui(matrix_at(&e->numerators, i, j),
                        residue_to_word(residues_row(others, j)[i], &echelon.prime));
    residues_free(&others);
    echelon_clear(&echelon);
    matrix_clear(&transposed);
}

typedef struct {
    const Matrix *system;
    Lifting lifting;
    Matrix solutions; /* in rows, each with its denominator last */
} Lifted;

static void lift_column(void *context, slong j)
{
    const Lifted *job = context;
    const slong rank = job->system->columns;
    lifting_solve(matrix_at(&job->solutions, j, 0), matrix_at(&job->solutions, j, rank),
                  &job->lifting, matrix_at(job->system, rank + j, 0));
}

static void solve_by_lifting(ScaledEchelon *e, const Matrix *system, const Prime *prime)
{
    const slong rank = e->rank, count = e->numerators.columns;
    fmpz *const denominator = &e->denominator->integer;
    Lifted job = {.system = system};
    Echelon regular;
    echelon_init_integers(&regular, system->entries, rank, rank, prime);
    lifting_init(&job.lifting, system->entries, &regular);
    echelon_clear(&regular);
    matrix_init(&job.solutions, &ring_integers, count, rank + 1);
    parallel_for(count, lift_column, &job);
    for (slong j = 0; j < count; j++)
        fmpz_lcm(denominator, denominator, matrix_at(&job.solutions, j, rank));
    for (slong j = 0; j < count; j++) {
        fmpz *const row = matrix_at(&job.solutions, j, 0);
        fmpz_divexact(row + rank, denominator, row + rank);
        for (slong i = 0; i < rank; i++)
            fmpz_mul(matrix_at(&e->numerators, i, j), row + i, row + rank);
    }
    matrix_clear(&job.solutions);
    lifting_clear(&job.lifting);
}

/* Solves in the rows that the prime found independent. */
static bool solve(ScaledEchelon *e, const Matrix *transposed, const Echelon *echelon, Fault *fault)
{
    if (e->numerators.count == 0)
        return true;
    Matrix system;
    matrix_init_select(&system, transposed, e->columns, transposed->rows, echelon->columns,
                       e->rank);
    const double bound = log_minor_bound(system.entries, system.rows, e->rank, e->rank);
    const slong lifting_cost = e->numerators.columns * RANK_PER_LIFTED_COLUMN *
                               lifting_pieces(e->rank, (slong)matrix_max_bits(&system));
    const bool fits = require_memory((double)e->numerators.count * bound * BYTES_PER_RESULT_BIT,
                                     "the echelon form of this matrix", fault);
    const bool lifted = lifting_cost <= e->rank;
    if (fits && lifted)
        solve_by_lifting(e, &system, &echelon->prime);
    const bool done = fits && (lifted || scaled_echelon_solve(e, &system, fault));
    matrix_clear(&system);
    return done;
}

static void init_by_flint(ScaledEchelon *e, const Matrix *a)
{
    fmpz_mat_t form;
    fmpz_t denominator;
    slong *pivots = NEW(slong, a->rows);
    fmpz_init_set_ui(denominator, 1);
    matrix_export_integers(form, a);
    const slong rank = a->count > 0 ? fmpz_mat_rref(form, denominator, form) : 0;
    for (slong i = 0; i < rank; i++)
        while (fmpz_is_zero(fmpz_mat_entry(form, i, pivots[i])))
            pivots[i]++;
    scaled_echelon_start(e, &ring_integers, pivots, rank, a->columns);
    for (slong i = 0; i < rank; i++)
        for (slong j = rank; j < a->columns; j++)
            fmpz_swap(matrix_at(&e->numerators, i, j - rank),
                      fmpz_mat_entry(form, i, e->columns[j]));
    if (rank > 0)
        fmpz_swap(&e->denominator->integer, denominator);
    fmpz_clear(denominator);
    fmpz_mat_clear(form);
    flint_free(pivots);
}

bool scaled_echelon_init_integers(ScaledEchelon *e, const Matrix *a, Fault *fault)
{
    const slong most = FLINT_MIN(a->rows, a->columns);
    /* Up to half the primes may divide the determinant. */
    if (most <= FLINT_MAX_RANK ||
        (matrix_max_bits(a) + FLINT_BITS) * (double)most > IMAGES_MAX_BITS / 2) {
        init_by_flint(e, a);
        return true;
    }
    Matrix transposed;
    bool done = true, proved = false;
    matrix_init_transpose(&transposed, a);
    for (ulong p = UWORD(1) << PRIME_BITS; done && !proved;) {
        Echelon echelon;
        p = prime_before(p);
        find_pivots(e, &echelon, &transposed, p);
        done = solve(e, &transposed, &echelon, fault);
        proved = done && scaled_echelon_fits(e, a, echelon.columns + e->rank, a->rows - e->rank);
        echelon_clear(&echelon);
        if (!proved)
            scaled_echelon_clear(e);
    }
    matrix_clear(&transposed);
    return done;
}
