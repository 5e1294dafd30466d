#include "read/formats/arguments.h"

typedef enum {
    ROWS,
    COLUMNS,
    SHAPE,
    BY_ROWS,
    ENTRIES,
    RING,
    MODULUS,
    ORDER,
    VARIABLE,
    WINDOW,
    STORAGE
} Role;

static const struct {
    const char *names;
    Role role;
} keywords[] = {
    {"nrow nrows nr rows", ROWS},
    {"ncol ncols nc cols", COLUMNS},
    {"dim .Dim shape size", SHAPE},
    {"byrow", BY_ROWS},
    {"data entries coef", ENTRIES},
    {"domain ring base_ring", RING},
    {"modulus", MODULUS},
    {"order", ORDER},
    {"symbol variable var", VARIABLE},
    {"window", WINDOW},
    {"dtype sparse device requires_grad copy immutable datatype storage subtype dimnames .Dimnames",
     STORAGE},
    {0}};

/* R writes an integer as 3L. */
static Span without_integer_mark(Span number)
{
    slong value;
    const Span digits = {number.start, number.end - 1};
    return span_last(number) == 'L' && small_integer_value(&value, digits) ? digits : number;
}

static bool range_ends(slong *first, slong *last, Span text, const char *mark)
{
    char *const middle =
        span_find((Span){text.start, text.start + FLINT_MIN(span_length(text), 24)}, mark);
    return middle && small_integer_value(first, span_trim((Span){text.start, middle})) &&
           small_integer_value(last, span_trim((Span){middle + strlen(mark), text.end}));
}

bool is_vector_text(Span text)
{
    slong first, last;
    const Span group = span_trim((Span){text.start + (span_peek(text, 0) == 'c'), text.end});
    return (span_peek(text, 0) == 'c' && span_peek(group, 0) == '(' &&
            span_skip_group(group) == text.end) ||
           range_ends(&first, &last, text, ":");
}

void vector_add_items(Table *table, Span items)
{
    const slong before = table->count;
    table_split(table, items, ',');
    for (slong k = before; k < table->count; k++)
        table->cells[k] = cell_unquoted(without_integer_mark(table->cells[k]));
}

bool vector_split(Table *table, Span text, Reader *reader)
{
    slong first, last;
    if (!range_ends(&first, &last, text, ":")) {
        vector_add_items(table, group_inside(span_trim((Span){text.start + 1, text.end})));
        return true;
    }
    enum { BYTES_OF_A_CELL = 64 };
    if (!require_memory(BYTES_OF_A_CELL * (double)labs(last - first), "this range", reader->fault))
        return false;
    Buffer numbers = {0};
    for (slong k = 0; k <= labs(last - first); k++)
        buffer_format(&numbers, "%ld ", first <= last ? first + k : first - k);
    table_split(table, reader_keep(reader, &numbers), ' ');
    return true;
}

/* A count, or Maple's 1..n. */
static bool size_value(slong *size, Span text)
{
    slong first;
    return (small_integer_value(size, without_integer_mark(text)) ||
            (range_ends(&first, size, text, "..") && first == 1)) &&
           *size >= 0;
}

static bool take_shape(Arguments *arguments, Span text, Reader *reader)
{
    Table sizes = {0};
    if (span_peek(text, 0) == '(' && span_last(text) == ')')
        table_split(&sizes, group_inside(text), ',');
    const bool taken = (!is_vector_text(text) || vector_split(&sizes, text, reader)) &&
                       sizes.count == 2 && size_value(arguments->shape, sizes.cells[0]) &&
                       size_value(arguments->shape + 1, sizes.cells[1]);
    table_clear(&sizes);
    return taken;
}

static bool take_truth(bool *truth, Span text)
{
    *truth = span_is(text, "true t");
    return *truth || span_is(text, "false f");
}

static bool take_variable(Literal *literal, Span text)
{
    text = cell_unquoted(text);
    text.start += is_one_of(span_peek(text, 0), ":'");
    if (!literal->variable.start && is_variable_name(text))
        literal->variable = text;
    return is_variable_name(text);
}

static bool refuse_argument(Span argument, Fault *fault)
{
    return FAIL_AT(fault, argument.start, FAULT_UNSUPPORTED,
                   "the argument '%.*s' is not understood; give the entries alone",
                   SHOWN(argument));
}

static bool take_keyword(Arguments *arguments, Role role, Span value, Span whole, Literal *literal)
{
    Reader *reader = literal->reader;
    bool understood = true;
    if (role == MODULUS)
        return reader_set_modulus(reader, value);
    if (role == ORDER && is_digit(span_peek(value, 0)))
        return reader_set_modulus(reader, value) && reader_require_prime_field(reader, value.start);
    if (role == RING && span_peek(value, 0) != '[')
        return reader_name_ring(reader, arguments->ring = value);
    if (role == ROWS || role == COLUMNS)
        understood = size_value(arguments->shape + (role == COLUMNS), value);
    else if (role == SHAPE)
        understood = span_is(value, "[] rectangular") || take_shape(arguments, value, reader);
    else if (role == BY_ROWS)
        understood = take_truth(&arguments->by_rows, value);
    else if (role == VARIABLE)
        understood = take_variable(literal, value);
    else if (role == ENTRIES)
        arguments->entries = value;
    else if (role == RING || role == WINDOW)
        *(role == RING ? &arguments->domain : &arguments->window) = value;
    return understood || refuse_argument(whole, reader->fault);
}

static bool take_free_size(Arguments *arguments, Span text)
{
    slong size;
    if (arguments->shape[1] >= 0 && arguments->shape[0] >= 0)
        return false;
    if (!size_value(&size, text))
        return false;
    arguments->shape[arguments->shape[0] >= 0] = size;
    return true;
}

static bool take_positional(Arguments *arguments, Span text, bool follows_list, Literal *literal)
{
    Reader *reader = literal->reader;
    const bool polynomial = arguments->traits & MAKES_POLYNOMIAL, first = !arguments->entries.start;
    const bool vector = !first && is_vector_text(arguments->entries);
    /* NumPy's matrix("1 2; 3 4"). */
    if (first && !polynomial && is_one_of(*text.start, "'\"") && span_length(text) > 2 &&
        span_last(text) == *text.start && !span_find(text, "[") && span_find(text, ";")) {
        *text.start = '[';
        text.end[-1] = ']';
    }
    if (opens_list(*text.start) && (first || follows_list)) {
        arguments->entries = (Span){first ? text.start : arguments->entries.start, text.end};
        return true;
    }
    if (!first && (arguments->traits & ENDS_IN_MODULUS))
        return reader_set_modulus(reader, text);
    if (!polynomial && (first || vector) && take_free_size(arguments, text))
        return true;
    if (!first && !polynomial &&
        (take_shape(arguments, text, reader) || (vector && take_truth(&arguments->by_rows, text))))
        return true;
    /* After a polynomial, Q is a variable and QQ a ring. */
    if (reader_knows_ring(reader, text) && !(polynomial && span_length(text) == 1 && !first))
        return reader_name_ring(reader, arguments->ring = text);
    if (first && (polynomial || is_vector_text(text) || starts_literal(cell_unquoted(text)))) {
        arguments->entries = cell_unquoted(text);
        return true;
    }
    return (polynomial && take_variable(literal, text)) || refuse_argument(text, reader->fault);
}

bool arguments_sort(Arguments *arguments, Span text, Traits traits, Literal *literal)
{
    Table parts = {0};
    bool read = true;
    *arguments = (Arguments){.traits = traits, .shape = {-1, -1}};
    table_split(&parts, text, ',');
    for (slong k = 0; k < parts.count && read; k++) {
        const Span part = parts.cells[k];
        Span rest = {part.start + (span_peek(part, 0) == '.'), part.end};
        const Span key = {part.start, take_name(&rest).end};
        rest = span_trim(rest);
        size_t row = 0;
        while (keywords[row].names && !span_is(key, keywords[row].names))
            row++;
        if (keywords[row].names && span_peek(rest, 0) == '=')
            read = take_keyword(arguments, keywords[row].role,
                                span_trim((Span){rest.start + 1, rest.end}), part, literal);
        else if (!span_is_empty(part))
            read = take_positional(arguments, part,
                                   k > 0 && opens_list(span_peek(parts.cells[k - 1], 0)), literal);
    }
    table_clear(&parts);
    return read;
}
