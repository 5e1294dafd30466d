#include "read/formats/literal.h"

/* The calls that only wrap their entries. Any other, such as transpose(...), would change them. */
static const char wrappers[] = "matrix mat array asarray asmatrix tensor sym immutablematrix "
                               "immutabledensematrix mutabledensematrix poly1d pol vector";

static bool opens_list(char c)
{
    return c == '[' || c == '{';
}

/* Takes `np.array` from before a round bracket, and gives its last part. */
static Span take_call_name(Span *rest)
{
    Span after = *rest, name = take_name(&after);
    while (span_peek(after, 0) == '.' && !span_is_empty(name)) {
        after.start++;
        name = take_name(&after);
    }
    if (span_is_empty(name) || !is_letter(*name.start) || span_peek(after, 0) != '(')
        return (Span){rest->start, rest->start};
    *rest = after;
    return name;
}

bool starts_literal(Span text)
{
    text = span_trim(text);
    take_label(&text);
    if (opens_list(span_peek(text, 0)))
        return !span_starts_with(text, "[,1]");
    const Span name = take_call_name(&text);
    if (span_is_empty(name))
        return false;
    text.start++;
    return span_is(name, "matrix mat array") || opens_list(span_peek(span_trim(text), 0));
}

/* The end of the group that `text` starts with, which must close as it opened. */
static bool find_closing(char **end, Span text, Fault *fault)
{
    *end = span_skip_group(text);
    if (!*end)
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "this bracket, or a bracket or quote within it, is never closed");
    const char closing = (*end)[-1];
    return closing == *text.start + (*text.start == '(' ? 1 : 2) ||
           FAIL_AT(fault, *end - 1, FAULT_SYNTAX, "'%c' closes '%c' here", closing, *text.start);
}

static Span inside(Span group)
{
    return span_trim((Span){group.start + 1, group.end - 1});
}

/* Commas separate the cells if there are any; one more may end the row, as in Python. */
static void split_row(Table *table, Span row)
{
    row = span_trim(row);
    const bool commas = span_find_outside(row, ",") < row.end;
    row.end -= span_last(row) == ',';
    if (commas)
        table_split(table, row, ',');
    else
        table_split(table, row, ' ');
}

bool list_split(Table *table, Span list, Fault *fault)
{
    char *end;
    if (!find_closing(&end, list, fault))
        return false;
    split_row(table, inside((Span){list.start, end}));
    return end == list.end ||
           FAIL_AT(fault, end, FAULT_SYNTAX, "there is more after the closing bracket");
}

bool item_unquote(Span *item, Fault *fault)
{
    if (span_peek(*item, 0) == '"' && span_last(*item) == '"' && span_find(*item, "\\")) {
        if (!json_decode_string(item, *item, fault))
            return false;
        *item = span_trim(span_plain(*item));
    } else {
        *item = cell_unquoted(*item);
    }
    return true;
}

typedef struct {
    Table *table;
    Reader *reader;
    bool nested;
    slong empty_rows;
} Literal;

static bool add_row(Literal *literal, Span row)
{
    Table *table = literal->table;
    const slong first = table->count;
    split_row(table, row);
    for (slong k = first; k < table->count; k++) {
        if (opens_list(span_peek(table->cells[k], 0)))
            return FAIL_AT(literal->reader->fault, table->cells[k].start, FAULT_SHAPE,
                           "a list stands where an entry should; nest the brackets two deep");
        if (!item_unquote(table->cells + k, literal->reader->fault))
            return false;
    }
    literal->empty_rows += table->count == first;
    table_end_row(table);
    return true;
}

/* Lists side by side, each a row. */
static bool add_listed_rows(Literal *literal, Span rows)
{
    Fault *fault = literal->reader->fault;
    literal->nested = true;
    while (!span_is_empty(rows)) {
        char *end;
        if (bracket_change(*rows.start) <= 0)
            return FAIL_AT(fault, rows.start, FAULT_SYNTAX,
                           "'%.*s' stands where a row in brackets should", SHOWN(rows));
        if (!find_closing(&end, rows, fault) || !add_row(literal, inside((Span){rows.start, end})))
            return false;
        rows = span_trim((Span){end, rows.end});
        rows.start += is_one_of(span_peek(rows, 0), ",;");
        rows = span_trim(rows);
    }
    return true;
}

/* MATLAB's rows end at a semicolon, or at the end of a line that does not go on. */
static bool add_separated_rows(Literal *literal, Span rows)
{
    const bool by_lines = wants_matrix(literal->reader->options->wanted);
    for (char *start = rows.start, *p = start; p < rows.end; p++) {
        p = span_find_outside((Span){p, rows.end}, by_lines ? ";\n" : ";");
        const Span row = span_trim((Span){start, p});
        if (p < rows.end && *p == '\n' && is_one_of(span_last(row), ",+-*/^"))
            continue;
        literal->nested |= p < rows.end && *p == ';';
        if (!span_is_empty(row) && !add_row(literal, row))
            return false;
        if (p == rows.end)
            break;
        start = p + 1;
    }
    return true;
}

static bool add_list(Literal *literal, Span list)
{
    const Span body = inside(list);
    /* Python's rows may be tuples. */
    char *tuple_end = span_peek(body, 0) == '(' ? span_skip_group(body) : NULL;
    const bool tuples =
        tuple_end && span_find_outside((Span){body.start + 1, tuple_end}, ",") < tuple_end;
    return opens_list(span_peek(body, 0)) || tuples ? add_listed_rows(literal, body)
                                                    : add_separated_rows(literal, body);
}

static bool read_ring_argument(Span argument, Reader *reader)
{
    Span rest = argument;
    const Span name = take_name(&rest);
    if (span_is(name, "dtype sparse device") && span_peek(span_trim(rest), 0) == '=')
        return true;
    return reader_name_ring(reader, argument);
}

/* matrix(2, 3, [...]) gives the shape, and perhaps the entries in one flat list. */
static bool apply_shape(Literal *literal, const slong *shape, int given, const char *where)
{
    Table *table = literal->table;
    const slong rows = shape[0], columns = given > 1 ? shape[1] : table->count / FLINT_MAX(rows, 1);
    if (rows < 1 || columns < 1 || rows > table->count || table->count / rows != columns ||
        table->count % rows != 0 || (table->rows > 1 && literal->nested && table->rows != rows))
        return FAIL_AT(literal->reader->fault, where, FAULT_SHAPE,
                       "the size given does not fit the %ld entries", table->count);
    if (!literal->nested) {
        RESERVE(table->ends, table->rows_capacity, rows);
        for (table->rows = 0; table->rows < rows; table->rows++)
            table->ends[table->rows] = (table->rows + 1) * columns;
    }
    literal->nested = true;
    return true;
}

static bool add_arguments(Literal *literal, Span name, Span arguments)
{
    Fault *fault = literal->reader->fault;
    Table parts = {0};
    Span lists = {NULL, NULL};
    slong shape[2] = {0};
    int given = 0;
    bool read = true;
    table_split(&parts, arguments, ',');
    for (slong k = 0; k < parts.count && read; k++) {
        const Span part = parts.cells[k];
        if (opens_list(span_peek(part, 0)))
            lists = (Span){lists.start ? lists.start : part.start, part.end};
        else if (given < 2 && !lists.start && small_integer_value(shape + given, part))
            given++;
        else if (!span_is_empty(part))
            read = read_ring_argument(part, literal->reader);
    }
    table_clear(&parts);
    if (read && !lists.start)
        return FAIL_AT(fault, name.start, FAULT_SYNTAX,
                       "'%.*s' needs its entries in square brackets", SHOWN(name));
    char *end = NULL;
    read = read && find_closing(&end, lists, fault) &&
           (end == lists.end ? add_list(literal, lists) : add_listed_rows(literal, lists)) &&
           (given == 0 || apply_shape(literal, shape, given, name.start));
    if (read && !literal->nested && literal->table->count > 1 &&
        strncmp(name.start, "Matrix", 6) == 0)
        return FAIL_AT(
            fault, name.start, FAULT_SHAPE,
            "a flat list is a column in SymPy and a row elsewhere; nest it, as in [[1, 2]]");
    return read;
}

static bool add_literal(Literal *literal, Span text)
{
    Fault *fault = literal->reader->fault;
    take_label(&text);
    const Span name = take_call_name(&text);
    if (!span_is_empty(name) && !span_is(name, wrappers))
        return FAIL_AT(fault, name.start, FAULT_UNSUPPORTED,
                       "the function '%.*s' is not read; give the entries alone", SHOWN(name));
    if (span_is_empty(name) && !opens_list(span_peek(text, 0)))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "'%.*s' stands where a bracketed matrix or a JSON object should",
                       SHOWN(text));
    char *end;
    if (!find_closing(&end, text, fault))
        return false;
    const Span group = {text.start, end}, after = span_trim((Span){end, text.end});
    if (span_is_empty(name) && span_peek(after, 0) == '[')
        return add_listed_rows(literal, text);
    if (!span_is_empty(after))
        return FAIL_AT(fault, after.start, FAULT_SYNTAX,
                       "'%.*s' follows the closing bracket; give the entries alone", SHOWN(after));
    return span_is_empty(name) ? add_list(literal, group)
                               : add_arguments(literal, name, inside(group));
}

bool literal_split(Table *table, bool *nested, Span text, Reader *reader)
{
    Literal literal = {table, reader, false, 0};
    for (text = span_trim(text); is_one_of(span_last(text), ";,:$"); text = span_trim(text))
        text.end--;
    if (!require_shallow(text, reader->fault) || !add_literal(&literal, text))
        return false;
    *nested = literal.nested;
    if (literal.empty_rows > 0 && table->rows > 0)
        return FAIL_AT(reader->fault, text.start, FAULT_SHAPE,
                       "some rows are empty, and others are not");
    for (; table->rows < literal.empty_rows; table->ends[table->rows++] = 0)
        RESERVE(table->ends, table->rows_capacity, table->rows + 1);
    return true;
}

bool read_matrix_literal(Reader *reader, Span text)
{
    Table table = {0};
    bool nested;
    const bool read =
        literal_split(&table, &nested, text, reader) && table_read_matrix(&table, reader);
    table_clear(&table);
    return read;
}

static bool read_literal(Reader *reader, Span text)
{
    span_blank_comments(text, "#%");
    return read_matrix_literal(reader, text);
}

const Format format_literal = {
    .name = "literal", .matrices = true, .streamed = true, .read = read_literal};
