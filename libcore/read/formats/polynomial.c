/* Polynomials as expressions or lists of coefficients, one or more to a record. */
#include "read/formats/gathering.h"
#include "read/formats/grid.h"
#include "read/formats/layouts.h"
#include "read/formats/literal.h"
#include "read/stream/frame.h"
#include "read/syntax/doubts.h"
#include "read/syntax/labels.h"

static bool add_text(Gathering *gathering, Span text, ListMeaning meaning, int depth);

static bool any_has_variable(const Table *table)
{
    for (slong k = 0; k < table->count; k++)
        if (!is_rational_text(table->cells[k]) && has_variable(table->cells[k]))
            return true;
    return false;
}

static bool add_each(Gathering *gathering, const Table *items, int depth)
{
    for (slong k = 0; k < items->count; k++)
        if (!add_text(gathering, items->cells[k], LIST_OF_COEFFICIENTS, depth + 1))
            return false;
    return true;
}

bool is_pair_text(Span text)
{
    /* A broken list is no pair of its own; add_list meets the same fault, and reports it. */
    Fault reported_when_read;
    Table items = {0};
    if (!take_label(&text))
        text = without_definition(text);
    text = span_trim(text);
    while (is_one_of(span_last(text), ";,"))
        text.end--;
    const bool bare = span_find_outside(text, ",;") < text.end;
    if (bare)
        table_split(&items, text, span_find_outside(text, ";") < text.end ? ';' : ',');
    else if (is_one_of(span_peek(text, 0), "[{"))
        list_split(&items, text, &reported_when_read);
    const bool pair = (items.count == 2 || (bare && items.count > 2)) &&
                      (any_has_variable(&items) || is_one_of(span_peek(items.cells[0], 0), "[{") ||
                       is_one_of(span_peek(items.cells[1], 0), "[{"));
    table_clear(&items);
    return pair;
}

bool is_constant_pair(Span text)
{
    text = span_trim(text);
    char *comma = span_find_outside(text, ",");
    const Span rest = {comma + (comma < text.end), text.end};
    return span_peek(rest, 0) == ' ' && span_find_outside(rest, ",") == rest.end &&
           span_find_outside(text, ";\n") == text.end && !has_variable(text);
}

/* Coefficients cannot hold the variable, so a list that does is one of polynomials. */
static bool lists_many(Span text, const ReadOptions *options)
{
    const Span variable = span_of(options->variable ? options->variable : "x");
    take_label(&text);
    if (!options->many || span_peek(text, 0) != '[')
        return false;
    for (Token token; (token = take_token(&text)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME && span_equal(token.text, variable))
            return true;
    return false;
}

static bool add_list(Gathering *gathering, Span text, ListMeaning meaning, int depth)
{
    Reader *reader = gathering->reader;
    Literal literal = {.reader = reader};
    const Table *table = &literal.table;
    bool read;
    const bool pair = meaning == LIST_GUESS && reader->options->wanted != WANT_POLYNOMIAL &&
                      (is_pair_text(text) || (depth == 0 && lists_many(text, reader->options)));
    if (pair || meaning == LIST_OF_POLYNOMIALS) {
        take_label(&text);
        read = list_split(&literal.table, text, reader->fault) && add_each(gathering, table, depth);
    } else if ((read = literal_split(&literal, text)) && literal.expression.start) {
        read = gathering_add(gathering, &literal.expression, 1, false, text.start);
    } else if (read) {
        /* MATLAB's [1; -3; 2] is a vector, where [[1], [2]] is a matrix. */
        const bool column =
            table->count == table->rows && span_find(text, ";") && !span_find(text, "[[");
        gathering->ascending = literal.ascending;
        read = literal.nested && !column
                   ? reader_refuse_matrix(reader, text.start)
                   : gathering_add(gathering, table->cells, table->count, true, text.start);
    }
    if (literal.variable.start && !gathering->variable.start)
        gathering->variable = literal.variable;
    table_clear(&literal.table);
    return read;
}

/* A line of FLINT's has its length first and the constant next, and would be misread. */
static void note_flint_layout(const Table *cells, Reader *reader)
{
    slong length;
    if (cells->count <= 2 || reader->options->from || !small_integer_value(&length, *cells->cells))
        return;
    /* A modulus may stand between the two. */
    const slong first = cells->count - FLINT_MAX(length, 1);
    if ((first == 1 || first == 2) &&
        cells->cells[first].start == cells->cells[first - 1].end + 2 &&
        span_find((Span){cells->cells->start, cells->cells[first].start}, "  ") ==
            cells->cells[first - 1].end &&
        !span_find((Span){cells->cells[first].start, cells->cells[cells->count - 1].end}, "  "))
        reader_note(reader, "read the first number as a coefficient; if it is FLINT's length, "
                            "use --from flint");
}

/* A line without brackets: an expression, `f, g`, or coefficients. */
static bool add_line(Gathering *gathering, Span text, int depth)
{
    Reader *reader = gathering->reader;
    const bool symbolic = has_variable(text) || span_find(text, "=") || span_find(text, "[");
    char separator =
        symbolic ? (span_find_outside(text, ";") < text.end ? ';' : ',') : grid_separator(text);
    if (reader->options->decimal_mark == ',' && separator == ',')
        separator = symbolic ? ';' : ' ';
    Table cells = {0};
    table_split(&cells, text, separator);
    while (cells.count > 1 && span_is_empty(cells.cells[cells.count - 1]))
        cells.count--;
    bool read;
    if ((symbolic || gathering->constant_pair) && cells.count > 1 && depth == 0) {
        read = add_each(gathering, &cells, depth);
        /* In `1, nan, 2` the name is at fault, not the count. */
        for (slong k = 0; k < cells.count; k++) {
            FaultCode code;
            if (name_objection(cells.cells[k], &code))
                read = constant_value(&(Gaussian){{0, 1}, {0, 1}}, cells.cells[k], reader->fault);
        }
    } else if (symbolic) {
        read = gathering_add(gathering, &text, 1, false, text.start);
    } else {
        for (slong k = 0; k < cells.count; k++)
            cells.cells[k] = cell_unquoted(cells.cells[k]);
        note_flint_layout(&cells, reader);
        const bool rows = separator == ';' && cells.count > 1 && span_find(cells.cells[0], " ");
        read = rows ? reader_refuse_matrix(reader, text.start)
                    : (cells.count == 1 && !span_find(text, ",")
                           ? true
                           : table_settle_marks(&cells, separator, reader)) &&
                          gathering_add(gathering, cells.cells, cells.count, true, text.start);
    }
    table_clear(&cells);
    return read;
}

/* `p = 1 -6 -72` is a list whatever p is, and never a sum. */
static Span without_labels(Span text, Reader *reader)
{
    Span right = text = without_definition(text);
    const Span name = take_left_side(&right);
    if (span_is_empty(name) || has_variable(right) || starts_literal(text))
        return text;
    Table cells = {0};
    table_split(&cells, right, grid_separator(right));
    const bool listed = cells.count > 1;
    table_clear(&cells);
    if (listed && reader->options->labels != CHOICE_YES)
        reader_note(reader, "read '%.*s =' as the name of a list of coefficients", SHOWN(name));
    return listed ? right : text;
}

static bool add_text(Gathering *gathering, Span text, ListMeaning meaning, int depth)
{
    Fault *fault = gathering->reader->fault;
    for (text = span_trim(text); is_one_of(span_last(text), ";,$"); text = span_trim(text))
        text.end--;
    if (span_peek(text, 0) == '"' && span_skip_group(text) == text.end &&
        !item_unquote(&text, fault))
        return false;
    text = without_labels(text, gathering->reader);
    if (starts_literal(text) && (depth > 0 || span_find_outside(text, ",") == text.end))
        return add_list(gathering, text, meaning, depth);
    if (meaning != LIST_GUESS && depth == 0)
        return FAIL_AT(fault, text.start, FAULT_SHAPE, "this field should be a list");
    return add_line(gathering, text, depth);
}

bool read_polynomials(Reader *reader, Span text, ListMeaning meaning, const char *hint,
                      bool binding)
{
    Gathering gathering = {.reader = reader};
    return gathering_finish(&gathering, add_text(&gathering, text, meaning, 0), hint, binding);
}

/* A line that goes on at the margin, or with a sign, could as well be the next polynomial. */
static void note_joined_lines(Span text, Reader *reader)
{
    for (slong depth = 0; !span_is_empty(text);) {
        const Span line = span_trim(take_line(&text));
        for (const char *p = line.start; p < line.end && !span_is_empty(text); p++)
            depth += bracket_change(*p);
        if (depth == 0 && !span_is_empty(line) && !span_is_empty(text) &&
            !is_one_of(span_last(line), "\\=") &&
            (!is_one_of(span_last(line), "+-*/^") || !is_space(*text.start))) {
            reader_note(reader,
                        "joined the line '%.*s' to the one before; to keep them apart, end "
                        "that with a semicolon",
                        SHOWN(span_trim(text)));
            return;
        }
    }
}

static bool add_unit(Gathering *gathering, const Format *format, Span text)
{
    Reader *reader = gathering->reader;
    if (format->rewrite) {
        Buffer plain = {0};
        const bool rewritten = format->rewrite(&plain, text, reader);
        text = reader_keep(reader, &plain);
        return rewritten && add_text(gathering, text, LIST_GUESS, 0);
    }
    span_blank_comments(text, "#%");
    text = span_trim(join_broken_words(text));
    note_joined_lines(text, reader);
    note_possible_cut(text, reader);
    gathering->constant_pair =
        wants_pair(reader->options->wanted) && !reader->record->partner && is_constant_pair(text);
    return add_text(gathering, text, LIST_GUESS, 0);
}

bool read_polynomial_lines(Reader *reader, Span text)
{
    const Record *record = reader->record;
    if (record->unpaired)
        return FAIL_AT(reader->fault, text.start, FAULT_SHAPE,
                       "this polynomial has no partner; lines are taken in twos");
    Gathering gathering = {.reader = reader};
    const Span first = {text.start, record->partner ? text.start + record->first_length : text.end};
    const bool read =
        add_unit(&gathering, record->format, first) &&
        (!record->partner || add_unit(&gathering, record->partner,
                                      (Span){text.start + record->partner_offset, text.end}));
    return gathering_finish(&gathering, read, NULL, false);
}

static bool read_column(Reader *reader, Span text)
{
    Gathering gathering = {.reader = reader};
    Table cells = {0};
    bool commas = false;
    for (Span line; !span_is_empty(line = take_content_line(&text));) {
        line = column_cell(line);
        commas |= span_find_outside(line, ",") < line.end;
        if (!span_is_empty(line))
            table_add(&cells, cell_unquoted(line));
    }
    if (commas && !reader->options->decimal_mark)
        reader_note(reader, "read one coefficient a line, with decimal commas; if each line is a "
                            "polynomial, use --from expression");
    const bool added = table_settle_marks(&cells, ' ', reader) &&
                       gathering_add(&gathering, cells.cells, cells.count, true, text.start);
    table_clear(&cells);
    return gathering_finish(&gathering, added, NULL, false);
}

const Format format_expression = {
    .name = "expression", .polynomials = true, .streamed = true, .read = read_polynomial_lines};
const Format format_column = {.name = "column", .polynomials = true, .read = read_column};
