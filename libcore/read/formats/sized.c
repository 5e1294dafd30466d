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
    return found == *rows && found > 0;
}

static bool recognise_4ti2(Span text, Wanted wanted)
{
    slong rows, columns;
    return wants_matrix(wanted) && looks_like_4ti2(text, &rows, &columns) &&
           (columns != 2 || (wanted == WANT_SQUARE && rows != 1));
}

static bool recognise_flint(Span text, Wanted wanted)
{
    slong rows, columns;
    Span line = take_content_line(&text);
    const char *const start = line.start;
    return wants_matrix(wanted) && take_size(&rows, &columns, &line) &&
           span_starts_with(line, "  ") &&
           span_find((Span){(char *)start, line.end}, "  ") == line.start &&
           span_is_empty(take_content_line(&text)) && count_words(line) == rows * columns;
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
    Cells cells;
    span_blank_comments(text, "#");
    cells_init(&cells, &reader->problem->modulus, fault);
    const bool read =
        (!matrix ||
         count_value(&rows, take_word(&text), MAX_DIMENSION, "the number of rows", fault)) &&
        count_value(&columns, take_word(&text), MAX_DIMENSION,
                    matrix ? "the number of columns" : "the length", fault) &&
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
                             .read = read_sized};
const Format format_4ti2 = {
    .name = "4ti2", .matrices = true, .recognise = recognise_4ti2, .read = read_sized};
