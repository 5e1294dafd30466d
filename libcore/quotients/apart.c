/* Partial fractions by Heaviside's cover-up rule, with remainders in place of values at a root. */
#include "quotients/apart.h"

#include "factor/parameters.h"
#include "factor/whole.h"
#include "quotients/quotient.h"
#include "value/convert.h"

/* What is left to expand, rest/(cofactor·factor^power), as far as it matters near the factor. */
typedef struct {
    Poly factor, rest, cofactor, inverse;
    const char *variable;
    Node *steps;
} Cover;

static void explain_term(const Cover *cover, const Poly *numerator, slong power, bool first)
{
    Node *step = step_add(
        cover->steps, "cover", "%s",
        !first ? "Subtract that term: the rest less its numerator times the cofactor divides by "
                 "the factor. The quotient is the new rest, which gives the next lower power alike."
        : cover->factor.length == 2
            ? "Cover up this factor's power in the denominator, which leaves the cofactor. The "
              "numerator over that power is the value of rest/cofactor at the factor's root."
            : "Cover up this factor's power in the denominator, which leaves the cofactor. The "
              "numerator over that power is the rest times the cofactor's inverse modulo the "
              "factor.");
    node_put_poly(step, "factor", &cover->factor, cover->variable);
    node_put_count(step, "power", power);
    node_put_poly(step, "rest", &cover->rest, cover->variable);
    node_put_poly(first ? step : NULL, "cofactor", &cover->cofactor, cover->variable);
    node_put_poly(first && cover->factor.length > 2 ? step : NULL, "inverse", &cover->inverse,
                  cover->variable);
    node_put_poly(step, "numerator", numerator, cover->variable);
}

static void add_terms(PartialFractions *out, Cover *cover, slong multiplicity)
{
    const slong first = out->count;
    Poly numerator, product;
    POLYS_INIT(cover->factor.ring, &numerator, &product);
    for (slong power = multiplicity; power > 0; power--) {
        poly_divrem(NULL, &numerator, &cover->rest, &cover->factor);
        poly_mul(&numerator, &numerator, &cover->inverse);
        poly_divrem(NULL, &numerator, &numerator, &cover->factor);
        explain_term(cover, &numerator, power, power == multiplicity);
        if (power > 1) {
            poly_mul(&product, &numerator, &cover->cofactor);
            poly_sub(&cover->rest, &cover->rest, &product);
            poly_divexact(&cover->rest, &cover->rest, &cover->factor);
        }
        if (numerator.length == 0)
            continue;
        RESERVE(out->terms, out->capacity, out->count + 1);
        PartialFraction *term = out->terms + first;
        memmove(term + 1, term, (size_t)(out->count++ - first) * sizeof *term);
        poly_init_set(&term->numerator, &numerator);
        poly_init_set(&term->denominator, &cover->factor);
        term->power = power;
    }
    POLYS_CLEAR(&numerator, &product);
}

static void expand_at(PartialFractions *out, Cover *cover, const Poly *denominator,
                      slong multiplicity)
{
    Poly power;
    poly_init(&power, denominator->ring);
    poly_pow(&power, &cover->factor, (ulong)multiplicity);
    poly_divexact(&cover->cofactor, denominator, &power);
    /* Multiples of the power change no term, but a reader would not know the polynomials again. */
    if (!cover->steps) {
        poly_divrem(NULL, &cover->cofactor, &cover->cofactor, &power);
        poly_divrem(NULL, &cover->rest, &cover->rest, &power);
    }
    poly_invert_modulo(&cover->inverse, &cover->cofactor, &cover->factor);
    add_terms(out, cover, multiplicity);
    poly_clear(&power);
}

bool partial_fractions_init(PartialFractions *out, const Poly *quotient, const char *variable,
                            Node *steps, Fault *fault)
{
    Poly remainder;
    Factors factors;
    *out = (PartialFractions){0};
    POLYS_INIT(quotient->ring, &out->whole, &remainder);
    poly_divrem(&out->whole, &remainder, quotient, quotient + 1);
    Node *step = step_add(steps, "divide",
                          "Divide the numerator by the denominator. That gives the whole part, and "
                          "a rest of lower degree than the denominator.");
    node_put_poly(step, "numerator", quotient, variable);
    node_put_poly(step, "denominator", quotient + 1, variable);
    node_put_poly(step, "whole", &out->whole, variable);
    node_put_poly(step, "rest", &remainder, variable);
    const bool done = factors_init_over_field(&factors, quotient + 1, fault);
    Node *list = node_put_list(
        step_add(factors.count > 0 ? steps : NULL, "factor",
                 "Factor the denominator. Each power of each factor, up to its multiplicity, gets "
                 "a numerator of lower degree than the factor."),
        "factors");
    for (slong k = 0; k < factors.count && done; k++) {
        Cover cover = {.variable = variable, .steps = steps};
        poly_init_whole(&cover.factor, &factors.items[k].value->poly);
        poly_init_set(&cover.rest, &remainder);
        POLYS_INIT(quotient->ring, &cover.cofactor, &cover.inverse);
        Node *row = node_put_object(list, NULL);
        node_put_poly(row, "polynomial", &cover.factor, variable);
        node_put_count(row, "multiplicity", factors.items[k].multiplicity);
        expand_at(out, &cover, quotient + 1, factors.items[k].multiplicity);
        POLYS_CLEAR(&cover.factor, &cover.rest, &cover.cofactor, &cover.inverse);
    }
    factors_clear(&factors);
    poly_clear(&remainder);
    return done;
}

void partial_fractions_clear(PartialFractions *fractions)
{
    for (slong k = 0; k < fractions->count; k++)
        POLYS_CLEAR(&fractions->terms[k].numerator, &fractions->terms[k].denominator);
    poly_clear(&fractions->whole);
    flint_free(fractions->terms);
}

void partial_fractions_assume(Assumptions *assumptions, const PartialFractions *fractions)
{
    const Ring *field = fractions->whole.ring;
    assume_defined(assumptions, field, fractions->whole.coeffs, fractions->whole.length);
    for (const PartialFraction *term = fractions->terms; term < fractions->terms + fractions->count;
         term++) {
        assume_defined(assumptions, field, term->numerator.coeffs, term->numerator.length);
        assume_nonzero(assumptions, field, poly_leading(&term->denominator));
    }
}

/* The numerator's own denominator goes below the bar, and its sign in front. */
static void write_term(Buffer *out, const PartialFraction *term, const char *variable)
{
    const Ring *integral = ring_integral(term->numerator.ring);
    Buffer above = {0}, below = {0}, text = {0};
    Poly cleared;
    Element multiplier;
    elem_init(integral, multiplier);
    poly_init_cleared(&cleared, multiplier, &term->numerator);
    poly_write(&above, &cleared, variable);
    const bool negative = *above.text == '-';
    if (negative) {
        poly_neg(&cleared, &cleared);
        buffer_truncate(&above, 0);
        poly_write(&above, &cleared, variable);
    }
    elem_write(integral, &text, multiplier);
    product_put_factor(&below, 0, text.text, 1, false);
    buffer_truncate(&text, 0);
    poly_write(&text, &term->denominator, variable);
    product_put_factor(&below, 0, text.text, term->power, false);
    buffer_put(out, out->length == 0 ? (negative ? "-" : "") : negative ? " - " : " + ");
    fraction_write(out, above.text, below.text);
    buffer_clear(&above);
    buffer_clear(&below);
    buffer_clear(&text);
    poly_clear(&cleared);
    elem_clear(integral, multiplier);
}

void partial_fractions_write(Buffer *out, const PartialFractions *fractions, const char *variable)
{
    if (fractions->whole.length > 0 || fractions->count == 0)
        poly_write(out, &fractions->whole, variable);
    for (slong k = 0; k < fractions->count; k++)
        write_term(out, fractions->terms + k, variable);
}
