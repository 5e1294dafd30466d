/*
 * A kernel over Z[I] is a lattice over Z of twice the rank, which LLL can reduce. Its short vectors
 * span the kernel, but are too many; so a basis is made from an independent half of them.
 */
#include "det/fraction_free.h"
#include "smith/lll.h"
#include "smith/reduced.h"

static fmpz *part_of(const Matrix *a, slong i, slong j)
{
    Gaussian *entry = matrix_at(a, i, j / 2);
    return fmpq_numref(j % 2 ? &entry->im : &entry->re);
}

/* Exchanges the parts of the first rows of `a` with the entries of `parts`, which is twice as wide.
 */
static void swap_parts(const Matrix *a, const Matrix *parts)
{
    for (slong k = 0; k < parts->count; k++)
        fmpz_swap(part_of(a, k / parts->columns, k % parts->columns), matrix_stored(parts, k));
}

/* The last `count` rows, and I times each. */
static void init_real_basis(Matrix *basis, const Matrix *u, slong count)
{
    matrix_init(basis, &ring_integers, 2 * count, 2 * u->columns);
    for (slong i = 0; i < count; i++) {
        for (slong j = 0; j < basis->columns; j++) {
            const fmpz *part = part_of(u, u->rows - count + i, j);
            fmpz_set(matrix_at(basis, 2 * i, j), part);
            fmpz_mul_si(matrix_at(basis, 2 * i + 1, j ^ 1), part, j % 2 ? -1 : 1);
        }
    }
}

/*
 * In the coordinates of the independent vectors S, the generators are the rows of I and of N/d.
 * With H the Hermite form of d times those, H·S/d is a basis, and no entry of H is larger than d.
 */
static bool init_basis(Matrix *basis, const Matrix *generators, Fault *fault)
{
    const Ring *ring = generators->ring;
    Matrix columns, coordinates, chosen;
    ScaledEchelon e;
    SmithForm hermite;
    matrix_init_transpose(&columns, generators);
    bool done = scaled_echelon_init(&e, &columns, fault);
    matrix_clear(&columns);
    if (!done)
        return false;
    matrix_init_identity(&coordinates, ring, e.rank);
    matrix_scale(&coordinates, e.denominator);
    matrix_init_transpose(&columns, &e.numerators);
    matrix_append_rows(&coordinates, &columns);
    done = smith_form_init(&hermite, &coordinates, (SmithRequest){.hermite = true}, NULL, fault);
    if (done) {
        matrix_init_select(basis, &hermite.form, NULL, e.rank, NULL, e.rank);
        matrix_init_select(&chosen, generators, e.columns, e.rank, NULL, generators->columns);
        matrix_multiply(basis, &chosen);
        vector_apply(ring, elem_divexact, basis->entries, basis->entries, basis->count,
                     e.denominator);
        matrix_clear(&chosen);
    }
    smith_form_clear(&hermite);
    matrix_clear(&columns);
    matrix_clear(&coordinates);
    scaled_echelon_clear(&e);
    return done;
}

bool shorten_by_gaussian_kernel(Matrix *u, slong rank, Fault *fault)
{
    const slong count = FLINT_MIN(u->rows - rank, LLL_MAX_ROWS / 2);
    Matrix real, others, generators, basis = {0};
    init_real_basis(&real, u, count);
    lattice_reduce(&real);
    matrix_init(&others, &ring_integers, u->rows - count, real.columns);
    swap_parts(u, &others);
    lattice_shorten(&others, &real);
    swap_parts(u, &others);
    matrix_init(&generators, u->ring, real.rows, u->columns);
    swap_parts(&generators, &real);
    const bool done = init_basis(&basis, &generators, fault);
    matrix_paste(u, u->rows - count, 0, &basis);
    matrix_clear(&real);
    matrix_clear(&others);
    matrix_clear(&generators);
    matrix_clear(&basis);
    return done;
}
