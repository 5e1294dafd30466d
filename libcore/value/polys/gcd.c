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

/* Over Z, or over Q up to a constant. */
static void gcd_integers(Poly *out, const Poly *f, const Poly *g)
{
    fmpz_poly_t a, b, gcd;
    fmpz_poly_init(a);
    fmpz_poly_init(b);
    fmpz_poly_init(gcd);
    if (f->ring == &ring_integers) {
        const fmpz_poly_struct f_view = poly_view(f), g_view = poly_view(g);
        fmpz_poly_gcd(gcd, &f_view, &g_view);
    } else {
        poly_get_integer_parts(a, gcd, f);
        poly_get_integer_parts(b, gcd, g);
        fmpz_poly_gcd(gcd, a, b);
    }
    poly_set_integers(out, gcd->coeffs, gcd->length);
    fmpz_poly_clear(a);
    fmpz_poly_clear(b);
    fmpz_poly_clear(gcd);
}

static void gcd_residues(Poly *out, const Poly *f, const Poly *g)
{
    ModularCopies copies;
    modular_copies_init(&copies, f, g);
    fmpz_mod_poly_gcd(copies.f, copies.f, copies.g, copies.context);
    poly_set_integers(out, copies.f->coeffs, copies.f->length);
    modular_copies_clear(&copies);
}

static void gcd_flattened(Poly *out, const Poly *f, const Poly *g)
{
    /* No input can spell this name, so it differs from every parameter. */
    static const char name[] = "#";
    const Ring *ring = ring_with_variable(f->ring, name);
    Symbolic a, b;
    ELEMS_INIT(ring, &a, &b);
    poly_flatten(ring, &a, f, name);
    poly_flatten(ring, &b, g, name);
    elem_gcd(ring, &a, &a, &b);
    poly_collect(out, name, ring, &a);
    ELEMS_CLEAR(ring, &a, &b);
}

/* Euclid's algorithm on normal primitive parts, which serves any ring with gcds. */
static void gcd_primitive(Poly *out, const Poly *f, const Poly *g)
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
    const Ring *ring = f->ring;
    if (ring == &ring_integers || ring == &ring_rationals)
        gcd_integers(out, f, g);
    else if (ring->kind == RING_RESIDUE)
        gcd_residues(out, f, g);
    else if (ring == &ring_gaussians && f->length > 0 && g->length > 0)
        poly_gcd_gaussian(out, f, g);
    else if (ring->kind == RING_SYMBOLIC && !ring->is_field && ring->base != &ring_gaussians)
        gcd_flattened(out, f, g);
    else
        gcd_primitive(out, f, g);
    poly_normalize(out, out);
}

static void xgcd_rationals(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g)
{
    fmpq_poly_t parts[5];
    for (int k = 0; k < 5; k++)
        fmpq_poly_init(parts[k]);
    poly_get_rational(parts[3], f);
    poly_get_rational(parts[4], g);
    fmpq_poly_xgcd(parts[0], parts[1], parts[2], parts[3], parts[4]);
    poly_set_rational(gcd, parts[0]);
    poly_set_rational(s, parts[1]);
    poly_set_rational(t, parts[2]);
    for (int k = 0; k < 5; k++)
        fmpq_poly_clear(parts[k]);
}

void poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g)
{
    /* When neither divides the other the least cofactors are unique, so FLINT's are ours. */
    if (f->ring == &ring_rationals && FLINT_MIN(f->length, g->length) > 2) {
        xgcd_rationals(gcd, s, t, f, g);
        if (gcd->length < FLINT_MIN(f->length, g->length))
            return;
    }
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
