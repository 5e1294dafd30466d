/* What the classical root finders share. */
#include "roots/iterations/methods.h"

#include "roots/isolate.h"

#include <math.h>

/* The named methods take at least n^2 long operations a sweep, on one thread. */
enum { MAX_METHOD_DEGREE = 3000 };

bool float_horner(acb_t value, acb_t slope, acb_srcptr coefficients, slong degree, const acb_t z,
                  slong precision)
{
    mag_t radius, size, term;
    mag_init(radius);
    mag_init(size);
    mag_init(term);
    acb_get_mag(radius, z);
    acb_zero(value);
    acb_zero(slope);
    for (slong k = degree; k >= 0; k--) {
        float_mul(slope, slope, z, precision);
        float_add(slope, slope, value, precision);
        float_mul(value, value, z, precision);
        float_add(value, value, coefficients + k, precision);
        acb_get_mag(term, coefficients + k);
        mag_mul(size, size, radius);
        mag_add(size, size, term);
    }
    const bool noise =
        log_of_point(value) <= log_of_mag(size) + log2(8 * (double)degree) - (double)precision;
    mag_clear(radius);
    mag_clear(size);
    mag_clear(term);
    return noise;
}

void put_iterates(Node *step, acb_srcptr points, slong count, slong digits)
{
    Node *list = node_put_list(step, "iterates");
    for (slong k = 0; k < count && list; k++)
        node_put_complex(list, NULL, points + k, digits);
}

static bool prove_points(Disc *discs, const Attempt *attempt)
{
    double *log_gaps = NEW(double, attempt->degree);
    for (slong i = 0; i < attempt->degree; i++) {
        acb_set(discs[i].center, attempt->points + i);
        log_gaps[i] = acb_is_zero(discs[i].center)
                          ? 0
                          : log_of_point(discs[i].center) - (double)attempt->precision;
        point_round(discs[i].center, (slong)log_gaps[i]);
        mag_inf(discs[i].radius);
    }
    const bool proved = discs_prove(discs, attempt->p, log_gaps);
    flint_free(log_gaps);
    return proved;
}

bool approximate_and_prove(Disc *discs, const Evaluator *p, const RootRequest *request,
                           Fault *fault)
{
    const slong degree = p->value.degree;
    const char *name = request->method->name;
    if (degree > MAX_METHOD_DEGREE)
        return FAIL(fault, FAULT_LIMIT,
                    "%s takes degrees up to %d; use --method auto, without --steps", name,
                    MAX_METHOD_DEGREE);
    /* Roots are at least 2^-(n·height) apart; a method that fails at twice that has another
     * trouble. */
    const slong height =
        FLINT_MAX(labs(fmpz_poly_max_bits(p->value.re)), labs(fmpz_poly_max_bits(p->value.im)));
    const slong most = FLINT_MIN(1024 + 4 * degree * (height + 10), WORD(1) << 17);
    acb_ptr coefficients = _acb_vec_init(degree + 1);
    Attempt attempt = {
        _acb_vec_init(degree), coefficients,     p, degree, FLINT_BITS, request->digits, false,
        request->steps,        request->variable};
    bool proved = false;
    for (; !proved && attempt.precision <= most; attempt.precision *= 2, attempt.warm = true) {
        if (attempt.warm)
            step_add(request->steps, "precision",
                     "These points do not prove one root each, so go on with %ld bits.",
                     attempt.precision);
        for (slong k = 0; k <= degree; k++) {
            integer_poly_coefficient(coefficients + k, &p->value, k);
            acb_set_round(coefficients + k, coefficients + k, attempt.precision);
            acb_get_mid(coefficients + k, coefficients + k);
        }
        request->method->approximate(&attempt);
        proved = prove_points(discs, &attempt);
    }
    if (proved)
        put_iterates(step_add(request->steps, "prove",
                              "Take one Newton step from each point. A disc of radius n|p/p'| "
                              "holds a root, and these discs are apart, so each holds just one. "
                              "Newton's method then gives any digits that are missing."),
                     attempt.points, degree, request->digits);
    _acb_vec_clear(attempt.points, degree);
    _acb_vec_clear(coefficients, degree + 1);
    return proved || FAIL(fault, FAULT_NO_CONVERGENCE,
                          "%s did not separate the roots with up to %ld bits; use --method auto",
                          name, attempt.precision / 2);
}
