/* Scaling a matrix into a ring without fractions, where the fast algorithms work. */
#include "value/convert.h"
#include "value/field.h"
#include "value/matrix.h"
#include "value/symbolic.h"

const Ring *ring_integral(const Ring *ring)
{
    if (ring == &ring_rationals)
        return &ring_integers;
    if (ring->kind != RING_SYMBOLIC)
        return ring;
    return ring_symbolic(ring->base == &ring_rationals ? &ring_integers : ring->base,
                         (const char *const *)ring->names, ring->variables, false);
}

static void symbolic_denominator(Symbolic *out, const Ring *ring, const Symbolic *elements,
                                 slong count)
{
    fmpz_mpoly_t missing;
    fmpz_mpoly_init(missing, ring->context);
    for (const Symbolic *x = elements; x < elements + count; x++) {
        if (!symbolic_has_denominator(x))
            continue;
        mpoly_gcd(missing, &out->num, &x->den, ring);
        mpoly_divide(missing, &x->den, missing, ring);
        fmpz_mpoly_mul(&out->num, &out->num, missing, ring->context);
        mpoly_reduce(&out->num, ring);
    }
    fmpz_mpoly_clear(missing, ring->context);
}

void vector_integer_denominator(fmpz_t out, const Ring *ring, const void *elements, slong count)
{
    fmpq_poly_t coordinates;
    fmpq_poly_init(coordinates);
    fmpz_one(out);
    for (slong k = 0; k < count && ring->is_field && !ring_is_modular(ring); k++) {
        const void *element = vector_at(ring, elements, k);
        if (ring->generator)
            elem_get_coordinates(coordinates, ring, element);
        const fmpz *den = ring->generator ? coordinates->den : fmpq_denref((const fmpq *)element);
        if (!fmpz_divisible(out, den))
            fmpz_lcm(out, out, den);
    }
    fmpq_poly_clear(coordinates);
}

void vector_denominator(void *out, const Ring *ring, const void *elements, slong count)
{
    fmpz_t den;
    fmpz_init_set_ui(den, 1);
    if (!ring->base)
        vector_integer_denominator(den, ring, elements, count);
    elem_set_integer(ring_integral(ring), out, den);
    if (ring->kind == RING_SYMBOLIC)
        symbolic_denominator(out, ring, elements, count);
    fmpz_clear(den);
}

static void scale_entries(Matrix *out, const Matrix *a, slong first, slong end, const void *factor)
{
    Element scalar, product;
    ELEMS_INIT(a->ring, scalar, product);
    elem_convert(a->ring, scalar, out->ring, factor);
    for (slong k = first; k < end; k++) {
        if (a->ring == &ring_rationals) {
            const fmpq *entry = matrix_stored(a, k);
            fmpz_divexact(matrix_stored(out, k), factor, fmpq_denref(entry));
            fmpz_mul(matrix_stored(out, k), matrix_stored(out, k), fmpq_numref(entry));
        } else {
            elem_mul(a->ring, product, matrix_stored(a, k), scalar);
            elem_convert(out->ring, matrix_stored(out, k), a->ring, product);
        }
    }
    ELEMS_CLEAR(a->ring, scalar, product);
}

void poly_init_cleared(Poly *out, void *multiplier, const Poly *f)
{
    Matrix row;
    matrix_init_cleared(&row, multiplier,
                        &(Matrix){f->ring, 1, f->length, f->length, f->coeffs, NULL}, false);
    *out = (Poly){row.entries, f->length, f->length, row.ring};
}

void matrix_init_cleared(Matrix *out, void *multiplier, const Matrix *a, bool by_rows)
{
    const Ring *ring = ring_integral(a->ring);
    matrix_init_pattern(out, ring, a);
    Element factor;
    elem_init(ring, factor);
    elem_set_si(ring, multiplier, 1);
    for (slong first = 0, end = 0; first < a->count; first = end) {
        const slong next_row = (matrix_position(a, first) / a->columns + 1) * a->columns;
        while (end < a->count && (!by_rows || matrix_position(a, end) < next_row))
            end++;
        vector_denominator(factor, a->ring, matrix_stored(a, first), end - first);
        scale_entries(out, a, first, end, factor);
        elem_mul(ring, multiplier, multiplier, factor);
    }
    elem_clear(ring, factor);
}
