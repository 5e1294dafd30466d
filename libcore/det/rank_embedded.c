/*
 * The rank over a number field of degree d, from its images in prime fields, where it can only
 * fall. If a minor's image modulo p is zero, p divides its norm, a product of d conjugates. So when
 * the primes' product exceeds the d-th power of a bound of the larger minors, these are zero.
 */
#include "det/fraction_free.h"
#include "kernel/echelon.h"
#include "kernel/images.h"
#include "value/field.h"
#include "value/layers.h"

#include <math.h>

/* A field has an image modulo at least one prime in its degree. A tower may need some more. */
enum { TRIES_PER_DEGREE = 64 };

/* Below this the kernel's primes are too few and too short to be worth going on. */
enum { LEAST_PRIME = 1 << 20 };

static slong rank_of_image(const Matrix *a, const Layers *layers, const ulong *basis,
                           const Prime *prime)
{
    double *sum = NEW(double, 2 * a->count), *layer = sum + a->count;
    Echelon echelon;
    for (slong b = 0; b < ring_degree(a->ring); b++) {
        if (!layers->planes[b])
            continue;
        residues_from_integers(layer, layers->planes[b], a->count, prime);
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
    Matrix cleared;
    Element multiplier;
    elem_init(a->ring, multiplier);
    matrix_init_cleared(&cleared, multiplier, a, true);
    layers_init(&layers, a->ring, cleared.entries, a->count);
    matrix_clear(&cleared);
    elem_clear(a->ring, multiplier);
    fmpz *sizes = layers_sizes_new(&layers);
    for (ulong p = prime_before(PRIME_CEILING), misses = 0;
         !proved && p > LEAST_PRIME && misses < (ulong)(TRIES_PER_DEGREE * degree);
         p = prime_before(p), misses++) {
        const Prime prime = prime_make(p);
        if (!field_embed(basis, 1, a->ring, prime.word))
            continue;
        const slong found = rank_of_image(a, &layers, basis, &prime);
        if (found > rank && (rank = found) < most)
            needed = (double)degree * log_minor_bound(sizes, a->rows, a->columns, rank + 1);
        misses = 0;
        bits += log2((double)p) - 1e-9;
        proved = rank == most || bits > needed;
    }
    layers_clear(&layers);
    integers_free(sizes, a->count);
    flint_free(basis);
    return proved ? rank : matrix_rank(a);
}
