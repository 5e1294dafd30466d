/* Products of matrices, and polynomials of a matrix. */
#include "base/parallel.h"
#include "value/matrix.h"

/* Below this many multiplications, converting to FLINT's types costs more than it saves. */
enum { FLINT_PRODUCT_MIN_WORK = 200 };

typedef struct {
    Matrix *product;
    const Matrix *a, *b;
} Product;

static void multiply_row(void *context, slong i)
{
    const Product *job = context;
    const Ring *ring = job->a->ring;
    for (slong k = 0; k < job->a->columns; k++) {
        if (elem_is_zero(ring, matrix_at(job->a, i, k)))
            continue;
        for (slong j = 0; j < job->b->columns; j++)
            elem_addmul(ring, matrix_at(job->product, i, j), matrix_at(job->a, i, k),
                        matrix_at(job->b, k, j));
    }
}

static void multiply_integers(Matrix *product, const Matrix *a, const Matrix *b)
{
    fmpz_mat_t left, right, result;
    matrix_export_integers(left, a);
    matrix_export_integers(right, b);
    fmpz_mat_init(result, a->rows, b->columns);
    fmpz_mat_mul(result, left, right);
    matrix_init_integers(product, a->ring, result);
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    fmpz_mat_clear(result);
}

static void export_rationals(fmpq_mat_t out, const Matrix *a)
{
    fmpq_mat_init(out, a->rows, a->columns);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            fmpq_set(fmpq_mat_entry(out, i, j), matrix_at(a, i, j));
}

static void multiply_rationals(Matrix *product, const Matrix *a, const Matrix *b)
{
    fmpq_mat_t left, right, result;
    export_rationals(left, a);
    export_rationals(right, b);
    fmpq_mat_init(result, a->rows, b->columns);
    fmpq_mat_mul(result, left, right);
    matrix_init(product, a->ring, a->rows, b->columns);
    for (slong i = 0; i < product->rows; i++)
        for (slong j = 0; j < product->columns; j++)
            fmpq_swap(matrix_at(product, i, j), fmpq_mat_entry(result, i, j));
    fmpq_mat_clear(left);
    fmpq_mat_clear(right);
    fmpq_mat_clear(result);
}

void matrix_init_product(Matrix *product, const Matrix *a, const Matrix *b)
{
    const double work = (double)a->count * (double)b->columns;
    if (work >= FLINT_PRODUCT_MIN_WORK && ring_holds_integers(a->ring)) {
        multiply_integers(product, a, b);
    } else if (work >= FLINT_PRODUCT_MIN_WORK && a->ring == &ring_rationals) {
        multiply_rationals(product, a, b);
    } else {
        matrix_init(product, a->ring, a->rows, b->columns);
        parallel_for_work(a->rows, multiply_row, &(Product){product, a, b}, 50 * work);
    }
}

void matrix_multiply(Matrix *a, const Matrix *b)
{
    Matrix product;
    matrix_init_product(&product, a, b);
    matrix_replace(a, &product);
}

void matrix_init_evaluate(Matrix *out, const Poly *f, const Matrix *a)
{
    if (f->length < 2) {
        matrix_init(out, a->ring, a->rows, a->rows);
    } else {
        matrix_init_set(out, a);
        matrix_scale(out, poly_leading(f));
    }
    for (slong k = f->length - 2; k > 0; k--) {
        matrix_add_to_diagonal(out, poly_at(f, k));
        matrix_multiply(out, a);
    }
    if (f->length > 0)
        matrix_add_to_diagonal(out, poly_at(f, 0));
}
