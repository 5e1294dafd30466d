#include "quotients/quotient.h"

#include "value/convert.h"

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
