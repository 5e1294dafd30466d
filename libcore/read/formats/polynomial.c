/* Polynomials as expressions or lists of coefficients, one or two to a record. */
#include "read/formats/grid.h"
#include "read/formats/layouts.h"
#include "read/formats/literal.h"
#include "read/formats/quotient.h"
#include "read/stream/frame.h"
#include "read/syntax/doubts.h"
#include "read/syntax/labels.h"
#include "value/convert.h"

/* A polynomial has one cell for an expression, or its coefficients. */
typedef struct {
    slong first, count;
    bool listed, ascending;
    const char *where;
} Part;

/* The cells of the polynomials so far. */
typedef struct {
    Reader *reader;
    Table texts;
    Cells cells;
    Part *parts;
    slong capacity;
    int count;
    Span variable; /* that a constructor names */
    bool constant_pair;
} Gathering;

static bool add_part(Gathering *gathering, const Span *cells, slong count, bool listed,
                     const char *where)
{
    Fault *fault = gathering->reader->fault;
    const ReadOptions *options = gathering->reader->options;
    const int most = options->wanted == WANT_POLYNOMIAL ? 1 : 2;
    if (gathering->count == most && (!options->many || gathering->reader->record->partner))
        return FAIL_AT(fault, where, FAULT_SHAPE,
                       "a record holds %s; put each further one on a line of its own, and a list "
                       "of coefficients with names in [ ]",
                       most == 1 ? "one polynomial" : "at most two polynomials");
    if (count == 0)
        return FAIL_AT(fault, where, FAULT_SHAPE,
                       "this list has no coefficients; write 0 for zero");
    RESERVE(gathering->parts, gathering->capacity, gathering->count + 1);
    gathering->parts[gathering->count++] =
        (Part){gathering->texts.count, count, listed, options->ascending, where};
    for (slong k = 0; k < count; k++)
        table_add(&gathering->texts, cells[k]);
    return true;
}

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
        read = add_part(gathering, &literal.expression, 1, false, text.start);
    } else if (read) {
        /* MATLAB's [1; -3; 2] is a vector, where [[1], [2]] is a matrix. */
        const bool column =
            table->count == table->rows && span_find(text, ";") && !span_find(text, "[[");
        read = literal.nested && !column
                   ? reader_refuse_matrix(reader, text.start)
                   : add_part(gathering, table->cells, table->count, true, text.start);
        if (read)
            gathering->parts[gathering->count - 1].ascending |= literal.ascending;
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
        read = add_part(gathering, &text, 1, false, text.start);
    } else {
        for (slong k = 0; k < cells.count; k++)
            cells.cells[k] = cell_unquoted(cells.cells[k]);
        note_flint_layout(&cells, reader);
        const bool rows = separator == ';' && cells.count > 1 && span_find(cells.cells[0], " ");
        read = rows ? reader_refuse_matrix(reader, text.start)
                    : (cells.count == 1 && !span_find(text, ",")
                           ? true
                           : table_settle_marks(&cells, separator, reader)) &&
                          add_part(gathering, cells.cells, cells.count, true, text.start);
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

static void choose_variable(const Gathering *gathering, const Matrix *values, const char *hint,
                            bool binding)
{
    Problem *problem = gathering->reader->problem;
    const Ring *ring = values->ring;
    /* Names in a list of coefficients are parameters. */
    bool expression = false;
    for (int k = 0; k < gathering->count; k++)
        expression |= !gathering->parts[k].listed;
    const Names *written = &gathering->cells.names;
    const slong letters = ring_without_variable(ring, PI_NAME)->variables;
    const bool any =
        gathering->reader->options->any_variable && !hint && ring_variable_index(ring, "x") < 0;
    const char *only = expression && (letters == 1 || any) ? ring_first_parameter(ring) : NULL;
    /* The variable of t - t + 1 is still t. */
    if (letters == 0 && written->count == 1 && expression && strcmp(*written->items, PI_NAME) != 0)
        only = *written->items;
    const char *name = hint && (binding || !only) ? hint : only ? only : "x";
    const Span chosen = gathering->variable.start ? gathering->variable : span_of(name);
    if (!problem->variable)
        problem->variable = copy_text(chosen.start, (size_t)span_length(chosen));
}

static bool build_quotient(const Gathering *gathering, const Part *part, const Matrix *values)
{
    Reader *reader = gathering->reader;
    const bool taken = reader->options->quotients;
    if (taken && gathering->count == 1)
        return read_quotient(reader, *gathering->texts.cells, values->ring, values->entries);
    return FAIL_AT(
        reader->fault, part->where, FAULT_UNSUPPORTED,
        "%s is in a denominator, so this is no polynomial; %s", reader->problem->variable,
        taken ? "a quotient is a pair, and needs a record of its own" : "multiply it out");
}

static bool build_part(Poly *f, const Gathering *gathering, int index, const Matrix *values)
{
    const Reader *reader = gathering->reader;
    const char *variable = reader->problem->variable, *where = gathering->parts[index].where;
    const slong first = gathering->parts[index].first, count = gathering->parts[index].count;
    if (!gathering->parts[index].listed)
        return poly_collect(f, variable, values->ring, matrix_stored(values, first)) ||
               build_quotient(gathering, gathering->parts + index, values);
    poly_resize(f, count);
    for (slong k = 0; k < count; k++)
        if (!elem_convert(f->ring,
                          poly_at(f, gathering->parts[index].ascending ? k : count - 1 - k),
                          values->ring, matrix_stored(values, first + k)))
            return FAIL_AT(reader->fault, where, FAULT_SHAPE,
                           "this list is read as coefficients, and they hold the variable %s; give "
                           "one polynomial a line, or another variable with --var",
                           variable);
    poly_trim(f);
    return true;
}

/* A label in a pair depends on the other; among more, each is judged alone. */
static void remove_labels(Gathering *gathering)
{
    const int group = gathering->count == 2 ? 2 : 1;
    for (int first = 0; first < gathering->count && gathering->texts.cells; first += group) {
        const Part *parts = gathering->parts + first;
        Span expressions[2];
        for (int k = 0; k < group; k++)
            expressions[k] = gathering->texts.cells[parts[k].first];
        settle_labels(expressions, group, gathering->reader);
        for (int k = 0; k < group; k++)
            if (!parts[k].listed)
                gathering->texts.cells[parts[k].first] = expressions[k];
    }
}

static bool evaluate_parts(Gathering *gathering)
{
    const Span *text = gathering->texts.cells;
    for (int part = 0; part < gathering->count; part++)
        for (slong k = 0; k < gathering->parts[part].count; k++)
            if (!(gathering->parts[part].listed ? cells_add : cells_add_equation)(&gathering->cells,
                                                                                  *text++))
                return false;
    return true;
}

static bool gathering_finish(Gathering *gathering, bool read, const char *hint, bool binding)
{
    Problem *problem = gathering->reader->problem;
    Matrix values = {0};
    if (read)
        remove_labels(gathering);
    read = read && table_prepare(&gathering->texts, gathering->reader);
    cells_init(&gathering->cells, &problem->modulus, gathering->reader->fault);
    read = read && evaluate_parts(gathering) &&
           (gathering->count > 0 ||
            FAIL(gathering->reader->fault, FAULT_SHAPE, "there is no polynomial here")) &&
           cells_finish(&gathering->cells, &values, 1, gathering->cells.count);
    if (read) {
        choose_variable(gathering, &values, hint, binding);
        note_doubtful_names(&gathering->cells.names, gathering->reader);
    }
    if (read && gathering->count > 2) {
        flint_free(problem->polys);
        problem->polys = NEW(Poly, gathering->count);
    }
    for (int k = 0; k < gathering->count && read; k++) {
        poly_init(problem->polys + k, ring_without_variable(values.ring, problem->variable));
        problem->poly_count++;
        read = build_part(problem->polys + k, gathering, k, &values);
    }
    matrix_clear(&values);
    cells_clear(&gathering->cells);
    table_clear(&gathering->texts);
    flint_free(gathering->parts);
    return read;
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
                       add_part(&gathering, cells.cells, cells.count, true, text.start);
    table_clear(&cells);
    return gathering_finish(&gathering, added, NULL, false);
}

const Format format_expression = {
    .name = "expression", .polynomials = true, .streamed = true, .read = read_polynomial_lines};
const Format format_column = {.name = "column", .polynomials = true, .read = read_column};
