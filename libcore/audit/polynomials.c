/* The exact results of sqfree and prs. */
#include "audit/polynomials.h"
#include "factor/factor.h"
#include "prs/many.h"
#include "quotients/quotient.h"
#include "value/convert.h"

static bool read_multiplicity(slong *out, Node *node)
{
    char *end = NULL;
    *out = node && node->kind == NODE_LITERAL ? strtol(node->text, &end, 10) : 0;
    return end && (node->checked = !*end && *out != 0);
}

/* Without `irreducible`, each multiplicity has one factor. Negative ones go to `below`, if there is
 * one. */
static bool read_factors(Factors *above, Factors *below, Audit *audit, bool irreducible)
{
    const Ring *ring = above->ring;
    const Node *list = audit_field(audit, "factors");
    Element value;
    bool held = list != NULL;
    slong multiplicity, previous = WORD_MIN;
    elem_init(ring, value);
    for (Node *item = held ? list->first : NULL; item && held;
         item = item->next, previous = multiplicity) {
        held = read_multiplicity(&multiplicity, audit_find(audit, item, "multiplicity")) &&
               multiplicity >= previous + !irreducible && (multiplicity > 0 || below) &&
               audit_element(value, audit_find(audit, item, "polynomial"), ring);
        Factors *factors = held && multiplicity < 0 ? below : above;
        const slong before = factors->count;
        if (held)
            factors_push(factors, value, labs(multiplicity));
        held = held && factors->count > before &&
               elem_equal(ring, value, factors->items[before].value) &&
               (!irreducible || is_irreducible(ring, value));
    }
    elem_clear(ring, value);
    return held;
}

bool audit_sqfree(Audit *audit, bool irreducible)
{
    const Poly *f = audit->problem->polys;
    Factors factors = {.ring = sqfree_ring(f->ring, audit->variable)};
    Element unit, part;
    elem_init(f->ring, unit);
    elem_init(factors.ring, part);
    bool held = audit_is_poly(audit, audit_field(audit, "polynomial"), f) &&
                audit_element(unit, audit_field(audit, "unit"), f->ring) &&
                read_factors(&factors, NULL, audit, irreducible) &&
                sqfree_verify(&factors, unit, f, audit->variable, audit->fault);
    factors_product(part, &factors, false);
    held = held && audit_is_element(audit_field(audit, "part"), factors.ring, part);
    elem_clear(f->ring, unit);
    elem_clear(factors.ring, part);
    factors_clear(&factors);
    return held;
}

/* Square-free parts that multiply to a square-free one are coprime. */
static bool are_factors_of_quotient(Audit *audit, const Factors *sides, const void *unit)
{
    const Poly *given = audit->problem->polys;
    const Ring *ring = sides->ring;
    Factors once = {.ring = ring};
    Poly found[2], part;
    Element product, one;
    POLYS_INIT(given->ring, found, found + 1, &part);
    elem_init(ring, product);
    elem_init(given->ring, one);
    elem_set_si(given->ring, one, 1);
    for (int side = NUMERATOR; side <= DENOMINATOR; side++) {
        factors_product(product, sides + side, true);
        poly_collect(found + side, audit->variable, ring, product);
        for (slong k = 0; k < sides[side].count; k++)
            factors_push(&once, sides[side].items[k].value, 1);
    }
    poly_scale(found, found, unit);
    factors_product(product, &once, false);
    const bool held = quotient_equal(found, given) &&
                      audit_poly(&part, audit_field(audit, "part"), audit->variable) &&
                      sqfree_verify(&once, one, &part, audit->variable, audit->fault);
    factors_clear(&once);
    elem_clear(ring, product);
    elem_clear(given->ring, one);
    POLYS_CLEAR(found, found + 1, &part);
    return held;
}

bool audit_quotient_factors(Audit *audit, bool irreducible)
{
    const Ring *ring = audit->problem->polys->ring, *own = sqfree_ring(ring, audit->variable);
    Factors sides[2] = {{.ring = own}, {.ring = own}};
    Element unit;
    elem_init(ring, unit);
    const bool held = audit_is_quotient(audit, audit_field(audit, "polynomial")) &&
                      audit_element(unit, audit_field(audit, "unit"), ring) &&
                      read_factors(sides + NUMERATOR, sides + DENOMINATOR, audit, irreducible) &&
                      are_factors_of_quotient(audit, sides, unit);
    elem_clear(ring, unit);
    factors_clear(sides + NUMERATOR);
    factors_clear(sides + DENOMINATOR);
    return held;
}

bool audit_gcd_of_many(Audit *audit)
{
    const PolyList polys = {audit->problem->polys, audit->problem->poly_count};
    const Ring *ring = polys.items->ring;
    Node *list = audit_field(audit, "cofactors");
    PolyList cofactors = {0};
    Poly gcd;
    poly_init(&gcd, ring);
    const bool held =
        audit_poly(&gcd, audit_field(audit, "gcd"), audit->variable) &&
        (!list || audit_polys(&cofactors, list, ring_fractions(ring), audit->variable)) &&
        gcd_of_many_verify(&gcd, list ? &cofactors : NULL, &polys, audit->fault);
    poly_clear(&gcd);
    poly_list_clear(&cofactors);
    return held;
}

static bool is_sequence(Audit *audit, Node *list, int method)
{
    const Poly *f = audit->problem->polys;
    const Ring *field = ring_fractions(f->ring),
               *ring = prs_methods[method].over_field ? field : f->ring;
    const Node *pairs = audit_field(audit, "cofactors");
    Sequence sequence = {0};
    bool held =
        audit_is_text(audit_field(audit, "method"), prs_method_title(prs_methods + method)) &&
        audit_polys(&sequence.items, list, ring, audit->variable) &&
        (!pairs || node_length(pairs) == sequence.items.count);
    for (Node *pair = pairs ? pairs->first : NULL; pair && held; pair = pair->next)
        held = node_length(pair) == 2 &&
               audit_polys(&sequence.cofactors, pair, method == PRS_PRIMITIVE ? field : ring,
                           audit->variable);
    held = held && sequence_verify(&sequence, f, f + 1, method, audit->fault);
    sequence_clear(&sequence);
    return held;
}

/* `cofactors` belongs to the sequence if there is one. */
static bool is_gcd(Audit *audit, Node *field, Node *cofactors)
{
    const Poly *f = audit->problem->polys;
    Poly gcd;
    PolyList pair = {0};
    poly_init(&gcd, f->ring);
    const bool held =
        audit_poly(&gcd, field, audit->variable) && gcd_verify(&gcd, f, f + 1, audit->fault) &&
        (!cofactors ||
         (audit_polys(&pair, cofactors, ring_fractions(f->ring), audit->variable) &&
          pair.count == 2 && cofactors_verify(pair.items, &gcd, f, f + 1, audit->fault)));
    poly_clear(&gcd);
    poly_list_clear(&pair);
    return held;
}

bool audit_prs(Audit *audit, int method, const fmpq *interval)
{
    const Poly *f = audit->problem->polys, *g = f + 1;
    Node *sequence = audit_field(audit, "sequence"),
         *cofactors = sequence ? NULL : audit_field(audit, "cofactors"), *field;
    Element value;
    PolyList chain = {0};
    slong count;
    elem_init(f->ring, value);
    const bool held =
        (!sequence || is_sequence(audit, sequence, method)) &&
        (!(field = audit_field(audit, "gcd")) || is_gcd(audit, field, cofactors)) &&
        (!(field = audit_field(audit, "resultant")) ||
         (audit_element(value, field, f->ring) && resultant_verify(value, f, g, audit->fault))) &&
        (!(field = audit_field(audit, "discriminant")) ||
         (audit_element(value, field, f->ring) && discriminant_verify(value, f, audit->fault))) &&
        (!(field = audit_field(audit, "chain")) ||
         (audit_polys(&chain, field, f->ring, audit->variable) &&
          chain_verify(&chain, f, g, audit->fault))) &&
        (!(field = audit_field(audit, "real_roots")) ||
         (audit_count(&count, field) &&
          real_count_verify(count, f, interval, interval ? interval + 1 : NULL, audit->fault)));
    poly_list_clear(&chain);
    elem_clear(f->ring, value);
    return held;
}
