/* Gauss and Newton's iteration on the factors, with their multiplicities held fixed (Zeng's
 * MultRoot). */
#include "inexact/relative.h"

enum { MAX_ITERATIONS = 40, MAX_HALVINGS = 8 };

/* A coefficient this many bits below its neighbours' envelope is weighted as if it were no smaller.
 */
enum { ENVELOPE_BITS = 10 };

typedef struct {
    acb_poly_t f;
    double *weights; /* of the coefficients, relative to 2^log_norm */
    double log_norm;
    bool is_complex;
    slong precision;
} Target;

/* The product of all the powers, with one factor `omitted` fewer; -1 omits none. */
static void expand(acb_poly_t out, const NearFactors *factors, slong omitted, slong precision)
{
    acb_poly_t power;
    acb_poly_init(power);
    acb_poly_set_acb(out, factors->unit);
    for (slong k = 0; k < factors->count; k++) {
        acb_poly_pow_ui(power, factors->factors + k,
                        (ulong)(factors->multiplicities[k] - (k == omitted)), precision);
        acb_poly_mul(out, out, power, precision);
    }
    float_poly_trim(out);
    acb_poly_clear(power);
}

/* The weighted residual; gives log2 of its norm. */
static double measure(acb_poly_t residual, NearFactors *factors, const Target *target)
{
    acb_t weight;
    acb_init(weight);
    /* Products of many factors cancel by up to a bit a degree. */
    expand(residual, factors, -1, target->precision + target->f->length);
    acb_poly_sub(residual, target->f, residual, target->precision);
    float_poly_trim(residual);
    const double floor = 16 - (double)target->precision;
    factors->log_error = fmax(log_of_norm(residual) - target->log_norm, floor);
    for (slong k = 0; k < residual->length; k++) {
        acb_set_d(weight, target->weights[k]);
        float_mul(residual->coeffs + k, residual->coeffs + k, weight, FLINT_BITS);
    }
    acb_clear(weight);
    return fmax(log_of_norm(residual) - target->log_norm, floor);
}

/* The unknowns are the unit, relative to itself, and the factors' coefficients below the top. */
static Points solve_step(double *log_scales, const NearFactors *factors, const acb_poly_t residual,
                         double size, const Target *target)
{
    LeastSquares system;
    acb_poly_t column;
    slong columns = 1;
    for (slong k = 0; k < factors->count; k++)
        columns += factors->factors[k].length - 1;
    least_squares_init(&system, target->f->length, columns, target->is_complex);
    acb_poly_init(column);
    const Points values = least_squares_vector(&system, system.rows);
    for (slong k = -1, placed = 0; k < factors->count; k++) {
        expand(column, factors, k, target->precision + target->f->length);
        const double log_norm = log_of_norm(column);
        log_scales[k + 1] =
            target->log_norm - log_norm - (k < 0 ? 0 : log2((double)factors->multiplicities[k]));
        doubles_from_poly(values, 0, column, -log_norm);
        for (slong shift = 0; shift < (k < 0 ? 1 : factors->factors[k].length - 1); shift++)
            least_squares_place(&system, placed++, shift, values, column->length, target->weights);
    }
    vector_of_doubles_free(values);
    least_squares_factor(&system);
    const Points change = least_squares_vector(&system, system.rows);
    doubles_from_poly(change, 0, residual, -target->log_norm - size);
    least_squares_solve(&system, change);
    least_squares_clear(&system);
    acb_poly_clear(column);
    return change;
}

static void init_changed(NearFactors *out, const NearFactors *factors, Points change,
                         const double *log_scales, double size, slong precision)
{
    acb_poly_t ratio;
    *out = (NearFactors){0};
    acb_poly_init(ratio);
    acb_poly_one(ratio);
    poly_add_doubles(ratio, change, 0, 1, log_scales[0] + size, precision);
    acb_set(out->unit, factors->unit);
    if (ratio->length > 0)
        float_mul(out->unit, out->unit, ratio->coeffs, precision);
    for (slong k = 0, offset = 1; k < factors->count; offset += factors->factors[k++].length - 1) {
        near_factors_push(out, factors->factors + k, factors->multiplicities[k]);
        poly_add_doubles(out->factors + k, change, offset, factors->factors[k].length - 1,
                         log_scales[k + 1] + size, precision);
    }
    acb_poly_clear(ratio);
}

static void iterate(NearFactors *factors, const Target *target)
{
    acb_poly_t residual;
    double *log_scales = NEW(double, factors->count + 1);
    acb_poly_init(residual);
    double size = measure(residual, factors, target);
    bool improving = true;
    for (slong count = 0; improving && count < MAX_ITERATIONS + target->precision / 16; count++) {
        const Points change = solve_step(log_scales, factors, residual, size, target);
        const double before = size;
        for (int halvings = 0; halvings < MAX_HALVINGS && size == before; halvings++) {
            NearFactors trial;
            init_changed(&trial, factors, change, log_scales, size - halvings, target->precision);
            const double next = measure(residual, &trial, target);
            if (next < size) {
                const NearFactors old = *factors;
                *factors = trial;
                trial = old;
                size = next;
            }
            near_factors_clear(&trial);
        }
        vector_of_doubles_free(change);
        improving = size < before - 1e-5;
    }
    acb_poly_clear(residual);
    flint_free(log_scales);
}

/* Rounding is relative to each coefficient, so these weights give the best roots. */
static void weigh_relatively(const Target *target)
{
    const slong length = target->f->length;
    double *logs = NEW(double, length);
    for (slong k = 0; k < length; k++)
        logs[k] = log_of_point(target->f->coeffs + k) - target->log_norm;
    for (slong k = 0; k < length; k++) {
        double below = -HUGE_VAL, above = -HUGE_VAL;
        for (slong j = k - 1; j >= 0 && !isfinite(below); j--)
            below = logs[j];
        for (slong j = k + 1; j < length && !isfinite(above); j++)
            above = logs[j];
        const double envelope = isfinite(below) && isfinite(above) ? (below + above) / 2
                                : isfinite(logs[k])                ? logs[k]
                                                                   : fmax(below, above);
        target->weights[k] = exp2(-fmax(fmax(logs[k], envelope - ENVELOPE_BITS), -300));
    }
    flint_free(logs);
}

static void set_precision(Target *target, const Poly *f, slong precision)
{
    target->precision = precision;
    poly_get_balls(target->f, f, precision);
    float_poly_trim(target->f);
    target->log_norm = log_of_norm(target->f);
}

static void refine_each(NearFactors *factors, const Poly *f, const Tolerance *tolerance)
{
    Block *blocks = NEW(Block, factors->count + 1);
    acb_poly_t unit;
    acb_poly_init(unit);
    acb_poly_set_acb(unit, factors->unit);
    for (slong k = 0; k < factors->count; k++)
        blocks[k] = (Block){factors->factors + k,
                            {factors->multiplicities[k]},
                            acb_poly_degree(factors->factors + k)};
    blocks[factors->count] = (Block){unit, {1}, 1};
    factors->log_error = relative_fit(blocks, factors->count + 1, &f, 1, tolerance);
    acb_poly_get_coeff_acb(factors->unit, unit, 0);
    acb_poly_clear(unit);
    flint_free(blocks);
}

void near_factors_refine(NearFactors *factors, const Poly *f, const Tolerance *tolerance)
{
    if (tolerance->each) {
        refine_each(factors, f, tolerance);
        return;
    }
    Target target = {.weights = NEW(double, f->length), .is_complex = f->ring == &ring_gaussians};
    acb_poly_init(target.f);
    set_precision(&target, f, tolerance_first_precision(tolerance));
    for (slong k = 0; k < f->length; k++)
        target.weights[k] = 1;
    iterate(factors, &target);
    while (tolerance_wants_more(tolerance, target.precision, factors->log_error)) {
        set_precision(&target, f, 2 * target.precision);
        iterate(factors, &target);
    }
    if (factors->log_error <= tolerance->log_tolerance) {
        NearFactors weighted = {0};
        acb_set(weighted.unit, factors->unit);
        for (slong k = 0; k < factors->count; k++)
            near_factors_push(&weighted, factors->factors + k, factors->multiplicities[k]);
        weigh_relatively(&target);
        iterate(&weighted, &target);
        /* The weighted fit is kept where it costs next to nothing, as for errors of rounding. */
        if (weighted.log_error <= fmin(tolerance->log_tolerance, factors->log_error + 4)) {
            const NearFactors plain = *factors;
            *factors = weighted;
            weighted = plain;
        }
        near_factors_clear(&weighted);
    }
    acb_poly_clear(target.f);
    flint_free(target.weights);
}
