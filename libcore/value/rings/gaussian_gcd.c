/*
 * The gcd over Q(I), from its images modulo primes p = 1 (mod 4), where I has two values.
 *
 * An image that keeps both leading coefficients has a gcd of at least the true degree. So a
 * candidate of an image's degree that divides both inputs is the gcd.
 */
#include "value/rings/shortcuts.h"

typedef struct {
    fmpz_poly_t re, im;
    slong length;
} Parts;

static bool take_image(nmod_poly_t image, const Parts *f, ulong unit)
{
    nmod_poly_t im;
    nmod_poly_init_mod(im, image->mod);
    fmpz_poly_get_nmod_poly(image, f->re);
    fmpz_poly_get_nmod_poly(im, f->im);
    nmod_poly_scalar_mul_nmod(im, im, unit);
    nmod_poly_add(image, image, im);
    nmod_poly_clear(im);
    return image->length == f->length;
}

/* The real and imaginary parts of the monic gcd modulo one prime. False if the prime is unfit. */
static bool gcd_modulo(nmod_poly_t re, nmod_poly_t im, const Parts *inputs)
{
    const nmod_t mod = re->mod;
    const ulong unit = n_sqrtmod(mod.n - 1, mod.n);
    nmod_poly_t plus, minus;
    nmod_poly_init_mod(plus, mod);
    nmod_poly_init_mod(minus, mod);
    bool fit = take_image(re, inputs, unit) && take_image(im, inputs + 1, unit);
    nmod_poly_gcd(plus, re, im);
    fit = fit && take_image(re, inputs, mod.n - unit) && take_image(im, inputs + 1, mod.n - unit);
    nmod_poly_gcd(minus, re, im);
    fit = fit && plus->length == minus->length;
    nmod_poly_add(re, plus, minus);
    nmod_poly_sub(im, plus, minus);
    nmod_poly_scalar_mul_nmod(re, re, nmod_inv(2, mod));
    nmod_poly_scalar_mul_nmod(im, im, nmod_inv(nmod_add(unit, unit, mod), mod));
    nmod_poly_clear(plus);
    nmod_poly_clear(minus);
    return fit;
}

static bool reconstruct(Poly *out, const Parts *residues, const fmpz_t modulus)
{
    bool found = true;
    poly_resize(out, 0);
    poly_resize(out, residues->length);
    for (slong i = 0; i < out->length && found; i++) {
        Gaussian *value = poly_at(out, i);
        found = fmpq_reconstruct_fmpz(&value->re, residues->re->coeffs + i, modulus) &&
                (i >= residues->im->length ||
                 fmpq_reconstruct_fmpz(&value->im, residues->im->coeffs + i, modulus));
    }
    return found;
}

bool gaussian_poly_gcd(Poly *out, const Poly *f, const Poly *g)
{
    if (f->length == 0 || g->length == 0)
        return false;
    Parts parts[3];
    Parts *const gcd = parts + 2;
    Poly candidate, quotient;
    fmpz_t modulus;
    for (int k = 0; k < 3; k++) {
        fmpz_poly_init(parts[k].re);
        fmpz_poly_init(parts[k].im);
    }
    POLYS_INIT(f->ring, &candidate, &quotient);
    fmpz_init(modulus);
    poly_get_integer_parts(parts[0].re, parts[0].im, f);
    poly_get_integer_parts(parts[1].re, parts[1].im, g);
    parts[0].length = f->length;
    parts[1].length = g->length;
    gcd->length = WORD_MAX;

    bool found = false;
    for (ulong prime = UWORD(1) << 61, used = 0; !found;) {
        prime = n_nextprime(prime, 1);
        if (prime % 4 != 1)
            continue;
        nmod_poly_t re, im;
        nmod_poly_init(re, prime);
        nmod_poly_init(im, prime);
        if (gcd_modulo(re, im, parts) && re->length <= gcd->length) {
            if (re->length < gcd->length) {
                gcd->length = re->length;
                fmpz_poly_set_nmod_poly_unsigned(gcd->re, re);
                fmpz_poly_set_nmod_poly_unsigned(gcd->im, im);
                fmpz_one(modulus);
                used = 0;
            } else {
                fmpz_poly_CRT_ui(gcd->re, gcd->re, modulus, re, 0);
                fmpz_poly_CRT_ui(gcd->im, gcd->im, modulus, im, 0);
            }
            fmpz_mul_ui(modulus, modulus, prime);
            used++;
            found = (used & (used - 1)) == 0 && reconstruct(&candidate, gcd, modulus) &&
                    poly_divide(&quotient, f, &candidate) && poly_divide(&quotient, g, &candidate);
        }
        nmod_poly_clear(re);
        nmod_poly_clear(im);
    }
    poly_swap(out, &candidate);
    POLYS_CLEAR(&candidate, &quotient);
    fmpz_clear(modulus);
    for (int k = 0; k < 3; k++) {
        fmpz_poly_clear(parts[k].re);
        fmpz_poly_clear(parts[k].im);
    }
    return true;
}
