/* Building and evaluating formulas. */
#include "formulas/formula.h"

#include "value/convert.h"

Formula *formula_node(Pool *pool, FormulaKind kind, const Formula *left, const Formula *right)
{
    Formula *formula = NEW(Formula, 1);
    *formula = (Formula){kind,
                         left,
                         right,
                         pool->field,
                         .numeric = (!left || left->numeric) && (!right || right->numeric),
                         .real = kind != UNIT && (!left || left->real) && (!right || right->real),
                         .next = pool->first};
    elem_init(pool->field, formula->value);
    return pool->first = formula;
}

void pool_clear(Pool *pool)
{
    for (Formula *next; pool->first; pool->first = next) {
        next = pool->first->next;
        elem_clear(pool->field, pool->first->value);
        flint_free(pool->first);
    }
}

static const Formula *classified(Formula *constant)
{
    const Ring *own = ring_narrowed(constant->field, constant->value, 1);
    constant->numeric = ring_is_numeric(own);
    constant->real = constant->numeric && ring_is_real(own);
    return constant;
}

const Formula *formula_constant(Pool *pool, const Ring *ring, const void *value)
{
    Formula *formula = formula_node(pool, CONSTANT, NULL, NULL);
    elem_convert(pool->field, formula->value, ring, value);
    return classified(formula);
}

const Formula *formula_number(Pool *pool, slong num, slong den)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, num, (ulong)den);
    const Formula *formula = formula_constant(pool, &ring_rationals, value);
    fmpq_clear(value);
    return formula;
}

const Formula *formula_unit(Pool *pool)
{
    Formula *formula = formula_node(pool, UNIT, NULL, NULL);
    if (elem_convert(pool->field, formula->value, &ring_gaussians, &(Gaussian){{0, 1}, {1, 1}}))
        formula->kind = CONSTANT;
    return formula;
}

static const Formula *fold(Pool *pool, RingBinary *operation, const Formula *a, const Formula *b)
{
    Formula *formula = formula_node(pool, CONSTANT, NULL, NULL);
    operation(pool->field, formula->value, a->value, b->value);
    return classified(formula);
}

bool formula_is_zero(const Formula *a)
{
    return a->kind == CONSTANT && elem_is_zero(a->field, a->value);
}

bool formula_get(void *out, const Ring *ring, const Formula *a)
{
    return a->kind == CONSTANT && elem_convert(ring, out, a->field, a->value);
}

/* A constant, if there is one, is the left part of a sum or a product. I comes next. */
static bool leads_with(const Formula *a, FormulaKind kind, FormulaKind left)
{
    return a->kind == kind && a->left->kind == left;
}

const Formula *formula_add(Pool *pool, const Formula *a, const Formula *b)
{
    if (formula_is_zero(a) || formula_is_zero(b))
        return formula_is_zero(a) ? b : a;
    if (a->kind == CONSTANT && b->kind == CONSTANT)
        return fold(pool, elem_add, a, b);
    if (b->kind == CONSTANT)
        return formula_add(pool, b, a);
    if (leads_with(b, SUM, CONSTANT))
        return formula_add(pool, formula_add(pool, a, b->left), b->right);
    if (leads_with(a, SUM, CONSTANT))
        return formula_node(pool, SUM, a->left, formula_add(pool, a->right, b));
    return formula_node(pool, SUM, a, b);
}

const Formula *formula_mul(Pool *pool, const Formula *a, const Formula *b)
{
    if (a->kind == CONSTANT && b->kind == CONSTANT)
        return fold(pool, elem_mul, a, b);
    if (b->kind == CONSTANT || (b->kind == UNIT && a->kind != CONSTANT && a->kind != UNIT))
        return formula_mul(pool, b, a);
    if (a->kind == CONSTANT && (formula_is_zero(a) || elem_is_one(a->field, a->value)))
        return formula_is_zero(a) ? a : b;
    if (a->kind == UNIT && b->kind == UNIT)
        return formula_number(pool, -1, 1);
    if (leads_with(b, PRODUCT, CONSTANT) || (a->kind == UNIT && leads_with(b, PRODUCT, UNIT)))
        return formula_mul(pool, formula_mul(pool, a, b->left), b->right);
    if (leads_with(a, PRODUCT, CONSTANT))
        return formula_mul(pool, a->left, formula_mul(pool, a->right, b));
    if (a->kind == CONSTANT && b->kind == SUM && a->real)
        return formula_add(pool, formula_mul(pool, a, b->left), formula_mul(pool, a, b->right));
    if (a->kind == CONSTANT && b->kind == QUOTIENT)
        return formula_node(pool, QUOTIENT, formula_mul(pool, a, b->left), b->right);
    return formula_node(pool, PRODUCT, a, b);
}

const Formula *formula_div(Pool *pool, const Formula *a, const Formula *b)
{
    if (b->kind == CONSTANT)
        return formula_mul(pool, fold(pool, elem_divexact, formula_number(pool, 1, 1), b), a);
    if (b->kind == UNIT)
        return formula_mul(pool, formula_scale(pool, a, -1, 1), b);
    if (leads_with(b, PRODUCT, CONSTANT) || leads_with(b, PRODUCT, UNIT))
        return formula_div(pool, formula_div(pool, a, b->left), b->right);
    if (leads_with(b, SQUARE_ROOT, CONSTANT) && b->numeric)
        return formula_mul(pool, formula_div(pool, a, b->left), b);
    return formula_is_zero(a) ? a : formula_node(pool, QUOTIENT, a, b);
}

const Formula *formula_scale(Pool *pool, const Formula *a, slong num, slong den)
{
    return formula_mul(pool, formula_number(pool, num, den), a);
}

const Formula *formula_sub(Pool *pool, const Formula *a, const Formula *b)
{
    return formula_add(pool, a, formula_scale(pool, b, -1, 1));
}

/* The border is slanted, so that no simple value lies on it and every machine decides alike. */
bool formula_is_negative(const Formula *a)
{
    acb_t value;
    arb_t side;
    acb_init(value);
    arb_init(side);
    for (slong precision = FLINT_BITS; arb_contains_zero(side); precision *= 2) {
        formula_evaluate(value, a, precision);
        arb_const_log2(side, precision);
        arb_mul(side, side, acb_imagref(value), precision);
        arb_abs(side, side);
        arb_add(side, side, acb_realref(value), precision);
    }
    const bool negative = arb_is_negative(side);
    acb_clear(value);
    arb_clear(side);
    return negative;
}

static void evaluate_constant(acb_t out, const Formula *a, slong precision)
{
    const Ring *own = ring_narrowed(a->field, a->value, 1);
    Element value;
    elem_init(own, value);
    elem_convert(own, value, a->field, a->value);
    elem_get_ball(out, own, value, precision);
    elem_clear(own, value);
}

static void evaluate_third(acb_t value, const Formula *a, slong precision)
{
    arb_ptr x = acb_realref(value), pi = acb_imagref(value);
    (a->kind == THIRD_COSH ? arb_acosh : arb_acos)(x, x, precision);
    arb_const_pi(pi, precision);
    arb_addmul_si(x, pi, 2L * a->turns, precision);
    arb_div_ui(x, x, 3, precision);
    (a->kind == THIRD_COSH ? arb_cosh : arb_cos)(x, x, precision);
    arb_zero(pi);
}

void formula_evaluate(acb_t out, const Formula *a, slong precision)
{
    if (a->left)
        formula_evaluate(out, a->left, precision);
    if (a->kind == CONSTANT) {
        evaluate_constant(out, a, precision);
    } else if (a->kind == UNIT) {
        acb_onei(out);
    } else if (a->right) {
        acb_t right;
        acb_init(right);
        formula_evaluate(right, a->right, precision);
        (a->kind == SUM       ? acb_add
         : a->kind == PRODUCT ? acb_mul
                              : acb_div)(out, out, right, precision);
        acb_clear(right);
    } else if (a->kind >= THIRD_COSINE) {
        evaluate_third(out, a, precision);
    } else {
        acb_root_ui(out, out, a->kind == SQUARE_ROOT ? 2 : 3, precision);
    }
}
