/* Rational roots: roots modulo a prime, lifted by Newton's method, and tried by division. */
#include "roots/roots.h"

/* Most polynomials have no root modulo one of the first few primes, which settles it. */
enum { LAST_QUICK_PRIME = 61, LIFTING_PRIME_START = 1 << 20 };

/* Above this degree a prime of this size is tried first, since it folds the polynomial. */
enum { FOLDING_PRIME_START = 1 << 11 };

static bool has_root_modulo(const fmpz_poly_t f, ulong p)
{
    nmod_poly_t folded;
    nmod_poly_init2(folded, p, (slong)p);
    ulong sums[LAST_QUICK_PRIME] = {0};
    /* At nonzero points x^(p-1) = 1. */
    for (slong k = 0; k < f->length; k++)
        sums[(ulong)k % (p - 1)] += fmpz_fdiv_ui(f->coeffs + k, p);
    for (ulong k = 0; k + 1 < p; k++)
        nmod_poly_set_coeff_ui(folded, (slong)k, sums[k] % p);
    bool found = fmpz_fdiv_ui(f->coeffs, p) == 0 || fmpz_fdiv_ui(fmpz_poly_lead(f), p) == 0;
    for (ulong x = 1; x < p && !found; x++)
        found = nmod_poly_evaluate_nmod(folded, x) == 0;
    nmod_poly_clear(folded);
    return found;
}

/* The same values in a degree below p, since x^p = x. */
static void fold(nmod_poly_t out, const nmod_poly_t f)
{
    const slong p = (slong)f->mod.n;
    nmod_poly_set(out, f);
    for (slong k = f->length - 1; k >= p; k--)
        out->coeffs[k - p + 1] = nmod_add(out->coeffs[k - p + 1], out->coeffs[k], f->mod);
    nmod_poly_truncate(out, p);
}

/* The roots modulo the first large prime that keeps the degree and has them all simple. */
static ulong find_simple_roots(nmod_poly_factor_t roots, const fmpz_poly_t f)
{
    const ulong start = f->length > FOLDING_PRIME_START ? FOLDING_PRIME_START : LIFTING_PRIME_START;
    for (ulong p = n_nextprime(start, 1);; p = n_nextprime(FLINT_MAX(p, LIFTING_PRIME_START), 1)) {
        nmod_poly_t image, folded;
        nmod_poly_init(image, p);
        nmod_poly_init(folded, p);
        fmpz_poly_get_nmod_poly(image, f);
        fold(folded, image);
        bool fit = image->length == f->length && folded->length > 0;
        nmod_poly_factor_init(roots);
        if (fit)
            nmod_poly_roots(roots, folded, 0);
        nmod_poly_clear(folded);
        nmod_poly_derivative(image, image);
        for (slong k = 0; k < roots->num && fit; k++)
            fit = nmod_poly_evaluate_nmod(image, nmod_neg(roots->p[k].coeffs[0], image->mod)) != 0;
        nmod_poly_clear(image);
        if (fit)
            return p;
        nmod_poly_factor_clear(roots);
    }
}

static void newton_lift(fmpz_t root, const fmpz_poly_t f, const fmpz_t modulus)
{
    fmpz_t value, slope;
    fmpz_init(value);
    fmpz_init(slope);
    for (slong k = f->length - 1; k >= 0; k--) {
        fmpz_mul(slope, slope, root);
        fmpz_add(slope, slope, value);
        fmpz_mod(slope, slope, modulus);
        fmpz_mul(value, value, root);
        fmpz_add(value, value, f->coeffs + k);
        fmpz_mod(value, value, modulus);
    }
    fmpz_invmod(slope, slope, modulus);
    fmpz_submul(root, value, slope);
    fmpz_mod(root, root, modulus);
    fmpz_clear(value);
    fmpz_clear(slope);
}

/* Divides by den·x - num from the top, and stops at the first step that is not exact. */
static bool divide_out(fmpz_poly_t f, const fmpq_t root)
{
    if (f->length < 2 || fmpq_is_zero(root) || !fmpz_divisible(f->coeffs, fmpq_numref(root)))
        return false;
    fmpz_poly_t quotient;
    fmpz_t carry;
    fmpz_poly_init2(quotient, f->length - 1);
    fmpz_init(carry);
    /* Mignotte's bound on a factor's coefficients ends a hopeless division early. */
    const ulong most_bits = (ulong)(labs(fmpz_poly_max_bits(f)) + f->length + FLINT_BITS);
    bool exact = true;
    for (slong k = f->length - 1; k > 0 && exact; k--) {
        fmpz_add(carry, carry, f->coeffs + k);
        exact = fmpz_divisible(carry, fmpq_denref(root)) &&
                fmpz_bits(carry) < most_bits + fmpz_bits(fmpq_denref(root));
        if (exact)
            fmpz_divexact(carry, carry, fmpq_denref(root));
        fmpz_poly_set_coeff_fmpz(quotient, k - 1, carry);
        fmpz_mul(carry, carry, fmpq_numref(root));
    }
    fmpz_add(carry, carry, f->coeffs);
    exact = exact && fmpz_is_zero(carry);
    if (exact)
        fmpz_poly_swap(f, quotient);
    fmpz_poly_clear(quotient);
    fmpz_clear(carry);
    return exact;
}

slong take_rational_roots(fmpq *found, fmpz_poly_t f)
{
    for (ulong p = 2; p <= LAST_QUICK_PRIME; p = n_nextprime(p, 1))
        if (!has_root_modulo(f, p))
            return 0;
    nmod_poly_factor_t residues;
    fmpz_t modulus, bound, lead, root;
    const ulong p = find_simple_roots(residues, f);
    ELEMS_INIT(&ring_integers, modulus, bound, lead, root);
    /* A rational root times the leading coefficient is an integer, of at most this size. */
    fmpz_set(lead, fmpz_poly_lead(f));
    fmpz_poly_bound_roots(bound, f);
    fmpz_mul(bound, bound, lead);
    slong count = 0;
    for (slong k = 0; k < residues->num; k++) {
        fmpz_set_ui(root, nmod_neg(residues->p[k].coeffs[0], residues->p[k].mod));
        /* Most rational roots are short, so a guess is tried at each precision. */
        bool taken = false;
        for (fmpz_set_ui(modulus, p); !taken && fmpz_bits(modulus) <= fmpz_bits(bound) + 1;) {
            fmpz_mul(modulus, modulus, modulus);
            newton_lift(root, f, modulus);
            taken = fmpq_reconstruct_fmpz(found + count, root, modulus) &&
                    fmpz_divisible(lead, fmpq_denref(found + count)) &&
                    divide_out(f, found + count);
        }
        if (!taken) {
            fmpz_mul(root, root, lead);
            fmpz_smod(root, root, modulus);
            fmpq_set_fmpz_frac(found + count, root, lead);
            taken = divide_out(f, found + count);
        }
        count += taken;
    }
    ELEMS_CLEAR(&ring_integers, modulus, bound, lead, root);
    nmod_poly_factor_clear(residues);
    return count;
}
