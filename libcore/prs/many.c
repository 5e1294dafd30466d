/* gcd(f, g, h) = gcd(gcd(f, g), h). */
#include "prs/many.h"

#include "value/convert.h"

static bool take_in(Poly *gcd, PolyList *cofactors, const Poly *next, const PrsMethod *method,
                    const char *variable, Node *steps, Fault *fault)
{
    Sequence sequence;
    Poly before;
    PolyList pair = {0};
    poly_init_set(&before, gcd);
    const bool done =
        sequence_init(&sequence, &before, next, method, cofactors != NULL, variable, steps, fault);
    if (done)
        sequence_gcd(gcd, &sequence, &before, next);
    if (done && cofactors) {
        sequence_gcd_cofactors(&pair, &sequence, gcd);
        for (slong k = 0; k < cofactors->count; k++)
            poly_mul(cofactors->items + k, cofactors->items + k, pair.items);
        poly_list_push(cofactors, pair.items + 1);
    }
    sequence_clear(&sequence);
    poly_list_clear(&pair);
    poly_clear(&before);
    return done;
}

bool gcd_of_many(Poly *gcd, PolyList *cofactors, const PolyList *polys, const PrsMethod *method,
                 const char *variable, Node *steps, Fault *fault)
{
    poly_set(gcd, polys->items);
    if (cofactors) {
        *cofactors = (PolyList){0};
        poly_set_term(poly_list_push(cofactors, &(Poly){.ring = ring_fractions(gcd->ring)}), 1, 0);
    }
    for (slong k = 1; k < polys->count; k++) {
        if (method->stands_for && !cofactors && !steps)
            poly_gcd(gcd, gcd, polys->items + k);
        else if (!take_in(gcd, cofactors, polys->items + k, method, variable, steps, fault))
            return false;
        node_put_poly(
            step_add(steps, "gcd", "This is the gcd of the first %ld polynomials%s.", k + 1,
                     k + 1 < polys->count ? "; what divides it and the next divides them all" : ""),
            "gcd", gcd, variable);
    }
    return true;
}

static bool add_up_to(const Poly *gcd, const PolyList *cofactors, const PolyList *polys)
{
    Poly rest, term;
    POLYS_INIT(ring_fractions(gcd->ring), &rest, &term);
    poly_convert(&rest, gcd);
    for (slong k = 0; k < polys->count; k++) {
        poly_convert(&term, polys->items + k);
        poly_mul(&term, &term, cofactors->items + k);
        poly_sub(&rest, &rest, &term);
    }
    const bool held = rest.length == 0;
    POLYS_CLEAR(&rest, &term);
    return held;
}

/* The list is taken from its end, and each gcd on the way is checked against its definition. */
bool gcd_of_many_verify(const Poly *gcd, const PolyList *cofactors, const PolyList *polys,
                        Fault *fault)
{
    Poly later, next;
    bool held = true;
    poly_init_set(&later, polys->items + polys->count - 1);
    poly_init(&next, gcd->ring);
    for (slong k = polys->count - 2; k > 0 && held; k--) {
        poly_gcd(&next, polys->items + k, &later);
        held = gcd_verify(&next, polys->items + k, &later, fault);
        poly_swap(&later, &next);
    }
    held = held && gcd_verify(gcd, polys->items, &later, fault);
    POLYS_CLEAR(&later, &next);
    return held && require_verified(!cofactors || (cofactors->count == polys->count &&
                                                   add_up_to(gcd, cofactors, polys)),
                                    "the cofactors", fault);
}
