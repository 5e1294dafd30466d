/* Polynomials to and from FLINT's types. */
#include "value/convert.h"
#include "value/layers.h"
#include "value/poly.h"

/* Scales the rationals values[0], values[stride], ... by `den`, a multiple of their denominators.
 */
static void scale_to_integers(fmpz *out, const fmpq *values, slong stride, slong count,
                              const fmpz_t den)
{
    for (slong i = 0; i < count; i++) {
        fmpz_divexact(out + i, den, fmpq_denref(values + i * stride));
        fmpz_mul(out + i, out + i, fmpq_numref(values + i * stride));
    }
}

static void common_denominator(fmpz_t den, const fmpq *values, slong count)
{
    fmpz_one(den);
    for (slong i = 0; i < count; i++)
        if (!fmpz_divisible(den, fmpq_denref(values + i)))
            fmpz_lcm(den, den, fmpq_denref(values + i));
}

void poly_get_rational(fmpq_poly_t out, const Poly *f)
{
    fmpq_poly_fit_length(out, f->length);
    common_denominator(out->den, f->coeffs, f->length);
    scale_to_integers(out->coeffs, f->coeffs, 1, f->length, out->den);
    _fmpq_poly_set_length(out, f->length);
}

void poly_set_rational(Poly *out, const fmpq_poly_t f)
{
    poly_resize(out, f->length);
    if (!COEFF_IS_MPZ(*f->den)) {
        for (slong i = 0; i < f->length; i++)
            fmpq_poly_get_coeff_fmpq(poly_at(out, i), f, i);
        return;
    }
    vector_divide(&ring_rationals, out->coeffs, f->coeffs, f->length, f->den);
}

void modular_copies_init(ModularCopies *copies, const Poly *f, const Poly *g)
{
    const fmpz_poly_struct first = poly_view(f), second = g ? poly_view(g) : (fmpz_poly_struct){0};
    fmpz_mod_ctx_init(copies->context, &f->ring->modulus);
    fmpz_mod_poly_init(copies->f, copies->context);
    fmpz_mod_poly_init(copies->g, copies->context);
    fmpz_mod_poly_set_fmpz_poly(copies->f, &first, copies->context);
    fmpz_mod_poly_set_fmpz_poly(copies->g, &second, copies->context);
}

void modular_copies_clear(ModularCopies *copies)
{
    fmpz_mod_poly_clear(copies->f, copies->context);
    fmpz_mod_poly_clear(copies->g, copies->context);
    fmpz_mod_ctx_clear(copies->context);
}

void poly_set_words(Poly *out, const nmod_poly_t f)
{
    poly_resize(out, f->length);
    for (slong i = 0; i < f->length; i++)
        fmpz_set_ui(poly_at(out, i), f->coeffs[i]);
}

void poly_get_integer_parts(fmpz_poly_t re, fmpz_poly_t im, const Poly *f)
{
    fmpz_t common, other;
    fmpz_init(common);
    fmpz_init(other);
    fmpz_poly_zero(im);
    if (f->ring == &ring_integers) {
        const fmpz_poly_struct view = poly_view(f);
        fmpz_poly_set(re, &view);
    } else {
        const slong parts = f->ring == &ring_gaussians ? 2 : 1;
        common_denominator(common, f->coeffs, parts * f->length);
        fmpz_poly_zero(re);
        for (slong k = 0; k < parts && f->length > 0; k++) {
            fmpz_poly_struct *part = k == 0 ? re : im;
            fmpz_poly_fit_length(part, f->length);
            scale_to_integers(part->coeffs, (const fmpq *)f->coeffs + k, parts, f->length, common);
            _fmpz_poly_set_length(part, f->length);
            _fmpz_poly_normalise(part);
        }
    }
    fmpz_poly_content(common, re);
    fmpz_poly_content(other, im);
    fmpz_gcd(common, common, other);
    if (fmpz_cmp_ui(common, 1) > 0) {
        fmpz_poly_scalar_divexact_fmpz(re, re, common);
        fmpz_poly_scalar_divexact_fmpz(im, im, common);
    }
    fmpz_clear(common);
    fmpz_clear(other);
}

void poly_set_integer_parts(Poly *out, const fmpz_poly_t re, const fmpz_poly_t im)
{
    poly_set_integers(out, re->coeffs, re->length);
    poly_resize(out, FLINT_MAX(re->length, im->length));
    for (slong i = 0; i < im->length; i++)
        fmpz_set(fmpq_numref(&((Gaussian *)poly_at(out, i))->im), im->coeffs + i);
}
