/*
 * What MATLAB and Octave print: a label, a common factor, and the columns in blocks. Also R's
 * vectors, whose lines start with a position.
 */
#include "read/formats/grid.h"
#include "read/formats/layouts.h"
#include "read/formats/literal.h"

bool is_lone_label(Span line)
{
    line = span_trim(line);
    return span_last(line) == '=' && take_label(&line) && span_is_empty(line);
}

bool is_scale_line(Span line)
{
    line = span_trim(line);
    if (span_starts_with(line, "Common scale factor is "))
        return true;
    const Span number = span_trim((Span){line.start, line.end - (span_last(line) == '*')});
    return span_last(line) == '*' && is_rational_text(number);
}

/* Gives the first and the last column that a heading names. */
static bool parse_heading(slong *first, slong *last, Span line)
{
    line = span_trim(line);
    line.end -= span_last(line) == ':';
    if (!span_is(take_word(&line), "column columns") ||
        !small_integer_value(first, take_word(&line)))
        return false;
    *last = *first;
    return span_is_empty(line) ||
           (span_is(take_word(&line), "through and to") &&
            small_integer_value(last, take_word(&line)) && span_is_empty(line));
}

bool is_columns_heading(Span line)
{
    slong first, last;
    return parse_heading(&first, &last, line);
}

static bool is_kind_line(Span line)
{
    return span_equal(line, span_of("Diagonal Matrix")) ||
           span_equal(line, span_of("Permutation Matrix"));
}

/* Takes the rows up to the next heading, each of `width` cells unless that is 0. */
static bool take_block(Table *blocks, Span *text, slong width, Fault *fault)
{
    for (Span rest = *text, line;
         !span_is_empty(line = take_content_line(&rest)) && !is_columns_heading(line);
         *text = rest) {
        table_split(blocks, line, ' ');
        table_end_row(blocks);
        if (width > 0 && table_width(blocks, blocks->rows - 1) != width)
            return FAIL_AT(fault, line.start, FAULT_SHAPE,
                           "the heading promises %ld entries in this row", width);
    }
    return true;
}

static bool take_blocks(Table *table, Span text, Fault *fault)
{
    Table blocks = {0};
    slong done = 0, height = 0, first = 0, last = 0;
    bool read = take_block(&blocks, &text, 0, fault);
    for (Span line; read && !span_is_empty(line = take_content_line(&text)); done = last) {
        const slong before = blocks.rows;
        parse_heading(&first, &last, line);
        read = ((first == done + 1 && last >= first && (done > 0 || before == 0)) ||
                FAIL_AT(fault, line.start, FAULT_SHAPE,
                        "column %ld should come next; some may be missing", done + 1)) &&
               take_block(&blocks, &text, last - done, fault);
        height = done == 0 ? blocks.rows : height;
        read = read && ((blocks.rows - before == height && height > 0) ||
                        FAIL_AT(fault, line.start, FAULT_SHAPE,
                                "this block has %ld rows, and the first has %ld",
                                blocks.rows - before, height));
    }
    if (read)
        table_join_blocks(table, &blocks, done > 0 ? height : blocks.rows, 0);
    table_clear(&blocks);
    return read;
}

bool columns_split(Table *table, Span text, Reader *reader)
{
    Span scale = {0};
    text = span_trim(text);
    take_label(&text);
    for (Span rest = text, line;
         is_kind_line(line = take_content_line(&rest)) || (!scale.start && is_scale_line(line));
         text = rest)
        scale = is_kind_line(line) ? scale : line;
    if (!take_blocks(table, text, reader->fault))
        return false;
    if (table->count == 0)
        return FAIL_AT(reader->fault, text.start, FAULT_SYNTAX, "there are no entries here");
    if (!scale.start)
        return true;
    scale.start += is_letter(*scale.start) ? strlen("Common scale factor is ") : 0;
    Buffer operation = {0};
    buffer_format(&operation, "*(%.*s)", (int)span_length(scale) - (span_last(scale) == '*'),
                  scale.start);
    return table_scale(table, reader_keep(reader, &operation), reader);
}

static bool recognise_columns(Span text, Wanted wanted)
{
    text = span_trim(text);
    take_label(&text);
    Span line = take_content_line(&text);
    line = is_kind_line(line) ? take_content_line(&text) : line;
    /* "Column 1" alone is a spreadsheet's header. */
    return wants_matrix(wanted) &&
           (is_scale_line(line) ||
            (is_columns_heading(line) && !span_is(span_trim((Span){line.end - 2, line.end}), "1")));
}

static bool read_columns(Reader *reader, Span text)
{
    Table table = {0};
    const bool read = columns_split(&table, text, reader) && table_read_matrix(&table, reader);
    table_clear(&table);
    return read;
}

const Format format_columns = {
    .matrices = true, .recognise = recognise_columns, .read = read_columns};

static bool starts_with_number(Span line)
{
    line = span_trim(line);
    return is_digit(span_peek(line, span_peek(line, 0) == '-'));
}

/* After a label, a matrix in any layout of whole files goes on until the next label. */
static char *measure_labelled(Lookahead *ahead, const ReadOptions *options)
{
    (void)options;
    Span line;
    if (!lookahead_take(ahead, &line))
        return NULL;
    line = span_trim(line);
    char *const start = line.start, *end = line.end;
    if (!take_label(&line) || !span_find((Span){start, line.start}, "=") ||
        (span_is_empty(line) && !lookahead_take_filled(ahead, &line)))
        return NULL;
    line = span_trim(line);
    const bool own_line = line.start > end;
    if (starts_literal(line) ||
        (own_line && span_find(line, "=") && !span_starts_with(line, "Compressed")) ||
        (!own_line && !starts_with_number(line)))
        return NULL;
    for (end = line.end; lookahead_take_filled(ahead, &line); end = line.end) {
        Span rest = span_trim(line);
        if (!starts_with_number(rest) &&
            (opens_list(*rest.start)
                 ? !span_find(rest, ",]") && !span_starts_with(rest, "[,")
                 : take_label(&rest) && span_find((Span){line.start, rest.start}, "=")))
            break;
    }
    return end;
}

static bool read_labelled(Reader *reader, Span text)
{
    return format_recognised(text, reader->options->wanted)->read(reader, text);
}

const Format format_labelled = {
    .matrices = true, .has_header = true, .measure = measure_labelled, .read = read_labelled};

/* Takes the `[13]` with which R starts a line of a vector. */
static bool take_position(slong *position, Span *line)
{
    const Span text = span_trim(*line);
    char *const end = span_peek(text, 0) == '[' ? span_skip_group(text) : NULL;
    if (!end || !small_integer_value(position, group_inside((Span){text.start, end})) ||
        end == text.end || *end != ' ' || !starts_with_number((Span){end, text.end}))
        return false;
    line->start = end;
    return true;
}

static bool is_row_of_numbers(Span line)
{
    return starts_with_number(line) && !has_variable(line) && !is_scale_line(line);
}

static char *measure_coefficients(Lookahead *ahead, const ReadOptions *options)
{
    (void)options;
    Span line;
    slong position, rows = 0;
    if (!lookahead_take(ahead, &line))
        return NULL;
    char *end = line.end;
    if (take_position(&position, &line) && position == 1) {
        while (lookahead_take(ahead, &line) && take_position(&position, &line) && position > 1)
            end = line.end;
        return end;
    }
    Span unlabelled = span_trim(line);
    take_label(&unlabelled);
    if (!is_lone_label(line) && !is_scale_line(unlabelled) && !is_columns_heading(line))
        return NULL;
    ahead->expectation = MORE_LIKELY;
    bool marked = !is_lone_label(line), closed = false;
    for (char *after = line.end; lookahead_take_filled(ahead, &line); end = after = line.end) {
        closed |= rows > 0 && line.start > after + 1;
        if (is_columns_heading(line) || (rows == 0 && is_scale_line(line))) {
            marked = true;
            closed = false;
            rows = 0;
        } else if (closed || !is_row_of_numbers(line)) {
            break;
        } else {
            marked |= ++rows > 1 || span_find(span_trim(line), " ");
            ahead->expectation = MORE_POSSIBLE;
        }
    }
    return marked ? end : NULL;
}

static bool split_vector(Table *table, Span text, Reader *reader)
{
    if (!reader->options->ascending)
        reader_note(reader, "read the highest power first; for R's polyroot, give --ascending");
    for (slong position = 0; !span_is_empty(text);) {
        Span line = take_line(&text);
        if (!take_position(&position, &line) || position != table->count + 1)
            return FAIL_AT(reader->fault, line.start, FAULT_SHAPE,
                           "entry %ld should come next; some may be missing", table->count + 1);
        table_split(table, line, ' ');
    }
    table_end_row(table);
    return true;
}

static bool rewrite_coefficients(Buffer *out, Span text, Reader *reader)
{
    Table table = {0};
    const bool read =
        (*span_trim(text).start == '[' ? split_vector : columns_split)(&table, text, reader) &&
        (table.rows == 1 || table.rows == table.count || reader_refuse_matrix(reader, text.start));
    for (slong k = 0; k < table.count; k++) {
        buffer_put_char(out, k == 0 ? '[' : ',');
        buffer_append(out, table.cells[k].start, span_length(table.cells[k]));
    }
    buffer_put_char(out, ']');
    table_clear(&table);
    return read;
}

const Format format_coefficients = {.polynomials = true,
                                    .measure = measure_coefficients,
                                    .rewrite = rewrite_coefficients,
                                    .read = read_polynomial_lines};
