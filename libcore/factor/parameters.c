/* By Gauss's lemma these are the factors in several variables that hold the main one. */
#include "factor/parameters.h"

#include "value/convert.h"

/* No input can spell this name, so it differs from every parameter. */
static const char main_name[] = "@x";

static int compare_factors(const void *a, const void *b)
{
    const Poly *f = &((const Factor *)a)->value->poly, *g = &((const Factor *)b)->value->poly;
    if (f->length != 2 || g->length != 2)
        return poly_compare(f, g);
    fmpq_t x, y;
    ELEMS_INIT(&ring_rationals, x, y);
    const bool first = elem_convert(&ring_rationals, x, f->ring, poly_at(f, 0)),
               second = elem_convert(&ring_rationals, y, g->ring, poly_at(g, 0));
    const int order = first && second   ? fmpq_cmp(y, x)
                      : first != second ? second - first
                                        : poly_compare(f, g);
    ELEMS_CLEAR(&ring_rationals, x, y);
    return order;
}

bool factors_init_over_field(Factors *factors, const Poly *f, Fault *fault)
{
    if (f->ring->variables == 0)
        return factors_init_irreducible(factors, f, fault);
    return factors_init_ordered(factors, f, main_name, compare_factors, fault) ||
           FAIL(fault, fault->code,
                "the characteristic polynomial could not be factored; give some of the "
                "parameters values with --set");
}

bool elem_square_root(const Ring *field, void *out, const void *a)
{
    Poly f;
    Factors factors;
    Fault unfactored;
    poly_init(&f, field);
    poly_set_term(&f, 1, 2);
    elem_neg(field, poly_at(&f, 0), a);
    const bool found = factors_init_over_field(&factors, &f, &unfactored) && factors.count > 0 &&
                       poly_degree(&factors.items->value->poly) == 1;
    if (found)
        elem_set(field, out, poly_at(&factors.items->value->poly, 0));
    factors_clear(&factors);
    poly_clear(&f);
    return found;
}
