/* A matrix as a list of its entries, each with its row and column. */
#include "read/formats/grid.h"

static bool take_index(Span *index, Span *rest, char after)
{
    *rest = span_trim(*rest);
    *index = (Span){rest->start, numeral_end(*rest)};
    rest->start = index->end + (span_peek(*rest, span_length(*index)) == after);
    return !span_is_empty(*index) && rest->start > index->end;
}

/* Singular's m[1,2]=5, Octave's (1, 2) -> 5, and MATLAB's and SciPy's (1,2) 5. */
static bool split_entry(Span *triple, Span *name, Span line)
{
    *name = take_name(&line);
    const bool named = !span_is_empty(*name);
    if (span_peek(line, 0) != (named ? '[' : '('))
        return false;
    line.start++;
    if (!take_index(triple, &line, ',') || !take_index(triple + 1, &line, named ? ']' : ')'))
        return false;
    const bool spaced = is_blank(span_peek(line, 0));
    line = span_trim(line);
    const slong mark = named ? span_peek(line, 0) == '=' : span_starts_with(line, "->") ? 2 : 0;
    triple[2] = span_trim((Span){line.start + mark, line.end - (span_last(line) == ';')});
    return (named ? mark > 0 : spaced) && !span_is_empty(triple[2]) && !span_find(triple[2], ",");
}

static bool recognise_indexed(Span text, Wanted wanted)
{
    Span triple[3], name;
    text = span_trim(text);
    take_label(&text);
    const Span line = take_content_line(&text);
    return wants_matrix(wanted) && (span_starts_with(line, "Compressed Column Sparse (") ||
                                    split_entry(triple, &name, line));
}

static bool stated_count(slong *count, Span line, const char *key, Fault *fault)
{
    char *const found = span_find(line, key);
    Span rest = {found ? found + strlen(key) : line.end, line.end};
    return count_value(count, take_name(&rest), WORD_MAX, "the size", fault);
}

static bool read_indexed(Reader *reader, Span text)
{
    Fault *fault = reader->fault;
    const Preamble *preamble = &reader->record->preamble;
    slong size[2] = {preamble->rows, preamble->columns}, stated = -1, largest[2] = {0}, least = 1;
    text = span_trim(text);
    take_label(&text);
    if (span_starts_with(text, "Compressed")) {
        const Span line = take_line(&text);
        if (!stated_count(size, line, "rows = ", fault) ||
            !stated_count(size + 1, line, "cols = ", fault) ||
            !stated_count(&stated, line, "nnz = ", fault))
            return false;
    }
    Table triples = {0};
    Span triple[3], name = {0}, first_name = {0};
    bool read = true, tabbed = false;
    for (Span line; read && !span_is_empty(line = take_content_line(&text));) {
        read = (split_entry(triple, &name, line) &&
                (triples.count == 0 || span_equal(name, first_name))) ||
               FAIL_AT(fault, line.start, FAULT_SYNTAX,
                       "this line is not an entry of the same matrix");
        first_name = name;
        tabbed |= span_find(line, ")\t") != NULL;
        for (int k = 0; k < 3 && read; k++) {
            slong index = 0;
            read = k == 2 || count_value(&index, triple[k], MAX_DIMENSION, "an index", fault);
            largest[k % 2] = FLINT_MAX(largest[k % 2], index);
            least = k < 2 ? FLINT_MIN(least, index) : least;
            table_add(&triples, triple[k]);
        }
    }
    /* SciPy counts from 0, and is known by its tab. */
    const slong first = tabbed ? 0 : least, count = triples.count / 3;
    const bool complete = count > 0 &&
                          count == (largest[0] + 1 - first) * (largest[1] + 1 - first) &&
                          !span_is_empty(name);
    if (read && stated < 0 && size[0] == 0 && !complete)
        read = FAIL_AT(fault, reader->record->text.start, FAULT_SHAPE,
                       "this print of a sparse matrix does not give its size; write it in full, or "
                       "as Matrix Market");
    for (int k = 0; k < 2 && complete; k++)
        size[k] = largest[k] + 1 - first;
    read = read &&
           (stated < 0 || stated == count ||
            FAIL(fault, FAULT_SYNTAX, "the first line promises %ld entries, and there are %ld",
                 stated, count)) &&
           (FLINT_MAX(size[0], size[1]) <= MAX_DIMENSION ||
            FAIL(fault, FAULT_LIMIT, "there are more than 10^7 rows or columns")) &&
           table_read_triples(&triples, size[0], size[1], first, reader);
    table_clear(&triples);
    return read;
}

const Format format_indexed = {
    .matrices = true, .recognise = recognise_indexed, .read = read_indexed};

typedef struct {
    slong rows, columns, count, first_index;
} Triplets;

/* Whether the first line has the size and the number of the others, which all fit within it. */
static bool fit_triplets(Triplets *found, Span text)
{
    Span line = take_content_line(&text);
    slong lines = 0, top[2] = {0}, index;
    found->first_index = 1;
    if (!small_integer_value(&found->rows, take_word(&line)) ||
        !small_integer_value(&found->columns, take_word(&line)) ||
        !small_integer_value(&found->count, take_word(&line)) || !span_is_empty(line) ||
        FLINT_MIN(found->rows, found->columns) < 1 ||
        FLINT_MAX(found->rows, found->columns) > MAX_DIMENSION)
        return false;
    for (; !span_is_empty(line = take_content_line(&text)); lines++) {
        for (int k = 0; k < 2; k++) {
            if (!small_integer_value(&index, take_word(&line)) || index < 0)
                return false;
            top[k] = FLINT_MAX(top[k], index);
            found->first_index &= index > 0;
        }
        if (span_is_empty(take_word(&line)) || !span_is_empty(line))
            return false;
    }
    return lines == found->count && top[0] < found->rows + found->first_index &&
           top[1] < found->columns + found->first_index;
}

bool looks_like_triplets(Span text)
{
    Triplets found;
    return fit_triplets(&found, text) && found.count > 0;
}

/* A small grid of three columns fits too often by chance, and counting from 0 makes that worse. */
static bool recognise_triplets(Span text, Wanted wanted)
{
    enum { CONVINCING = 4 };
    Triplets found;
    if (!wants_matrix(wanted) || !fit_triplets(&found, text) || found.count == 0)
        return false;
    return wanted == WANT_SQUARE ? found.count != 2 && found.rows == found.columns
                                 : found.count >= CONVINCING + 2 * !found.first_index;
}

static bool read_triplets(Reader *reader, Span text)
{
    Triplets found;
    if (!fit_triplets(&found, text))
        return FAIL_AT(reader->fault, text.start, FAULT_SYNTAX,
                       "triplets are a line of rows, columns and count, and then so many lines of "
                       "row, column and value");
    if (!reader->options->from)
        reader_note(reader,
                    "read the first line as the size, and the others as row, column and value, "
                    "counted from %ld; if they are rows, use --from grid",
                    found.first_index);
    Table triples = {0};
    take_content_line(&text);
    for (Span line; !span_is_empty(line = take_content_line(&text));)
        for (int k = 0; k < 3; k++)
            table_add(&triples, take_word(&line));
    const bool read =
        table_read_triples(&triples, found.rows, found.columns, found.first_index, reader);
    table_clear(&triples);
    return read;
}

const Format format_triplets = {
    .name = "triplets", .matrices = true, .recognise = recognise_triplets, .read = read_triplets};
