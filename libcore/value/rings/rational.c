/* Q and Q(I). An element is one rational or two, and the additive operations go part by part. */
#include "value/field.h"
#include "value/rings/shortcuts.h"
#include "value/term.h"

static slong parts(const Ring *ring)
{
    return (slong)(ring->size / sizeof(fmpq));
}

static void parts_init(const Ring *ring, void *x)
{
    for (slong k = 0; k < parts(ring); k++)
        fmpq_init((fmpq *)x + k);
}

static void parts_clear(const Ring *ring, void *x)
{
    for (slong k = 0; k < parts(ring); k++)
        fmpq_clear((fmpq *)x + k);
}

static void parts_set_integer(const Ring *ring, void *out, const fmpz_t value)
{
    fmpq *part = out;
    fmpz_set(fmpq_numref(part), value);
    fmpz_one(fmpq_denref(part));
    if (parts(ring) > 1)
        fmpq_zero(part + 1);
}

static bool parts_are_zero(const Ring *ring, const void *a)
{
    return fmpq_is_zero(a) && fmpq_is_zero((const fmpq *)a + parts(ring) - 1);
}

static bool parts_equal(const Ring *ring, const void *a, const void *b)
{
    const slong last = parts(ring) - 1;
    return fmpq_equal(a, b) && fmpq_equal((const fmpq *)a + last, (const fmpq *)b + last);
}

static int parts_compare(const Ring *ring, const void *a, const void *b)
{
    const slong last = parts(ring) - 1;
    const int order = fmpq_cmp(a, b);
    return order != 0 ? order : fmpq_cmp((const fmpq *)a + last, (const fmpq *)b + last);
}

static void parts_set(const Ring *ring, void *out, const void *a)
{
    for (slong k = 0; k < parts(ring); k++)
        fmpq_set((fmpq *)out + k, (const fmpq *)a + k);
}

static void parts_neg(const Ring *ring, void *out, const void *a)
{
    for (slong k = 0; k < parts(ring); k++)
        fmpq_neg((fmpq *)out + k, (const fmpq *)a + k);
}

static void parts_add(const Ring *ring, void *out, const void *a, const void *b)
{
    for (slong k = 0; k < parts(ring); k++)
        fmpq_add((fmpq *)out + k, (const fmpq *)a + k, (const fmpq *)b + k);
}

static void parts_sub(const Ring *ring, void *out, const void *a, const void *b)
{
    for (slong k = 0; k < parts(ring); k++)
        fmpq_sub((fmpq *)out + k, (const fmpq *)a + k, (const fmpq *)b + k);
}

static double parts_bits(const Ring *ring, const void *a)
{
    double bits = 0;
    for (const fmpq *part = a; part < (const fmpq *)a + parts(ring); part++)
        bits += (double)(fmpz_bits(fmpq_numref(part)) + fmpz_bits(fmpq_denref(part)) - 1);
    return bits;
}

static bool parts_get_rational(const Ring *ring, fmpq_t out, const void *a)
{
    fmpq_set(out, a);
    return parts(ring) == 1 || fmpq_is_zero((const fmpq *)a + 1);
}

static bool parts_set_rational(const Ring *ring, void *out, const fmpq_t value)
{
    fmpq_set(out, value);
    if (parts(ring) > 1)
        fmpq_zero((fmpq *)out + 1);
    return true;
}

static void rational_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    fmpq_mul(out, a, b);
}

static bool rational_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    if (parts_are_zero(ring, b))
        return false;
    fmpq_div(out, a, b);
    return true;
}

static void rational_write(const Ring *ring, Buffer *out, const void *a)
{
    (void)ring;
    buffer_put_rational(out, a);
}

static void gaussian_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    const Gaussian *x = a, *y = b;
    Gaussian product;
    parts_init(ring, &product);
    fmpq_mul(&product.re, &x->re, &y->re);
    fmpq_submul(&product.re, &x->im, &y->im);
    fmpq_mul(&product.im, &x->re, &y->im);
    fmpq_addmul(&product.im, &x->im, &y->re);
    elem_swap(ring, out, &product);
    parts_clear(ring, &product);
}

static bool gaussian_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    if (parts_are_zero(ring, b))
        return false;
    const Gaussian *y = b;
    Gaussian inverse;
    fmpq_t norm;
    parts_init(ring, &inverse);
    fmpq_init(norm);
    fmpq_mul(norm, &y->re, &y->re);
    fmpq_addmul(norm, &y->im, &y->im);
    fmpq_div(&inverse.re, &y->re, norm);
    fmpq_div(&inverse.im, &y->im, norm);
    fmpq_neg(&inverse.im, &inverse.im);
    gaussian_mul(ring, out, a, &inverse);
    fmpq_clear(norm);
    parts_clear(ring, &inverse);
    return true;
}

static void gaussian_write(const Ring *ring, Buffer *out, const void *a)
{
    (void)ring;
    gaussian_write_alone(out, a);
}

static void gaussian_get_coordinates(const Ring *ring, fmpq_poly_t out, const void *a)
{
    (void)ring;
    fmpq_poly_set_fmpq(out, &((const Gaussian *)a)->re);
    fmpq_poly_set_coeff_fmpq(out, 1, &((const Gaussian *)a)->im);
}

static bool gaussian_set_coordinates(const Ring *ring, void *out, const fmpq_poly_t coordinates)
{
    (void)ring;
    fmpq_poly_get_coeff_fmpq(&((Gaussian *)out)->re, coordinates, 0);
    fmpq_poly_get_coeff_fmpq(&((Gaussian *)out)->im, coordinates, 1);
    return true;
}

/* Q(I) is a tower like any other, but for its storage. */
static const Generator imaginary_unit = {.origin = {.kind = ORIGIN_UNITY,
                                                    .text = (char[]){"I"},
                                                    .number = {1, 2},
                                                    .operand = {.den = {1}},
                                                    .closed = true},
                                         .below = &ring_rationals,
                                         .degree = 2,
                                         .dimension = 2,
                                         .level = 1,
                                         .scale = 1,
                                         .relation = (fmpz[]){-1, 0},
                                         .spread = (slong[]){0, 1},
                                         .spread_size = 3};

#define SHARED_OPS                                                                       \
    .init = parts_init, .clear = parts_clear, .set_integer = parts_set_integer,          \
    .is_zero = parts_are_zero, .equal = parts_equal, .set = parts_set, .neg = parts_neg, \
    .add = parts_add, .sub = parts_sub, .bits = parts_bits, .compare = parts_compare,    \
    .get_rational = parts_get_rational, .set_rational = parts_set_rational

static const RingOps rational_ops = {SHARED_OPS,
                                     .mul = rational_mul,
                                     .divide = rational_divide,
                                     .write = rational_write,
                                     .poly_mul = rational_poly_mul,
                                     .poly_divrem = rational_poly_divrem,
                                     .poly_gcd = integer_poly_gcd,
                                     .poly_xgcd = rational_poly_xgcd,
                                     .matrix_product = rational_matrix_product,
                                     .matrix_reduce = rational_matrix_reduce};
static const RingOps gaussian_ops = {SHARED_OPS,
                                     .mul = gaussian_mul,
                                     .divide = gaussian_divide,
                                     .write = gaussian_write,
                                     .get_coordinates = gaussian_get_coordinates,
                                     .set_coordinates = gaussian_set_coordinates,
                                     .poly_mul = tower_poly_mul,
                                     .poly_gcd = gaussian_poly_gcd,
                                     .matrix_product = tower_matrix_product};

const Ring ring_rationals = {
    .ops = &rational_ops, .kind = RING_RATIONAL, .size = sizeof(fmpq), .is_field = true};
const Ring ring_gaussians = {.ops = &gaussian_ops,
                             .kind = RING_GAUSSIAN,
                             .size = sizeof(Gaussian),
                             .is_field = true,
                             .generator = &imaginary_unit};
