/*
 * A row with one unknown column determines it. When there is no such row, the shortest gives an
 * unknown to x. Rows are served in the order of their arrival, so that the known
 * region grows evenly: on a boundary map that finds nearly as many pivots as the rank.
 */
#include "sparse/peeling.h"

#include "base/parallel.h"
#include "sparse/rows.h"

/* A row gives up its last so many unknowns singly, since each may free a pivot. Before, that would
 * only cost a search of the row for each. */
enum { FEW_UNKNOWNS = 8 };

typedef struct {
    int32_t row;
    slong next; /* 0 ends a list */
} Ticket;

typedef struct {
    Rows rows, columns;
    slong *unknowns; /* of each row */
    /* A list of rows for each number of unknowns. A row stays in those that it has outgrown. */
    Ticket *tickets;
    slong *heads, *tails, issued, least;
    slong *places; /* of each column: k + 1 for input k, -k - 1 for pivot k, or 0 while unknown */
} Search;

static void enqueue(Search *search, slong row)
{
    const slong list = search->unknowns[row];
    if (list == 0)
        return;
    search->tickets[++search->issued].row = (int32_t)row;
    *(search->heads[list] ? &search->tickets[search->tails[list]].next : search->heads + list) =
        search->issued;
    search->tails[list] = search->issued;
    search->least = FLINT_MIN(search->least, list);
}

/* A row with the fewest unknowns, or -1. */
static slong dequeue(Search *search)
{
    while (search->least <= search->rows.columns) {
        const slong head = search->heads[search->least];
        if (head == 0) {
            search->least++;
            continue;
        }
        const Ticket ticket = search->tickets[head];
        search->heads[search->least] = ticket.next;
        if (search->unknowns[ticket.row] == search->least)
            return ticket.row;
    }
    return -1;
}

static void settle(Search *search, slong column, slong place)
{
    const Row *users = search->columns.items + column;
    search->places[column] = place;
    for (slong k = 0; k < users->length; k++) {
        search->unknowns[users->columns[k]]--;
        enqueue(search, users->columns[k]);
    }
}

/* Lists the row and the column of each pivot. */
static void find_pivots(Peeling *peeling, slong *rows, slong *columns, Search *search)
{
    const Ring *ring = search->rows.ring;
    for (slong i; (i = dequeue(search)) >= 0;) {
        const Row *row = search->rows.items + i;
        slong kept = -1;
        for (slong k = 0; k < row->length && kept < 0; k++)
            if (!search->places[row->columns[k]] &&
                elem_is_unit(ring, vector_at(ring, row->values, k)))
                kept = row->columns[k];
        if (kept >= 0 && search->unknowns[i] == 1) {
            rows[peeling->pivots] = i;
            columns[peeling->pivots] = kept;
            settle(search, kept, -++peeling->pivots);
        }
        const slong left = FLINT_MIN(search->unknowns[i] - 1, FEW_UNKNOWNS);
        for (slong k = row->length - 1; kept >= 0 && left > 0 && search->unknowns[i] > left; k--)
            if (!search->places[row->columns[k]] && row->columns[k] != kept)
                settle(search, row->columns[k], ++peeling->inputs);
    }
    for (slong j = 0; j < search->columns.count; j++)
        if (!search->places[j] && search->columns.items[j].length > 0)
            search->places[j] = ++peeling->inputs;
}

/* The row, solved for the column `pivot` unless that is -1, becomes this line of the program. */
static void move_row(Peeling *peeling, slong line, Row *row, slong pivot, const Search *search)
{
    const Ring *ring = search->rows.ring;
    slong end = peeling->starts[line];
    fmpz_t scale;
    fmpz_init_set_ui(scale, 1);
    if (pivot >= 0) {
        elem_invert(ring, scale, row_entry(row, pivot, ring));
        elem_neg(ring, scale, scale);
    }
    for (slong k = 0; k < row->length; k++) {
        const slong place = search->places[row->columns[k]];
        if (row->columns[k] == pivot)
            continue;
        peeling->sources[end] = (int32_t)((place > 0 ? place : peeling->inputs - place) - 1);
        elem_mul(ring, peeling->factors + end++, vector_at(ring, row->values, k), scale);
    }
    peeling->starts[line + 1] = end;
    row_free(row, ring);
    fmpz_clear(scale);
}

void peeling_init(Peeling *peeling, const Matrix *a)
{
    const slong height = FLINT_MAX(a->rows, a->columns), width = FLINT_MIN(a->rows, a->columns);
    Search search = {.unknowns = NEW(slong, height),
                     .heads = NEW(slong, width + 1),
                     .tails = NEW(slong, width + 1),
                     .least = 1,
                     .places = NEW(slong, width)};
    slong *rows = NEW(slong, 2 * width), *columns = rows + width, entries = 0;
    rows_init_matrix(&search.rows, a, a->rows < a->columns);
    rows_init_matrix(&search.columns, a, a->rows >= a->columns);
    for (slong i = 0; i < height; i++)
        entries += search.unknowns[i] = search.rows.items[i].length;
    search.tickets = NEW(Ticket, entries + 1);
    for (slong i = 0; i < height; i++)
        enqueue(&search, i);
    *peeling = (Peeling){.starts = NEW(slong, height + 1),
                         .sources = NEW(int32_t, entries),
                         .factors = NEW(fmpz, entries)};
    find_pivots(peeling, rows, columns, &search);
    for (slong k = 0; k < peeling->pivots; k++)
        move_row(peeling, k, search.rows.items + rows[k], columns[k], &search);
    for (Row *row = search.rows.items; row < search.rows.items + height; row++)
        if (row->length > 0)
            move_row(peeling, peeling->pivots + peeling->outputs++, row, -1, &search);
    rows_clear(&search.rows);
    rows_clear(&search.columns);
    flint_free(search.unknowns);
    flint_free(search.tickets);
    flint_free(search.heads);
    flint_free(search.tails);
    flint_free(search.places);
    flint_free(rows);
}

void peeling_clear(Peeling *peeling)
{
    integers_free(peeling->factors, peeling_terms(peeling));
    flint_free(peeling->starts);
    flint_free(peeling->sources);
}

typedef struct {
    Matrix *lines;
    const Peeling *peeling;
    const slong *list;
    bool columns;
} Extraction;

/* A row comes from running the program backwards. */
static void extract_line(void *context, slong index)
{
    const Extraction *job = context;
    const Peeling *p = job->peeling;
    const slong length = p->pivots + p->outputs;
    fmpz *const values = integers_new(p->inputs + length), *const own = values + p->inputs,
                *const results = own + p->pivots;
    fmpz_one((job->columns ? values : results) + job->list[index]);
    for (slong line = 0; line < length && job->columns; line++)
        for (slong k = p->starts[line]; k < p->starts[line + 1]; k++)
            if (!fmpz_is_zero(values + p->sources[k]))
                fmpz_addmul(own + line, p->factors + k, values + p->sources[k]);
    for (slong line = length - 1; line >= 0 && !job->columns; line--)
        for (slong k = p->starts[line]; k < p->starts[line + 1] && !fmpz_is_zero(own + line); k++)
            fmpz_addmul(values + p->sources[k], p->factors + k, own + line);
    _fmpz_vec_swap(matrix_at(job->lines, index, 0), job->columns ? results : values,
                   job->lines->columns);
    integers_free(values, p->inputs + length);
}

void matrix_init_schur_lines(Matrix *lines, const Peeling *peeling, const slong *list, slong count,
                             bool columns)
{
    matrix_init(lines, &ring_integers, count, columns ? peeling->outputs : peeling->inputs);
    parallel_for_work(count, extract_line, &(Extraction){lines, peeling, list, columns},
                      (double)count * (double)peeling_terms(peeling));
}

slong schur_bits(const Peeling *peeling, slong most)
{
    const slong count = peeling->inputs + peeling->pivots + peeling->outputs;
    fmpz *bounds = integers_new(count);
    fmpz_t size;
    slong bits = 0;
    fmpz_init(size);
    for (slong j = 0; j < peeling->inputs; j++)
        fmpz_one(bounds + j);
    for (slong line = 0; peeling->inputs + line < count && bits <= most; line++) {
        fmpz *own = bounds + peeling->inputs + line;
        for (slong k = peeling->starts[line]; k < peeling->starts[line + 1]; k++) {
            fmpz_abs(size, peeling->factors + k);
            fmpz_addmul(own, size, bounds + peeling->sources[k]);
        }
        bits = FLINT_MAX(bits, (slong)fmpz_bits(own));
    }
    fmpz_clear(size);
    integers_free(bounds, count);
    return bits;
}
