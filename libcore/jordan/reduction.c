#include "jordan/reduction.h"

#include "det/fraction_free.h"
#include "jordan/functions/terms.h"

/* Beyond this size the list is longer than a page, and nobody follows it. */
enum { MAX_NAMED_SIZE = 5 };

static void put_multiple(Buffer *out, const Ring *ring, const void *factor, slong i)
{
    Buffer coefficient = {0}, row = {0};
    elem_write(ring, &coefficient, factor);
    buffer_format(&row, "R%ld", i + 1);
    sum_put_term(out, coefficient.text, row.text);
    buffer_clear(&coefficient);
    buffer_clear(&row);
}

static void put_operation(Node *list, slong i, Buffer *value)
{
    Node *item = node_put_object(list, NULL);
    Buffer row = {0};
    buffer_format(&row, "R%ld", i + 1);
    node_put_buffer(item, "row", &row);
    node_put_buffer(item, "becomes", value);
}

static void exchange(Node *list, Matrix *a, slong i, slong j)
{
    Node *item = node_put_object(list, NULL);
    Node *const sides[] = {node_put_list(item, "row"), node_put_list(item, "becomes")};
    for (int k = 0; k < 4; k++) {
        Buffer row = {0};
        buffer_format(&row, "R%ld", (k == 0 || k == 3 ? i : j) + 1);
        node_put_buffer(sides[k / 2], NULL, &row);
    }
    matrix_swap_rows(a, i, j);
}

static void clear_column(Node *list, Matrix *a, slong pivot, slong column)
{
    const Ring *ring = a->ring;
    Buffer value = {0};
    Element factor;
    elem_init(ring, factor);
    elem_invert(ring, factor, matrix_at(a, pivot, column));
    if (!elem_is_one(ring, factor)) {
        for (slong j = column; j < a->columns; j++)
            elem_mul(ring, matrix_at(a, pivot, j), matrix_at(a, pivot, j), factor);
        put_multiple(&value, ring, factor, pivot);
        put_operation(list, pivot, &value);
    }
    for (slong i = 0; i < a->rows; i++) {
        elem_neg(ring, factor, matrix_at(a, i, column));
        if (i == pivot || elem_is_zero(ring, factor))
            continue;
        for (slong j = column; j < a->columns; j++)
            elem_addmul(ring, matrix_at(a, i, j), factor, matrix_at(a, pivot, j));
        buffer_format(&value, "R%ld", i + 1);
        put_multiple(&value, ring, factor, pivot);
        put_operation(list, i, &value);
    }
    elem_clear(ring, factor);
}

void node_put_reduction(Node *step, const Matrix *a)
{
    if (!step || a->rows > MAX_NAMED_SIZE || a->ring->variables > 0)
        return;
    Node *list = node_new(NODE_LIST);
    Matrix work;
    matrix_init_set(&work, a);
    for (slong rank = 0, column = 0; column < a->columns; column++) {
        const slong pivot = shortest_pivot(&work, rank, column);
        if (pivot > rank)
            exchange(list, &work, rank, pivot);
        if (pivot >= 0)
            clear_column(list, &work, rank++, column);
    }
    if (list->first)
        node_attach(step, "operations", list);
    else
        node_free(list);
    matrix_clear(&work);
}
