#include "value/layers.h"

#include "base/parallel.h"
#include "value/convert.h"
#include "value/field.h"
#include "value/matrix.h"

/* So many elements share one long gcd. More would only make a common factor likelier. */
enum { ELEMENTS_PER_GCD = 32 };

void layers_init_zero(Layers *layers, const Ring *field, slong count)
{
    *layers = (Layers){field, count, NEW(fmpz *, field_dimension(field)), 1};
}

fmpz *layers_plane(Layers *layers, slong index)
{
    if (!layers->planes[index])
        layers->planes[index] = integers_new(layers->count);
    return layers->planes[index];
}

void layers_init(Layers *layers, const Ring *field, const void *elements, slong count)
{
    fmpq_poly_t entry;
    fmpz_t scale;
    fmpq_poly_init(entry);
    fmpz_init(scale);
    layers_init_zero(layers, field, count);
    vector_integer_denominator(&layers->denominator, field, elements, count);
    for (slong k = 0; k < count; k++) {
        elem_get_coordinates(entry, field, vector_at(field, elements, k));
        fmpz_divexact(scale, &layers->denominator, entry->den);
        for (slong b = 0; b < entry->length; b++)
            if (!fmpz_is_zero(entry->coeffs + b))
                fmpz_mul(layers_plane(layers, b) + k, entry->coeffs + b, scale);
    }
    fmpq_poly_clear(entry);
    fmpz_clear(scale);
}

void layers_clear(Layers *layers)
{
    for (slong b = 0; b < field_dimension(layers->field); b++)
        if (layers->planes[b])
            integers_free(layers->planes[b], layers->count);
    flint_free(layers->planes);
    fmpz_clear(&layers->denominator);
}

fmpz *layers_sizes_new(const Layers *layers)
{
    const slong dimension = field_dimension(layers->field);
    fmpz *sizes = integers_new(layers->count), *weights = field_weights_new(layers->field);
    for (slong b = 0; b < dimension; b++) {
        const fmpz *plane = layers->planes[b];
        for (slong k = 0; k < layers->count && plane; k++)
            (fmpz_sgn(plane + k) < 0 ? fmpz_submul : fmpz_addmul)(sizes + k, plane + k,
                                                                  weights + b);
    }
    integers_free(weights, dimension);
    return sizes;
}

/*
 * The part of the denominator that these numerators' product shares. Each has the same gcd with it
 * as with the whole, and it is mostly short: so a product and a division replace a long gcd.
 */
static void find_shared_part(fmpz_t part, const Layers *layers, slong first, slong end)
{
    const fmpz *denominator = &layers->denominator;
    fmpz_set(part, denominator);
    if (fmpz_size(denominator) == 1 || end - first == 1)
        return;
    fmpz_one(part);
    for (slong k = first; k < end; k++) {
        for (slong b = 0; b < field_dimension(layers->field); b++) {
            if (!layers->planes[b] || fmpz_is_zero(layers->planes[b] + k))
                continue;
            fmpz_mul(part, part, layers->planes[b] + k);
            fmpz_mod(part, part, denominator);
            /* There the coordinates cancel only what they all share. */
            if (layers->field->kind == RING_ALGEBRAIC)
                break;
        }
    }
    fmpz_gcd(part, part, denominator);
}

static void move_parts(fmpq *parts, const Layers *layers, slong k, const fmpz_t shared)
{
    for (slong b = 0; b < field_dimension(layers->field); b++) {
        fmpz *const num = fmpq_numref(parts + b), *const den = fmpq_denref(parts + b);
        fmpq_zero(parts + b);
        if (!layers->planes[b] || fmpz_is_zero(layers->planes[b] + k))
            continue;
        fmpz_swap(num, layers->planes[b] + k);
        fmpz_gcd(den, num, shared);
        fmpz_divexact(num, num, den);
        fmpz_divexact(den, &layers->denominator, den);
    }
}

static void move_coordinates(fmpq_poly_t out, const Layers *layers, slong k, const fmpz_t shared)
{
    slong length = field_dimension(layers->field);
    while (length > 0 &&
           (!layers->planes[length - 1] || fmpz_is_zero(layers->planes[length - 1] + k)))
        length--;
    fmpq_poly_zero(out);
    if (length == 0)
        return;
    fmpq_poly_fit_length(out, length);
    _fmpq_poly_set_length(out, length);
    fmpz_set(out->den, shared);
    for (slong b = 0; b < length; b++) {
        fmpz_zero(out->coeffs + b);
        if (layers->planes[b])
            fmpz_swap(out->coeffs + b, layers->planes[b] + k);
        if (!fmpz_is_one(out->den))
            fmpz_gcd(out->den, out->den, out->coeffs + b);
    }
    _fmpz_vec_scalar_divexact_fmpz(out->coeffs, out->coeffs, length, out->den);
    fmpz_divexact(out->den, &layers->denominator, out->den);
}

typedef struct {
    void *elements;
    const Layers *layers;
} Move;

static void move_group(void *context, slong group)
{
    const Move *job = context;
    const Layers *layers = job->layers;
    const slong first = group * ELEMENTS_PER_GCD;
    const slong end = FLINT_MIN(first + ELEMENTS_PER_GCD, layers->count);
    fmpz_t shared;
    fmpz_init(shared);
    find_shared_part(shared, layers, first, end);
    for (slong k = first; k < end; k++) {
        void *out = vector_at(layers->field, job->elements, k);
        if (layers->field->kind == RING_ALGEBRAIC)
            move_coordinates(out, layers, k, shared);
        else
            move_parts(out, layers, k, shared);
    }
    fmpz_clear(shared);
}

void layers_move(void *elements, Layers *layers)
{
    parallel_for_work((layers->count + ELEMENTS_PER_GCD - 1) / ELEMENTS_PER_GCD, move_group,
                      &(Move){elements, layers},
                      (double)layers->count * (double)fmpz_bits(&layers->denominator));
}

/* Makes layers of values/divisor. A number field inverts the divisor once. */
static void layers_init_quotients(Layers *layers, const Ring *field, void *space,
                                  const void *values, slong count, const void *divisor)
{
    if (field == &ring_rationals) {
        layers_init_zero(layers, field, count);
        _fmpz_vec_scalar_mul_si(layers_plane(layers, 0), values, count, fmpz_sgn(divisor));
        fmpz_abs(&layers->denominator, divisor);
        return;
    }
    Element inverse;
    fmpq_poly_t coordinates;
    fmpz_t denominator;
    elem_init(field, inverse);
    fmpq_poly_init(coordinates);
    fmpz_init_set_ui(denominator, 1);
    elem_invert(field, inverse, divisor);
    elem_get_coordinates(coordinates, field, inverse);
    fmpz_swap(denominator, coordinates->den);
    elem_set_coordinates(field, inverse, coordinates);
    vector_apply(field, elem_mul, space, values, count, inverse);
    layers_init(layers, field, space, count);
    fmpz_mul(&layers->denominator, &layers->denominator, denominator);
    elem_clear(field, inverse);
    fmpq_poly_clear(coordinates);
    fmpz_clear(denominator);
}

void vector_divide(const Ring *field, void *out, const void *values, slong count,
                   const void *divisor)
{
    const Ring *integral = ring_integral(field);
    const bool constants = field->is_field && !field->base;
    if (constants && !ring_is_modular(field)) {
        Layers layers;
        layers_init_quotients(&layers, field, out, values, count, divisor);
        layers_move(out, &layers);
        layers_clear(&layers);
        return;
    }
    Element scalar;
    elem_init(field, scalar);
    elem_convert(field, scalar, integral, divisor);
    for (slong k = 0; k < count; k++)
        elem_convert(field, vector_at(field, out, k), integral, vector_at(integral, values, k));
    if (constants)
        elem_invert(field, scalar, scalar);
    vector_apply(field, constants ? elem_mul : elem_divexact, out, out, count, scalar);
    elem_clear(field, scalar);
}
