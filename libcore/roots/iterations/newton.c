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

/*
 * Near a pair a ± bi, the real iteration takes x = a + b·cot(θ) to a + b·cot(2θ). So it halves the
 * distance as for a double root, until it comes within b of a and is thrown back.
 */
typedef struct {
    acb_srcptr upper; /* a + bi */
    double log_room;  /* of the distance to the other roots, or to 0 */
} ClosePair;

/* A pair is close if the room around it is 2^CLOSE_BITS times b. The approach starts from at most
 * 2^APPROACH_BITS times b, and a jump goes beyond 2^JUMP_BITS times b. */
enum { CLOSE_BITS = 4, APPROACH_BITS = 8, JUMP_BITS = 2, APPROACH_STARTS = 32 };

static double log_of_width(const acb_t z)
{
    acb_t width;
    acb_init(width);
    acb_set_arb(width, acb_imagref(z));
    const double log = log_of_point(width);
    acb_clear(width);
    return log;
}

static double log_of_distance(const acb_t z, const acb_t w, slong precision)
{
    acb_t difference;
    acb_init(difference);
    float_sub(difference, z, w, precision);
    const double log = log_of_point(difference);
    acb_clear(difference);
    return log;
}

/* Rounding errors can make two close real roots look like a pair; then p(a) is lost in them. */
static bool is_off_axis(const acb_t z, const Attempt *attempt)
{
    acb_ptr work = _acb_vec_init(3);
    acb_set_arb(work, acb_realref(z));
    const bool lost = float_horner(work + 1, work + 2, attempt->coefficients, attempt->degree, work,
                                   attempt->precision);
    _acb_vec_clear(work, 3);
    return !lost;
}

/* Whether this root is the upper one of a close pair. A real root has no second one by its side. */
static bool find_close_pair(ClosePair *pair, const acb_t z, const Attempt *attempt)
{
    if (arf_sgn(arb_midref(acb_imagref(z))) <= 0)
        return false;
    const double log_width = log_of_width(z);
    slong near = 0;
    *pair = (ClosePair){z, attempt->degree > 2 ? HUGE_VAL : fmax(log_of_point(z), 0)};
    for (slong k = 0; k < attempt->degree; k++) {
        const double log = log_of_distance(z, attempt->points + k, attempt->precision);
        if (log < log_width + CLOSE_BITS)
            near++;
        else
            pair->log_room = fmin(pair->log_room, log);
    }
    return near == 2 && pair->log_room >= log_width + CLOSE_BITS && is_off_axis(z, attempt);
}

/* Lists the iterates from a + 2^log_start up to the first that recedes. Gives whether it jumps. */
static bool approach(Node *rows, const ClosePair *pair, double log_start, const Attempt *attempt)
{
    const slong precision = attempt->precision;
    acb_ptr work = _acb_vec_init(4);
    acb_ptr x = work, middle = work + 1, value = work + 2, slope = work + 3;
    acb_set_arb(middle, acb_realref(pair->upper));
    acb_set_d(x, exp2(log_start - floor(log_start)));
    acb_mul_2exp_si(x, x, (slong)floor(log_start));
    float_add(x, x, middle, precision);
    double before = HUGE_VAL, log = log_start;
    for (int count = 0; count < 2 * APPROACH_BITS; count++) {
        Node *row = node_put_object(rows, NULL);
        float_sub(value, x, middle, precision);
        node_put_float(row, "iterate", arb_midref(acb_realref(x)), attempt->digits);
        node_put_float(row, "offset", arb_midref(acb_realref(value)),
                       FLINT_MIN(attempt->digits, 3));
        if (log > before ||
            float_horner(value, slope, attempt->coefficients, attempt->degree, x, precision) ||
            acb_is_zero(slope))
            break;
        float_div(value, value, slope, precision);
        float_sub(x, x, value, precision);
        before = log;
        log = log_of_distance(x, middle, precision);
    }
    _acb_vec_clear(work, 4);
    return log > fmax(before, log_of_width(pair->upper) + JUMP_BITS);
}

static bool show_jump(const ClosePair *pair, const Attempt *attempt)
{
    const double farthest = fmin(pair->log_room - 2, log_of_width(pair->upper) + APPROACH_BITS);
    for (int start = 0; start < APPROACH_STARTS; start++) {
        const double log_start = farthest - (double)start / APPROACH_STARTS;
        if (!approach(NULL, pair, log_start, attempt))
            continue;
        Node *step = step_add(
            attempt->steps, "jump",
            "The roots a + bi and a - bi are close to each other. From a "
            "real start, Newton's steps stay real. They halve the offset d from a, as if a were a "
            "double root, since d becomes about (d - b^2/d)/2. Once d is well below b, the tangent "
            "is "
            "almost level, and the iterate jumps away.");
        node_put_float(step, "a", arb_midref(acb_realref(pair->upper)), attempt->digits);
        node_put_float(step, "b", arb_midref(acb_imagref(pair->upper)), attempt->digits);
        return approach(node_put_list(step, "real_iteration"), pair, log_start, attempt);
    }
    return false;
}

/* One pair is enough to teach it. */
static void show_real_iteration(const Attempt *attempt)
{
    ClosePair pair;
    bool wanted = attempt->steps && _acb_vec_is_real(attempt->coefficients, attempt->degree + 1);
    for (const Node *step = wanted ? attempt->steps->first : NULL; step && wanted;
         step = step->next)
        wanted = strcmp(node_find(step, "action")->text, "jump") != 0;
    for (slong k = 0; k < attempt->degree && wanted; k++)
        wanted =
            !find_close_pair(&pair, attempt->points + k, attempt) || !show_jump(&pair, attempt);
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
    show_real_iteration(attempt);
    _acb_vec_clear(coefficients, attempt->degree + 1);
}
