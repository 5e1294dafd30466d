#include "read/syntax/expansion.h"

#include "value/convert.h"
#include "value/field.h"
#include "value/symbolic.h"

#include <math.h>

typedef struct {
    double terms;
    double bits; /* log2 of the sum of the coefficients' sizes, which bounds those of any power */
    slong *degrees;
} Extent;

static double log_size(const fmpz_t value)
{
    slong exponent;
    const double mantissa = fabs(fmpz_get_d_2exp(&exponent, value));
    return fmpz_is_zero(value) ? 0 : log2(mantissa) + (double)exponent;
}

static double log_sum(const fmpz *values, slong count)
{
    fmpz_t sum, size;
    fmpz_init(sum);
    fmpz_init(size);

    for (slong i = 0; i < count; i++) {
        fmpz_abs(size, values + i);
        fmpz_add(sum, sum, size);
    }
    const double bits = log_size(sum);
    fmpz_clear(sum);
    fmpz_clear(size);
    return bits;
}

/* What a generator's relation can add to the bits with each factor. */
static double log_weight(const Ring *field)
{
    fmpz *weights = field_weights_new(field);
    const double bits = log_size(weights + field_dimension(field) - 1);
    integers_free(weights, field_dimension(field));
    return bits;
}

static Extent extent_of(const Ring *ring, const void *a)
{
    Extent extent = {1, 0, NEW(slong, ring->variables + 1)};
    if (ring->kind == RING_SYMBOLIC) {
        const Symbolic *x = a;
        extent.terms = (double)FLINT_MAX(FLINT_MAX(x->num.length, x->den.length), 1);
        extent.bits =
            fmax(log_sum(x->num.coeffs, x->num.length), log_sum(x->den.coeffs, x->den.length));
        symbolic_raise_degrees(extent.degrees, ring, x);
    } else if (ring->kind == RING_ALGEBRAIC) {
        const fmpq_poly_struct *x = a;
        extent.bits = fmax(log_sum(x->coeffs, x->length), log_size(x->den));
    } else if (ring->kind == RING_RATIONAL) {
        extent.bits =
            fmax(log_size(fmpq_numref((const fmpq *)a)), log_size(fmpq_denref((const fmpq *)a)));
    } else if (!ring_is_modular(ring)) {
        const Gaussian *x = a;
        extent.bits = fmax(fmax(log_size(fmpq_numref(&x->re)), log_size(fmpq_numref(&x->im))),
                           log_size(fmpq_denref(&x->re)) + log_size(fmpq_denref(&x->im)));
        extent.bits += fmpq_is_zero(&x->re) || fmpq_is_zero(&x->im) ? 0 : 0.5;
    }
    return extent;
}

/* For a^exponent·b, whose terms number at most `terms`. */
static bool allows(const Ring *ring, Extent a, double exponent, const Extent *b, double terms,
                   const char *where, Fault *fault)
{
    double dense = 2, degree = 0, bits = exponent * a.bits + (b ? b->bits : 0);
    for (slong k = 0; k < ring->variables; k++) {
        const double total = exponent * (double)a.degrees[k] + (b ? (double)b->degrees[k] : 0);
        degree = fmax(degree, total);
        dense *= total + 1;
    }
    if (ring_is_modular(ring))
        bits = fmin(bits, 2 * log_size(&ring->modulus) + FLINT_BITS);
    if (degree > MAX_DEGREE)
        return FAIL_AT(fault, where, FAULT_LIMIT, "the degree would be more than 10^7");
    if (bits * log10(2.0) > MAX_DIGITS)
        return FAIL_AT(fault, where, FAULT_LIMIT, "a number would have more than 10^8 digits");
    if (!memory_fits(fmin(terms, dense) * (bits / 8 + 16 + (double)ring->variables)))
        return FAIL_AT(fault, where, FAULT_LIMIT,
                       "the expansion would not fit in memory; see --max-memory");
    return true;
}

bool expansion_allows_product(const Ring *ring, const void *a, const void *b, const char *where,
                              Fault *fault)
{
    const Extent x = extent_of(ring, a), y = extent_of(ring, b);
    const bool allowed = allows(ring, x, 1, &y, x.terms * y.terms, where, fault);
    flint_free(x.degrees);
    flint_free(y.degrees);
    return allowed;
}

bool expansion_allows_power(const Ring *ring, const void *a, double exponent, const char *where,
                            Fault *fault)
{
    Extent x = extent_of(ring, a);
    if (ring_constants(ring)->kind == RING_ALGEBRAIC && !ring_is_modular(ring))
        x.bits += log_weight(ring_constants(ring_narrowed(ring, a, 1)));
    /* The ways to choose `exponent` terms, with repetition. */
    double terms = 1;
    for (slong k = 1; (double)k < x.terms && isfinite(terms); k++)
        terms *= (exponent + (double)k) / (double)k;
    const bool allowed = allows(ring, x, exponent, NULL, terms, where, fault);
    flint_free(x.degrees);
    return allowed;
}
