#include "sparse/markowitz.h"

#include "sparse/blocks.h"

#include <math.h>

/*
 * A pivot costs (row length - 1)·(column length - 1) operations on exact entries. Once that is this
 * share of the live rows times the live columns, the dense modular kernel does it cheaper.
 */
enum { DENSE_SHARE = 24, ALWAYS_CHEAP = 64 };

/* So many of the shortest rows, and of the shortest columns, are searched for each pivot. */
enum { CANDIDATES = 2 };

typedef struct {
    int32_t *rows; /* may name rows that have since lost their entry, and name one twice */
    slong listed, capacity, length;
} Column;

/* Rows or columns in doubly linked lists by their length. Length 0 stands for not listed. */
typedef struct {
    int32_t *heads, *next, *previous, *lengths;
    slong least, most;
} Queue;

typedef struct {
    const Ring *ring;
    Row *rows, scratch;
    Column *columns;
    Queue short_rows, short_columns;
    slong live_rows, live_columns;
    bool symmetric; /* the pattern is nearly so, and pivots on the diagonal keep it so */
    slong barred;   /* a column that may hold no pivot, or -1 */
} State;

typedef struct {
    slong row, column, cost;
} Pivot;

static Queue queue_new(slong count, slong most)
{
    const Queue queue = {NEW(int32_t, most + 1),
                         NEW(int32_t, count),
                         NEW(int32_t, count),
                         NEW(int32_t, count),
                         most + 1,
                         most};
    memset(queue.heads, 0xFF, (size_t)(most + 1) * sizeof *queue.heads);
    return queue;
}

static void queue_free(Queue queue)
{
    flint_free(queue.heads);
    flint_free(queue.next);
    flint_free(queue.previous);
    flint_free(queue.lengths);
}

static void queue_set(Queue *queue, slong item, slong length)
{
    if (queue->lengths[item] > 0) {
        const int32_t before = queue->previous[item], after = queue->next[item];
        *(before < 0 ? queue->heads + queue->lengths[item] : queue->next + before) = after;
        if (after >= 0)
            queue->previous[after] = before;
    }
    queue->lengths[item] = (int32_t)length;
    if (length == 0)
        return;
    queue->previous[item] = -1;
    queue->next[item] = queue->heads[length];
    if (queue->heads[length] >= 0)
        queue->previous[queue->heads[length]] = (int32_t)item;
    queue->heads[length] = (int32_t)item;
    queue->least = FLINT_MIN(queue->least, length);
}

/* Removes and gives the shortest, or -1. */
static slong queue_take(Queue *queue)
{
    while (queue->least <= queue->most && queue->heads[queue->least] < 0)
        queue->least++;
    if (queue->least > queue->most)
        return -1;
    const slong item = queue->heads[queue->least];
    queue_set(queue, item, 0);
    return item;
}

static void column_gain(State *state, slong j, slong i)
{
    Column *column = state->columns + j;
    if (column->listed == column->capacity)
        RESERVE(column->rows, column->capacity, column->listed + 1);
    column->rows[column->listed++] = (int32_t)i;
    state->live_columns += column->length++ == 0;
}

static void column_lose(State *state, slong j)
{
    state->live_columns -= --state->columns[j].length == 0;
}

static void consider(Pivot *best, const State *state, slong i, slong j, const void *value,
                     bool *found)
{
    if (j == state->barred || !elem_is_unit(state->ring, value))
        return;
    const slong cost = (state->rows[i].length - 1) * (state->columns[j].length - 1);
    *found = true;
    if (cost < best->cost)
        *best = (Pivot){i, j, cost};
}

/* On a symmetric pattern this is the rule of least degree, which fills far less than free choice.
 */
static bool consider_diagonal(Pivot *best, const State *state, slong k)
{
    const void *value = state->symmetric ? row_entry(state->rows + k, k, state->ring) : NULL;
    bool found = false;
    if (value)
        consider(best, state, k, k, value, &found);
    return found;
}

static bool search_row(Pivot *best, State *state, slong i)
{
    const Row *row = state->rows + i;
    bool found = false;
    for (slong k = 0; k < row->length; k++)
        consider(best, state, i, row->columns[k], vector_at(state->ring, row->values, k), &found);
    return found;
}

static bool search_column(Pivot *best, State *state, slong j)
{
    Column *column = state->columns + j;
    bool found = false;
    slong kept = 0;
    for (slong k = 0; k < column->listed; k++) {
        const void *value = row_entry(state->rows + column->rows[k], j, state->ring);
        if (value) {
            consider(best, state, column->rows[k], j, value, &found);
            column->rows[kept++] = column->rows[k];
        }
    }
    column->listed = kept;
    return found;
}

/* A line without a unit leaves its queue until elimination changes it. */
static void search(Pivot *best, State *state, bool columns)
{
    Queue *queue = columns ? &state->short_columns : &state->short_rows;
    slong held[CANDIDATES], count = 0;
    for (slong item; count < CANDIDATES && best->cost > 0 && (item = queue_take(queue)) >= 0;)
        if (consider_diagonal(best, state, item) ||
            (columns ? search_column : search_row)(best, state, item))
            held[count++] = item;
    while (count-- > 0)
        queue_set(queue, held[count],
                  columns ? state->columns[held[count]].length : state->rows[held[count]].length);
}

/* Row i -= factor·pivot row. */
static void subtract(State *state, slong i, const Row *pivot, const void *factor)
{
    const Ring *ring = state->ring;
    Row *row = state->rows + i, *out = &state->scratch;
    row_reserve(out, row->length + pivot->length, ring);
    slong own = 0;
    for (slong k = 0; k < pivot->length; k++) {
        const int32_t j = pivot->columns[k];
        while (own < row->length && row->columns[own] < j)
            row_move_entry(out, row, own++, ring);
        void *value = vector_at(ring, out->values, out->length);
        if (own < row->length && row->columns[own] == j) {
            row_move_entry(out, row, own++, ring);
        } else {
            elem_init(ring, value);
            out->columns[out->length++] = j;
            column_gain(state, j, i);
        }
        elem_submul(ring, value, factor, vector_at(ring, pivot->values, k));
        if (elem_is_zero(ring, value)) {
            elem_clear(ring, value);
            out->length--;
            column_lose(state, j);
        }
    }
    while (own < row->length)
        row_move_entry(out, row, own++, ring);
    row_reserve(row, out->length, ring);
    row->length = out->length;
    memcpy(row->columns, out->columns, (size_t)out->length * sizeof *out->columns);
    memcpy(row->values, out->values, (size_t)out->length * ring->size);
    out->length = 0;
    state->live_rows -= row->length == 0;
    queue_set(&state->short_rows, i, row->length);
}

/* Gives the pivot's row. */
static Row eliminate(State *state, Pivot pivot)
{
    const Ring *ring = state->ring;
    Row top = state->rows[pivot.row];
    Column *column = state->columns + pivot.column;
    Element inverse, factor;
    ELEMS_INIT(ring, inverse, factor);
    state->rows[pivot.row] = (Row){0};
    state->live_rows--;
    queue_set(&state->short_rows, pivot.row, 0);
    elem_invert(ring, inverse, row_entry(&top, pivot.column, ring));
    for (slong k = 0; k < column->listed; k++) {
        const void *value = row_entry(state->rows + column->rows[k], pivot.column, ring);
        if (value) {
            elem_mul(ring, factor, value, inverse);
            subtract(state, column->rows[k], &top, factor);
        }
    }
    for (slong k = 0; k < top.length; k++) {
        column_lose(state, top.columns[k]);
        queue_set(&state->short_columns, top.columns[k], state->columns[top.columns[k]].length);
    }
    flint_free(column->rows);
    *column = (Column){0};
    ELEMS_CLEAR(ring, inverse, factor);
    return top;
}

static bool is_nearly_symmetric(const Row *rows, const Matrix *a)
{
    slong entries = 0, mirrored = 0;
    for (slong i = 0; i < a->rows && a->rows == a->columns; i++) {
        entries += rows[i].length;
        for (slong k = 0; k < rows[i].length; k++)
            mirrored += row_entry(rows + rows[i].columns[k], i, a->ring) != NULL;
    }
    return 4 * mirrored > 3 * entries;
}

static void state_init(State *state, const Matrix *a, slong barred)
{
    const Ring *ring = a->ring;
    *state = (State){.ring = ring,
                     .barred = barred,
                     .rows = NEW(Row, a->rows),
                     .columns = NEW(Column, a->columns),
                     .short_rows = queue_new(a->rows, FLINT_MIN(a->columns, a->count)),
                     .short_columns = queue_new(a->columns, FLINT_MIN(a->rows, a->count))};
    for (slong k = 0; k < a->count; k++) {
        if (elem_is_zero(ring, matrix_stored(a, k)))
            continue;
        const slong i = matrix_position(a, k) / a->columns, j = matrix_position(a, k) % a->columns;
        Row *row = state->rows + i;
        state->live_rows += row->length == 0;
        row_append(row, j, matrix_stored(a, k), ring);
        column_gain(state, j, i);
    }
    state->symmetric = barred < 0 && is_nearly_symmetric(state->rows, a);
    for (slong i = a->rows - 1; i >= 0; i--)
        queue_set(&state->short_rows, i, state->rows[i].length);
    for (slong j = a->columns - 1; j >= 0; j--)
        queue_set(&state->short_columns, j, state->columns[j].length);
}

/* Places 0 mean unused; gives the others the places after the pivots', and makes all count from 0.
 */
static void number_rest(slong *places, slong count, slong pivots)
{
    for (slong i = 0; i < count; i++)
        places[i] = places[i] > 0 ? places[i] - 1 : pivots++;
}

/* Makes `rest` what is left, in the places that it had. */
static void state_finish(Matrix *rest, State *state, const Matrix *a)
{
    matrix_init_rows(rest, &(Rows){a->ring, a->columns, state->rows, a->rows, a->rows});
    for (slong j = 0; j < a->columns; j++)
        flint_free(state->columns[j].rows);
    row_free(&state->scratch, a->ring);
    flint_free(state->columns);
    queue_free(state->short_rows);
    queue_free(state->short_columns);
}

static bool find_cheap_pivot(Pivot *pivot, State *state)
{
    *pivot = (Pivot){.cost = WORD_MAX};
    if (state->live_rows == 0)
        return false;
    search(pivot, state, true);
    search(pivot, state, false);
    return pivot->cost <= ALWAYS_CHEAP + state->live_rows * state->live_columns / DENSE_SHARE;
}

void markowitz_extend(Pivots *pivots, Matrix *rest, const Matrix *a, slong barred)
{
    State state;
    state_init(&state, a, barred);
    for (Pivot pivot; find_cheap_pivot(&pivot, &state);) {
        pivots->origins = reserve(pivots->origins, &(slong){pivots->capacity},
                                  pivots->rows.count + 1, sizeof(slong));
        RESERVE(pivots->columns, pivots->capacity, pivots->rows.count + 1);
        pivots->origins[pivots->rows.count] = pivot.row;
        pivots->columns[pivots->rows.count] = pivot.column;
        rows_push(&pivots->rows, eliminate(&state, pivot));
    }
    state_finish(rest, &state, a);
}

void pivots_clear(Pivots *pivots)
{
    rows_clear(&pivots->rows);
    flint_free(pivots->columns);
    flint_free(pivots->origins);
}

slong markowitz_reduce(Matrix *rest, void *factor, const Matrix *a)
{
    return markowitz_reduce_within(rest, factor, a, &(double){HUGE_VAL});
}

slong markowitz_reduce_within(Matrix *rest, void *factor, const Matrix *a, double *budget)
{
    State state;
    slong pivots = 0;
    slong *row_places = NEW(slong, a->rows), *column_places = NEW(slong, a->columns);
    state_init(&state, a, -1);
    if (factor)
        elem_set_si(a->ring, factor, 1);
    for (Pivot pivot; find_cheap_pivot(&pivot, &state) && (*budget -= (double)pivot.cost) >= 0;) {
        Row top = eliminate(&state, pivot);
        if (factor)
            elem_mul(a->ring, factor, factor, row_entry(&top, pivot.column, a->ring));
        row_free(&top, a->ring);
        row_places[pivot.row] = column_places[pivot.column] = ++pivots;
    }
    number_rest(row_places, a->rows, pivots);
    number_rest(column_places, a->columns, pivots);
    if (factor &&
        permutation_sign(row_places, a->rows) != permutation_sign(column_places, a->columns))
        elem_neg(a->ring, factor, factor);
    state_finish(rest, &state, a);
    rest->rows -= pivots;
    rest->columns -= pivots;
    for (slong *at = rest->positions; at < rest->positions + rest->count; at++)
        *at = (row_places[*at / a->columns] - pivots) * rest->columns +
              column_places[*at % a->columns] - pivots;
    flint_free(row_places);
    flint_free(column_places);
    return pivots;
}
