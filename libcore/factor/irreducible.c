/* The choice of a way to the irreducible factors, and FLINT's in one variable. */
#include "factor/factor.h"
#include "value/convert.h"
#include "value/symbolic.h"

static void split_integers(Factors *out, const Poly *f, slong multiplicity)
{
    const fmpz_poly_struct view = poly_view(f);
    fmpz_poly_factor_t found;
    fmpz_poly_factor_init(found);
    fmpz_poly_factor(found, &view);
    for (slong k = 0; k < found->num; k++)
        factors_push(out, &(Poly){found->p[k].coeffs, 0, found->p[k].length, f->ring},
                     multiplicity);
    fmpz_poly_factor_clear(found);
}

static void split_words(Factors *out, const Poly *f, slong multiplicity)
{
    const fmpz_poly_struct view = poly_view(f);
    nmod_poly_t words;
    nmod_poly_factor_t found;
    Poly factor;
    nmod_poly_init(words, fmpz_get_ui(&f->ring->modulus));
    nmod_poly_factor_init(found);
    poly_init(&factor, f->ring);
    fmpz_poly_get_nmod_poly(words, &view);
    nmod_poly_factor(found, words);
    for (slong k = 0; k < found->num; k++) {
        poly_set_words(&factor, found->p + k);
        factors_push(out, &factor, multiplicity);
    }
    poly_clear(&factor);
    nmod_poly_factor_clear(found);
    nmod_poly_clear(words);
}

static void split_residues(Factors *out, const Poly *f, slong multiplicity)
{
    ModularCopies copy;
    fmpz_mod_poly_factor_t found;
    modular_copies_init(&copy, f, NULL);
    fmpz_mod_poly_factor_init(found, copy.context);
    fmpz_mod_poly_factor(found, copy.f, copy.context);
    for (slong k = 0; k < found->num; k++)
        factors_push(out, &(Poly){found->poly[k].coeffs, 0, found->poly[k].length, f->ring},
                     multiplicity);
    fmpz_mod_poly_factor_clear(found, copy.context);
    modular_copies_clear(&copy);
}

/* FLINT's routes for a tower, and ours, are for symbolic rings. */
static bool split_flattened(Factors *out, const Poly *f, slong multiplicity)
{
    const char *variable = out->ring->names[0];
    Factors flat = {.ring = ring_with_variable(f->ring, variable)};
    Symbolic whole;
    Poly factor;
    elem_init(flat.ring, &whole);
    poly_init(&factor, f->ring);
    poly_flatten(flat.ring, &whole, f, variable);
    const bool done = factors_push_split(&flat, &whole, multiplicity, false);
    for (slong k = 0; k < flat.count; k++) {
        poly_collect(&factor, variable, flat.ring, flat.items[k].value);
        factors_push(out, &factor, flat.items[k].multiplicity);
    }
    poly_clear(&factor);
    elem_clear(flat.ring, &whole);
    factors_clear(&flat);
    return done;
}

static bool split_factor(Factors *out, const Factor *factor)
{
    const Ring *ring = out->ring;
    const Poly *f = &factor->value->poly;
    if (ring->kind == RING_SYMBOLIC)
        return factors_push_split(out, &factor->value->symbolic, factor->multiplicity, false);
    if (!ring->base->generator)
        (!ring_is_modular(ring)             ? split_integers
         : fmpz_abs_fits_ui(&ring->modulus) ? split_words
                                            : split_residues)(out, f, factor->multiplicity);
    else if (f->length == 2 || (!ring_is_modular(ring) && degrees_exclude_factors(f)))
        factors_push(out, f, factor->multiplicity);
    else
        return split_flattened(out, f, factor->multiplicity);
    return true;
}

bool factors_split(Factors *factors, Fault *fault)
{
    Factors split = {.ring = factors->ring};
    bool done = true;
    for (slong k = 0; k < factors->count && done; k++)
        done = split_factor(&split, factors->items + k) ||
               FAIL(fault, FAULT_LIMIT, "FLINT could not factor this polynomial");
    factors_clear(factors);
    *factors = split;
    factors_sort(factors);
    return done;
}

static int compare_factors(const void *a, const void *b)
{
    return poly_compare(&((const Factor *)a)->value->poly, &((const Factor *)b)->value->poly);
}

bool factors_init_ordered(Factors *factors, const Poly *f, const char *variable,
                          int (*compare)(const void *, const void *), Fault *fault)
{
    Factors integral;
    Poly factor;
    factors_init_squarefree(&integral, NULL, f, variable, sqfree_methods, NULL);
    const bool done = factors_split(&integral, fault);
    *factors = (Factors){.ring = ring_univariate(f->ring, variable)};
    poly_init(&factor, f->ring);
    for (slong k = 0; k < integral.count && done; k++) {
        poly_collect(&factor, variable, integral.ring, integral.items[k].value);
        factors_push(factors, &factor, integral.items[k].multiplicity);
    }
    if (factors->count > 1)
        qsort(factors->items, (size_t)factors->count, sizeof *factors->items, compare);
    poly_clear(&factor);
    factors_clear(&integral);
    return done;
}

bool factors_init_irreducible(Factors *factors, const Poly *f, Fault *fault)
{
    return factors_init_ordered(factors, f, "x", compare_factors, fault);
}
