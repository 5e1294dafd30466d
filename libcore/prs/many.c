/* gcd(f, g, h) = gcd(gcd(f, g), h). */
#include "prs/many.h"

#include "value/convert.h"

/* The gcd of f and g, and their cofactors unless `pair` is NULL. */
static bool run_sequence(Poly *gcd, PolyList *pair, const Poly *f, const Poly *g,
                         const PrsMethod *method, const char *variable, Node *steps, Fault *fault)
{
    Sequence sequence;
    const bool done = sequence_init(&sequence, f, g, method, pair != NULL, variable, steps, fault);
    if (done)
        sequence_gcd(gcd, &sequence, f, g);
    if (done && pair)
        sequence_gcd_cofactors(pair, &sequence, gcd);
    sequence_clear(&sequence);
    return done;
}

static bool take_in(Poly *gcd, PolyList *cofactors, const Poly *next, const PrsMethod *method,
                    const char *variable, Node *steps, Fault *fault)
{
    const bool fastest = method->stands_for && !steps;
    Poly before;
    PolyList pair = {0};
    poly_init_set(&before, gcd);
    if (fastest)
        poly_gcd(gcd, &before, next);
    const bool done =
        (fastest && (!cofactors || gcd_cofactors(&pair, gcd, &before, next))) ||
        run_sequence(gcd, cofactors ? &pair : NULL, &before, next, method, variable, steps, fault);
    if (done && cofactors) {
        for (slong k = 0; k < cofactors->count; k++)
            poly_mul(cofactors->items + k, cofactors->items + k, pair.items);
        poly_list_push(cofactors, pair.items + 1);
    }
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
        if (!take_in(gcd, cofactors, polys->items + k, method, variable, steps, fault))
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
