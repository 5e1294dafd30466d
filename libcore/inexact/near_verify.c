/* Checks an approximate gcd or decomposition against the exact inputs. */
#include "inexact/tolerance.h"

bool near_gcd_verify(const NearGcd *gcd, const Poly *f, const Poly *g, const Tolerance *tolerance,
                     Fault *fault)
{
    Poly common, product;
    bool held = true;
    POLYS_INIT(f->ring, &common, &product);
    poly_set_floats(&common, gcd->gcd);
    for (int side = 0; side < 2; side++) {
        poly_set_floats(&product, gcd->quotients[side]);
        poly_mul(&product, &product, &common);
        held &= poly_is_near(side ? g : f, &product, tolerance->log_tolerance);
    }
    POLYS_CLEAR(&common, &product);
    return require_verified(held, "the approximate gcd", fault);
}

bool near_factors_verify(const NearFactors *factors, const Poly *f, const Tolerance *tolerance,
                         Fault *fault)
{
    Poly product;
    poly_init(&product, f->ring);
    near_factors_expand(&product, factors);
    const bool held = poly_is_near(f, &product, tolerance->log_tolerance);
    poly_clear(&product);
    return require_verified(held, "the approximate factors", fault);
}
