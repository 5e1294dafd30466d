/* Storage and simple operations of matrices. */
#include "value/matrix.h"

#include "value/convert.h"

void matrix_init(Matrix *a, const Ring *ring, slong rows, slong columns)
{
    *a = (Matrix){ring, rows, columns, rows * columns, vector_new(ring, rows * columns), NULL};
}

void matrix_init_identity(Matrix *a, const Ring *ring, slong size)
{
    matrix_init(a, ring, size, size);
    for (slong i = 0; i < size; i++)
        elem_set_si(ring, matrix_at(a, i, i), 1);
}

void matrix_init_pattern(Matrix *a, const Ring *ring, const Matrix *source)
{
    *a = *source;
    a->ring = ring;
    a->entries = vector_new(ring, a->count);
    if (source->positions) {
        a->positions = NEW(slong, a->count);
        memcpy(a->positions, source->positions, (size_t)a->count * sizeof(slong));
    }
}

bool matrix_init_convert(Matrix *a, const Ring *ring, const Matrix *source)
{
    matrix_init_pattern(a, ring, source);
    bool converted = true;
    for (slong k = 0; k < a->count; k++)
        converted &=
            elem_convert(ring, matrix_stored(a, k), source->ring, matrix_stored(source, k));
    return converted;
}

void matrix_init_set(Matrix *a, const Matrix *source)
{
    matrix_init_convert(a, source->ring, source);
}

void matrix_init_transpose(Matrix *a, const Matrix *source)
{
    matrix_init(a, source->ring, source->columns, source->rows);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            elem_set(a->ring, matrix_at(a, i, j), matrix_at(source, j, i));
}

void matrix_init_select(Matrix *a, const Matrix *source, const slong *rows, slong row_count,
                        const slong *columns, slong column_count)
{
    matrix_init(a, source->ring, row_count, column_count);
    for (slong i = 0; i < row_count; i++)
        for (slong j = 0; j < column_count; j++)
            elem_set(a->ring, matrix_at(a, i, j),
                     matrix_at(source, rows ? rows[i] : i, columns ? columns[j] : j));
}

void matrix_init_characteristic(Matrix *out, const Ring *ring, const Matrix *a, const char *name)
{
    Poly x;
    Element variable;
    matrix_init_convert(out, ring, a);
    poly_init(&x, ring_constants(ring));
    elem_init(ring, variable);
    elem_set_si(ring, variable, -1);
    matrix_scale(out, variable);
    poly_set_term(&x, 1, 1);
    elem_convert(ring, variable, ring_univariate(x.ring, name), &x);
    matrix_add_to_diagonal(out, variable);
    elem_clear(ring, variable);
    poly_clear(&x);
}

void matrix_clear(Matrix *a)
{
    if (a->entries)
        vector_free(a->ring, a->entries, a->count);
    flint_free(a->positions);
    *a = (Matrix){0};
}

void matrix_replace(Matrix *a, Matrix *value)
{
    matrix_clear(a);
    *a = *value;
    *value = (Matrix){0};
}

bool matrix_convert(Matrix *a, const Ring *ring)
{
    if (ring == a->ring)
        return true;
    Matrix converted;
    const bool done = matrix_init_convert(&converted, ring, a);
    matrix_replace(a, &converted);
    return done;
}

bool matrix_densify(Matrix *a, Fault *fault)
{
    if (!a->positions)
        return true;
    /* Whatever needs a dense matrix keeps a working copy or two beside it. */
    if (!require_memory(3.0 * (double)a->rows * (double)a->columns * (double)a->ring->size,
                        "this matrix in dense form", fault))
        return false;
    Matrix dense;
    matrix_init(&dense, a->ring, a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        elem_swap(a->ring, matrix_stored(&dense, a->positions[k]), matrix_stored(a, k));
    matrix_replace(a, &dense);
    return true;
}

bool matrix_require_square(const Matrix *a, Fault *fault)
{
    return a->rows == a->columns ||
           FAIL(fault, FAULT_SHAPE, "the matrix is %ld by %ld, and it must be square", a->rows,
                a->columns);
}

bool matrix_equal(const Matrix *a, const Matrix *b)
{
    bool equal = a->rows == b->rows && a->columns == b->columns;
    for (slong k = 0; k < a->count && equal; k++)
        equal = elem_equal(a->ring, matrix_stored(a, k), matrix_stored(b, k));
    return equal;
}

bool matrix_is_zero(const Matrix *a)
{
    for (slong k = 0; k < a->count; k++)
        if (!elem_is_zero(a->ring, matrix_stored(a, k)))
            return false;
    return true;
}

void matrix_swap_rows(Matrix *a, slong i, slong j)
{
    for (slong k = 0; k < a->columns && i != j; k++)
        elem_swap(a->ring, matrix_at(a, i, k), matrix_at(a, j, k));
}

void matrix_swap_columns(Matrix *a, slong i, slong j)
{
    for (slong k = 0; k < a->rows && i != j; k++)
        elem_swap(a->ring, matrix_at(a, k, i), matrix_at(a, k, j));
}

void matrix_paste(Matrix *a, slong row, slong column, const Matrix *block)
{
    for (slong i = 0; i < block->rows; i++)
        for (slong j = 0; j < block->columns; j++)
            elem_convert(a->ring, matrix_at(a, row + i, column + j), block->ring,
                         matrix_at(block, i, j));
}

void matrix_append_rows(Matrix *a, const Matrix *more)
{
    a->entries =
        flint_realloc(a->entries, (size_t)FLINT_MAX(a->count + more->count, 1) * a->ring->size);
    for (slong k = 0; k < more->count; k++)
        elem_init(a->ring, matrix_stored(a, a->count + k));
    a->count += more->count;
    a->rows += more->rows;
    matrix_paste(a, a->rows - more->rows, 0, more);
}

void matrix_scale(Matrix *a, const void *scalar)
{
    for (slong k = 0; k < a->count; k++)
        elem_mul(a->ring, matrix_stored(a, k), matrix_stored(a, k), scalar);
}

void matrix_add_to_diagonal(Matrix *a, const void *scalar)
{
    for (slong i = 0; i < a->rows; i++)
        elem_add(a->ring, matrix_at(a, i, i), matrix_at(a, i, i), scalar);
}

void matrix_trace(void *out, const Matrix *a)
{
    elem_set_si(a->ring, out, 0);
    for (slong i = 0; i < a->rows; i++)
        elem_add(a->ring, out, out, matrix_at(a, i, i));
}

double matrix_max_bits(const Matrix *a)
{
    if (ring_holds_integers(a->ring))
        return (double)labs(_fmpz_vec_max_bits(a->entries, a->count));
    double most = 0;
    for (slong k = 0; k < a->count; k++) {
        const double bits = elem_bits(a->ring, matrix_stored(a, k));
        most = FLINT_MAX(most, bits);
    }
    return most;
}

void matrix_export_integers(fmpz_mat_t out, const Matrix *a)
{
    fmpz_mat_init(out, a->rows, a->columns);
    for (slong i = 0; i < a->rows && a->columns > 0; i++)
        _fmpz_vec_set(fmpz_mat_entry(out, i, 0), matrix_at(a, i, 0), a->columns);
}

void matrix_export_words(nmod_mat_t out, const Matrix *a, ulong modulus)
{
    nmod_mat_init(out, a->rows, a->columns, modulus);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            nmod_mat_entry(out, i, j) = fmpz_get_nmod(matrix_at(a, i, j), out->mod);
}

void matrix_init_words(Matrix *a, const Ring *ring, const nmod_mat_t source)
{
    matrix_init(a, ring, nmod_mat_nrows(source), nmod_mat_ncols(source));
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            fmpz_set_ui(matrix_at(a, i, j), nmod_mat_entry(source, i, j));
}
