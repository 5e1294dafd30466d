/*
 * The rank over a number field of degree d, from its images in prime fields, where it can only
 * fall. If a minor's image modulo p is zero, p divides its norm, a product of d conjugates. So when
 * the primes' product exceeds the d-th power of a bound of the larger minors, these are zero.
 */
#include "det/fraction_free.h"
#include "kernel/echelon.h"
#include "kernel/images.h"
#include "value/convert.h"
#include "value/field.h"

#include <math.h>

/* A field has an image modulo at least one prime in its degree. A tower may need some more. */
enum { TRIES_PER_DEGREE = 64 };

/* Below this the kernel's primes are too few and too short to be worth going on. */
enum { LEAST_PRIME = 1 << 20 };

typedef struct {
    const Matrix *a;
    fmpz *layers; /* coordinate b of entry k at b·count + k */
    bool *used;   /* for each b */
    fmpz *sizes;  /* of the entries, which bound all their conjugates */
} Layers;

/* Each row is scaled to integer coordinates. */
static void layers_init(Layers *layers, const Matrix *a)
{
    const slong degree = ring_degree(a->ring);
    fmpz *weights = field_weights_new(a->ring);
    fmpz_t scale;
    fmpq_poly_t entry;
    fmpz_init(scale);
    fmpq_poly_init(entry);
    *layers =
        (Layers){a, integers_new(degree * a->count), NEW(bool, degree), integers_new(a->count)};
    for (slong k = 0; k < a->count; k++) {
        if (k % a->columns == 0)
            vector_integer_denominator(scale, a->ring, matrix_stored(a, k), a->columns);
        elem_get_coordinates(entry, a->ring, matrix_stored(a, k));
        fmpq_poly_scalar_mul_fmpz(entry, entry, scale);
        coordinates_norm(layers->sizes + k, entry->coeffs, entry->length, weights);
        for (slong b = 0; b < entry->length; b++) {
            fmpz_set(layers->layers + b * a->count + k, entry->coeffs + b);
            layers->used[b] |= !fmpz_is_zero(entry->coeffs + b);
        }
    }
    fmpq_poly_clear(entry);
    fmpz_clear(scale);
    integers_free(weights, degree);
}

static slong rank_of_image(const Layers *layers, const ulong *basis, const Prime *prime)
{
    const Matrix *a = layers->a;
    double *sum = NEW(double, 2 * a->count), *layer = sum + a->count;
    Echelon echelon;
    for (slong b = 0; b < ring_degree(a->ring); b++) {
        if (!layers->used[b])
            continue;
        residues_from_integers(layer, layers->layers + b * a->count, a->count, prime);
        kernel()->add_multiple(sum, layer, residue_from_word(basis[b], prime), a->count,
                               &prime->lanes);
    }
    echelon_init_residues(&echelon, residues_of(sum, a->rows, a->columns), prime);
    const slong rank = echelon.rank;
    echelon_clear(&echelon);
    flint_free(sum);
    return rank;
}

slong rank_by_embeddings(const Matrix *a)
{
    const slong degree = ring_degree(a->ring), most = FLINT_MIN(a->rows, a->columns);
    ulong *basis = NEW(ulong, degree);
    Layers layers;
    slong rank = -1;
    double bits = 0, needed = 0;
    bool proved = false;
    layers_init(&layers, a);
    for (ulong p = prime_before(PRIME_CEILING), misses = 0;
         !proved && p > LEAST_PRIME && misses < (ulong)(TRIES_PER_DEGREE * degree);
         p = prime_before(p), misses++) {
        const Prime prime = prime_make(p);
        if (!field_embed(basis, 1, a->ring, prime.word))
            continue;
        const slong found = rank_of_image(&layers, basis, &prime);
        if (found > rank && (rank = found) < most)
            needed = (double)degree * log_minor_bound(layers.sizes, a->rows, a->columns, rank + 1);
        misses = 0;
        bits += log2((double)p) - 1e-9;
        proved = rank == most || bits > needed;
    }
    integers_free(layers.layers, degree * a->count);
    integers_free(layers.sizes, a->count);
    flint_free(layers.used);
    flint_free(basis);
    return proved ? rank : matrix_rank(a);
}
