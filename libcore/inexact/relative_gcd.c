/* The fit of an approximate gcd, with each coefficient weighted by its size. */
#include "inexact/relative.h"

/* A fit in the 2-norm stands, unless some coefficient can be fitted this many bits better at a cost
 * of no more than the second number in that norm. Noise of one size in all coefficients fails that.
 */
enum { WORTHWHILE_BITS = 10, AFFORDABLE_BITS = 4 };

/* Scales the quotient to its input's leading coefficient, as a monic gcd needs. */
static bool match_leading(acb_poly_t quotient, const Poly *input, slong degree, slong precision)
{
    if (quotient->length != input->length - degree)
        return false;
    acb_t ratio;
    acb_init(ratio);
    elem_get_ball(ratio, input->ring, poly_leading(input), precision);
    float_div(ratio, ratio, quotient->coeffs + quotient->length - 1, precision);
    acb_poly_scalar_mul(quotient, quotient, ratio, precision);
    float_poly_trim(quotient);
    acb_clear(ratio);
    return true;
}

bool near_gcd_refine_each(NearGcd *gcd, const Poly *const *inputs, slong degree,
                          const Tolerance *tolerance)
{
    const slong precision = tolerance_first_precision(tolerance);
    Block blocks[] = {
        {gcd->quotients[0], {1, 0}}, {gcd->quotients[1], {0, 1}}, {gcd->gcd, {1, 1}, degree}};
    gcd->log_error = 0;
    if (!match_leading(gcd->quotients[0], inputs[0], degree, precision) ||
        !match_leading(gcd->quotients[1], inputs[1], degree, precision))
        return false;
    /* The gcd's small coefficients may be mere noise so far. Alone it is linear, and needs no
     * start. */
    Tolerance rough = *tolerance;
    rough.log_tolerance = 0;
    acb_poly_one(gcd->gcd);
    acb_poly_shift_left(gcd->gcd, gcd->gcd, degree);
    relative_fit(blocks, 3, inputs, 2, &rough);
    for (int side = 0; side < 2; side++)
        blocks[side].unknowns = gcd->quotients[side]->length;
    gcd->log_error = relative_fit(blocks, 3, inputs, 2, tolerance);
    return gcd->log_error <= tolerance->log_tolerance;
}

void near_gcd_weigh(NearGcd *gcd, const Poly *f, const Poly *g, const Tolerance *tolerance)
{
    Tolerance each = *tolerance;
    each.each = true;
    const double before = near_gcd_distance(gcd, f, g, &each);
    if (before <=
        fmax(gcd->log_error + WORTHWHILE_BITS, -(double)digits_to_bits(tolerance->digits)))
        return;
    NearGcd weighted = {0};
    acb_poly_set(weighted.quotients[0], gcd->quotients[0]);
    acb_poly_set(weighted.quotients[1], gcd->quotients[1]);
    near_gcd_refine_each(&weighted, (const Poly *const[]){f, g}, acb_poly_degree(gcd->gcd), &each);
    const bool better = weighted.gcd->length > 0 && weighted.log_error <= before - WORTHWHILE_BITS;
    weighted.log_error = near_gcd_distance(&weighted, f, g, tolerance);
    if (better &&
        weighted.log_error <= fmin(tolerance->log_tolerance, gcd->log_error + AFFORDABLE_BITS)) {
        node_put_error(step_add(tolerance->steps, "weigh",
                                "Fit again with each equation divided by its coefficient, which "
                                "puts the small coefficients right too."),
                       "backward_error", weighted.log_error);
        const NearGcd plain = *gcd;
        *gcd = weighted;
        weighted = plain;
    }
    near_gcd_clear(&weighted);
}
