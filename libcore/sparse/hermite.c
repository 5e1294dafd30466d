/* The Hermite form of sparse rows. They wait in a list for the column in which they begin. */
#include "sparse/rows.h"

typedef struct {
    Rows *rows;
    slong *heads, *next; /* -1 ends a list */
    slong next_capacity;
} Waiting;

static void enlist(Waiting *waiting, slong i)
{
    const Row *row = waiting->rows->items + i;
    if (row->length == 0)
        return;
    RESERVE(waiting->next, waiting->next_capacity, i + 1);
    waiting->next[i] = waiting->heads[row->columns[0]];
    waiting->heads[row->columns[0]] = i;
}

static void normalize(Row *row, const Ring *ring)
{
    Element unit;
    elem_init(ring, unit);
    elem_unit(ring, unit, row->values);
    if (!elem_is_one(ring, unit)) {
        elem_invert(ring, unit, unit);
        row_scale(row, unit, ring);
    }
    elem_clear(ring, unit);
}

/* A small pivot spares rounds of Euclid's algorithm, and a short row spares fill. */
static bool is_better_pivot(const Row *row, const Row *other, const Ring *ring)
{
    const double excess =
        ring->is_field ? 0 : elem_bits(ring, row->values) - elem_bits(ring, other->values);
    return excess != 0 ? excess < 0 : row->length < other->length;
}

/* Divides the rows of a list by the best of them, until that one is alone. Gives its number. */
static slong settle_column(Waiting *waiting, slong column)
{
    const Ring *ring = waiting->rows->ring;
    Row *const items = waiting->rows->items;
    Element quotient;
    slong pivot = -1;
    elem_init(ring, quotient);
    while (waiting->heads[column] >= 0) {
        const slong previous = pivot;
        slong first = pivot = waiting->heads[column];
        for (slong i = first; i >= 0; i = waiting->next[i])
            pivot = is_better_pivot(items + i, items + pivot, ring) ? i : pivot;
        if (previous >= 0) {
            waiting->next[previous] = first;
            first = previous;
        }
        normalize(items + pivot, ring);
        waiting->heads[column] = -1;
        for (slong i = first, following; i >= 0; i = following) {
            following = waiting->next[i];
            if (i == pivot)
                continue;
            elem_quotient(ring, quotient, items[i].values, items[pivot].values);
            row_submul(items + i, quotient, items + pivot, ring);
            enlist(waiting, i);
        }
    }
    elem_clear(ring, quotient);
    return pivot;
}

/* Modulo m, a multiple of a row may lose its pivot and keep later entries. */
static void add_annihilated(Waiting *waiting, slong i)
{
    Rows *rows = waiting->rows;
    Row multiple = {0};
    fmpz_t factor;
    if (ring_is_domain(rows->ring) || fmpz_is_one(rows->items[i].values))
        return;
    fmpz_init(factor);
    fmpz_divexact(factor, &rows->ring->modulus, rows->items[i].values);
    row_submul(&multiple, factor, rows->items + i, rows->ring);
    rows_push(rows, multiple);
    enlist(waiting, rows->count - 1);
    fmpz_clear(factor);
}

void row_reduce(Row *row, Row *const *leaders, const Ring *ring)
{
    Element quotient;
    elem_init(ring, quotient);
    for (slong k = 1; k < row->length;) {
        const int32_t column = row->columns[k];
        if (leaders[column]) {
            elem_quotient(ring, quotient, vector_at(ring, row->values, k), leaders[column]->values);
            row_submul(row, quotient, leaders[column], ring);
        }
        k += k < row->length && row->columns[k] == column;
    }
    elem_clear(ring, quotient);
}

void rows_hermite(Rows *rows)
{
    Waiting waiting = {rows, NEW(slong, rows->columns), NULL, 0};
    Rows form = {rows->ring, rows->columns, NULL, 0, 0};
    for (slong j = 0; j < rows->columns; j++)
        waiting.heads[j] = -1;
    for (slong i = 0; i < rows->count; i++)
        enlist(&waiting, i);
    for (slong j = 0; j < rows->columns; j++) {
        if (waiting.heads[j] < 0)
            continue;
        const slong pivot = settle_column(&waiting, j);
        add_annihilated(&waiting, pivot);
        rows_push(&form, rows->items[pivot]);
        rows->items[pivot] = (Row){0};
    }
    flint_free(waiting.heads);
    flint_free(waiting.next);
    rows_clear(rows);
    *rows = form;
    /* From the bottom up, so that only reduced rows are subtracted. */
    Row **leaders = NEW(Row *, rows->columns);
    for (slong i = rows->count - 1; i >= 0; i--) {
        row_reduce(rows->items + i, leaders, rows->ring);
        leaders[rows->items[i].columns[0]] = rows->items + i;
    }
    flint_free(leaders);
}
