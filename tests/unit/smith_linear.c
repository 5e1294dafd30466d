#include "smith/linear.h"
#include "smith_tests.h"

/* About one entry in `share` is random, and some rows are multiples or sums of others. */
static void init_system(Matrix *a, const Ring *ring, slong most, slong share, Random *random)
{
    Element factor;
    elem_init(ring, factor);
    matrix_init(a, ring, random_between(random, 0, most), random_between(random, 1, most));
    for (slong k = 0; k < a->count; k++)
        if (random_between(random, 1, share) == 1)
            random_element(matrix_stored(a, k), ring, random);
    for (slong i = 2; i < a->rows; i++) {
        if (random_between(random, 0, 2) > 0)
            continue;
        random_element(factor, ring, random);
        for (slong j = 0; j < a->columns; j++) {
            elem_mul(ring, matrix_at(a, i, j), matrix_at(a, i - 1, j), factor);
            elem_add(ring, matrix_at(a, i, j), matrix_at(a, i, j), matrix_at(a, i - 2, j));
        }
    }
    elem_clear(ring, factor);
}

static void check_routes_agree(const Matrix *a)
{
    Rows dense, sparse;
    Matrix first, second;
    CHECK(kernel_of_dense(&dense, a, &fault));
    CHECK(kernel_of_sparse(&sparse, a, false, &fault));
    matrix_init_dense_rows(&first, &dense);
    matrix_init_dense_rows(&second, &sparse);
    CHECK(matrix_equal(&first, &second));
    rows_clear(&dense);
    rows_clear(&sparse);
    matrix_clear(&first);
    matrix_clear(&second);
}

/* The check must refuse a denial of a solution, a kernel that lacks a row, and a sublattice. */
static void check_solutions(const Matrix *a)
{
    SolutionSet found;
    CHECK(solution_set_init(&found, a, true, &fault) &&
          solution_set_verify(&found, a, true, &fault));
    SolutionSet wrong = {.kernel = found.kernel};
    CHECK(solution_set_verify(&wrong, a, true, &fault) == !found.solution.ring);
    CHECK(matrix_densify(&found.kernel, &fault));
    if (found.kernel.rows > 0) {
        wrong = found;
        wrong.kernel.rows--;
        wrong.kernel.count -= wrong.kernel.columns;
        CHECK(!solution_set_verify(&wrong, a, true, &fault));
    }
    if (found.kernel.rows > 0 && a->ring == &ring_integers) {
        matrix_scale(&found.kernel, &(fmpz){2});
        CHECK(!solution_set_verify(&found, a, true, &fault));
    }
    solution_set_clear(&found);
}

void linear_systems(Random *random)
{
    const Ring *const rings[] = {&ring_integers,
                                 &ring_rationals,
                                 &ring_gaussians,
                                 ring_modulo("7"),
                                 ring_modulo("2^89 - 1"),
                                 ring_modulo("72"),
                                 ring_modulo("3*2^70"),
                                 ring_univariate(&ring_rationals, "a"),
                                 ring_univariate(ring_modulo("2"), "a"),
                                 NULL};
    for (const Ring *const *ring = rings; *ring; ring++) {
        for (int round = 0; round < 30; round++) {
            const slong most = (*ring)->variables > 0 ? 5 : 15;
            Matrix a;
            init_system(&a, *ring, round % 2 ? 2 * most : most, round % 2 ? 2 * most / 3 + 3 : 1,
                        random);
            check_routes_agree(&a);
            check_solutions(&a);
            matrix_clear(&a);
        }
    }
}

static void check_echelon(const Matrix *a)
{
    Matrix expected;
    RowEchelon found;
    matrix_init_set(&expected, a);
    const slong rank = matrix_reduce(&expected, NULL);
    CHECK(row_echelon_init(&found, a, &fault) && row_echelon_verify(&found, a, &fault));
    CHECK(matrix_densify(&found.form, &fault));
    CHECK(found.rank == rank && matrix_equal(&found.form, &expected));
    row_echelon_clear(&found);
    matrix_clear(&expected);
}

void echelon_forms(Random *random)
{
    const fmpz first_prime = (fmpz)n_nextprime((UWORD(1) << 24) - 16, 1);
    for (int round = 0; round < 24; round++) {
        Matrix a;
        if (round < 4) {
            /* So few free columns are lifted. */
            matrix_init_long(&a, 90, 90 + round % 3, 4, random);
            matrix_convert(&a, &ring_rationals);
        } else {
            init_system(&a, round % 3 ? &ring_rationals : ring_modulo("5"), 40, round % 2 ? 16 : 1,
                        random);
        }
        /* The first prime that is tried then misses a pivot. */
        for (slong i = 0; i < a.rows && round % 4 == 2; i++)
            elem_mul_si(a.ring, matrix_at(&a, i, 0), matrix_at(&a, i, 0), first_prime);
        check_echelon(&a);
        matrix_clear(&a);
    }
}
