/* Contents and greatest common divisors of polynomials. */
#include "value/convert.h"
#include "value/poly.h"

void poly_normalize(Poly *out, const Poly *f)
{
    Element unit;
    elem_init(f->ring, unit);
    poly_coefficient(unit, f, poly_degree(f));
    elem_unit(f->ring, unit, unit);
    poly_divide_scalar(out, f, unit);
    elem_clear(f->ring, unit);
}

void poly_content(void *out, const Poly *f)
{
    elem_set_si(f->ring, out, 0);
    for (slong i = f->length - 1; i >= 0 && !elem_is_one(f->ring, out); i--)
        elem_gcd(f->ring, out, out, poly_at(f, i));
}

void poly_primitive(Poly *out, const Poly *f)
{
    Element content;
    elem_init(f->ring, content);
    poly_content(content, f);
    poly_divide_scalar(out, f, content);
    elem_clear(f->ring, content);
}

void poly_gcd_flattened(Poly *out, const Poly *f, const Poly *g)
{
    const char *name = UNSPELLABLE_NAME;
    const Ring *ring = ring_with_variable(f->ring, name);
    Symbolic a, b;
    ELEMS_INIT(ring, &a, &b);
    poly_flatten(ring, &a, f, name);
    poly_flatten(ring, &b, g, name);
    elem_gcd(ring, &a, &a, &b);
    poly_collect(out, name, ring, &a);
    ELEMS_CLEAR(ring, &a, &b);
}

void poly_gcd_primitive(Poly *out, const Poly *f, const Poly *g)
{
    Poly a, b;
    Element content, other;
    POLYS_INIT(f->ring, &a, &b);
    ELEMS_INIT(f->ring, content, other);
    poly_content(content, f);
    poly_content(other, g);
    elem_gcd(f->ring, content, content, other);
    poly_primitive(&a, f->length >= g->length ? f : g);
    poly_primitive(&b, f->length >= g->length ? g : f);
    while (b.length > 0) {
        poly_normalize(&b, &b);
        poly_pseudo_divrem(NULL, &a, &a, &b);
        poly_primitive(&a, &a);
        poly_swap(&a, &b);
    }
    poly_scale(out, &a, content);
    ELEMS_CLEAR(f->ring, content, other);
    POLYS_CLEAR(&a, &b);
}

void poly_gcd(Poly *out, const Poly *f, const Poly *g)
{
    if (!f->ring->ops->poly_gcd || !f->ring->ops->poly_gcd(out, f, g))
        poly_gcd_primitive(out, f, g);
    poly_normalize(out, out);
}

void poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g)
{
    if (f->ring->ops->poly_xgcd && f->ring->ops->poly_xgcd(gcd, s, t, f, g))
        return;
    Poly other, other_s, quotient;
    POLYS_INIT(f->ring, &other, &other_s, &quotient);
    poly_set(gcd, f);
    poly_set(&other, g);
    poly_set_term(s, 1, 0);
    while (other.length > 0) {
        poly_divide_scalar(&other_s, &other_s, poly_leading(&other));
        poly_normalize(&other, &other);
        poly_divrem(&quotient, gcd, gcd, &other);
        poly_mul(&quotient, &quotient, &other_s);
        poly_sub(s, s, &quotient);
        poly_swap(gcd, &other);
        poly_swap(s, &other_s);
    }
    if (gcd->length > 0)
        poly_divide_scalar(s, s, poly_leading(gcd));
    poly_normalize(gcd, gcd);
    poly_mul(t, s, f);
    poly_sub(t, gcd, t);
    if (g->length > 0)
        poly_divexact(t, t, g);
    POLYS_CLEAR(&other, &other_s, &quotient);
}
