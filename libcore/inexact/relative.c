#include "inexact/relative.h"

#include "value/convert.h"

/* The unit need not be exact; these bits keep the scaled coefficients short. */
enum { UNIT_BITS = 24 };

static double log_of_element(const Ring *ring, const void *value)
{
    acb_t ball;
    acb_init(ball);
    elem_get_ball(ball, ring, value, FLINT_BITS);
    const double log = log_of_point(ball);
    acb_clear(ball);
    return log;
}

slong poly_valuation(const Poly *f)
{
    slong low = 0;
    while (elem_is_zero(f->ring, poly_at(f, low)))
        low++;
    return low;
}

static double on_chord(const double *logs, slong left, slong right, slong k)
{
    return logs[left] + (logs[right] - logs[left]) * (double)(k - left) / (double)(right - left);
}

double *log_sizes_new(const Poly *f)
{
    double *logs = NEW(double, f->length);
    slong *corners = NEW(slong, f->length), count = 0;
    for (slong k = 0; k < f->length; k++) {
        logs[k] = log_of_element(f->ring, poly_at(f, k));
        if (!isfinite(logs[k]))
            continue;
        while (count > 1 && logs[corners[count - 1]] <=
                                on_chord(logs, corners[count - 2], k, corners[count - 1]))
            count--;
        corners[count++] = k;
    }
    for (slong k = 0, next = 0; k < f->length; k++) {
        next += k > corners[next];
        if (!isfinite(logs[k]))
            logs[k] =
                next == 0 ? logs[*corners] : on_chord(logs, corners[next - 1], corners[next], k);
    }
    flint_free(corners);
    return logs;
}

double log_of_relative_distance(const Poly *f, const Poly *g)
{
    double *logs = log_sizes_new(f), largest = g->length > f->length ? HUGE_VAL : -HUGE_VAL;
    Poly difference;
    poly_init(&difference, f->ring);
    poly_sub(&difference, f, g);
    for (slong k = 0; k < FLINT_MIN(difference.length, f->length); k++)
        largest = fmax(largest, log_of_element(f->ring, poly_at(&difference, k)) - logs[k]);
    poly_clear(&difference);
    flint_free(logs);
    return largest;
}

double log_of_norm_excess(const Poly *f)
{
    double *logs = log_sizes_new(f), sum = 0;
    const double log_norm = log_of_exact_norm(f);
    for (slong k = 0; k < f->length; k++)
        sum += exp2(2 * (logs[k] - log_norm));
    flint_free(logs);
    return log2(sum) / 2;
}

/* The geometric mean of the roots, from the first and the last coefficient. */
void unit_choose(fmpq_t unit, const Poly *polys, int count)
{
    double log = 0, roots = 0;
    for (const Poly *f = polys; f < polys + count; f++) {
        const slong low = poly_valuation(f);
        log += log_of_element(f->ring, poly_at(f, low)) - log_of_element(f->ring, poly_leading(f));
        roots += (double)(poly_degree(f) - low);
    }
    log /= fmax(roots, 1);
    const slong exponent = (slong)floor(log) - UNIT_BITS;
    fmpq_set_si(unit, lround(exp2(log - (double)exponent)), 1);
    (exponent < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(unit, unit, (ulong)labs(exponent));
}

void poly_init_in_unit(Poly *out, const Poly *f, const fmpq_t unit)
{
    Element factor, power;
    ELEMS_INIT(f->ring, factor, power);
    elem_convert(f->ring, factor, &ring_rationals, unit);
    elem_set_si(f->ring, power, 1);
    poly_init(out, f->ring);
    poly_shift(out, f, -poly_valuation(f));
    for (slong k = 1; k < out->length; k++) {
        elem_mul(f->ring, power, power, factor);
        elem_mul(f->ring, poly_at(out, k), poly_at(out, k), power);
    }
    ELEMS_CLEAR(f->ring, factor, power);
}

void float_poly_leave_unit(acb_poly_t f, const fmpq_t unit, slong degree, slong precision)
{
    acb_t base, power;
    acb_init(base);
    acb_init(power);
    acb_set_fmpq(base, unit, precision);
    for (slong k = 0; k < f->length; k++) {
        acb_pow_si(power, base, degree - k, precision);
        float_mul(f->coeffs + k, f->coeffs + k, power, precision);
    }
    acb_clear(base);
    acb_clear(power);
}
