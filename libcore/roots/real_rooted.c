/*
 * Points near the roots of a polynomial that has only real ones, such as an orthogonal polynomial
 * or that of a symmetric matrix. Their coefficients cancel so much that the secular equation takes
 * many rounds. But from beyond the outermost root Laguerre's iteration reaches it in a few steps,
 * and that root is then divided out of the logarithmic derivative. Nothing here is a proof.
 */
#include "base/parallel.h"
#include "roots/isolate.h"

#include <math.h>

/* Squares of the roots and of their gaps must stay within a double. */
enum { MAX_LOG_ROOT = 300 };

/* A root takes about four steps, and the way to the outermost some multiple of the square root of
 * the degree. Many more mean clusters, which are left to the secular equation. */
enum { STEPS_PER_ROOT = 8, STEPS_TO_EDGE = 40 };

/* The convergence is cubic, so a step this far below the gap leaves nearly all of a double's bits.
 */
enum { CONVERGED_BITS = 16 };

/* Each value is wanted to so many bits, and is first tried with so many below the last. */
enum { VALUE_BITS = 44, TRIAL_BITS = 128 };

/* The roots are taken from both ends, each on a march of its own. */
typedef struct {
    const Evaluator *p, *slope;
    double start, *roots;
    slong count, found, steps;
    double log_value; /* of p at the last point */
    atomic_bool *failed;
} March;

/* The sums of 1/(x - root) and of its square; infinite at a root. */
typedef struct {
    double x, first, second;
} Probe;

static double quotient_of(const acb_t a, const acb_t b)
{
    arf_t quotient;
    arf_init(quotient);
    arf_div(quotient, arb_midref(acb_realref(a)), arb_midref(acb_realref(b)), FLINT_BITS,
            ARF_RND_NEAR);
    const double result = arf_get_d(quotient, ARF_RND_NEAR);
    arf_clear(quotient);
    return result;
}

static void divide_out(Probe *probe, double root)
{
    const double pole = 1 / (probe->x - root);
    probe->first -= pole;
    probe->second -= pole * pole;
}

/* Over the roots that are not found yet. */
static Probe probe_at(March *march, double x)
{
    const double log_span = log2(2 * fabs(march->start));
    acb_t z, value, derivative;
    mag_t error;
    acb_init(z);
    acb_init(value);
    acb_init(derivative);
    mag_init(error);
    acb_set_d(z, x);
    /* A value that is not 0 is a multiple of the n-th power of x's last bit. */
    const double least =
        (double)march->p->value.degree * fmin(logb(fabs(x) + DBL_MIN) - DBL_MANT_DIG, 0);
    bool visible = false;
    for (double bits = TRIAL_BITS, log_error = HUGE_VAL; !visible && log_error > least - TRIAL_BITS;
         bits *= 2) {
        log_error = march->log_value - bits;
        evaluate(value, error, march->p, false, z, (slong)log_error);
        visible = log_of_point(value) > log_of_mag(error) + VALUE_BITS;
    }
    Probe probe = {x, HUGE_VAL, HUGE_VAL};
    if (visible) {
        march->log_value = log_of_point(value);
        evaluate(derivative, error, march->p, true, z,
                 (slong)(march->log_value - log_span) - VALUE_BITS);
        probe.first = quotient_of(derivative, value);
        evaluate(derivative, error, march->slope, true, z,
                 (slong)(march->log_value - 2 * log_span) - VALUE_BITS);
        probe.second = probe.first * probe.first - quotient_of(derivative, value);
        for (slong k = 0; k < march->found; k++)
            divide_out(&probe, march->roots[k]);
    }
    acb_clear(z);
    acb_clear(value);
    acb_clear(derivative);
    mag_clear(error);
    return probe;
}

/* NAN if the sums are not those of so many real roots. Two roots leave no slack but rounding's. */
static double laguerre_step(Probe probe, double degree)
{
    if (isinf(probe.second))
        return 0;
    const double square = probe.first * probe.first, spread = degree * probe.second - square;
    if (spread < -ldexp(square, -CONVERGED_BITS))
        return NAN;
    return degree / (probe.first + copysign(sqrt((degree - 1) * fmax(spread, 0)), probe.first));
}

/* Starts from `probe`, and leaves there the last one that is well clear of the root. */
static bool find_next(March *march, Probe *probe)
{
    enum { CLEAR_RATIO = 16 };
    const slong n = march->p->value.degree;
    const double most_steps =
        STEPS_TO_EDGE * sqrt((double)n) + STEPS_PER_ROOT * (double)march->found;
    Probe current = *probe;
    double last_step = 0;
    for (int round = 0; (double)march->steps < most_steps; round++, march->steps++) {
        const double step = laguerre_step(current, (double)(n - march->found)),
                     next = current.x - step;
        if (!isfinite(step) || step * copysign(CLEAR_RATIO, march->start) < -last_step)
            return false;
        if (fabs(step) * CLEAR_RATIO > last_step && fabs(step) > ldexp(fabs(next), -VALUE_BITS))
            *probe = current;
        last_step = fabs(step);
        const double gap = march->found > 0 ? fabs(march->roots[march->found - 1] - next) : 0;
        if (round > 0 && fabs(step) <= fmax(ldexp(fmin(gap, fabs(next)), -CONVERGED_BITS),
                                            4 * DBL_EPSILON * fabs(next))) {
            march->roots[march->found++] = next;
            divide_out(probe, next);
            return true;
        }
        current = probe_at(march, next);
    }
    return false;
}

static void run_march(void *context, slong index)
{
    March *march = (March *)context + index;
    acb_t z;
    acb_init(z);
    acb_set_d(z, march->start);
    march->log_value = evaluator_log_size(march->p, z);
    acb_clear(z);
    Probe probe = probe_at(march, march->start);
    while (march->found < march->count && !*march->failed)
        if (!find_next(march, &probe))
            *march->failed = true;
}

/* Newton's inequalities hold if all roots are real, and they fail for most other polynomials. */
static bool may_be_real_rooted(const Evaluator *p)
{
    const slong n = p->value.degree;
    const fmpz *a = p->value.re->coeffs;
    bool may = p->value.im->length == 0;
    for (slong k = 1; k < n && may; k++) {
        const int sign = fmpz_sgn(a + k - 1) * fmpz_sgn(a + k + 1);
        const double weight = (double)(k + 1) * (double)(n - k + 1) / (double)(k * (n - k));
        may = sign < 0 ||
              2 * p->log_sizes[k] + 1e-5 > p->log_sizes[k - 1] + p->log_sizes[k + 1] + log2(weight);
    }
    return may;
}

static int compare_doubles(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

bool start_real_rooted(Disc *discs, double *log_gaps, const Evaluator *p)
{
    const slong n = p->value.degree;
    if (n < 2 || !may_be_real_rooted(p))
        return false;
    /* The squares of the roots sum to (a[n-1]/a[n])² - 2·a[n-2]/a[n], and likewise their inverses.
     */
    const double *logs = p->log_sizes;
    const double highest = 1 + fmax(logs[n - 1] - logs[n], (logs[n - 2] - logs[n]) / 2),
                 lowest = -1 - fmax(logs[1] - logs[0], (logs[2] - logs[0]) / 2);
    if (highest > MAX_LOG_ROOT || lowest < -MAX_LOG_ROOT)
        return false;
    Evaluator slope;
    atomic_bool failed = false;
    double *roots = NEW(double, n);
    evaluator_init(&slope, p->slope.re, p->slope.im);
    March marches[2] = {{p, &slope, exp2(highest), roots, n / 2, .failed = &failed},
                        {p, &slope, -exp2(highest), roots + n / 2, n - n / 2, .failed = &failed}};
    parallel_for_work(2, run_march, marches, 1000 * (double)n * (double)n);
    qsort(roots, (size_t)n, sizeof *roots, compare_doubles);
    bool apart = !failed;
    for (slong k = 0; k < n && apart; k++) {
        log_gaps[k] = log2(fmin(k > 0 ? roots[k] - roots[k - 1] : HUGE_VAL,
                                k + 1 < n ? roots[k + 1] - roots[k] : HUGE_VAL));
        apart = isfinite(log_gaps[k]);
        acb_set_d(discs[k].center, roots[k]);
    }
    evaluator_clear(&slope);
    flint_free(roots);
    return apart;
}
