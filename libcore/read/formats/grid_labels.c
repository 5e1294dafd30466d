/* Telling a grid's title, header and row labels from its entries, which may be names too. */
#include "read/formats/grid.h"

static void drop_first_row(Table *table)
{
    const slong width = table_width(table, 0);
    table->count -= width;
    table->rows--;
    memmove(table->cells, table->cells + width, (size_t)table->count * sizeof(Span));
    for (slong i = 0; i < table->rows; i++)
        table->ends[i] = table->ends[i + 1] - width;
}

/* Removes so many cells from the two ends of every row; a row keeps at least one. */
static void drop_columns(Table *table, slong leading, slong trailing)
{
    slong kept = 0, start = 0;
    for (slong i = 0; i < table->rows; i++) {
        const slong end = table->ends[i], first = FLINT_MIN(start + leading, end - 1);
        for (slong k = first; k < FLINT_MAX(end - trailing, first + 1); k++)
            table->cells[kept++] = table->cells[k];
        start = end;
        table->ends[i] = kept;
    }
    table->count = kept;
}

static slong empty_cells(const Table *table, slong row, bool leading)
{
    const slong width = table_width(table, row);
    slong count = 0;
    while (count < width &&
           span_is_empty(table_row(table, row)[leading ? count : width - 1 - count]))
        count++;
    return count;
}

/* Columns that are empty throughout, left or right of the data. */
static void drop_margins(Table *table)
{
    slong leading = WORD_MAX, trailing = WORD_MAX;
    for (slong i = 0; i < table->rows; i++) {
        leading = FLINT_MIN(leading, empty_cells(table, i, true));
        trailing = FLINT_MIN(trailing, empty_cells(table, i, false));
    }
    if (table->rows > 0 && leading + trailing > 0)
        drop_columns(table, leading, trailing);
}

static bool is_reserved(Span cell)
{
    FaultCode code;
    /* With a word after it, as in `pi value`, it is still a label. */
    if (starts_irrational(cell) &&
        (!has_variable(cell) || span_find_outside(cell, " ") == cell.end))
        return true;
    cell.start += is_one_of(span_peek(cell, 0), "+-");
    const Span name = take_name(&cell);
    return (name_objection(name, &code) && (span_is_empty(cell) || *cell.start == '(')) ||
           (span_is(name, "n") && span_is(cell, "/a"));
}

/* Text that starts like a name and is no number, missing value or call. */
static bool is_label(Span cell)
{
    const char first = span_peek(cell, 0);
    if (first == '[')
        return span_find(cell, ",") != NULL; /* R's [,1] and [1,] */
    return (is_letter(first) || first == '_') && !is_reserved(cell) &&
           (has_variable(cell) || (first & 0x80));
}

/* A label that is unlikely to be a variable. */
static bool is_wordy(Span cell)
{
    if (!is_label(cell) || span_is(cell, "lambda alpha beta gamma delta theta omega sigma mu eps"))
        return false;
    return !is_letter(*cell.start) || (*cell.start == 'V' && is_digit(span_peek(cell, 1))) ||
           (utf8_count(cell.start, cell.end) > 1 && is_letter(cell.start[1]) &&
            is_letter(span_peek(cell, *cell.start & 0x80 ? 2 : 1)));
}

static bool is_symbolic(Span cell)
{
    return !is_rational_text(cell) && has_variable(cell) && !is_reserved(cell);
}

static bool is_numeric_from(const Table *table, slong first_row, slong first_column)
{
    for (slong i = first_row; i < table->rows; i++)
        for (slong j = first_column; j < table_width(table, i); j++)
            if (is_symbolic(table_row(table, i)[j]))
                return false;
    return true;
}

static bool row_is(bool (*test)(Span), const Table *table, slong row, slong first_column)
{
    for (slong j = first_column; j < table_width(table, row); j++)
        if (!test(table_row(table, row)[j]))
            return false;
    return table_width(table, row) > first_column;
}

static bool column_is(bool (*test)(Span), const Table *table, slong first_row)
{
    for (slong i = first_row; i < table->rows; i++)
        if (!test(*table_row(table, i)))
            return false;
    return table->rows > first_row;
}

static bool has_wordy_cell(const Table *table, slong row)
{
    for (slong j = 0; j < table_width(table, row); j++)
        if (is_wordy(table_row(table, row)[j]))
            return true;
    return false;
}

/* Whether the first row, or the first column, counts up from `from`. */
static bool counts_up(const Table *table, bool column, slong first, slong from)
{
    const slong end = column ? table->rows : table_width(table, 0);
    for (slong k = first, value; k < end; k++)
        if (!small_integer_value(&value, column ? *table_row(table, k) : table->cells[k]) ||
            value != from + k - first)
            return false;
    return end > first;
}

static bool has_index_column(const Table *table, slong first_row)
{
    return counts_up(table, true, first_row, 0) || counts_up(table, true, first_row, 1);
}

static slong body_width(const Table *table)
{
    return table_width(table, table->rows - 1);
}

static bool is_title(const Table *table)
{
    const slong skipped = empty_cells(table, 0, true), width = table_width(table, 0);
    const slong filled = width - skipped - empty_cells(table, 0, false);
    if (filled <= 0)
        return true;
    const Span first = table->cells[skipped], last = table->cells[skipped + filled - 1];
    if (is_one_of(span_last(last), ":=") && has_variable((Span){first.start, last.end}))
        return true;
    const slong body = body_width(table);
    if (filled == 1 && body > 2)
        return is_label(first);
    if (!is_wordy(first))
        return false;
    /* With the body's width it is a header, a labelled row, or a row of a symbolic matrix. */
    if (filled == body ||
        (filled == body - 1 && row_is(is_label, table, 0, skipped) &&
         (skipped == 1 || has_index_column(table, 1) || column_is(is_label, table, 1))))
        return !row_is(is_label, table, 0, skipped) && !column_is(is_label, table, 1) &&
               table->rows != body && is_numeric_from(table, 1, 0);
    return true;
}

typedef struct {
    bool header, labels;
} Margins;

/* Whether the first column under a full header holds labels. */
static bool labels_under_header(const Table *table, bool square)
{
    const slong rows = table->rows - 1, width = body_width(table);
    if (width < 2)
        return false;
    if (column_is(is_label, table, 1))
        return is_numeric_from(table, 1, 1) || (square && width == rows + 1);
    return has_index_column(table, 1) &&
           (span_is(table->cells[0], "id index idx row no nr") ||
            span_starts_with(table->cells[0], "Unnamed") || (square && width == rows + 1));
}

/* A first row of names over numbers is a header, unless the whole is a square of short names. */
static bool has_named_header(const Table *table, bool square)
{
    if (!row_is(is_label, table, 0, 0))
        return false;
    const slong width = body_width(table);
    const bool wordy = has_wordy_cell(table, 0), labelled = column_is(is_label, table, 1);
    if (!is_numeric_from(table, 1, labelled))
        return (square && table->rows == width + 1) ||
               (wordy && row_is(is_wordy, table, 0, 0) && table->rows != width);
    if (wordy)
        return !labelled || width > 1;
    bool one_variable = true;
    for (slong j = 0; j < width; j++)
        one_variable &=
            span_equal(table->cells[j], table->cells[0]) || !is_variable_name(table->cells[j]);
    return square ? table->rows != width : !one_variable;
}

static Margins find_margins(const Table *table, const ReadOptions *options)
{
    const bool square = options->wanted == WANT_SQUARE, forced = options->header == CHOICE_YES;
    const slong first = table_width(table, 0), width = body_width(table);
    const bool named = row_is(is_label, table, 0, span_is_empty(table->cells[0]));
    const bool indexed = has_index_column(table, 1) || column_is(is_label, table, 1);
    /* An empty corner, or none at all, stands over row labels. */
    if (first == width && first > 1 && span_is_empty(table->cells[0]))
        return named || forced || column_is(is_label, table, 1) ||
                       (indexed && (counts_up(table, false, 1, 0) || counts_up(table, false, 1, 1)))
                   ? (Margins){true, true}
                   : (Margins){0};
    if (first + 1 == width && indexed &&
        (named || forced || column_is(is_label, table, 1) ||
         (counts_up(table, false, 0, 0) && counts_up(table, true, 1, 0))))
        return (Margins){true, true};
    if (forced || (first == width && has_named_header(table, square)))
        return (Margins){true, labels_under_header(table, square)};
    if (square && width > 1 && table->rows == width + 1 && counts_up(table, false, 0, 0))
        return (Margins){true, false};
    const bool labels = width > 1 && column_is(is_label, table, 0) && is_numeric_from(table, 0, 1);
    if (labels && table->rows == width && is_wordy(table->cells[0]) &&
        (counts_up(table, false, 1, 0) || counts_up(table, false, 1, 1)))
        return (Margins){true, true};
    if (square)
        return (Margins){false, labels && width == table->rows + 1};
    return (Margins){false, labels && (is_wordy(table->cells[0]) ||
                                       (is_variable_name(*table_row(table, 1)) &&
                                        is_variable_name(table->cells[0]) &&
                                        !span_equal(table->cells[0], *table_row(table, 1))))};
}

static Span whole_row(const Table *table, slong row)
{
    return (Span){table_row(table, row)->start,
                  table_row(table, row)[table_width(table, row) - 1].end};
}

/* Readings that are kept although another is plausible. */
static void note_doubts(const Table *table, Reader *reader)
{
    if (reader->options->wanted == WANT_MATRIX && table_width(table, 0) > 2 &&
        counts_up(table, false, 0, 0))
        reader_note(reader,
                    "read the first row as entries; if it numbers the columns, give --header");
    else if (row_is(is_variable_name, table, 0, 0) && is_numeric_from(table, 1, 1) &&
             body_width(table) > 2)
        reader_note(reader, "read the names in the first row as variables; if they are a header, "
                            "give --header");
}

/* A column after the first that has only names, beside numbers; else 0. */
static slong find_label_column(const Table *table, bool square)
{
    const slong width = table_width(table, 0);
    slong found = 0;
    bool wordy = true, names = true;
    while (found < width && !is_label(table->cells[found]))
        found++;
    if (found == 0 || found == width)
        return 0;
    for (slong i = 0; i < table->rows; i++) {
        const Span *row = table_row(table, i);
        if (table_width(table, i) != width || !is_label(row[found]) ||
            span_find_outside(row[found], "+*^") < row[found].end)
            return 0;
        for (slong j = 0; j < width; j++)
            if (j != found && is_symbolic(row[j]))
                return 0;
        wordy &= is_wordy(row[found]);
        names &= is_variable_name(row[found]);
    }
    const bool distinct =
        table->rows > 1 && !span_equal(table->cells[found], table_row(table, 1)[found]);
    const bool labels = table->rows > 1 && wordy;
    return labels || (square ? width == table->rows + 1 : names && distinct) ? found : 0;
}

static void drop_label_column(Table *table, Reader *reader)
{
    const slong column = find_label_column(table, reader->options->wanted == WANT_SQUARE);
    if (column == 0)
        return;
    reader_note(reader,
                "skipped column %ld, which labels the rows; --no-header reads it as variables",
                column + 1);
    for (slong i = 0; i < table->rows; i++)
        memmove(table_row(table, i) + 1, table_row(table, i), (size_t)column * sizeof(Span));
    drop_columns(table, 1, 0);
}

/* A first row of words over rows that have labels in a later column. */
static bool heads_label_column(const Table *table, bool square)
{
    Table body = {0};
    for (slong i = 1; i < table->rows && row_is(is_label, table, 0, 0); i++) {
        for (slong j = 0; j < table_width(table, i); j++)
            table_add(&body, table_row(table, i)[j]);
        table_end_row(&body);
    }
    const bool heads = body.rows > 0 && table_width(&body, 0) == table_width(table, 0) &&
                       find_label_column(&body, square) > 0 &&
                       (has_wordy_cell(table, 0) || has_wordy_cell(&body, 0));
    table_clear(&body);
    return heads;
}

/* A title is dropped, so it must not be a row of the table that happens to be ragged. */
static bool require_no_data(const Table *table, Fault *fault)
{
    const slong width = table_width(table, 0);
    const bool data = width > 2 && row_is(is_rational_text, table, 0, 1) &&
                      is_label(*table_row(table, 1)) && row_is(is_rational_text, table, 1, 1);
    return !data || table_require_rectangle(table, fault);
}

bool grid_strip_labels(Table *table, Reader *reader)
{
    const Choice rule = reader->options->header;
    /* The title is bounded so that a text of prose is not peeled off line by line. */
    enum { MAX_TITLE_LINES = 10 };
    if (rule != CHOICE_NO)
        grid_join_blocks(table);
    drop_margins(table);
    for (int line = 0;
         rule != CHOICE_NO && line < MAX_TITLE_LINES && table->rows > 1 && is_title(table);
         line++) {
        if (rule == CHOICE_YES && !is_label(table_row(table, 1)[table_width(table, 1) - 1]))
            break;
        if (!require_no_data(table, reader->fault))
            return false;
        reader_note(reader, "skipped the title '%.*s'", SHOWN(whole_row(table, 0)));
        drop_first_row(table);
        drop_margins(table);
    }
    if (rule == CHOICE_YES && table->rows == 1)
        drop_first_row(table);
    if (rule == CHOICE_NO || table->rows < 2)
        return true;
    const Margins margins = heads_label_column(table, reader->options->wanted == WANT_SQUARE)
                                ? (Margins){true, false}
                                : find_margins(table, reader->options);
    if (margins.header && rule == CHOICE_GUESS)
        reader_note(reader, "skipped the header row '%.*s'; --no-header reads it as entries",
                    SHOWN(whole_row(table, 0)));
    if (margins.header)
        drop_first_row(table);
    if (margins.labels) {
        reader_note(reader, "skipped the first column, which labels the rows");
        drop_columns(table, 1, 0);
    }
    if (!margins.header && !margins.labels)
        note_doubts(table, reader);
    const slong cells = table->count;
    drop_margins(table);
    if (table->count < cells)
        reader_note(reader, "skipped a column that has a heading and no entries");
    drop_label_column(table, reader);
    return true;
}
