/* The operations of Q(I) serve, but for those that divide. The denominators stay 1. */
#include "value/gaussian_integers.h"

#include <pthread.h>

#define RE(a) fmpq_numref(&((Gaussian *)(a))->re)
#define IM(a) fmpq_numref(&((Gaussian *)(a))->im)

void gaussian_integer_norm(fmpz_t out, const Gaussian *a)
{
    fmpz_fmma(out, RE(a), RE(a), IM(a), IM(a));
}

bool are_gaussian_integers(const Gaussian *values, slong count)
{
    for (const Gaussian *a = values; a < values + count; a++)
        if (!fmpz_is_one(fmpq_denref(&a->re)) || !fmpz_is_one(fmpq_denref(&a->im)))
            return false;
    return true;
}

static void integral_submul(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    fmpz_submul(RE(out), RE(a), RE(b));
    fmpz_addmul(RE(out), IM(a), IM(b));
    fmpz_submul(IM(out), RE(a), IM(b));
    fmpz_submul(IM(out), IM(a), RE(b));
}

/* Each part of a/b is rounded to the nearest integer, and a half upwards. */
static void integral_quotient(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpz parts[2] = {0}, norm = 0;
    (void)ring;
    gaussian_integer_norm(&norm, b);
    fmpz_fmma(parts, RE(a), RE(b), IM(a), IM(b));
    fmpz_fmms(parts + 1, IM(a), RE(b), RE(a), IM(b));
    for (fmpz *part = parts; part < parts + 2; part++) {
        fmpz_mul_2exp(part, part, 1);
        fmpz_fdiv_q(part, part, &norm);
        fmpz_cdiv_q_2exp(part == parts ? RE(out) : IM(out), part, 1);
        fmpz_clear(part);
    }
    fmpz_clear(&norm);
}

static bool integral_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    if (elem_is_zero(ring, b))
        return false;
    Gaussian quotient, rest;
    ELEMS_INIT(ring, &quotient, &rest);
    integral_quotient(ring, &quotient, a, b);
    elem_set(ring, &rest, a);
    integral_submul(ring, &rest, &quotient, b);
    const bool divides = elem_is_zero(ring, &rest);
    if (divides)
        elem_swap(ring, out, &quotient);
    ELEMS_CLEAR(ring, &quotient, &rest);
    return divides;
}

static void integral_unit(const Ring *ring, void *out, const void *a)
{
    const int re = fmpz_sgn(RE(a)), im = fmpz_sgn(IM(a));
    const bool real = re * im > 0 || im == 0;
    (void)ring;
    fmpz_set_si(RE(out), real ? re : 0);
    fmpz_set_si(IM(out), real ? 0 : im);
}

/* Euclid's algorithm. `s` is the cofactor of a, and may be NULL. */
static void run_euclid(const Ring *ring, Gaussian *gcd, Gaussian *s, const void *a, const void *b)
{
    Gaussian other, other_s, quotient;
    ELEMS_INIT(ring, &other, &other_s, &quotient);
    elem_set(ring, &other, b);
    elem_set(ring, gcd, a);
    if (s)
        elem_set_si(ring, s, 1);
    while (!elem_is_zero(ring, &other)) {
        integral_quotient(ring, &quotient, gcd, &other);
        integral_submul(ring, gcd, &quotient, &other);
        elem_swap(ring, gcd, &other);
        if (s) {
            integral_submul(ring, s, &quotient, &other_s);
            elem_swap(ring, s, &other_s);
        }
    }
    elem_unit(ring, &other, gcd);
    elem_divexact(ring, gcd, gcd, &other);
    if (s)
        elem_divexact(ring, s, s, &other);
    ELEMS_CLEAR(ring, &other, &other_s, &quotient);
}

static void integral_gcd(const Ring *ring, void *out, const void *a, const void *b)
{
    run_euclid(ring, out, NULL, a, b);
}

static void integral_xgcd(const Ring *ring, void *gcd, void *s, void *t, const void *a,
                          const void *b)
{
    run_euclid(ring, gcd, s, a, b);
    elem_set(ring, t, gcd);
    integral_submul(ring, t, s, a);
    if (!elem_is_zero(ring, b))
        elem_divexact(ring, t, t, b);
}

static bool integral_set_rational(const Ring *ring, void *out, const fmpq_t value)
{
    elem_set_integer(ring, out, fmpq_numref(value));
    return fmpz_is_one(fmpq_denref(value));
}

static bool integral_set_coordinates(const Ring *ring, void *out, const fmpq_poly_t coordinates)
{
    return fmpz_is_one(coordinates->den) &&
           ring_gaussians.ops->set_coordinates(ring, out, coordinates);
}

static RingOps integral_ops;
static Ring integral_ring;

static void make_ring(void)
{
    integral_ops = *ring_gaussians.ops;
    integral_ops.submul = integral_submul;
    integral_ops.quotient = integral_quotient;
    integral_ops.divide = integral_divide;
    integral_ops.unit = integral_unit;
    integral_ops.gcd = integral_gcd;
    integral_ops.xgcd = integral_xgcd;
    integral_ops.set_rational = integral_set_rational;
    integral_ops.set_coordinates = integral_set_coordinates;
    integral_ops.poly_gcd = NULL;
    integral_ring = ring_gaussians;
    integral_ring.ops = &integral_ops;
    integral_ring.is_field = false;
}

const Ring *ring_gaussian_integers(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_ring);
    return &integral_ring;
}
