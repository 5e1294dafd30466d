/* Square and cube roots, with whole powers taken out of the radicand. */
#include "formulas/formula.h"
#include "sqfree/sqfree.h"
#include "value/convert.h"

/* Powers of the numbers below this are taken out of a radicand, which is never factored in full. */
enum { TRIAL_LIMIT = 1000 };

static const Formula *plain_root(Pool *pool, const Formula *a, int order)
{
    if (a->kind == CONSTANT && elem_is_one(a->field, a->value))
        return a;
    return formula_node(pool, order == 2 ? SQUARE_ROOT : CUBE_ROOT, a, NULL);
}

/* The root of rest·value, for a positive rational value. Under it go `rest` and an integer. */
static const Formula *scaled_root(Pool *pool, const fmpq_t value, const Formula *rest, int order)
{
    fmpq_t outer;
    fmpz_t radicand, root;
    fmpq_init(outer);
    ELEMS_INIT(&ring_integers, radicand, root);
    fmpz *const outside = fmpq_numref(outer);
    fmpz_one(outside);
    fmpz_pow_ui(radicand, fmpq_denref(value), (ulong)order - 1);
    fmpz_mul(radicand, radicand, fmpq_numref(value));
    for (ulong p = 2; p < TRIAL_LIMIT; p = n_nextprime(p, 1)) {
        for (const ulong power = n_pow(p, (ulong)order); fmpz_fdiv_ui(radicand, power) == 0;) {
            fmpz_divexact_ui(radicand, radicand, power);
            fmpz_mul_ui(outside, outside, p);
        }
    }
    if (fmpz_root(root, radicand, order)) {
        fmpz_mul(outside, outside, root);
        fmpz_one(radicand);
    }
    fmpq_div_fmpz(outer, outer, fmpq_denref(value));
    rest = formula_mul(pool, formula_constant(pool, &ring_integers, radicand), rest);
    const Formula *found = formula_mul(pool, formula_constant(pool, &ring_rationals, outer),
                                       plain_root(pool, rest, order));
    fmpq_clear(outer);
    ELEMS_CLEAR(&ring_integers, radicand, root);
    return found;
}

/* The root of number·rest, where `rest` is square-free or cube-free. */
static const Formula *reduced_root(Pool *pool, const Formula *number, const Formula *rest,
                                   int order)
{
    if (rest->numeric)
        return formula_root(pool, formula_mul(pool, number, rest), order);
    fmpq_t value;
    fmpq_init(value);
    if (formula_get(value, &ring_rationals, number)) {
        rest = formula_scale(pool, rest, fmpq_sgn(value), 1);
        fmpq_abs(value, value);
    } else {
        rest = formula_mul(pool, number, rest);
        fmpq_one(value);
    }
    const Formula *found = scaled_root(pool, value, rest, order);
    fmpq_clear(value);
    return found;
}

static const Formula *power_of(Pool *pool, const Formula *a, slong exponent)
{
    return exponent == 0 ? formula_number(pool, 1, 1)
                         : formula_mul(pool, a, power_of(pool, a, exponent - 1));
}

/* What is taken out may turn the root by a root of unity, so this is no principal value. */
static const Formula *parametric_root(Pool *pool, const Formula *a, int order)
{
    const Ring *integral = ring_integral(pool->field);
    Element denominator, unit;
    Factors factors;
    Poly constant;
    ELEMS_INIT(integral, denominator, unit);
    poly_init(&constant, integral);
    vector_denominator(denominator, pool->field, a->value, 1);
    const Formula *below = formula_constant(pool, integral, denominator);
    poly_resize(&constant, 1);
    formula_get(poly_at(&constant, 0), integral,
                formula_mul(pool, a, power_of(pool, below, order)));
    /* No input can spell this name. */
    factors_init_squarefree(&factors, unit, &constant, UNSPELLABLE_NAME, sqfree_methods, NULL);
    const Formula *inside = formula_number(pool, 1, 1), *outside = formula_div(pool, inside, below);
    for (const Factor *factor = factors.items; factor < factors.items + factors.count; factor++) {
        const Formula *base = formula_constant(pool, factors.ring, factor->value);
        outside = formula_mul(pool, outside, power_of(pool, base, factor->multiplicity / order));
        inside = formula_mul(pool, inside, power_of(pool, base, factor->multiplicity % order));
    }
    const Formula *found =
        reduced_root(pool, formula_constant(pool, integral, unit), inside, order);
    factors_clear(&factors);
    poly_clear(&constant);
    ELEMS_CLEAR(integral, denominator, unit);
    return formula_mul(pool, outside, found);
}

const Formula *formula_root(Pool *pool, const Formula *a, int order)
{
    if (formula_is_zero(a))
        return a;
    if (!a->numeric)
        return (a->kind == CONSTANT ? parametric_root : plain_root)(pool, a, order);
    if (formula_is_negative(a))
        return formula_mul(pool, order == 2 ? formula_unit(pool) : formula_number(pool, -1, 1),
                           formula_root(pool, formula_scale(pool, a, -1, 1), order));
    fmpq_t value;
    fmpq_init(value);
    const Formula *found = formula_get(value, &ring_rationals, a)
                               ? scaled_root(pool, value, formula_number(pool, 1, 1), order)
                               : plain_root(pool, a, order);
    fmpq_clear(value);
    return found;
}
