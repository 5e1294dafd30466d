/*
 * The cofactors of a gcd without the sequence. Unless one polynomial divides the other, those of
 * least degree are unique, and so are the ones that every sequence gives.
 */
#include "prs/prs.h"
#include "prs/sylvester.h"
#include "value/convert.h"
#include "value/layers.h"

/* f and g are coprime. The pair is over their field of fractions. */
static bool solve_by_primes(Poly *pair, const Poly *f, const Poly *g)
{
    const Ring *ring = ring_integral(f->ring), *field = pair->ring;
    const slong count = f->length + g->length - 2;
    void *values = vector_new(ring, count + 1), *part = values;
    Poly cleared[2];
    Element multipliers[2];
    ELEMS_INIT(ring, multipliers[0], multipliers[1]);
    poly_init_cleared(cleared, multipliers[0], f);
    poly_init_cleared(cleared + 1, multipliers[1], g);
    const bool done = sylvester_cofactors(values, cleared, cleared + 1);
    for (int k = 0; k < 2 && done; k++) {
        const slong length = poly_degree(cleared + 1 - k);
        poly_resize(pair + k, length);
        vector_apply(ring, elem_mul, part, part, length, multipliers[k]);
        vector_divide(field, pair[k].coeffs, part, length, vector_at(ring, values, count));
        poly_trim(pair + k);
        part = vector_at(ring, part, length);
    }
    POLYS_CLEAR(cleared, cleared + 1);
    ELEMS_CLEAR(ring, multipliers[0], multipliers[1]);
    vector_free(ring, values, count + 1);
    return done;
}

bool gcd_cofactors(PolyList *pair, const Poly *gcd, const Poly *f, const Poly *g)
{
    if (gcd->length >= FLINT_MIN(f->length, g->length))
        return false;
    Poly a, b, one, found[2];
    POLYS_INIT(f->ring, &a, &b, &one);
    POLYS_INIT(ring_fractions(f->ring), found, found + 1);
    poly_divexact(&a, f, gcd);
    poly_divexact(&b, g, gcd);
    const bool finite = ring_is_modular(f->ring) && f->ring->variables == 0;
    if (finite)
        poly_xgcd(&one, found, found + 1, &a, &b);
    const bool done = finite || solve_by_primes(found, &a, &b);
    for (int k = 0; k < 2 && done; k++)
        poly_list_push(pair, found + k);
    POLYS_CLEAR(&a, &b, &one, found, found + 1);
    return done;
}
