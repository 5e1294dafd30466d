/* Arithmetic of polynomials and rational functions in several variables. */
#include "value/symbolic.h"
#include "value/convert.h"
#include "value/field.h"
#include "value/matrix.h"

static void symbolic_init(const Ring *ring, void *x)
{
    fmpz_mpoly_init(&((Symbolic *)x)->num, ring->context);
    fmpz_mpoly_init(&((Symbolic *)x)->den, ring->context);
}

static void symbolic_clear(const Ring *ring, void *x)
{
    fmpz_mpoly_clear(&((Symbolic *)x)->num, ring->context);
    fmpz_mpoly_clear(&((Symbolic *)x)->den, ring->context);
}

static void symbolic_set(const Ring *ring, void *out, const void *a)
{
    fmpz_mpoly_set(&((Symbolic *)out)->num, &((const Symbolic *)a)->num, ring->context);
    fmpz_mpoly_set(&((Symbolic *)out)->den, &((const Symbolic *)a)->den, ring->context);
}

static void symbolic_set_integer(const Ring *ring, void *out, const fmpz_t value)
{
    Symbolic *x = out;
    fmpz_mpoly_set_fmpz(&x->num, value, ring->context);
    fmpz_mpoly_zero(&x->den, ring->context);
    mpoly_reduce(&x->num, ring);
}

void symbolic_set_variable(const Ring *ring, Symbolic *out, slong index)
{
    fmpz_mpoly_gen(&out->num, index, ring->context);
    fmpz_mpoly_zero(&out->den, ring->context);
}

static bool symbolic_is_zero(const Ring *ring, const void *a)
{
    (void)ring;
    return ((const Symbolic *)a)->num.length == 0;
}

static bool symbolic_equal(const Ring *ring, const void *a, const void *b)
{
    const Symbolic *x = a, *y = b;
    return fmpz_mpoly_equal(&x->num, &y->num, ring->context) &&
           fmpz_mpoly_equal(&x->den, &y->den, ring->context);
}

bool symbolic_is_polynomial(const Ring *ring, const Symbolic *x)
{
    return fmpz_mpoly_is_fmpz(&x->den, ring->context);
}

bool symbolic_is_member(const Ring *ring, const Symbolic *x)
{
    return ring->is_field || !symbolic_has_denominator(x) ||
           (ring->base != &ring_integers && symbolic_is_polynomial(ring, x));
}

static void cancel_constant(const Ring *ring, Symbolic *x)
{
    fmpz_t common;
    fmpz_init(common);
    fmpz_abs(common, x->den.coeffs);
    for (slong i = 0; i < x->num.length && !fmpz_is_one(common); i++)
        fmpz_gcd(common, common, x->num.coeffs + i);
    fmpz_mpoly_scalar_divexact_fmpz(&x->num, &x->num, common, ring->context);
    fmpz_divexact(x->den.coeffs, x->den.coeffs, common);
    fmpz_clear(common);
}

static void cancel(const Ring *ring, Symbolic *x)
{
    fmpz_mpoly_t common;
    fmpz_mpoly_init(common, ring->context);
    mpoly_gcd(common, &x->num, &x->den, ring);
    if (!fmpz_mpoly_is_one(common, ring->context)) {
        mpoly_divide(&x->num, &x->num, common, ring);
        mpoly_divide(&x->den, &x->den, common, ring);
    }
    fmpz_mpoly_clear(common, ring->context);
}

static bool normalize_denominator(const Ring *ring, Symbolic *x)
{
    fmpz_t factor;
    fmpz_init_set_si(factor, fmpz_sgn(x->den.coeffs));
    const bool invertible =
        !ring_is_modular(ring) || fmpz_invmod(factor, x->den.coeffs, &ring->modulus);
    if (invertible && !fmpz_is_one(factor)) {
        fmpz_mpoly_scalar_mul_fmpz(&x->num, &x->num, factor, ring->context);
        fmpz_mpoly_scalar_mul_fmpz(&x->den, &x->den, factor, ring->context);
        mpoly_reduce(&x->num, ring);
        mpoly_reduce(&x->den, ring);
    }
    if (fmpz_mpoly_is_one(&x->den, ring->context))
        fmpz_mpoly_zero(&x->den, ring->context);
    fmpz_clear(factor);
    return invertible;
}

bool symbolic_normalize(const Ring *ring, Symbolic *x)
{
    mpoly_reduce(&x->num, ring);
    if (!symbolic_has_denominator(x))
        return true;
    mpoly_reduce(&x->den, ring);
    if (!symbolic_has_denominator(x))
        return false;
    if (symbolic_is_polynomial(ring, x)) {
        if (!ring_is_modular(ring))
            cancel_constant(ring, x);
    } else if (ring_is_domain(ring)) {
        cancel(ring, x);
    } else {
        return false;
    }
    return normalize_denominator(ring, x);
}

/* Multiplies by a denominator, where the empty one is 1. */
static void scale(const Ring *ring, fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t den)
{
    if (den->length == 0)
        fmpz_mpoly_set(out, a, ring->context);
    else
        fmpz_mpoly_mul(out, a, den, ring->context);
}

static void multiply_denominators(const Ring *ring, Symbolic *out, const Symbolic *x,
                                  const Symbolic *y)
{
    if (symbolic_has_denominator(x))
        scale(ring, &out->den, &x->den, &y->den);
    else
        fmpz_mpoly_set(&out->den, &y->den, ring->context);
}

typedef void Combine(fmpz_mpoly_t, const fmpz_mpoly_t, const fmpz_mpoly_t, const fmpz_mpoly_ctx_t);

static void add_or_subtract(const Ring *ring, Combine *combine, Symbolic *out, const Symbolic *x,
                            const Symbolic *y)
{
    if (fmpz_mpoly_equal(&x->den, &y->den, ring->context)) {
        combine(&out->num, &x->num, &y->num, ring->context);
        fmpz_mpoly_set(&out->den, &x->den, ring->context);
    } else {
        fmpz_mpoly_t other;
        fmpz_mpoly_init(other, ring->context);
        scale(ring, other, &y->num, &x->den);
        scale(ring, &out->num, &x->num, &y->den);
        combine(&out->num, &out->num, other, ring->context);
        multiply_denominators(ring, out, x, y);
        fmpz_mpoly_clear(other, ring->context);
    }
    symbolic_normalize(ring, out);
}

static void symbolic_add(const Ring *ring, void *out, const void *a, const void *b)
{
    add_or_subtract(ring, fmpz_mpoly_add, out, a, b);
}

static void symbolic_sub(const Ring *ring, void *out, const void *a, const void *b)
{
    add_or_subtract(ring, fmpz_mpoly_sub, out, a, b);
}

static void symbolic_neg(const Ring *ring, void *out, const void *a)
{
    Symbolic *x = out;
    symbolic_set(ring, out, a);
    fmpz_mpoly_neg(&x->num, &x->num, ring->context);
    mpoly_reduce(&x->num, ring);
}

static void symbolic_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    const Symbolic *x = a, *y = b;
    fmpz_mpoly_mul(&((Symbolic *)out)->num, &x->num, &y->num, ring->context);
    multiply_denominators(ring, out, x, y);
    symbolic_normalize(ring, out);
}

/* Most quotients are polynomials, and a trial division is much cheaper than a gcd. */
static void try_exact_division(const Ring *ring, Symbolic *x)
{
    fmpz_mpoly_t quotient;
    fmpz_mpoly_init(quotient, ring->context);
    mpoly_reduce(&x->num, ring);
    mpoly_reduce(&x->den, ring);
    if (mpoly_divide(quotient, &x->num, &x->den, ring)) {
        fmpz_mpoly_swap(&x->num, quotient, ring->context);
        fmpz_mpoly_zero(&x->den, ring->context);
    }
    fmpz_mpoly_clear(quotient, ring->context);
}

static bool symbolic_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    const Symbolic *x = a, *y = b;
    if (symbolic_is_zero(ring, y))
        return false;
    Symbolic quotient;
    symbolic_init(ring, &quotient);
    scale(ring, &quotient.num, &x->num, &y->den);
    scale(ring, &quotient.den, &y->num, &x->den);
    const bool rational = mpoly_level(&quotient.den, ring) == 0 ||
                          mpoly_rationalize(&quotient.num, &quotient.den, ring, ring->is_field);
    if (rational && ring_is_domain(ring) && !symbolic_is_polynomial(ring, &quotient))
        try_exact_division(ring, &quotient);
    const bool divides =
        rational && symbolic_normalize(ring, &quotient) && symbolic_is_member(ring, &quotient);
    if (divides)
        elem_swap(ring, out, &quotient);
    symbolic_clear(ring, &quotient);
    return divides;
}

static double symbolic_bits(const Ring *ring, const void *a)
{
    (void)ring;
    const Symbolic *x = a;
    return (double)x->num.length * (double)(FLINT_BITS + labs(fmpz_mpoly_max_bits(&x->num))) +
           (double)x->den.length * (double)(FLINT_BITS + labs(fmpz_mpoly_max_bits(&x->den)));
}

static void symbolic_unit(const Ring *ring, void *out, const void *a)
{
    const Symbolic *x = a;
    if (ring->base == &ring_integers) {
        elem_set_si(ring, out, fmpz_sgn(x->num.coeffs));
        return;
    }
    ulong *exponents = symbolic_exponents_new(ring);
    fmpq_poly_t leading;
    fmpq_poly_init(leading);
    symbolic_take_coordinates(leading, exponents, &(slong){0}, ring, &x->num);
    if (symbolic_has_denominator(x))
        fmpq_poly_scalar_div_fmpz(leading, leading, x->den.coeffs);
    symbolic_set_coordinates(ring, out, leading);
    fmpq_poly_clear(leading);
    flint_free(exponents);
}

/* FLINT's polynomials in several variables take no tower over a longer prime. */
static bool has_flat_gcd(const Ring *ring)
{
    return !ring->base->generator || fmpz_abs_fits_ui(&ring->modulus);
}

static void gcd_by_first_variable(const Ring *ring, Symbolic *out, const Symbolic *x,
                                  const Symbolic *y)
{
    const char *name = ring->names[0];
    Poly f, g;
    POLYS_INIT(ring_without_variable(ring, name), &f, &g);
    poly_collect(&f, name, ring, x);
    poly_collect(&g, name, ring, y);
    poly_gcd_primitive(&f, &f, &g);
    poly_flatten(ring, out, &f, name);
    POLYS_CLEAR(&f, &g);
}

static void symbolic_gcd(const Ring *ring, void *out, const void *a, const void *b)
{
    const Symbolic *x = a, *y = b;
    Symbolic *gcd = out;
    if (mpoly_level(&x->num, ring) == 0 && mpoly_level(&y->num, ring) == 0) {
        mpoly_gcd(&gcd->num, &x->num, &y->num, ring);
        fmpz_mpoly_zero(&gcd->den, ring->context);
    } else if (x->num.length == 0 || y->num.length == 0) {
        symbolic_set(ring, gcd, x->num.length == 0 ? y : x);
    } else if (!has_flat_gcd(ring) || !symbolic_gcd_by_images(ring, gcd, x, y)) {
        gcd_by_first_variable(ring, gcd, x, y);
    }
    Symbolic unit;
    symbolic_init(ring, &unit);
    elem_unit(ring, &unit, gcd);
    elem_divexact(ring, gcd, gcd, &unit);
    symbolic_clear(ring, &unit);
}

static bool symbolic_poly_gcd(Poly *out, const Poly *f, const Poly *g)
{
    if (!has_flat_gcd(f->ring))
        return false;
    if (!f->ring->is_field) {
        poly_gcd_flattened(out, f, g);
        return true;
    }
    Poly a, b;
    Symbolic multiplier;
    elem_init(ring_integral(f->ring), &multiplier);
    poly_init_cleared(&a, &multiplier, f);
    poly_init_cleared(&b, &multiplier, g);
    poly_gcd_flattened(&a, &a, &b);
    poly_convert(out, &a);
    elem_clear(a.ring, &multiplier);
    POLYS_CLEAR(&a, &b);
    return true;
}

const RingOps symbolic_ops = {.init = symbolic_init,
                              .clear = symbolic_clear,
                              .set_integer = symbolic_set_integer,
                              .is_zero = symbolic_is_zero,
                              .equal = symbolic_equal,
                              .set = symbolic_set,
                              .neg = symbolic_neg,
                              .add = symbolic_add,
                              .sub = symbolic_sub,
                              .mul = symbolic_mul,
                              .divide = symbolic_divide,
                              .bits = symbolic_bits,
                              .write = symbolic_write,
                              .gcd = symbolic_gcd,
                              .unit = symbolic_unit,
                              .poly_gcd = symbolic_poly_gcd};
