/*
 * The approximate gcd, after Zeng's uvGCD: singular values bound the degree, Gauss and Newton's
 * iteration fits the gcd and the quotients, and the measured error decides.
 */
#include "inexact/pairing.h"
#include "inexact/proposal.h"
#include "inexact/relative.h"
#include "value/convert.h"

enum { MAX_ITERATIONS = 60, MAX_REFACTORINGS = 8, MAX_REWEIGHTINGS = 8, MAX_HALVINGS = 6 };

/* Each try is a factorisation. So on the plateau the search strides, once so many degrees have
 * failed one by one, and so many terms have been fitted. */
enum { PATIENT_TRIES = 12, PATIENT_TERMS = 20000 };

typedef struct {
    const Poly *exact[2];
    acb_poly_t inputs[2];
    double log_norms[2], log_weights[2];
    bool is_complex;
    slong degree, precision;
    Pairing pairing; /* made when it is first needed */
    LeastSquares system;
    double log_scales[3]; /* of the unknowns: the two quotients, then the gcd */
} Fit;

static void near_gcd_make(NearGcd *gcd)
{
    acb_poly_init(gcd->gcd);
    acb_poly_init(gcd->quotients[0]);
    acb_poly_init(gcd->quotients[1]);
    gcd->log_error = -HUGE_VAL;
}

void near_gcd_clear(NearGcd *gcd)
{
    acb_poly_clear(gcd->gcd);
    acb_poly_clear(gcd->quotients[0]);
    acb_poly_clear(gcd->quotients[1]);
}

static void near_gcd_set(NearGcd *out, const NearGcd *gcd)
{
    acb_poly_set(out->gcd, gcd->gcd);
    acb_poly_set(out->quotients[0], gcd->quotients[0]);
    acb_poly_set(out->quotients[1], gcd->quotients[1]);
    out->log_error = gcd->log_error;
}

static void set_precision(Fit *fit, slong precision)
{
    fit->precision = precision;
    for (int side = 0; side < 2; side++) {
        poly_get_balls(fit->inputs[side], fit->exact[side], precision);
        float_poly_trim(fit->inputs[side]);
        fit->log_norms[side] = log_of_norm(fit->inputs[side]);
    }
}

/* The residuals and their relative sizes. Gives log2 of the weighted norm. */
static double measure(acb_poly_struct *residuals, double *log_errors, NearGcd *gcd, const Fit *fit)
{
    for (int side = 0; side < 2; side++) {
        acb_poly_mul(residuals + side, gcd->gcd, gcd->quotients[side], fit->precision);
        acb_poly_sub(residuals + side, fit->inputs[side], residuals + side, fit->precision);
        float_poly_trim(residuals + side);
        log_errors[side] =
            fmax(log_of_norm(residuals + side) - fit->log_norms[side], 16 - (double)fit->precision);
    }
    gcd->log_error = fmax(log_errors[0], log_errors[1]);
    const double first = log_errors[0] + fit->log_weights[0],
                 second = log_errors[1] + fit->log_weights[1];
    return fmax(first, second) + log2(1 + exp2(-2 * fabs(first - second))) / 2;
}

static slong quotient_length(const Fit *fit, int side)
{
    return fit->inputs[side]->length - fit->degree;
}

static void place_shifts(Fit *fit, slong column, slong count, int side, const acb_poly_t f,
                         double log_scale)
{
    const Points values = least_squares_vector(&fit->system, f->length);
    doubles_from_poly(values, 0, f, log_scale + fit->log_weights[side] - fit->log_norms[side]);
    for (slong shift = 0; shift < count; shift++)
        least_squares_place(&fit->system, column + shift, side * fit->inputs[0]->length + shift,
                            values, f->length, NULL);
    vector_of_doubles_free(values);
}

/* The quotients come first: their columns are narrow bands when the gcd is short. */
static void factor_jacobian(Fit *fit, const NearGcd *gcd, bool gcd_only)
{
    const slong rows = fit->inputs[0]->length + fit->inputs[1]->length;
    const slong before = gcd_only ? 0 : quotient_length(fit, 0) + quotient_length(fit, 1);
    least_squares_clear(&fit->system);
    least_squares_init(&fit->system, rows + 1, before + fit->degree + 1, fit->is_complex);
    fit->log_scales[2] = fit->log_norms[0] - log_of_norm(gcd->quotients[0]);
    for (int side = 0; side < 2; side++) {
        place_shifts(fit, before, fit->degree + 1, side, gcd->quotients[side], fit->log_scales[2]);
        fit->log_scales[side] = fit->log_norms[side] - log_of_norm(gcd->gcd);
        if (!gcd_only)
            place_shifts(fit, side * quotient_length(fit, 0), quotient_length(fit, side), side,
                         gcd->gcd, fit->log_scales[side]);
    }
    /* The last row keeps the change of the gcd orthogonal to it, which fixes its scale. */
    const Points direction = least_squares_vector(&fit->system, fit->degree + 1);
    if (!gcd_only)
        doubles_from_poly(direction, 0, gcd->gcd, -log_of_norm(gcd->gcd));
    for (slong k = 0; k <= fit->degree && !gcd_only; k++) {
        double im = direction.im ? -direction.im[k] : 0;
        least_squares_place(&fit->system, before + k, rows, (Points){direction.re + k, &im}, 1,
                            NULL);
    }
    vector_of_doubles_free(direction);
    least_squares_factor(&fit->system);
}

static Points solve_for(const Fit *fit, const acb_poly_struct *residuals, double log_size)
{
    const Points vector = least_squares_vector(&fit->system, fit->system.rows);
    for (int side = 0; side < 2; side++)
        doubles_from_poly(vector, side * fit->inputs[0]->length, residuals + side,
                          fit->log_weights[side] - fit->log_norms[side] - log_size);
    least_squares_solve(&fit->system, vector);
    return vector;
}

static void apply_change(NearGcd *gcd, const Fit *fit, Points change, double log_size)
{
    slong offset = 0;
    for (int side = 0; side < 2; offset += quotient_length(fit, side++))
        poly_add_doubles(gcd->quotients[side], change, offset, quotient_length(fit, side),
                         fit->log_scales[side] + log_size, fit->precision);
    poly_add_doubles(gcd->gcd, change, offset, fit->degree + 1, fit->log_scales[2] + log_size,
                     fit->precision);
}

/* One factorisation serves as long as each step at least halves the residual. */
static void iterate(NearGcd *gcd, double *log_errors, Fit *fit)
{
    acb_poly_struct residuals[2];
    NearGcd trial;
    acb_poly_init(residuals);
    acb_poly_init(residuals + 1);
    near_gcd_make(&trial);
    double size = measure(residuals, log_errors, gcd, fit);
    bool stale = true;
    for (int count = 0, factorings = 0; count < MAX_ITERATIONS + fit->precision / 16; count++) {
        const bool fresh = stale;
        if (stale && factorings++ == MAX_REFACTORINGS)
            break;
        if (stale)
            factor_jacobian(fit, gcd, false);
        const Points change = solve_for(fit, residuals, size);
        double next = HUGE_VAL;
        for (int halvings = 0; halvings < MAX_HALVINGS && !(next < size); halvings++) {
            near_gcd_set(&trial, gcd);
            apply_change(&trial, fit, change, size - halvings);
            next = measure(residuals, log_errors, &trial, fit);
        }
        vector_of_doubles_free(change);
        if (next < size)
            near_gcd_set(gcd, &trial);
        stale = !(next < size - 1);
        const bool stuck = !(next < size - 1e-3) && (fresh || size < -30);
        size = measure(residuals, log_errors, gcd, fit);
        if (stuck)
            break;
    }
    acb_poly_clear(residuals);
    acb_poly_clear(residuals + 1);
    near_gcd_clear(&trial);
}

static void make_monic(NearGcd *gcd, slong precision)
{
    acb_t lead;
    acb_init(lead);
    acb_set(lead, gcd->gcd->coeffs + gcd->gcd->length - 1);
    acb_poly_scalar_div(gcd->gcd, gcd->gcd, lead, precision);
    acb_one(gcd->gcd->coeffs + gcd->gcd->length - 1);
    float_poly_trim(gcd->gcd);
    for (int side = 0; side < 2; side++) {
        acb_poly_scalar_mul(gcd->quotients[side], gcd->quotients[side], lead, precision);
        float_poly_trim(gcd->quotients[side]);
    }
    acb_clear(lead);
}

static void restart(Fit *fit, const Tolerance *tolerance)
{
    set_precision(fit, tolerance_first_precision(tolerance));
    fit->log_weights[0] = fit->log_weights[1] = 0;
}

static bool start_from_singular_vector(NearGcd *gcd, Fit *fit, const Sylvester *sylvester)
{
    sylvester_quotients(gcd->quotients[0], gcd->quotients[1], sylvester, fit->degree);
    acb_poly_zero(gcd->gcd);
    if (gcd->quotients[0]->length == 0 || gcd->quotients[1]->length == 0)
        return false;
    factor_jacobian(fit, gcd, true);
    const Points first = solve_for(fit, fit->inputs[0], 0);
    poly_add_doubles(gcd->gcd, first, 0, fit->degree + 1, fit->log_scales[2], fit->precision);
    vector_of_doubles_free(first);
    return gcd->gcd->length > 0;
}

static bool refine_in_norm(NearGcd *gcd, Fit *fit, const Tolerance *tolerance)
{
    double log_errors[2];
    bool accepted = false;
    /* Least squares evens out the sum; where one input alone is over the bound, it is given more
     * weight. */
    for (int round = 0; round < MAX_REWEIGHTINGS; round++) {
        iterate(gcd, log_errors, fit);
        while (tolerance_wants_more(tolerance, fit->precision, gcd->log_error)) {
            set_precision(fit, 2 * fit->precision);
            iterate(gcd, log_errors, fit);
        }
        accepted =
            gcd->log_error <= tolerance->log_tolerance && gcd->gcd->length == fit->degree + 1;
        if (accepted || fmin(log_errors[0], log_errors[1]) > tolerance->log_tolerance ||
            gcd->log_error > tolerance->log_tolerance + 0.5)
            break;
        fit->log_weights[0] += fmax(fmin((log_errors[0] - log_errors[1]) / 2, 2), -2);
    }
    return accepted;
}

static bool refine(NearGcd *gcd, Fit *fit, const Tolerance *tolerance, const char *source)
{
    const bool accepted = tolerance->each
                              ? near_gcd_refine_each(gcd, fit->exact, fit->degree, tolerance)
                              : refine_in_norm(gcd, fit, tolerance);
    node_put_error(
        step_add(
            tolerance->steps, "refine",
            "Fit a gcd of degree %ld and the quotients by least squares, from %s; the error is %s.",
            fit->degree, source, accepted ? "within the tolerance" : "too large"),
        "backward_error", gcd->log_error);
    if (accepted && !tolerance->each)
        make_monic(gcd, fit->precision);
    return accepted;
}

/* Where several singular values are small, the vector is a mixture, and no gcd's quotients. */
static TryOutcome try_degree(NearGcd *gcd, Fit *fit, const Sylvester *sylvester,
                             const Tolerance *tolerance, Fault *fault)
{
    restart(fit, tolerance);
    if (start_from_singular_vector(gcd, fit, sylvester) &&
        refine(gcd, fit, tolerance, "the singular vector"))
        return TRY_ACCEPTED;
    restart(fit, tolerance);
    if (!fit->pairing.inputs[0] &&
        !pairing_init(&fit->pairing, fit->exact[0], fit->exact[1], tolerance->each, fault))
        return TRY_FAULT;
    pairing_propose(gcd, &fit->pairing, fit->degree, fit->precision);
    return refine(gcd, fit, tolerance, "the closest roots") ? TRY_ACCEPTED : TRY_REJECTED;
}

/* The exact gcd is always admissible. Gives its degree. */
static slong start_exact(NearGcd *out, const Poly *f, const Poly *g, slong precision)
{
    Poly gcd, quotient;
    POLYS_INIT(f->ring, &gcd, &quotient);
    poly_gcd(&gcd, f, g);
    poly_get_balls(out->gcd, &gcd, precision);
    float_poly_trim(out->gcd);
    for (int side = 0; side < 2; side++) {
        poly_divide(&quotient, side ? g : f, &gcd);
        poly_get_balls(out->quotients[side], &quotient, precision);
        float_poly_trim(out->quotients[side]);
    }
    const slong degree = poly_degree(&gcd);
    POLYS_CLEAR(&gcd, &quotient);
    return degree;
}

/* The strides count from the top of the plateau, so that no tolerance moves them. */
static bool search_degrees(NearGcd *out, Fit *fit, const Sylvester *sylvester, slong exact,
                           const Tolerance *tolerance, Fault *fault)
{
    const slong plateau = sylvester_plateau(sylvester),
                patience = FLINT_MAX(PATIENT_TRIES, PATIENT_TERMS / (fit->inputs[0]->length +
                                                                     fit->inputs[1]->length));
    NearGcd trial;
    TryOutcome outcome = TRY_REJECTED;
    near_gcd_make(&trial);
    const double excess =
        tolerance->each ? fmax(log_of_norm_excess(fit->exact[0]), log_of_norm_excess(fit->exact[1]))
                        : 0;
    fit->degree =
        sylvester_degree_bound(sylvester, tolerance->log_tolerance + excess, tolerance->steps);
    while (fit->degree > exact &&
           (outcome = try_degree(&trial, fit, sylvester, tolerance, fault)) == TRY_REJECTED)
        fit->degree -= fit->degree > plateau - patience ? 1 : 1 + (fit->degree - exact) / 8;
    if (outcome == TRY_ACCEPTED)
        near_gcd_set(out, &trial);
    near_gcd_clear(&trial);
    return outcome != TRY_FAULT;
}

bool near_gcd_search(NearGcd *out, const Poly *f, const Poly *g, slong exact,
                     const Tolerance *tolerance, Fault *fault)
{
    if (exact >= FLINT_MIN(poly_degree(f), poly_degree(g)))
        return true;
    Fit fit = {.exact = {f, g}, .is_complex = f->ring == &ring_gaussians};
    Sylvester sylvester;
    acb_poly_init(fit.inputs[0]);
    acb_poly_init(fit.inputs[1]);
    set_precision(&fit, tolerance_first_precision(tolerance));
    const bool done =
        sylvester_init(&sylvester, fit.inputs[0], fit.inputs[1], fit.is_complex, fault) &&
        search_degrees(out, &fit, &sylvester, exact, tolerance, fault);
    least_squares_clear(&sylvester.system);
    pairing_clear(&fit.pairing);
    least_squares_clear(&fit.system);
    acb_poly_clear(fit.inputs[0]);
    acb_poly_clear(fit.inputs[1]);
    return done;
}

bool near_gcd_init(NearGcd *out, const Poly *f, const Poly *g, const Tolerance *tolerance,
                   Fault *fault)
{
    /* The product of the gcd and a quotient may cancel by a bit a degree. */
    const slong precision = tolerance_precision(tolerance) + FLINT_MAX(f->length, g->length);
    near_gcd_make(out);
    const slong exact = start_exact(out, f, g, precision);
    if (tolerance->each && f->length > 0 && g->length > 0)
        return near_gcd_search_each(out, f, g, tolerance, fault);
    const bool done = near_gcd_search(out, f, g, exact, tolerance, fault);
    if (done && out->log_error != -HUGE_VAL)
        near_gcd_weigh(out, f, g, tolerance);
    return done;
}
