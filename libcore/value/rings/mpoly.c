/* Numerators and denominators: FLINT's integer polynomials, taken modulo m or I² + 1. */
#include "value/symbolic.h"

void mpoly_to_modular(fmpz_mod_mpoly_t out, const fmpz_mod_mpoly_ctx_t context,
                      const fmpz_mpoly_t a, const Ring *ring)
{
    ulong *exponents = NEW(ulong, ring->variables);
    fmpz_mod_mpoly_zero(out, context);
    for (slong i = 0; i < a->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, a, i, ring->context);
        fmpz_mod_mpoly_push_term_fmpz_ui(out, a->coeffs + i, exponents, context);
    }
    flint_free(exponents);
}

void mpoly_from_modular(fmpz_mpoly_t out, const Ring *ring, const fmpz_mod_mpoly_t a,
                        const fmpz_mod_mpoly_ctx_t context)
{
    ulong *exponents = NEW(ulong, ring->variables);
    fmpz_mpoly_zero(out, ring->context);
    for (slong i = 0; i < a->length; i++) {
        fmpz_mod_mpoly_get_term_exp_ui(exponents, a, i, context);
        fmpz_mpoly_push_term_fmpz_ui(out, a->coeffs + i, exponents, ring->context);
    }
    flint_free(exponents);
}

typedef int ModularOperation(fmpz_mod_mpoly_t, const fmpz_mod_mpoly_t, const fmpz_mod_mpoly_t,
                             const fmpz_mod_mpoly_ctx_t);

static bool apply_modular(ModularOperation *operation, fmpz_mpoly_t out, const fmpz_mpoly_t a,
                          const fmpz_mpoly_t b, const Ring *ring)
{
    fmpz_mod_mpoly_ctx_t context;
    fmpz_mod_mpoly_t x, y, result;
    fmpz_mod_mpoly_ctx_init(context, ring->variables, ORD_LEX, &ring->modulus);
    fmpz_mod_mpoly_init(x, context);
    fmpz_mod_mpoly_init(y, context);
    fmpz_mod_mpoly_init(result, context);
    mpoly_to_modular(x, context, a, ring);
    mpoly_to_modular(y, context, b, ring);
    const bool done = operation(result, x, y, context);
    mpoly_from_modular(out, ring, result, context);
    fmpz_mod_mpoly_clear(x, context);
    fmpz_mod_mpoly_clear(y, context);
    fmpz_mod_mpoly_clear(result, context);
    fmpz_mod_mpoly_ctx_clear(context);
    return done;
}

bool mpoly_divide(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring)
{
    if (ring_is_modular(ring))
        return apply_modular(fmpz_mod_mpoly_divides, out, a, b, ring);
    return fmpz_mpoly_divides(out, a, b, ring->context);
}

void mpoly_gcd(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring)
{
    /* FLINT gives up only on exponents beyond a word, which the degree limit rules out. */
    const bool done = ring_is_modular(ring) ? apply_modular(fmpz_mod_mpoly_gcd, out, a, b, ring)
                                            : fmpz_mpoly_gcd(out, a, b, ring->context);
    if (!done)
        abort();
}

bool mpoly_has_imaginary_part(const fmpz_mpoly_t a, const Ring *ring)
{
    return ring->base == &ring_gaussians &&
           fmpz_mpoly_degree_si(a, ring->variables, ring->context) > 0;
}

static void reduce_imaginary_unit(fmpz_mpoly_t a, const Ring *ring)
{
    ulong *exponents = NEW(ulong, ring->variables + 1);
    ulong *const power = exponents + ring->variables;
    for (slong i = 0; i < a->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, a, i, ring->context);
        if (*power & 2)
            fmpz_neg(a->coeffs + i, a->coeffs + i);
        *power &= 1;
        fmpz_mpoly_set_term_exp_ui(a, i, exponents, ring->context);
    }
    flint_free(exponents);
    fmpz_mpoly_sort_terms(a, ring->context);
    fmpz_mpoly_combine_like_terms(a, ring->context);
}

void mpoly_reduce(fmpz_mpoly_t a, const Ring *ring)
{
    if (ring_is_modular(ring)) {
        _fmpz_vec_scalar_mod_fmpz(a->coeffs, a->coeffs, a->length, &ring->modulus);
        fmpz_mpoly_combine_like_terms(a, ring->context);
    } else if (ring->base == &ring_gaussians &&
               fmpz_mpoly_degree_si(a, ring->variables, ring->context) > 1) {
        reduce_imaginary_unit(a, ring);
    }
}

void mpoly_conjugate(fmpz_mpoly_t out, const fmpz_mpoly_t a, const Ring *ring)
{
    fmpz_mpoly_set(out, a, ring->context);
    for (slong i = 0; i < out->length; i++)
        if (fmpz_mpoly_get_term_var_exp_ui(out, i, ring->variables, ring->context))
            fmpz_neg(out->coeffs + i, out->coeffs + i);
}
