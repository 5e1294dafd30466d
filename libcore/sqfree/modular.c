/*
 * Yun's method modulo primes, with the monic factors recovered as fractions.
 *
 * Modulo a prime that keeps the degree, the factors found are square-free and coprime. So if the
 * recovered ones multiply back to f, they are so over Q as well, and are the answer.
 */
#include "kernel/euclid.h"
#include "kernel/images.h"
#include "sqfree/sqfree.h"

/* Euclid's quadratic algorithm in vectors beats FLINT's gcd between these lengths. */
enum { MIN_LENGTH = 24, MAX_LENGTH = 100000 };

/* From this length on, FLINT's half-gcd modulo a short prime is far cheaper than either. */
enum { SHORT_PRIME_MIN_LENGTH = 20000, SHORT_PRIME = 251 };

static ResiduePoly derivative_of(ResiduePoly f, slong length, const Prime *prime)
{
    ResiduePoly derivative = {NEW(double, length + 1) + 1, FLINT_MAX(f.length - 1, 0)};
    for (slong i = 1; i < f.length; i++)
        derivative.coeffs[i - 1] = f.coeffs[i] * (double)i;
    kernel()->scale(derivative.coeffs, derivative.coeffs, 1, derivative.length, &prime->lanes);
    return derivative;
}

static void divide(ResiduePoly *f, ResiduePoly g, const Prime *prime)
{
    const ResiduePoly quotient = residue_poly_divide(f, g, prime);
    residue_poly_free(f);
    *f = quotient;
}

/* Divides b and c by their monic gcd, and gives it. */
static ResiduePoly cancel(ResiduePoly *b, ResiduePoly *c, const Prime *prime)
{
    ResiduePoly gcd = residue_poly_new(b->coeffs, b->length),
                other = residue_poly_new(c->coeffs, c->length);
    residue_poly_euclid(&gcd, &other, prime);
    residue_poly_free(&other);
    if (gcd.length > 1) {
        divide(b, gcd, prime);
        divide(c, gcd, prime);
    }
    return gcd;
}

/* Result i is a coefficient below the top of some factor, and result degree + i its multiplicity.
 */
static bool yun_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const slong degree = *(const slong *)context;
    if (inputs[degree] == 0)
        return false;
    ResiduePoly b = residue_poly_new(inputs, degree + 1), c = derivative_of(b, degree, prime);
    ResiduePoly factor = cancel(&b, &c, prime);
    memset(results, 0, 2 * (size_t)degree * sizeof *results);
    for (slong multiplicity = 1, count = 0; b.length > 1; multiplicity++) {
        ResiduePoly difference = derivative_of(b, b.length, prime);
        kernel()->scale(difference.coeffs, difference.coeffs, -1, difference.length, &prime->lanes);
        kernel()->add_multiple(difference.coeffs, c.coeffs, 1, c.length, &prime->lanes);
        residue_poly_free(&c);
        residue_poly_free(&factor);
        c = residue_poly_new(difference.coeffs, difference.length);
        residue_poly_free(&difference);
        factor = cancel(&b, &c, prime);
        for (slong i = 0; i + 1 < factor.length; i++, count++) {
            results[count] = residue_to_word(factor.coeffs[i], prime);
            results[degree + count] = (ulong)multiplicity;
        }
    }
    residue_poly_free(&b);
    residue_poly_free(&c);
    residue_poly_free(&factor);
    return true;
}

static const ulong *shape_of(const Images *images, slong index)
{
    return images->results + index * images->width + images->width / 2;
}

static slong distinct_roots(const Images *images, slong index)
{
    slong count = 0;
    while (count < images->width / 2 && shape_of(images, index)[count] != 0)
        count++;
    return count;
}

/* Under an unlucky prime some roots merge. Keeps the primes with the most, and gives that number.
 */
static slong keep_lucky(Images *images)
{
    slong most = 0;
    for (slong i = 0; i < images->count; i++)
        most = FLINT_MAX(most, distinct_roots(images, i));
    for (slong i = images->count - 1; i >= 0; i--)
        if (distinct_roots(images, i) < most)
            images_discard(images, i);
    return most;
}

/* The primitive multiple of the monic polynomial with these residues below its top. */
static bool recover(Poly *factor, const fmpz *residues, slong degree, const fmpz_t modulus)
{
    fmpq_t fraction;
    fmpq_init(fraction);
    poly_set_term(factor, 1, degree);
    fmpz *const coefficients = factor->coeffs, *const den = coefficients + degree;
    bool found = true;
    for (slong i = degree - 1; i >= 0 && found; i--) {
        fmpz_mul(coefficients + i, residues + i, den);
        fmpz_smod(coefficients + i, coefficients + i, modulus);
        if (2 * fmpz_bits(coefficients + i) + 2 < fmpz_bits(modulus))
            continue;
        fmpz_mod(coefficients + i, coefficients + i, modulus);
        found = fmpq_reconstruct_fmpz(fraction, coefficients + i, modulus);
        fmpz_set(coefficients + i, fmpq_numref(fraction));
        if (found)
            _fmpz_vec_scalar_mul_fmpz(coefficients + i + 1, coefficients + i + 1, degree - i,
                                      fmpq_denref(fraction));
        found &= 2 * fmpz_bits(den) < fmpz_bits(modulus);
    }
    fmpq_clear(fraction);
    return found;
}

static bool try_images(Factors *found, const Images *images, slong roots, const Poly *f)
{
    const ulong *shape = shape_of(images, 0);
    fmpz *residues = integers_new(roots);
    fmpz_t modulus;
    Poly factor;
    bool recovered = true;
    fmpz_init_set_ui(modulus, 1);
    poly_init(&factor, f->ring);
    for (slong i = 0; i < images->count; i++)
        fmpz_mul_ui(modulus, modulus, images->primes[i]);
    images_combine(residues, roots, images);
    for (slong first = 0, end = 0; first < roots && recovered; first = end) {
        while (end < roots && shape[end] == shape[first])
            end++;
        recovered = recover(&factor, residues + first, end - first, modulus);
        factors_push(found, &factor, (slong)shape[first]);
    }
    if (recovered)
        factors_product(&factor, found, true);
    recovered = recovered && poly_equal(&factor, f);
    if (!recovered)
        factors_clear(found);
    poly_clear(&factor);
    fmpz_clear(modulus);
    integers_free(residues, roots);
    return recovered;
}

/* A sparse polynomial has short remainders, and needs no such test. */
static bool is_squarefree_modulo_short_prime(const Poly *f)
{
    if (f->length < SHORT_PRIME_MIN_LENGTH || 4 * poly_terms(f) < f->length)
        return false;
    ulong prime = SHORT_PRIME;
    while (fmpz_fdiv_ui(poly_leading(f), prime) == 0)
        prime = n_nextprime(prime, 1);
    const fmpz_poly_struct view = poly_view(f);
    nmod_poly_t image;
    nmod_poly_init(image, prime);
    fmpz_poly_get_nmod_poly(image, &view);
    const bool squarefree = nmod_poly_is_squarefree(image);
    nmod_poly_clear(image);
    return squarefree;
}

bool sqfree_modular(Factors *found, const Poly *f)
{
    if (is_squarefree_modulo_short_prime(f)) {
        factors_push(found, f, 1);
        return true;
    }
    if (f->length < MIN_LENGTH || f->length > MAX_LENGTH)
        return false;
    const slong degree = poly_degree(f);
    const double height = (double)labs(_fmpz_vec_max_bits(f->coeffs, f->length));
    /* Twice Mignotte's bound for a factor; beyond it only bad luck is left. */
    const double most_bits =
        FLINT_MIN(2 * (height + (double)f->length) + 200, IMAGES_MAX_BITS / 100);
    Images images;
    bool done = false;
    if (height > IMAGES_MAX_BITS / 2)
        return false;
    images_init(&images, yun_image, &degree, f->coeffs, f->length, 2 * degree,
                (double)(degree * degree) / 4);
    for (double bits = 1; !done && bits < 2 * most_bits; bits = 2 * images.bits - 1) {
        images_extend(&images, bits);
        const slong roots = keep_lucky(&images);
        if (roots == degree)
            factors_push(found, f, 1);
        done = roots == degree || try_images(found, &images, roots, f);
        if (images.bits < bits)
            break;
    }
    images_clear(&images);
    return done;
}
