/* Correct rounding of a polynomial's value at a root. */
#include "prs/prs.h"
#include "roots/roots.h"
#include "value/convert.h"

/* A value that is open after so many doublings of the precision is likely to be zero or a tie in
 * one part. */
enum { DOUBLINGS_BEFORE_EXACT = 3 };

static void enclose_value(acb_t value, const Poly *q, const Roots *roots, Root *root, slong bits)
{
    acb_poly_t balls;
    acb_poly_init(balls);
    root_enclose(value, roots, root, bits);
    poly_get_balls(balls, q, bits + FLINT_BITS);
    acb_poly_evaluate(value, balls, value, bits + FLINT_BITS);
    acb_poly_clear(balls);
}

/* The value is a root of the characteristic polynomial of q; find which. */
static void round_exactly(Decimal *parts, const Poly *q, const Poly *minimal, const Roots *roots,
                          Root *root, slong bits)
{
    Poly charpoly;
    Factors factors;
    Roots values;
    Fault fault;
    acb_t value, candidate;
    poly_init(&charpoly, q->ring);
    acb_init(value);
    acb_init(candidate);
    if (!tschirnhaus_by_charpoly(&charpoly, minimal, q, &fault)) {
        root_give_up(root, fault.code, fault.message);
        poly_set_term(&charpoly, 1, 0);
    }
    factors_init_squarefree(&factors, NULL, &charpoly, "x", sqfree_methods, NULL);
    if (!roots_init(&values, &factors,
                    &(RootRequest){.digits = parts->digits, .method = root_methods}, &fault))
        root_give_up(root, fault.code, fault.message);
    for (slong matches = 0; matches != 1 && !root->fault; bits *= 2) {
        enclose_value(value, q, roots, root, bits);
        matches = 0;
        for (slong k = 0; k < values.count; k++) {
            root_enclose(candidate, &values, values.listed[k], bits);
            if (!acb_overlaps(candidate, value))
                continue;
            matches++;
            decimal_set(parts + RE, values.listed[k]->printed + RE);
            decimal_set(parts + IM, values.listed[k]->printed + IM);
        }
        if (!roots_require_sound(&values, &fault))
            root_give_up(root, fault.code, fault.message);
    }
    roots_clear(&values);
    factors_clear(&factors);
    poly_clear(&charpoly);
    acb_clear(value);
    acb_clear(candidate);
}

static void round_constant(Decimal *parts, const Poly *q, slong digits)
{
    Element value;
    elem_init(q->ring, value);
    poly_coefficient(value, q, 0);
    elem_round(parts, q->ring, value, digits);
    elem_clear(q->ring, value);
}

void root_round_value(Decimal *parts, const Poly *q, const Poly *minimal, const Roots *roots,
                      Root *root, slong digits)
{
    if (q->length <= 1) {
        round_constant(parts, q, digits);
        return;
    }
    acb_t value;
    Decimal high = {0};
    slong bits = digits_to_bits(digits) + FLINT_BITS;
    bool rounded = false;
    acb_init(value);
    /* Cancellation is met with more bits before any doubling counts. */
    for (int doublings = 0; !rounded && !root->fault && doublings <= DOUBLINGS_BEFORE_EXACT;
         bits *= 2) {
        enclose_value(value, q, roots, root, bits);
        doublings += acb_rel_accuracy_bits(value) > digits_to_bits(digits);
        rounded = true;
        for (int part = RE; part <= IM; part++) {
            arb_srcptr ball = part == RE ? acb_realref(value) : acb_imagref(value);
            rounded = rounded && (arb_is_zero(ball) || !arb_contains_zero(ball)) &&
                      decimal_round_ball(parts + part, &high, ball, digits);
        }
    }
    parts->digits = digits;
    if (!rounded && !root->fault)
        round_exactly(parts, q, minimal, roots, root, bits / 4);
    decimal_clear(&high);
    acb_clear(value);
}
