/*
 * Products of coordinates. The factors are spread out so that exponents add without carries, and
 * multiplied as polynomials; then each relation is applied, from the last generator down.
 */
#include "value/field.h"

/* Term by term is faster than FLINT's product up to this many pairs for each place of the result.
 */
enum { MAX_PAIRS_PER_PLACE = 8 };

static slong count_terms(const fmpz *values, slong length)
{
    slong count = 0;
    for (slong k = 0; k < length; k++)
        count += !fmpz_is_zero(values + k);
    return count;
}

static void add_multiple(fmpz *wide, const slong *spread, const fmpz *values, slong length,
                         const fmpz_t factor)
{
    for (slong k = 0; k < length && !fmpz_is_zero(factor); k++)
        if (!fmpz_is_zero(values + k))
            fmpz_addmul(wide + spread[k], values + k, factor);
}

/* A view that owns no integer. */
static fmpz_poly_struct spread_out(const slong *spread, const fmpz *values, slong length)
{
    const slong size = spread[length - 1] + 1;
    fmpz *wide = integers_new(size);
    for (slong k = 0; k < length; k++)
        wide[spread[k]] = values[k];
    return (fmpz_poly_struct){.coeffs = wide, .alloc = size, .length = size};
}

/* Leaves the value at the places of the basis; the others mean nothing then. */
static void apply_relations(fmpz *wide, const Generator *generator, const fmpz_t modulus)
{
    const slong degree = generator->degree, block = generator->dimension / degree;
    const slong stride = generator->spread_size / (2 * degree - 1);
    for (slong power = 2 * degree - 2; power >= 0; power--) {
        fmpz *const part = wide + power * stride;
        if (generator->below->generator && !_fmpz_vec_is_zero(part, stride))
            apply_relations(part, generator->below->generator, modulus);
        for (slong k = 0; k < block && power >= degree; k++) {
            fmpz *const term = part + generator->spread[k];
            if (!fmpz_is_zero(modulus))
                fmpz_mod(term, term, modulus);
            add_multiple(term - degree * stride, generator->spread, generator->relation,
                         generator->dimension, term);
        }
    }
}

void field_fold(fmpz *out, fmpz *wide, const Ring *field, const fmpz_t modulus)
{
    const Generator *generator = field->generator;
    apply_relations(wide, generator, modulus);
    for (slong k = 0; k < generator->dimension; k++) {
        if (fmpz_is_zero(modulus))
            fmpz_swap(out + k, wide + generator->spread[k]);
        else
            fmpz_mod(out + k, wide + generator->spread[k], modulus);
    }
    _fmpz_vec_zero(wide, generator->spread_size);
}

void field_multiply(fmpz *out, const Ring *field, const fmpz *a, slong a_length, const fmpz *b,
                    slong b_length, const fmpz_t modulus)
{
    enum { ON_STACK = 32 };
    const Generator *generator = field->generator;
    const slong *spread = generator->spread, size = generator->spread_size;
    fmpz few[ON_STACK] = {0}, *wide = size <= ON_STACK ? few : integers_new(size);
    if (count_terms(a, a_length) * count_terms(b, b_length) <= MAX_PAIRS_PER_PLACE * size) {
        for (slong k = 0; k < a_length; k++)
            add_multiple(wide + spread[k], spread, b, b_length, a + k);
    } else {
        const fmpz_poly_struct x = spread_out(spread, a, a_length),
                               y = spread_out(spread, b, b_length);
        const fmpz_poly_struct *longer = x.length >= y.length ? &x : &y,
                               *shorter = longer == &x ? &y : &x;
        _fmpz_poly_mul(wide, longer->coeffs, longer->length, shorter->coeffs, shorter->length);
        flint_free(x.coeffs);
        flint_free(y.coeffs);
    }
    field_fold(out, wide, field, modulus);
    if (wide != few)
        flint_free(wide);
}
