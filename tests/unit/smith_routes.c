/* The fast routes to invariant factors and Hermite forms, against plain elimination. */
#include "smith_tests.h"

#include "smith/smith.h"

static void check_invariants(const Matrix *a)
{
    Invariants fast, plain;
    CHECK(invariants_init(&fast, a, &fault));
    invariants_init_eliminated(&plain, a);
    CHECK(invariants_equal(&fast, &plain));
    invariants_clear(&fast);
    invariants_clear(&plain);
}

/* Products of a few shared factors on a diagonal, some of them zero, and then scrambled. */
static void init_derogatory(Matrix *a, const Ring *ring, slong rows, slong columns, Random *random)
{
    enum { FACTORS = 3 };
    Poly *factors = vector_new(ring, FACTORS);
    for (slong k = 0; k < FACTORS; k++)
        random_poly(factors + k, 1 + k / 2, random);
    matrix_init(a, ring, rows, columns);
    for (slong i = 0; i < FLINT_MIN(rows, columns); i++) {
        Poly *entry = matrix_at(a, i, i);
        poly_set_term(entry, random_between(random, 0, 7), 0);
        for (slong count = random_between(random, 0, 3); count > 0; count--)
            poly_mul(entry, entry, factors + random_between(random, 0, FACTORS - 1));
    }
    matrix_scramble(a, random_between(random, 0, 6), false, random);
    vector_free(ring, factors, FACTORS);
}

void polynomial_invariants(Random *random)
{
    const Ring *const fields[] = {&ring_rationals, &ring_gaussians, ring_modulo("2"),
                                  ring_modulo("42013"), sample_finite_field()};
    for (slong trial = 0; trial < 150; trial++) {
        const Ring *ring = ring_univariate(fields[trial % 5], "x");
        const slong rows = random_between(random, 3, ring_is_modular(ring) ? 8 : 4),
                    columns = trial % 2 ? rows : random_between(random, 3, 5);
        Matrix a;
        if (trial % 3 == 0) {
            matrix_init(&a, ring, rows, columns);
            for (slong k = 0; k < a.count; k++)
                random_poly(matrix_stored(&a, k), random_between(random, 0, 2), random);
        } else {
            init_derogatory(&a, ring, rows, columns, random);
        }
        check_invariants(&a);
        matrix_clear(&a);
    }
}
