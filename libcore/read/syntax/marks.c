/* Numbers as spreadsheets write them: decimal commas, grouped thousands, and dates by accident. */
#include "read/syntax/cells.h"

typedef struct {
    char decimal;  /* the mark that the cell proves to be decimal, or 0 */
    char doubtful; /* a mark that may be decimal or group thousands, as in 1,234; or 0 */
    bool grouped;
} Marks;

static Span without_sign(Span cell)
{
    cell.start += is_one_of(span_peek(cell, 0), "+-");
    return cell;
}

/* Whether `whole` is 1 to 3 digits, then groups of 3, each after the same mark. */
static bool is_grouped(Span whole, char mark)
{
    const slong lead = span_length(whole) % 4;
    bool valid = lead > 0 && span_length(whole) > 4 && *whole.start != '0';
    for (slong k = 0; k < span_length(whole) && valid; k++)
        valid =
            k >= lead && (k - lead) % 4 == 0 ? whole.start[k] == mark : is_digit(whole.start[k]);
    return valid;
}

static char *last_mark(Span number)
{
    char *p = number.end;
    while (p > number.start && p[-1] != ',' && p[-1] != '.')
        p--;
    return p > number.start ? p - 1 : NULL;
}

static char first_mark(Span number)
{
    for (const char *p = number.start; p < number.end; p++)
        if (!is_digit(*p))
            return *p;
    return '\0';
}

static char other_mark(char mark)
{
    return mark == ',' ? '.' : ',';
}

static Marks classify(Span cell)
{
    const Span number = without_sign(cell);
    const char first = first_mark(number);
    if (!first)
        return (Marks){0};
    if (is_one_of(first, ",.' ") && is_grouped(number, first)) {
        if (first == '\'' || first == ' ')
            return (Marks){.grouped = true};
        return span_length(number) < 8 ? (Marks){.doubtful = first}
                                       : (Marks){.decimal = other_mark(first), .grouped = true};
    }
    char *const mark = last_mark(number);
    if (!mark || mark + 1 == number.end || !is_digit(mark[1]))
        return (Marks){0};
    return (Marks){.decimal = *mark,
                   .grouped = first != *mark && is_one_of(first, ",.' ") &&
                              is_grouped((Span){number.start, mark}, first)};
}

static Span rewritten(Span cell, char decimal)
{
    const Marks marks = classify(cell);
    const bool grouped = marks.grouped || (marks.doubtful && marks.doubtful != decimal);
    const char group_mark = grouped ? first_mark(without_sign(cell)) : (char)0;
    char *out = cell.start;
    for (const char *p = cell.start; p < cell.end; p++) {
        const bool between = p + 1 < cell.end && is_digit(p[1]);
        if (*p != group_mark)
            *out++ = *p == ',' && decimal == ',' && between ? (char)'.' : *p;
    }
    span_blank((Span){out, cell.end});
    return (Span){cell.start, out};
}

static bool is_month(Span word)
{
    return span_is(word, "jan feb mar mär mrz apr may mai jun jul aug sep oct okt nov dec dez");
}

/* 2024-01-02, 1/2/2024 and 2-Jan are valid expressions, but nobody means them so. */
static bool is_date(Span cell)
{
    Span parts[3];
    int count = 0;
    for (; count < 3 && !span_is_empty(cell); count++) {
        cell.start += count > 0 && is_one_of(*cell.start, "-/");
        parts[count] = take_name(&cell);
        const bool numeric = !span_is_empty(parts[count]) && !first_mark(parts[count]);
        if (span_length(parts[count]) > 4 || (!numeric && !is_month(parts[count])))
            return false;
    }
    if (count < 2 || !span_is_empty(cell))
        return false;
    return is_month(parts[0]) || is_month(parts[1]) ||
           (count == 3 && parts[0].end[0] == parts[1].end[0] && span_length(parts[1]) <= 2 &&
            (span_length(parts[0]) == 4 || span_length(parts[2]) >= 2));
}

static bool check_cell(Span cell, Fault *fault)
{
    if (is_date(cell))
        return FAIL_AT(fault, cell.start, FAULT_SYNTAX,
                       "'%.*s' looks like a date; a spreadsheet may have made it from a fraction, "
                       "so format the cells as text",
                       SHOWN(cell));
    if (span_length(cell) > 2 && *cell.start == '(' && span_last(cell) == ')') {
        bool number = true;
        for (const char *p = cell.start + 1; p < cell.end - 1; p++)
            number &= is_digit(*p) || *p == '.' || *p == ',';
        if (number)
            return FAIL_AT(fault, cell.start, FAULT_SYNTAX,
                           "'%.*s' may be an accountant's negative number; write it with its sign "
                           "and no brackets",
                           SHOWN(cell));
    }
    return true;
}

/* The first cell of each kind. */
typedef struct {
    const Span *proves_comma, *proves_point, *doubtful_comma, *doubtful_point;
    bool grouped;
} Evidence;

static bool decide(char *decimal, const Evidence *seen, char separator, Reader *reader)
{
    const char given = reader->options->decimal_mark;
    const Span *against = given == '.' || (!given && seen->proves_point) ? seen->proves_comma
                          : given == ','                                 ? seen->proves_point
                                                                         : NULL;
    if (against)
        return FAIL_AT(reader->fault, against->start, FAULT_SYNTAX,
                       "'%.*s' has another decimal mark than %s; use one mark throughout",
                       SHOWN(*against), given ? "--decimal names" : "other entries have");
    *decimal = given ? given : seen->proves_comma ? (char)',' : (char)'.';
    if (given || seen->proves_comma || seen->proves_point)
        return true;
    if (seen->doubtful_comma && separator == ';' && !seen->doubtful_point) {
        *decimal = ',';
    } else if (seen->doubtful_comma) {
        return FAIL_AT(reader->fault, seen->doubtful_comma->start, FAULT_SYNTAX,
                       "the comma in '%.*s' may be decimal or group thousands; say which mark is "
                       "decimal with --decimal comma or --decimal point",
                       SHOWN(*seen->doubtful_comma));
    } else if (seen->doubtful_point && separator == ';') {
        reader_note(reader,
                    "read the point in '%.*s' as decimal; if it groups thousands, give "
                    "--decimal comma",
                    SHOWN(*seen->doubtful_point));
    }
    return true;
}

bool table_settle_marks(Table *table, char separator, Reader *reader)
{
    Evidence seen = {0};
    for (slong k = table->count - 1; k >= 0; k--) {
        const Span *cell = table->cells + k;
        const Marks marks = classify(*cell);
        seen.grouped |= marks.grouped;
        if (marks.decimal)
            *(marks.decimal == ',' ? &seen.proves_comma : &seen.proves_point) = cell;
        if (marks.doubtful)
            *(marks.doubtful == ',' ? &seen.doubtful_comma : &seen.doubtful_point) = cell;
    }
    for (slong k = 0; k < table->count; k++)
        if (!check_cell(table->cells[k], reader->fault))
            return false;
    if (table->count > 1 && span_starts_with(*table->cells, "1.0e") &&
        span_find(*table->cells, " *"))
        return FAIL_AT(reader->fault, table->cells->start, FAULT_SYNTAX,
                       "this factor may scale all the entries; put it on a line of its own");
    char decimal;
    if (!decide(&decimal, &seen, separator, reader))
        return false;
    if (decimal == ',' || seen.grouped || seen.doubtful_comma)
        for (slong k = 0; k < table->count; k++)
            table->cells[k] = rewritten(table->cells[k], decimal);
    return true;
}
