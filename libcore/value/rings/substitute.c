#include "value/convert.h"
#include "value/symbolic.h"

/* Sums by halves of the stored terms, which keeps the whole near linear. */
static bool substitute_terms(const Ring *to, void *out, const void *values, const Ring *from,
                             const fmpz_mpoly_t terms, slong *index, slong end)
{
    Element other, coefficient;
    bool defined = true;
    elem_init(to, other);
    if (end - *index > 1) {
        defined = substitute_terms(to, out, values, from, terms, index, (*index + end) / 2) &&
                  substitute_terms(to, other, values, from, terms, index, end);
        elem_add(to, out, out, other);
    } else if (end > *index) {
        ulong *exponents = symbolic_exponents_new(from);
        elem_init(from->base, coefficient);
        symbolic_take_term(coefficient, exponents, index, from, terms);
        defined = elem_convert(to, out, from->base, coefficient);
        for (slong k = 0; k < from->variables; k++) {
            if (exponents[k] > 0) {
                elem_pow(to, other, vector_at(to, values, k), exponents[k]);
                elem_mul(to, out, out, other);
            }
        }
        elem_clear(from->base, coefficient);
        flint_free(exponents);
    }
    elem_clear(to, other);
    return defined;
}

bool symbolic_substitute(const Ring *to, void *out, const void *values, const Ring *from,
                         const Symbolic *x)
{
    Element num, den;
    ELEMS_INIT(to, num, den);
    const bool defined =
        substitute_terms(to, num, values, from, &x->num, &(slong){0}, x->num.length) &&
        (!symbolic_has_denominator(x) ||
         (substitute_terms(to, den, values, from, &x->den, &(slong){0}, x->den.length) &&
          elem_divide(to, num, num, den)));
    elem_swap(to, out, num);
    ELEMS_CLEAR(to, num, den);
    return defined;
}
