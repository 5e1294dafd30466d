#include "kernel/euclid.h"

static void trim(ResiduePoly *f)
{
    while (f->length > 0 && f->coeffs[f->length - 1] == 0)
        f->length--;
}

ResiduePoly residue_poly_new(const double *coeffs, slong length)
{
    ResiduePoly f = {NEW(double, length + 1) + 1, length};
    memcpy(f.coeffs, coeffs, (size_t)length * sizeof *coeffs);
    trim(&f);
    return f;
}

void residue_poly_free(ResiduePoly *f)
{
    flint_free(f->coeffs - 1);
}

static ulong word_at(ResiduePoly f, slong from_top, const Prime *prime)
{
    return residue_to_word(f.coeffs[f.length - 1 - from_top], prime);
}

/* The quotient's coefficients stay in f, above the remainder. */
static void divide_in_place(ResiduePoly *f, ResiduePoly g, const Prime *prime)
{
    const ulong inverse = nmod_inv(word_at(g, 0, prime), prime->word);
    for (; f->length >= g.length; f->length--) {
        const double factor =
            residue_from_word(nmod_mul(word_at(*f, 0, prime), inverse, prime->word), prime);
        if (factor != 0)
            kernel()->add_multiple(f->coeffs + f->length - g.length, g.coeffs, -factor,
                                   g.length - 1, &prime->lanes);
        f->coeffs[f->length - 1] = factor;
    }
    trim(f);
}

ResiduePoly residue_poly_divide(ResiduePoly *f, ResiduePoly g, const Prime *prime)
{
    const slong length = FLINT_MAX(f->length - g.length + 1, 0);
    divide_in_place(f, g, prime);
    return residue_poly_new(f->coeffs + (length > 0 ? g.length - 1 : 0), length);
}

/* The usual step, with degrees one apart, needs no inverse. Gives the remainder's extra factor. */
static ulong pseudo_step(ResiduePoly *f, ResiduePoly g, const Prime *prime)
{
    const nmod_t word = prime->word;
    const ulong lead = word_at(g, 0, prime), top = word_at(*f, 0, prime);
    const ulong square = nmod_mul(lead, lead, word);
    const ulong constant = nmod_sub(nmod_mul(top, word_at(g, 1, prime), word),
                                    nmod_mul(lead, word_at(*f, 1, prime), word), word);
    const double factors[] = {residue_from_word(square, prime), residue_from_word(constant, prime),
                              -residue_from_word(nmod_mul(lead, top, word), prime)};
    f->length -= 2;
    kernel()->euclid_step(f->coeffs, g.coeffs, factors, f->length, &prime->lanes);
    trim(f);
    return square;
}

static void exchange(ResiduePoly *f, ResiduePoly *g)
{
    const ResiduePoly held = *f;
    *f = *g;
    *g = held;
}

static ulong power(ulong base, slong exponent, const Prime *prime)
{
    return exponent == 1 ? base : nmod_pow_ui(base, (ulong)exponent, prime->word);
}

/*
 * res(f, g) = (-1)^(deg f·deg g)·lc(g)^(deg f - deg r)·res(g, r), and a factor c in r multiplies
 * res(g, r) by c^(deg g). That degree is the sum of all the later drops, so `excess` gathers the
 * factors so far, and is charged at each drop.
 */
ulong residue_poly_euclid(ResiduePoly *f, ResiduePoly *g, const Prime *prime)
{
    const nmod_t word = prime->word;
    ulong num = f->length > 0 && g->length > 0, den = 1, excess = 1;
    while (g->length > 0) {
        const slong f_degree = f->length - 1, g_degree = g->length - 1;
        if (f_degree == g_degree + 1)
            excess = nmod_mul(excess, pseudo_step(f, *g, prime), word);
        else
            divide_in_place(f, *g, prime);
        const slong rest_degree = FLINT_MAX(f->length - 1, 0);
        if (f->length == 0 && g_degree > 0)
            num = 0;
        if (num != 0) {
            num = nmod_mul(num, power(word_at(*g, 0, prime), f_degree - rest_degree, prime), word);
            num = f_degree & g_degree & 1 ? nmod_neg(num, word) : num;
            den = nmod_mul(den, power(excess, g_degree - rest_degree, prime), word);
        }
        exchange(f, g);
    }
    if (f->length > 0)
        kernel()->scale(f->coeffs, f->coeffs,
                        residue_from_word(nmod_inv(word_at(*f, 0, prime), word), prime), f->length,
                        &prime->lanes);
    return nmod_div(num, den, word);
}

/*
 * With r = f mod g, and m, n and d the degrees, S_1(f, g) = (-1)^((m-1)(n-1))·lc(g)^(m-d)·S_1(g, r)
 * for d > 1. Else it is a multiple of r if n = 2 or d = 1, and otherwise 0.
 */
void residue_poly_linear_subresultant(ulong out[static 2], ResiduePoly f, ResiduePoly g,
                                      const Prime *prime)
{
    const nmod_t word = prime->word;
    ulong factor = 1;
    for (;; exchange(&f, &g)) {
        const slong m = f.length - 1, n = g.length - 1;
        divide_in_place(&f, g, prime);
        factor = (m - 1) & (n - 1) & 1 ? nmod_neg(factor, word) : factor;
        factor = nmod_mul(factor,
                          power(word_at(g, 0, prime), m - FLINT_MAX(f.length - 1, 1), prime), word);
        if (f.length <= 2)
            break;
    }
    if (g.length > 3)
        factor = f.length < 2
                     ? 0
                     : nmod_mul(factor, power(word_at(f, 0, prime), g.length - 3, prime), word);
    for (slong k = 0; k < 2; k++)
        out[k] = k < f.length ? nmod_mul(factor, residue_to_word(f.coeffs[k], prime), word) : 0;
}

/* The cofactors of f and of g in one remainder, interleaved so that one sweep updates both. */
void residue_poly_cofactors(ulong *out, ResiduePoly f, ResiduePoly g, ulong value,
                            const Prime *prime)
{
    const slong m = f.length - 1, n = g.length - 1, room = 2 * (FLINT_MAX(m, n) + 1);
    double *const space = NEW(double, 2 * room);
    ResiduePoly before = {space, 1}, now = {space + room, 1};
    before.coeffs[0] = now.coeffs[1] = 1;
    for (; g.length > 1; exchange(&f, &g), exchange(&before, &now)) {
        const slong terms = f.length - g.length + 1;
        divide_in_place(&f, g, prime);
        for (slong k = 0; k < terms; k++) {
            const double term = f.coeffs[g.length - 1 + k];
            if (term != 0)
                kernel()->add_multiple(before.coeffs + 2 * k, now.coeffs, -term, 2 * now.length,
                                       &prime->lanes);
        }
        if (terms > 0)
            before.length = now.length + terms - 1;
    }
    const ulong scale = nmod_div(value, word_at(g, 0, prime), prime->word);
    kernel()->scale(now.coeffs, now.coeffs, residue_from_word(scale, prime), room, &prime->lanes);
    for (slong k = 0; k < m + n; k++)
        out[k] = residue_to_word(now.coeffs[k < n ? 2 * k : 2 * (k - n) + 1], prime);
    flint_free(space);
}
