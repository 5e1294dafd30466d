/* Roots in a finite field, and modulo a composite. */
#include "factor/congruence.h"
#include "factor/finite_roots.h"
#include "quotients/apart.h"
#include "quotients/quotient.h"
#include "report/roots.h"

static void put_residues(const Report *report, Node *item, const Poly *quotient, const Factor *pole)
{
    PolyList residues;
    residues_init(&residues, quotient, &pole->value->poly, pole->multiplicity);
    residues_explain(report->steps, &residues, &pole->value->poly, report->variable);
    Node *list = node_put_list(item, "residues");
    for (slong k = 0; k < residues.count; k++)
        node_put_poly(node_put_object(list, NULL), "exact", residues.items + k, report->variable);
    poly_list_clear(&residues);
}

static void put_field_roots(const Report *report, const Poly *polys, int side,
                            const RootFields *fields)
{
    const Ring *ring = polys->ring;
    Factors linear;
    Element root;
    elem_init(ring, root);
    quotient_explain_side(fields->quotient ? report->steps : NULL, polys, side, report->variable);
    modular_roots_init(&linear, polys + side, fields->method->modular || report->steps,
                       report->variable, report->steps);
    if (fields->count)
        node_put_count(report->result, root_keys[side].count, linear.count);
    Node *list = fields->count ? NULL : node_put_list(report->result, root_keys[side].list);
    for (slong k = 0; k < linear.count && list; k++) {
        Node *item = node_put_object(list, NULL);
        elem_neg(ring, root, poly_at(&linear.items[k].value->poly, 0));
        node_put_element(item, "exact", ring, root);
        node_put_count(item, "multiplicity", linear.items[k].multiplicity);
        if (side == DENOMINATOR)
            put_residues(report, item, polys, linear.items + k);
    }
    elem_clear(ring, root);
    factors_clear(&linear);
}

static bool put_list(const Report *report, const Congruence *congruence)
{
    fmpz *roots = congruence_list_new(congruence, report->steps, report->fault);
    if (!roots)
        return false;
    const slong count = fmpz_get_si(&congruence->count);
    Node *list = node_put_list(report->result, "roots");
    for (slong k = 0; k < count; k++)
        node_put_element(node_put_object(list, NULL), "exact", &ring_integers, roots + k);
    integers_free(roots, count);
    return true;
}

static bool put_congruence(const Report *report, const Poly *f, const RootFields *fields)
{
    Congruence congruence;
    Buffer count = {0};
    bool done = congruence_init(&congruence, f, fields->method->modular, report->variable,
                                report->steps, report->fault);
    if (done && fields->count) {
        buffer_put_integer(&count, &congruence.count);
        node_put(report->result, "count", NODE_LITERAL, count.text);
    }
    done = done && (fields->count || put_list(report, &congruence));
    buffer_clear(&count);
    congruence_clear(&congruence);
    return done;
}

bool report_modular_roots(const Report *report, const Poly *polys, const RootFields *fields)
{
    if (!polys->ring->is_field)
        return put_congruence(report, polys, fields);
    for (int side = NUMERATOR; side <= (int)fields->quotient; side++)
        put_field_roots(report, polys, side, fields);
    return true;
}
