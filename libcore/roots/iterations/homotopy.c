/* Following the roots of t·f + (1 - t)·c·(x^n - 1) from t = 0 to 1. */
#include "base/parallel.h"
#include "roots/iterations/methods.h"

#include <math.h>

/* A step stands if Newton's method settles within so many corrections, for every path. */
enum { MAX_CORRECTIONS = 4, MAX_FINAL_CORRECTIONS = 30 };

/* Paths that need a shorter step have met, as far as this precision can tell. */
static const double LEAST_STRIDE = 1e-6;

/*
 * The time is kept as the log of s = t/(1 - t), for the same paths of s·f + c·(x^n - 1). Roots of
 * very different sizes move while t is extremely near 0 or 1, which this resolves evenly.
 */
typedef struct {
    const Attempt *attempt;
    acb_ptr blend, trial;
    double *log_gaps;
    int corrections;
    atomic_bool failed;
} Paths;

static void set_blend(Paths *paths, double log_odds)
{
    const Attempt *attempt = paths->attempt;
    acb_t weight;
    acb_init(weight);
    acb_set_d(weight, isfinite(log_odds) ? exp2(log_odds - floor(log_odds)) : 1);
    acb_mul_2exp_si(weight, weight, isfinite(log_odds) ? (slong)floor(log_odds) : 0);
    for (slong k = 0; k <= attempt->degree; k++)
        float_mul(paths->blend + k, attempt->coefficients + k, weight, attempt->precision);
    /* Paths meet only for finitely many directions of c; another precision takes another. */
    const double angle = 1.1 + 0.37 * log2((double)attempt->precision);
    acb_set_d_d(weight, cos(angle), sin(angle));
    if (isfinite(log_odds)) {
        float_add(paths->blend + attempt->degree, paths->blend + attempt->degree, weight,
                  attempt->precision);
        float_sub(paths->blend, paths->blend, weight, attempt->precision);
    }
    acb_clear(weight);
}

static void measure_gap(void *context, slong i)
{
    const Paths *paths = context;
    const Attempt *attempt = paths->attempt;
    acb_t difference;
    acb_init(difference);
    paths->log_gaps[i] = log_of_point(attempt->points + i) + 1;
    for (slong j = 0; j < attempt->degree; j++) {
        float_sub(difference, attempt->points + i, attempt->points + j, FLINT_BITS);
        if (j != i)
            paths->log_gaps[i] = fmin(paths->log_gaps[i], log_of_point(difference));
    }
    acb_clear(difference);
}

/* A point that moves less than a third of the way to its neighbour cannot have changed paths. */
static void correct(void *context, slong i)
{
    Paths *paths = context;
    const Attempt *attempt = paths->attempt;
    const bool final = paths->corrections == MAX_FINAL_CORRECTIONS;
    acb_ptr work = _acb_vec_init(2), z = paths->trial + i;
    bool settled = false, near = true;
    acb_set(z, attempt->points + i);
    for (int count = 0; count < paths->corrections && !settled && near && !paths->failed; count++) {
        settled =
            float_horner(work, work + 1, paths->blend, attempt->degree, z, attempt->precision);
        if (settled)
            break;
        float_div(work, work, work + 1, attempt->precision);
        float_sub(z, z, work, attempt->precision);
        settled = !final && log_of_point(work) < paths->log_gaps[i] - 8;
        float_sub(work, z, attempt->points + i, FLINT_BITS);
        near = log_of_point(work) < paths->log_gaps[i] - log2(3.0);
    }
    if (!settled || !near)
        paths->failed = true;
    _acb_vec_clear(work, 2);
}

static bool advance(Paths *paths, double log_odds)
{
    const Attempt *attempt = paths->attempt;
    const slong n = attempt->degree;
    set_blend(paths, log_odds);
    paths->corrections = isfinite(log_odds) ? MAX_CORRECTIONS : MAX_FINAL_CORRECTIONS;
    paths->failed = false;
    parallel_for_work(n, correct, paths, 2000.0 * (double)(n * n));
    if (paths->failed)
        return false;
    _acb_vec_set(attempt->points, paths->trial, n);
    parallel_for_work(n, measure_gap, paths, 300.0 * (double)(n * n));
    Node *step =
        step_add(attempt->steps, "track", "Raise t, and correct each point by Newton's method.");
    node_put_double(step, "t", 1 / (1 + exp2(-log_odds)), FLINT_MIN(attempt->digits, 15));
    put_iterates(step, attempt->points, n, attempt->digits);
    return true;
}

void approximate_homotopy(const Attempt *attempt)
{
    const slong n = attempt->degree;
    Paths paths = {.attempt = attempt,
                   .blend = _acb_vec_init(n + 1),
                   .trial = _acb_vec_init(n),
                   .log_gaps = NEW(double, n)};
    double height = 0;
    _acb_vec_unit_roots(attempt->points, n, n, attempt->precision);
    for (slong k = 0; k < n; k++) {
        acb_get_mid(attempt->points + k, attempt->points + k);
        height = fmax(height, fmax(attempt->p->log_sizes[k], attempt->p->log_sizes[n]));
    }
    parallel_for_work(n, measure_gap, &paths, 300.0 * (double)(n * n));
    Node *step =
        step_add(attempt->steps, "start",
                 "At t = 0 the roots of t f + (1 - t) c (x^n - 1) are the roots of unity.");
    node_put(step, "t", NODE_MATH, "0");
    put_iterates(step, attempt->points, n, attempt->digits);
    /* Past `last` the start polynomial is below the rounding errors of f. */
    const double last = (double)attempt->precision + (double)n * height;
    double log_odds = -height - log2((double)n) - 4, stride = 1;
    bool arrived = false;
    while (!arrived && stride > LEAST_STRIDE && log_odds < last) {
        const bool moved = advance(&paths, log_odds + stride);
        log_odds += moved ? stride : 0;
        stride *= moved ? 1.5 : 0.4;
        arrived = moved && stride > 4 && advance(&paths, HUGE_VAL);
    }
    if (!arrived)
        step_add(attempt->steps, "stall", "The paths stop short of t = 1, %s.",
                 log_odds < last ? "where no step keeps them apart"
                                 : "where the start polynomial is lost in the rounding errors");
    _acb_vec_clear(paths.blend, n + 1);
    _acb_vec_clear(paths.trial, n);
    flint_free(paths.log_gaps);
}
