/* Products of matrices, and polynomials of a matrix. */
#include "base/parallel.h"
#include "value/matrix.h"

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

void matrix_init_product(Matrix *product, const Matrix *a, const Matrix *b)
{
    if (a->ring->ops->matrix_product && a->ring->ops->matrix_product(product, a, b))
        return;
    matrix_init(product, a->ring, a->rows, b->columns);
    parallel_for_work(a->rows, multiply_row, &(Product){product, a, b},
                      50 * (double)a->count * (double)b->columns);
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
