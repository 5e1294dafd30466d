/* Irreducible factors: FLINT's, and over Q(I) through the norm (Trager). */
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

/* If f(x + s·I) times its conjugate is square-free, each rational factor holds one factor of f. */
static void split_gaussians(Factors *out, const Poly *f, slong multiplicity)
{
    Poly shift, shifted, factor;
    fmpz_poly_t norm, im;
    fmpz_poly_factor_t found;
    POLYS_INIT(f->ring, &shift, &shifted, &factor);
    fmpz_poly_init(norm);
    fmpz_poly_init(im);
    fmpz_poly_factor_init(found);
    poly_set_term(&shift, 1, 1);
    fmpq *const offset = &((Gaussian *)poly_at(&shift, 0))->im;
    for (;; fmpq_add_si(offset, offset, 1)) {
        poly_compose(&shifted, f, &shift);
        poly_get_integer_parts(norm, im, &shifted);
        fmpz_poly_sqr(norm, norm);
        fmpz_poly_sqr(im, im);
        fmpz_poly_add(norm, norm, im);
        if (fmpz_poly_is_squarefree(norm))
            break;
    }
    fmpz_poly_factor(found, norm);
    fmpq_neg(offset, offset);
    for (slong k = 0; k < found->num && found->num > 1; k++) {
        poly_set_integers(&factor, found->p[k].coeffs, found->p[k].length);
        poly_gcd(&factor, &factor, &shifted);
        poly_compose(&factor, &factor, &shift);
        factors_push(out, &factor, multiplicity);
    }
    if (found->num == 1)
        factors_push(out, f, multiplicity);
    fmpz_poly_factor_clear(found);
    fmpz_poly_clear(norm);
    fmpz_poly_clear(im);
    POLYS_CLEAR(&shift, &shifted, &factor);
}

static bool split_factor(Factors *out, const Factor *factor, Fault *fault)
{
    const Ring *ring = out->ring, *base = ring->base;
    if (ring->kind == RING_SYMBOLIC) {
        if (base == &ring_gaussians)
            return FAIL(
                fault, FAULT_UNSUPPORTED,
                "--factor takes either several variables or complex coefficients, not both");
        return factors_push_split(out, &factor->value->symbolic, factor->multiplicity, false) ||
               FAIL(fault, FAULT_LIMIT,
                    "FLINT could not factor this polynomial; leave out --factor");
    }
    (base == &ring_integers    ? split_integers
     : base == &ring_gaussians ? split_gaussians
     : fmpz_abs_fits_ui(&ring->modulus)
         ? split_words
         : split_residues)(out, &factor->value->poly, factor->multiplicity);
    return true;
}

bool factors_split(Factors *factors, Fault *fault)
{
    Factors split = {.ring = factors->ring};
    bool done = true;
    for (slong k = 0; k < factors->count && done; k++)
        done = split_factor(&split, factors->items + k, fault);
    factors_clear(factors);
    *factors = split;
    factors_sort(factors);
    return done;
}

static int compare_factors(const void *a, const void *b)
{
    return poly_compare(&((const Factor *)a)->value->poly, &((const Factor *)b)->value->poly);
}

void factors_init_irreducible(Factors *factors, const Poly *f)
{
    Factors integral;
    Fault never;
    Poly factor;
    factors_init_squarefree(&integral, NULL, f, "x", sqfree_methods, NULL);
    factors_split(&integral, &never);
    *factors = (Factors){.ring = ring_univariate(f->ring, "x")};
    poly_init(&factor, f->ring);
    for (slong k = 0; k < integral.count; k++) {
        poly_convert(&factor, &integral.items[k].value->poly);
        factors_push(factors, &factor, integral.items[k].multiplicity);
    }
    if (factors->count > 1)
        qsort(factors->items, (size_t)factors->count, sizeof *factors->items, compare_factors);
    poly_clear(&factor);
    factors_clear(&integral);
}
