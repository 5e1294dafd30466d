/* Real roots: brackets by Descartes' rule of signs, narrowed by bisection or regula falsi. */
#include "roots/iterations/methods.h"

#include <math.h>

/* A bracket is handed on when it is this many bits smaller than it was found, so it is clear of its
 * neighbours. */
enum { CLEARANCE_BITS = 4 };

/* The value with its true sign. The point is dyadic, so enough precision shows a zero exactly. */
static void value_at(arf_t out, const fmpz_poly_t f, const arf_t point)
{
    arb_t x, value;
    arb_init(x);
    arb_init(value);
    arb_set_arf(x, point);
    for (slong precision = 2 * (arf_bits(point) + FLINT_BITS);; precision *= 2) {
        arb_fmpz_poly_evaluate_arb(value, f, x, precision);
        if (arb_is_exact(value) || arb_rel_accuracy_bits(value) > arf_bits(point) + 20)
            break;
    }
    arf_set(out, arb_midref(value));
    arb_clear(x);
    arb_clear(value);
}

/* A polynomial with irrational coefficients has no rational root left, so its sign shows in the
 * end. */
static void true_value_at(arf_t out, const Evaluator *p, const arf_t point)
{
    if (!p->finer) {
        value_at(out, p->value.re, point);
        return;
    }
    acb_t z, value;
    mag_t error;
    acb_init(z);
    acb_init(value);
    mag_init(error);
    arb_set_arf(acb_realref(z), point);
    for (slong bits = 2 * (arf_bits(point) + FLINT_BITS);; bits *= 2) {
        evaluate(value, error, p, false, z, (slong)evaluator_log_size(p, z) - bits);
        arb_add_error_mag(acb_realref(value), error);
        if (arb_rel_accuracy_bits(acb_realref(value)) > arf_bits(point) + 20)
            break;
    }
    arf_set(out, arb_midref(acb_realref(value)));
    acb_clear(z);
    acb_clear(value);
    mag_clear(error);
}

BracketChoice choose_middle(arf_t point, Bracket *bracket)
{
    arf_add(point, bracket->ends[0], bracket->ends[1], ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_mul_2exp_si(point, point, -1);
    return CHOICE_MIDDLE;
}

/* Where the chord crosses the axis. An end that stays has its value halved (the Illinois rule). */
BracketChoice choose_secant(arf_t point, Bracket *bracket)
{
    /* With values of very different sizes the chord creeps, and halving is the way out. */
    enum { PATIENCE = 6 };
    arf_t width, share;
    arf_init(width);
    arf_init(share);
    arf_sub(width, bracket->ends[1], bracket->ends[0], ARF_PREC_EXACT, ARF_RND_DOWN);
    const slong size = FLINT_MAX(arf_abs_bound_lt_2exp_si(bracket->ends[0]),
                                 arf_abs_bound_lt_2exp_si(bracket->ends[1]));
    const slong precision = 2 * (size - arf_abs_bound_lt_2exp_si(width)) + FLINT_BITS;
    if (bracket->repeats > 0)
        arf_mul_2exp_si(bracket->values[!bracket->last_moved],
                        bracket->values[!bracket->last_moved], -1);
    arf_sub(share, bracket->values[0], bracket->values[1], precision, ARF_RND_NEAR);
    arf_div(share, bracket->values[0], share, precision, ARF_RND_NEAR);
    arf_mul(share, share, width, precision, ARF_RND_NEAR);
    arf_add(point, bracket->ends[0], share, precision, ARF_RND_NEAR);
    arf_clear(width);
    arf_clear(share);
    const bool inside = arf_is_finite(point) && arf_cmp(point, bracket->ends[0]) > 0 &&
                        arf_cmp(point, bracket->ends[1]) < 0;
    if (inside && bracket->repeats < PATIENCE)
        return bracket->repeats > 0 ? CHOICE_ILLINOIS : CHOICE_CHORD;
    choose_middle(point, bracket);
    return inside ? CHOICE_MIDDLE_FOR_CREEPING : CHOICE_MIDDLE_FOR_END;
}

static void bracket_init(Bracket *bracket, const Disc *disc, const Evaluator *p)
{
    *bracket = (Bracket){.last_moved = -1};
    for (int k = 0; k < 2; k++) {
        arf_set_mag(bracket->ends[k], disc->radius);
        arf_mul_si(bracket->ends[k], bracket->ends[k], 2 * k - 1, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_add(bracket->ends[k], bracket->ends[k], arb_midref(acb_realref(disc->center)),
                ARF_PREC_EXACT, ARF_RND_DOWN);
        true_value_at(bracket->values[k], p, bracket->ends[k]);
    }
}

static void record_bracket(Node *steps, const Bracket *bracket, const arf_t point,
                           BracketChoice choice, slong digits)
{
    static const char *const tries[] = {
        [CHOICE_MIDDLE] = "Try the middle",
        [CHOICE_CHORD] = "Try the point where the chord meets the axis",
        [CHOICE_ILLINOIS] = "Halve the value at the end that stays (the Illinois rule), try the "
                            "point where that line meets the axis",
        [CHOICE_MIDDLE_FOR_CREEPING] = "One end keeps creeping, so try the middle instead",
        [CHOICE_MIDDLE_FOR_END] = "Interpolation gives no point inside, so try the middle instead"};
    Node *step = step_add(steps, "narrow", "%s%s.", tries[choice],
                          arf_equal(bracket->ends[0], bracket->ends[1])
                              ? "; it is the root"
                              : ", and keep the side on which the sign changes");
    if (!step)
        return;
    node_put_float(node_put_list(step, "iterates"), NULL, point, digits);
    Node *ends = node_put_list(step, "interval");
    node_put_float(ends, NULL, bracket->ends[0], digits);
    node_put_float(ends, NULL, bracket->ends[1], digits);
}

static void disc_from_ends(Disc *disc, const arf_t low, const arf_t high)
{
    acb_zero(disc->center);
    arb_set_interval_arf(acb_realref(disc->center), low, high, ARF_PREC_EXACT);
    mag_swap(disc->radius, arb_radref(acb_realref(disc->center)));
    mag_zero(arb_radref(acb_realref(disc->center)));
}

/* An end that is a root itself belongs to the neighbour, and the slope gives the sign just inside.
 */
static int sign_after_start(const Bracket *bracket, const Evaluator *p)
{
    if (!arf_is_zero(bracket->values[0]))
        return arf_sgn(bracket->values[0]);
    arf_t slope;
    arf_init(slope);
    value_at(slope, p->slope.re, bracket->ends[0]);
    const int sign = arf_sgn(slope);
    arf_clear(slope);
    return sign;
}

void bracket_narrow(Disc *disc, const Evaluator *p, const RootMethod *method, slong bits,
                    Node *steps, slong digits)
{
    if (log_of_mag(disc->radius) <= log_of_point(disc->center) - (double)bits)
        return;
    Bracket bracket;
    arf_t point, value;
    arf_t outer[2];
    arf_init(point);
    arf_init(value);
    bracket_init(&bracket, disc, p);
    for (int k = 0; k < 2; k++) {
        arf_init(outer[k]);
        arf_set(outer[k], bracket.ends[k]);
    }
    const int left_sign = sign_after_start(&bracket, p);
    /* A radius is rounded up, so the bracket must leave both old ends for its disc to stay within
     * them. */
    bool inside = false;
    while (!inside || log_of_mag(disc->radius) > log_of_point(disc->center) - (double)bits) {
        const BracketChoice choice = method->choose(point, &bracket);
        true_value_at(value, p, point);
        const int side = arf_sgn(value) != left_sign;
        bracket.repeats = side == bracket.last_moved ? bracket.repeats + 1 : 0;
        bracket.last_moved = side;
        arf_set(bracket.ends[side], point);
        arf_set(bracket.values[side], value);
        if (arf_is_zero(value))
            arf_set(bracket.ends[!side], point);
        record_bracket(steps, &bracket, point, choice, digits);
        disc_from_ends(disc, bracket.ends[0], bracket.ends[1]);
        inside = true;
        for (int k = 0; k < 2; k++) {
            arf_sub(value, arb_midref(acb_realref(disc->center)), outer[k], FLINT_BITS,
                    ARF_RND_DOWN);
            inside &= arf_cmpabs_mag(value, disc->radius) > 0;
        }
    }
    for (int k = 0; k < 2; k++) {
        arf_clear(bracket.ends[k]);
        arf_clear(bracket.values[k]);
        arf_clear(outer[k]);
    }
    arf_clear(point);
    arf_clear(value);
}

/* The roots of `f` between 0 and 1 stand for those of p from `low` on, within 2^log_width. */
typedef struct {
    fmpz_poly_t f;
    arf_t low;
    slong log_width;
} Interval;

/* The sign changes of (x + 1)^n·f(1/(x + 1)) bound the roots between 0 and 1, and 0 or 1 is exact.
 */
static slong sign_changes(const fmpz_poly_t f)
{
    fmpz_poly_t moved;
    slong changes = 0;
    int previous = 0;
    fmpz_poly_init(moved);
    fmpz_poly_reverse(moved, f, f->length);
    fmpz_poly_taylor_shift(moved, moved, &(fmpz){1});
    for (slong k = 0; k < moved->length; k++) {
        const int sign = fmpz_sgn(moved->coeffs + k);
        changes += sign * previous < 0;
        previous = sign != 0 ? sign : previous;
    }
    fmpz_poly_clear(moved);
    return changes;
}

/* x becomes 2^exponent·x, and the coefficients stay integers. */
static void scale_variable(fmpz_poly_t f, slong exponent)
{
    for (slong k = 0; k < f->length; k++)
        fmpz_mul_2exp(f->coeffs + k, f->coeffs + k,
                      (ulong)(exponent > 0 ? exponent * k : -exponent * (f->length - 1 - k)));
}

static void set_bracket(Disc *disc, const arf_t low, slong log_width, bool point)
{
    acb_zero(disc->center);
    mag_set_ui_2exp_si(disc->radius, !point, log_width - 1);
    arf_set_mag(arb_midref(acb_realref(disc->center)), disc->radius);
    arf_add(arb_midref(acb_realref(disc->center)), arb_midref(acb_realref(disc->center)), low,
            ARF_PREC_EXACT, ARF_RND_DOWN);
}

static slong isolate_real(Disc *discs, const fmpz_poly_t p)
{
    Interval *stack = NEW(Interval, 1);
    slong height = 1, capacity = 1, count = 0;
    fmpz_t bound;
    fmpz_init(bound);
    fmpz_poly_bound_roots(bound, p);
    stack->log_width = (slong)fmpz_bits(bound) + 1;
    fmpz_set_si(bound, -1);
    fmpz_mul_2exp(bound, bound, (ulong)stack->log_width - 1);
    arf_set_fmpz(stack->low, bound);
    fmpz_poly_taylor_shift(stack->f, p, bound);
    scale_variable(stack->f, stack->log_width);
    while (height > 0) {
        RESERVE(stack, capacity, height + 1);
        Interval *right = stack + height - 1, *left = right + 1;
        const slong changes = sign_changes(right->f);
        if (changes < 2) {
            if (changes == 1)
                set_bracket(discs + count++, right->low, right->log_width, false);
            fmpz_poly_clear(right->f);
            arf_clear(right->low);
            height--;
            continue;
        }
        *left = (Interval){.log_width = --right->log_width};
        scale_variable(right->f, -1);
        fmpz_poly_set(left->f, right->f);
        arf_set(left->low, right->low);
        fmpz_poly_taylor_shift(right->f, right->f, &(fmpz){1});
        arf_set_ui_2exp_si(right->low, 1, right->log_width);
        arf_add(right->low, right->low, left->low, ARF_PREC_EXACT, ARF_RND_DOWN);
        if (fmpz_is_zero(right->f->coeffs))
            set_bracket(discs + count++, right->low, 0, true);
        height++;
    }
    fmpz_clear(bound);
    flint_free(stack);
    return count;
}

bool brackets_hold(const Evaluator *p, slong real_count)
{
    Disc *discs = discs_new(p->value.degree);
    bool held = isolate_real(discs, p->value.re) == real_count;
    for (slong k = 0; k < real_count && held; k++) {
        Bracket bracket;
        bracket_init(&bracket, discs + k, p);
        held = arf_sgn(bracket.values[0]) != arf_sgn(bracket.values[1]);
        for (int end = 0; end < 2; end++) {
            arf_clear(bracket.ends[end]);
            arf_clear(bracket.values[end]);
        }
    }
    discs_free(discs, p->value.degree);
    return held;
}

slong brackets_find(Disc *discs, const Evaluator *p, const RootRequest *request)
{
    const slong count = isolate_real(discs, p->value.re);
    for (Disc *disc = discs; disc < discs + count; disc++) {
        Node *step = step_add(
            request->steps, "bracket",
            "By Descartes' rule of signs there is just one root within this radius of the point.");
        put_iterates(step, disc->center, 1, request->digits);
        arf_t radius;
        arf_init(radius);
        arf_set_mag(radius, disc->radius);
        node_put_float(step, "radius", radius, request->digits);
        arf_clear(radius);
        const double known = log_of_point(disc->center) - log_of_mag(disc->radius);
        const slong bits =
            (slong)fmax(fmin(known, 1e9) + CLEARANCE_BITS, (double)digits_to_bits(request->digits));
        if (!mag_is_zero(disc->radius))
            bracket_narrow(disc, p, request->method, bits, request->steps, request->digits);
    }
    return count;
}
