/* The root finder's paths for high degree, each against the plain one. */
#include "samples.h"

#include "roots/isolate.h"
#include "roots/roots.h"

typedef enum { DENSE, SPARSE, SCALED, CLOSE, RATIONAL, SHAPE_END } Shape;

static void shaped_poly(fmpz_poly_t f, Shape shape, slong degree, Random *random)
{
    fmpz_poly_t factor;
    fmpz_poly_init(factor);
    fmpz_poly_zero(f);
    for (slong k = degree; k >= 0; k--) {
        if (shape == SPARSE && k % degree != 0 && random_between(random, 0, degree) > 4)
            continue;
        fmpz_poly_set_coeff_si(f, k, 2 * random_between(random, -500, 499) + 1);
        if (shape == SCALED)
            fmpz_mul_2exp(f->coeffs + k, f->coeffs + k, (ulong)random_between(random, 0, 600));
    }
    if (shape == CLOSE || shape == RATIONAL) {
        /* The roots are 1 and -2, or a pair near 1 that is real or not. */
        const slong scale = shape == CLOSE ? WORD(1) << random_between(random, 10, 60) : 1;
        fmpz_poly_set_coeff_si(factor, 2, scale);
        fmpz_poly_set_coeff_si(factor, 1, shape == CLOSE ? -2 * scale : 1);
        fmpz_poly_set_coeff_si(factor, 0,
                               shape == CLOSE ? scale + 6 * random_between(random, 0, 1) - 3 : -2);
        fmpz_poly_mul(f, f, factor);
    }
    fmpz_poly_clear(factor);
}

static void check_same_roots(const Roots *found, const Roots *expected)
{
    bool same = found->count == expected->count;
    for (slong k = 0; k < found->count && same; k++) {
        const Root *a = found->listed[k], *b = expected->listed[k];
        same = decimal_compare(a->printed + RE, b->printed + RE) == 0 &&
               decimal_compare(a->printed + IM, b->printed + IM) == 0 &&
               root_is_rational(a) == root_is_rational(b);
    }
    CHECK(same);
}

static void real_roots_alone(Random *random)
{
    enum { ROUNDS = 100 };
    slong alone = 0;
    fmpz_poly_t integers, zero;
    fmpz_poly_init(integers);
    fmpz_poly_init(zero);
    for (int round = 0; round < ROUNDS; round++) {
        const Shape shape = (Shape)(round % SHAPE_END);
        RootRequest request = {.digits = 1 + round % 30, .real_only = true, .method = root_methods};
        Poly f;
        Factors factors;
        Roots found, expected;
        shaped_poly(integers, shape, random_between(random, 30, shape == SPARSE ? 400 : 90),
                    random);
        poly_init(&f, &ring_integers);
        poly_set_integer_parts(&f, integers, zero);
        factors_init_squarefree(&factors, NULL, &f, "x", sqfree_methods, NULL);
        CHECK(roots_init(&found, &factors, &request, &fault));
        request.by_all_roots = true;
        CHECK(roots_init(&expected, &factors, &request, &fault));
        check_same_roots(&found, &expected);
        alone += found.all_count < expected.all_count;
        if (shape == DENSE && found.count > 0 && round < ROUNDS / 4) {
            request.by_all_roots = false;
            CHECK(roots_verify(&found, &factors, &request, &fault));
            found.count--;
            CHECK(!roots_verify(&found, &factors, &request, &fault));
        }
        roots_clear(&found);
        roots_clear(&expected);
        factors_clear(&factors);
        poly_clear(&f);
    }
    /* Only the closest pairs take all the roots. */
    CHECK(alone > ROUNDS * 4 / 5 && alone < ROUNDS);
    fmpz_poly_clear(integers);
    fmpz_poly_clear(zero);
}

const Test large_root_tests[] = {{"real roots alone", real_roots_alone, false}, {0}};
