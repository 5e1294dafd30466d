/* Roots of rationals and of algebraic numbers. */
#include "adjoin/adjoin.h"
#include "value/surd.h"

/* x^index - value. */
static void set_binomial(Poly *out, slong index, const void *value)
{
    poly_set_term(out, 1, index);
    elem_neg(out->ring, poly_at(out, 0), value);
}

/* The product of surds that basis element `index` is a multiple of, to a `power` that clears all
 * their root signs. False if it holds another generator. */
static bool raise_product(fmpz_t out, const Ring *field, slong index, slong power)
{
    fmpz_t factor;
    bool surds = true;
    fmpz_init(factor);
    fmpz_one(out);
    for (const Generator *g = field->generator; g && surds; g = g->below->generator) {
        const slong exponent = index / field_dimension(g->below) % g->degree;
        surds = exponent == 0 || g->origin.kind == ORIGIN_SURD;
        if (exponent == 0 || !surds)
            continue;
        fmpz_pow_ui(factor, fmpq_numref(&g->origin.number),
                    (ulong)(exponent * power / g->origin.index));
        fmpz_mul(out, out, factor);
        fmpz_pow_ui(factor, &g->scale, (ulong)(exponent * power));
        fmpz_mul(out, out, factor);
    }
    fmpz_clear(factor);
    return surds;
}

static bool take_exact_root(fmpz_t value, slong index)
{
    fmpz_t root, power;
    ELEMS_INIT(&ring_integers, root, power);
    fmpz_root(root, value, index);
    fmpz_pow_ui(power, root, (ulong)index);
    const bool exact = fmpz_equal(power, value);
    fmpz_swap(value, root);
    ELEMS_CLEAR(&ring_integers, root, power);
    return exact;
}

/* Looks for base^(1/index) among the rational multiples of the basis elements. */
static bool find_among_surds(void *out, const Ring *field, const fmpz_t base, slong index)
{
    ulong power = (ulong)index;
    for (const Generator *g = field->generator; g; g = g->below->generator)
        if (g->origin.kind == ORIGIN_SURD)
            power *= (ulong)g->origin.index / n_gcd(power, (ulong)g->origin.index);
    fmpq_t ratio;
    fmpq_poly_t coordinates;
    bool found = false;
    fmpq_init(ratio);
    fmpq_poly_init(coordinates);
    for (slong k = 0; k < field_dimension(field) && !found; k++) {
        if (!raise_product(fmpq_denref(ratio), field, k, (slong)power))
            continue;
        fmpz_pow_ui(fmpq_numref(ratio), base, power / (ulong)index);
        fmpq_canonicalise(ratio);
        found = take_exact_root(fmpq_numref(ratio), (slong)power) &&
                take_exact_root(fmpq_denref(ratio), (slong)power);
        if (found)
            fmpq_poly_set_coeff_fmpq(coordinates, k, ratio);
    }
    elem_set_coordinates(field, out, coordinates);
    fmpq_clear(ratio);
    fmpq_poly_clear(coordinates);
    return found;
}

static bool has_only_surds(const Ring *field)
{
    bool only = true;
    for (const Generator *g = field->generator; g; g = g->below->generator)
        only &= g->origin.kind == ORIGIN_SURD || strcmp(g->origin.text, "I") == 0;
    return only;
}

/*
 * The least power of the root that is a multiple of a basis element gives its relation. Real roots
 * of rationals have no other linear relations (Mordell), so among surds and I nothing is factored.
 */
static bool adjoin_prime_surd(fmpq_poly_t out, const Ring **field, const Surd *surd, Fault *fault)
{
    Buffer text = {0};
    surd_write(&text, &(Surd){1, surd->base, 1, surd->index});
    bool done = adjoin_recall(out, *field, text.text);
    if (!done) {
        Origin origin;
        Poly f;
        Element power;
        const Ring *below = *field;
        slong degree = 1;
        origin_init(&origin, ORIGIN_SURD, text.text);
        fmpz_set(fmpq_numref(&origin.number), &surd->base);
        origin.index = surd->index;
        origin.real = true;
        poly_init(&f, below);
        elem_init(below, power);
        while (surd->index % degree != 0 ||
               !find_among_surds(power, below, &surd->base, surd->index / degree))
            degree++;
        set_binomial(&f, degree, power);
        done = adjoin_origin(out, field, &f, has_only_surds(below), &origin, fault);
        elem_clear(below, power);
        poly_clear(&f);
    }
    buffer_clear(&text);
    return done;
}

static bool adjoin_radical(fmpq_poly_t out, const Ring **field, const fmpq_poly_t radicand,
                           slong index, Fault *fault)
{
    const Ring *below = *field;
    Element value;
    Buffer text = {0};
    elem_init(below, value);
    elem_set_coordinates(below, value, radicand);
    buffer_put(&text, index == 2 ? "sqrt(" : "(");
    elem_write(below, &text, value);
    buffer_format(&text, index == 2 ? ")" : ")^(1/%ld)", index);
    bool done = adjoin_recall(out, below, text.text);
    if (!done) {
        Origin origin;
        Poly f;
        origin_init(&origin, ORIGIN_RADICAL, text.text);
        fmpq_poly_set(&origin.operand, radicand);
        origin.index = index;
        if (elem_part_equals(below, value, true, &(fmpq){0, 1}))
            origin.operand_sign = elem_sign(below, value);
        origin.real = origin.operand_sign > 0;
        origin.closed = origin.operand_sign < 0 && index == 2;
        poly_init(&f, below);
        set_binomial(&f, index, value);
        done = adjoin_origin(out, field, &f, false, &origin, fault);
        poly_clear(&f);
    }
    buffer_clear(&text);
    elem_clear(below, value);
    return done;
}

/* out = out^exponent·factor. */
static void raise_and_multiply(fmpq_poly_t out, const Ring *field, slong exponent,
                               const fmpq_poly_t factor)
{
    Element value, other;
    ELEMS_INIT(field, value, other);
    elem_set_coordinates(field, value, out);
    elem_set_coordinates(field, other, factor);
    elem_pow(field, value, value, (ulong)exponent);
    elem_mul(field, value, value, other);
    elem_get_coordinates(out, field, value);
    ELEMS_CLEAR(field, value, other);
}

/* sqrt(-3) has half the degree of I and sqrt(3), so it is split only if I is there already. */
static bool adjoin_integer_root(fmpq_poly_t out, const Ring **field, const Surd *surd, slong index,
                                bool negative, Fault *fault)
{
    fmpq_poly_t other;
    fmpq_poly_init(other);
    fmpq_poly_one(other);
    fmpq_poly_one(out);
    bool done;
    if (negative && !fmpz_is_one(&surd->base) &&
        !(index == 2 && adjoin_recall(other, *field, "I"))) {
        fmpq_poly_set_fmpz(other, &surd->base);
        fmpq_poly_pow(other, other, (ulong)(surd->power * index / surd->index));
        fmpq_poly_neg(other, other);
        done = adjoin_radical(out, field, other, index, fault);
    } else {
        done = (!negative || adjoin_unity(other, field, &(fmpq){1, index}, fault)) &&
               (fmpz_is_one(&surd->base) || adjoin_prime_surd(out, field, surd, fault));
        if (done && (negative || surd->power > 1))
            raise_and_multiply(out, *field, surd->power, other);
    }
    fmpq_poly_clear(other);
    return done;
}

bool adjoin_root(fmpq_poly_t out, const Ring **field, const fmpq_poly_t radicand, slong index,
                 Fault *fault)
{
    if (radicand->length == 0 || fmpq_poly_is_one(radicand)) {
        fmpq_poly_set(out, radicand);
        return true;
    }
    if (!require_field_degree((double)index, fault))
        return false;
    if (radicand->length > 1)
        return adjoin_radical(out, field, radicand, index, fault);
    /* The root of n/d is that of n·d^(index - 1), over d. */
    fmpz_t whole;
    Surd surd;
    fmpz_init(whole);
    fmpz_pow_ui(whole, radicand->den, (ulong)index - 1);
    fmpz_mul(whole, whole, radicand->coeffs);
    fmpz_abs(whole, whole);
    surd_init(&surd, whole, index);
    const bool done =
        adjoin_integer_root(out, field, &surd, index, fmpz_sgn(radicand->coeffs) < 0, fault);
    fmpq_poly_scalar_mul_fmpz(out, out, &surd.factor);
    fmpq_poly_scalar_div_fmpz(out, out, radicand->den);
    surd_clear(&surd);
    fmpz_clear(whole);
    return done;
}
