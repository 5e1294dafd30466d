/* Remainders in floating point, and the gcd within a tolerance. */
#include "inexact/floating_prs.h"
#include "inexact/rounded.h"
#include "report/remainders.h"
#include "report/tolerance.h"

static void put_floats(const Report *report, Node *parent, const char *key, const acb_poly_t f)
{
    node_put_float_poly(parent, key, f->coeffs, f->length, report->variable, report->digits);
}

/* Without `cofactors_key`, the cofactors are left out. */
static void put_floating_list(const Report *report, const FloatingList *list, const char *key,
                              const char *cofactors_key)
{
    Node *values = node_put_list(report->result, key);
    Node *cofactors = cofactors_key ? node_put_list(report->result, cofactors_key) : NULL;
    for (const FloatingItem *item = list->items; item < list->items + list->count; item++) {
        Node *pair = node_put_list(cofactors, NULL);
        for (int part = 0; part < 3; part++)
            put_floats(report, part == 0 ? values : pair, NULL, item->parts[part]);
    }
}

static bool put_floating_sequence(const Report *report, const Poly *pair,
                                  const PrsQuestion *question)
{
    const Poly *f = pair, *g = pair + 1;
    const bool only_gcd = question->gcd, extended = question->extended;
    const FloatingRequest request = {question->precision,
                                     report->digits,
                                     prs_method_rotates(question->method),
                                     !only_gcd || extended || report->verify,
                                     question->basis,
                                     report->variable,
                                     report->steps};
    if (f->ring != &ring_rationals)
        return FAIL(report->fault, FAULT_UNSUPPORTED,
                    "floating point is for real coefficients; try --tolerance");
    FloatingSequence found;
    const bool done =
        floating_sequence_init(&found, f, g, &request, report->fault) &&
        (!report->verify || floating_sequence_verify(&found, f, g, &request, report->fault));
    if (done && !only_gcd) {
        node_put(report->result, "method", NODE_TEXT, prs_method_title(question->method));
        put_floating_list(report, &found.sequence, "sequence", extended ? "cofactors" : NULL);
        Node *residuals = node_put_list(report->result, "residuals");
        for (slong k = 0; k < found.sequence.count; k++)
            node_put_error(residuals, NULL, found.sequence.items[k].log_residual);
    }
    put_floats(report, report->result, "gcd", found.gcd.parts[0]);
    Node *cofactors = only_gcd && extended ? node_put_list(report->result, "cofactors") : NULL;
    for (int part = 1; part < 3; part++)
        put_floats(report, cofactors, NULL, found.gcd.parts[part]);
    if (request.basis)
        put_floating_list(report, &found.basis, "basis", extended ? "basis_cofactors" : NULL);
    floating_sequence_clear(&found);
    return done;
}

bool report_floating_sequence(const Report *report, const Poly *pair, const PrsQuestion *question)
{
    Poly rounded[2];
    polys_init_rounded(rounded, pair, 2, 2 * question->precision + FLINT_BITS);
    const bool done = put_floating_sequence(report, rounded, question);
    POLYS_CLEAR(rounded, rounded + 1);
    return done;
}

bool report_near_gcd(const Report *report, const Poly *given, const Inexactness *stated)
{
    const Tolerance tolerance = report_tolerance(report, stated);
    Poly pair[2];
    const Poly *f = pair, *g = pair + 1;
    report_init_rounded(pair, given, 2, &tolerance);
    NearGcd found;
    const bool done = near_gcd_init(&found, f, g, &tolerance, report->fault) &&
                      (!report->verify || near_gcd_verify(&found, f, g, &tolerance, report->fault));
    if (done)
        report_note_gcd(report, &found, pair, &tolerance);
    put_floats(report, report->result, "gcd", found.gcd);
    node_put_count(report->result, "degree", found.gcd->length - 1);
    Node *quotients = node_put_list(report->result, "quotients");
    put_floats(report, quotients, NULL, found.quotients[0]);
    put_floats(report, quotients, NULL, found.quotients[1]);
    node_put_error(report->result, "backward_error", found.log_error);
    near_gcd_clear(&found);
    POLYS_CLEAR(pair, pair + 1);
    return done;
}
