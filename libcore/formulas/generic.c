#include "formulas/generic.h"

#include "factor/parameters.h"
#include "factor/whole.h"
#include "prs/prs.h"
#include "value/convert.h"

static bool add_factors(GenericRoots *roots, const Poly *f, int source, const char *variable,
                        Node *steps, Fault *fault)
{
    Factors factors;
    const bool done = factors_init_over_field(&factors, f, fault);
    Node *step =
        step_add(steps, "factor", "Factor the polynomial, with the parameters as letters.");
    node_put_poly(step, "polynomial", f, variable);
    Node *list = node_put_list(step, "factors");
    for (const Factor *factor = factors.items; factor < factors.items + factors.count; factor++) {
        RESERVE(roots->items, roots->capacity, roots->count + 1);
        GenericFactor *item = roots->items + roots->count++;
        *item = (GenericFactor){.multiplicity = factor->multiplicity, .source = source};
        poly_init_whole(&item->polynomial, &factor->value->poly);
        Node *row = node_put_object(list, NULL);
        node_put_poly(row, "polynomial", &item->polynomial, variable);
        node_put_count(row, "multiplicity", item->multiplicity);
    }
    factors_clear(&factors);
    return done;
}

/* Two roots meet just where a discriminant or a resultant of the factors is zero. */
static void keep_apart(GenericRoots *roots, Node *steps)
{
    const Ring *field = roots->assumptions.field;
    Poly derivative;
    Element value;
    poly_init(&derivative, field);
    elem_init(field, value);
    Node *list = NULL;
    for (slong k = 0; k < roots->count; k++) {
        const Poly *f = &roots->items[k].polynomial;
        poly_derivative(&derivative, f);
        for (slong i = 0; i < k + (poly_degree(f) > 1); i++) {
            resultant(value, f, i < k ? &roots->items[i].polynomial : &derivative);
            if (i == k)
                discriminant_from_resultant(value, f, poly_degree(&derivative));
            assume_nonzero(&roots->assumptions, field, value);
            list = list
                       ? list
                       : node_put_list(step_add(steps, "apart",
                                                "The roots stay distinct while these discriminants "
                                                "and resultants of the factors are not 0. Assume "
                                                "that, and that no divisor above is 0."),
                                       "conditions");
            node_put_element(list, NULL, field, value);
        }
    }
    poly_clear(&derivative);
    elem_clear(field, value);
}

static bool require_formula(const GenericRoots *roots, Fault *fault)
{
    bool any = roots->count == 0;
    for (slong k = 0; k < roots->count; k++)
        any |= poly_degree(&roots->items[k].polynomial) <= MAX_RADICAL_DEGREE;
    return any || FAIL(fault, FAULT_UNSUPPORTED,
                       "the formulas are for irreducible factors of degree up to %d, and here is "
                       "none; for digits, give the parameters values with --set",
                       MAX_RADICAL_DEGREE);
}

bool generic_roots_init(GenericRoots *roots, const Poly *polys, int count, const char *variable,
                        Node *steps, Fault *fault)
{
    *roots = (GenericRoots){0};
    assumptions_init(&roots->assumptions, polys->ring);
    for (int k = 0; k < count; k++) {
        assume_defined(&roots->assumptions, polys->ring, polys[k].coeffs, polys[k].length);
        assume_nonzero(&roots->assumptions, polys->ring, poly_leading(polys + k));
        if (!add_factors(roots, polys + k, k, variable, polys[k].length > 1 ? steps : NULL, fault))
            return false;
    }
    if (!require_formula(roots, fault))
        return false;
    for (GenericFactor *item = roots->items; item < roots->items + roots->count; item++)
        if (poly_degree(&item->polynomial) <= MAX_RADICAL_DEGREE &&
            !radicals_solve(item->formulas, &item->polynomial, variable, &roots->assumptions, steps,
                            fault))
            return false;
    keep_apart(roots, steps);
    return true;
}

void generic_roots_clear(GenericRoots *roots)
{
    for (GenericFactor *item = roots->items; item < roots->items + roots->count; item++) {
        poly_clear(&item->polynomial);
        for (int k = 0; k < MAX_RADICAL_DEGREE; k++)
            flint_free(item->formulas[k]);
    }
    flint_free(roots->items);
    assumptions_clear(&roots->assumptions);
}
