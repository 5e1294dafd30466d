/* TeX: a matrix environment, or a polynomial. Each is a record. */
#include "read/syntax/cells.h"
#include "read/syntax/tex.h"

static const char environments[] = "matrix pmatrix bmatrix vmatrix smallmatrix array";

/* Maxima's output serves both plain TeX and LaTeX. */
static const char maxima_begin[] =
    "\\ifx\\endpmatrix\\undefined\\pmatrix{\\else\\begin{pmatrix}\\fi";
static const char maxima_end[] = "\\ifx\\endpmatrix\\undefined}\\else\\end{pmatrix}\\fi";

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

/* What opens the first matrix; `start` is NULL if there is none. */
static Span find_begin(Span text)
{
    for (; (text.start = span_find(text, "\\")); text.start++) {
        if (span_starts_with(text, maxima_begin))
            return (Span){text.start, text.start + strlen(maxima_begin)};
        if (span_starts_with(text, "\\pmatrix{") || span_starts_with(text, "\\matrix{"))
            return (Span){text.start, span_find(text, "{") + 1};
        enum { LONGEST = 24 };
        const Span head = {text.start, text.start + FLINT_MIN(span_length(text), LONGEST)};
        const Span begin = find_environment(head, "\\begin{");
        if (begin.start == text.start)
            return begin;
    }
    return (Span){NULL, NULL};
}

static Span find_end(Span begin, Span text)
{
    text.start = begin.end;
    if (span_last(begin) == '}')
        return find_environment(text, "\\end{");
    if (span_last(begin) == '{') {
        char *end = span_skip_group((Span){begin.end - 1, text.end});
        return (Span){end ? end - 1 : NULL, end};
    }
    char *start = span_find(text, maxima_end);
    return (Span){start, start ? start + strlen(maxima_end) : NULL};
}

static bool recognise_latex(Span text, Wanted wanted)
{
    (void)wanted;
    Span rest = text;
    const Span first = take_content_line(&rest);
    /* Look further only where TeX is likely: a grid may be tens of megabytes. */
    return (!is_one_of(span_peek(first, 0), "+-0123456789") || span_find(first, "\\begin")) &&
           find_begin(text).start != NULL;
}

/* A matrix that is never closed ends where the next begins. */
static char *latex_record_end(Span text)
{
    const Span begin = find_begin(text);
    const Span next = begin.start ? find_begin((Span){begin.end, text.end}) : begin;
    if (!next.start)
        return text.end;
    const Span end = find_end(begin, (Span){begin.end, next.start});
    return end.start ? end.end : next.start;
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
        else if (*here == '\\' && span_peek(text, 0) == '!')
            text.start++;
    }
    return true;
}

/* A row ends at \\ or \cr. */
static Span take_row(Span *body)
{
    Span rest = *body;
    while ((rest.start = span_find(rest, "\\")) && span_peek(rest, 1) != '\\' &&
           !(span_starts_with(rest, "\\cr") && !is_ascii_letter(span_peek(rest, 3))))
        rest.start++;
    const Span row = {body->start, rest.start ? rest.start : body->end};
    body->start = rest.start ? rest.start + (rest.start[1] == '\\' ? 2 : 3) : body->end;
    if (span_peek(*body, 0) == '[' && span_skip_group(*body))
        body->start = span_skip_group(*body);
    return row;
}

static bool split_body(Table *table, Span body, Reader *reader)
{
    while (!span_is_empty(span_trim(body))) {
        const slong first = table->count;
        table_split(table, take_row(&body), '&');
        for (Span *cell = table->cells + first; cell != table_end(table); cell++) {
            Buffer plain = {0};
            if (!span_find(*cell, "\\") && !span_find(*cell, "{") && !span_find(*cell, "\n"))
                continue;
            const bool read = tex_rewrite(&plain, *cell, reader->fault);
            *cell = span_trim(reader_keep(reader, &plain));
            if (!read)
                return false;
        }
        table->count -= table->count == first + 1 && span_is_empty(table->cells[first]);
        table_end_row(table);
    }
    return true;
}

/* Algebra systems write the imaginary unit as i, but in a run of letters it is one of them. */
static void settle_imaginary(const Span *cells, slong count, slong least_names, Reader *reader)
{
    Names names = {0};
    bool unit = !reader->options->variable || strcmp(reader->options->variable, "i") != 0;
    for (slong k = 0; k < count && unit; k++)
        unit = names_gather(&names, cells[k], reader->fault);
    unit &= names.count >= least_names && !names_has(&names, span_of("h")) &&
            !names_has(&names, span_of("j")) && names_has(&names, span_of("i"));
    names_clear(&names);
    for (slong k = 0; k < count && unit; k++)
        make_imaginary(cells[k], 'i');
    if (unit)
        reader_note(reader, "read i as the imaginary unit; --var i keeps it a variable");
}

static bool read_latex(Reader *reader, Span text)
{
    span_blank_comments(text, "#%");
    const Span begin = find_begin(text), end = begin.start ? find_end(begin, text) : begin;
    if (!end.start)
        return FAIL_AT(reader->fault, begin.start ? begin.start : text.start, FAULT_SYNTAX,
                       "a matrix needs both \\begin{pmatrix} and \\end{pmatrix}, or the like");
    const Span before = span_trim((Span){text.start, begin.start});
    if (!require_plain_surroundings(before, reader->fault) ||
        !require_plain_surroundings((Span){end.end, text.end}, reader->fault))
        return false;
    Span body = {begin.end, end.start};
    /* The alignment of the columns. */
    if (span_last(begin) == '}' && span_peek(body, 0) == (span_find(begin, "array") ? '{' : '[') &&
        span_skip_group(body))
        body.start = span_skip_group(body);
    Table table = {0};
    bool read = split_body(&table, body, reader);
    /* People write \begin{pmatrix}; programs write \left[ or plain TeX. */
    if (read && (span_last(begin) != '}' || span_find(before, "\\left")))
        settle_imaginary(table.cells, table.count, 1, reader);
    read = read && table_read_matrix(&table, reader);
    table_clear(&table);
    return read;
}

const Format format_latex = {.name = "latex",
                             .matrices = true,
                             .recognise = recognise_latex,
                             .record_end = latex_record_end,
                             .read = read_latex};

static bool rewrite_polynomial(Buffer *out, Span text, Reader *reader)
{
    if (!tex_rewrite(out, text, reader->fault))
        return false;
    /* A displayed formula ends with the sentence's full stop. */
    const Span plain = span_trim((Span){out->text, out->text + out->length});
    if (span_last(plain) == '.' && span_length(plain) > 1 && plain.end[-2] != '.')
        plain.end[-1] = ' ';
    settle_imaginary(&plain, 1, 2, reader);
    return true;
}

const Format format_tex = {
    .polynomials = true, .rewrite = rewrite_polynomial, .read = read_polynomial_lines};
