/*
 * Over Z, a Schur complement S of low rank is C·E, where C is a basis among its columns and E the
 * reduced echelon form of a basis among its rows. Once that is proved, any rows that span the
 * lattice of C span that of S, and few are needed.
 */
#include "smith/peeled.h"

#include "det/det.h"
#include "det/fraction_free.h"
#include "smith/hermite_integer.h"

#include <math.h>

/*
 * A proof runs each term once for each input, some 200 times faster than sparse elimination does an
 * operation. Elimination gets a fifth of that time.
 */
enum { TERMS_PER_OPERATION = 1000 };

/* Over Z, the rank of S must be at most this share of its smaller side, or the dense route is as
 * good. */
enum { LOW_RANK_SHARE = 4 };

/* Entries that may be longer come from long chains of substitutions, which elimination avoids. */
enum { MAX_SCHUR_BITS = 256 };

bool ring_allows_peeling(const Ring *ring)
{
    return ring == &ring_integers ||
           (ring->kind == RING_RESIDUE && ring->is_field && fmpz_abs_fits_ui(&ring->modulus));
}

double peeling_patience(const Peeling *peeling)
{
    return (double)peeling_terms(peeling) * (1 + (double)peeling->inputs / TERMS_PER_OPERATION);
}

/* The kernel of E is annulled modulo primes whose product exceeds any entry of the result. */
static bool spans_all_rows(const ScaledEchelon *e, const slong *columns, const Peeling *peeling,
                           slong schur_size)
{
    const fmpz *denominator = &e->denominator->integer;
    const slong size =
        FLINT_MAX(FLINT_ABS(_fmpz_vec_max_bits(e->numerators.entries, e->numerators.count)),
                  (slong)fmpz_bits(denominator));
    Residues tops = residues_new(e->rank, e->numerators.columns);
    ulong p = UWORD(1) << KERNEL_MODULUS_BITS;
    fmpz_t product;
    bool spans = true;
    fmpz_init_set_ui(product, 1);
    while (spans && (slong)fmpz_bits(product) <= size + schur_size) {
        p = prime_before(p);
        const Prime prime = prime_make(p);
        residues_load(tops, e->numerators.entries, &prime);
        spans =
            schur_annuls(peeling, tops, -residue_from_word(fmpz_fdiv_ui(denominator, p), &prime),
                         columns, &prime);
        fmpz_mul_ui(product, product, p);
    }
    fmpz_clear(product);
    residues_free(&tops);
    return spans;
}

static void cancel_content(ScaledEchelon *e)
{
    fmpz *const denominator = &e->denominator->integer, *const entries = e->numerators.entries;
    fmpz_t common;
    fmpz_init_set(common, denominator);
    for (slong k = 0; k < e->numerators.count && !fmpz_is_one(common); k++)
        if (!fmpz_divisible(entries + k, common))
            fmpz_gcd(common, common, entries + k);
    _fmpz_vec_scalar_divexact_fmpz(entries, entries, e->numerators.count, common);
    fmpz_divexact(denominator, denominator, common);
    fmpz_clear(common);
}

/*
 * The columns of S are taken in the listed order, in which the basis is first. The inverse of that
 * corner is far shorter than its bound, so it is found alone, and then multiplied by the many
 * others.
 */
static bool echelon_init_schur(ScaledEchelon *e, const Peeling *peeling, const slong *rows,
                               const slong *columns, slong rank)
{
    Matrix lines, part;
    ScaledEchelon inverse;
    Fault too_long;
    matrix_init_schur_lines(&lines, peeling, rows, rank, false);
    matrix_init(&part, lines.ring, rank, 2 * rank);
    for (slong i = 0; i < rank; i++) {
        for (slong j = 0; j < rank; j++)
            fmpz_set(matrix_at(&part, i, j), matrix_at(&lines, i, columns[j]));
        fmpz_one(matrix_at(&part, i, rank + i));
    }
    const bool done = scaled_echelon_init(&inverse, &part, &too_long);
    matrix_clear(&part);
    *e = (ScaledEchelon){0};
    if (done) {
        cancel_content(&inverse);
        scaled_echelon_start(e, lines.ring, inverse.columns, rank, lines.columns);
        matrix_init_select(&part, &lines, NULL, rank, columns + rank, lines.columns - rank);
        matrix_multiply(&inverse.numerators, &part);
        elem_swap(lines.ring, e->denominator, inverse.denominator);
        matrix_clear(&e->numerators);
        matrix_init_set(&e->numerators, &inverse.numerators);
        cancel_content(e);
        matrix_clear(&part);
    }
    scaled_echelon_clear(&inverse);
    matrix_clear(&lines);
    return done;
}

static bool init_generators(Matrix *rest, const Peeling *peeling, const slong *columns, slong rank,
                            slong schur_size)
{
    Matrix lines, tall;
    ScaledEchelon e;
    slong *rows = NEW(slong, peeling->outputs + rank);
    matrix_init_schur_lines(&lines, peeling, columns, rank, true);
    rank_integer(rows + rank, rows, &lines);
    matrix_init_transpose(&tall, &lines);
    matrix_clear(&lines);
    const bool done = echelon_init_schur(&e, peeling, rows, columns, rank) &&
                      spans_all_rows(&e, columns, peeling, schur_size);
    if (done)
        matrix_init_schur_lines(rest, peeling, rows, complete_generators(rows, &tall), false);
    scaled_echelon_clear(&e);
    matrix_clear(&tall);
    flint_free(rows);
    return done;
}

static bool init_integer_rest(Matrix *rest, const Peeling *peeling, slong most)
{
    most = FLINT_MIN(most, FLINT_MIN(peeling->inputs, peeling->outputs) / LOW_RANK_SHARE);
    const slong size = schur_bits(peeling, MAX_SCHUR_BITS);
    if (size > MAX_SCHUR_BITS)
        return false;
    const Prime prime = prime_make(prime_before(UWORD(1) << PRIME_BITS));
    Echelon sample;
    echelon_init(&sample, 0, peeling->inputs, &prime);
    schur_sample_rows(&sample, peeling, most);
    residues_free(&sample.a);
    const bool done =
        sample.rank <= most && init_generators(rest, peeling, sample.columns, sample.rank, size);
    echelon_clear(&sample);
    return done;
}

slong matrix_init_peeled(Matrix *rest, const Peeling *peeling, const Ring *ring, double allowance)
{
    /* A rank r costs r·r dense terms for each input. */
    const slong most = (slong)sqrt(allowance * TERMS_PER_OPERATION / (double)(peeling->inputs + 1));
    if (ring == &ring_integers)
        return init_integer_rest(rest, peeling, most) ? peeling->pivots : -1;
    const Prime prime = prime_make(fmpz_get_ui(&ring->modulus));
    const slong rank = schur_rank(peeling, &prime, most);
    if (rank < 0)
        return -1;
    matrix_init(rest, ring, 0, 0);
    return peeling->pivots + rank;
}

bool matrix_init_small_schur(Matrix *schur, const Peeling *peeling, const Matrix *rival)
{
    /* A dense method costs the fourth power of the size, times the length of the entries. */
    const double size = (double)FLINT_MIN(rival->rows, rival->columns);
    const double inputs = (double)peeling->inputs, outputs = (double)peeling->outputs;
    if (2 * inputs > size || inputs * outputs > (double)rival->count)
        return false;
    const double most_bits = pow(size / fmax(inputs, 1), 3) * fmax(matrix_max_bits(rival), 1);
    const slong most = (slong)fmin(most_bits, (double)peeling->pivots);
    if (schur_bits(peeling, most) > most)
        return false;
    slong *all = NEW(slong, peeling->inputs);
    for (slong j = 0; j < peeling->inputs; j++)
        all[j] = j;
    matrix_init_schur_lines(schur, peeling, all, peeling->inputs, true);
    flint_free(all);
    return true;
}
