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

/* out += the terms of f from the power `first` on, as far as `powers` reach; they start at a^1. */
static void add_terms(Matrix *out, const Poly *f, slong first, const Matrix *powers, slong count)
{
    Element negated;
    elem_init(f->ring, negated);
    matrix_add_to_diagonal(out, poly_at(f, first));
    for (slong k = 1; k <= count; k++) {
        elem_neg(f->ring, negated, poly_at(f, first + k));
        vector_submul(f->ring, out->entries, powers[k - 1].entries, out->count, negated);
    }
    elem_clear(f->ring, negated);
}

/* Paterson and Stockmeyer: Horner's rule in a^step takes about 2·sqrt(degree) products. */
void matrix_init_evaluate(Matrix *out, const Poly *f, const Matrix *a)
{
    matrix_init(out, a->ring, a->rows, a->rows);
    if (f->length == 0)
        return;
    /* With variables, two long factors cost more than the products that they save. */
    const slong degree = poly_degree(f);
    const slong step = a->ring->base ? 1 : FLINT_MAX((slong)n_sqrt((ulong)degree), 1);
    Matrix *powers = NEW(Matrix, step);
    powers[0] = *a;
    for (slong k = 1; k < step; k++)
        matrix_init_product(powers + k, powers + k - 1, a);
    slong first = FLINT_MAX(degree - 1, 0) / step * step;
    add_terms(out, f, first, powers, degree - first);
    while ((first -= step) >= 0) {
        matrix_multiply(out, powers + step - 1);
        add_terms(out, f, first, powers, step - 1);
    }
    for (slong k = 1; k < step; k++)
        matrix_clear(powers + k);
    flint_free(powers);
}
