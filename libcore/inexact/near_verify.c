/*
 * Checks an approximate gcd or decomposition against the exact inputs. That none of a higher degree
 * or with fewer roots exists is not claimed; but the result must do as well as the exact one.
 */
#include "inexact/tolerance.h"

static double noise_of(const Tolerance *tolerance)
{
    return log_of_noise(tolerance_precision(tolerance));
}

static bool error_holds(double log_stated, double log_measured, const Tolerance *tolerance)
{
    return (tolerance->classical || log_measured <= tolerance->log_tolerance + LOG_ROUNDING) &&
           errors_agree(log_stated, log_measured, noise_of(tolerance));
}

static slong exact_gcd_length(const Poly *f, const Poly *g)
{
    Poly gcd;
    poly_init(&gcd, f->ring);
    poly_gcd(&gcd, f, g);
    const slong length = gcd.length;
    poly_clear(&gcd);
    return length;
}

/* Over Q, the exact products would not see an imaginary part. */
static bool is_over(const acb_poly_t f, const Ring *ring)
{
    return ring == &ring_gaussians || acb_poly_is_real(f);
}

double near_gcd_distance(const NearGcd *gcd, const Poly *f, const Poly *g,
                         const Tolerance *tolerance)
{
    double log_error = -HUGE_VAL;
    Poly common, product;
    POLYS_INIT(f->ring, &common, &product);
    poly_set_floats(&common, gcd->gcd);
    for (int side = 0; side < 2; side++) {
        poly_set_floats(&product, gcd->quotients[side]);
        poly_mul(&product, &product, &common);
        log_error = fmax(log_error, tolerance_distance(tolerance, side ? g : f, &product));
    }
    POLYS_CLEAR(&common, &product);
    return log_error;
}

bool near_gcd_verify(const NearGcd *gcd, const Poly *f, const Poly *g, const Tolerance *tolerance,
                     Fault *fault)
{
    const slong exact = exact_gcd_length(f, g);
    bool shaped = exact == 0 ? gcd->gcd->length == 0
                             : float_poly_is_monic(gcd->gcd) && gcd->gcd->length >= exact &&
                                   is_over(gcd->gcd, f->ring);
    for (int side = 0; side < 2; side++)
        shaped &= is_over(gcd->quotients[side], f->ring) &&
                  (gcd->quotients[side]->length == 0 ||
                   gcd->quotients[side]->length + gcd->gcd->length - 1 <= (side ? g : f)->length);
    const double log_error = near_gcd_distance(gcd, f, g, tolerance);
    return require_verified(shaped, "the approximate gcd", fault) &&
           require_verified(error_holds(gcd->log_error, log_error, tolerance),
                            "the quotients and the backward error", fault);
}

static slong count_distinct_roots(const Poly *f)
{
    Poly derivative;
    poly_init(&derivative, f->ring);
    poly_derivative(&derivative, f);
    const slong count = f->length - exact_gcd_length(f, &derivative);
    poly_clear(&derivative);
    return count;
}

static bool factors_are_shaped(const NearFactors *factors, const Poly *f)
{
    slong degree = 0, distinct = 0;
    bool held = f->ring == &ring_gaussians || acb_is_real(factors->unit);
    for (slong k = 0; k < factors->count && held; k++) {
        const acb_poly_struct *factor = factors->factors + k;
        held = factor->length > 1 && float_poly_is_monic(factor) && is_over(factor, f->ring) &&
               factors->multiplicities[k] > (k > 0 ? factors->multiplicities[k - 1] : 0);
        degree += factors->multiplicities[k] * acb_poly_degree(factor);
        distinct += acb_poly_degree(factor);
    }
    return held && degree == poly_degree(f) && distinct <= count_distinct_roots(f);
}

double near_factors_distance(const NearFactors *factors, const Poly *f, const Tolerance *tolerance)
{
    Poly product;
    poly_init(&product, f->ring);
    near_factors_expand(&product, factors);
    const double log_error = tolerance_distance(tolerance, f, &product);
    poly_clear(&product);
    return log_error;
}

static bool part_holds(const NearFactors *factors, const Ring *ring, const Tolerance *tolerance)
{
    Poly product, factor;
    POLYS_INIT(ring, &product, &factor);
    poly_set_term(&product, 1, 0);
    for (slong k = 0; k < factors->count; k++) {
        poly_set_floats(&factor, factors->factors + k);
        poly_mul(&product, &product, &factor);
    }
    poly_set_floats(&factor, factors->part);
    const bool held = factor.length == product.length && is_over(factors->part, ring) &&
                      log_of_distance(&product, &factor) <= noise_of(tolerance);
    POLYS_CLEAR(&product, &factor);
    return held;
}

bool near_factors_verify(const NearFactors *factors, const Poly *f, const Tolerance *tolerance,
                         Fault *fault)
{
    return require_verified(factors_are_shaped(factors, f), "the approximate factors", fault) &&
           require_verified(error_holds(factors->log_error,
                                        near_factors_distance(factors, f, tolerance), tolerance),
                            "the product and the backward error", fault) &&
           require_verified(part_holds(factors, f->ring, tolerance), "the square-free part", fault);
}
