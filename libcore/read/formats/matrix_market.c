/* Matrix Market files, in the array and coordinate layouts. */
#include "read/syntax/cells.h"

typedef enum { GENERAL, SYMMETRIC, SKEW, HERMITIAN } Symmetry;

typedef struct {
    bool coordinate, vector;
    int values; /* numbers in an entry: 0 for a pattern, 2 for complex */
    Symmetry symmetry;
    slong rows, columns, entries;
} Header;

/* The banner's line after its first word; `start` is NULL if there is none. */
static Span find_banner(Span text)
{
    for (Span line; !span_is_empty(text);) {
        line = span_trim(take_line(&text));
        if (span_is_empty(line) || *line.start == '#')
            continue;
        if (*line.start != '%')
            break;
        while (is_one_of(span_peek(line, 0), "% "))
            line.start++;
        if (span_is(take_word(&line), "MatrixMarket"))
            return line;
    }
    return (Span){NULL, NULL};
}

static bool recognise_matrix_market(Span text, Wanted wanted)
{
    (void)wanted;
    return find_banner(text).start != NULL;
}

static bool take_keyword(Span *word, Span *banner, const char *choices, Fault *fault)
{
    *word = take_word(banner);
    return span_is(*word, choices) ||
           FAIL_AT(fault, word->start, FAULT_SYNTAX,
                   "the banner has '%.*s' where one of these belongs: %s", SHOWN(*word), choices);
}

static bool read_banner(Header *header, Span banner, Fault *fault)
{
    Span object, layout, field, symmetry = {0};
    if (!take_keyword(&object, &banner, "matrix vector", fault) ||
        !take_keyword(&layout, &banner, "coordinate array", fault) ||
        !take_keyword(&field, &banner,
                      "integer unsigned-integer real double rational complex pattern", fault) ||
        (!span_is_empty(banner) &&
         !take_keyword(&symmetry, &banner, "general symmetric skew-symmetric hermitian", fault)))
        return false;
    header->vector = span_is(object, "vector");
    header->coordinate = span_is(layout, "coordinate");
    header->values = span_is(field, "pattern") ? 0 : span_is(field, "complex") ? 2 : 1;
    header->symmetry = span_is(symmetry, "symmetric")        ? SYMMETRIC
                       : span_is(symmetry, "skew-symmetric") ? SKEW
                       : span_is(symmetry, "hermitian")      ? HERMITIAN
                                                             : GENERAL;
    return header->coordinate || header->values > 0 ||
           FAIL_AT(fault, field.start, FAULT_SYNTAX, "a pattern needs the coordinate layout");
}

static bool require_line_end(Span rest, Fault *fault)
{
    rest = span_trim(rest);
    return span_is_empty(rest) || FAIL_AT(fault, rest.start, FAULT_SYNTAX,
                                          "this line has more numbers than the banner allows");
}

static bool read_size(Header *header, Span line, Fault *fault)
{
    const char *where = line.start;
    header->columns = 1;
    if (!count_value(&header->rows, take_word(&line), MAX_DIMENSION, "the number of rows", fault) ||
        (!header->vector && !count_value(&header->columns, take_word(&line), MAX_DIMENSION,
                                         "the number of columns", fault)))
        return false;
    if (header->symmetry != GENERAL && header->rows != header->columns)
        return FAIL_AT(fault, where, FAULT_SHAPE, "only a square matrix can have a symmetry");
    const slong n = header->rows;
    header->entries = header->symmetry == GENERAL
                          ? n * header->columns
                          : n * (header->symmetry == SKEW ? n - 1 : n + 1) / 2;
    return (!header->coordinate || count_value(&header->entries, take_word(&line), WORD_MAX,
                                               "the number of entries", fault)) &&
           require_line_end(line, fault);
}

static bool store(Cells *cells, const Header *header, slong i, slong j, Gaussian *value,
                  const char *where)
{
    if (i == j && ((header->symmetry == SKEW && !elem_is_zero(&ring_gaussians, value)) ||
                   (header->symmetry == HERMITIAN && !fmpq_is_zero(&value->im))))
        return FAIL_AT(cells->fault, where, FAULT_SYNTAX,
                       "this diagonal entry contradicts the symmetry in the banner");
    if (!cells_add_value(cells, value, where))
        return false;
    cells_place(cells, i * header->columns + j);
    if (i == j || header->symmetry == GENERAL)
        return true;
    if (header->symmetry == SKEW)
        fmpq_neg(&value->re, &value->re);
    if (header->symmetry != SYMMETRIC)
        fmpq_neg(&value->im, &value->im);
    const bool stored = cells_add_value(cells, value, where);
    cells_place(cells, j * header->columns + i);
    return stored;
}

static bool read_entry(Cells *cells, const Header *header, Span *line, slong i, slong j)
{
    Fault *fault = cells->fault;
    const char *where = line->start;
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    fmpq_one(&value.re);
    const bool read = (!header->coordinate ||
                       (index_value(&i, take_word(line), header->rows, "the row", fault) &&
                        (header->vector || index_value(&j, take_word(line), header->columns,
                                                       "the column", fault)))) &&
                      (header->values < 1 || rational_value(&value.re, take_word(line), fault)) &&
                      (header->values < 2 || rational_value(&value.im, take_word(line), fault)) &&
                      require_line_end(*line, fault) && store(cells, header, i, j, &value, where);
    elem_clear(&ring_gaussians, &value);
    return read;
}

static bool read_entries(Cells *cells, const Header *header, Span text)
{
    /* An array runs down each column, from the diagonal on if it has a symmetry. */
    slong i = header->symmetry == SKEW, j = 0, count = 0;
    for (Span line; !span_is_empty(line = take_content_line(&text)); count++) {
        if (count == header->entries)
            return FAIL_AT(cells->fault, line.start, FAULT_SYNTAX,
                           "there are more than the %ld entries that the size line promises",
                           count);
        if (!read_entry(cells, header, &line, i, j))
            return false;
        if (!header->coordinate && ++i == header->rows) {
            j++;
            i = header->symmetry == GENERAL ? 0 : j + (header->symmetry == SKEW);
        }
    }
    return count == header->entries ||
           FAIL_AT(
               cells->fault, text.end, FAULT_SYNTAX,
               "the size line promises %ld entries, and there are %ld; the file may be truncated",
               header->entries, count);
}

static bool read_matrix_market(Reader *reader, Span text)
{
    const Span banner = find_banner(text);
    Header header;
    if (!banner.start)
        return FAIL_AT(reader->fault, text.start, FAULT_SYNTAX,
                       "a Matrix Market file starts with %%%%MatrixMarket");
    if (!read_banner(&header, banner, reader->fault))
        return false;
    /* Here every line that starts with % is a comment, whatever follows. */
    for (Span rest = text; !span_is_empty(rest);) {
        const Span line = span_trim(take_line(&rest));
        if (span_peek(line, 0) == '%')
            span_blank(line);
    }
    Cells cells;
    cells_init(&cells, &reader->problem->modulus, reader->fault);
    const bool read =
        read_size(&header, take_content_line(&text), reader->fault) &&
        read_entries(&cells, &header, text) &&
        cells_finish_sparse(&cells, &reader->problem->matrix, header.rows, header.columns);
    cells_clear(&cells);
    return read;
}

const Format format_matrix_market = {.name = "matrix-market",
                                     .matrices = true,
                                     .recognise = recognise_matrix_market,
                                     .read = read_matrix_market};
