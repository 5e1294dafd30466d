#include "audit/points.h"

#include "value/field.h"

static void stir(Random *random, const Node *node)
{
    for (const char *c = node->text; *c; c++)
        random->state = random_word(random) ^ (uint8_t)*c;
    for (const Node *child = node->first; child; child = child->next)
        stir(random, child);
}

void probe_init(Probe *point, const Node *texts, slong precision)
{
    *point = (Probe){.precision = precision, .read = true};
    stir(&point->random, texts);
}

void probe_clear(Probe *point)
{
    for (slong k = 0; k < point->bindings.count; k++)
        acb_clear(point->values + k);
    flint_free(point->values);
    flint_free(point->names);
}

acb_ptr probe_bind(Probe *point, const char *name)
{
    const slong count = point->bindings.count;
    slong capacity = point->capacity;
    RESERVE(point->names, capacity, count + 1);
    RESERVE(point->values, point->capacity, count + 1);
    point->names[count] = name;
    acb_init(point->values + count);
    point->bindings = (Bindings){point->names, point->values, count + 1};
    return point->values + count;
}

void probe_random(arb_t out, Probe *point)
{
    arb_set_ui(out, random_word(&point->random) | UWORD(1) << (FLINT_BITS - 1));
    arb_mul_2exp_si(out, out, -FLINT_BITS);
}

static void bind_generators(Probe *point, const Ring *field)
{
    Element generator;
    elem_init(field, generator);
    for (slong level = 1; level <= field_level(field); level++) {
        const Origin *origin = &field_at_level(field, level)->generator->origin;
        if (origin->kind != ORIGIN_NAMED)
            continue;
        elem_set_generator(field, generator, level);
        elem_enclose(probe_bind(point, origin->text), field, generator, point->precision);
    }
    elem_clear(field, generator);
}

/* The parameters lie off the real axis, so that no radicand is on its branch cut. */
void probe_bind_ring(Probe *point, const Ring *ring)
{
    bind_generators(point, ring_constants(ring));
    for (slong k = 0; k < ring->variables; k++) {
        bool bound = strcmp(ring->names[k], PI_NAME) == 0;
        for (slong i = 0; i < point->bindings.count; i++)
            bound |= strcmp(ring->names[k], point->names[i]) == 0;
        if (bound)
            continue;
        acb_ptr value = probe_bind(point, ring->names[k]);
        probe_random(acb_realref(value), point);
        probe_random(acb_imagref(value), point);
    }
}

void probe_text(acb_t out, Probe *point, const char *text)
{
    point->read &= formula_value_at(out, text, &point->bindings, point->precision);
}

void probe_elements(acb_ptr out, Probe *point, const Ring *ring, const void *values, slong count)
{
    Buffer text = {0};
    for (slong k = 0; k < count; k++) {
        buffer_truncate(&text, 0);
        elem_write(ring, &text, vector_at(ring, values, k));
        probe_text(out + k, point, text.text);
    }
    buffer_clear(&text);
}
