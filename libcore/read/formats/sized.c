/* FLINT's and 4ti2's formats: the size, then the entries. */
#include "read/formats/grid.h"

static bool take_size(slong *rows, slong *columns, Span *rest)
{
    return small_integer_value(rows, take_word(rest)) &&
           small_integer_value(columns, take_word(rest)) && *rows >= 0 && *columns >= 0 &&
           *rows <= MAX_DIMENSION && *columns <= MAX_DIMENSION;
}

static slong count_words(Span text)
{
    slong count = 0;
    while (!span_is_empty(take_word(&text)))
        count++;
    return count;
}

bool looks_like_4ti2(Span text, slong *rows, slong *columns)
{
    Span line = take_content_line(&text);
    if (!take_size(rows, columns, &line) || !span_is_empty(line))
        return false;
    slong found = 0;
    for (; !span_is_empty(line = take_content_line(&text)); found++)
        if (count_words(line) != *columns)
            return false;
    return found == *rows;
}

static bool recognise_4ti2(Span text, Wanted wanted)
{
    slong rows, columns;
    return wants_matrix(wanted) && looks_like_4ti2(text, &rows, &columns) && rows > 0 &&
           (columns != 2 || (wanted == WANT_SQUARE && rows != 1));
}

/* Whether the line is a whole value: two spaces part the sizes from as many entries as they
 * promise. */
static bool is_flint_line(Span line)
{
    char *const gap = span_find(line, "  ");
    Span sizes = {line.start, gap ? gap : line.start};
    slong rows, columns;
    return take_size(&rows, &columns, &sizes) && span_is_empty(sizes) &&
           count_words((Span){gap, line.end}) == rows * columns;
}

static bool recognise_flint(Span text, Wanted wanted)
{
    const Span first = take_content_line(&text), second = take_content_line(&text);
    if (!wants_matrix(wanted) || !is_flint_line(first))
        return false;
    /* A grid with aligned columns has further gaps. */
    return span_is_empty(second) ||
           (is_flint_line(second) &&
            !span_find((Span){span_find(first, "  ") + 1, first.end}, "  ") &&
            !span_find((Span){span_find(second, "  ") + 1, second.end}, "  "));
}

static char *flint_record_end(Span text)
{
    Span rest = text;
    const Span first = take_content_line(&rest), second = take_content_line(&rest);
    Span entries = first;
    slong length;
    const bool polynomial = small_integer_value(&length, take_word(&entries)) &&
                            span_find(first, "  ") &&
                            count_words((Span){span_find(first, "  "), first.end}) == length;
    return !span_is_empty(second) && span_find(second, "  ") && (polynomial || is_flint_line(first))
               ? second.start
               : text.end;
}

/* nmod_poly has its modulus after the length, before the two spaces. */
static bool take_modulus(Span *text, slong length, Reader *reader)
{
    Span rest = *text;
    const Span word = take_word(&rest);
    if (!span_starts_with(rest, "  ") || word.start != text->start + 1 ||
        count_words(rest) != length)
        return true;
    *text = rest;
    return reader_set_modulus(reader, word);
}

static bool add_words(Cells *cells, Span text, slong expected, bool placed, Reader *reader)
{
    const slong found = count_words(text);
    if (found != expected)
        return FAIL_AT(reader->fault, span_trim(text).end, FAULT_SYNTAX,
                       "the size promises %ld entries, and there are %ld", expected, found);
    for (slong k = 0; k < found; k++) {
        if (!cells_add(cells, take_word(&text)))
            return false;
        if (placed)
            cells_place(cells, k);
    }
    return true;
}

/* For a polynomial, FLINT writes the length and then the coefficients from the constant up. */
static bool read_sized(Reader *reader, Span text)
{
    const bool matrix = wants_matrix(reader->options->wanted);
    Fault *fault = reader->fault;
    slong rows = 1, columns;
    span_blank_comments(text, "#");
    if ((matrix &&
         !count_value(&rows, take_word(&text), MAX_DIMENSION, "the number of rows", fault)) ||
        !count_value(&columns, take_word(&text), MAX_DIMENSION,
                     matrix ? "the number of columns" : "the length", fault) ||
        (!matrix && !take_modulus(&text, columns, reader)))
        return false;
    Cells cells;
    cells_init(&cells, &reader->problem->modulus, fault);
    const bool read =
        (matrix || !has_variable(text) ||
         FAIL_AT(fault, text.start, FAULT_SYNTAX, "the coefficients must be numbers")) &&
        add_words(&cells, text, rows * columns, !matrix, reader) &&
        (matrix ? cells_finish(&cells, &reader->problem->matrix, rows, columns)
                : cells_finish_polynomial(&cells, reader, columns));
    cells_clear(&cells);
    return read;
}

const Format format_flint = {.name = "flint",
                             .matrices = true,
                             .polynomials = true,
                             .recognise = recognise_flint,
                             .record_end = flint_record_end,
                             .read = read_sized};
const Format format_4ti2 = {
    .name = "4ti2", .matrices = true, .recognise = recognise_4ti2, .read = read_sized};
