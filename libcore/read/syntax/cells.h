/* Gathering entries or coefficients, and finding the smallest ring that holds them all. */
#ifndef ALGPIPE_READ_SYNTAX_CELLS_H
#define ALGPIPE_READ_SYNTAX_CELLS_H

#include "read/stream/decode.h"
#include "read/syntax/rings.h"

typedef struct {
    slong index;
    Span text;
    bool equation;
} Deferred;

typedef struct {
    const Ring *ring; /* grows from Z to Q to Q(I) as needed; or Z/m throughout */
    void *values;
    slong count, capacity;
    Deferred *deferred; /* entries with names or radicals wait until all names are known */
    slong deferred_count, deferred_capacity;
    slong *positions, positions_capacity;
    Names names;
    bool irrational; /* an entry was, so the next is likely to be */
    Scope *scope;    /* NULL: one for these cells alone */
    Fault *fault;
} Cells;

void cells_init(Cells *cells, const fmpz_t modulus, Fault *fault);
void cells_clear(Cells *cells);

bool cells_add(Cells *cells, Span text);
bool cells_add_equation(Cells *cells, Span text);
bool cells_add_value(Cells *cells, const Gaussian *value, const char *where);

/* For a sparse matrix: the position of the entry that was added last. */
void cells_place(Cells *cells, slong position);

/* These move the entries into `out`. Entries at the same position add up. */
bool cells_finish(Cells *cells, Matrix *out, slong rows, slong columns);
bool cells_finish_sparse(Cells *cells, Matrix *out, slong rows, slong columns);

/* Makes the finished row of coefficients, constant first, the record's polynomial. */
bool cells_finish_polynomial(Cells *cells, Reader *reader, slong degree);

/* Rows of cells that are still text. Zeroed, it is empty. */
typedef struct {
    Span *cells;
    slong count, capacity;
    slong *ends; /* of each row */
    slong rows, rows_capacity;
} Table;

void table_clear(Table *table);
void table_add(Table *table, Span cell);
/* Closes the row, unless it has no cell. */
void table_end_row(Table *table);

static inline Span *table_end(const Table *table)
{
    return table->cells ? table->cells + table->count : NULL;
}

static inline Span *table_row(const Table *table, slong row)
{
    return row > 0 && table->cells ? table->cells + table->ends[row - 1] : table->cells;
}

static inline slong table_width(const Table *table, slong row)
{
    return table->ends[row] - (row > 0 ? table->ends[row - 1] : 0);
}

/* Adds the cells of a row. With the separator ' ', a spaced operator joins its operands. */
void table_split(Table *table, Span row, char separator);

/* Lays the cells out anew, as so many rows of equal width. */
void table_reshape(Table *table, slong rows);
/* Fails at a cell such as `...`, which would else pass for a label or make a row ragged. */
bool table_require_no_elision(const Table *table, Fault *fault);
/* Fails unless all rows have the same width. */
bool table_require_rectangle(const Table *table, Fault *fault);
/* The table is a rectangle. */
void table_transpose(Table *table);
/*
 * `blocks` has blocks of `height` rows one below the other; appends them side by side. All but the
 * first lose `repeated` cells from the start of each row.
 */
void table_join_blocks(Table *table, const Table *blocks, slong height, slong repeated);
/* Writes `operation`, such as *1000, after each cell. */
bool table_scale(Table *table, Span operation, Reader *reader);

/* Removes the quotes around a cell. */
Span cell_unquoted(Span cell);

/* Rewrites decimal commas and grouped thousands in the cells as plain numerals. */
bool table_settle_marks(Table *table, char separator, Reader *reader);

/* Takes from the cells what must be known before any is evaluated, such as a modulus. */
bool table_prepare(Table *table, Reader *reader);

/* Makes the record's matrix of cells that are, in turn, a row, a column and an entry. */
bool table_read_triples(Table *table, slong rows, slong columns, slong first_index, Reader *reader);

/* Makes the cells the record's matrix. */
bool table_read_matrix(Table *table, Reader *reader);

#endif
