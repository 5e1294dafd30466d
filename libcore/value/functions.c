#include "value/functions.h"

#include "value/convert.h"
#include "value/poly.h"
#include "value/symbolic.h"

static struct {
    Function **items;
    slong count, capacity;
} defined;

const Function *function_at(slong position)
{
    return position < defined.count ? defined.items[position] : NULL;
}

const Function *function_named(const char *name)
{
    for (slong k = 0; k < defined.count; k++)
        if (strcmp(defined.items[k]->name, name) == 0)
            return defined.items[k];
    return NULL;
}

const Function *function_define(const char *function, slong index, const Ring *ring,
                                const void *argument)
{
    Buffer name = {0};
    buffer_format(&name, "%s(", index == 0 ? function : index == 2 ? "sqrt" : "");
    elem_write(ring, &name, argument);
    buffer_format(&name, index > 2 ? ")^(1/%ld)" : ")", index);
    const Function *known = function_named(name.text);
    if (known) {
        buffer_clear(&name);
        return known;
    }
    Function *made = NEW(Function, 1);
    *made = (Function){.name = name.text, .index = index, .ring = ring_narrowed(ring, argument, 1)};
    elem_init(made->ring, made->argument);
    elem_convert(made->ring, made->argument, ring, argument);
    if (index == 0 && strcmp(function, "sin") == 0)
        made->cosine = function_define("cos", 0, ring, argument)->name;
    defined.items =
        reserve(defined.items, &defined.capacity, defined.count + 1, sizeof(Function *));
    return defined.items[defined.count++] = made;
}

void functions_forget(void)
{
    for (slong k = 0; k < defined.count; k++) {
        elem_clear(defined.items[k]->ring, defined.items[k]->argument);
        flint_free(defined.items[k]->name);
        flint_free(defined.items[k]);
    }
    flint_free(defined.items);
    defined.items = NULL;
    defined.count = defined.capacity = 0;
}

const Ring *ring_with_arguments(const Ring *ring)
{
    for (slong k = defined.count - 1; k >= 0; k--) {
        const Function *function = defined.items[k];
        if (ring_variable_index(ring, function->name) < 0)
            continue;
        ring = ring_joined(ring, function->ring);
        if (function->cosine)
            ring = ring_with_variable(ring, function->cosine);
    }
    return ring;
}

slong function_relation(void *out, const Ring *ring, const Function *function)
{
    if (ring_variable_index(ring, function->name) < 0)
        return 0;
    if (!function->cosine)
        return elem_convert(ring, out, function->ring, function->argument) ? function->index : 0;
    Symbolic cosine;
    elem_init(ring, &cosine);
    symbolic_set_variable(ring, &cosine, ring_variable_index(ring, function->cosine));
    elem_set_si(ring, out, 1);
    elem_submul(ring, out, &cosine, &cosine);
    elem_clear(ring, &cosine);
    return 2;
}

/* The terms become an element, and are reduced by a relation in the variable `name`. */
static void reduce_side(Symbolic *out, const fmpz_mpoly_t terms, const Poly *relation,
                        const char *name)
{
    const Ring *ring = relation->ring;
    Poly powers;
    poly_init(&powers, ring);
    elem_set_si(ring, out, 1);
    if (terms->length > 0)
        fmpz_mpoly_set(&out->num, terms, ring->context);
    poly_collect(&powers, name, ring, out);
    poly_divrem(NULL, &powers, &powers, relation);
    symbolic_set_variable(ring, out, ring_variable_index(ring, name));
    poly_evaluate(out, &powers, out);
    poly_clear(&powers);
}

bool functions_reduce(const Ring *ring, void *values, slong count, Node *steps, Fault *fault)
{
    if (!ring_first_function(ring))
        return true;
    Symbolic num, den;
    Poly relation;
    bool defined_there = true;
    ELEMS_INIT(ring, &num, &den);
    poly_init(&relation, ring);
    for (slong k = defined.count - 1; k >= 0; k--) {
        const slong degree = function_relation(&num, ring, defined.items[k]);
        if (degree > 0) {
            Node *step = step_add(
                steps, "reduce",
                "In the result, replace this function to the power %ld by its value.", degree);
            node_put(step, "function", NODE_MATH, defined.items[k]->name);
            node_put_element(step, "value", ring, &num);
        }
        poly_set_term(&relation, 1, degree);
        elem_neg(ring, relation.coeffs, &num);
        for (Symbolic *x = values; x < (Symbolic *)values + count && degree > 0; x++) {
            if (elem_is_zero(ring, x))
                continue;
            reduce_side(&num, &x->num, &relation, defined.items[k]->name);
            reduce_side(&den, &x->den, &relation, defined.items[k]->name);
            defined_there &= elem_divide(ring, x, &num, &den);
        }
    }
    ELEMS_CLEAR(ring, &num, &den);
    poly_clear(&relation);
    return defined_there || FAIL(fault, FAULT_DOMAIN, "the denominators' product is zero");
}
