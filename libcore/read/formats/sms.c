/* SMS: `rows columns M`, triples counted from 1, and `0 0 0`. */
#include "read/syntax/cells.h"

static bool has_end_mark(Span text)
{
    Span last = {0};
    for (Span line; !span_is_empty(line = take_content_line(&text));)
        last = line;
    for (int k = 0; k < 3; k++)
        if (!span_is(take_word(&last), "0"))
            return false;
    return span_is_empty(last);
}

static bool recognise_sms(Span text, Wanted wanted)
{
    (void)wanted;
    Span line = take_content_line(&text);
    const Span rows = take_word(&line), columns = take_word(&line), mark = take_word(&line);
    if (!is_rational_text(rows) || !is_rational_text(columns) || !span_is_empty(line) ||
        span_length(mark) != 1)
        return false;
    /* LinBox has other letters too, but could as well be a variable in a grid. */
    return *mark.start == 'M' || (is_ascii_letter(*mark.start) && has_end_mark(text));
}

static bool read_triples(Cells *cells, Span text, slong rows, slong columns, Fault *fault)
{
    for (;;) {
        Span line = take_content_line(&text);
        const Span row = take_word(&line), column = take_word(&line), value = span_trim(line);
        if (span_is_empty(row) || (span_is_empty(value) && span_is_empty(span_trim(text))))
            return FAIL_AT(fault, text.end, FAULT_SYNTAX,
                           "the file is truncated: SMS ends with the line 0 0 0");
        if (span_is(row, "0") && span_is(column, "0") && span_is(value, "0"))
            break;
        slong i, j;
        if (!index_value(&i, row, rows, "the row", fault) ||
            !index_value(&j, column, columns, "the column", fault) || !cells_add(cells, value))
            return false;
        cells_place(cells, i * columns + j);
    }
    const Span extra = take_content_line(&text);
    return span_is_empty(extra) ||
           FAIL_AT(fault, extra.start, FAULT_SYNTAX, "there is more after the end mark 0 0 0");
}

static bool read_sms(Reader *reader, Span text)
{
    Fault *fault = reader->fault;
    Span header = take_content_line(&text);
    slong rows, columns;
    Cells cells;
    cells_init(&cells, &reader->problem->modulus, fault);
    const bool read =
        count_value(&rows, take_word(&header), MAX_DIMENSION, "the number of rows", fault) &&
        count_value(&columns, take_word(&header), MAX_DIMENSION, "the number of columns", fault) &&
        read_triples(&cells, text, rows, columns, fault) &&
        cells_finish_sparse(&cells, &reader->problem->matrix, rows, columns);
    cells_clear(&cells);
    return read;
}

const Format format_sms = {
    .name = "sms", .matrices = true, .recognise = recognise_sms, .read = read_sms};
