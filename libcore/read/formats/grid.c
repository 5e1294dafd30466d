/* A matrix as rows of cells: typed, printed, or exported from a spreadsheet. */
#include "read/formats/grid.h"
#include "read/formats/layouts.h"

/* Without the semicolon that MATLAB users end a row with. */
static Span row_body(Span line)
{
    return span_last(line) == ';' ? span_trim((Span){line.start, line.end - 1}) : line;
}

static bool has_outside(Span line, char c)
{
    return !span_is_empty(line) && memchr(line.start, c, (size_t)span_length(line)) &&
           span_find_outside(line, (char[]){c, '\0'}) < line.end;
}

/* Whether a cell between separators is really several, as in `1,5 2,5` or `1 2<tab>3`. */
static bool has_spaced_numbers(Span line, char separator)
{
    for (char *p = line.start; (p = span_find_outside((Span){p, line.end}, " ")) < line.end;) {
        const bool after_digit = p > line.start && is_digit(p[-1]);
        const Span next = span_trim((Span){p, line.end});
        const bool thousands = separator == '\t' && next.start == p + 1 &&
                               is_digit(span_peek(next, 0)) && is_digit(span_peek(next, 1)) &&
                               is_digit(span_peek(next, 2)) && !is_digit(span_peek(next, 3));
        if (after_digit && !thousands &&
            is_digit(span_peek(next, is_one_of(span_peek(next, 0), "+-"))))
            return true;
        p = FLINT_MAX(next.start, p + 1);
    }
    return false;
}

/* In `1,5 2,5` every comma is between digits. */
static bool has_bare_comma(Span line)
{
    for (const char *p = line.start; p < line.end; p++)
        if (*p == ',' && !(p > line.start && is_digit(p[-1]) && p + 1 < line.end && is_digit(p[1])))
            return true;
    return false;
}

char grid_separator(Span text)
{
    static const char candidates[] = ";\t|,";
    slong lines = 0, votes[4] = {0};
    bool in_last[4] = {false}, overruled[4] = {false};
    for (Span line; !span_is_empty(line = take_content_line(&text));) {
        if (span_starts_with(line, "+-") && span_last(line) == '+')
            continue;
        lines++;
        for (int k = 0; k < 4; k++) {
            const char c = candidates[k];
            in_last[k] = has_outside(row_body(line), c);
            votes[k] += in_last[k];
            if (in_last[k] && !is_letter(*line.start) && *line.start != '"')
                overruled[k] |= (c == '\t' || (c == ',' && !has_bare_comma(line))) &&
                                has_spaced_numbers(line, c);
            overruled[k] |= c == '\t' && in_last[k] && span_find(line, ",\t");
        }
    }
    for (int k = 0; k < 4; k++)
        if ((in_last[k] || 2 * votes[k] >= FLINT_MAX(lines, 1)) && !overruled[k])
            return candidates[k];
    return ' ';
}

/* An empty line of a spreadsheet, or a rule of a table with bars. */
static bool is_filler(Span line, char separator)
{
    for (const char *p = line.start; p < line.end; p++)
        if (*p != separator && !is_blank(*p) && *p != '"' &&
            !(separator == '|' && is_one_of(*p, "-:+=")))
            return false;
    return true;
}

/* Comments are blanked by now. Tabs at the ends of a line are kept: they delimit empty cells. */
static void split_lines(Table *table, Span text, char separator)
{
    while (!span_is_empty(text)) {
        Span line = take_line(&text);
        if (is_filler(line, separator))
            continue;
        if (separator != '\t')
            line = span_trim(line);
        table_split(table, separator == ';' || separator == '\t' ? line : row_body(line),
                    separator);
        table_end_row(table);
    }
}

static bool is_ragged(const Table *table)
{
    for (slong i = 2; i < table->rows; i++)
        if (table_width(table, i) != table_width(table, 1))
            return true;
    return false;
}

/* `1 2; 3 4` on one line has rows, where `1;2` has cells. */
static bool split_one_line(Table *table, Span text, Reader *reader)
{
    const Span line = row_body(take_content_line(&text));
    if (!span_is_empty(span_trim(text)) || !has_outside(line, ';') ||
        reader->options->decimal_mark == ',')
        return false;
    Table rows = {0};
    table_split(&rows, line, ';');
    for (slong i = 0; i < rows.count; i++) {
        table_split(table, rows.cells[i], has_outside(rows.cells[i], ',') ? ',' : ' ');
        table_end_row(table);
    }
    const bool has_rows = table->count > rows.count;
    if (!has_rows)
        table_clear(table);
    else if (reader->options->wanted == WANT_MATRIX && table->count == 2 * rows.count &&
             !has_outside(line, ' '))
        reader_note(reader, "read each semicolon as the end of a row; if the commas are decimal, "
                            "give --decimal comma");
    table_clear(&rows);
    return has_rows;
}

/* Excel may name the separator on a line of its own. */
static char take_declared_separator(Span *text)
{
    Span rest = *text;
    const Span line = cell_unquoted(take_line(&rest));
    if (!span_starts_with(line, "sep=") || span_length(line) != 5)
        return '\0';
    *text = rest;
    return line.start[4];
}

/* CSV allows line ends within a quoted cell; they become spaces. */
static void join_quoted_lines(Span text)
{
    for (char *open, *const start = text.start; (open = span_find(text, "\""));) {
        text.start = open + 1;
        if (open > start && !is_one_of(open[-1], ",;\t\n"))
            continue;
        char *close = span_find(text, "\"");
        while (close && close + 1 < text.end && close[1] == '"')
            close = span_find((Span){close + 2, text.end}, "\"");
        if (!close)
            return;
        text.start = close + 1;
        for (char *p = open; p < close && (span_is_empty(text) || is_one_of(close[1], ",;\t\n"));
             p++)
            *p = *p == '\n' ? (char)' ' : *p;
    }
}

static bool have_same_commas(Span a, Span b)
{
    for (slong k = 0; k + 1 < FLINT_MIN(span_length(a), span_length(b)); k++)
        if ((a.start[k] == ',') != (b.start[k] == ','))
            return false;
    return true;
}

/* Singular ends each line but the last with a comma, and indents the rest of a long row by two. */
static void join_comma_rows(Span text)
{
    Span rest = span_trim(text);
    while (span_last(span_trim(take_line(&(Span){rest.start, rest.end}))) == ',')
        take_line(&rest);
    if (span_is_empty(rest) || span_find(rest, "\n"))
        return;
    text.end = rest.end;
    const Span first = take_line(&(Span){text.start, text.end});
    const Span second = take_line(&(Span){FLINT_MIN(first.end + 1, text.end), text.end});
    const bool wrapped = span_length(first) >= WRAPPED_WIDTH && !is_blank(*first.start) &&
                         !have_same_commas(first, second);
    while (text.start < rest.start) {
        const Span line = take_line(&text), content = span_trim(line);
        if (wrapped && span_starts_with(text, "  "))
            *line.end = ' ';
        else if (span_last(content) == ',' && line.end < text.end)
            content.end[-1] = ' ';
    }
}

/* The size that pandas prints under a large table. */
static Span without_footer(Span text)
{
    const Span all = span_trim(text);
    char *start = all.end;
    while (span_last(all) == ']' && start > all.start && start[-1] != '\n')
        start--;
    return span_find((Span){start, all.end}, " rows x ") ? (Span){text.start, start} : text;
}

/* In `1 -2 | 3` a bar divides blocks, and spaces divide the cells. */
static bool blank_block_bars(Span text, Reader *reader)
{
    bool spaced = false;
    for (Span rest = text, line; !spaced && !span_is_empty(line = take_content_line(&rest));)
        spaced = !is_letter(span_peek(
                     span_trim((Span){line.start + (*line.start == '|'), line.end}), 0)) &&
                 has_spaced_numbers(line, '|');
    for (Span rest = text; spaced && !span_is_empty(rest);) {
        const Span line = take_line(&rest);
        const bool rule = is_filler(line, '|');
        for (char *p = line.start; p < line.end; p++)
            *p = rule || *p == '|' ? (char)' ' : *p;
    }
    if (spaced)
        reader_note(reader, "skipped the lines that divide the matrix into blocks");
    return spaced;
}

static void note_other_formats(Span text, Reader *reader)
{
    slong rows, columns;
    if (reader->options->from || reader->options->header != CHOICE_GUESS)
        return;
    if (looks_like_4ti2(text, &rows, &columns))
        reader_note(reader, "read the first line as a row; if it gives the size, use --from 4ti2");
    else if (looks_like_triplets(text))
        reader_note(reader, "read each line as a row; if the first gives the size and the others "
                            "one entry each, use --from triplets");
}

static bool read_grid(Reader *reader, Span text)
{
    if (grid_read_integers(reader, text))
        return true;
    join_quoted_lines(text);
    span_blank_comments(text, "#%");
    Lookahead all = {.rest = span_trim(text), .final = true};
    if (reader->options->from &&
        format_bordered.measure(&all, reader->options) == span_trim(text).end)
        return bordered_read(reader, text);
    text = without_footer(text);
    note_other_formats(text, reader);
    Span labelled = span_trim(text);
    if (take_label(&labelled) && span_find(text, "="))
        text = (Span){labelled.start, text.end};

    Table table = {0};
    char separator = take_declared_separator(&text);
    if (separator || !split_one_line(&table, text, reader)) {
        separator = separator ? separator : grid_separator(text);
        if (separator == '|' && blank_block_bars(text, reader))
            separator = ' ';
        if (separator == ',')
            join_comma_rows(text);
        split_lines(&table, text, separator);
    }
    /* Tabs may only align columns, and then their number varies. */
    if (separator == '\t' && is_ragged(&table)) {
        Table spaced = {0};
        split_lines(&spaced, text, ' ');
        const Table unused = is_ragged(&spaced) ? spaced : table;
        table = is_ragged(&spaced) ? table : spaced;
        spaced = unused;
        table_clear(&spaced);
    }
    for (slong k = 0; k < table.count; k++)
        table.cells[k] = cell_unquoted(table.cells[k]);
    const bool read =
        table_require_no_elision(&table, reader->fault) && grid_strip_labels(&table, reader) &&
        (table.rows > 0 ||
         FAIL_AT(reader->fault, text.start, FAULT_SYNTAX, "there are no entries here")) &&
        table_settle_marks(&table, separator, reader) && table_read_matrix(&table, reader);
    table_clear(&table);
    return read;
}

static bool recognise_grid(Span text, Wanted wanted)
{
    (void)text;
    return wants_matrix(wanted);
}

const Format format_grid = {.name = "grid",
                            .matrices = true,
                            .has_header = true,
                            .recognise = recognise_grid,
                            .read = read_grid};
