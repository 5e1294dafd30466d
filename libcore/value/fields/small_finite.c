/* Products in GF(p^k) for a short p, as in product.c but in words that are reduced only once. */
#include "value/field.h"

/* A place gains under 2^11 products, each below 2^52, so it stays within a word. */
enum { MAX_PRIME_BITS = 26, MAX_PLACES = 512 };

bool field_is_small_finite(const Ring *field)
{
    return field->modulus > 0 && field->modulus < WORD(1) << MAX_PRIME_BITS &&
           field->generator->spread_size <= MAX_PLACES;
}

static void add_multiple(slong *wide, const slong *spread, const fmpz *values, slong length,
                         slong factor)
{
    for (slong k = 0; k < length; k++)
        wide[spread[k]] += factor * values[k];
}

static void apply_relations(slong *wide, const Generator *generator, slong prime)
{
    const slong degree = generator->degree, block = generator->dimension / degree;
    const slong stride = generator->spread_size / (2 * degree - 1);
    for (slong power = 2 * degree - 2; power >= (block > 1 ? 0 : degree); power--) {
        slong *const part = wide + power * stride;
        if (block > 1)
            apply_relations(part, generator->below->generator, prime);
        for (slong k = 0; k < block && power >= degree; k++) {
            slong *const term = part + generator->spread[k];
            add_multiple(term - degree * stride, generator->spread, generator->relation,
                         generator->dimension, *term % prime);
        }
    }
}

void small_finite_addmul(const Ring *field, fmpq_poly_t out, const fmpq_poly_t a,
                         const fmpq_poly_t b, int sign)
{
    const Generator *generator = field->generator;
    const slong *spread = generator->spread, dimension = generator->dimension;
    const slong prime = field->modulus;
    slong wide[MAX_PLACES];
    memset(wide, 0, (size_t)generator->spread_size * sizeof *wide);
    add_multiple(wide, spread, out->coeffs, sign == 0 ? 0 : out->length, 1);
    for (slong k = 0; k < a->length; k++)
        add_multiple(wide + spread[k], spread, b->coeffs, b->length,
                     sign < 0 ? -a->coeffs[k] : a->coeffs[k]);
    if (spread[a->length - 1] + spread[b->length - 1] >=
        field_at_level(field, 1)->generator->degree)
        apply_relations(wide, generator, prime);
    fmpq_poly_fit_length(out, dimension);
    for (slong k = 0; k < dimension; k++) {
        const slong rest = wide[spread[k]] % prime;
        fmpz_set_si(out->coeffs + k, rest + (rest < 0 ? prime : 0));
    }
    out->length = dimension;
    _fmpq_poly_normalise(out);
}
