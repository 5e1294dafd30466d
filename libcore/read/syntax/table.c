/* Cutting rows into cells, and turning rows of cells into a matrix. */
#include "read/syntax/cells.h"

void table_clear(Table *table)
{
    flint_free(table->cells);
    flint_free(table->ends);
    *table = (Table){0};
}

void table_add(Table *table, Span cell)
{
    if (table->count == table->capacity)
        RESERVE(table->cells, table->capacity, FLINT_MAX(table->count + 1, 16));
    table->cells[table->count++] = cell;
}

void table_end_row(Table *table)
{
    if (table->count == (table->rows > 0 ? table->ends[table->rows - 1] : 0))
        return;
    RESERVE(table->ends, table->rows_capacity, table->rows + 1);
    table->ends[table->rows++] = table->count;
}

/* NumPy pads a complex number before its imaginary part: `1. +2.j`. */
static bool is_padded_imaginary_part(Span real, Span next)
{
    return span_last(next) == 'j' && is_one_of(*next.start, "+-") && is_rational_text(real) &&
           is_rational_text((Span){next.start, next.end - 1});
}

/* As in MATLAB, `1 -2` is two cells, and `1 - 2` is one. */
static bool continues(Span cell, Span next)
{
    return is_one_of(span_last(cell), "+-*/^") ||
           is_one_of(span_peek(next, *next.start == '.'), "*/^") ||
           (span_length(next) == 1 && is_one_of(*next.start, "+-")) ||
           is_padded_imaginary_part(cell, next);
}

static void split_at_spaces(Table *table, Span row)
{
    const slong first = table->count;
    for (row = span_trim(row); !span_is_empty(row); row = span_trim(row)) {
        const Span word = {row.start, span_find_outside(row, " \t\n")};
        if (table->count > first && continues(table->cells[table->count - 1], word))
            table->cells[table->count - 1].end = word.end;
        else
            table_add(table, word);
        row.start = word.end;
    }
}

void table_split(Table *table, Span row, char separator)
{
    if (separator == ' ') {
        split_at_spaces(table, row);
        return;
    }
    for (;;) {
        char *stop = span_find_outside(row, (char[]){separator, '\0'});
        table_add(table, span_trim((Span){row.start, stop}));
        if (stop == row.end)
            return;
        row.start = stop + 1;
    }
}

Span cell_unquoted(Span cell)
{
    /* A spreadsheet keeps long numerals whole by writing ="123". */
    const slong formula = span_peek(cell, 0) == '=' && span_peek(cell, 1) == '"';
    const char quote = span_peek(cell, formula);
    if (!is_one_of(quote, "\"'") || span_length(cell) < formula + 2 || span_last(cell) != quote)
        return cell;
    return span_trim(span_plain((Span){cell.start + formula + 1, cell.end - 1}));
}

bool table_prepare(Table *table, Reader *reader)
{
    for (Span *cell = table->cells; cell < table->cells + table->count; cell++) {
        slong small;
        if (!small_integer_value(&small, *cell) &&
            !(reader_take_ring_suffix(reader, cell) && reader_take_moduli(reader, *cell)))
            return false;
    }
    return true;
}

bool table_read_matrix(Table *table, Reader *reader)
{
    const slong width = table->rows > 0 ? table_width(table, 0) : 0;
    for (slong i = 1; i < table->rows; i++) {
        const slong found = table_width(table, i);
        if (found == width)
            continue;

        return FAIL_AT(reader->fault, table_row(table, i)->start, FAULT_SHAPE,
                       "this row has %ld %s, and the first has %ld; make them equal", found,
                       found == 1 ? "entry" : "entries", width);
    }
    if (!table_prepare(table, reader))
        return false;
    Cells cells;
    bool read = true;
    cells_init(&cells, &reader->problem->modulus, reader->fault);
    for (slong k = 0; k < table->count && read; k++)
        read = cells_add(&cells, table->cells[k]);
    read = read && cells_finish(&cells, &reader->problem->matrix, table->rows, width);
    cells_clear(&cells);
    return read;
}
