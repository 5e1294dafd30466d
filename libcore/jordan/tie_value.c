/*
 * Blocks that share an eigenvalue give columns of P in the order of its rounding errors. That order
 * is released, so these operations define it, and none may change. They only sort: the vectors and
 * the printed eigenvalues come from elsewhere.
 */
#include "base/random.h"
#include "jordan/eigenpaths.h"

enum { TIME_UNITS = 64, PATH_BITS = 24, MAX_RAYLEIGH_STEPS = 8, INVERSE_STEPS = 3 };

/* Whether eigenvalue k is within 2^(exponent + 1) of the value. */
static bool is_number(const Tridiagonal *t, const arf_t value, slong exponent, slong k)
{
    arf_t end;
    bool found = true;
    arf_init(end);
    for (slong side = -1; side <= 1 && found; side += 2) {
        arf_set_si_2exp_si(end, side, exponent + 1);
        arf_add(end, end, value, t->precision, ARF_RND_NEAR);
        found = (tridiagonal_count_below(t, end) > k) == (side > 0);
    }
    arf_clear(end);
    return found;
}

static bool settle(arf_t value, arf_ptr x, const Tridiagonal *t, slong k, slong bits)
{
    slong residual = tridiagonal_rayleigh(value, t, x);
    for (int count = 0; count < MAX_RAYLEIGH_STEPS && residual > -bits; count++) {
        tridiagonal_solve(x, t, value);
        floats_normalize(x, t->size, t->precision);
        residual = tridiagonal_rayleigh(value, t, x);
    }
    return residual <= -bits && is_number(t, value, residual, k);
}

static void start_afresh(arf_t value, arf_ptr x, const Tridiagonal *t, slong k)
{
    Random random = {(uint64_t)k};
    tridiagonal_bisect_to(value, t, k, 2L * PATH_BITS);
    for (slong i = 0; i < t->size; i++)
        arf_set_si(x + i, random_between(&random, -1000, 1000) | 1);
    for (int count = 0; count < INVERSE_STEPS; count++) {
        tridiagonal_solve(x, t, value);
        floats_normalize(x, t->size, t->precision);
    }
}

static void blend(Tridiagonal *out, const Tridiagonal *t, arf_srcptr start, slong time)
{
    const slong bits = out->precision;
    for (slong i = 0; i < out->size; i++) {
        arf_mul_si(out->diagonal + i, t->diagonal + i, time, bits, ARF_RND_NEAR);
        arf_addmul_si(out->diagonal + i, start + i, TIME_UNITS - time, bits, ARF_RND_NEAR);
        arf_div_si(out->diagonal + i, out->diagonal + i, TIME_UNITS, bits, ARF_RND_NEAR);
        arf_mul_si(out->beside + i, t->beside + i, time, bits, ARF_RND_NEAR);
        arf_div_si(out->beside + i, out->beside + i, TIME_UNITS, bits, ARF_RND_NEAR);
    }
}

/* The diagonal made distinct, and the unit vector of its k-th entry from below. */
static void begin(arf_ptr start, arf_ptr x, const Tridiagonal *t, slong k)
{
    const slong n = t->size;
    for (slong i = 0; i < n; i++) {
        slong rank = 0;
        for (slong j = 0; j < n; j++)
            rank += arf_cmp(t->diagonal + j, t->diagonal + i) < (j < i);
        arf_set_si_2exp_si(start + i, 2 * rank - n + 1, -2 * (slong)FLINT_BIT_COUNT((ulong)n) - 2);
        arf_add(start + i, start + i, t->diagonal + i, t->precision, ARF_RND_NEAR);
        arf_set_si(x + i, rank == k);
    }
}

void tie_value(arf_t value, const Tridiagonal *t, slong k)
{
    const slong n = t->size;
    arf_ptr work = floats_new(5 * n), start = work + 2 * n, x = start + n, trial = x + n;
    Tridiagonal between = {work, work + n, n, FLINT_BITS};
    begin(start, x, t, k);
    for (slong time = 0, stride = TIME_UNITS / 4; time < TIME_UNITS;) {
        const slong next = FLINT_MIN(time + stride, TIME_UNITS);
        blend(&between, t, start, next);
        for (slong i = 0; i < n; i++)
            arf_set(trial + i, x + i);
        const bool settled = settle(value, trial, &between, k, PATH_BITS);
        if (!settled && stride > 1) {
            stride /= 2;
            continue;
        }
        if (!settled)
            start_afresh(value, trial, &between, k);
        for (slong i = 0; i < n; i++)
            arf_swap(trial + i, x + i);
        time = next;
        stride *= 2;
    }
    if (!settle(value, x, t, k, t->precision * 3 / 4))
        tridiagonal_bisect(value, t, k);
    floats_free(work, 5 * n);
}
