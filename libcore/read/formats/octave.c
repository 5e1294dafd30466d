/* Octave's `save -text`. Each variable of the file is a record. */
#include "read/syntax/cells.h"

/* The value of `# key:` among the comments at the start; empty if it is not there. */
static Span header_value(Span text, const char *key)
{
    while (!span_is_empty(text)) {
        Span line = span_trim(take_line(&text));
        if (span_is_empty(line))
            continue;
        if (*line.start++ != '#')
            break;
        line = span_trim(line);
        if (span_starts_with(line, key))
            return span_trim((Span){line.start + strlen(key), line.end});
    }
    return (Span){text.start, text.start};
}

static bool recognise_octave(Span text, Wanted wanted)
{
    (void)wanted;
    const Span type = header_value(text, "type:");
    return !span_is_empty(header_value(text, "name:")) &&
           (span_find(type, "matrix") || span_find(type, "scalar") || span_find(type, "range") ||
            span_is(type, "string cell bool sq_string"));
}

static char *octave_record_end(Span text)
{
    char *first = span_find(text, "# name:");
    char *second = first ? span_find((Span){first, text.end}, "\n# name:") : NULL;
    return second ? second : text.end;
}

/* A complex number is written (re,im). */
static bool add_entry(Cells *cells, Span word)
{
    char *comma = span_find(word, ",");
    const bool is_complex = comma && *word.start == '(' && span_last(word) == ')';
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    const bool read =
        rational_value(&value.re, is_complex ? (Span){word.start + 1, comma} : word,
                       cells->fault) &&
        (!is_complex || rational_value(&value.im, (Span){comma + 1, word.end - 1}, cells->fault)) &&
        cells_add_value(cells, &value, word.start);
    elem_clear(&ring_gaussians, &value);
    return read;
}

typedef enum { BY_ROWS, BY_COLUMNS, DIAGONAL, TRIPLES } Layout;

static bool read_entries(Cells *cells, Span text, Layout layout, slong rows, slong columns,
                         slong count)
{
    Fault *fault = cells->fault;
    for (slong k = 0; k < count; k++) {
        if (span_is_empty(span_trim(text)))
            return FAIL_AT(
                fault, text.end, FAULT_SYNTAX,
                "the header promises %ld entries, and there are %ld; the file may be truncated",
                count, k);
        slong i = k, j = k;
        if (layout == BY_ROWS || layout == BY_COLUMNS) {
            i = layout == BY_ROWS ? k / columns : k % rows;
            j = layout == BY_ROWS ? k % columns : k / rows;
        }
        if ((layout == TRIPLES &&
             !(index_value(&i, take_word(&text), rows, "the row", fault) &&
               index_value(&j, take_word(&text), columns, "the column", fault))) ||
            !add_entry(cells, take_word(&text)))
            return false;
        cells_place(cells, i * columns + j);
    }
    text = span_trim(text);
    return span_is_empty(text) || FAIL_AT(fault, text.start, FAULT_SYNTAX,
                                          "there are more entries than the header promises");
}

static bool read_octave(Reader *reader, Span text)
{
    Fault *fault = reader->fault;
    const Span type = header_value(text, "type:"), dimensions = header_value(text, "ndims:");
    const bool scalar = span_find(type, "scalar") && !span_find(type, "struct");
    if ((!scalar && !span_find(type, "matrix")) || span_find(type, "permutation") ||
        !(span_is_empty(dimensions) || span_is(dimensions, "2")))
        return FAIL_AT(fault, type.start, FAULT_UNSUPPORTED,
                       "this Octave variable is not a plain matrix; save full(A) on its own");
    const Layout layout = span_find(type, "sparse")     ? TRIPLES
                          : span_find(type, "diagonal") ? DIAGONAL
                          : span_is_empty(dimensions)   ? BY_ROWS
                                                        : BY_COLUMNS;
    Span body = text;
    body.start = take_content_line(&(Span){text.start, text.end}).start;
    const Span row_text = layout == BY_COLUMNS ? take_word(&body) : header_value(text, "rows:");
    const Span column_text =
        layout == BY_COLUMNS ? take_word(&body) : header_value(text, "columns:");
    slong rows = 1, columns = 1;
    if (!scalar &&
        !(count_value(&rows, row_text, MAX_DIMENSION, "the number of rows", fault) &&
          count_value(&columns, column_text, MAX_DIMENSION, "the number of columns", fault)))
        return false;
    slong count = layout == DIAGONAL ? FLINT_MIN(rows, columns) : rows * columns;
    if (layout == TRIPLES &&
        !count_value(&count, header_value(text, "nnz:"), WORD_MAX, "nnz", fault))
        return false;
    Cells cells;
    span_blank_comments(body, "#");
    cells_init(&cells, &reader->problem->modulus, fault);
    const bool read = read_entries(&cells, body, layout, rows, columns, count) &&
                      cells_finish_sparse(&cells, &reader->problem->matrix, rows, columns);
    cells_clear(&cells);
    return read;
}

const Format format_octave = {.name = "octave",
                              .matrices = true,
                              .recognise = recognise_octave,
                              .record_end = octave_record_end,
                              .read = read_octave};
