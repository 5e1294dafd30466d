/*
 * The classical pseudo-square-free decomposition: Musser's method, where Euclid's algorithm on
 * monic polynomials stops at a remainder with no coefficient above the tolerance. Nothing is
 * refined.
 */
#include "inexact/tolerance.h"

/* What a division by a small leading coefficient is allowed to cost. */
enum { GUARD_BITS_PER_DEGREE = 16 };

typedef struct {
    const Tolerance *tolerance;
    slong precision;
} Run;

static void put_floats(Node *step, const char *key, const acb_poly_t f, const Run *run)
{
    node_put_float_poly(step, key, f->coeffs, f->length, run->tolerance->variable,
                        run->tolerance->digits);
}

static void make_monic(acb_poly_t f, const Run *run)
{
    acb_ptr lead = f->coeffs + f->length - 1;
    for (acb_ptr z = f->coeffs; z < lead; z++)
        float_div(z, z, lead, run->precision);
    acb_one(lead);
}

/* The divisor is monic. The remainder may be NULL. */
static void divide(acb_poly_t quotient, acb_poly_t remainder, const acb_poly_t f,
                   const acb_poly_t g, const Run *run)
{
    acb_poly_t rest;
    acb_poly_init(rest);
    acb_poly_set(rest, f);
    for (slong k = rest->length - g->length; k >= 0; k--) {
        acb_ptr digit = rest->coeffs + k + g->length - 1;
        acb_get_mid(digit, digit);
        for (slong i = 0; i < g->length - 1; i++)
            acb_submul(rest->coeffs + k + i, digit, g->coeffs + i, run->precision);
    }
    acb_poly_shift_right(quotient, rest, g->length - 1);
    if (remainder) {
        acb_poly_truncate(rest, g->length - 1);
        float_poly_trim(rest);
        acb_poly_swap(remainder, rest);
    }
    acb_poly_clear(rest);
}

static double log_of_height(const acb_poly_t f)
{
    double largest = -HUGE_VAL;
    for (slong k = 0; k < f->length; k++)
        largest = fmax(largest, log_of_point(f->coeffs + k));
    return largest;
}

/* What is only rounding would be 0 in exact arithmetic. */
static void drop_noise(acb_poly_t f, const Run *run)
{
    const double noise = fmax(log_of_height(f), 0) - 0.75 * (double)run->precision;
    for (slong k = 0; k < f->length; k++)
        if (log_of_point(f->coeffs + k) < noise && !acb_is_one(f->coeffs + k))
            acb_zero(f->coeffs + k);
    _acb_poly_normalise(f);
}

/* Of two monic polynomials. */
static void near_euclid(acb_poly_t gcd, const acb_poly_t f, const acb_poly_t g, const Run *run)
{
    acb_poly_t previous, quotient;
    acb_poly_init(previous);
    acb_poly_init(quotient);
    acb_poly_set(previous, f->length < g->length ? g : f);
    acb_poly_set(gcd, f->length < g->length ? f : g);
    while (gcd->length > 1) {
        divide(quotient, previous, previous, gcd, run);
        drop_noise(previous, run);
        const bool small = log_of_height(previous) <= run->tolerance->log_tolerance;
        Node *step =
            step_add(run->tolerance->steps, "divide", "%s",
                     small ? "No coefficient of this remainder is above the tolerance, so "
                             "it counts as 0, and the divisor is the gcd."
                           : "This remainder is too large; make it monic, and divide by it.");
        put_floats(step, "divisor", gcd, run);
        put_floats(step, "remainder", previous, run);
        if (small)
            break;
        make_monic(previous, run);
        acb_poly_swap(previous, gcd);
    }
    acb_poly_clear(previous);
    acb_poly_clear(quotient);
}

/* `once` has each root that is left once, and `repeated` the other copies. */
static bool peel(NearFactors *out, acb_poly_t once, acb_poly_t repeated, const Run *run)
{
    acb_poly_t common;
    acb_poly_init(common);
    for (slong multiplicity = 1; once->length > 1; multiplicity++) {
        near_euclid(common, once, repeated, run);
        divide(once, NULL, once, common, run);
        divide(repeated, NULL, repeated, common, run);
        drop_noise(once, run);
        Node *step = step_add(run->tolerance->steps, "peel",
                              "The gcd of e and d has the roots that occur again, so e over it has "
                              "those of multiplicity %ld. It is the next e, and divides d.",
                              multiplicity);
        put_floats(step, "factor", once, run);
        put_floats(step, "e", common, run);
        put_floats(step, "d", repeated, run);
        if (once->length > 1)
            near_factors_push(out, once, multiplicity);
        acb_poly_swap(once, common);
    }
    acb_poly_clear(common);
    return repeated->length == 1;
}

bool near_factors_init_musser(NearFactors *out, const Poly *f, const Tolerance *tolerance,
                              Fault *fault)
{
    const Run run = {tolerance,
                     2 * tolerance_precision(tolerance) + GUARD_BITS_PER_DEGREE * f->length};
    acb_poly_t monic, derivative, repeated;
    acb_poly_init(monic);
    acb_poly_init(derivative);
    acb_poly_init(repeated);
    *out = (NearFactors){0};
    poly_get_balls(monic, f, run.precision);
    float_poly_trim(monic);
    acb_set(out->unit, monic->coeffs + poly_degree(f));
    make_monic(monic, &run);
    acb_poly_one(repeated);
    if (f->length > 1) {
        acb_poly_derivative(derivative, monic, run.precision);
        make_monic(derivative, &run);
        put_floats(step_add(tolerance->steps, "start",
                            "Run Euclid's algorithm on the monic polynomial and its derivative."),
                   "polynomial", monic, &run);
        near_euclid(repeated, monic, derivative, &run);
    }
    divide(monic, NULL, monic, repeated, &run);
    Node *step = step_add(tolerance->steps, "gcd",
                          "That gcd is d. The quotient by it, e, has each cluster of roots once.");
    put_floats(step, "d", repeated, &run);
    put_floats(step, "e", monic, &run);
    const bool done =
        peel(out, monic, repeated, &run) ||
        FAIL(fault, FAULT_NO_CONVERGENCE,
             "at this tolerance musser's gcds do not fit together; try another, or --method auto");
    near_factors_set_part(out, run.precision);
    drop_noise(out->part, &run);
    out->log_error = near_factors_distance(out, f, tolerance);
    /* What is only the rounding of an exact decomposition is no error. */
    if (out->log_error <= log_of_noise(tolerance_precision(tolerance)))
        out->log_error = -HUGE_VAL;
    acb_poly_clear(monic);
    acb_poly_clear(derivative);
    acb_poly_clear(repeated);
    return done;
}
