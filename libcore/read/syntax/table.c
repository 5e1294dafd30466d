/* Cutting rows into cells, and turning rows of cells into a matrix. */
#include "read/syntax/doubts.h"
#include "read/syntax/tex.h"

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

void table_reshape(Table *table, slong rows)
{
    RESERVE(table->ends, table->rows_capacity, rows);
    for (table->rows = 0; table->rows < rows; table->rows++)
        table->ends[table->rows] = (table->rows + 1) * (table->count / rows);
}

bool table_require_no_elision(const Table *table, Fault *fault)
{
    for (const Span *cell = table->cells; cell != table_end(table); cell++)
        if (!is_digit(span_peek(*cell, 0)) &&
            (span_is(*cell, "... .. … ⋯ ⋮ ⋱") || span_starts_with(*cell, "[ reached")))
            return FAIL_AT(fault, cell->start, FAULT_SYNTAX,
                           "'%.*s' stands for entries that were left out; print them all",
                           SHOWN(*cell));
    return true;
}

bool table_require_rectangle(const Table *table, Fault *fault)
{
    for (slong i = 1; i < table->rows; i++) {
        const slong found = table_width(table, i), width = table_width(table, 0);
        if (found != width)
            return table_require_no_elision(table, fault) &&
                   FAIL_AT(fault, table_row(table, i)->start, FAULT_SHAPE,
                           "this row has %ld %s, and the first has %ld; make them equal", found,
                           found == 1 ? "entry" : "entries", width);
    }
    return true;
}

void table_transpose(Table *table)
{
    Table turned = {0};
    for (slong j = 0; table->rows > 0 && j < table_width(table, 0); j++) {
        for (slong i = 0; i < table->rows; i++)
            table_add(&turned, table_row(table, i)[j]);
        table_end_row(&turned);
    }
    table_clear(table);
    *table = turned;
}

void table_join_blocks(Table *table, const Table *blocks, slong height, slong repeated)
{
    for (slong i = 0; i < height; i++) {
        for (slong row = i; row < blocks->rows; row += height)
            for (slong j = row > i ? repeated : 0; j < table_width(blocks, row); j++)
                table_add(table, table_row(blocks, row)[j]);
        table_end_row(table);
    }
}

bool table_scale(Table *table, Span operation, Reader *reader)
{
    if (!require_memory((double)table->count * (double)span_length(operation), "the product",
                        reader->fault))
        return false;
    Buffer text = {0};
    for (const Span *cell = table->cells; cell != table_end(table); cell++) {
        buffer_put_char(&text, '(');
        buffer_append(&text, cell->start, span_length(*cell));
        buffer_put_char(&text, ')');
        buffer_append(&text, operation.start, span_length(operation));
    }
    char *next = reader_keep(reader, &text).start;
    for (Span *cell = table->cells; cell != table_end(table); next = cell++->end)
        *cell = (Span){next, next + span_length(*cell) + 2 + span_length(operation)};
    return true;
}

/* Other commands would be out of place outside TeX's own matrices, and more likely a mistake. */
static bool rewrite_tex(Span *cell, Reader *reader)
{
    if (!span_find(*cell, "\\") || (!span_find(*cell, "frac{") && !span_find(*cell, "\\sqrt")))
        return true;
    Buffer plain = {0};
    const bool read = tex_rewrite(&plain, *cell, reader->fault);
    *cell = span_trim(reader_keep(reader, &plain));
    return read;
}

bool table_prepare(Table *table, Reader *reader)
{
    const Preamble *preamble = &reader->record->preamble;
    bool plain = true, symbolic = false;
    for (Span *cell = table->cells; cell != table_end(table); cell++) {
        /* Most cells are numbers: only signs, points, slashes and digits. */
        const char *p = cell->start;
        while (p < cell->end && *p >= '+' && *p <= '9')
            p++;
        if (p == cell->end)
            continue;
        if (!rewrite_tex(cell, reader) || !reader_take_ring_suffix(reader, cell) ||
            !reader_take_moduli(reader, *cell))
            return false;
        if (reader->options->imaginary)
            make_imaginary(*cell, reader->options->imaginary);
        plain = false;
        symbolic = symbolic || has_variable(*cell);
    }
    if (!plain)
        note_spaced_sums(table, reader);
    if (!symbolic)
        return true;
    settle_compact_powers(table, reader);
    /* The variables are those of the ring that was declared last. */
    return !preamble->ring_has_variables || reader->ring_named ||
           reader_name_ring(reader, span_of(preamble->ring));
}

bool table_read_triples(Table *table, slong rows, slong columns, slong first_index, Reader *reader)
{
    Fault *fault = reader->fault;
    Cells cells;
    bool read = table_prepare(table, reader);
    cells_init(&cells, &reader->problem->modulus, fault);
    for (slong k = 0; k + 2 < table->count && read; k += 3) {
        const Span *triple = table->cells + k;
        slong i, j;
        read = count_value(&i, triple[0], WORD_MAX, "the row", fault) &&
               count_value(&j, triple[1], WORD_MAX, "the column", fault) &&
               ((FLINT_MIN(i, j) >= first_index && i - first_index < rows &&
                 j - first_index < columns) ||
                FAIL_AT(fault, triple->start, FAULT_SHAPE,
                        "(%ld, %ld) is outside a %ld by %ld matrix that is counted from %ld", i, j,
                        rows, columns, first_index)) &&
               cells_add(&cells, triple[2]);
        if (read)
            cells_place(&cells, (i - first_index) * columns + j - first_index);
    }
    read = read && cells_finish_sparse(&cells, &reader->problem->matrix, rows, columns);
    cells_clear(&cells);
    return read;
}

bool table_read_matrix(Table *table, Reader *reader)
{
    const slong width = table->rows > 0 ? table_width(table, 0) : 0;
    if (!table_require_rectangle(table, reader->fault) || !table_prepare(table, reader))
        return false;
    Cells cells;
    bool read = true;
    cells_init(&cells, &reader->problem->modulus, reader->fault);
    for (slong k = 0; k < table->count && read; k++)
        read = cells_add(&cells, table->cells[k]);
    read = read && cells_finish(&cells, &reader->problem->matrix, table->rows, width);
    if (read)
        note_doubtful_names(&cells.names, reader);
    cells_clear(&cells);
    return read;
}
