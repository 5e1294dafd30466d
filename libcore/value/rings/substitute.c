#include "value/convert.h"
#include "value/symbolic.h"

void symbolic_substitute(const Ring *to, void *out, const void *values, const Ring *from,
                         const Symbolic *x)
{
    ulong *exponents = NEW(ulong, from->variables + 1);
    Gaussian coefficient;
    Element sum, term, power;
    elem_init(&ring_gaussians, &coefficient);
    ELEMS_INIT(to, sum, term, power);
    for (slong index = 0; index < x->num.length;) {
        symbolic_next_term(&coefficient, exponents, &index, from, &x->num);
        elem_convert(to, term, &ring_gaussians, &coefficient);
        for (slong k = 0; k < from->variables; k++) {
            if (exponents[k] > 0) {
                elem_pow(to, power, vector_at(to, values, k), exponents[k]);
                elem_mul(to, term, term, power);
            }
        }
        elem_add(to, sum, sum, term);
    }
    /* A polynomial's denominator is a number. */
    if (symbolic_has_denominator(x)) {
        elem_set_integer(to, term, x->den.coeffs);
        elem_divexact(to, sum, sum, term);
    }
    elem_swap(to, out, sum);
    ELEMS_CLEAR(to, sum, term, power);
    elem_clear(&ring_gaussians, &coefficient);
    flint_free(exponents);
}
