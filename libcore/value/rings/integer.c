/* Z and Z/m. Residues are integers that each operation reduces. */
#include "value/rings/shortcuts.h"

static void integer_init(const Ring *ring, void *x)
{
    (void)ring;
    fmpz_init(x);
}

static void integer_clear(const Ring *ring, void *x)
{
    (void)ring;
    fmpz_clear(x);
}

static void reduce(const Ring *ring, fmpz_t x)
{
    if (ring_is_modular(ring))
        fmpz_mod(x, x, &ring->modulus);
}

static void integer_set_integer(const Ring *ring, void *out, const fmpz_t value)
{
    fmpz_set(out, value);
    reduce(ring, out);
}

static bool integer_is_zero(const Ring *ring, const void *a)
{
    (void)ring;
    return fmpz_is_zero(a);
}

static bool integer_equal(const Ring *ring, const void *a, const void *b)
{
    (void)ring;
    return fmpz_equal(a, b);
}

static int integer_compare(const Ring *ring, const void *a, const void *b)
{
    (void)ring;
    return fmpz_cmp(a, b);
}

static void integer_set(const Ring *ring, void *out, const void *a)
{
    (void)ring;
    fmpz_set(out, a);
}

static void integer_neg(const Ring *ring, void *out, const void *a)
{
    fmpz_neg(out, a);
    reduce(ring, out);
}

static void integer_add(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpz_add(out, a, b);
    reduce(ring, out);
}

static void integer_sub(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpz_sub(out, a, b);
    reduce(ring, out);
}

static void integer_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpz_mul(out, a, b);
    reduce(ring, out);
}

static void integer_submul(const Ring *ring, void *out, const void *a, const void *b)
{
    /* Sparse elimination comes here for each operation, and mostly its modulus is this short. */
    if (ring->modulus > 0 && ring->modulus <= UINT32_MAX) {
        const ulong modulus = (ulong)ring->modulus, negated = modulus - (ulong)(*(const fmpz *)a);
        *(fmpz *)out =
            (fmpz)(((ulong)(*(fmpz *)out) + negated * (ulong)(*(const fmpz *)b)) % modulus);
        return;
    }
    fmpz_submul(out, a, b);
    reduce(ring, out);
}

static double integer_bits(const Ring *ring, const void *a)
{
    (void)ring;
    return (double)fmpz_bits(a);
}

static void integer_write(const Ring *ring, Buffer *out, const void *a)
{
    (void)ring;
    buffer_put_integer(out, a);
}

static void integer_gcd(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpz_gcd(out, a, b);
    if (ring_is_modular(ring) && !fmpz_is_zero(out))
        fmpz_gcd(out, out, &ring->modulus);
}

static void integer_quotient(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    fmpz_fdiv_q(out, a, b);
}

/* GMP documents its cofactors as the least ones, so they are the same in every release. */
static void integer_xgcd(const Ring *ring, void *gcd, void *s, void *t, const void *a,
                         const void *b)
{
    mpz_t big_gcd, big_s, big_t, big_a, big_b;
    mpz_inits(big_gcd, big_s, big_t, big_a, big_b, NULL);
    fmpz_get_mpz(big_a, a);
    fmpz_get_mpz(big_b, b);
    mpz_gcdext(big_gcd, big_s, big_t, big_a, big_b);
    fmpz_set_mpz(gcd, big_gcd);
    fmpz_set_mpz(s, big_s);
    fmpz_set_mpz(t, big_t);
    mpz_clears(big_gcd, big_s, big_t, big_a, big_b, NULL);
    reduce(ring, s);
    reduce(ring, t);
}

static bool integer_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    (void)ring;
    if (fmpz_is_zero(b) || !fmpz_divisible(a, b))
        return false;
    fmpz_divexact(out, a, b);
    return true;
}

static void integer_unit(const Ring *ring, void *out, const void *a)
{
    (void)ring;
    fmpz_set_si(out, fmpz_sgn(a));
}

/* Where the quotient is not unique, the one over Z is preferred: elem_xgcd's contract needs it. */
static bool residue_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    if (fmpz_is_zero(b))
        return false;
    if (integer_divide(ring, out, a, b))
        return true;
    fmpz_t gcd, inverse;
    fmpz_init(gcd);
    fmpz_init(inverse);
    fmpz_gcdinv(gcd, inverse, b, &ring->modulus);
    const bool divides = integer_divide(ring, out, a, gcd);
    if (divides)
        integer_mul(ring, out, out, inverse);
    fmpz_clear(gcd);
    fmpz_clear(inverse);
    return divides;
}

/* With g = gcd(a, m), the class of a/g modulo m/g holds a unit modulo m: take the least. */
static void residue_unit(const Ring *ring, void *out, const void *a)
{
    fmpz_t gcd, step;
    fmpz_init(gcd);
    fmpz_init(step);
    fmpz_gcd(gcd, a, &ring->modulus);
    fmpz_divexact(step, &ring->modulus, gcd);
    fmpz_divexact(out, a, gcd);
    for (;; fmpz_add(out, out, step)) {
        fmpz_gcd(gcd, out, &ring->modulus);
        if (fmpz_is_one(gcd))
            break;
    }
    fmpz_clear(gcd);
    fmpz_clear(step);
}

static bool integer_get_rational(const Ring *ring, fmpq_t out, const void *a)
{
    (void)ring;
    elem_set_integer(&ring_rationals, out, a);
    return true;
}

static bool integer_set_rational(const Ring *ring, void *out, const fmpq_t value)
{
    if (ring_is_modular(ring))
        return fmpq_mod_fmpz(out, value, &ring->modulus);
    fmpz_set(out, fmpq_numref(value));
    return fmpz_is_one(fmpq_denref(value));
}

#define SHARED_OPS                                                                              \
    .init = integer_init, .clear = integer_clear, .set_integer = integer_set_integer,           \
    .is_zero = integer_is_zero, .equal = integer_equal, .set = integer_set, .neg = integer_neg, \
    .add = integer_add, .sub = integer_sub, .mul = integer_mul, .bits = integer_bits,           \
    .write = integer_write, .submul = integer_submul, .gcd = integer_gcd,                       \
    .quotient = integer_quotient, .xgcd = integer_xgcd, .compare = integer_compare,             \
    .get_rational = integer_get_rational, .set_rational = integer_set_rational,                 \
    .poly_mul = integer_poly_mul, .matrix_product = integer_matrix_product

static const RingOps integer_ops = {SHARED_OPS, .divide = integer_divide, .unit = integer_unit,
                                    .poly_gcd = integer_poly_gcd};
const RingOps residue_ops = {SHARED_OPS,
                             .divide = residue_divide,
                             .unit = residue_unit,
                             .poly_divrem = residue_poly_divrem,
                             .poly_gcd = residue_poly_gcd,
                             .poly_xgcd = residue_poly_xgcd,
                             .matrix_reduce = residue_matrix_reduce};

const Ring ring_integers = {.ops = &integer_ops, .kind = RING_INTEGER, .size = sizeof(fmpz)};
