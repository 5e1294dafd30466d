/* Durand and Kerner's iteration, and Aberth's. Each sweep moves all the points from their old
 * places. */
#include "base/parallel.h"
#include "roots/isolate.h"
#include "roots/iterations/methods.h"

typedef struct {
    const Attempt *attempt;
    bool aberth;
    acb_ptr moved;
    bool *settled;
} Sweep;

static void move_point(void *context, slong i)
{
    const Sweep *sweep = context;
    const Attempt *attempt = sweep->attempt;
    const slong precision = attempt->precision;
    acb_srcptr z = attempt->points + i;
    acb_set(sweep->moved + i, z);
    if (sweep->settled[i])
        return;
    acb_ptr work = _acb_vec_init(4);
    acb_ptr value = work, divisor = work + 1, others = work + 2, term = work + 3;
    sweep->settled[i] =
        float_horner(value, divisor, attempt->coefficients, attempt->degree, z, precision);
    if (!sweep->aberth)
        acb_set(divisor, attempt->coefficients + attempt->degree);
    for (slong j = 0; j < attempt->degree && !sweep->settled[i]; j++) {
        float_sub(term, z, attempt->points + j, precision);
        if (acb_is_zero(term))
            continue;
        if (sweep->aberth) {
            float_div(term, value, term, precision);
            float_add(others, others, term, precision);
        } else {
            float_mul(divisor, divisor, term, precision);
        }
    }
    float_sub(divisor, divisor, others, precision);
    float_div(term, value, divisor, precision);
    if (!sweep->settled[i])
        float_sub(sweep->moved + i, z, term, precision);
    _acb_vec_clear(work, 4);
}

/* Points that have met, or become mirror images, would stay so for ever. */
static void shake(const Attempt *attempt)
{
    acb_t factor;
    acb_init(factor);
    for (slong i = 0; i < attempt->degree; i++) {
        acb_set_si_si(factor, i % 7 + 1, i + 2);
        acb_mul_2exp_si(factor, factor, 4 - attempt->precision / 2);
        acb_add_ui(factor, factor, 1, attempt->precision);
        float_mul(attempt->points + i, attempt->points + i, factor, attempt->precision);
    }
    acb_clear(factor);
    put_iterates(
        step_add(attempt->steps, "shake",
                 "Move each point a little, to part any that have met or mirror each other."),
        attempt->points, attempt->degree, attempt->digits);
}

static void iterate(const Attempt *attempt, bool aberth)
{
    const slong n = attempt->degree;
    Sweep sweep = {attempt, aberth, _acb_vec_init(n), NEW(bool, n)};
    if (attempt->warm) {
        shake(attempt);
    } else {
        starting_points(attempt->points, attempt->p->log_sizes, n);
        put_iterates(
            step_add(attempt->steps, "start",
                     "Start on circles whose radii come from the sizes of the coefficients."),
            attempt->points, n, attempt->digits);
    }
    /* Towards a cluster each sweep gains only a share of a bit. */
    const slong most = 50 + 10 * n + attempt->precision;
    slong count = 1;
    for (; count <= most; count++) {
        parallel_for_work(n, move_point, &sweep, 1000.0 * (double)(n * n));
        if (!memchr(sweep.settled, false, (size_t)n))
            break;
        _acb_vec_set(attempt->points, sweep.moved, n);
        put_iterates(
            step_add(attempt->steps, "sweep", "Sweep %ld: move each unsettled point by %s.", count,
                     aberth ? "Newton's step for p divided by the factors of the other points"
                            : "p over the product of its distances to the others"),
            attempt->points, n, attempt->digits);
    }
    if (count > most)
        step_add(attempt->steps, "stall", "Stop after %ld sweeps, though some points still move.",
                 most);
    _acb_vec_clear(sweep.moved, n);
    flint_free(sweep.settled);
}

void approximate_aberth(const Attempt *attempt)
{
    iterate(attempt, true);
}

void approximate_durand_kerner(const Attempt *attempt)
{
    iterate(attempt, false);
}
