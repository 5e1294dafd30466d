/* The determinant over Z: a large divisor by p-adic lifting, and the rest from a few primes. */
#include "det/det.h"
#include "det/modular.h"
#include "kernel/lifting.h"

#include <math.h>

/* Up to this size FLINT's fraction-free elimination wins, whatever the entries. */
enum { FLINT_MAX_SIZE = 10 };

/* A step of lifting passes once over each piece of the entries; see scripts/bench. */
enum { LIFTING_SIZE_PER_PIECE = 100 };

/* Hadamard's bound exceeds the determinant of a random matrix by about this many bits a row. */
#define EXPECTED_GAP_PER_ROW 0.7

typedef struct {
    fmpz *divisor;
    Lifting lifting;
} DivisorJob;

static void find_divisor(void *context)
{
    DivisorJob *job = context;
    lifting_divisor(job->divisor, &job->lifting);
}

/* Takes primes until det/divisor is determined. Those that divide the divisor tell nothing. */
static void find_cofactor(fmpz_t cofactor, Images *images, const fmpz_t divisor, double bound)
{
    const double needed = fmax(bound - (double)(fmpz_bits(divisor) - 1), 0) + 1;
    for (slong i = 0; i < images->count || images->bits <= needed;) {
        images_extend(images, needed);
        const ulong prime = images->primes[i], residue = fmpz_fdiv_ui(divisor, prime);
        if (residue == 0) {
            images_discard(images, i);
            continue;
        }
        images->results[i] = residue == 1 ? images->results[i]
                                          : images->results[i] * n_invmod(residue, prime) % prime;
        i++;
    }
    images_combine(cofactor, 1, images);
}

/* Gives false if the matrix is proved singular. */
/* NOLINTNEXTLINE(readability-non-const-parameter): written through the structure */
static bool lift(fmpz_t divisor, Images *images, const Matrix *a)
{
    /* From the top of the range, so not one of the primes that the images use. */
    const Prime prime = prime_make(prime_before(UWORD(1) << PRIME_BITS));
    Echelon echelon;
    echelon_init_integers(&echelon, a->entries, a->rows, a->rows, &prime);
    const bool regular = echelon.rank == a->rows;
    const bool singular = !regular && lifting_confirms_dependence(a->entries, &echelon, 1);
    DivisorJob job = {.divisor = divisor};
    if (regular)
        lifting_init(&job.lifting, a->entries, &echelon);
    echelon_clear(&echelon);
    if (regular) {
        images_extend_beside(images, EXPECTED_GAP_PER_ROW * (double)a->rows, find_divisor, &job);
        lifting_clear(&job.lifting);
    }
    return !singular;
}

static void det_by_flint(fmpz_t det, const Matrix *a)
{
    fmpz_mat_t copy;
    matrix_export_integers(copy, a);
    fmpz_mat_det(det, copy);
    fmpz_mat_clear(copy);
}

void det_integer(fmpz_t det, fmpz_t divisor, const Matrix *a, double known_bound)
{
    const slong size = a->rows;
    if (divisor)
        fmpz_one(divisor);
    if (size > FLINT_MAX_SIZE && det_lopsided(det, a))
        return;
    const double bound = size <= FLINT_MAX_SIZE
                             ? HUGE_VAL
                             : fmin(known_bound, log_hadamard(a->entries, size, size, 0));
    if (bound > IMAGES_MAX_BITS) {
        det_by_flint(det, a);
        return;
    }
    fmpz_zero(det);
    if (bound < 0)
        return;
    Images images;
    fmpz_t found;
    fmpz_init_set_ui(found, 1);
    images_init(&images, det_image, &size, a->entries, a->count, 1, quantity_of_det(a).operations);
    const slong pieces = lifting_pieces(size, (slong)matrix_max_bits(a));
    /* A caller that wants the divisor gains from it even where the determinant does not. */
    const bool lifting = size >= LIFTING_SIZE_PER_PIECE * pieces || (divisor && size > 4 * pieces);
    if (!lifting || lift(found, &images, a)) {
        find_cofactor(det, &images, found, bound);
        fmpz_mul(det, det, found);
    }
    if (divisor)
        fmpz_swap(divisor, found);
    fmpz_clear(found);
    images_clear(&images);
}
