/* Shows a factor irreducible by another route than the one that found it. */
#include "base/random.h"
#include "factor/factor.h"
#include "value/convert.h"
#include "value/symbolic.h"

/* So many lines are tried for a proof, before the polynomial is factored again. */
enum { WITNESS_TRIES = 12 };

static bool is_irreducible_in_one(const Ring *ring, const Poly *f)
{
    if (f->length <= 2)
        return f->length == 2;
    if (f->ring->kind == RING_RESIDUE) {
        ModularCopies copy;
        modular_copies_init(&copy, f, NULL);
        const bool irreducible = fmpz_mod_poly_is_irreducible_rabin(copy.f, copy.context);
        modular_copies_clear(&copy);
        return irreducible;
    }
    if (!ring_is_modular(ring) && degrees_exclude_factors(f))
        return true;
    Factors shifted = {.ring = ring};
    Fault never;
    Poly moved;
    poly_init(&moved, f->ring);
    poly_set_integers(&moved, (fmpz[]){1, 1}, 2);
    poly_compose(&moved, f, &moved);
    factors_push(&shifted, &moved, 1);
    const bool irreducible = factors_split(&shifted, &never) && shifted.count == 1;
    factors_clear(&shifted);
    poly_clear(&moved);
    return irreducible;
}

/* Each factor of f leaves one on a line where the total degree stays. */
static bool is_irreducible_on_line(const Ring *ring, const Symbolic *f, Random *random)
{
    const Ring *line = ring_univariate(ring->base, "t");
    Poly *values = vector_new(line, ring->variables), image;
    Factors square_free;
    poly_init(&image, ring->base);
    for (slong k = 0; k < ring->variables; k++)
        poly_set_integers(values + k,
                          (fmpz[]){random_between(random, -99, 99), random_between(random, 1, 99)},
                          2);
    symbolic_substitute(line, &image, values, ring, f);
    bool irreducible = poly_degree(&image) == symbolic_total_degree(ring, f);
    if (irreducible) {
        factors_init_squarefree(&square_free, NULL, &image, "t", sqfree_methods, NULL);
        irreducible = square_free.count == 1 && square_free.items->multiplicity == 1 &&
                      is_irreducible_in_one(square_free.ring, &square_free.items->value->poly);
        factors_clear(&square_free);
    }
    poly_clear(&image);
    vector_free(line, values, ring->variables);
    return irreducible;
}

bool is_irreducible(const Ring *ring, const void *f)
{
    if (ring->kind != RING_SYMBOLIC)
        return is_irreducible_in_one(ring, f);
    Random random = {1};
    for (int round = 0; round < WITNESS_TRIES; round++)
        if (is_irreducible_on_line(ring, f, &random))
            return true;
    Factors split = {.ring = ring};
    const bool irreducible = factors_push_split(&split, f, 1, true) && split.count == 1;
    factors_clear(&split);
    return irreducible;
}
