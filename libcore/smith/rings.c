#include "smith/rings.h"

#include "value/convert.h"

static slong count_names(const char **first, const Ring *ring)
{
    slong count = 0;
    for (slong k = ring->variables - 1; k >= 0; k--) {
        if (strcmp(ring->names[k], "Pi") != 0) {
            *first = ring->names[k];
            count++;
        }
    }
    return count;
}

static bool take_named(Matrix *a, RingChoice choice, Fault *fault)
{
    static const char *const names[] = {"Z", "Q", "Z[I]"};
    if (choice.named >= NAMED_FRACTIONS)
        return true;
    const char *name = names[choice.named];
    if (ring_is_modular(a->ring))
        return FAIL(fault, FAULT_DOMAIN, "--ring %s contradicts the record's modulus", name);
    if (choice.named != NAMED_Q && (a->ring->variables > 0 || choice.characteristic))
        return FAIL(fault, FAULT_UNSUPPORTED,
                    "polynomials over %s have no Smith form; leave out --ring", name);
    return matrix_convert(a, choice.named == NAMED_Z ? &ring_integers
                                                     : ring_over(a->ring, &ring_rationals)) ||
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

bool matrix_choose_ring(Matrix *a, RingChoice choice, Fault *fault)
{
    const char *first = NULL;
    const slong names = count_names(&first, a->ring);
    const bool fractions = choice.fractions || choice.named == NAMED_FRACTIONS;
    if (!take_named(a, choice, fault))
        return false;
    if (!ring_is_domain(a->ring) && (names > 0 || choice.characteristic))
        return FAIL(fault, FAULT_UNSUPPORTED, "polynomial entries need a prime modulus");
    if (!ring_is_domain(a->ring) && fractions)
        return FAIL(fault, FAULT_DOMAIN,
                    "this needs a field, and the modulus is composite; --hermite takes any");
    if (choice.characteristic &&
        !make_characteristic(a, choice.variable ? choice.variable : "x", fault))
        return false;
    if (choice.characteristic && fractions)
        return matrix_convert(a,
                              ring_fractions(ring_with_variable(a->ring->base, a->ring->names[0])));
    if (choice.characteristic || (a->ring->variables == 0 && !fractions))
        return true;
    if (!fractions && names == 1 && (choice.lone_name_leads || !choice.variable) &&
        take_polynomials(a, first))
        return true;
    if (!fractions && names > 0 && choice.variable)
        return take_polynomials(a, choice.variable) ||
               FAIL(fault, FAULT_UNSUPPORTED,
                    "the entries must be polynomials in %.40s; multiply the denominators out, or "
                    "add --ring fractions",
                    choice.variable);
    return matrix_convert(a, ring_fractions(a->ring));
}
