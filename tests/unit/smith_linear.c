#include "adjoin/adjoin.h"
#include "det/det.h"
#include "kernel/residues.h"
#include "read/read.h"
#include "smith/linear.h"
#include "smith_tests.h"
#include "value/field.h"
#include "value/gaussian_integers.h"

void random_algebraic(void *out, const Ring *ring, Random *random)
{
    const Ring *constants = ring_constants(ring);
    Element generator, term, factor;
    elem_init(constants, generator);
    ELEMS_INIT(ring, term, factor);
    random_element(out, ring, random);
    for (slong level = 1; level <= field_level(constants); level++) {
        elem_set_generator(constants, generator, level);
        elem_convert(ring, term, constants, generator);
        elem_set_si(ring, factor, random_between(random, -2, 2));
        elem_addmul(ring, out, term, factor);
    }
    elem_clear(constants, generator);
    ELEMS_CLEAR(ring, term, factor);
}

const Ring *sample_number_field(void)
{
    Matrix value;
    CHECK(read_expression(&value, "sqrt(2) + 3^(1/3)", &(fmpz){0}, &fault));
    const Ring *field = value.ring;
    matrix_clear(&value);
    return field;
}

const Ring *sample_finite_field(void)
{
    const Ring *field = ring_modulo("3");
    Poly f;
    poly_init(&f, field);
    parse_poly(&f, "x^2 + 1");
    CHECK(adjoin_named(&field, &f, "u", NULL, &fault));
    poly_clear(&f);
    return field;
}

/* About one entry in `share` is random, and some rows are multiples or sums of others. */
static void init_system(Matrix *a, const Ring *ring, slong most, slong share, Random *random)
{
    Element factor;
    elem_init(ring, factor);
    matrix_init(a, ring, random_between(random, 0, most), random_between(random, 1, most));
    for (slong k = 0; k < a->count; k++)
        if (random_between(random, 1, share) == 1)
            random_algebraic(matrix_stored(a, k), ring, random);
    for (slong i = 2; i < a->rows; i++) {
        if (random_between(random, 0, 2) > 0)
            continue;
        random_algebraic(factor, ring, random);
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
    SolutionSet wrong = {.kernel = found.kernel, .in_fractions = found.in_fractions};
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
                                 ring_gaussian_integers(),
                                 sample_number_field(),
                                 sample_finite_field(),
                                 ring_univariate(sample_finite_field(), "a"),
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
    const fmpz first_prime = (fmpz)prime_before(UWORD(1) << PRIME_BITS);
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

void ranks_over_extensions(Random *random)
{
    const Ring *const fields[] = {&ring_gaussians, sample_number_field(), sample_finite_field()};
    for (int round = 0; round < 18; round++) {
        Matrix a;
        Element multiple;
        init_system(&a, fields[round % 3], 12, 1, random);
        /* The first primes then see a row of zeros. */
        elem_init(a.ring, multiple);
        elem_set_si(a.ring, multiple, 1);
        for (ulong p = PRIME_CEILING, k = 0; k < 30; k++)
            elem_mul_si(a.ring, multiple, multiple, (slong)(p = prime_before(p)));
        if (a.rows > 0 && round % 2)
            vector_apply(a.ring, a.ring->ops->mul, a.entries, a.entries, a.columns, multiple);
        CHECK(rank_of(&a) == matrix_rank(&a));
        check_echelon(&a);
        elem_clear(a.ring, multiple);
        matrix_clear(&a);
    }
}
