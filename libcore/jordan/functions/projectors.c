/* The working for a spectral component. */
#include "jordan/functions/closed.h"

#include "jordan/functions/terms.h"
#include "value/term.h"

/* The polynomial in the root at one column of rows degree·j on. */
static void write_in_root(Buffer *out, const Matrix *parts, slong j, slong column, slong degree,
                          const char *name)
{
    Poly q;
    poly_init(&q, parts->ring);
    poly_resize(&q, degree);
    for (slong t = 0; t < degree; t++)
        elem_set(q.ring, poly_at(&q, t), matrix_at(parts, degree * j + t, column));
    poly_trim(&q);
    sum_put_poly(out, &q, name);
    buffer_put(out, q.length == 0 ? "0" : "");
    poly_clear(&q);
}

static void put_polynomial(Node *step, const Component *component, slong degree, const char *name,
                           const char *variable)
{
    Buffer text = {0};
    for (slong k = component->polynomials.columns - 1; k >= 0; k--) {
        Buffer coefficient = {0}, monomial = {0};
        write_in_root(&coefficient, &component->polynomials, 0, k, degree, name);
        buffer_put(&monomial, "");
        monomial_put_power(&monomial, variable, (ulong)k);
        if (strcmp(coefficient.text, "0") != 0)
            sum_put_term(&text, coefficient.text, monomial.text);
        buffer_clear(&coefficient);
        buffer_clear(&monomial);
    }
    node_put_buffer(step, "idempotent", &text);
}

static void put_part(Node *step, const char *key, const Component *component, slong j, slong size,
                     slong degree, const char *name)
{
    Node *rows = node_put(step, key, NODE_MATRIX, "");
    for (slong i = 0; i < size; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong k = 0; k < size; k++) {
            Buffer text = {0};
            write_in_root(&text, &component->parts, j, i * size + k, degree, name);
            node_put_buffer(row, NULL, &text);
        }
    }
}

/* The first terms of the Taylor series of 1/rest at the root of a linear factor. */
static void put_series(Node *step, const Poly *rest, const Primary *primary, const char *variable)
{
    Poly power, gcd, inverse, shift;
    Buffer base = {0}, symbol = {0}, series = {0};
    POLYS_INIT(rest->ring, &power, &gcd, &inverse, &shift);
    poly_pow(&power, &primary->factor, (ulong)primary->blocks[0]);
    poly_xgcd(&gcd, &inverse, &shift, rest, &power);
    poly_set_linear(&shift, poly_at(&primary->factor, 0));
    poly_compose(&power, &inverse, &shift);
    poly_write(&base, &primary->factor, variable);
    operand_write(&symbol, base.text);
    sum_put_poly(&series, &power, symbol.text);
    node_put_buffer(
        step, primary->blocks[0] == 1 ? "inverse_of_its_value" : "series_of_its_inverse", &series);
    buffer_clear(&base);
    buffer_clear(&symbol);
    POLYS_CLEAR(&power, &gcd, &inverse, &shift);
}

/* Of an eigenvalue in the field. */
static void put_rest(Node *step, const Jordan *jordan, const Primary *primary)
{
    Poly rest;
    poly_init(&rest, jordan->a->ring);
    primaries_invariant_factor(&rest, &jordan->primaries, 0);
    for (slong k = 0; k < primary->blocks[0]; k++)
        poly_divexact(&rest, &rest, &primary->factor);
    node_put_poly(step, "rest", &rest, jordan->variable);
    if (rest.ring->variables == 0)
        put_series(step, &rest, primary, jordan->variable);
    poly_clear(&rest);
}

void component_show(Node *steps, const ClosedForm *form, const Eigenvalue *eigenvalue)
{
    if (!steps)
        return;
    const Jordan *jordan = form->jordan;
    const Primary *primary = jordan->primaries.items + eigenvalue->primary;
    const Component *component = form->components + eigenvalue->primary;
    const slong degree = poly_degree(&primary->factor), size = primary->blocks[0];
    const bool divides = component->divisor.length > 1;
    Node *step = step_add(
        steps, "projector", "%s Put A into this idempotent: that gives E%s.%s",
        jordan->count == 1 ? "There is no other eigenvalue, so the polynomial is 1."
        : size == 1 ? "Take the rest of the minimal polynomial, without this eigenvalue r, and "
                      "divide by its value at r, so that it is 1 there."
                    : "Take the rest of the minimal polynomial, without this eigenvalue r, and "
                      "multiply by the first s terms of the Taylor series of its inverse at r.",
        divides ? " times the divisor, which is kept apart" : "",
        degree > 1 ? " The same formula serves for the other roots of its polynomial." : "");
    eigenvalue_put_value(step, "eigenvalue", jordan, eigenvalue);
    node_put_count(step, "s", size);
    if (degree > 1)
        node_put_poly(step, "polynomial", &primary->factor, jordan->variable);
    else if (jordan->count > 1)
        put_rest(step, jordan, primary);
    put_polynomial(step, component, degree, eigenvalue->name, jordan->variable);
    if (divides)
        node_put_poly(step, "divisor", &component->divisor, eigenvalue->name);
    put_part(step, "projector", component, 0, jordan->a->rows, degree, eigenvalue->name);
    for (slong j = 1; j < size; j++) {
        const char *end = j + 1 == size ? " The next product would be 0." : "";
        put_part(
            j == 1 ? step_add(steps, "nilpotent", "Multiply by N = A - r to get NE.%s", end)
                   : step_add(steps, "nilpotent", "Multiply by N again to get N^%ld E.%s", j, end),
            "matrix", component, j, jordan->a->rows, degree, eigenvalue->name);
    }
}
