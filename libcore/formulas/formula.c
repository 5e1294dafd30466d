#include "formulas/formula.h"

#include "value/term.h"

/* Powers of the numbers below this are taken out of a radicand, which is never factored in full. */
enum { TRIAL_LIMIT = 1000 };

static Formula *make(Pool *pool, FormulaKind kind, const Formula *left, const Formula *right)
{
    Formula *formula = NEW(Formula, 1);
    *formula = (Formula){kind, left, right,
                         .real = (!left || left->real) && (!right || right->real), .next = *pool};
    elem_init(&ring_gaussians, &formula->value);
    return *pool = formula;
}

void pool_clear(Pool *pool)
{
    for (Formula *next; *pool; *pool = next) {
        next = (*pool)->next;
        elem_clear(&ring_gaussians, &(*pool)->value);
        flint_free(*pool);
    }
}

const Formula *formula_constant(Pool *pool, const Gaussian *value)
{
    Formula *formula = make(pool, CONSTANT, NULL, NULL);
    elem_set(&ring_gaussians, &formula->value, value);
    formula->real = fmpq_is_zero(&value->im);
    return formula;
}

const Formula *formula_number(Pool *pool, slong re, slong im, slong den)
{
    Formula *formula = make(pool, CONSTANT, NULL, NULL);
    fmpq_set_si(&formula->value.re, re, (ulong)den);
    fmpq_set_si(&formula->value.im, im, (ulong)den);
    formula->real = im == 0;
    return formula;
}

static const Formula *fold(Pool *pool, RingBinary *operation, const Formula *a, const Formula *b)
{
    Formula *formula = make(pool, CONSTANT, NULL, NULL);
    operation(&ring_gaussians, &formula->value, &a->value, &b->value);
    formula->real = fmpq_is_zero(&formula->value.im);
    return formula;
}

bool formula_is_zero(const Formula *a)
{
    return a->kind == CONSTANT && elem_is_zero(&ring_gaussians, &a->value);
}

/* A constant, if there is one, is the left part of a sum or a product. */
static bool leads_with_constant(const Formula *a, FormulaKind kind)
{
    return a->kind == kind && a->left->kind == CONSTANT;
}

const Formula *formula_add(Pool *pool, const Formula *a, const Formula *b)
{
    if (formula_is_zero(a) || formula_is_zero(b))
        return formula_is_zero(a) ? b : a;
    if (a->kind == CONSTANT && b->kind == CONSTANT)
        return fold(pool, elem_add, a, b);
    if (b->kind == CONSTANT)
        return formula_add(pool, b, a);
    if (leads_with_constant(b, SUM))
        return formula_add(pool, formula_add(pool, a, b->left), b->right);
    if (leads_with_constant(a, SUM))
        return make(pool, SUM, a->left, formula_add(pool, a->right, b));
    return make(pool, SUM, a, b);
}

const Formula *formula_mul(Pool *pool, const Formula *a, const Formula *b)
{
    if (a->kind == CONSTANT && b->kind == CONSTANT)
        return fold(pool, elem_mul, a, b);
    if (b->kind == CONSTANT)
        return formula_mul(pool, b, a);
    if (a->kind == CONSTANT && (formula_is_zero(a) || elem_is_one(&ring_gaussians, &a->value)))
        return formula_is_zero(a) ? a : b;
    if (leads_with_constant(b, PRODUCT))
        return formula_mul(pool, formula_mul(pool, a, b->left), b->right);
    if (leads_with_constant(a, PRODUCT))
        return formula_mul(pool, a->left, formula_mul(pool, a->right, b));
    if (a->kind == CONSTANT && b->kind == SUM && a->real)
        return formula_add(pool, formula_mul(pool, a, b->left), formula_mul(pool, a, b->right));
    if (a->kind == CONSTANT && b->kind == QUOTIENT)
        return make(pool, QUOTIENT, formula_mul(pool, a, b->left), b->right);
    return make(pool, PRODUCT, a, b);
}

const Formula *formula_div(Pool *pool, const Formula *a, const Formula *b)
{
    if (b->kind == CONSTANT)
        return formula_mul(pool, fold(pool, elem_divexact, formula_number(pool, 1, 0, 1), b), a);
    if (leads_with_constant(b, PRODUCT))
        return formula_div(pool, formula_div(pool, a, b->left), b->right);
    if (b->kind == SQUARE_ROOT && b->left->kind == CONSTANT)
        return formula_mul(pool, formula_div(pool, a, b->left), b);
    return formula_is_zero(a) ? a : make(pool, QUOTIENT, a, b);
}

const Formula *formula_scale(Pool *pool, const Formula *a, slong num, slong den)
{
    return formula_mul(pool, formula_number(pool, num, 0, den), a);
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

/* The root of a positive rational, as a rational times the root of an integer. */
static const Formula *rational_root(Pool *pool, const fmpq_t value, int order)
{
    Formula *outer = make(pool, CONSTANT, NULL, NULL), *inner = make(pool, CONSTANT, NULL, NULL);
    fmpz *const outside = fmpq_numref(&outer->value.re), *const radicand =
                                                             fmpq_numref(&inner->value.re);
    fmpz_t root;
    fmpz_init(root);
    fmpz_one(outside);
    fmpz_pow_ui(radicand, fmpq_denref(value), (ulong)order - 1);
    fmpz_mul(radicand, radicand, fmpq_numref(value));
    for (ulong p = 2; p < TRIAL_LIMIT; p = n_nextprime(p, 1)) {
        for (const ulong power = n_pow(p, (ulong)order); fmpz_fdiv_ui(radicand, power) == 0;) {
            fmpz_divexact_ui(radicand, radicand, power);
            fmpz_mul_ui(outside, outside, p);
        }
    }
    const bool exact = fmpz_root(root, radicand, order);
    if (exact)
        fmpz_mul(outside, outside, root);
    fmpq_div_fmpz(&outer->value.re, &outer->value.re, fmpq_denref(value));
    fmpz_clear(root);
    return exact ? outer
                 : formula_mul(pool, outer,
                               make(pool, order == 2 ? SQUARE_ROOT : CUBE_ROOT, inner, NULL));
}

const Formula *formula_root(Pool *pool, const Formula *a, int order)
{
    if (formula_is_zero(a))
        return a;
    if (formula_is_negative(a))
        return formula_mul(
            pool, order == 2 ? formula_number(pool, 0, 1, 1) : formula_number(pool, -1, 0, 1),
            formula_root(pool, formula_scale(pool, a, -1, 1), order));
    if (a->kind == CONSTANT && a->real)
        return rational_root(pool, &a->value.re, order);
    return make(pool, order == 2 ? SQUARE_ROOT : CUBE_ROOT, a, NULL);
}

const Formula *formula_third_cosine(Pool *pool, const Formula *a, int turns)
{
    Formula *formula = make(pool, THIRD_COSINE, a, NULL);
    formula->turns = turns;
    return formula;
}

static void evaluate_third_cosine(acb_t value, int turns, slong precision)
{
    arb_ptr x = acb_realref(value), pi = acb_imagref(value);
    arb_acos(x, x, precision);
    arb_const_pi(pi, precision);
    arb_addmul_si(x, pi, 2L * turns, precision);
    arb_div_ui(x, x, 3, precision);
    arb_cos(x, x, precision);
    arb_zero(pi);
}

void formula_evaluate(acb_t out, const Formula *a, slong precision)
{
    if (a->kind == CONSTANT) {
        elem_get_ball(out, &ring_gaussians, &a->value, precision);
        return;
    }
    formula_evaluate(out, a->left, precision);
    if (a->right) {
        acb_t right;
        acb_init(right);
        formula_evaluate(right, a->right, precision);
        (a->kind == SUM       ? acb_add
         : a->kind == PRODUCT ? acb_mul
                              : acb_div)(out, out, right, precision);
        acb_clear(right);
    } else if (a->kind == THIRD_COSINE) {
        evaluate_third_cosine(out, a->turns, precision);
    } else {
        acb_root_ui(out, out, a->kind == SQUARE_ROOT ? 2 : 3, precision);
    }
}

static void write_bracketed(Buffer *out, const Formula *a, bool bracket)
{
    buffer_put(out, bracket ? "(" : "");
    formula_write(out, a);
    buffer_put(out, bracket ? ")" : "");
}

static void write_sum(Buffer *out, const Formula *a)
{
    Buffer right = {0};
    formula_write(out, a->left);
    formula_write(&right, a->right);
    buffer_format(out, " %c %s", *right.text == '-' ? '-' : '+', right.text + (*right.text == '-'));
    buffer_clear(&right);
}

static void write_product(Buffer *out, const Formula *a)
{
    Buffer right = {0};
    write_bracketed(&right, a->right, a->right->kind == SUM || a->right->kind == QUOTIENT);
    if (a->left->kind == CONSTANT) {
        term_write(out, &a->left->value, right.text, true);
    } else {
        write_bracketed(out, a->left, a->left->kind == SUM);
        buffer_format(out, "*%s", right.text);
    }
    buffer_clear(&right);
}

void formula_write(Buffer *out, const Formula *a)
{
    const Formula *left = a->left;
    const bool whole = a->kind != CONSTANT && left->kind == CONSTANT && left->real &&
                       fmpz_is_one(fmpq_denref(&left->value.re));
    switch (a->kind) {
    case CONSTANT:
        gaussian_write_alone(out, &a->value);
        break;
    case SUM:
        write_sum(out, a);
        break;
    case PRODUCT:
        write_product(out, a);
        break;
    case QUOTIENT:
        write_bracketed(out, left, !whole);
        buffer_put_char(out, '/');
        write_bracketed(out, a->right, a->right->kind >= SUM && a->right->kind <= QUOTIENT);
        break;
    case SQUARE_ROOT:
        buffer_put(out, "sqrt");
        write_bracketed(out, left, true);
        break;
    case CUBE_ROOT:
        write_bracketed(out, left, !whole);
        buffer_put(out, "^(1/3)");
        break;
    default:
        buffer_put(out, a->turns > 0 ? "cos((acos" : "cos(acos");
        write_bracketed(out, left, true);
        buffer_format(out, a->turns > 0 ? " + %d*Pi)/3)" : "/3)", 2 * a->turns);
    }
}
