/* The roots of one small cluster, without the others: Aberth's iteration on its members alone. */
#include "roots/isolate.h"

#include <math.h>

/* A sweep nears a cluster by a bit or so; tighter ones are left to the secular equation's zoom. */
enum { MAX_SWEEPS = 200 };

/* Each step is good to so many bits of the distance to the nearest member. */
enum { STEP_BITS = 48 };

/* Moves one point, and leaves the disc of Newton's step from where it was. */
static void move_point(acb_ptr points, slong count, slong i, Disc *disc, const Evaluator *p,
                       double *log_slope)
{
    acb_t sum, step;
    double log_gap = HUGE_VAL;
    acb_init(sum);
    acb_init(step);
    for (slong j = 0; j < count; j++) {
        acb_sub(step, points + i, points + j, FLINT_BITS);
        if (acb_is_zero(step))
            continue;
        log_gap = fmin(log_gap, log_of_point(step));
        acb_inv(step, step, FLINT_BITS);
        acb_add(sum, sum, step, FLINT_BITS);
    }
    const slong log_error = (slong)fmin(log_gap, log_of_point(points + i)) - STEP_BITS;
    newton_step(disc, p, points + i, log_error, (double)(log_error + STEP_BITS), log_slope);
    acb_sub(step, disc->center, points + i, FLINT_BITS);
    acb_mul(sum, sum, step, FLINT_BITS);
    acb_add_ui(sum, sum, 1, FLINT_BITS);
    acb_div(step, step, sum, FLINT_BITS);
    if (acb_is_finite(step)) {
        acb_add(points + i, points + i, step, ARF_PREC_EXACT);
        point_round(points + i, log_error);
    }
    acb_clear(sum);
    acb_clear(step);
}

static bool are_fenced_within(const Disc *discs, slong count, const Disc *region)
{
    Disc *fence = discs_new(1);
    slong *names = NEW(slong, count);
    bool within = true;
    for (slong i = 0; i < count && within; i++) {
        disc_set(fence, discs + i);
        mag_mul_ui(fence->radius, fence->radius, FENCE_FACTOR);
        within = disc_contains(region, fence);
    }
    within = within && discs_cluster(names, discs, count, FENCE_FACTOR) == count;
    discs_free(fence, 1);
    flint_free(names);
    return within;
}

bool isolate_cluster(Disc *discs, slong count, const Disc *region, const Evaluator *p)
{
    acb_ptr points = _acb_vec_init(count);
    double *log_slopes = NEW(double, count);
    for (slong i = 0; i < count; i++) {
        /* No symmetry about the real axis may trap the points. */
        const double angle = 2 * M_PI * (double)i / (double)count + 0.7;
        acb_set_d_d(points + i, cos(angle), sin(angle));
        acb_mul_2exp_si(points + i, points + i, (slong)floor(log_of_mag(region->radius)));
        acb_add(points + i, points + i, region->center, ARF_PREC_EXACT);
        log_slopes[i] = NAN;
    }
    bool isolated = false;
    for (int sweep = 0; sweep < MAX_SWEEPS && !isolated; sweep++) {
        for (slong i = 0; i < count; i++)
            move_point(points, count, i, discs + i, p, log_slopes + i);
        isolated = are_fenced_within(discs, count, region);
    }
    _acb_vec_clear(points, count);
    flint_free(log_slopes);
    return isolated;
}
