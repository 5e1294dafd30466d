/* Whether a gcd that was found in floating point is one. */
#include "inexact/floating_prs.h"

#include "inexact/tolerance.h"

/*
 * Takes from `rest` its nearest multiple of the divisor, until it is under the bound or no longer
 * halves. Long division would not do: it magnifies an error by a power of the largest root.
 */
static bool reduces_below(acb_poly_t rest, const acb_poly_t divisor, double log_bound,
                          slong precision)
{
    const double log_norm = log_of_norm(divisor);
    LeastSquares system;
    acb_poly_t multiple;
    acb_poly_init(multiple);
    least_squares_init(&system, rest->length, rest->length - divisor->length + 1, false);
    const Points values = least_squares_vector(&system, divisor->length);
    doubles_from_poly(values, 0, divisor, -log_norm);
    for (slong shift = 0; shift < system.columns; shift++)
        least_squares_place(&system, shift, shift, values, divisor->length, NULL);
    vector_of_doubles_free(values);
    least_squares_factor(&system);
    double size = log_of_norm(rest);
    for (double before = HUGE_VAL; size > log_bound && size < before - 1;) {
        const Points quotient = least_squares_vector(&system, system.rows);
        doubles_from_poly(quotient, 0, rest, -size);
        least_squares_solve(&system, quotient);
        acb_poly_zero(multiple);
        poly_add_doubles(multiple, quotient, 0, system.columns, size - log_norm, FLINT_BITS);
        vector_of_doubles_free(quotient);
        acb_poly_mul(multiple, multiple, divisor, precision);
        acb_poly_sub(rest, rest, multiple, precision);
        float_poly_trim(rest);
        before = size;
        size = log_of_norm(rest);
    }
    least_squares_clear(&system);
    acb_poly_clear(multiple);
    return size <= log_bound;
}

/* Whether a relative change of at most 2^log_bound makes f a multiple of the divisor. */
static bool nearly_divides(const acb_poly_t divisor, const Poly *f, double log_bound)
{
    if (f->length < divisor->length)
        return f->length == 0;
    const slong precision = (slong)-log_bound + 2L * FLINT_BITS;
    acb_poly_t rest;
    acb_poly_init(rest);
    poly_get_balls(rest, f, precision);
    float_poly_trim(rest);
    const bool divides = reduces_below(rest, divisor, log_of_norm(rest) + log_bound, precision);
    acb_poly_clear(rest);
    return divides;
}

static bool agrees_with(const acb_poly_t gcd, const Poly *exact, double log_bound)
{
    Poly found;
    poly_init(&found, exact->ring);
    poly_set_floats(&found, gcd);
    const bool agrees = log_of_distance(exact, &found) <= log_bound;
    poly_clear(&found);
    return agrees;
}

const char *floating_gcd_flaw(const acb_poly_t gcd, const Poly *f, const Poly *g,
                              const FloatingRequest *request)
{
    /* A factor that only the inputs' own errors hide is no better than they and its condition
     * allow, so it has to hold to half of the bits. The same is asked of Euclid throughout. */
    const double loose = -(double)request->precision / 2,
                 tight =
                     request->givens ? fmin(floating_log_rounding(f, g, request), loose) : loose;
    const char *flaw = NULL;
    Poly exact;
    poly_init(&exact, f->ring);
    poly_gcd(&exact, f, g);
    if (gcd->length < exact.length)
        flaw = "lacks a common root";
    else if (gcd->length == exact.length)
        flaw = agrees_with(gcd, &exact, tight) ? NULL : "has lost too many digits";
    else if (!nearly_divides(gcd, f, loose) || !nearly_divides(gcd, g, loose))
        flaw = "does not divide the inputs";
    poly_clear(&exact);
    return flaw;
}
