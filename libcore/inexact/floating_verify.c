/* Checks a floating-point sequence against the exact inputs. */
#include "inexact/floating_prs.h"

#include "inexact/tolerance.h"

bool floating_sequence_verify(const FloatingSequence *sequence, const Poly *f, const Poly *g,
                              const FloatingRequest *request, Fault *fault)
{
    Poly sum, term;
    acb_poly_struct balls[2];
    POLYS_INIT(f->ring, &sum, &term);
    for (int side = 0; side < 2; side++) {
        acb_poly_init(balls + side);
        poly_get_balls(balls + side, side ? g : f, FLINT_BITS);
    }
    const double gamma = floating_log_gamma(balls),
                 rounding =
                     log2(16.0 * (double)(f->length + g->length + 1)) - (double)request->precision;
    bool held = true;
    for (const FloatingItem *item = sequence->sequence.items;
         item < sequence->sequence.items + sequence->sequence.count; item++) {
        poly_set_floats(&sum, item->parts[0]);
        for (int side = 0; side < 2; side++) {
            poly_set_floats(&term, item->parts[1 + side]);
            poly_mul(&term, &term, side ? g : f);
            poly_sub(&sum, &sum, &term);
        }
        poly_get_balls(balls, &sum, FLINT_BITS);
        const double residual =
            sum.length > 0 ? log_of_norm(balls) - gamma - floating_log_cofactors(item) : -HUGE_VAL;
        held &= residual <= fmax(item->log_residual + 0.01, -2.0 * (double)request->precision) &&
                (!request->givens || residual <= rounding);
    }
    acb_poly_clear(balls);
    acb_poly_clear(balls + 1);
    POLYS_CLEAR(&sum, &term);
    return require_verified(held, "the residuals", fault);
}
