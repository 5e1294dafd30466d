/* The residues at complex poles: by balls, and exactly where those leave a zero or a tie open. */
#include "quotients/apart.h"
#include "report/roots.h"
#include "value/convert.h"

/* Balls that have not decided after so many doublings are likely never to. */
enum { BALL_ROUNDS = 3 };

typedef struct {
    const Report *report;
    const Factors *factors;
    const Roots *poles;
    Poly quotient[2]; /* over the field */
    PolyList *exact;  /* for each factor, once it is needed */
} Laurent;

static bool round_ball(Decimal *parts, const acb_t value, slong digits)
{
    Decimal high = {0};
    bool rounded = true;
    for (int part = RE; part <= IM && rounded; part++) {
        arb_srcptr ball = part == RE ? acb_realref(value) : acb_imagref(value);
        rounded = (arb_is_zero(ball) || !arb_contains_zero(ball)) &&
                  decimal_round_ball(parts + part, &high, ball, digits);
    }
    decimal_clear(&high);
    return rounded;
}

/* `parts` has two decimals for each residue. */
static bool round_by_balls(Decimal *parts, const Laurent *laurent, Root *pole)
{
    const slong count = pole->multiplicity, digits = laurent->report->digits;
    acb_ptr values = _acb_vec_init(count);
    acb_poly_struct polys[2];
    acb_t point;
    bool rounded = false;
    acb_init(point);
    acb_poly_init(polys);
    acb_poly_init(polys + 1);
    /* Horner's rule on complex balls loses half a bit for each degree. */
    slong bits = digits_to_bits(digits) + FLINT_BITS + laurent->quotient[0].length +
                 laurent->quotient[1].length;
    for (int round = 0;
         round < BALL_ROUNDS && !rounded && root_enclose(point, laurent->poles, pole, bits);
         round++, bits *= 2) {
        for (int k = 0; k < 2; k++)
            poly_get_balls(polys + k, laurent->quotient + k, bits);
        residues_enclose(values, polys, point, count, bits);
        rounded = true;
        for (slong k = 0; k < count && rounded; k++)
            rounded = acb_is_finite(values + k) && round_ball(parts + 2 * k, values + k, digits);
    }
    acb_poly_clear(polys);
    acb_poly_clear(polys + 1);
    acb_clear(point);
    _acb_vec_clear(values, count);
    return rounded;
}

static void round_exactly(Decimal *parts, const Laurent *laurent, Root *pole)
{
    const Report *report = laurent->report;
    PolyList *exact = laurent->exact + pole->factor;
    Poly factor;
    poly_init(&factor, laurent->quotient->ring);
    poly_collect(&factor, report->variable, laurent->factors->ring,
                 laurent->factors->items[pole->factor].value);
    if (exact->count == 0) {
        residues_init(exact, laurent->quotient, &factor, pole->multiplicity);
        residues_explain(report->steps, exact, &factor, report->variable);
    }
    poly_normalize(&factor, &factor);
    for (slong k = 0; k < exact->count; k++)
        root_round_value(parts + 2 * k, exact->items + k, &factor, laurent->poles, pole,
                         report->digits);
    poly_clear(&factor);
}

void report_residues(const Report *report, Node *list, const Roots *poles, const Factors *factors,
                     const Poly *quotient)
{
    Laurent laurent = {report, factors, poles, .exact = NEW(PolyList, factors->count)};
    for (int k = 0; k < 2; k++) {
        poly_init(laurent.quotient + k, ring_fractions(quotient->ring));
        poly_convert(laurent.quotient + k, quotient + k);
    }
    Root *const *pole = poles->listed;
    for (Node *item = list->first; item; item = item->next, pole++) {
        const slong count = (*pole)->multiplicity;
        Decimal *parts = NEW(Decimal, 2 * count);
        if (report->steps || !round_by_balls(parts, &laurent, *pole))
            round_exactly(parts, &laurent, *pole);
        Node *residues = node_put_list(item, "residues");
        for (slong k = 0; k < count && !(*pole)->fault; k++)
            root_put_parts(node_put_object(residues, NULL), parts + 2 * k);
        for (slong k = 0; k < 2 * count; k++)
            decimal_clear(parts + k);
        flint_free(parts);
    }
    for (slong k = 0; k < factors->count; k++)
        poly_list_clear(laurent.exact + k);
    flint_free(laurent.exact);
    POLYS_CLEAR(laurent.quotient, laurent.quotient + 1);
}
