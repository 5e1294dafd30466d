/* Partial fractions: the terms must have their form, and add up to the quotient. */
#include "audit/assumptions.h"
#include "audit/polynomials.h"
#include "factor/whole.h"
#include "quotients/apart.h"
#include "quotients/quotient.h"
#include "value/convert.h"

bool audit_is_quotient(Audit *audit, Node *field)
{
    const Poly *given = audit->problem->polys;
    const Ring *ring = ring_fractions(ring_with_variable(given->ring, audit->variable));
    Element value;
    Poly found[2] = {{0}};
    elem_init(ring, value);
    bool held = audit_element(value, field, ring);
    if (held)
        quotient_init(found, audit->variable, ring, value);
    held = held && quotient_equal(found, given);
    POLYS_CLEAR(found, found + 1);
    elem_clear(ring, value);
    return held;
}

static bool is_normal_factor(const Poly *f, const char *variable)
{
    Factors factors;
    Poly monic, normal;
    poly_init(&monic, f->ring);
    poly_normalize(&monic, f);
    poly_init_whole(&normal, &monic);
    factors_init_squarefree(&factors, NULL, f, variable, sqfree_methods, NULL);
    const bool held = poly_equal(&normal, f) && factors.count == 1 &&
                      factors.items->multiplicity == 1 &&
                      is_irreducible(factors.ring, factors.items->value);
    factors_clear(&factors);
    POLYS_CLEAR(&monic, &normal);
    return held;
}

/* A denominator is normal and irreducible, and comes in one run of rising powers. */
static bool has_its_place(const PartialFractions *fractions, const char *variable)
{
    const PartialFraction *term = fractions->terms + fractions->count - 1;
    if (fractions->count > 1 && poly_equal(&term->denominator, &term[-1].denominator))
        return term->power > term[-1].power;
    for (const PartialFraction *other = fractions->terms; other < term; other++)
        if (poly_equal(&other->denominator, &term->denominator))
            return false;
    return is_normal_factor(&term->denominator, variable);
}

static bool read_terms(PartialFractions *out, Audit *audit)
{
    const Node *list = audit_field(audit, "terms");
    bool held = list && audit_poly(&out->whole, audit_field(audit, "whole"), audit->variable);
    for (const Node *item = held ? list->first : NULL; item && held; item = item->next) {
        RESERVE(out->terms, out->capacity, out->count + 1);
        PartialFraction *term = out->terms + out->count++;
        POLYS_INIT(out->whole.ring, &term->numerator, &term->denominator);
        held =
            audit_poly(&term->numerator, audit_find(audit, item, "numerator"), audit->variable) &&
            audit_poly(&term->denominator, audit_find(audit, item, "denominator"),
                       audit->variable) &&
            audit_count(&term->power, audit_find(audit, item, "power")) && term->power > 0 &&
            term->numerator.length > 0 && term->numerator.length < term->denominator.length &&
            has_its_place(out, audit->variable);
    }
    return held;
}

/* Over the common denominator. */
static bool add_up(const PartialFractions *fractions, const Poly *quotient)
{
    Poly rest, share;
    bool held = true;
    POLYS_INIT(quotient->ring, &rest, &share);
    poly_mul(&rest, &fractions->whole, quotient + DENOMINATOR);
    poly_sub(&rest, quotient + NUMERATOR, &rest);
    for (const PartialFraction *term = fractions->terms;
         term < fractions->terms + fractions->count && held; term++) {
        poly_pow(&share, &term->denominator, (ulong)term->power);
        held = poly_divide(&share, quotient + DENOMINATOR, &share);
        poly_mul(&share, &share, &term->numerator);
        poly_sub(&rest, &rest, &share);
    }
    held = held && rest.length == 0;
    POLYS_CLEAR(&rest, &share);
    return held;
}

static bool is_assumed(Audit *audit, const PartialFractions *fractions)
{
    Assumptions stated;
    bool held = audit_assumptions(&stated, audit, audit->result, fractions->whole.ring);
    const slong count = stated.factors.count;
    partial_fractions_assume(&stated, fractions);
    held = held && stated.factors.count == count;
    assumptions_clear(&stated);
    return held;
}

bool audit_partial_fractions(Audit *audit)
{
    const Poly *quotient = audit->problem->polys;
    PartialFractions fractions = {0};
    poly_init(&fractions.whole, quotient->ring);
    const bool held = read_terms(&fractions, audit) && add_up(&fractions, quotient) &&
                      audit_is_quotient(audit, audit_field(audit, "sum")) &&
                      is_assumed(audit, &fractions);
    partial_fractions_clear(&fractions);
    return held;
}
