/*
 * The value of a printed formula, as another system would find it. A formula holds numerals, I, Pi,
 * bound or adjoined names, + - * / ^, and sqrt, exp, log, sin, cos, tan, sinh, cosh, acos, acosh
 * and binomial. Roots, powers and inverse functions take their principal values.
 */
#ifndef ALGPIPE_AUDIT_FORMULAS_H
#define ALGPIPE_AUDIT_FORMULAS_H

#include "compat.h"

/* values[k] stands for names[k], even where that is Pi. */
typedef struct {
    const char *const *names;
    acb_srcptr values;
    slong count;
} Bindings;

/*
 * False if the text is no formula, or has a name without a value. At a pole the ball is not finite,
 * and it is wide where a radicand straddles its branch cut.
 */
bool formula_value_at(acb_t out, const char *text, const Bindings *bindings, slong precision);

/* The same, with the derivative by names[index]. */
bool formula_slope_at(acb_t out, acb_t slope, const char *text, const Bindings *bindings,
                      slong index, slong precision);

#endif
