#include "inexact/rounded.h"

#include "inexact/tolerance.h"
#include "roots/real.h"
#include "value/convert.h"

void polys_init_rounded(Poly *out, const Poly *polys, int count, slong bits)
{
    const Ring *ring = polys->ring;
    const bool exact = ring_is_within_gaussians(ring);
    bool real = !exact;
    for (int k = 0; k < count && real; k++)
        real = poly_is_real(polys + k);
    acb_poly_t balls;
    acb_poly_init(balls);
    for (int k = 0; k < count; k++) {
        poly_init(out + k, exact ? ring_fractions(ring) : real ? &ring_rationals : &ring_gaussians);
        if (exact) {
            poly_convert(out + k, polys + k);
            continue;
        }
        poly_get_balls(balls, polys + k, bits);
        for (slong i = 0; i < balls->length && real; i++)
            arb_zero(acb_imagref(balls->coeffs + i));
        poly_set_floats(out + k, balls);
    }
    acb_poly_clear(balls);
}
