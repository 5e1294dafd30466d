#include "jordan/functions/components.h"

#include "value/convert.h"

#include <math.h>

/* An entry of A^k has about k times the bits of a row's sum, and k is half the degree on average.
 */
double components_estimate(const Jordan *jordan, bool once)
{
    const Matrix *a = jordan->a;
    double degree = 0, count = 0;
    for (slong k = 0; k < jordan->primaries.count; k++) {
        const Primary *primary = jordan->primaries.items + k;
        const double roots = (double)poly_degree(&primary->factor);
        degree += roots * (double)primary->blocks[0];
        count += roots * (double)primary->blocks[0] * (once ? 1 : roots);
    }
    const double bits = ring_is_modular(a->ring)
                            ? matrix_max_bits(a)
                            : degree * (matrix_max_bits(a) + log2((double)a->rows + 1) / 2) / 2;
    return count * (double)a->count * ((double)a->ring->size + bits / (once ? 8 : log2(10)));
}

/*
 * inverse/h0^size is 1/h modulo (x - r)^size, as a polynomial in y = x - r. Term k of the series is
 * w_k/h0^(k+1), where w_k = -(h_1·w_(k-1) + h_2·h0·w_(k-2) + ...), so nothing is divided.
 */
static void invert_series(Poly *inverse, Poly *divisor, const Poly *h, const Poly *linear,
                          slong size)
{
    const Ring *extension = h->ring;
    Poly *taylor = vector_new(extension, size), rest, remainder;
    Element power;
    elem_init(extension, power);
    poly_init_set(&rest, h);
    poly_init(&remainder, extension);
    poly_resize(inverse, size);
    elem_set_si(extension, poly_at(inverse, 0), 1);
    elem_set_si(extension, power, 1);
    for (slong k = 0; k < size; k++) {
        poly_divrem(&rest, &remainder, &rest, linear);
        poly_coefficient(taylor + k, &remainder, 0);
        if (k > 1) {
            elem_mul(extension, power, power, taylor);
            elem_mul(extension, taylor + k, taylor + k, power);
        }
        for (slong i = 1; i <= k; i++)
            elem_submul(extension, poly_at(inverse, k), taylor + i, poly_at(inverse, k - i));
    }
    elem_set_si(extension, divisor, 1);
    for (slong k = size - 1; k >= 0; k--) {
        elem_mul(extension, poly_at(inverse, k), poly_at(inverse, k), divisor);
        elem_mul(extension, divisor, divisor, taylor);
    }
    poly_trim(inverse);
    POLYS_CLEAR(&rest, &remainder);
    elem_clear(extension, power);
    vector_free(extension, taylor, size);
}

/* Leaves a divisor that is free of r. */
static void rationalize(Poly *numerator, Poly *divisor)
{
    const Ring *extension = numerator->ring, *field = divisor->ring;
    Poly cleared;
    Element multiplier;
    elem_init(ring_integral(field), multiplier);
    elem_invert(extension, divisor, divisor);
    poly_init_cleared(&cleared, multiplier, divisor);
    poly_convert(divisor, &cleared);
    poly_scale(numerator, numerator, divisor);
    poly_resize(divisor, 1);
    elem_convert(field, poly_at(divisor, 0), cleared.ring, multiplier);
    elem_clear(cleared.ring, multiplier);
    poly_clear(&cleared);
}

/* With h the rest of the minimal polynomial, E is h/h modulo (x - r)^size, at A. */
static void init_polynomials(Component *out, const Primary *primary, const Poly *minimal)
{
    const Poly *f = &primary->factor;
    const Ring *field = f->ring, *extension = ring_extension(f, ROOT_NAME);
    const slong size = primary->blocks[0], length = poly_degree(minimal);
    Poly root, linear, h, inverse, product;
    POLYS_INIT(field, &root, &out->divisor);
    POLYS_INIT(extension, &linear, &h, &inverse, &product);
    poly_set_root(&root, f);
    poly_set_linear(&linear, &root);
    poly_convert(&h, minimal);
    for (slong k = 0; k < size; k++)
        poly_divexact(&h, &h, &linear);
    invert_series(&inverse, &out->divisor, &h, &linear, size);
    if (f->length <= 3 || (ring_is_modular(field) && field->variables == 0))
        rationalize(&inverse, &out->divisor);
    matrix_init(&out->polynomials, field, 0, length);
    for (slong j = 0; j < size; j++) {
        poly_compose(&product, &inverse, &linear);
        poly_mul(&product, &product, &h);
        poly_resize(&product, length);
        matrix_append_coefficients(&out->polynomials,
                                   &(Matrix){extension, 1, length, length, product.coeffs, NULL},
                                   poly_degree(f));
        poly_trim(&product);
        poly_shift(&inverse, &inverse, 1);
        poly_resize(&inverse, FLINT_MIN(inverse.length, size));
        poly_trim(&inverse);
    }
    POLYS_CLEAR(&root, &linear, &h, &inverse, &product);
}

/* Dividing last keeps the product free of fractions. */
static void divide_by_constant(Component *component)
{
    Poly *divisor = &component->divisor;
    if (divisor->length > 1)
        return;
    elem_invert(divisor->ring, poly_at(divisor, 0), poly_at(divisor, 0));
    matrix_scale(&component->polynomials, poly_at(divisor, 0));
    matrix_scale(&component->parts, poly_at(divisor, 0));
    poly_set_term(divisor, 1, 0);
}

Component *components_new(const Jordan *jordan, Fault *fault)
{
    const Matrix *a = jordan->a;
    /* The powers, the components, and the copies that a product makes. */
    if (!require_memory(4 * components_estimate(jordan, true), "the spectral projectors", fault))
        return NULL;
    Component *components = NEW(Component, jordan->primaries.count);
    Matrix powers, power;
    Poly minimal;
    poly_init(&minimal, a->ring);
    primaries_invariant_factor(&minimal, &jordan->primaries, 0);
    matrix_init(&powers, a->ring, poly_degree(&minimal), a->count);
    matrix_init_identity(&power, a->ring, a->rows);
    for (slong k = 0; k < powers.rows; k++) {
        if (k > 0)
            matrix_multiply(&power, a);
        matrix_paste(&powers, k, 0, &(Matrix){a->ring, 1, a->count, a->count, power.entries, NULL});
    }
    for (slong k = 0; k < jordan->primaries.count; k++) {
        init_polynomials(components + k, jordan->primaries.items + k, &minimal);
        matrix_init_product(&components[k].parts, &components[k].polynomials, &powers);
        divide_by_constant(components + k);
    }
    matrix_clear(&powers);
    matrix_clear(&power);
    poly_clear(&minimal);
    return components;
}

void components_free(Component *components, const Jordan *jordan)
{
    for (slong k = 0; components && k < jordan->primaries.count; k++) {
        matrix_clear(&components[k].polynomials);
        matrix_clear(&components[k].parts);
        poly_clear(&components[k].divisor);
    }
    flint_free(components);
}
