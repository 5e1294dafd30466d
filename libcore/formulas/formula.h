/*
 * Formulas in radicals over a field of characteristic 0, which can be printed and evaluated.
 * Constants are the field's elements, parameters included, and are folded as they are built.
 */
#ifndef ALGPIPE_FORMULAS_FORMULA_H
#define ALGPIPE_FORMULAS_FORMULA_H

#include "value/decimal.h"

typedef enum {
    CONSTANT,
    UNIT, /* I, where the field lacks it */
    SUM,
    PRODUCT,
    QUOTIENT,
    SQUARE_ROOT,
    CUBE_ROOT,
    THIRD_COSINE, /* cos((acos(left) + 2·turns·Pi)/3) */
    THIRD_COSH,   /* cosh(acosh(left)/3) */
} FormulaKind;

typedef struct Formula Formula;
struct Formula {
    FormulaKind kind;
    const Formula *left, *right;
    const Ring *field;
    Element value; /* of a constant */
    int turns;
    bool numeric; /* it holds no parameter, so it has a value */
    bool real;    /* visibly: any floating-point system evaluates it without an imaginary part */
    Formula *next;
};

/* A pool owns the formulas that are made in it. It starts with its field alone. */
typedef struct {
    const Ring *field;
    Formula *first;
} Pool;
void pool_clear(Pool *pool);

/* A node as it is given, with nothing folded. */
Formula *formula_node(Pool *pool, FormulaKind kind, const Formula *left, const Formula *right);
/* `ring` lies within the pool's field. */
const Formula *formula_constant(Pool *pool, const Ring *ring, const void *value);
const Formula *formula_number(Pool *pool, slong num, slong den);
const Formula *formula_unit(Pool *pool);
const Formula *formula_add(Pool *pool, const Formula *a, const Formula *b);
const Formula *formula_sub(Pool *pool, const Formula *a, const Formula *b);
const Formula *formula_mul(Pool *pool, const Formula *a, const Formula *b);
const Formula *formula_div(Pool *pool, const Formula *a, const Formula *b);
/* a·num/den. */
const Formula *formula_scale(Pool *pool, const Formula *a, slong num, slong den);

/*
 * Some root of this order, 2 or 3. Of a number it is the real one where there is one, and then for
 * order 2 the positive one, and the radicand that is printed keeps clear of the branch cut. `a` is
 * not zero unless it is a constant.
 */
const Formula *formula_root(Pool *pool, const Formula *a, int order);

bool formula_is_zero(const Formula *a);
/* Whether `a` is a constant that lies in `ring`; if so, `out` is its value there. */
bool formula_get(void *out, const Ring *ring, const Formula *a);
/* For a number that is not zero: whether it points to the left, towards the branch cut. */
bool formula_is_negative(const Formula *a);
/* For a number. */
void formula_evaluate(acb_t out, const Formula *a, slong precision);

void formula_write(Buffer *out, const Formula *a);
void node_put_formula(Node *parent, const char *key, const Formula *a);

#endif
