#include "smith/rings.h"

#include "value/convert.h"
#include "value/field.h"
#include "value/gaussian_integers.h"

const Ring *ring_quotients(const Ring *ring)
{
    return ring == ring_gaussian_integers() ? &ring_gaussians : ring_fractions(ring);
}

static bool take_named(Matrix *a, RingChoice choice, Fault *fault)
{
    static const char *const names[] = {"Z", "Q", "Z[I]"};
    if (choice.named >= NAMED_FRACTIONS)
        return true;
    const char *name = names[choice.named];
    if (ring_is_modular(a->ring))
        return FAIL(fault, FAULT_DOMAIN, "--ring %s contradicts the record's modulus", name);
    if (choice.named != NAMED_Q && (ring_has_parameters(a->ring) || choice.characteristic))
        return FAIL(fault, FAULT_UNSUPPORTED,
                    "polynomials over %s have no Smith form; leave out --ring", name);
    const Ring *const rings[] = {&ring_integers, ring_over(a->ring, &ring_rationals),
                                 ring_gaussian_integers()};
    return matrix_convert(a, rings[choice.named]) ||
           FAIL(fault, FAULT_DOMAIN, "not every entry is in %s; leave out --ring", name);
}

static const Ring *polynomials_in(const Ring *entries, const char *variable)
{
    return ring_univariate(ring_fractions(ring_without_variable(entries, variable)), variable);
}

static bool make_characteristic(Matrix *a, const char *variable, Fault *fault)
{
    Matrix pencil;
    if (!matrix_require_square(a, fault) ||
        !require_memory((double)a->rows * (double)a->rows * 100, "xI - A", fault) ||
        !matrix_densify(a, fault))
        return false;
    matrix_init_characteristic(&pencil, polynomials_in(a->ring, variable), a, variable);
    matrix_replace(a, &pencil);
    return true;
}

/* False, with `a` as it was, if the variable is in a denominator. */
static bool take_polynomials(Matrix *a, const char *variable)
{
    Matrix converted;
    const bool done = matrix_init_convert(&converted, polynomials_in(a->ring, variable), a);
    if (done)
        matrix_replace(a, &converted);
    matrix_clear(&converted);
    return done;
}

static bool is_constant_name(const Ring *ring, const char *name)
{
    const Ring *constants = ring_constants(ring);
    Element value;
    elem_init(constants, value);
    const bool found = strcmp(name, PI_NAME) == 0 || field_recall(constants, value, name);
    elem_clear(constants, value);
    return found;
}

bool matrix_choose_ring(Matrix *a, RingChoice choice, Fault *fault)
{
    const slong names = a->ring->variables - (ring_variable_index(a->ring, PI_NAME) >= 0);
    const bool fractions = choice.fractions || choice.named == NAMED_FRACTIONS;
    if (!take_named(a, choice, fault))
        return false;
    if (a->ring == ring_gaussian_integers() && (choice.characteristic || fractions))
        matrix_convert(a, &ring_gaussians);
    if (!ring_is_domain(a->ring) && (names > 0 || choice.characteristic))
        return FAIL(fault, FAULT_UNSUPPORTED, "polynomial entries need a prime modulus");
    if (!ring_is_domain(a->ring) && fractions)
        return FAIL(fault, FAULT_DOMAIN,
                    "this needs a field, and the modulus is composite; --hermite takes any");
    if (choice.characteristic &&
        !make_characteristic(a, choice.variable ? choice.variable : "x", fault))
        return false;
    if (!fractions && (choice.characteristic || a->ring->variables == 0))
        return true;
    if (!fractions && names == 1 && (choice.lone_name_leads || !choice.variable) &&
        take_polynomials(a, ring_first_parameter(a->ring)))
        return true;
    if (!fractions && names > 0 && choice.variable && is_constant_name(a->ring, choice.variable))
        return FAIL(fault, FAULT_DOMAIN, "%.40s is a number; name another variable with --var",
                    choice.variable);
    if (!fractions && names > 0 && choice.variable)
        return take_polynomials(a, choice.variable) ||
               FAIL(fault, FAULT_UNSUPPORTED,
                    "the entries must be polynomials in %.40s; multiply the denominators out, or "
                    "add --ring fractions",
                    choice.variable);
    return matrix_convert(a, ring_fractions(a->ring));
}
