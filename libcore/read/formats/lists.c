/* Cutting bracketed lists into rows of cells. */
#include "read/formats/literal.h"
#include "read/syntax/json_strings.h"

bool group_end(char **end, Span text, Fault *fault)
{
    *end = span_skip_group(text);
    if (!*end)
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "this bracket, or a bracket or quote within it, is never closed");
    const char closing = (*end)[-1];
    return closing == *text.start + (*text.start == '(' ? 1 : 2) ||
           FAIL_AT(fault, *end - 1, FAULT_SYNTAX, "'%c' closes '%c' here", closing, *text.start);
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
    if (!group_end(&end, list, fault))
        return false;
    split_row(table, group_inside((Span){list.start, end}));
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

/* In Mathematica's column {{2 x}, {3 y}} a space multiplies, where elsewhere it parts entries. */
static bool is_column_of_products(Span rows)
{
    bool product = false;
    if (span_peek(rows, 0) != '{' || span_find(rows, "  "))
        return false;
    for (Token last = {0}, token; (token = take_token(&rows)).kind != TOKEN_END; last = token) {
        const bool after_operand =
            token.spaced && (last.kind == TOKEN_NUMBER || last.kind == TOKEN_NAME);
        const bool sign =
            (token.kind == TOKEN_MINUS || token.kind == TOKEN_PLUS) && span_peek(rows, 0) != ' ';
        if ((after_operand && (token.kind == TOKEN_NUMBER || sign)) ||
            (span_is(token.text, ",") && last.kind != TOKEN_CLOSE))
            return false;
        product |= after_operand && (token.kind == TOKEN_NAME || token.kind == TOKEN_UNIT);
    }
    return product;
}

static bool add_row(Literal *literal, Span row, bool one_entry)
{
    Table *table = &literal->table;
    const slong first = table->count;
    if (one_entry)
        table_add(table, row);
    else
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
    const bool products = is_column_of_products(rows);
    if (products)
        reader_note(
            literal->reader,
            "read each space as a product, as Mathematica does; put commas between entries");
    literal->nested = true;
    while (!span_is_empty(rows)) {
        char *end;
        if (bracket_change(*rows.start) <= 0)
            return FAIL_AT(fault, rows.start, FAULT_SYNTAX,
                           "'%.*s' stands where a row in brackets should", SHOWN(rows));
        if (!group_end(&end, rows, fault) ||
            !add_row(literal, group_inside((Span){rows.start, end}), products))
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
        if (!span_is_empty(row) && !add_row(literal, row, false))
            return false;
        if (p == rows.end)
            break;
        start = p + 1;
    }
    return true;
}

static bool add_list(Literal *literal, Span list)
{
    const Span body = group_inside(list);
    /* Python's rows may be tuples. */
    char *tuple_end = span_peek(body, 0) == '(' ? span_skip_group(body) : NULL;
    const bool tuples =
        tuple_end && span_find_outside((Span){body.start + 1, tuple_end}, ",") < tuple_end;
    return opens_list(span_peek(body, 0)) || tuples ? add_listed_rows(literal, body)
                                                    : add_separated_rows(literal, body);
}

bool literal_add_lists(Literal *literal, Span lists)
{
    char *end;
    return group_end(&end, lists, literal->reader->fault) &&
           (end == lists.end ? add_list : add_listed_rows)(literal, lists);
}

/* A bar sets things side by side, and a comma stacks them; a semicolon ends a row of commas. */
bool literal_add_angles(Literal *literal, Span text)
{
    Fault *fault = literal->reader->fault;
    for (char *p = text.start; p < text.end; p++)
        *p = *p == '<' ? (char)'[' : *p == '>' ? (char)']' : *p;
    char *end;
    if (!group_end(&end, text, fault))
        return false;
    if (end < text.end)
        return FAIL_AT(fault, end, FAULT_SYNTAX, "there is more after the closing bracket");
    const Span body = group_inside(text);
    const char outer = span_find_outside(body, ";") < body.end   ? ';'
                       : span_find_outside(body, "|") < body.end ? '|'
                                                                 : ',';
    Table parts = {0};
    table_split(&parts, body, outer);
    for (slong k = 0; k < parts.count; k++) {
        const Span part = parts.cells[k];
        const bool enclosed = span_peek(part, 0) == '[' && span_skip_group(part) == part.end;
        table_split(&literal->table, enclosed ? group_inside(part) : part,
                    outer == ',' ? '|' : ',');
        table_end_row(&literal->table);
    }
    table_clear(&parts);
    if (!table_require_rectangle(&literal->table, fault))
        return false;
    if (outer == '|')
        table_transpose(&literal->table);
    literal->nested = literal->table.rows > 1 && literal->table.count > literal->table.rows;
    return true;
}
