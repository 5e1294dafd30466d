/* A literal as a whole: its label, its type or call, and a factor beside it. */
#include "read/formats/literal.h"

/* Takes `np.array` or `Matrix{Int}`, and gives its last name. */
static Span take_head(Span *rest)
{
    Span name = {rest->start, rest->start};
    while (is_letter(span_peek(*rest, 0))) {
        name = take_name(rest);
        rest->start += span_peek(*rest, 0) == '.';
    }
    /* Julia's types have parameters; Macaulay2's matrix{{1, 2}} has its entries there. */
    if (!span_is_empty(name) && span_peek(*rest, 0) == '{' &&
        is_ascii_letter(span_peek(*rest, 1)) && *name.start < 'a' && span_skip_group(*rest))
        rest->start = span_skip_group(*rest);
    return name;
}

static bool is_number_type(Span name)
{
    return span_is_exactly(name,
                           "Int Int8 Int16 Int32 Int64 Int128 UInt UInt8 BigInt Float32 Float64 "
                           "BigFloat Complex ComplexF32 ComplexF64 Bool Any Number Real "
                           "MatrixForm TraditionalForm");
}

/* The ring or type in `ZZ[1 2; 3 4]` or `GF(5)[1 2; 3 4]`; empty if the text is not like that. */
static Span take_type(Span *rest)
{
    Span after = *rest;
    Span type = take_head(&after);
    if (!span_is_empty(type) && span_peek(after, 0) == '(' && span_skip_group(after))
        type.end = after.start = span_skip_group(after);
    if (span_is_empty(type) || span_peek(after, 0) != '[')
        return (Span){rest->start, rest->start};
    /* A header such as CC[mm] has no number, and x[1] is an element. */
    const Span line = take_line(&(Span){after.start, after.end});
    const bool known = is_number_type(type) || (span_length(type) > 1 && is_ring_text(type));
    const Span inner = {line.start + 1, line.end};
    const char *const stop = span_find_outside(inner, ";]");
    const bool rows = stop < inner.end && *stop == ';';
    const bool unit =
        is_letter(span_peek(inner, 0)) && stop < inner.end && span_find_outside(inner, " ,") > stop;
    if (!rows && (!known || unit))
        return (Span){rest->start, rest->start};
    *rest = after;
    return type;
}

/* One term without variables. */
static bool is_factor(Span text)
{
    const Span unsigned_text = {text.start + (span_peek(text, 0) == '-'), text.end};
    return !span_is_empty(text) && !has_variable(text) &&
           (is_rational_text(text) || span_find_outside(unsigned_text, "+-,;[{") == text.end);
}

/* The `1/2` or `Mod(1, 5)` in `1/2 * [...]`; empty if there is none. */
static Span take_factor(Span *rest)
{
    enum { LONGEST = 200 };
    if (opens_list(span_peek(*rest, 0)))
        return (Span){rest->start, rest->start};
    const Span head = {rest->start, rest->start + FLINT_MIN(span_length(*rest), LONGEST)};
    char *const open = span_find_outside(head, "[{\n");
    const Span before = span_trim((Span){head.start, open});
    const Span factor = span_trim((Span){before.start, before.end - (span_last(before) == '*')});
    if (open == head.end || *open == '\n' || span_last(before) != '*' || !is_factor(factor))
        return (Span){rest->start, rest->start};
    rest->start = open;
    return factor;
}

static bool opens_angles(Span text)
{
    const Span line = take_line(&text);
    return span_peek(line, 0) == '<' && span_find_outside(line, ",|") < line.end &&
           !span_find(line, "</");
}

bool starts_literal(Span text)
{
    text = span_trim(text);
    take_label(&text);
    if (opens_list(span_peek(text, 0)))
        return !span_starts_with(text, "[,") || !is_digit(span_peek(text, 2));
    if (opens_angles(text) || !span_is_empty(take_factor(&text)) ||
        !span_is_empty(take_type(&text)))
        return true;
    const Span name = take_head(&text);
    const bool spaced = span_peek(text, 0) == ' ';
    text.start += spaced;
    if (span_is_empty(name) || !is_one_of(span_peek(text, 0), "({"))
        return false;
    if (*text.start == '{')
        return span_is_exactly(name, "matrix mutableMatrix");
    const Span arguments = span_trim((Span){text.start + 1, text.end});
    return is_constructor_call(name, arguments, spaced) ||
           (!spaced && opens_list(span_peek(arguments, 0)));
}

/* What follows the last bracket may scale the entries, or only say how to show them. */
static bool add_suffix(Literal *literal, Span suffix)
{
    Reader *reader = literal->reader;
    const Span operand = span_trim((Span){suffix.start + 1, suffix.end});
    Span group = operand;
    if (span_is_empty(suffix))
        return true;
    if (span_starts_with(suffix, "//") &&
        is_number_type(span_trim((Span){suffix.start + 2, suffix.end})))
        return true;
    if (span_is(suffix, "~ .'") && !wants_matrix(reader->options->wanted))
        return true;
    if (*suffix.start == '*' && span_is_exactly(take_name(&group), "One") &&
        span_peek(group, 0) == '(' && span_skip_group(group) == group.end)
        return reader_name_ring(reader, group_inside(group));
    if (is_one_of(*suffix.start, "*/") && is_factor(operand) && !literal->indexed &&
        !literal->expression.start)
        return table_scale(&literal->table, suffix, reader);
    return FAIL_AT(reader->fault, suffix.start, FAULT_SYNTAX,
                   "'%.*s' follows the closing bracket; give the entries alone", SHOWN(suffix));
}

static bool add_value(Literal *literal, Span text, bool assigned)
{
    Reader *reader = literal->reader;
    if (span_peek(text, 0) == '<')
        return literal_add_angles(literal, text);
    const Span whole = text, type = take_type(&text), name = take_head(&text);
    text = span_trim(text);
    if (span_is_empty(name) ? !opens_list(span_peek(text, 0))
                            : !is_one_of(span_peek(text, 0), "({"))
        return FAIL_AT(reader->fault, whole.start, FAULT_SYNTAX,
                       "'%.*s' stands where a bracketed matrix or a JSON object should",
                       SHOWN(whole));
    if (!span_is_empty(type) && !is_number_type(type) && !reader_name_ring(reader, type))
        return false;
    char *end;
    if (!group_end(&end, text, reader->fault))
        return false;
    const Span group = {text.start, end}, after = span_trim((Span){end, text.end});
    if (span_is_empty(name) && span_peek(after, 0) == '[')
        return literal_add_lists(literal, text);
    const bool read =
        !span_is_empty(name)
            ? literal_add_call(literal, name, *group.start == '(' ? group_inside(group) : group,
                               assigned)
        : span_is(type, "MatrixForm TraditionalForm")
            ? add_value(literal, group_inside(group), false)
            : literal_add_lists(literal, group);
    return read && add_suffix(literal, after);
}

bool literal_add_value(Literal *literal, Span text)
{
    return add_value(literal, text, false);
}

bool literal_split(Literal *literal, Span text)
{
    Reader *reader = literal->reader;
    Table *table = &literal->table;
    for (text = span_trim(text); is_one_of(span_last(text), ";,:$"); text = span_trim(text))
        text.end--;
    char *const start = text.start;
    take_label(&text);
    const bool assigned = span_find((Span){start, text.start}, ":=") != NULL;
    const Span factor = take_factor(&text);
    if (!require_shallow(text, reader->fault) || !reader_take_ring_suffix(reader, &text) ||
        !add_value(literal, text, assigned))
        return false;
    if (literal->empty_rows > 0 && table->rows > 0)
        return FAIL_AT(reader->fault, text.start, FAULT_SHAPE,
                       "some rows are empty, and others are not");
    if (literal->empty_rows > 0)
        table_reshape(table, literal->empty_rows);
    if (span_is_empty(factor))
        return true;
    Buffer operation = {0};
    buffer_format(&operation, "*(%.*s)", (int)span_length(factor), factor.start);
    return table_scale(table, reader_keep(reader, &operation), reader);
}

bool read_matrix_literal(Reader *reader, Span text)
{
    if (read_integer_rows(reader, text))
        return true;
    Literal literal = {.reader = reader};
    const bool read =
        literal_split(&literal, text) &&
        (!literal.expression.start || FAIL_AT(reader->fault, text.start, FAULT_SHAPE,
                                              "this is a polynomial, and a matrix is needed")) &&
        (literal.indexed ? table_read_triples(&literal.table, literal.rows, literal.columns,
                                              literal.first_index, reader)
                         : table_read_matrix(&literal.table, reader));
    table_clear(&literal.table);
    return read;
}

static bool read_literal(Reader *reader, Span text)
{
    span_blank_comments(text, "#%");
    return read_matrix_literal(reader, join_broken_words(text));
}

const Format format_literal = {
    .name = "literal", .matrices = true, .streamed = true, .read = read_literal};
