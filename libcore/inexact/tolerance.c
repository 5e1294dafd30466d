/* What the approximate gcd and the approximate square-free decomposition share. */
#include "inexact/tolerance.h"

#include "inexact/relative.h"
#include "value/convert.h"

/* Bits beyond the digits and the tolerance, for the condition of the fit. */
enum { GUARD_BITS = 2 * FLINT_BITS };

/* Errors are printed to three digits, and this is under a unit of the third. */
#define LOG_ERROR_SLACK 1e-3

Tolerance tolerance_of(const fmpq_t tolerance, slong digits, const char *variable, Node *steps)
{
    acb_t value;
    acb_init(value);
    acb_set_fmpq(value, tolerance, FLINT_BITS);
    /* A little under, so that rounding in the logarithms never admits too much. */
    const Tolerance result = {log_of_point(value) - LOG_ROUNDING, digits, variable, steps};
    acb_clear(value);
    return result;
}

slong tolerance_precision(const Tolerance *tolerance)
{
    return FLINT_MAX(digits_to_bits(tolerance->digits), (slong)-tolerance->log_tolerance) +
           GUARD_BITS;
}

slong tolerance_first_precision(const Tolerance *tolerance)
{
    return digits_to_bits(tolerance->digits) + GUARD_BITS;
}

double log_of_noise(slong precision)
{
    return GUARD_BITS / 2.0 - (double)precision;
}

bool tolerance_wants_more(const Tolerance *tolerance, slong precision, double log_error)
{
    return log_error <= log_of_noise(precision) && precision < tolerance_precision(tolerance);
}

void node_put_error(Node *parent, const char *key, double log_error)
{
    acb_t value;
    acb_init(value);
    float_set_power(value, log_error);
    node_put_complex(parent, key, value, 3);
    acb_clear(value);
}

void poly_set_floats(Poly *out, const acb_poly_t f)
{
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    poly_resize(out, f->length);
    for (slong k = 0; k < f->length; k++) {
        arf_get_fmpq(&value.re, arb_midref(acb_realref(f->coeffs + k)));
        arf_get_fmpq(&value.im, arb_midref(acb_imagref(f->coeffs + k)));
        elem_convert(out->ring, poly_at(out, k), &ring_gaussians, &value);
    }
    poly_trim(out);
    elem_clear(&ring_gaussians, &value);
}

double log_of_exact_norm(const Poly *f)
{
    acb_poly_t balls;
    acb_poly_init(balls);
    poly_get_balls(balls, f, FLINT_BITS);
    const double log = log_of_norm(balls);
    acb_poly_clear(balls);
    return log;
}

double log_of_distance(const Poly *f, const Poly *g)
{
    Poly difference;
    poly_init(&difference, f->ring);
    poly_sub(&difference, f, g);
    const double log =
        difference.length == 0 ? -HUGE_VAL : log_of_exact_norm(&difference) - log_of_exact_norm(f);
    poly_clear(&difference);
    return log;
}

double tolerance_distance(const Tolerance *tolerance, const Poly *f, const Poly *g)
{
    return tolerance->each && f->length > 0 ? log_of_relative_distance(f, g)
                                            : log_of_distance(f, g);
}

bool errors_agree(double log_stated, double log_measured, double log_floor)
{
    return (log_stated <= log_floor && log_measured <= log_floor) ||
           fabs(log_stated - log_measured) <= LOG_ERROR_SLACK;
}

bool float_poly_is_monic(const acb_poly_t f)
{
    return f->length > 0 && acb_is_one(f->coeffs + f->length - 1);
}

/*
 * f·w = g·v for the quotients v and w. The shifts of g and f are so ordered that the matrix for
 * each degree of the gcd is the first columns of the one for degree 1.
 */
static slong column_for(const Sylvester *sylvester, int side, slong shift)
{
    const slong lower = FLINT_MIN(sylvester->degrees[0], sylvester->degrees[1]);
    const slong lead = sylvester->degrees[0] + sylvester->degrees[1] - 2 * lower;
    const slong own_lead = sylvester->degrees[side] - lower;
    return shift < own_lead ? shift : lead + 2 * (shift - own_lead) + side;
}

bool sylvester_init(Sylvester *sylvester, const acb_poly_t f, const acb_poly_t g, bool is_complex,
                    Fault *fault)
{
    const acb_poly_struct *inputs[] = {f, g};
    const slong size = f->length + g->length - 2;
    *sylvester = (Sylvester){.degrees = {f->length - 1, g->length - 1},
                             .log_norms = {log_of_norm(f), log_of_norm(g)}};
    if (!require_memory(48 * (double)size * (double)size, "the Sylvester matrix", fault))
        return false;
    least_squares_init(&sylvester->system, size, size, is_complex);
    for (int side = 0; side < 2; side++) {
        const acb_poly_struct *other = inputs[!side];
        const Points values = least_squares_vector(&sylvester->system, other->length);
        doubles_from_poly(values, 0, other, -sylvester->log_norms[!side]);
        for (slong shift = 0; shift < sylvester->degrees[side]; shift++)
            least_squares_place(&sylvester->system, column_for(sylvester, side, shift), shift,
                                values, other->length, NULL);
        vector_of_doubles_free(values);
    }
    least_squares_factor(&sylvester->system);
    return true;
}

double sylvester_quotients(acb_poly_t v, acb_poly_t w, const Sylvester *sylvester, slong degree)
{
    const slong columns = sylvester->degrees[0] + sylvester->degrees[1] - 2 * degree + 2;
    const Points vector = least_squares_vector(&sylvester->system, columns);
    const Points part = least_squares_vector(&sylvester->system, columns);
    const double value = least_singular_value(vector, &sylvester->system, columns);
    for (int side = 0; side < 2 && v; side++) {
        const slong length = sylvester->degrees[side] - degree + 1;
        for (slong shift = 0; shift < length; shift++) {
            const slong column = column_for(sylvester, side, shift);
            part.re[shift] = side ? -vector.re[column] : vector.re[column];
            if (part.im)
                part.im[shift] = side ? -vector.im[column] : vector.im[column];
        }
        acb_poly_zero(side ? w : v);
        poly_add_doubles(side ? w : v, part, 0, length, sylvester->log_norms[side], FLINT_BITS);
    }
    vector_of_doubles_free(vector);
    vector_of_doubles_free(part);
    return value;
}

/* A change of T in each input changes the matrix by at most T·sqrt(columns), so its least singular
 * value too. */
slong sylvester_degree_bound(const Sylvester *sylvester, double log_tolerance, Node *steps)
{
    /* The estimate of a singular value errs upwards by a little, and doubles see no lower than
     * this. */
    const double allowed = 1.5 * exp2(log_tolerance) + 0x1p-50;
    slong low = 0;
    for (slong high = FLINT_MIN(sylvester->degrees[0], sylvester->degrees[1]); low < high;) {
        const slong degree = (low + high + 1) / 2;
        const double value = sylvester_quotients(NULL, NULL, sylvester, degree);
        const bool possible =
            !(value > allowed * sqrt((double)(sylvester->system.columns - 2 * degree + 2)));
        node_put_error(
            step_add(steps, "rank",
                     "The least singular value of the Sylvester matrix %s a gcd of degree %ld.",
                     possible ? "allows" : "rules out", degree),
            "singular_value", log2(value));
        if (possible)
            low = degree;
        else
            high = degree - 1;
    }
    return low;
}

slong sylvester_plateau(const Sylvester *sylvester)
{
    return sylvester_degree_bound(sylvester, -HUGE_VAL, NULL);
}
