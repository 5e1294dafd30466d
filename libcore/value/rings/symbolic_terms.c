/*
 * The terms of a symbolic element. The generators are the last variables, so the stored terms of
 * one monomial stand together, by falling index in the basis.
 */
#include "value/convert.h"
#include "value/field.h"
#include "value/symbolic.h"

ulong *symbolic_exponents_new(const Ring *ring)
{
    return NEW(ulong, fmpz_mpoly_ctx_nvars(ring->context));
}

static slong basis_index(const ulong *exponents, const Ring *ring)
{
    slong index = 0;
    exponents += ring->variables;
    for (const Generator *g = ring->base->generator; g; g = g->below->generator)
        index = index * g->degree + (slong)*exponents++;
    return index;
}

void symbolic_take_coordinates(fmpq_poly_t coefficient, ulong *exponents, slong *index,
                               const Ring *ring, const fmpz_mpoly_t terms)
{
    fmpz_mpoly_get_term_exp_ui(exponents, terms, *index, ring->context);
    slong place = basis_index(exponents, ring);
    fmpq_poly_zero(coefficient);
    fmpq_poly_set_coeff_fmpz(coefficient, place, terms->coeffs + (*index)++);
    if (place == 0)
        return;
    ulong *next = symbolic_exponents_new(ring);
    while (place > 0 && *index < terms->length) {
        fmpz_mpoly_get_term_exp_ui(next, terms, *index, ring->context);
        if (memcmp(next, exponents, (size_t)ring->variables * sizeof *next) != 0)
            break;
        place = basis_index(next, ring);
        fmpq_poly_set_coeff_fmpz(coefficient, place, terms->coeffs + (*index)++);
    }
    flint_free(next);
}

void symbolic_take_term(void *coefficient, ulong *exponents, slong *index, const Ring *ring,
                        const fmpz_mpoly_t terms)
{
    if (!ring->base->generator) {
        fmpz_mpoly_get_term_exp_ui(exponents, terms, *index, ring->context);
        elem_set_integer(ring->base, coefficient, terms->coeffs + (*index)++);
        return;
    }
    fmpq_poly_t coordinates;
    fmpq_poly_init(coordinates);
    symbolic_take_coordinates(coordinates, exponents, index, ring, terms);
    elem_set_coordinates(ring->base, coefficient, coordinates);
    fmpq_poly_clear(coordinates);
}

void symbolic_push_coordinates(fmpz_mpoly_t terms, const fmpz *coordinates, slong length,
                               ulong *exponents, const Ring *ring)
{
    for (slong index = length - 1; index >= 0; index--) {
        if (fmpz_is_zero(coordinates + index))
            continue;
        ulong *exponent = exponents + ring->variables;
        for (const Generator *g = ring->base->generator; g; g = g->below->generator)
            *exponent++ = (ulong)(index / field_dimension(g->below) % g->degree);
        fmpz_mpoly_push_term_fmpz_ui(terms, coordinates + index, exponents, ring->context);
    }
}

bool symbolic_set_coordinates(const Ring *ring, Symbolic *out, const fmpq_poly_t coordinates)
{
    ulong *exponents = symbolic_exponents_new(ring);
    elem_set_si(ring, out, 0);
    symbolic_push_coordinates(&out->num, coordinates->coeffs, coordinates->length, exponents, ring);
    if (!fmpz_is_one(coordinates->den))
        fmpz_mpoly_set_fmpz(&out->den, coordinates->den, ring->context);
    flint_free(exponents);
    return symbolic_normalize(ring, out) && symbolic_is_member(ring, out);
}

slong symbolic_total_degree(const Ring *ring, const Symbolic *x)
{
    ulong *exponents = symbolic_exponents_new(ring);
    slong most = -1;
    for (slong index = 0; index < x->num.length; index++) {
        slong degree = 0;
        fmpz_mpoly_get_term_exp_ui(exponents, &x->num, index, ring->context);
        for (slong k = 0; k < ring->variables; k++)
            degree += (slong)exponents[k];
        most = FLINT_MAX(most, degree);
    }
    flint_free(exponents);
    return most;
}

void symbolic_raise_degrees(slong *degrees, const Ring *ring, const Symbolic *x)
{
    slong *found = NEW(slong, fmpz_mpoly_ctx_nvars(ring->context));
    for (int part = 0; part < 1 + symbolic_has_denominator(x); part++) {
        fmpz_mpoly_degrees_si(found, part ? &x->den : &x->num, ring->context);
        for (slong i = 0; i < ring->variables; i++)
            degrees[i] = FLINT_MAX(degrees[i], found[i]);
    }
    flint_free(found);
}

void symbolic_mark_variables(bool *used, const Ring *ring, const Symbolic *x)
{
    slong *degrees = NEW(slong, ring->variables);
    symbolic_raise_degrees(degrees, ring, x);
    for (slong i = 0; i < ring->variables; i++)
        used[i] |= degrees[i] > 0;
    used[ring->variables] |= mpoly_level(&x->num, ring) > 0;
    flint_free(degrees);
}
