#include "quotients/quotient.h"

#include "value/convert.h"
#include "value/term.h"

/* Clearing a denominator of its irrational constants may have put in a common factor. */
static void cancel(Poly *quotient)
{
    Poly common;
    Element unit;
    poly_init(&common, quotient->ring);
    elem_init(quotient->ring, unit);
    poly_gcd(&common, quotient, quotient + 1);
    elem_unit(quotient->ring, unit, poly_leading(quotient + 1));
    poly_scale(&common, &common, unit);
    for (int k = 0; k < 2; k++)
        poly_divexact(quotient + k, quotient + k, &common);
    poly_clear(&common);
    elem_clear(quotient->ring, unit);
}

void quotient_init(Poly *quotient, const char *variable, const Ring *ring, const void *value)
{
    const Ring *integral = ring_integral(ring);
    Element denominator, numerator;
    elem_init(integral, denominator);
    elem_init(ring, numerator);
    POLYS_INIT(ring_without_variable(integral, variable), quotient, quotient + 1);
    vector_denominator(denominator, ring, value, 1);
    elem_convert(ring, numerator, integral, denominator);
    elem_mul(ring, numerator, numerator, value);
    poly_collect(quotient, variable, ring, numerator);
    poly_collect(quotient + 1, variable, integral, denominator);
    cancel(quotient);
    elem_clear(integral, denominator);
    elem_clear(ring, numerator);
}

void quotient_of_poly(Poly *quotient)
{
    const Ring *integral = ring_integral(quotient->ring);
    Poly cleared;
    poly_init(quotient + DENOMINATOR, integral);
    poly_resize(quotient + DENOMINATOR, 1);
    poly_init_cleared(&cleared, poly_at(quotient + DENOMINATOR, 0), quotient);
    poly_swap(quotient, &cleared);
    poly_clear(&cleared);
    cancel(quotient);
}

bool quotient_equal(const Poly *a, const Poly *b)
{
    Poly products[2], other;
    POLYS_INIT(ring_joined(a->ring, b->ring), products, products + 1, &other);
    bool equal = a[1].length > 0 && b[1].length > 0;
    for (int k = 0; k < 2; k++) {
        equal = equal && poly_convert(products + k, a + k) && poly_convert(&other, b + 1 - k);
        poly_mul(products + k, products + k, &other);
    }
    equal = equal && poly_equal(products, products + 1);
    POLYS_CLEAR(products, products + 1, &other);
    return equal;
}

void poly_invert_modulo(Poly *out, const Poly *f, const Poly *g)
{
    Poly reduced, gcd, other;
    POLYS_INIT(f->ring, &reduced, &gcd, &other);
    poly_divrem(NULL, &reduced, f, g);
    poly_xgcd(&gcd, out, &other, &reduced, g);
    POLYS_CLEAR(&reduced, &gcd, &other);
}

static void write_apart(Buffer *out, const char *text, const char *marks)
{
    buffer_format(out, has_outside_brackets(text, marks) ? "(%s)" : "%s", text);
}

void fraction_write(Buffer *out, const char *above, const char *below)
{
    write_apart(out, above, " /");
    buffer_put_char(out, '/');
    write_apart(out, below, " */");
}

void quotient_explain_side(Node *steps, const Poly *quotient, int side, const char *variable)
{
    const char *const key = side == NUMERATOR ? "numerator" : "denominator";
    node_put_poly(step_add(steps, key, "%s",
                           side == NUMERATOR
                               ? "Write the input as one fraction, cancel what its two parts "
                                 "share, and take the numerator first."
                               : "Then take the denominator, whose roots are the poles."),
                  key, quotient + side, variable);
}
