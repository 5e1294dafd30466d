#include "jordan/corrector.h"

/* Along the way a residual of 2^-PATH_BITS will do: the eigenvalue then has twice the bits. */
enum { PATH_BITS = 24 };

/* With no other eigenvalue within 2^CLEARANCE_BITS residuals, the vector is right to a degree. */
enum { CLEARANCE_BITS = 6 };

/* The convergence is cubic, so a start that needs more at one precision was not near. */
enum { MAX_RAYLEIGH_STEPS = 8 };

/* Above 1/sqrt(2), since no unit vector is within 45 degrees of two orthogonal ones. */
static const double MIN_COSINE = 0.75;

void ladder_init(Ladder *ladder, slong size, slong precision)
{
    ladder->full = FLINT_MAX((slong)FLINT_BIT_COUNT((ulong)(precision / FLINT_BITS)) - 1, 0);
    ladder->count = ladder->full + 2;
    ladder->rungs = NEW(Tridiagonal, ladder->count);
    for (slong k = 0; k < ladder->count; k++)
        ladder->rungs[k] = (Tridiagonal){floats_new(size), floats_new(size), size,
                                         k < ladder->full ? (slong)FLINT_BITS << k
                                                          : precision << (k - ladder->full)};
}

void ladder_clear(Ladder *ladder)
{
    for (const Tridiagonal *t = ladder->rungs; t < ladder->rungs + ladder->count; t++) {
        floats_free(t->diagonal, t->size);
        floats_free(t->beside, t->size);
    }
    flint_free(ladder->rungs);
}

void ladder_blend(Ladder *ladder, const Tridiagonal *t, arf_srcptr diagonal, const arf_t rest)
{
    arf_t change;
    arf_init(change);
    for (Tridiagonal *out = ladder->rungs; out < ladder->rungs + ladder->count; out++) {
        for (slong i = 0; i < t->size; i++) {
            arf_sub(change, diagonal + i, t->diagonal + i, out->precision, ARF_RND_NEAR);
            arf_set(out->diagonal + i, t->diagonal + i);
            arf_addmul(out->diagonal + i, change, rest, out->precision, ARF_RND_NEAR);
            arf_set(out->beside + i, t->beside + i);
            arf_submul(out->beside + i, t->beside + i, rest, out->precision, ARF_RND_NEAR);
        }
    }
    arf_clear(change);
}

/* Finds which eigenvalues are within 2^exponent of the value. */
static void locate(Estimate *estimate, const Tridiagonal *t, slong exponent)
{
    arf_t radius, end;
    arf_init(radius);
    arf_init(end);
    arf_set_si_2exp_si(radius, 1, exponent);
    arf_sub(end, estimate->value, radius, t->precision, ARF_RND_NEAR);
    estimate->first = tridiagonal_count_below(t, end);
    arf_add(end, estimate->value, radius, t->precision, ARF_RND_NEAR);
    estimate->end = tridiagonal_count_below(t, end);
    arf_clear(radius);
    arf_clear(end);
}

/*
 * The shift is set off by more than the rounding errors and less than the least residual. Else
 * those errors would mix the vectors of eigenvalues that this precision cannot tell apart.
 */
static void inverse_iteration(Estimate *estimate, const Tridiagonal *t)
{
    arf_t shift;
    arf_init(shift);
    arf_set_si_2exp_si(shift, 1, -t->precision * 7 / 8);
    arf_add(shift, shift, estimate->value, t->precision, ARF_RND_NEAR);
    tridiagonal_solve(estimate->vector, t, shift);
    floats_normalize(estimate->vector, t->size, t->precision);
    arf_clear(shift);
}

/* Goes on until the eigenvalue stands alone, or the residual is as small as the precision allows.
 */
static bool settle(Estimate *estimate, const Tridiagonal *t, bool polish)
{
    const slong least = -t->precision * 3 / 4, enough = polish ? least : -PATH_BITS;
    floats_normalize(estimate->vector, t->size, t->precision);
    for (int count = 0; count <= MAX_RAYLEIGH_STEPS; count++) {
        if (count > 0)
            inverse_iteration(estimate, t);
        const slong residual = tridiagonal_rayleigh(estimate->value, t, estimate->vector);
        if (residual > enough)
            continue;
        locate(estimate, t, FLINT_MAX(residual, least) + CLEARANCE_BITS);
        if (estimate->end - estimate->first == 1 || residual <= least)
            return true;
    }
    return false;
}

static bool is_near(arf_srcptr x, arf_srcptr y, slong size)
{
    arf_t cosine;
    arf_init(cosine);
    floats_dot(cosine, x, y, size, FLINT_BITS);
    const bool near = arf_cmpabs_d(cosine, MIN_COSINE) >= 0;
    arf_clear(cosine);
    return near;
}

bool estimate_correct(Estimate *out, const Estimate *from, const Ladder *ladder, bool polish)
{
    const slong size = ladder->rungs->size, top = ladder->count - 1;
    for (slong i = 0; i < size; i++)
        arf_set(out->vector + i, from->vector + i);
    for (out->rung = from->rung;; out->rung++) {
        if (!settle(out, ladder->rungs + out->rung, polish) ||
            !is_near(out->vector, from->vector, size))
            return false;
        const bool alone = out->end - out->first == 1;
        const bool done = alone && (!polish || out->rung >= ladder->full);
        /* The vector's error is the residual over the gap, which may be nearly as small. */
        if (done && polish)
            inverse_iteration(out, ladder->rungs + out->rung);
        if (done || out->rung == top)
            return true;
    }
}
