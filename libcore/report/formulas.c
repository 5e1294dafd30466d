/* Roots with parameters, which have formulas and no digits. */
#include "formulas/generic.h"
#include "report/roots.h"

static void put_factor(Node *list, const GenericFactor *factor, const char *variable)
{
    for (slong k = 0; k < poly_degree(&factor->polynomial); k++) {
        Node *item = node_put_object(list, NULL);
        if (*factor->formulas)
            node_put(item, "exact", NODE_MATH, factor->formulas[k]);
        else
            node_put_poly(item, "root_of", &factor->polynomial, variable);
        node_put_count(item, "multiplicity", factor->multiplicity);
    }
}

bool report_formulas(const Report *report, const Poly *f)
{
    GenericRoots roots;
    bool done = generic_roots_init(&roots, f, 1, report->variable, report->steps, report->fault);
    Node *list = node_put_list(report->result, "roots");
    for (slong k = 0; k < roots.count && done; k++)
        put_factor(list, roots.items + k, report->variable);
    done = done && assumptions_put(report->result, &roots.assumptions, report->fault);
    generic_roots_clear(&roots);
    return done;
}
