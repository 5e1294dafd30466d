/* The table of methods, and the loop over the variables and the p-th roots that they share. */
#include "sqfree/sqfree.h"

#include "value/convert.h"
#include "value/field.h"
#include "value/symbolic.h"

const SqfreeMethod sqfree_methods[] = {
    {"auto", sqfree_auto}, {"yun", sqfree_yun}, {"musser", sqfree_musser}, {NULL, NULL}};

void sqfree_auto(Factors *found, void *f, slong index, Node *steps)
{
    const Ring *ring = found->ring;
    if (!steps && ring->kind == RING_UNIVARIATE && ring->base == &ring_integers &&
        sqfree_modular(found, f))
        elem_set_si(ring, f, 1);
    else
        sqfree_yun(found, f, index, steps);
}

const Ring *sqfree_ring(const Ring *coefficients, const char *variable)
{
    const Ring *integral = ring_integral(coefficients);
    return integral->variables > 0 ? ring_with_variable(integral, variable)
                                   : ring_univariate(integral, variable);
}

/* In GF(p^k), the k-th power of c -> c^p is the identity. */
static void take_constant_root(const Ring *field, void *c, slong prime)
{
    for (slong k = 1; k < ring_degree(field); k++)
        elem_pow(field, c, c, (ulong)prime);
}

static void take_symbolic_root(const Ring *ring, Symbolic *f, slong prime)
{
    ulong *exponents = symbolic_exponents_new(ring);
    Element coefficient;
    fmpq_poly_t coordinates;
    Symbolic root;
    elem_init(ring->base, coefficient);
    fmpq_poly_init(coordinates);
    elem_init(ring, &root);
    for (slong index = 0; index < f->num.length;) {
        symbolic_take_term(coefficient, exponents, &index, ring, &f->num);
        take_constant_root(ring->base, coefficient, prime);
        elem_get_coordinates(coordinates, ring->base, coefficient);
        for (slong k = 0; k < ring->variables; k++)
            exponents[k] /= (ulong)prime;
        symbolic_push_coordinates(&root.num, coordinates->coeffs, coordinates->length, exponents,
                                  ring);
    }
    elem_swap(ring, f, &root);
    elem_clear(ring, &root);
    fmpq_poly_clear(coordinates);
    elem_clear(ring->base, coefficient);
    flint_free(exponents);
}

static void take_pth_root(const Ring *ring, void *f, slong prime)
{
    if (ring->kind == RING_SYMBOLIC) {
        take_symbolic_root(ring, f, prime);
        return;
    }
    Poly *poly = f;
    for (slong i = 0; i * prime < poly->length; i++) {
        elem_swap(poly->ring, poly_at(poly, i), poly_at(poly, i * prime));
        take_constant_root(poly->ring, poly_at(poly, i), prime);
    }
    poly_resize(poly, poly_degree(poly) / prime + 1);
}

/* Multiplies the factors by value^multiplicity. In characteristic p the two may share a factor. */
static void merge(Factors *factors, void *value, slong multiplicity)
{
    const Ring *ring = factors->ring;
    Factors merged = {.ring = ring};
    Element common;
    elem_init(ring, common);
    for (Factor *factor = factors->items; factor < factors->items + factors->count; factor++) {
        if (ring_is_modular(ring)) {
            elem_gcd(ring, common, factor->value, value);
            elem_divexact(ring, factor->value, factor->value, common);
            elem_divexact(ring, value, value, common);
            factors_push(&merged, common, factor->multiplicity + multiplicity);
        }
        factors_push(&merged, factor->value, factor->multiplicity);
    }
    factors_push(&merged, value, multiplicity);
    elem_clear(ring, common);
    factors_clear(factors);
    *factors = merged;
}

/* Leaves one factor for each multiplicity. */
static void gather(Factors *factors)
{
    slong kept = 0;
    factors_sort(factors);
    for (Factor *factor = factors->items; factor < factors->items + factors->count; factor++) {
        Factor *last = kept > 0 ? factors->items + kept - 1 : NULL;
        if (last && last->multiplicity == factor->multiplicity) {
            elem_mul(factors->ring, last->value, last->value, factor->value);
            elem_clear(factors->ring, factor->value);
        } else {
            factors->items[kept++] = *factor;
        }
    }
    factors->count = kept;
}

static void decompose(Factors *factors, void *f, const SqfreeMethod *method, Node *steps)
{
    const Ring *ring = factors->ring;
    for (slong power = 1; !is_constant(ring, f); power *= fmpz_get_si(&ring->modulus)) {
        for (slong index = 0; index < ring->variables && !is_constant(ring, f); index++) {
            Factors found = {.ring = ring};
            method->pass(&found, f, index, steps);
            for (Factor *factor = found.items; factor < found.items + found.count; factor++) {
                if (power == 1 && index == 0)
                    factors_push(factors, factor->value, factor->multiplicity);
                else
                    merge(factors, factor->value, factor->multiplicity * power);
            }
            factors_clear(&found);
        }
        if (is_constant(ring, f))
            break;
        take_pth_root(ring, f, fmpz_get_si(&ring->modulus));
        node_put_element(
            step_add(steps, "root",
                     "What is left has a zero derivative, so it is a p-th power; go on with its "
                     "p-th root, and multiply the multiplicities by p."),
            "root", ring, f);
    }
    gather(factors);
}

/* The leading coefficient of f in `variable`, over that of the product, as the factors are exact.
 */
static void find_unit(void *unit, const Factors *factors, const Poly *f, const char *variable)
{
    const Ring *ring = f->ring;
    Poly factor;
    Element power;
    poly_init(&factor, ring);
    elem_init(ring, power);
    elem_set(ring, unit, poly_leading(f));
    for (slong k = 0; k < factors->count; k++) {
        poly_collect(&factor, variable, factors->ring, factors->items[k].value);
        elem_pow(ring, power, poly_leading(&factor), (ulong)factors->items[k].multiplicity);
        elem_divexact(ring, unit, unit, power);
    }
    poly_clear(&factor);
    elem_clear(ring, power);
}

void factors_init_squarefree(Factors *factors, void *unit, const Poly *f, const char *variable,
                             const SqfreeMethod *method, Node *steps)
{
    const Ring *ring = sqfree_ring(f->ring, variable), *integral = ring_integral(f->ring);
    Poly cleared;
    Element multiplier, whole;
    elem_init(integral, multiplier);
    elem_init(ring, whole);
    poly_init_cleared(&cleared, multiplier, f);
    if (ring->kind == RING_SYMBOLIC)
        poly_flatten(ring, &whole->symbolic, &cleared, variable);
    else
        poly_swap(&whole->poly, &cleared);
    Factors normal = {.ring = ring};
    *factors = normal;
    factors_push(&normal, whole, 1);
    if (normal.count > 0) {
        node_put_element(
            step_add(steps, "start",
                     "Set the constant factor aside, and separate the rest by multiplicity."),
            "polynomial", ring, normal.items->value);
        decompose(factors, normal.items->value, method, steps);
    }
    if (unit)
        find_unit(unit, factors, f, variable);
    factors_clear(&normal);
    poly_clear(&cleared);
    elem_clear(integral, multiplier);
    elem_clear(ring, whole);
}
