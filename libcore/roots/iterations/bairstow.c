/* Bairstow's method: Newton's method on the two coefficients of a real factor x^2 + u·x + v. */
#include "roots/iterations/methods.h"

#include <math.h>

enum { MAX_STARTS = 60, MAX_HALVINGS = 12, MAX_ESCAPES = 10 };

/* All the numbers here are real. b_k = a_k - u·b_(k+1) - v·b_(k+2): b_2 on is the quotient. */
static void divide(acb_ptr b, acb_srcptr a, slong degree, acb_srcptr factor, slong precision)
{
    acb_t term;
    acb_init(term);
    acb_zero(b + degree + 1);
    acb_zero(b + degree + 2);
    for (slong k = degree; k >= 0; k--) {
        float_mul(term, factor + 1, b + k + 1, precision);
        float_sub(b + k, a + k, term, precision);
        float_mul(term, factor, b + k + 2, precision);
        float_sub(b + k, b + k, term, precision);
    }
    acb_clear(term);
}

/* The larger root comes from the formula, and the smaller from the product, so nothing cancels. */
static void solve_quadratic(acb_ptr roots, acb_srcptr factor, slong precision)
{
    acb_t root;
    acb_init(root);
    acb_mul_2exp_si(roots, factor + 1, -1);
    acb_neg(roots, roots);
    float_mul(root, roots, roots, precision);
    float_sub(root, root, factor, precision);
    acb_sqrt(root, root, precision);
    (arf_sgn(arb_midref(acb_realref(roots))) < 0 ? float_sub : float_add)(roots, roots, root,
                                                                          precision);
    float_div(roots + 1, factor, roots, precision);
    acb_clear(root);
}

/* (a·b - c·d)/divisor, where a NULL divisor is 1. */
static void cross(acb_t out, const acb_t a, const acb_t b, const acb_t c, const acb_t d,
                  acb_srcptr divisor, slong precision)
{
    acb_mul(out, a, b, precision);
    acb_submul(out, c, d, precision);
    acb_get_mid(out, out);
    if (divisor)
        float_div(out, out, divisor, precision);
}

typedef struct {
    const Attempt *attempt;
    acb_ptr a, b, c;
    slong degree;
} Division;

/* log2 of the larger of |p| at the factor's two roots; -infinity if both are lost in rounding. */
static double measure(const Division *division, acb_srcptr factor, acb_ptr roots)
{
    const slong precision = division->attempt->precision;
    acb_ptr work = _acb_vec_init(2);
    double worst = -HUGE_VAL;
    solve_quadratic(roots, factor, precision);
    for (int k = 0; k < 2; k++)
        if (!float_horner(work, work + 1, division->a, division->degree, roots + k, precision - 8))
            worst = fmax(worst, log_of_point(work));
    _acb_vec_clear(work, 2);
    return worst;
}

/* `tries` counts the lengths of the step that were tried, each half of the one before. */
static Node *record_correction(Node *steps, int tries, bool escaped)
{
    if (escaped)
        return step_add(steps, "bairstow",
                        "No part of Newton's correction lowers |p| at the quadratic's roots, so "
                        "take all of it, to leave this valley.");
    if (tries > 1)
        return step_add(steps, "bairstow",
                        "Correct the quadratic by 1/%d of Newton's step, since more would not "
                        "lower |p| at its roots.",
                        1 << (tries - 1));
    return step_add(steps, "bairstow",
                    "Correct the quadratic by Newton's method, which lowers |p| at its roots.");
}

static bool find_factor(acb_ptr factor, acb_ptr roots, const Division *division)
{
    const Attempt *attempt = division->attempt;
    const slong precision = attempt->precision;
    acb_ptr work = _acb_vec_init(5), b = division->b, c = division->c;
    acb_ptr jacobian = work, change = work + 1, next = work + 3;
    double residual = measure(division, factor, roots);
    for (slong count = 0, escapes = 0; residual > -HUGE_VAL && count < 40 + precision / 2;
         count++) {
        divide(b, division->a, division->degree, factor, precision);
        divide(c, b, division->degree, factor, precision);
        cross(jacobian, c + 2, c + 2, c + 1, c + 3, NULL, precision);
        cross(change + 1, b + 1, c + 2, b, c + 3, jacobian, precision);
        cross(change, b, c + 2, b + 1, c + 1, jacobian, precision);
        const double before = residual;
        int halvings = 0;
        for (; halvings < MAX_HALVINGS && residual >= before; halvings++) {
            for (int k = 0; k < 2; k++) {
                float_add(next + k, factor + k, change + k, precision);
                acb_mul_2exp_si(change + k, change + k, -1);
            }
            residual = measure(division, next, roots);
        }
        /* The residual has valleys that end above zero, and a full step may leave one. */
        const bool escaped = residual >= before;
        if (escaped && ++escapes > MAX_ESCAPES)
            break;
        if (escaped) {
            for (int k = 0; k < 2; k++) {
                acb_mul_2exp_si(change + k, change + k, MAX_HALVINGS);
                float_add(next + k, factor + k, change + k, precision);
            }
            residual = measure(division, next, roots);
        }
        _acb_vec_set(factor, next, 2);
        Node *step = record_correction(attempt->steps, halvings, escaped);
        put_iterates(step, roots, 2, attempt->digits);
        node_put_float_poly(step, "factor", factor, 3, attempt->variable, attempt->digits);
    }
    _acb_vec_clear(work, 5);
    return residual == -HUGE_VAL;
}

/* From a pair near the least roots; later tries move outwards. */
static void start_factor(acb_ptr factor, const Division *division, slong start)
{
    acb_t z;
    acb_init(z);
    choose_start(z, division->a, division->degree, division->degree + start);
    acb_mul_2exp_si(z, z, start % 3 == 2 ? start / 3 : 0);
    acb_conj(factor + 1, z);
    float_mul(factor, z, factor + 1, division->attempt->precision);
    arb_zero(acb_imagref(factor));
    acb_set_arb(factor + 1, acb_realref(z));
    acb_mul_si(factor + 1, factor + 1, -2, ARF_PREC_EXACT);
    acb_clear(z);
    const Attempt *attempt = division->attempt;
    Node *step = start == 0 ? step_add(attempt->steps, "start",
                                       "Start from a quadratic with roots of about the least size.")
                            : step_add(attempt->steps, "restart",
                                       "That reaches no factor, so start again from another "
                                       "quadratic.");
    node_put_float_poly(step, "factor", factor, 3, attempt->variable, attempt->digits);
}

/* A lone real root far below the others belongs to no nearby quadratic, and is taken out on its
 * own. */
static bool remove_real_root(acb_t root, Division *division)
{
    const Attempt *attempt = division->attempt;
    acb_ptr work = _acb_vec_init(3);
    choose_start(root, division->a, division->degree, 0);
    arb_zero(acb_imagref(root));
    bool found = false;
    for (slong count = 0; count < 40 + attempt->precision / 2 && !found; count++) {
        found =
            float_horner(work, work + 1, division->a, division->degree, root, attempt->precision);
        float_div(work + 2, work, work + 1, attempt->precision);
        float_sub(root, root, work + 2, attempt->precision);
    }
    if (found) {
        deflate_root(division->a, division->degree--, root, attempt->precision);
        put_iterates(
            step_add(attempt->steps, "linear",
                     "No quadratic factor is near, so take out a real root by Newton's method."),
            root, 1, attempt->digits);
    }
    _acb_vec_clear(work, 3);
    return found;
}

void approximate_bairstow(const Attempt *attempt)
{
    const slong n = attempt->degree, precision = attempt->precision;
    Division division = {attempt, _acb_vec_init(n + 1), _acb_vec_init(n + 3), _acb_vec_init(n + 3),
                         n};
    acb_ptr factor = _acb_vec_init(3);
    _acb_vec_set(division.a, attempt->coefficients, n + 1);
    acb_one(factor + 2);
    for (slong start = 0; division.degree > 2 && start < MAX_STARTS; start++) {
        acb_ptr roots = attempt->points + n - division.degree;
        start_factor(factor, &division, start);
        if (find_factor(factor, roots, &division)) {
            for (int k = 0; k < 2; k++)
                deflate_root(division.a, division.degree--, roots + k, precision);
            for (slong k = 0; k <= division.degree; k++)
                arb_zero(acb_imagref(division.a + k));
            Node *step = step_add(attempt->steps, "deflate",
                                  "The remainder is 0, so divide the quadratic out.");
            put_iterates(step, attempt->points, n - division.degree, attempt->digits);
            node_put_float_poly(step, "quotient", division.a, division.degree + 1,
                                attempt->variable, attempt->digits);
            start = -1;
        } else if (start % 4 == 3 && remove_real_root(roots, &division)) {
            start = -1;
        }
    }
    if (division.degree <= 2) {
        acb_ptr roots = attempt->points + n - division.degree;
        for (slong k = 0; k < division.degree; k++)
            float_div(factor + k, division.a + k, division.a + division.degree, precision);
        if (division.degree == 2)
            solve_quadratic(roots, factor, precision);
        else
            acb_neg(roots, factor);
        put_iterates(step_add(attempt->steps, "finish",
                              "What is left has degree %ld, and is solved directly.",
                              division.degree),
                     attempt->points, n, attempt->digits);
    } else {
        step_add(attempt->steps, "stall",
                 "None of %d starts reaches a factor of what is left, of degree %ld.", MAX_STARTS,
                 division.degree);
    }
    _acb_vec_clear(factor, 3);
    _acb_vec_clear(division.a, n + 1);
    _acb_vec_clear(division.b, n + 3);
    _acb_vec_clear(division.c, n + 3);
}
