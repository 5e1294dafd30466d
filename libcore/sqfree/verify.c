/* Checks a decomposition against its definition. */
#include "sqfree/sqfree.h"
#include "value/convert.h"

/* The gcd with all the derivatives is constant just for a square-free polynomial. */
static bool is_squarefree(const Ring *ring, const void *f)
{
    Element common, derivative;
    ELEMS_INIT(ring, common, derivative);
    elem_set(ring, common, f);
    for (slong index = 0; index < ring->variables; index++) {
        differentiate(ring, derivative, f, index);
        elem_gcd(ring, common, common, derivative);
    }
    const bool squarefree = is_constant(ring, common);
    ELEMS_CLEAR(ring, common, derivative);
    return squarefree;
}

bool sqfree_verify(const Factors *factors, const void *unit, const Poly *f, const char *variable,
                   Fault *fault)
{
    const Ring *ring = factors->ring;
    Element product;
    Poly expanded;
    elem_init(ring, product);
    poly_init(&expanded, f->ring);
    factors_product(product, factors, true);
    poly_collect(&expanded, variable, ring, product);
    poly_scale(&expanded, &expanded, unit);
    factors_product(product, factors, false);
    const bool held = poly_equal(&expanded, f) && is_squarefree(ring, product);
    elem_clear(ring, product);
    poly_clear(&expanded);
    return require_verified(held, "the factors", fault);
}
