/* Building towers, and finding one's way in them. */
#include "value/convert.h"
#include "value/field.h"

void origin_init(Origin *origin, OriginKind kind, const char *text)
{
    *origin = (Origin){.kind = kind, .text = copy_text(text, strlen(text)), .number = {0, 1}};
    fmpq_poly_init(&origin->operand);
    acb_init(&origin->center);
    mag_init(&origin->fence);
}

void origin_clear(Origin *origin)
{
    if (!origin->text)
        return;
    flint_free(origin->text);
    fmpq_clear(&origin->number);
    fmpq_poly_clear(&origin->operand);
    acb_clear(&origin->center);
    mag_clear(&origin->fence);
    origin->text = NULL;
}

/* With s the common denominator, s·g is a root of the polynomial with coefficients c_k·s^(n-k). */
static void set_relation(Generator *generator, const Poly *minimal)
{
    const slong block = field_dimension(generator->below);
    fmpq_poly_t coordinates;
    fmpz_t power;
    fmpq_poly_init(coordinates);
    fmpz_init_set_si(power, -1);
    vector_integer_denominator(&generator->scale, minimal->ring, minimal->coeffs, minimal->length);
    generator->relation = integers_new(generator->dimension);
    for (slong k = generator->degree - 1; k >= 0; k--) {
        fmpz_mul(power, power, &generator->scale);
        elem_get_coordinates(coordinates, minimal->ring, poly_at(minimal, k));
        fmpq_poly_scalar_mul_fmpz(coordinates, coordinates, power);
        _fmpz_vec_set(generator->relation + k * block, coordinates->coeffs, coordinates->length);
    }
    fmpq_poly_clear(coordinates);
    fmpz_clear(power);
}

static void set_spread(Generator *generator)
{
    const Generator *lower = generator->below->generator;
    const slong block = field_dimension(generator->below), stride = lower ? lower->spread_size : 1;
    generator->spread_size = stride * (2 * generator->degree - 1);
    generator->spread = NEW(slong, generator->dimension);
    for (slong k = 0; k < generator->dimension; k++)
        generator->spread[k] = k / block * stride + (lower ? lower->spread[k % block] : 0);
}

const Ring *field_extend(const Poly *minimal, Origin *origin)
{
    const Ring *below = minimal->ring;
    Generator *generator = NEW(Generator, 1);
    *generator = (Generator){.origin = *origin,
                             .below = below,
                             .degree = poly_degree(minimal),
                             .dimension = poly_degree(minimal) * field_dimension(below),
                             .level = field_level(below) + 1};
    origin->text = NULL;
    set_relation(generator, minimal);
    set_spread(generator);
    const Ring *field = ring_generated(generator);
    generator->names = basis_names_new(field);
    return field;
}

void generator_free(Generator *generator)
{
    origin_clear(&generator->origin);
    fmpz_clear(&generator->scale);
    integers_free(generator->relation, generator->dimension);
    for (slong k = 0; k < generator->dimension; k++) {
        flint_free(generator->names[k].text);
        fmpz_clear(&generator->names[k].factor);
    }
    flint_free(generator->names);
    flint_free(generator->spread);
    flint_free(generator);
}

const Ring *field_holding(const Ring *field, slong length)
{
    while (field->generator && field_dimension(field->generator->below) >= length)
        field = field->generator->below;
    return field;
}

const Ring *field_at_level(const Ring *field, slong level)
{
    while (field->generator && field->generator->level > level)
        field = field->generator->below;
    return field;
}

bool field_includes(const Ring *field, const Ring *part)
{
    return !part->generator ||
           field_at_level(field, field_level(part))->generator == part->generator;
}

void elem_get_coordinates(fmpq_poly_t out, const Ring *ring, const void *a)
{
    if (ring->generator) {
        ring->ops->get_coordinates(ring, out, a);
        return;
    }
    fmpq_t value;
    fmpq_init(value);
    ring->ops->get_rational(ring, value, a);
    fmpq_poly_set_fmpq(out, value);
    fmpq_clear(value);
}

bool elem_set_coordinates(const Ring *ring, void *out, const fmpq_poly_t coordinates)
{
    if (coordinates->length > field_dimension(ring))
        return false;
    if (ring->generator)
        return ring->ops->set_coordinates(ring, out, coordinates);
    const fmpq value = {coordinates->length > 0 ? *coordinates->coeffs : 0, *coordinates->den};
    return ring->ops->set_rational(ring, out, &value);
}

void elem_set_generator(const Ring *field, void *out, slong level)
{
    const Generator *generator = field_at_level(field, level)->generator;
    fmpq_poly_t coordinates;
    fmpq_poly_init(coordinates);
    fmpq_poly_set_coeff_si(coordinates, field_dimension(generator->below), 1);
    fmpq_poly_scalar_div_fmpz(coordinates, coordinates, &generator->scale);
    elem_set_coordinates(field, out, coordinates);
    fmpq_poly_clear(coordinates);
}

typedef struct {
    const Ring *field;
    char *text;
    fmpq_poly_struct value;
} Known;

static struct {
    Known *items;
    slong count, capacity;
} known;

void field_remember(const Ring *field, const char *text, const void *value)
{
    RESERVE(known.items, known.capacity, known.count + 1);
    Known *item = known.items + known.count++;
    *item = (Known){.field = field, .text = copy_text(text, strlen(text))};
    fmpq_poly_init(&item->value);
    elem_get_coordinates(&item->value, field, value);
}

bool field_recall(const Ring *field, void *out, const char *text)
{
    for (const Generator *g = field->generator; g; g = g->below->generator) {
        if (strcmp(g->origin.text, text) == 0) {
            elem_set_generator(field, out, g->level);
            return true;
        }
    }
    for (slong k = 0; k < known.count; k++) {
        const Known *item = known.items + k;
        if (strcmp(item->text, text) == 0 && field_includes(field, item->field) &&
            fmpz_equal(&field->modulus, &item->field->modulus))
            return elem_set_coordinates(field, out, &item->value);
    }
    return false;
}

void field_forget_values(void)
{
    for (slong k = 0; k < known.count; k++) {
        flint_free(known.items[k].text);
        fmpq_poly_clear(&known.items[k].value);
    }
    flint_free(known.items);
    known.items = NULL;
    known.count = known.capacity = 0;
}
