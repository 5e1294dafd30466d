#include "sparse/rows.h"

void row_reserve(Row *row, slong needed, const Ring *ring)
{
    if (row->values && row->columns && needed <= row->capacity)
        return;
    /* Most rows of a huge matrix stay very short, so none starts with spare room. */
    row->capacity = FLINT_MAX(FLINT_MAX(needed, 1), 2 * row->capacity);
    row->values = flint_realloc(row->values, (size_t)row->capacity * ring->size);
    row->columns = flint_realloc(row->columns, (size_t)row->capacity * sizeof *row->columns);
}

void row_free(Row *row, const Ring *ring)
{
    vector_free(ring, row->values, row->length);
    flint_free(row->columns);
    *row = (Row){0};
}

void row_append(Row *row, slong column, const void *value, const Ring *ring)
{
    if (elem_is_zero(ring, value))
        return;
    row_reserve(row, row->length + 1, ring);
    elem_init(ring, vector_at(ring, row->values, row->length));
    elem_set(ring, vector_at(ring, row->values, row->length), value);
    row->columns[row->length++] = (int32_t)column;
}

/* Frees a row whose values have been moved. */
static void release_storage(Row *row)
{
    flint_free(row->values);
    flint_free(row->columns);
    *row = (Row){0};
}

static void drop_last_if_zero(Row *row, const Ring *ring)
{
    if (elem_is_zero(ring, vector_at(ring, row->values, row->length - 1)))
        elem_clear(ring, vector_at(ring, row->values, --row->length));
}

void row_submul(Row *row, const void *factor, const Row *other, const Ring *ring)
{
    if (other->length == 0 || elem_is_zero(ring, factor))
        return;
    Row out = {0};
    Element held;
    slong own = 0;
    elem_init(ring, held);
    elem_set(ring, held, factor);
    row_reserve(&out, row->length + other->length, ring);
    for (slong k = 0; k < other->length; k++) {
        while (own < row->length && row->columns[own] < other->columns[k])
            row_move_entry(&out, row, own++, ring);
        void *value = vector_at(ring, out.values, out.length);
        if (own < row->length && row->columns[own] == other->columns[k]) {
            row_move_entry(&out, row, own++, ring);
        } else {
            elem_init(ring, value);
            out.columns[out.length++] = other->columns[k];
        }
        elem_submul(ring, value, held, vector_at(ring, other->values, k));
        drop_last_if_zero(&out, ring);
    }
    while (own < row->length)
        row_move_entry(&out, row, own++, ring);
    release_storage(row);
    *row = out;
    elem_clear(ring, held);
}

void row_scale(Row *row, const void *factor, const Ring *ring)
{
    Row out = {0};
    row_reserve(&out, row->length, ring);
    for (slong k = 0; k < row->length; k++) {
        elem_mul(ring, vector_at(ring, row->values, k), vector_at(ring, row->values, k), factor);
        row_move_entry(&out, row, k, ring);
        drop_last_if_zero(&out, ring);
    }
    release_storage(row);
    *row = out;
}

void rows_init(Rows *rows, const Ring *ring, slong count, slong columns)
{
    *rows = (Rows){ring, columns, NEW(Row, count), count, count};
}

void rows_init_matrix(Rows *rows, const Matrix *a, bool transposed)
{
    rows_init(rows, a->ring, transposed ? a->columns : a->rows, transposed ? a->rows : a->columns);
    for (slong k = 0; k < a->count; k++) {
        const slong i = matrix_position(a, k) / a->columns, j = matrix_position(a, k) % a->columns;
        row_append(rows->items + (transposed ? j : i), transposed ? i : j, matrix_stored(a, k),
                   a->ring);
    }
}

void rows_clear(Rows *rows)
{
    for (slong i = 0; i < rows->count; i++)
        row_free(rows->items + i, rows->ring);
    flint_free(rows->items);
    *rows = (Rows){0};
}

void rows_push(Rows *rows, Row row)
{
    RESERVE(rows->items, rows->capacity, rows->count + 1);
    rows->items[rows->count++] = row;
}

void rows_transpose(Rows *rows)
{
    Rows turned;
    rows_init(&turned, rows->ring, rows->columns, rows->count);
    for (slong i = 0; i < rows->count; i++) {
        Row *row = rows->items + i;
        for (slong k = 0; k < row->length; k++) {
            Row *to = turned.items + row->columns[k];
            row_reserve(to, to->length + 1, rows->ring);
            row_move_entry(to, row, k, rows->ring);
            to->columns[to->length - 1] = (int32_t)i;
        }
        release_storage(row);
    }
    flint_free(rows->items);
    *rows = turned;
}

void matrix_init_rows(Matrix *a, Rows *rows)
{
    const Ring *ring = rows->ring;
    slong count = 0;
    for (slong i = 0; i < rows->count; i++)
        count += rows->items[i].length;
    *a = (Matrix){ring, rows->count, rows->columns, 0, vector_new(ring, count), NEW(slong, count)};
    for (slong i = 0; i < rows->count; i++) {
        Row *row = rows->items + i;
        for (slong k = 0; k < row->length; k++) {
            elem_swap(ring, matrix_stored(a, a->count), vector_at(ring, row->values, k));
            a->positions[a->count++] = i * a->columns + row->columns[k];
        }
        row_free(row, ring);
    }
    rows_clear(rows);
}

void matrix_init_dense_rows(Matrix *a, const Rows *rows)
{
    matrix_init(a, rows->ring, rows->count, rows->columns);
    for (slong i = 0; i < rows->count; i++)
        for (slong k = 0; k < rows->items[i].length; k++)
            elem_set(a->ring, matrix_at(a, i, rows->items[i].columns[k]),
                     vector_at(a->ring, rows->items[i].values, k));
}

void matrix_init_columns(Matrix *a, const Matrix *source, const slong *columns, slong count)
{
    if (!source->positions) {
        matrix_init_select(a, source, NULL, source->rows, columns, count);
        return;
    }
    Rows all, chosen;
    rows_init_matrix(&all, source, true);
    rows_init(&chosen, source->ring, count, source->rows);
    for (slong j = 0; j < count; j++) {
        Row *column = all.items + (columns ? columns[j] : j);
        chosen.items[j] = *column;
        *column = (Row){0};
    }
    rows_clear(&all);
    rows_transpose(&chosen);
    matrix_init_rows(a, &chosen);
}
