/*
 * As for a dense matrix, combinations of minors give a multiple of the invariants' product, and its
 * primes are treated one by one. But the combinations are sparse determinants with a random border,
 * and the local work is sparse elimination.
 */
#include "base/random.h"
#include "det/det.h"
#include "kernel/residues.h"
#include "smith/sparse.h"
#include "sparse/markowitz.h"

#include <math.h>

/* The border is dense, so a wide one would fill the elimination. */
enum { MAX_BORDER = 16, BORDER_RANGE = 100 };

/* The part of the multiple without small primes is one modulus. A longer one loses to primes. */
enum { MAX_LARGE_PART_BITS = 2048 };

/* Each prime costs an elimination, so with more a better multiple is worth its determinant. */
enum { FEW_PRIMES = 16 };

/* The determinant of [A U; V 0], for a random U and V, combines the minors of A of this order. */
static bool gcd_with_bordered(fmpz_t gcd, const Matrix *a, slong order, Random *random,
                              Fault *fault)
{
    const slong size = a->rows + a->columns - order;
    Rows rows;
    Matrix bordered;
    fmpz_t det;
    fmpz_init(det);
    rows_init_matrix(&rows, a, false);
    rows.columns = size;
    while (rows.count < size)
        rows_push(&rows, (Row){0});
    for (slong i = 0; i < size; i++)
        for (slong j = i < a->rows ? a->columns : 0; j < (i < a->rows ? size : a->columns); j++)
            row_append(rows.items + i, j,
                       &(fmpz){random_between(random, -BORDER_RANGE, BORDER_RANGE)}, a->ring);
    matrix_init_rows(&bordered, &rows);
    const bool done = det_auto(det, &bordered, NULL, fault);
    fmpz_gcd(gcd, gcd, det);
    matrix_clear(&bordered);
    fmpz_clear(det);
    return done;
}

/* The leading minor of this order keeps a band, which a border would spoil. */
static bool gcd_with_leading(fmpz_t gcd, const Matrix *a, slong order, Fault *fault)
{
    Rows rows;
    Matrix leading;
    fmpz_t det;
    fmpz_init(det);
    rows_init_matrix(&rows, a, false);
    for (int side = 0; side < 2; side++) {
        while (rows.count > order)
            row_free(rows.items + --rows.count, a->ring);
        rows_transpose(&rows);
    }
    matrix_init_rows(&leading, &rows);
    const bool done = det_auto(det, &leading, NULL, fault);
    fmpz_gcd(gcd, gcd, det);
    matrix_clear(&leading);
    fmpz_clear(det);
    return done;
}

static bool is_nearly_smooth(const fmpz_t value)
{
    fmpz_factor_t small;
    fmpz_t large;
    fmpz_factor_init(small);
    fmpz_init(large);
    if (!fmpz_is_zero(value))
        split_off_small_primes(small, large, value);
    const bool smooth = fmpz_size(large) == 1 && small->num <= FEW_PRIMES;
    fmpz_factor_clear(small);
    fmpz_clear(large);
    return smooth;
}

/* The powers of one prime in the invariants, of which the exponent in their product is `most`. */
static bool multiply_by_prime_part(fmpz *values, slong count, const Matrix *a, const fmpz_t prime,
                                   slong most, Fault *fault)
{
    enum { FIRST_BITS = 32 };
    fmpz *parts = integers_new(count);
    fmpz_t modulus;
    bool done = true, enough = false;
    fmpz_init(modulus);
    for (slong exponent = FIRST_BITS / fmpz_clog_ui(prime, 2); done && !enough; exponent *= 4) {
        fmpz_pow_ui(modulus, prime, (ulong)FLINT_MIN(exponent, most));
        for (slong i = 0; i < count; i++)
            fmpz_one(parts + i);
        done = multiply_by_local_invariants(parts, count, a, modulus, fault);
        enough = exponent >= most || !fmpz_equal(parts + count - 1, modulus);
    }
    for (slong i = 0; i < count; i++)
        fmpz_mul(values + i, values + i, parts + i);
    fmpz_clear(modulus);
    integers_free(parts, count);
    return done;
}

/* The first `count` invariants, whose product divides `multiple`. */
static bool find_invariants(fmpz *values, bool *found, slong count, const Matrix *a,
                            const fmpz_t multiple, Fault *fault)
{
    fmpz_factor_t small;
    fmpz_t large;
    fmpz_factor_init(small);
    fmpz_init(large);
    split_off_small_primes(small, large, multiple);
    *found = fmpz_bits(large) <= MAX_LARGE_PART_BITS;
    for (slong i = 0; i < count; i++)
        fmpz_one(values + i);
    bool done = !*found || fmpz_is_one(large) ||
                multiply_by_local_invariants(values, count, a, large, fault);
    for (slong k = 0; k < small->num && done && *found; k++)
        done = multiply_by_prime_part(values, count, a, small->p + k, (slong)small->exp[k], fault);
    fmpz_factor_clear(small);
    fmpz_clear(large);
    return done;
}

/* The dense route lifts one solution, where this one eliminates for every prime of two minors. */
static bool has_little_fill(const Matrix *a)
{
    enum { CUBE_PER_OPERATION = 2000, ROWS_PER_DENSE_ROW = 6 };
    const fmpz prime = (fmpz)prime_before(PRIME_CEILING);
    double budget = pow((double)a->rows, 3) / CUBE_PER_OPERATION;
    Matrix image, rest;
    matrix_init_convert(&image, ring_residues(&prime), a);
    markowitz_reduce_within(&rest, NULL, &image, &budget);
    const bool little = budget >= 0 && ROWS_PER_DENSE_ROW * rest.rows <= a->rows;
    matrix_clear(&image);
    matrix_clear(&rest);
    return little;
}

bool invariants_add_sparse_integers(Invariants *invariants, bool *found, const Matrix *a,
                                    Fault *fault)
{
    *found = false;
    if (labs(a->rows - a->columns) > MAX_BORDER || !has_little_fill(a))
        return true;
    const slong rank = sparse_rank_by_image(a);
    if (rank < 2 || FLINT_MAX(a->rows, a->columns) - rank > MAX_BORDER)
        return true;
    /* The determinant of a regular matrix gives its last invariant from the others. */
    const bool regular = rank == a->rows && rank == a->columns;
    const slong count = rank - regular;
    fmpz *values = integers_new(rank);
    fmpz_t det, multiple;
    Random random = {1};
    ELEMS_INIT(a->ring, det, multiple);
    bool done = gcd_with_bordered(det, a, rank, &random, fault);
    fmpz_set(multiple, det);
    done = done && gcd_with_leading(multiple, a, count, fault) &&
           (is_nearly_smooth(multiple) || gcd_with_bordered(multiple, a, count, &random, fault));
    done = done &&
           (fmpz_is_zero(multiple) || find_invariants(values, found, count, a, multiple, fault));
    if (done && *found) {
        _fmpz_vec_prod(multiple, values, count);
        if (regular)
            fmpz_divexact(values + count, det, multiple);
        invariants_add_chain(invariants, values, rank);
    }
    integers_free(values, rank);
    ELEMS_CLEAR(a->ring, det, multiple);
    return done;
}
