/* [[1, 2], [3, 4]] with nothing but short integers, as programs write batches. One pass reads it.
 */
#include "read/formats/literal.h"
#include "read/syntax/numeral.h"

typedef struct {
    Span rest;
    fmpz *values;
    slong count, capacity;
} Scan;

/* Takes this character, and the white space after it. */
static bool take(Scan *scan, char wanted)
{
    if (span_peek(scan->rest, 0) != wanted)
        return false;
    do
        scan->rest.start++;
    while (is_space(span_peek(scan->rest, 0)));
    return true;
}

static bool take_integer(Scan *scan)
{
    Span numeral = {scan->rest.start, scan->rest.start + (span_peek(scan->rest, 0) == '-')};
    while (numeral.end < scan->rest.end && is_digit(*numeral.end))
        numeral.end++;
    if (scan->count == scan->capacity)
        RESERVE(scan->values, scan->capacity, FLINT_MAX(scan->count + 1, 32));
    for (scan->rest.start = numeral.end; is_space(span_peek(scan->rest, 0));)
        scan->rest.start++;
    return small_integer_value(scan->values + scan->count++, numeral);
}

static bool take_row(Scan *scan)
{
    bool plain = take(scan, '[') && take_integer(scan);
    while (plain && take(scan, ','))
        plain = take_integer(scan);
    return plain && take(scan, ']');
}

bool read_integer_rows(Reader *reader, Span text)
{
    Scan scan = {span_trim(text)};
    slong rows = 1;
    bool plain = take(&scan, '[') && take_row(&scan);
    const slong columns = scan.count;
    while (plain && take(&scan, ','))
        plain = take_row(&scan) && scan.count == ++rows * columns;
    if (!plain || !take(&scan, ']') || !span_is_empty(scan.rest) ||
        FLINT_MAX(rows, columns) > MAX_DIMENSION) {
        flint_free(scan.values);
        return false;
    }
    const fmpz *modulus = &reader->problem->modulus;
    const Ring *ring = fmpz_is_zero(modulus) ? &ring_integers : ring_residues(modulus);
    for (slong k = 0; k < scan.count && ring != &ring_integers; k++)
        elem_set_integer(ring, scan.values + k, scan.values + k);
    matrix_replace(&reader->problem->matrix,
                   &(Matrix){ring, rows, columns, scan.count, scan.values});
    return true;
}
