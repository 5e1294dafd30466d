/*
 * Modulo a prime the rank can only fall. It has not if it is full, or if a basis of the kernel
 * there consists of short fractions that are in the kernel over Q too, as with a Laplacian.
 */
#include "smith/linear.h"
#include "smith/sparse.h"
#include "value/image.h"

/* Each vector of the kernel may be dense. */
enum { MAX_NULLITY = 32 };

/* As image_init_matrix, but sparse if `a` is. */
static bool init_image(Matrix *out, const Image *image, const Matrix *a)
{
    bool defined = true;
    matrix_init_pattern(out, image->target, a);
    for (slong k = 0; k < a->count; k++)
        defined &= image_element(matrix_stored(out, k), image, a->ring, matrix_stored(a, k));
    return defined;
}

/* `x` has room for a dense vector, and is zero before and after. */
static bool lifts_to_kernel(const Row *residues, const fmpz_t prime, const Matrix *a, void *x)
{
    const Ring *field = a->ring;
    Element sum;
    fmpq_t value;
    bool lifts = true;
    elem_init(field, sum);
    fmpq_init(value);
    for (slong k = 0; k < residues->length && lifts; k++)
        lifts = fmpq_reconstruct_fmpz(value, (const fmpz *)residues->values + k, prime) &&
                field->ops->set_rational(field, vector_at(field, x, residues->columns[k]), value);
    for (slong k = 0; k < a->count && lifts; k++) {
        elem_addmul(field, sum, matrix_stored(a, k),
                    vector_at(field, x, a->positions[k] % a->columns));
        if (k + 1 == a->count || a->positions[k + 1] / a->columns != a->positions[k] / a->columns)
            lifts = elem_is_zero(field, sum);
    }
    for (slong k = 0; k < residues->length; k++)
        elem_set_si(field, vector_at(field, x, residues->columns[k]), 0);
    elem_clear(field, sum);
    fmpq_clear(value);
    return lifts;
}

/* Whether the kernel of `a`, or of its transpose, is as large as in the image. */
static bool has_whole_kernel(const Matrix *a, bool transposed, const Image *image)
{
    Rows rows, kernel;
    Matrix fractions, residues;
    Fault too_large;
    rows_init_matrix(&rows, a, transposed);
    matrix_init_rows(&fractions, &rows);
    matrix_convert(&fractions, ring_fractions(a->ring));
    init_image(&residues, image, &fractions);
    void *x = vector_new(fractions.ring, fractions.columns);
    bool whole = kernel_of_sparse(&kernel, &residues, false, &too_large);
    for (slong i = 0; i < kernel.count && whole; i++)
        whole = lifts_to_kernel(kernel.items + i, &image->target->modulus, &fractions, x);
    vector_free(fractions.ring, x, fractions.columns);
    rows_clear(&kernel);
    matrix_clear(&fractions);
    matrix_clear(&residues);
    return whole;
}

slong sparse_rank_by_image(const Matrix *a)
{
    Image image;
    Matrix residues;
    Invariants modular = {0};
    Fault too_large;
    image_init(&image, ring_fractions(a->ring), &(Random){1});
    const bool found =
        init_image(&residues, &image, a) && invariants_init(&modular, &residues, &too_large);
    const slong rank = modular.rank;
    matrix_clear(&residues);
    const bool proved =
        found && (rank == FLINT_MIN(a->rows, a->columns) ||
                  (a->columns - rank <= MAX_NULLITY && has_whole_kernel(a, false, &image)) ||
                  (a->rows - rank <= MAX_NULLITY && has_whole_kernel(a, true, &image)));
    invariants_clear(&modular);
    image_clear(&image);
    return proved ? rank : -1;
}
