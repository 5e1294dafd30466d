/*
 * At a pole p of order m the denominator is (x - p)^m·E. The first m Taylor coefficients at p of
 * the numerator over E belong to 1/(x - p)^m, ..., 1/(x - p).
 */
#include "quotients/apart.h"
#include "quotients/quotient.h"

/* The coefficient of t^order in f(p + t). Binomials in place of factorials suit every field. */
static void push_taylor(PolyList *list, const Poly *f, slong order, const Poly *factor)
{
    const Ring *ring = f->ring;
    Poly *out = poly_list_push(list, &(Poly){.ring = ring});
    Element multiple;
    fmpz_t binomial;
    elem_init(ring, multiple);
    fmpz_init_set_ui(binomial, 1);
    poly_shift(out, f, -order);
    for (slong k = 1; k < out->length; k++) {
        fmpz_mul_si(binomial, binomial, order + k);
        fmpz_divexact_si(binomial, binomial, k);
        elem_set_integer(ring, multiple, binomial);
        elem_mul(ring, poly_at(out, k), poly_at(out, k), multiple);
    }
    poly_trim(out);
    poly_divrem(NULL, out, out, factor);
    elem_clear(ring, multiple);
    fmpz_clear(binomial);
}

void residues_init(PolyList *out, const Poly *quotient, const Poly *factor, slong multiplicity)
{
    PolyList below = {0};
    Poly inverse, product;
    POLYS_INIT(factor->ring, &inverse, &product);
    *out = (PolyList){0};
    for (slong k = 0; k < multiplicity; k++) {
        push_taylor(out, quotient, multiplicity - 1 - k, factor);
        push_taylor(&below, quotient + 1, multiplicity + k, factor);
    }
    poly_invert_modulo(&inverse, below.items, factor);
    for (slong k = multiplicity - 1; k >= 0; k--) {
        Poly *residue = out->items + k;
        for (slong i = 1; k + i < multiplicity; i++) {
            poly_mul(&product, below.items + i, residue + i);
            poly_sub(residue, residue, &product);
        }
        poly_mul(residue, residue, &inverse);
        poly_divrem(NULL, residue, residue, factor);
    }
    POLYS_CLEAR(&inverse, &product);
    poly_list_clear(&below);
}

/* The first `count` Taylor coefficients, each by one run of Horner's rule. */
static void enclose_taylor(acb_poly_t out, const acb_poly_t f, const acb_t point, slong count,
                           slong precision)
{
    acb_poly_set(out, f);
    for (slong k = 0; k < count; k++)
        for (slong i = out->length - 2; i >= k; i--)
            acb_addmul(out->coeffs + i, out->coeffs + i + 1, point, precision);
    acb_poly_truncate(out, count);
}

void residues_enclose(acb_ptr out, const acb_poly_struct *polys, const acb_t pole,
                      slong multiplicity, slong precision)
{
    acb_poly_t above, below;
    acb_poly_init(above);
    acb_poly_init(below);
    enclose_taylor(above, polys, pole, multiplicity, precision);
    enclose_taylor(below, polys + 1, pole, 2 * multiplicity, precision);
    acb_poly_shift_right(below, below, multiplicity);
    acb_poly_div_series(above, above, below, multiplicity, precision);
    for (slong k = 0; k < multiplicity; k++)
        acb_poly_get_coeff_acb(out + k, above, multiplicity - 1 - k);
    acb_poly_clear(above);
    acb_poly_clear(below);
}

void residues_explain(Node *steps, const PolyList *residues, const Poly *factor,
                      const char *variable)
{
    Node *step =
        residues->count == 1
            ? step_add(
                  steps, "residues",
                  "Each root of this factor is a simple pole. Its residue is the numerator "
                  "over the denominator's derivative there, which is this in terms of the root.")
            : step_add(
                  steps, "residues",
                  "Each root p of this factor is a pole of order %ld. Multiply by that power "
                  "of %.40s - p and expand at p: the first Taylor coefficients, in reverse, "
                  "are those of 1/(%.40s - p), its square and so on. In terms of the root they "
                  "are these.",
                  residues->count, variable, variable);
    node_put_poly(step, "factor", factor, variable);
    node_put_polys(step, "residues", residues, variable);
}
