/* The vector kernel against FLINT's word arithmetic. */
#include "samples.h"

#include "kernel/euclid.h"
#include "kernel/krylov.h"
#include "kernel/lifting.h"

/* The wide ones are the least, the last of two limbs and the next, and the last of 63 and 64 bits.
 */
static const ulong primes[] = {2,
                               3,
                               251,
                               8388593,
                               16777213,
                               67108859,
                               67108879,
                               8796093022151,
                               8796093022237,
                               UWORD(9223372036854775783),
                               UWORD(18446744073709551557),
                               0};

static Residues residues_of_words(const nmod_mat_t a, const Prime *prime)
{
    const Residues out = residues_new(a->r, a->c);
    for (slong i = 0; i < a->r; i++)
        for (slong j = 0; j < a->c; j++)
            residues_row(out, i)[j] = residue_from_word(nmod_mat_entry(a, i, j), prime);
    return out;
}

static bool residues_equal(Residues a, const nmod_mat_t b, const Prime *prime)
{
    for (slong i = 0; i < a.rows; i++)
        for (slong j = 0; j < a.columns; j++)
            if (residue_to_word(residues_row(a, i)[j], prime) != nmod_mat_entry(b, i, j))
                return false;
    return true;
}

/* The worst entries are all near p/2 and of one sign, so that no sum cancels; if wide, near p. */
static void init_words(nmod_mat_t a, slong rows, slong columns, ulong p, bool worst, Random *random)
{
    nmod_mat_init(a, rows, columns, p);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++)
            nmod_mat_entry(a, i, j) =
                worst ? (p >> KERNEL_MODULUS_BITS ? p - 1 : p / 2) - random_word(random) % 2
                      : random_word(random) % p;
}

static void check_product(slong rows, slong depth, slong columns, ulong p, bool worst,
                          Random *random)
{
    const Prime prime = prime_make(p);
    nmod_mat_t a, b, c;
    init_words(a, rows, depth, p, worst, random);
    init_words(b, depth, columns, p, worst, random);
    nmod_mat_init(c, rows, columns, p);
    nmod_mat_mul(c, a, b);
    Residues x = residues_of_words(a, &prime), y = residues_of_words(b, &prime);
    Residues z = residues_new(rows, columns), packed = residues_pack(y);
    residues_multiply(z, x, y, &prime);
    CHECK(residues_equal(z, c, &prime));
    if (prime.limbs == 0)
        residues_multiply_packed(z, x, packed, &prime);
    CHECK(residues_equal(z, c, &prime));
    residues_subtract_product(z, x, y, &prime);
    nmod_mat_zero(c);
    CHECK(residues_equal(z, c, &prime));
    residues_free(&x);
    residues_free(&y);
    residues_free(&z);
    residues_free(&packed);
    nmod_mat_clear(a);
    nmod_mat_clear(b);
    nmod_mat_clear(c);
}

static void products(Random *random)
{
    for (const ulong *p = primes; *p; p++) {
        for (int round = 0; round < 10; round++) {
            const slong rows = random_between(random, 1, 30),
                        columns = random_between(random, 1, 60);
            check_product(rows, random_between(random, 1, 600), columns, *p, round % 2, random);
        }
    }
    check_product(203, 270, 230, 16777213, true, random);
    check_product(203, 270, 130, UWORD(18446744073709551557), true, random);
}

static void check_echelon(const nmod_mat_t a, const Prime *prime)
{
    Residues x = residues_of_words(a, prime);
    Echelon echelon;
    nmod_mat_t inverse;
    nmod_mat_init_set(inverse, a);
    echelon_init_residues(&echelon, x, prime);
    CHECK(echelon.rank == nmod_mat_rank(a));
    if (a->r == a->c && CHECK(echelon_det(&echelon) == nmod_mat_det(a)) &&
        nmod_mat_inv(inverse, a)) {
        Residues found = echelon_inverse(&echelon);
        CHECK(residues_equal(found, inverse, prime));
        residues_free(&found);
    }
    nmod_mat_clear(inverse);
    echelon_clear(&echelon);
    residues_free(&x);
}

static void elimination(Random *random)
{
    for (const ulong *p = primes; *p; p++) {
        const Prime prime = prime_make(*p);
        for (int round = 0; round < 12; round++) {
            const slong rows = random_between(random, 1, round == 0 ? 260 : 80);
            nmod_mat_t a;
            init_words(a, rows, round % 3 < 2 ? rows : random_between(random, 1, 80), *p,
                       round % 4 == 3, random);
            for (slong i = 2; i < rows && round % 4 == 1; i += 7)
                _nmod_vec_set(&nmod_mat_entry(a, i, 0), &nmod_mat_entry(a, i / 2, 0), a->c);
            check_echelon(a, &prime);
            nmod_mat_clear(a);
        }
    }
}

static void krylov(Random *random)
{
    for (const ulong *p = primes; *p; p++) {
        const Prime prime = prime_make(*p);
        for (int round = 0; round < 9; round++) {
            const slong size = random_between(random, 1, 90);
            nmod_mat_t a;
            nmod_poly_t expected;
            ulong *found = NEW(ulong, size + 1);
            init_words(a, size, size, *p, round == 0, random);
            /* Nearly empty matrices are derogatory. */
            for (slong k = 0; k < size * size && round % 3 > 0; k++)
                nmod_mat_entry(a, k / size, k % size) *=
                    random_between(random, 0, size * (round % 3) / 2) == 0;
            nmod_poly_init(expected, *p);
            nmod_mat_charpoly_berkowitz(expected, a);
            Residues x = residues_of_words(a, &prime);
            krylov_charpoly(found, x, &prime);
            CHECK(_nmod_vec_equal(found, expected->coeffs, size + 1));
            residues_free(&x);
            flint_free(found);
            nmod_poly_clear(expected);
            nmod_mat_clear(a);
        }
    }
}

static ResiduePoly random_residue_poly(nmod_poly_t f, const Prime *prime, Random *random)
{
    enum { MAX_LENGTH = 70 };
    double coefficients[MAX_LENGTH];
    const slong length = random_between(random, 2, MAX_LENGTH);
    nmod_poly_init(f, prime->word.n);
    for (slong k = 0; k < length; k++) {
        const ulong value =
            k + 1 < length ? random_word(random) % prime->word.n : prime->word.n / 2;
        nmod_poly_set_coeff_ui(f, k, value);
        coefficients[k] = residue_from_word(value, prime);
    }
    return residue_poly_new(coefficients, length);
}

static void euclid(Random *random)
{
    for (const ulong *p = primes; *p >> KERNEL_MODULUS_BITS == 0; p++) {
        const Prime prime = prime_make(*p);
        for (int round = 0; round < 30; round++) {
            nmod_poly_t f, g;
            ResiduePoly x = random_residue_poly(f, &prime, random),
                        y = random_residue_poly(g, &prime, random);
            CHECK(residue_poly_euclid(&x, &y, &prime) == nmod_poly_resultant(f, g));
            nmod_poly_gcd(f, f, g);
            CHECK(x.length == f->length && residue_to_word(x.coeffs[0], &prime) == f->coeffs[0]);
            residue_poly_free(&x);
            residue_poly_free(&y);
            nmod_poly_clear(f);
            nmod_poly_clear(g);
        }
    }
}

static void lifting(Random *random)
{
    const Prime prime = prime_make(prime_before(PRIME_CEILING));
    for (slong bits = 4; bits < 100; bits += 13) {
        const slong size = random_between(random, 5, 50);
        Matrix a, b, x;
        Echelon echelon;
        Lifting solver;
        fmpz_t den;
        fmpz_init(den);
        matrix_init_long(&a, size, size, bits, random);
        matrix_init_long(&b, 1, size, bits, random);
        matrix_init(&x, a.ring, 1, size);
        echelon_init_integers(&echelon, a.entries, size, size, &prime);
        lifting_init(&solver, a.entries, &echelon);
        lifting_solve(x.entries, den, &solver, b.entries);
        matrix_scale(&b, den);
        CHECK(!fmpz_is_zero(den) && is_product(&b, &x, &a));
        lifting_clear(&solver);
        echelon_clear(&echelon);
        matrix_clear(&a);
        matrix_clear(&b);
        matrix_clear(&x);
        fmpz_clear(den);
    }
}

const Test kernel_tests[] = {{"kernel: products, also of the largest residues", products, true},
                             {"kernel: rank, determinant and inverse", elimination, true},
                             {"kernel: block Krylov", krylov, true},
                             {"kernel: Euclid", euclid, true},
                             {"kernel: p-adic lifting", lifting, true},
                             {0}};
