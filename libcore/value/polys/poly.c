/* Storage and ring operations of polynomials. */
#include "value/poly.h"

#include "value/convert.h"
#include "value/term.h"

void poly_init(Poly *f, const Ring *ring)
{
    *f = (Poly){.ring = ring};
}

void poly_init_set(Poly *f, const Poly *source)
{
    poly_init(f, source->ring);
    poly_set(f, source);
}

void poly_clear(Poly *f)
{
    if (f->coeffs)
        vector_free(f->ring, f->coeffs, f->capacity);
    poly_init(f, f->ring);
}

void polys_init(const Ring *ring, Poly *const *polys)
{
    for (; *polys; polys++)
        poly_init(*polys, ring);
}

void polys_clear(Poly *const *polys)
{
    for (; *polys; polys++)
        poly_clear(*polys);
}

void poly_resize(Poly *f, slong length)
{
    const slong initialised = f->capacity;
    if (length > f->capacity)
        f->coeffs = reserve(f->coeffs, &f->capacity, length, f->ring->size);
    for (slong i = initialised; i < f->capacity; i++)
        elem_init(f->ring, poly_at(f, i));
    for (slong i = f->length; i < FLINT_MIN(length, initialised); i++)
        elem_set_si(f->ring, poly_at(f, i), 0);
    f->length = length;
}

void poly_trim(Poly *f)
{
    while (f->length > 0 && elem_is_zero(f->ring, poly_leading(f)))
        f->length--;
}

void poly_coefficient(void *out, const Poly *f, slong power)
{
    if (power >= 0 && power < f->length)
        elem_set(f->ring, out, poly_at(f, power));
    else
        elem_set_si(f->ring, out, 0);
}

void poly_set(Poly *out, const Poly *f)
{
    if (out == f)
        return;
    poly_resize(out, f->length);
    for (slong i = 0; i < f->length; i++)
        elem_set(f->ring, poly_at(out, i), poly_at(f, i));
}

void poly_swap(Poly *f, Poly *g)
{
    const Poly held = *f;
    *f = *g;
    *g = held;
}

void poly_set_constant(Poly *out, const void *constant)
{
    poly_resize(out, 1);
    elem_set(out->ring, poly_at(out, 0), constant);
    poly_trim(out);
}

void poly_set_term(Poly *out, slong coefficient, slong power)
{
    poly_resize(out, 0);
    poly_resize(out, power + 1);
    elem_set_si(out->ring, poly_at(out, power), coefficient);
    poly_trim(out);
}

void poly_set_linear(Poly *out, const void *root)
{
    poly_set_term(out, 1, 1);
    elem_neg(out->ring, poly_at(out, 0), root);
}

void poly_set_integers(Poly *out, const fmpz *coefficients, slong length)
{
    poly_resize(out, length);
    for (slong i = 0; i < length; i++)
        elem_set_integer(out->ring, poly_at(out, i), coefficients + i);
    poly_trim(out);
}

bool poly_equal(const Poly *f, const Poly *g)
{
    bool equal = f->length == g->length;
    for (slong i = 0; i < f->length && equal; i++)
        equal = elem_equal(f->ring, poly_at(f, i), poly_at(g, i));
    return equal;
}

int poly_compare(const Poly *f, const Poly *g)
{
    int order = (f->length > g->length) - (f->length < g->length);
    for (slong i = f->length - 1; i >= 0 && order == 0; i--)
        order = elem_compare(f->ring, poly_at(f, i), poly_at(g, i));
    return order;
}

void poly_neg(Poly *out, const Poly *f)
{
    poly_resize(out, f->length);
    for (slong i = 0; i < f->length; i++)
        elem_neg(f->ring, poly_at(out, i), poly_at(f, i));
}

static void add_or_subtract(Poly *out, const Poly *f, const Poly *g, bool subtract)
{
    const Ring *ring = f->ring;
    const slong f_length = f->length, g_length = g->length;
    RingBinary *both = subtract ? ring->ops->sub : ring->ops->add;
    RingUnary *second_only = subtract ? ring->ops->neg : ring->ops->set;
    poly_resize(out, FLINT_MAX(f_length, g_length));
    for (slong i = 0; i < out->length; i++) {
        if (i >= g_length)
            elem_set(ring, poly_at(out, i), poly_at(f, i));
        else if (i >= f_length)
            second_only(ring, poly_at(out, i), poly_at(g, i));
        else
            both(ring, poly_at(out, i), poly_at(f, i), poly_at(g, i));
    }
    poly_trim(out);
}

void poly_add(Poly *out, const Poly *f, const Poly *g)
{
    add_or_subtract(out, f, g, false);
}

void poly_sub(Poly *out, const Poly *f, const Poly *g)
{
    add_or_subtract(out, f, g, true);
}

static void mul_classical(Poly *product, const Poly *f, const Poly *g)
{
    poly_resize(product, f->length + g->length - 1);
    for (slong i = 0; i < f->length; i++) {
        if (elem_is_zero(f->ring, poly_at(f, i)))
            continue;
        for (slong j = 0; j < g->length; j++)
            elem_addmul(f->ring, poly_at(product, i + j), poly_at(f, i), poly_at(g, j));
    }
}

void poly_mul(Poly *out, const Poly *f, const Poly *g)
{
    if (f->length == 0 || g->length == 0) {
        poly_resize(out, 0);
        return;
    }
    Poly product;
    poly_init(&product, f->ring);
    if (!f->ring->ops->poly_mul || !f->ring->ops->poly_mul(&product, f, g))
        mul_classical(&product, f, g);
    poly_trim(&product);
    poly_swap(out, &product);
    poly_clear(&product);
}

void poly_pow(Poly *out, const Poly *f, ulong exponent)
{
    Poly power;
    poly_init(&power, f->ring);
    poly_set_term(&power, 1, 0);
    for (int bit = (int)FLINT_BIT_COUNT(exponent) - 1; bit >= 0; bit--) {
        poly_mul(&power, &power, &power);
        if (exponent >> bit & 1)
            poly_mul(&power, &power, f);
    }
    poly_swap(out, &power);
    poly_clear(&power);
}

static void apply_scalar(RingBinary *operation, Poly *out, const Poly *f, const void *scalar)
{
    Element held;
    elem_init(f->ring, held);
    elem_set(f->ring, held, scalar);
    if (elem_is_one(f->ring, held)) {
        poly_set(out, f);
    } else {
        poly_resize(out, f->length);
        vector_apply(f->ring, operation, out->coeffs, f->coeffs, f->length, held);
        poly_trim(out);
    }
    elem_clear(f->ring, held);
}

void poly_scale(Poly *out, const Poly *f, const void *scalar)
{
    apply_scalar(elem_mul, out, f, scalar);
}

void poly_divide_scalar(Poly *out, const Poly *f, const void *scalar)
{
    Element inverse;
    elem_init(f->ring, inverse);
    if (f->ring->is_field && elem_invert(f->ring, inverse, scalar))
        apply_scalar(elem_mul, out, f, inverse);
    else
        apply_scalar(elem_divexact, out, f, scalar);
    elem_clear(f->ring, inverse);
}

void poly_shift(Poly *out, const Poly *f, slong count)
{
    Poly shifted;
    poly_init(&shifted, f->ring);
    poly_resize(&shifted, FLINT_MAX(f->length + count, 0));
    for (slong i = FLINT_MAX(count, 0); i < shifted.length; i++)
        elem_set(f->ring, poly_at(&shifted, i), poly_at(f, i - count));
    poly_trim(&shifted);
    poly_swap(out, &shifted);
    poly_clear(&shifted);
}

void poly_derivative(Poly *out, const Poly *f)
{
    poly_shift(out, f, -1);
    for (slong i = 1; i < out->length; i++)
        elem_mul_si(f->ring, poly_at(out, i), poly_at(out, i), i + 1);
    poly_trim(out);
}

void poly_evaluate(void *out, const Poly *f, const void *point)
{
    Element sum;
    elem_init(f->ring, sum);
    for (slong i = f->length - 1; i >= 0; i--) {
        elem_mul(f->ring, sum, sum, point);
        elem_add(f->ring, sum, sum, poly_at(f, i));
    }
    elem_swap(f->ring, out, sum);
    elem_clear(f->ring, sum);
}

/* Of the `count` terms of f from the power `first` on, divided by x^first. powers[k] is g^(2^k). */
static void compose_part(Poly *out, const Poly *f, slong first, slong count, const PolyList *powers)
{
    slong level = 0, half = 1;
    for (; 2 * half < count && level + 1 < powers->count; level++)
        half *= 2;
    Poly term;
    poly_init(&term, f->ring);
    if (level > 0) {
        compose_part(out, f, first + half, count - half, powers);
        poly_mul(out, out, powers->items + level);
        compose_part(&term, f, first, half, powers);
        poly_add(out, out, &term);
    } else {
        poly_resize(out, 0);
        for (slong i = first + count - 1; i >= first; i--) {
            poly_mul(out, out, powers->items);
            poly_set_constant(&term, poly_at(f, i));
            poly_add(out, out, &term);
        }
    }
    poly_clear(&term);
}

/* By halves where long polynomials have a fast product, and else by Horner's rule. */
void poly_compose(Poly *out, const Poly *f, const Poly *g)
{
    enum { HALVES_MIN_LENGTH = 32 };
    const bool halves = f->ring->ops->poly_mul && f->length >= HALVES_MIN_LENGTH;
    PolyList powers = {0};
    Poly sum;
    poly_init_set(&sum, g);
    poly_list_push(&powers, &sum);
    while (halves && WORD(1) << powers.count < f->length) {
        poly_mul(&sum, &sum, &sum);
        poly_list_push(&powers, &sum);
    }
    compose_part(&sum, f, 0, f->length, &powers);
    poly_swap(out, &sum);
    poly_clear(&sum);
    poly_list_clear(&powers);
}

slong poly_terms(const Poly *f)
{
    slong count = 0;
    for (slong k = 0; k < f->length; k++)
        count += !elem_is_zero(f->ring, poly_at(f, k));
    return count;
}

double poly_bits(const Poly *f)
{
    double bits = 0;
    for (slong i = 0; i < f->length; i++)
        bits += FLINT_BITS + elem_bits(f->ring, poly_at(f, i));
    return bits;
}

static void write_flattened(Buffer *out, const Poly *f, const char *variable)
{
    const Ring *ring = ring_with_variable(f->ring, variable);
    Symbolic flat;
    elem_init(ring, &flat);
    poly_flatten(ring, &flat, f, variable);
    elem_write(ring, out, &flat);
    elem_clear(ring, &flat);
}

static void write_terms(Buffer *out, const Poly *f, const char *variable)
{
    Buffer monomial = {0};
    for (slong i = f->length - 1; i >= 0; i--) {
        if (elem_is_zero(f->ring, poly_at(f, i)))
            continue;
        buffer_truncate(&monomial, 0);
        monomial_put_power(&monomial, variable, (ulong)i);
        term_write_constant(out, f->ring, poly_at(f, i), monomial.text, i == f->length - 1);
    }
    buffer_clear(&monomial);
}

void poly_write(Buffer *out, const Poly *f, const char *variable)
{
    if (f->length == 0)
        buffer_put_char(out, '0');
    else if (f->length == 1)
        elem_write(f->ring, out, poly_at(f, 0));
    else if (f->ring->variables > 0)
        write_flattened(out, f, variable);
    else
        write_terms(out, f, variable);
}

Poly *poly_list_push(PolyList *list, const Poly *f)
{
    Poly copy;
    poly_init_set(&copy, f);
    RESERVE(list->items, list->capacity, list->count + 1);
    list->items[list->count] = copy;
    return list->items + list->count++;
}

void poly_list_clear(PolyList *list)
{
    for (slong i = 0; i < list->count; i++)
        poly_clear(list->items + i);
    flint_free(list->items);
    *list = (PolyList){0};
}
