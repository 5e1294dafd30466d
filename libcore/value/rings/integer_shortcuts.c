/* FLINT's polynomials and matrices, for Z and Z/m. */
#include "value/rings/shortcuts.h"

bool integer_poly_mul(Poly *product, const Poly *f, const Poly *g)
{
    poly_resize(product, f->length + g->length - 1);
    if (f->length >= g->length)
        _fmpz_poly_mul(product->coeffs, f->coeffs, f->length, g->coeffs, g->length);
    else
        _fmpz_poly_mul(product->coeffs, g->coeffs, g->length, f->coeffs, f->length);
    if (ring_is_modular(f->ring))
        _fmpz_vec_scalar_mod_fmpz(product->coeffs, product->coeffs, product->length,
                                  &f->ring->modulus);
    return true;
}

bool residue_poly_divrem(Poly *quotient, Poly *rest, const Poly *g)
{
    if (!division_repays_copies(rest, g))
        return false;
    ModularCopies given, found;
    modular_copies_init(&given, rest, g);
    modular_copies_init(&found, g, NULL);
    fmpz_mod_poly_divrem(found.f, found.g, given.f, given.g, given.context);
    poly_set_integers(quotient, found.f->coeffs, found.f->length);
    poly_set_integers(rest, found.g->coeffs, found.g->length);
    modular_copies_clear(&given);
    modular_copies_clear(&found);
    return true;
}

/* Over Z, or over Q up to a constant. */
bool integer_poly_gcd(Poly *out, const Poly *f, const Poly *g)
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
    return true;
}

bool residue_poly_gcd(Poly *out, const Poly *f, const Poly *g)
{
    ModularCopies copies;
    modular_copies_init(&copies, f, g);
    fmpz_mod_poly_gcd(copies.f, copies.f, copies.g, copies.context);
    poly_set_integers(out, copies.f->coeffs, copies.f->length);
    modular_copies_clear(&copies);
    return true;
}

/* When neither divides the other the least cofactors are unique, so FLINT's are ours. */
bool residue_poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g)
{
    enum { MIN_LENGTH = 16 }; /* below which the copies cost more than they save */
    if (FLINT_MIN(f->length, g->length) < MIN_LENGTH)
        return false;
    ModularCopies given, found;
    fmpz_mod_poly_t common;
    modular_copies_init(&given, f, g);
    modular_copies_init(&found, g, NULL);
    fmpz_mod_poly_init(common, given.context);
    fmpz_mod_poly_xgcd(common, found.f, found.g, given.f, given.g, given.context);
    poly_set_integers(gcd, common->coeffs, common->length);
    poly_set_integers(s, found.f->coeffs, found.f->length);
    poly_set_integers(t, found.g->coeffs, found.g->length);
    fmpz_mod_poly_clear(common, given.context);
    modular_copies_clear(&given);
    modular_copies_clear(&found);
    return gcd->length < FLINT_MIN(f->length, g->length);
}

bool residue_matrix_reduce(Matrix *a)
{
    if (a->count < FLINT_ECHELON_MIN_ENTRIES || !fmpz_abs_fits_ui(&a->ring->modulus))
        return false;
    Matrix reduced;
    nmod_mat_t words;
    matrix_export_words(words, a, fmpz_get_ui(&a->ring->modulus));
    nmod_mat_rref(words);
    matrix_init_words(&reduced, a->ring, words);
    matrix_replace(a, &reduced);
    nmod_mat_clear(words);
    return true;
}
