/* Numerators over a tower: its generators are the last variables, and obey their relations. */
#include "value/field.h"
#include "value/symbolic.h"

fmpz_mpoly_struct *mpoly_relations_new(const Ring *ring)
{
    fmpz_mpoly_struct *relations = NEW(fmpz_mpoly_struct, field_level(ring->base)),
                      *relation = relations;
    ulong *exponents = symbolic_exponents_new(ring);
    fmpz_mpoly_t power;
    fmpz_mpoly_init(power, ring->context);
    for (const Generator *g = ring->base->generator; g; g = g->below->generator, relation++) {
        fmpz_mpoly_init(relation, ring->context);
        symbolic_push_coordinates(relation, g->relation, g->dimension, exponents, ring);
        fmpz_mpoly_gen(power, ring->variables + (relation - relations), ring->context);
        fmpz_mpoly_pow_ui(power, power, (ulong)g->degree, ring->context);
        fmpz_mpoly_sub(relation, power, relation, ring->context);
    }
    fmpz_mpoly_clear(power, ring->context);
    flint_free(exponents);
    return relations;
}

static slong generator_degree(const fmpz_mpoly_t a, const Ring *ring, slong k)
{
    return fmpz_mpoly_degree_si(a, ring->variables + k, ring->context);
}

slong mpoly_level(const fmpz_mpoly_t a, const Ring *ring)
{
    const slong levels = field_level(ring->base);
    slong k = 0;
    while (k < levels && generator_degree(a, ring, k) <= 0)
        k++;
    return levels - k;
}

static void apply_modulus(fmpz_mpoly_t a, const Ring *ring)
{
    if (!ring_is_modular(ring))
        return;
    _fmpz_vec_scalar_mod_fmpz(a->coeffs, a->coeffs, a->length, &ring->modulus);
    fmpz_mpoly_combine_like_terms(a, ring->context);
}

static void apply_relation(fmpz_mpoly_t a, const Ring *ring, slong k)
{
    fmpz_mpoly_t quotient, remainder;
    fmpz_mpoly_init(quotient, ring->context);
    fmpz_mpoly_init(remainder, ring->context);
    fmpz_mpoly_divrem(quotient, remainder, a, ring->relations + k, ring->context);
    fmpz_mpoly_swap(a, remainder, ring->context);
    fmpz_mpoly_clear(quotient, ring->context);
    fmpz_mpoly_clear(remainder, ring->context);
}

void mpoly_reduce(fmpz_mpoly_t a, const Ring *ring)
{
    slong k = 0;
    apply_modulus(a, ring);
    for (const Generator *g = ring->base->generator; g; g = g->below->generator, k++) {
        if (generator_degree(a, ring, k) >= g->degree) {
            apply_relation(a, ring, k);
            apply_modulus(a, ring);
        }
    }
}

void mpoly_norm(fmpz_mpoly_t out, const fmpz_mpoly_t a, const Ring *ring, bool full)
{
    fmpz_mpoly_t norm;
    slong k = 0;
    fmpz_mpoly_init(norm, ring->context);
    fmpz_mpoly_set(out, a, ring->context);
    for (const Generator *g = ring->base->generator; g; g = g->below->generator, k++) {
        if (!full && generator_degree(out, ring, k) <= 0)
            continue;
        fmpz_mpoly_resultant(norm, ring->relations + k, out, ring->variables + k, ring->context);
        fmpz_mpoly_swap(out, norm, ring->context);
        mpoly_reduce(out, ring);
    }
    fmpz_mpoly_clear(norm, ring->context);
}

static void multiply(fmpz_mpoly_t a, const fmpz_mpoly_t factor, const Ring *ring)
{
    fmpz_mpoly_mul(a, a, factor, ring->context);
    mpoly_reduce(a, ring);
}

/* The denominator's leading coefficient becomes an integer, and 1 with a modulus. */
static void clear_leading(fmpz_mpoly_t num, fmpz_mpoly_t den, const Ring *ring)
{
    ulong *exponents = symbolic_exponents_new(ring);
    Element leading;
    Symbolic factor;
    fmpq_poly_t coordinates;
    elem_init(ring->base, leading);
    elem_init(ring, &factor);
    fmpq_poly_init(coordinates);
    symbolic_take_term(leading, exponents, &(slong){0}, ring, den);
    elem_invert(ring->base, leading, leading);
    elem_get_coordinates(coordinates, ring->base, leading);
    symbolic_set_coordinates(ring, &factor, coordinates);
    multiply(num, &factor.num, ring);
    multiply(den, &factor.num, ring);
    fmpq_poly_clear(coordinates);
    elem_clear(ring, &factor);
    elem_clear(ring->base, leading);
    flint_free(exponents);
}

/* The divisors are the relations, then `b`; the last quotient is the one by `b`. */
static bool divide_modular(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                           const Ring *ring)
{
    const slong count = field_level(ring->base) + 1, total = 2 * count + 2;
    fmpz_mod_mpoly_ctx_t context;
    fmpz_mod_mpoly_struct *polys = NEW(fmpz_mod_mpoly_struct, total),
                          **list = NEW(fmpz_mod_mpoly_struct *, total);
    fmpz_mod_mpoly_ctx_init(context, fmpz_mpoly_ctx_nvars(ring->context), ORD_LEX, &ring->modulus);
    for (slong k = 0; k < total; k++)
        fmpz_mod_mpoly_init(list[k] = polys + k, context);
    for (slong k = 0; k < count; k++)
        mpoly_to_modular(polys + k, context, k + 1 < count ? ring->relations + k : b, ring);
    fmpz_mod_mpoly_struct *dividend = polys + 2 * count, *remainder = dividend + 1;
    mpoly_to_modular(dividend, context, a, ring);
    fmpz_mod_mpoly_divrem_ideal(list + count, remainder, dividend, list, count, context);
    const bool exact = remainder->length == 0;
    mpoly_from_modular(out, ring, polys + 2 * count - 1, context);
    for (slong k = 0; k < total; k++)
        fmpz_mod_mpoly_clear(polys + k, context);
    fmpz_mod_mpoly_ctx_clear(context);
    flint_free(polys);
    flint_free(list);
    return exact;
}

static bool divide_integral(fmpz_mpoly_t out, fmpz_t scale, const fmpz_mpoly_t a,
                            const fmpz_mpoly_t b, const Ring *ring)
{
    const slong count = field_level(ring->base) + 1;
    fmpz_mpoly_struct *results = NEW(fmpz_mpoly_struct, count + 1),
                      **list = NEW(fmpz_mpoly_struct *, 2 * count + 1);
    for (slong k = 0; k <= count; k++)
        fmpz_mpoly_init(list[count + k] = results + k, ring->context);
    for (slong k = 0; k < count; k++)
        list[k] = k + 1 < count ? ring->relations + k : (fmpz_mpoly_struct *)b;
    fmpz_mpoly_quasidivrem_ideal(scale, list + count, results + count, a, list, count,
                                 ring->context);
    const bool exact = results[count].length == 0;
    fmpz_mpoly_swap(out, results + count - 1, ring->context);
    for (slong k = 0; k <= count; k++)
        fmpz_mpoly_clear(results + k, ring->context);
    flint_free(results);
    flint_free(list);
    return exact;
}

/* The leading monomial of `den` holds no generator, so with the relations it makes a Gröbner basis.
 * If the quotient is a polynomial, the fraction becomes that, over an integer. */
static bool divide_out(fmpz_mpoly_t num, fmpz_mpoly_t den, const Ring *ring)
{
    fmpz_mpoly_t quotient;
    fmpz_t scale;
    fmpz_mpoly_init(quotient, ring->context);
    fmpz_init_set_ui(scale, 1);
    const bool exact = num->length == 0 ||
                       (ring_is_modular(ring) ? divide_modular(quotient, num, den, ring)
                                              : divide_integral(quotient, scale, num, den, ring));
    if (exact) {
        fmpz_mpoly_swap(num, quotient, ring->context);
        fmpz_mpoly_set_fmpz(den, scale, ring->context);
    }
    fmpz_mpoly_clear(quotient, ring->context);
    fmpz_clear(scale);
    return exact;
}

bool mpoly_rationalize(fmpz_mpoly_t num, fmpz_mpoly_t den, const Ring *ring, bool forced)
{
    clear_leading(num, den, ring);
    if (mpoly_level(den, ring) == 0 || divide_out(num, den, ring))
        return true;
    if (!forced)
        return false;
    fmpz_mpoly_t norm, cofactor;
    fmpz_mpoly_init(norm, ring->context);
    fmpz_mpoly_init(cofactor, ring->context);
    mpoly_norm(norm, den, ring, false);
    fmpz_mpoly_set(cofactor, norm, ring->context);
    divide_out(cofactor, den, ring);
    multiply(num, cofactor, ring);
    multiply(den, norm, ring);
    fmpz_mpoly_clear(norm, ring->context);
    fmpz_mpoly_clear(cofactor, ring->context);
    return true;
}
