/* Newton's method, one root at a time, with Hirano's deflation. */
#include "roots/iterations/methods.h"

#include <math.h>

enum { MAX_HALVINGS = 40, MAX_STARTS = 12 };

void choose_start(acb_t z, acb_srcptr coefficients, slong degree, slong salt)
{
    double log = HUGE_VAL;
    for (slong k = 1; k <= degree; k++)
        if (!acb_is_zero(coefficients + k))
            log = fmin(log,
                       (log_of_point(coefficients) - log_of_point(coefficients + k)) / (double)k);
    log = isfinite(log) ? log : 0;
    const double angle = 0.9 + 2.399963 * (double)salt, scale = exp2(log - floor(log));
    acb_set_d_d(z, scale * cos(angle), scale * sin(angle));
    acb_mul_2exp_si(z, z, (slong)floor(log));
}

/* A short enough step in Newton's direction always lowers |p|, so halve it until it does. */
static bool descend(acb_t z, acb_srcptr coefficients, slong degree, const Attempt *attempt,
                    Node *iterates)
{
    const slong precision = attempt->precision;
    acb_ptr work = _acb_vec_init(4);
    acb_ptr value = work, slope = work + 1, step = work + 2, next = work + 3;
    bool found = float_horner(value, slope, coefficients, degree, z, precision), lowered = true;
    for (slong count = 0; !found && lowered && count < 100 + 2 * precision; count++) {
        const double before = log_of_point(value);
        node_put_complex(iterates, NULL, z, attempt->digits);
        float_div(step, value, slope, precision);
        lowered = false;
        for (int halvings = 0; halvings < MAX_HALVINGS && !lowered; halvings++) {
            float_sub(next, z, step, precision);
            found = float_horner(value, slope, coefficients, degree, next, precision);
            lowered = found || log_of_point(value) < before;
            acb_mul_2exp_si(step, step, -1);
        }
        acb_set(z, next);
    }
    node_put_complex(iterates, NULL, z, attempt->digits);
    _acb_vec_clear(work, 4);
    return found;
}

slong deflate_root(acb_ptr coefficients, slong degree, const acb_t root, slong precision)
{
    const double log_root = acb_is_zero(root) ? -1e9 : log_of_point(root);
    slong largest = 0;
    for (slong k = 1; k <= degree && !acb_is_zero(root); k++)
        if (log_of_point(coefficients + k) + (double)k * log_root >
            log_of_point(coefficients + largest) + (double)largest * log_root)
            largest = k;
    acb_t carry;
    acb_init(carry);
    for (slong k = 0; k < largest; k++) {
        float_sub(carry, carry, coefficients + k, precision);
        float_div(carry, carry, root, precision);
        acb_set(coefficients + k, carry);
    }
    acb_zero(carry);
    for (slong k = degree; k > largest; k--) {
        float_mul(carry, carry, root, precision);
        float_add(carry, carry, coefficients + k, precision);
        acb_set(coefficients + k, carry);
    }
    for (slong k = largest; k < degree; k++)
        acb_swap(coefficients + k, coefficients + k + 1);
    acb_clear(carry);
    return largest;
}

/* Without success, `root` is the last point that was tried. */
static void find_root(acb_t root, acb_srcptr coefficients, slong degree, const Attempt *attempt)
{
    for (slong start = 0; start < MAX_STARTS; start++) {
        if (start > 0)
            step_add(attempt->steps, "restart",
                     "These steps reach no root, so start again from another point.");
        Node *step = step_add(attempt->steps, "newton",
                              "Follow Newton's steps, halved where they would not lower |p|, "
                              "towards a root of the factor of degree %ld.",
                              degree);
        choose_start(root, coefficients, degree, degree + start);
        if (descend(root, coefficients, degree, attempt, node_put_list(step, "iterates")))
            return;
    }
    step_add(attempt->steps, "stall",
             "None of %d starts reaches a root, so let the last point stand for one.", MAX_STARTS);
}

void approximate_newton(const Attempt *attempt)
{
    acb_ptr coefficients = _acb_vec_init(attempt->degree + 1);
    _acb_vec_set(coefficients, attempt->coefficients, attempt->degree + 1);
    for (slong degree = attempt->degree; degree > 0; degree--) {
        acb_ptr root = attempt->points + attempt->degree - degree;
        find_root(root, coefficients, degree, attempt);
        const slong largest = deflate_root(coefficients, degree, root, attempt->precision);
        Node *step =
            step_add(attempt->steps, "deflate",
                     "Divide the root out from both ends, and leave the remainder in the term "
                     "of degree %ld, the largest there.",
                     largest);
        put_iterates(step, attempt->points, attempt->degree - degree + 1, attempt->digits);
        node_put_float_poly(step, "quotient", coefficients, degree, attempt->variable,
                            attempt->digits);
    }
    _acb_vec_clear(coefficients, attempt->degree + 1);
}
