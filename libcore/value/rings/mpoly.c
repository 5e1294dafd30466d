/* Numerators and denominators: FLINT's integer polynomials, over Z or modulo p. */
#include "value/symbolic.h"

void mpoly_to_modular(fmpz_mod_mpoly_t out, const fmpz_mod_mpoly_ctx_t context,
                      const fmpz_mpoly_t a, const Ring *ring)
{
    ulong *exponents = symbolic_exponents_new(ring);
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
    ulong *exponents = symbolic_exponents_new(ring);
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
    fmpz_mod_mpoly_ctx_init(context, fmpz_mpoly_ctx_nvars(ring->context), ORD_LEX, &ring->modulus);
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
