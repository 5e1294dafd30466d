/* Division of polynomials: over a field, exact, and pseudo-division. */
#include "value/poly.h"

/* Replaces `rest` by its remainder. False if a leading coefficient does not divide. */
static bool long_division(Poly *quotient, Poly *rest, const Poly *g)
{
    const Ring *ring = g->ring;
    Element inverse;
    elem_init(ring, inverse);
    const bool invertible = ring->is_field && elem_invert(ring, inverse, poly_leading(g));
    bool divides = true;
    poly_resize(quotient, FLINT_MAX(rest->length - g->length + 1, 0));
    for (slong i = quotient->length - 1; i >= 0 && divides; i--) {
        const void *top = poly_at(rest, i + g->length - 1);
        if (invertible)
            elem_mul(ring, poly_at(quotient, i), top, inverse);
        else
            divides = elem_divide(ring, poly_at(quotient, i), top, poly_leading(g));
        vector_submul(ring, poly_at(rest, i), g->coeffs, g->length - 1, poly_at(quotient, i));
    }
    poly_resize(rest, FLINT_MIN(rest->length, g->length - 1));
    poly_trim(rest);
    elem_clear(ring, inverse);
    return divides;
}

static void deliver(Poly *out, Poly *value)
{
    if (out)
        poly_swap(out, value);
    poly_clear(value);
}

void poly_divrem(Poly *quotient, Poly *remainder, const Poly *f, const Poly *g)
{
    Poly q, r;
    poly_init(&q, f->ring);
    poly_init_set(&r, f);
    if (!f->ring->ops->poly_divrem || !f->ring->ops->poly_divrem(&q, &r, g))
        long_division(&q, &r, g);
    deliver(quotient, &q);
    deliver(remainder, &r);
}

void poly_pseudo_divrem(Poly *quotient, Poly *remainder, const Poly *f, const Poly *g)
{
    Poly q, r;
    Element scale;
    POLYS_INIT(f->ring, &q, &r);
    elem_init(f->ring, scale);
    elem_pow(f->ring, scale, poly_leading(g), (ulong)(f->length - g->length + 1));
    poly_scale(&r, f, scale);
    long_division(&q, &r, g);
    elem_clear(f->ring, scale);
    deliver(quotient, &q);
    deliver(remainder, &r);
}

static bool divide_integers(Poly *quotient, const Poly *f, const Poly *g)
{
    const fmpz_poly_struct a = poly_view(f), b = poly_view(g);
    fmpz_poly_t q;
    fmpz_poly_init(q);
    const bool divides = fmpz_poly_divides(q, &a, &b);
    if (divides)
        poly_set_integers(quotient, q->coeffs, q->length);
    fmpz_poly_clear(q);
    return divides;
}

bool poly_divide(Poly *out, const Poly *f, const Poly *g)
{
    if (g->length == 0)
        return false;
    if (f->ring == &ring_integers)
        return divide_integers(out, f, g);
    Poly q, r;
    bool divides = true;
    poly_init(&q, f->ring);
    poly_init_set(&r, f);
    if (f->ring->is_field)
        poly_divrem(&q, &r, f, g);
    else
        divides = long_division(&q, &r, g);
    divides &= r.length == 0;
    deliver(divides ? out : NULL, &q);
    poly_clear(&r);
    return divides;
}

void poly_divexact(Poly *out, const Poly *f, const Poly *g)
{
    if (!poly_divide(out, f, g))
        abort();
}
