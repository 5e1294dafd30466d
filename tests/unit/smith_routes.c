/* The fast routes to invariant factors and Hermite forms, against plain elimination. */
#include "smith_tests.h"

#include "smith/peeled.h"
#include "smith/polynomial.h"

static void check_invariants(const Matrix *a)
{
    Invariants fast, plain;
    CHECK(invariants_init(&fast, a, &fault));
    invariants_init_eliminated(&plain, a);
    CHECK(invariants_equal(&fast, &plain));
    invariants_clear(&fast);
    /* Euclid's algorithm would finish most small matrices before this route is reached. */
    if (a->ring->kind == RING_UNIVARIATE && !ring_is_modular(a->ring)) {
        CHECK(invariants_add_polynomial(&fast, a, &fault));
        CHECK(invariants_equal(&fast, &plain));
        invariants_clear(&fast);
    }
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

/* Over Z, with so many draws to a row. Most entries are units. */
static void init_sparse(Matrix *a, slong rows, slong columns, slong draws, Random *random)
{
    static const slong values[] = {1, -1, 1, -1, 1, -1, 2, 3};
    matrix_init(a, &ring_integers, rows, columns);
    for (slong k = 0; k < rows * draws; k++)
        fmpz_set_si(matrix_at(a, k / draws, random_between(random, 0, columns - 1)),
                    values[random_between(random, 0, 7)]);
}

static void init_low_rank(Matrix *a, slong rows, slong rank, slong columns, slong draws,
                          Random *random)
{
    Matrix right;
    init_sparse(a, rows, rank, 2, random);
    init_sparse(&right, rank, columns, draws, random);
    matrix_multiply(a, &right);
    matrix_clear(&right);
}

/* False if peeling declines. */
static bool check_peeled(const Matrix *a)
{
    Peeling peeling;
    Matrix rest;
    peeling_init(&peeling, a);
    const slong ones = matrix_init_peeled(&rest, &peeling, a->ring, 1e9);
    peeling_clear(&peeling);
    if (ones < 0)
        return false;
    Invariants fast, plain;
    const fmpz one = 1;
    invariants_init_eliminated(&fast, &rest);
    invariants_add(&fast, &one, ones);
    invariants_init_eliminated(&plain, a);
    CHECK(invariants_equal(&fast, &plain));
    invariants_clear(&fast);
    invariants_clear(&plain);
    matrix_clear(&rest);
    return true;
}

void peeled_invariants(Random *random)
{
    const Ring *const rings[] = {&ring_integers, ring_modulo("2"), ring_modulo("3"),
                                 ring_modulo("42013"), ring_modulo("1152921504606846883")};
    slong over_integers = 0;
    for (slong trial = 0; trial < 60; trial++) {
        const Ring *ring = rings[trial % 2 ? 0 : 1 + trial / 2 % 4];
        const slong rows = random_between(random, 100, 180),
                    columns = random_between(random, 100, 180);
        Matrix a;
        if (trial % 3 == 0 && ring->is_field)
            init_sparse(&a, rows, columns, random_between(random, 1, 30), random);
        else
            init_low_rank(&a, rows, random_between(random, 1, ring->is_field ? 120 : 50), columns,
                          5, random);
        matrix_convert(&a, ring);
        const bool peeled = check_peeled(&a);
        CHECK(peeled || !ring->is_field);
        over_integers += peeled && !ring->is_field;
        check_invariants(&a);
        matrix_clear(&a);
    }
    CHECK(over_integers > 10);
}

/* With a transform, the form comes from plain elimination. */
void oblong_hermite_forms(Random *random)
{
    for (slong trial = 0; trial < 48; trial++) {
        const slong rows = random_between(random, 12, 30), columns = random_between(random, 12, 30);
        Matrix a;
        SmithForm fast, plain;
        if (trial % 3 == 0)
            matrix_init_long(&a, rows, columns, random_between(random, 4, 30), random);
        else if (trial % 3 == 1)
            init_low_rank(&a, rows, random_between(random, 1, 25), columns, 9, random);
        else
            init_sparse(&a, 8 * rows, 130 + columns, 2, random);
        if (trial % 6 == 3) {
            Matrix mixer;
            matrix_init_long(&mixer, columns, 40, 4, random);
            matrix_multiply(&a, &mixer);
            matrix_clear(&mixer);
        }
        CHECK(smith_form_init(&fast, &a, (SmithRequest){.hermite = true}, NULL, &fault));
        CHECK(smith_form_init(&plain, &a, (SmithRequest){.hermite = true, .transform = true}, NULL,
                              &fault));
        CHECK(fast.rank == plain.rank && matrix_equal(&fast.form, &plain.form));
        smith_form_clear(&fast);
        smith_form_clear(&plain);
        matrix_clear(&a);
    }
}
