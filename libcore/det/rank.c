/* Ranks. Modulo a prime the rank can only fall, so over Z it is the upper bound that needs a proof.
 */
#include "det/det.h"
#include "det/fraction_free.h"
#include "kernel/bits.h"
#include "kernel/images.h"
#include "kernel/lifting.h"

/* Lifting one dependent row costs about as much as all the primes do for this many rows of rank. */
enum { RANK_PER_LIFTED_ROW = 24 };

/* So few divisions in a number field cost less than the search for primes. */
enum { FEW_PIVOTS = 2 };

static bool rank_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const Matrix *a = context;
    Echelon echelon;
    echelon_init_residues(&echelon, residues_of(inputs, a->rows, a->columns), prime);
    *results = (ulong)echelon.rank;
    echelon_clear(&echelon);
    return true;
}

/* A prime with a higher rank, or 0 if the primes' product exceeds every larger minor, which is then
 * 0. */
static ulong find_better_prime(const Matrix *a, slong rank)
{
    Images images;
    ulong better = 0;
    images_init(&images, rank_image, a, a->entries, a->count, 1,
                (double)a->count * (double)(rank + 16) / 16);
    images_extend(&images, log_minor_bound(a->entries, a->rows, a->columns, rank + 1));
    for (slong i = 0; i < images.count; i++) {
        if ((slong)images.results[i] > rank) {
            rank = (slong)images.results[i];
            better = images.primes[i];
        }
    }
    images_clear(&images);
    return better;
}

/* For entries so long that the primes would run out. */
static slong profile_by_fractions(slong *rows, slong *columns, const Matrix *a)
{
    Matrix fractions, transposed;
    matrix_init_convert(&fractions, &ring_rationals, a);
    matrix_init_transpose(&transposed, &fractions);
    const slong rank = matrix_reduce(&fractions, columns);
    matrix_reduce(&transposed, rows);
    matrix_clear(&fractions);
    matrix_clear(&transposed);
    return rank;
}

slong rank_integer(slong *rows, slong *columns, const Matrix *a)
{
    if (a->rows > a->columns) {
        Matrix transposed;
        matrix_init_transpose(&transposed, a);
        const slong rank = rank_integer(columns, rows, &transposed);
        matrix_clear(&transposed);
        return rank;
    }
    if ((matrix_max_bits(a) + 12) * (double)a->rows > IMAGES_MAX_BITS)
        return profile_by_fractions(rows, columns, a);
    slong rank = 0;
    for (ulong p = prime_before(UWORD(1) << PRIME_BITS); p != 0;) {
        const Prime prime = prime_make(p);
        Echelon echelon;
        echelon_init_integers(&echelon, a->entries, a->rows, a->columns, &prime);
        rank = echelon.rank;
        memcpy(rows, echelon.origins, (size_t)rank * sizeof *rows);
        memcpy(columns, echelon.columns, (size_t)rank * sizeof *columns);
        const slong dependent = a->rows - rank;
        const slong lifting_cost =
            dependent * RANK_PER_LIFTED_ROW * lifting_pieces(rank, (slong)matrix_max_bits(a));
        const bool proved =
            dependent == 0 ||
            (lifting_cost <= rank && lifting_confirms_dependence(a->entries, &echelon, dependent));
        echelon_clear(&echelon);
        p = proved ? 0 : find_better_prime(a, rank);
    }
    return rank;
}

static slong rank_cleared(const Matrix *a)
{
    Matrix cleared = {0};
    fmpz_t multiplier;
    slong *lists = NEW(slong, 2 * a->rows);
    fmpz_init(multiplier);
    if (a->ring == &ring_rationals)
        matrix_init_cleared(&cleared, multiplier, a, true);
    const slong rank = rank_integer(lists, lists + a->rows, cleared.ring ? &cleared : a);
    matrix_clear(&cleared);
    fmpz_clear(multiplier);
    flint_free(lists);
    return rank;
}

static slong rank_over_prime_field(const Matrix *a)
{
    Matrix large;
    matrix_init_over_prime_field(&large, a);
    const slong rank = rank_of(&large) / ring_degree(a->ring);
    matrix_clear(&large);
    return rank;
}

slong rank_of(const Matrix *a)
{
    const Ring *ring = a->ring;
    if (ring == &ring_integers || ring == &ring_rationals)
        return rank_cleared(a);
    /* A quadratic field gains more by the lifting that proves a rank over Q. */
    if (ring_degree(ring) > 2 && ring->generator && !ring_is_modular(ring) &&
        FLINT_MIN(a->rows, a->columns) > FEW_PIVOTS)
        return rank_by_embeddings(a);
    if (prime_field_pays(a))
        return rank_over_prime_field(a);
    if (ring->kind != RING_RESIDUE || !fmpz_abs_fits_ui(&ring->modulus))
        return matrix_rank(a);
    if (fmpz_equal_ui(&ring->modulus, 2)) {
        Bits bits = bits_of_integers(a->entries, a->rows, a->columns);
        const slong rank = bits_rank(bits);
        bits_free(&bits);
        return rank;
    }
    const Prime prime = prime_make(fmpz_get_ui(&ring->modulus));
    Echelon echelon;
    echelon_init_integers(&echelon, a->entries, a->rows, a->columns, &prime);
    const slong rank = echelon.rank;
    echelon_clear(&echelon);
    return rank;
}
