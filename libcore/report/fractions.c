/* The factors of a quotient, and its partial fractions. */
#include "factor/assumptions.h"
#include "quotients/apart.h"
#include "quotients/quotient.h"
#include "report/factors.h"
#include "value/convert.h"

/* The unit's own denominator goes below the bar. */
static void put_product(Node *result, const Factors *sides, const Ring *ring, const void *unit)
{
    const Ring *integral = ring_integral(ring);
    Buffer texts[2] = {{0}}, text = {0};
    Element above, below;
    elem_init(ring, above);
    elem_init(integral, below);
    vector_denominator(below, ring, unit, 1);
    elem_convert(ring, above, integral, below);
    elem_mul(ring, above, above, unit);
    factors_write(texts + NUMERATOR, sides + NUMERATOR, ring, above);
    factors_write(texts + DENOMINATOR, sides + DENOMINATOR, integral, below);
    fraction_write(&text, texts[NUMERATOR].text, texts[DENOMINATOR].text);
    node_put_buffer(result, "polynomial", &text);
    buffer_clear(texts + NUMERATOR);
    buffer_clear(texts + DENOMINATOR);
    elem_clear(ring, above);
    elem_clear(integral, below);
}

static void put_factors(Node *result, Factors *sides)
{
    Factors *all = sides + NUMERATOR;
    Element part;
    for (slong k = 0; k < sides[DENOMINATOR].count; k++)
        factors_push(all, sides[DENOMINATOR].items[k].value,
                     -sides[DENOMINATOR].items[k].multiplicity);
    factors_sort(all);
    factors_put(node_put_list(result, "factors"), all);
    elem_init(all->ring, part);
    factors_product(part, all, false);
    node_put_element(result, "part", all->ring, part);
    elem_clear(all->ring, part);
}

bool report_quotient_factors(const Report *report, const Poly *quotient, const SqfreeMethod *method,
                             bool irreducible)
{
    const Ring *ring = quotient->ring;
    Factors sides[2];
    Element units[2];
    bool done = true;
    ELEMS_INIT(ring, units[NUMERATOR], units[DENOMINATOR]);
    for (int side = NUMERATOR; side <= DENOMINATOR; side++) {
        quotient_explain_side(report->steps, quotient, side, report->variable);
        factors_init_squarefree(sides + side, units[side], quotient + side, report->variable,
                                method, report->steps);
        done = done && (!irreducible || factors_split(sides + side, report->fault));
    }
    step_add(report->steps, "combine",
             "The denominator's factors count with negative multiplicities.");
    elem_divexact(ring, units[NUMERATOR], units[NUMERATOR], units[DENOMINATOR]);
    if (done) {
        put_product(report->result, sides, ring, units[NUMERATOR]);
        node_put_element(report->result, "unit", ring, units[NUMERATOR]);
        put_factors(report->result, sides);
    }
    factors_clear(sides + NUMERATOR);
    factors_clear(sides + DENOMINATOR);
    ELEMS_CLEAR(ring, units[NUMERATOR], units[DENOMINATOR]);
    return done;
}

static void put_terms(const Report *report, const PartialFractions *fractions)
{
    Buffer sum = {0};
    node_put_poly(report->result, "whole", &fractions->whole, report->variable);
    Node *list = node_put_list(report->result, "terms");
    for (const PartialFraction *term = fractions->terms; term < fractions->terms + fractions->count;
         term++) {
        Node *item = node_put_object(list, NULL);
        node_put_poly(item, "numerator", &term->numerator, report->variable);
        node_put_poly(item, "denominator", &term->denominator, report->variable);
        node_put_count(item, "power", term->power);
    }
    partial_fractions_write(&sum, fractions, report->variable);
    node_put_buffer(report->result, "sum", &sum);
}

bool report_partial_fractions(const Report *report, const Poly *quotient)
{
    PartialFractions fractions;
    Assumptions assumptions;
    assumptions_init(&assumptions, quotient->ring);
    bool done = partial_fractions_init(&fractions, quotient, report->variable, report->steps,
                                       report->fault);
    if (done) {
        put_terms(report, &fractions);
        partial_fractions_assume(&assumptions, &fractions);
        done = assumptions_put(report->result, &assumptions, report->fault);
    }
    assumptions_clear(&assumptions);
    partial_fractions_clear(&fractions);
    return done;
}
