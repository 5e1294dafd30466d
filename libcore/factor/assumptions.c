#include "factor/assumptions.h"

#include "value/convert.h"
#include "value/symbolic.h"

void assumptions_init(Assumptions *assumptions, const Ring *ring)
{
    const Ring *field = ring->kind == RING_SYMBOLIC ? ring_fractions(ring) : ring;
    *assumptions = (Assumptions){.field = field, .factors = {.ring = ring_integral(field)}};
}

void assumptions_clear(Assumptions *assumptions)
{
    factors_clear(&assumptions->factors);
}

bool assumptions_apply(const Assumptions *assumptions)
{
    return assumptions->field->kind == RING_SYMBOLIC && ring_has_parameters(assumptions->field);
}

bool assumptions_can_vanish(const Assumptions *assumptions, const void *f)
{
    const Ring *ring = assumptions->factors.ring;
    bool *used = NEW(bool, ring->variables + 1), can = elem_is_zero(ring, f);
    symbolic_mark_variables(used, ring, f);
    for (slong k = 0; k < ring->variables; k++)
        can |= used[k] && strcmp(ring->names[k], PI_NAME) != 0;
    flint_free(used);
    return can;
}

void assumptions_divide_out(void *f, const Assumptions *assumptions)
{
    const Factors *factors = &assumptions->factors;
    for (slong k = 0; k < factors->count && !elem_is_zero(factors->ring, f); k++)
        while (elem_divide(factors->ring, f, f, factors->items[k].value))
            continue;
}

/* The numerator and denominator, coprime. The field's own denominators may hold conjugates. */
static void split_fraction(void *num, void *den, const Assumptions *assumptions, const void *value)
{
    const Ring *field = assumptions->field, *ring = assumptions->factors.ring;
    Element product, common;
    elem_init(field, product);
    elem_init(ring, common);
    vector_denominator(den, field, value, 1);
    elem_convert(field, product, ring, den);
    elem_mul(field, product, product, value);
    elem_convert(ring, num, field, product);
    if (!is_constant(ring, den) && ring_constants(ring) != &ring_integers) {
        elem_gcd(ring, common, num, den);
        elem_divexact(ring, num, num, common);
        elem_divexact(ring, den, den, common);
    }
    elem_clear(field, product);
    elem_clear(ring, common);
}

/* `f` has none of the listed factors. */
static void add_factors(Assumptions *assumptions, const void *f)
{
    const Ring *ring = assumptions->factors.ring;
    Factors found;
    Poly collected;
    Element factor;
    elem_init(ring, factor);
    poly_init(&collected, ring_without_variable(ring, ring->names[0]));
    poly_collect(&collected, ring->names[0], ring, f);
    factors_init_squarefree(&found, NULL, &collected, ring->names[0], sqfree_methods, NULL);
    assumptions->failed = assumptions->failed || !factors_split(&found, &assumptions->fault);
    for (slong k = 0; k < found.count; k++) {
        elem_convert(ring, factor, found.ring, found.items[k].value);
        if (assumptions_can_vanish(assumptions, factor))
            factors_push(&assumptions->factors, factor, 1);
    }
    factors_clear(&found);
    poly_clear(&collected);
    elem_clear(ring, factor);
}

/* Whether the list covers `f`, which is overwritten. If not, `grown`, unless NULL, is made to. */
static bool cover_polynomial(const Assumptions *assumptions, Assumptions *grown, void *f)
{
    assumptions_divide_out(f, assumptions);
    const bool covered = !assumptions_can_vanish(assumptions, f);
    if (!covered && grown)
        add_factors(grown, f);
    return covered;
}

static bool cover(const Assumptions *assumptions, Assumptions *grown, const Ring *ring,
                  const void *value, bool nonzero)
{
    if (elem_is_zero(ring, value))
        return !nonzero;
    if (!assumptions_apply(assumptions) || ring->variables == 0)
        return true;
    bool covered = true;
    if (ring->kind != RING_SYMBOLIC) {
        const Poly *f = value;
        for (slong k = 0; k < f->length; k++)
            covered &=
                cover(assumptions, grown, f->ring, poly_at(f, k), nonzero && k == poly_degree(f));
        return covered;
    }
    if (!nonzero && symbolic_is_polynomial(ring, value))
        return true;
    Element fraction, num, den;
    elem_init(assumptions->field, fraction);
    ELEMS_INIT(assumptions->factors.ring, num, den);
    elem_convert(assumptions->field, fraction, ring, value);
    split_fraction(num, den, assumptions, fraction);
    covered = cover_polynomial(assumptions, grown, den);
    if (nonzero)
        covered &= cover_polynomial(assumptions, grown, num);
    elem_clear(assumptions->field, fraction);
    ELEMS_CLEAR(assumptions->factors.ring, num, den);
    return covered;
}

void assume_defined(Assumptions *assumptions, const Ring *ring, const void *values, slong count)
{
    for (slong k = 0; k < count && assumptions_apply(assumptions); k++)
        cover(assumptions, assumptions, ring, vector_at(ring, values, k), false);
}

void assume_nonzero(Assumptions *assumptions, const Ring *ring, const void *value)
{
    cover(assumptions, assumptions, ring, value, true);
}

bool assumptions_imply_defined(const Assumptions *assumptions, const Ring *ring, const void *values,
                               slong count)
{
    bool implied = true;
    for (slong k = 0; k < count && implied && assumptions_apply(assumptions); k++)
        implied = cover(assumptions, NULL, ring, vector_at(ring, values, k), false);
    return implied;
}

bool assumptions_imply_nonzero(const Assumptions *assumptions, const Ring *ring, const void *value)
{
    return cover(assumptions, NULL, ring, value, true);
}

bool assumptions_put(Node *object, Assumptions *assumptions, Fault *fault)
{
    Factors *factors = &assumptions->factors;
    if (assumptions->failed)
        return FAIL(fault, assumptions->fault.code,
                    "the conditions on the parameters could not be factored; give some of the "
                    "parameters values with --set");
    if (!assumptions_apply(assumptions))
        return true;
    Node *list = node_put_list(object, "assuming");
    factors_sort(factors);
    for (slong k = 0; k < factors->count; k++)
        node_put_element(list, NULL, factors->ring, factors->items[k].value);
    return true;
}
