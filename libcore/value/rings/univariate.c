/* K[x] as a Euclidean ring, and the field K[x]/(f). */
#include "value/poly.h"

static void univariate_init(const Ring *ring, void *x)
{
    poly_init(x, ring->base);
}

static void univariate_clear(const Ring *ring, void *x)
{
    (void)ring;
    poly_clear(x);
}

static void univariate_set_integer(const Ring *ring, void *out, const fmpz_t value)
{
    (void)ring;
    poly_set_integers(out, value, 1);
}

static bool univariate_is_zero(const Ring *ring, const void *a)
{
    (void)ring;
    return poly_degree(a) < 0;
}

static bool univariate_equal(const Ring *ring, const void *a, const void *b)
{
    (void)ring;
    return poly_equal(a, b);
}

static void univariate_set(const Ring *ring, void *out, const void *a)
{
    (void)ring;
    poly_set(out, a);
}

static void univariate_neg(const Ring *ring, void *out, const void *a)
{
    (void)ring;
    poly_neg(out, a);
}

static void univariate_add(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    poly_add(out, a, b);
}

static void univariate_sub(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    poly_sub(out, a, b);
}

static void univariate_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    poly_mul(out, a, b);
    if (ring->kind == RING_EXTENSION && poly_degree(out) >= poly_degree(&ring->minimal))
        poly_divrem(NULL, out, out, &ring->minimal);
}

static bool univariate_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    return poly_divide(out, a, b);
}

static bool extension_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    if (poly_degree(b) < 0)
        return false;
    Poly gcd, inverse, unused;
    POLYS_INIT(ring->base, &gcd, &inverse, &unused);
    poly_xgcd(&gcd, &inverse, &unused, b, &ring->minimal);
    univariate_mul(ring, out, a, &inverse);
    POLYS_CLEAR(&gcd, &inverse, &unused);
    return true;
}

static double univariate_bits(const Ring *ring, const void *a)
{
    (void)ring;
    return poly_bits(a);
}

static void univariate_write(const Ring *ring, Buffer *out, const void *a)
{
    poly_write(out, a, ring->names[0]);
}

static void univariate_gcd(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    poly_gcd(out, a, b);
}

static void univariate_quotient(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    poly_divrem(out, NULL, a, b);
}

static void univariate_unit(const Ring *ring, void *out, const void *a)
{
    poly_set_constant(out, poly_leading(a));
    elem_unit(ring->base, poly_at(out, 0), poly_at(out, 0));
}

static void univariate_xgcd(const Ring *ring, void *gcd, void *s, void *t, const void *a,
                            const void *b)
{
    (void)ring;
    poly_xgcd(gcd, s, t, a, b);
}

#define SHARED_OPS                                                                              \
    .init = univariate_init, .clear = univariate_clear, .set_integer = univariate_set_integer,  \
    .is_zero = univariate_is_zero, .equal = univariate_equal, .set = univariate_set,            \
    .neg = univariate_neg, .add = univariate_add, .sub = univariate_sub, .mul = univariate_mul, \
    .bits = univariate_bits, .write = univariate_write

const RingOps univariate_ops = {SHARED_OPS,
                                .divide = univariate_divide,
                                .gcd = univariate_gcd,
                                .quotient = univariate_quotient,
                                .unit = univariate_unit,
                                .xgcd = univariate_xgcd};
const RingOps extension_ops = {SHARED_OPS, .divide = extension_divide};
