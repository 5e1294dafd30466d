/* Formulas in radicals, which can be printed and evaluated. Constants are folded as they are built.
 */
#ifndef ALGPIPE_FORMULAS_FORMULA_H
#define ALGPIPE_FORMULAS_FORMULA_H

#include "value/decimal.h"

typedef enum { CONSTANT, SUM, PRODUCT, QUOTIENT, SQUARE_ROOT, CUBE_ROOT, THIRD_COSINE } FormulaKind;

typedef struct Formula Formula;
struct Formula {
    FormulaKind kind;
    const Formula *left, *right;
    Gaussian value; /* of a constant */
    int turns;      /* THIRD_COSINE is cos((acos(left) + 2·turns·Pi)/3) */
    bool real;      /* visibly: any floating-point system evaluates it without an imaginary part */
    Formula *next;
};

/* A pool owns the formulas that are made in it. It starts as NULL. */
typedef Formula *Pool;
void pool_clear(Pool *pool);

const Formula *formula_constant(Pool *pool, const Gaussian *value);
/* (re + im·I)/den. */
const Formula *formula_number(Pool *pool, slong re, slong im, slong den);
const Formula *formula_add(Pool *pool, const Formula *a, const Formula *b);
const Formula *formula_sub(Pool *pool, const Formula *a, const Formula *b);
const Formula *formula_mul(Pool *pool, const Formula *a, const Formula *b);
const Formula *formula_div(Pool *pool, const Formula *a, const Formula *b);
/* a·num/den. */
const Formula *formula_scale(Pool *pool, const Formula *a, slong num, slong den);

/*
 * Some root of this order, 2 or 3; the real one where there is one, and then for order 2 the
 * positive one. The radicand that is printed keeps clear of the branch cut. `a` is not zero unless
 * it is a constant.
 */
const Formula *formula_root(Pool *pool, const Formula *a, int order);
const Formula *formula_third_cosine(Pool *pool, const Formula *a, int turns);

bool formula_is_zero(const Formula *a);
/* For a formula that is not zero: whether it points to the left, towards the branch cut. */
bool formula_is_negative(const Formula *a);
void formula_evaluate(acb_t out, const Formula *a, slong precision);
void formula_write(Buffer *out, const Formula *a);

#endif
