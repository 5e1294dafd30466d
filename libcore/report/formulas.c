/* Roots with parameters, which have formulas and no digits. */
#include "formulas/generic.h"
#include "quotients/apart.h"
#include "quotients/quotient.h"
#include "report/roots.h"

/* The pole's formula takes the variable's place; without one, the variable stands for the pole. */
static void put_residues(Node *item, const PolyList *residues, const char *formula,
                         const char *variable)
{
    Buffer pole = {0};
    buffer_format(&pole, formula ? "(%s)" : "%s", formula ? formula : variable);
    Node *list = node_put_list(item, "residues");
    for (slong k = 0; k < residues->count; k++)
        node_put_poly(node_put_object(list, NULL), formula ? "exact" : "value_of",
                      residues->items + k, pole.text);
    buffer_clear(&pole);
}

static void put_factor(const Report *report, Node *list, const GenericFactor *factor,
                       const Poly *polys)
{
    PolyList residues = {0};
    if (factor->source == DENOMINATOR) {
        residues_init(&residues, polys, &factor->polynomial, factor->multiplicity);
        residues_explain(report->steps, &residues, &factor->polynomial, report->variable);
    }
    for (slong k = 0; k < poly_degree(&factor->polynomial); k++) {
        const char *formula = *factor->formulas ? factor->formulas[k] : NULL;
        Node *item = node_put_object(list, NULL);
        if (formula)
            node_put(item, "exact", NODE_MATH, formula);
        else
            node_put_poly(item, "root_of", &factor->polynomial, report->variable);
        node_put_count(item, "multiplicity", factor->multiplicity);
        if (factor->source == DENOMINATOR)
            put_residues(item, &residues, formula, report->variable);
    }
    poly_list_clear(&residues);
}

bool report_formulas(const Report *report, const Poly *polys, const RootFields *fields)
{
    const int count = 1 + fields->quotient;
    GenericRoots roots;
    for (int side = 0; side < count && fields->quotient; side++)
        quotient_explain_side(report->steps, polys, side, report->variable);
    bool done =
        generic_roots_init(&roots, polys, count, report->variable, report->steps, report->fault);
    for (int side = 0; side < count && done; side++) {
        Node *list = node_put_list(report->result, root_keys[side].list);
        for (slong k = 0; k < roots.count; k++)
            if (roots.items[k].source == side)
                put_factor(report, list, roots.items + k, polys);
    }
    done = done && assumptions_put(report->result, &roots.assumptions, report->fault);
    generic_roots_clear(&roots);
    return done;
}
