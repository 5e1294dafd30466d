/* Undoing a substitution: x as a combination of the powers of G modulo f is a linear system. */
#include "prs/tower.h"
#include "sqfree/sqfree.h"
#include "value/convert.h"
#include "value/symbolic.h"

/* The dimension over the field of what the first `levels` parameters generate. */
static slong dimension(const Tower *tower, int levels)
{
    return levels == 0 ? 1
                       : dimension(tower, levels - 1) * poly_degree(tower->relations + levels - 1);
}

/* The product of the parameters' powers that has this place in the basis. */
static void set_monomial(void *out, const Tower *tower, slong place)
{
    Element power;
    elem_init(tower->ring, power);
    elem_set_si(tower->ring, out, 1);
    for (int k = 0; k < tower->count; place /= poly_degree(tower->relations + k++)) {
        symbolic_set_variable(tower->ring, &power->symbolic,
                              ring_variable_index(tower->ring, tower->names[k]));
        elem_pow(tower->ring, power, power, (ulong)(place % poly_degree(tower->relations + k)));
        elem_mul(tower->ring, out, out, power);
    }
    elem_clear(tower->ring, power);
}

/* Writes the coordinates of a reduced value down a column, from `row` on. */
static void put_coordinates(Matrix *system, slong row, slong column, const void *value,
                            const Tower *tower, int levels)
{
    if (levels == 0) {
        elem_convert(tower->field, matrix_at(system, row, column), tower->ring, value);
        return;
    }
    Poly f;
    poly_init(&f, tower->ring);
    poly_collect(&f, tower->names[levels - 1], tower->ring, value);
    for (slong k = 0; k < f.length; k++)
        put_coordinates(system, row + k * dimension(tower, levels - 1), column, poly_at(&f, k),
                        tower, levels - 1);
    poly_clear(&f);
}

static void put_column(Matrix *system, slong column, const Poly *f, const Tower *tower)
{
    for (slong k = 0; k < f->length; k++)
        put_coordinates(system, k * dimension(tower, tower->count), column, poly_at(f, k), tower,
                        tower->count);
}

/* The columns are each monomial times each power of g, and then x. */
static void system_init(Matrix *system, const Poly *f, const Poly *g, const Tower *tower,
                        const char *variable, Node *powers)
{
    const slong size = dimension(tower, tower->count), order = size * poly_degree(f);
    Poly power, column;
    Element monomial;
    matrix_init(system, tower->field, order, order + 1);
    POLYS_INIT(tower->ring, &power, &column);
    elem_init(tower->ring, monomial);
    poly_set_term(&power, 1, 0);
    for (slong k = 0; k < poly_degree(f); k++) {
        if (k > 0)
            tower_mul(&power, &power, g, f, tower);
        node_put_poly(powers, NULL, &power, variable);
        for (slong place = 0; place < size; place++) {
            set_monomial(monomial, tower, place);
            poly_scale(&column, &power, monomial);
            tower_reduce_poly(&column, tower);
            put_column(system, k * size + place, &column, tower);
        }
    }
    poly_set_term(&column, 1, 1);
    poly_divrem(NULL, &column, &column, f);
    put_column(system, order, &column, tower);
    elem_clear(tower->ring, monomial);
    POLYS_CLEAR(&power, &column);
}

/* False if there is no such polynomial modulo f. */
static bool solve(Poly *out, const Poly *f, const Poly *g, const Tower *tower, const char *variable,
                  Node *steps)
{
    const slong size = dimension(tower, tower->count);
    Matrix system;
    Element monomial, coefficient;
    Node *step = step_add(steps, "powers",
                          "At a root of this polynomial, the powers of the substitution equal "
                          "these remainders. Look for the combination of them that is %.40s.",
                          variable);
    node_put_poly(step, "polynomial", f, variable);
    system_init(&system, f, g, tower, variable, node_put_list(step, "powers"));
    slong *pivots = NEW(slong, system.columns);
    const slong rank = matrix_reduce(&system, pivots);
    const bool solvable = pivots[rank - 1] < system.rows;
    ELEMS_INIT(tower->ring, monomial, coefficient);
    poly_resize(out, 0);
    poly_resize(out, poly_degree(f));
    for (slong k = 0; k < rank && solvable; k++) {
        set_monomial(monomial, tower, pivots[k] % size);
        elem_convert(tower->ring, coefficient, tower->field, matrix_at(&system, k, system.rows));
        elem_addmul(tower->ring, poly_at(out, pivots[k] / size), monomial, coefficient);
    }
    poly_trim(out);
    ELEMS_CLEAR(tower->ring, monomial, coefficient);
    flint_free(pivots);
    matrix_clear(&system);
    return solvable;
}

/* Monic, with each root of f once. f has its coefficients in the field. */
static void distinct_roots_init(Poly *out, const Poly *f, const Tower *tower)
{
    /* No input can spell this name. */
    static const char name[] = UNSPELLABLE_NAME;
    Factors factors;
    Element part;
    poly_init(out, tower->field);
    poly_convert(out, f);
    factors_init_squarefree(&factors, NULL, out, name, sqfree_methods, NULL);
    elem_init(factors.ring, part);
    factors_product(part, &factors, false);
    poly_collect(out, name, factors.ring, part);
    poly_normalize(out, out);
    poly_change_ring(out, tower->ring);
    elem_clear(factors.ring, part);
    factors_clear(&factors);
}

bool substitution_inverse(Poly *out, const Poly *f, const Poly *g, const Tower *tower,
                          const char *variable, Node *steps, Fault *fault)
{
    bool found = solve(out, f, g, tower, variable, steps);
    if (!found) {
        /* Where G' is 0 at a multiple root, the roots still come back. */
        Poly distinct;
        distinct_roots_init(&distinct, f, tower);
        found = distinct.length < f->length && solve(out, &distinct, g, tower, variable, steps);
        poly_clear(&distinct);
    }
    node_put_poly(step_add(steps, "inverse", "Its coefficients are those of the inverse."),
                  "inverse", out, variable);
    return found || FAIL(fault, FAULT_DOMAIN,
                         "the substitution takes two different roots to the same value, so it has "
                         "no inverse");
}

bool substitution_inverse_verify(const Poly *inverse, const Poly *f, const Poly *g,
                                 const Tower *tower, Fault *fault)
{
    Poly distinct, value, term;
    distinct_roots_init(&distinct, f, tower);
    POLYS_INIT(tower->ring, &value, &term);
    for (slong k = poly_degree(inverse); k >= 0; k--) {
        tower_mul(&value, &value, g, &distinct, tower);
        poly_set_constant(&term, poly_at(inverse, k));
        poly_add(&value, &value, &term);
    }
    poly_set_term(&term, 1, 1);
    poly_sub(&value, &value, &term);
    poly_divrem(NULL, &value, &value, &distinct);
    tower_reduce_poly(&value, tower);
    const bool held = inverse->length < f->length && value.length == 0;
    POLYS_CLEAR(&distinct, &value, &term);
    return require_verified(held, "the inverse", fault);
}
