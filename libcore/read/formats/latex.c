/* LaTeX's matrix environments. Each is a record. */
#include "read/syntax/cells.h"

static const char environments[] = "matrix pmatrix bmatrix vmatrix smallmatrix array";

/* The whole of the first \begin{matrix} or \end{matrix}; `start` is NULL if there is none. */
static Span find_environment(Span text, const char *command)
{
    for (char *found; (found = span_find(text, command));) {
        text.start = found + strlen(command);
        const Span name = take_name(&text);
        text.start += span_peek(text, 0) == '*';
        if (span_is(name, environments) && span_peek(text, 0) == '}')
            return (Span){found, text.start + 1};
    }
    return (Span){NULL, NULL};
}

static bool recognise_latex(Span text, Wanted wanted)
{
    (void)wanted;
    Span rest = text;
    const Span first = take_content_line(&rest);
    /* Look further only where TeX is likely: a grid may be tens of megabytes. */
    return (!is_one_of(span_peek(first, 0), "+-0123456789") || span_find(first, "\\begin")) &&
           find_environment(text, "\\begin{").start != NULL;
}

static char *latex_record_end(Span text)
{
    const Span end = find_environment(text, "\\end{");
    if (!end.start || !find_environment((Span){end.end, text.end}, "\\begin{").start)
        return text.end;
    return end.end;
}

/* Commands and their plain forms, none longer than the command. Others are left to be refused. */
static const char *plain_command(Span name)
{
    static const char *const plain[][2] = {{"cdot times", "*"},
                                           {"left right displaystyle quad qquad hline", " "},
                                           {"alpha", "α"},
                                           {"beta", "β"},
                                           {"gamma", "γ"},
                                           {"delta", "δ"},
                                           {"lambda", "λ"},
                                           {"mu", "μ"},
                                           {"theta", "θ"},
                                           {"omega", "ω"},
                                           {"pi", "pi"},
                                           {"sqrt", "sqrt"},
                                           {"dots ldots cdots vdots ddots", "..."}};
    for (size_t k = 0; k < sizeof plain / sizeof *plain; k++)
        if (span_is(name, plain[k][0]) && *name.start >= 'a')
            return plain[k][1];
    return NULL;
}

/* \frac{a}{b} becomes ((a)/(b)), in the room that it had. */
static void rewrite_fraction(Span command, const char *end)
{
    const Span rest = span_trim((Span){command.end, (char *)end});
    if (span_length(rest) >= 2 && is_digit(rest.start[0]) && is_digit(rest.start[1])) {
        const char plain[] = {'(', rest.start[0], '/', rest.start[1], ')'};
        span_blank((Span){command.start, rest.start + 2});
        memcpy(command.start, plain, sizeof plain);
        return;
    }
    char *middle = span_peek(rest, 0) == '{' ? span_skip_group(rest) : NULL;
    const Span second = middle ? span_trim((Span){middle, rest.end}) : rest;
    char *stop = middle && span_peek(second, 0) == '{' ? span_skip_group(second) : NULL;
    if (!stop)
        return;
    span_blank(command);
    *command.start = '(';
    memmove(rest.start - 2, rest.start, (size_t)(middle - rest.start));
    memmove(middle - 1, middle, (size_t)(stop - middle));
    middle[-2] = '/';
    stop[-1] = ')';
}

static void rewrite_command(char *backslash, const char *end)
{
    Span name = {backslash + 1, backslash + 1};
    while (name.end < end && is_ascii_letter(*name.end))
        name.end++;
    const char *plain = plain_command(name);
    if (span_is(name, "frac dfrac tfrac")) {
        rewrite_fraction((Span){backslash, name.end}, end);
    } else if (plain) {
        span_blank((Span){backslash, name.end});
        memcpy(name.end - strlen(plain), plain, strlen(plain));
    } else if (span_is_empty(name) && name.end < end && is_one_of(*name.end, ",;:! ")) {
        span_blank((Span){backslash, name.end + 1});
    }
}

static Span plain_cell(Span cell)
{
    for (char *p = cell.start; p < cell.end; p++)
        if (*p == '\\')
            rewrite_command(p, cell.end);
    /* a_{11} is the name a_11; other braces are brackets. */
    char *out = cell.start;
    bool subscript = false;
    for (const char *p = cell.start; p < cell.end; p++) {
        if (*p == '{' && out > cell.start && out[-1] == '_')
            subscript = true;
        else if (*p == '}' && subscript)
            subscript = false;
        else
            *out++ = *p == '{' ? (char)'(' : *p == '}' ? (char)')' : *p;
    }
    span_blank((Span){out, cell.end});
    return span_trim(cell);
}

/* Around the matrix only delimiters and a label may stand: a factor or a power would be lost. */
static bool require_plain_surroundings(Span text, Fault *fault)
{
    for (text = span_trim(text); !span_is_empty(text); text = span_trim(text)) {
        char *const here = text.start;
        if (take_label(&text))
            continue;
        text.start++;
        const Span name = *here == '\\' ? take_name(&text) : (Span){here, here};
        if (span_is(name, "begin end") && span_skip_group(text))
            text.start = span_skip_group(text);
        else if (!is_one_of(*here, "\\$[]()|.,;") ||
                 !(span_is_empty(name) || span_is(name, "left right displaystyle quad qquad")))
            return FAIL_AT(fault, here, FAULT_UNSUPPORTED,
                           "'%.*s' stands beside the matrix; give the matrix alone",
                           SHOWN(((Span){here, text.end})));
    }
    return true;
}

static bool read_latex(Reader *reader, Span text)
{
    span_blank_comments(text, "#%");
    const Span begin = find_environment(text, "\\begin{");
    const Span end = begin.start ? find_environment((Span){begin.end, text.end}, "\\end{") : begin;
    if (!end.start)
        return FAIL_AT(reader->fault, begin.start ? begin.start : text.start, FAULT_SYNTAX,
                       "a matrix needs both \\begin{pmatrix} and \\end{pmatrix}, or the like");
    if (!require_plain_surroundings((Span){text.start, begin.start}, reader->fault) ||
        !require_plain_surroundings((Span){end.end, text.end}, reader->fault))
        return false;
    Span body = {begin.end, end.start};
    /* The alignment of the columns. */
    if (span_peek(body, 0) == (span_find(begin, "array") ? '{' : '[') && span_skip_group(body))
        body.start = span_skip_group(body);
    Table table = {0};
    while (!span_is_empty(span_trim(body))) {
        char *stop = span_find(body, "\\\\");
        const slong first = table.count;
        table_split(&table, (Span){body.start, stop ? stop : body.end}, '&');
        for (slong k = first; k < table.count; k++)
            table.cells[k] = plain_cell(table.cells[k]);
        table.count -= table.count == first + 1 && span_is_empty(table.cells[first]);
        table_end_row(&table);
        body.start = stop ? stop + 2 : body.end;
        if (span_peek(body, 0) == '[' && span_skip_group(body))
            body.start = span_skip_group(body);
    }
    const bool read = table_read_matrix(&table, reader);
    table_clear(&table);
    return read;
}

const Format format_latex = {.name = "latex",
                             .matrices = true,
                             .recognise = recognise_latex,
                             .record_end = latex_record_end,
                             .read = read_latex};
