/* A matrix as a list of sparse rows, on which row operations are cheap. */
#ifndef ALGPIPE_SPARSE_ROWS_H
#define ALGPIPE_SPARSE_ROWS_H

#include "value/matrix.h"

/* No value is zero. Zeroed, a row is empty. */
typedef struct {
    int32_t *columns; /* rising */
    void *values;
    slong length, capacity;
} Row;

void row_reserve(Row *row, slong needed, const Ring *ring);
void row_free(Row *row, const Ring *ring);
/* Adds a copy of `value` after all other entries, unless it is zero. */
void row_append(Row *row, slong column, const void *value, const Ring *ring);
/* row -= factor·other. The factor may be an entry of the row. */
void row_submul(Row *row, const void *factor, const Row *other, const Ring *ring);
/* The factor is no entry of the row. */
void row_scale(Row *row, const void *factor, const Ring *ring);

/* The entry in this column, or NULL. */
static inline void *row_entry(const Row *row, slong column, const Ring *ring)
{
    slong low = 0;
    for (slong high = row->length; low < high;) {
        const slong middle = (low + high) / 2;
        if (row->columns[middle] < column)
            low = middle + 1;
        else
            high = middle;
    }
    return low < row->length && row->columns[low] == column ? vector_at(ring, row->values, low)
                                                            : NULL;
}

/* Moves the bytes of an entry to the end of a row with room for it. */
static inline void row_move_entry(Row *to, const Row *from, slong index, const Ring *ring)
{
    if (ring->size == sizeof(fmpz))
        ((fmpz *)to->values)[to->length] = ((fmpz *)from->values)[index];
    else
        memcpy(vector_at(ring, to->values, to->length), vector_at(ring, from->values, index),
               ring->size);
    to->columns[to->length++] = from->columns[index];
}

typedef struct {
    const Ring *ring;
    slong columns;
    Row *items;
    slong count, capacity;
} Rows;

/* The zero matrix. */
void rows_init(Rows *rows, const Ring *ring, slong count, slong columns);
/* Of a dense or sparse matrix, or of its transpose. */
void rows_init_matrix(Rows *rows, const Matrix *a, bool transposed);
void rows_clear(Rows *rows);
/* Takes a row over. */
void rows_push(Rows *rows, Row row);
void rows_transpose(Rows *rows);
/* Moves the rows into a sparse matrix, and clears them. */
void matrix_init_rows(Matrix *a, Rows *rows);
/* A dense copy. */
void matrix_init_dense_rows(Matrix *a, const Rows *rows);

/* The listed columns of a matrix, which are distinct; sparse if the source is. */
void matrix_init_columns(Matrix *a, const Matrix *source, const slong *columns, slong count);

/*
 * The Hermite form over a Euclidean ring, without its zero rows. Over Z/m it is Howell's, which is
 * unique: the rows from any one on span all of the span that begins with as many zeros.
 */
void rows_hermite(Rows *rows);
/* Reduces a row's entries after its first; leaders[j], if not NULL, is the row with its pivot at j.
 */
void row_reduce(Row *row, Row *const *leaders, const Ring *ring);

#endif
