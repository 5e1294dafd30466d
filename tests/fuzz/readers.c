/*
 * A libFuzzer target: any bytes give values or clear errors, a value read back is the same, and the
 * records do not depend on the pieces in which the bytes come.
 */
#include "read/stream/splitter.h"
#include "value/convert.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* So low that a large expansion is refused at once, and the search does not stall on it. */
enum { MEMORY_BOUND = 1 << 20, MAX_COMPARED_LENGTH = 2000 };

static void require(bool held)
{
    if (!held)
        abort();
}

static void check_value(const Ring *ring, const void *value)
{
    Buffer text = {0};
    Matrix again = {0};
    Fault fault;
    elem_write(ring, &text, value);
    if (text.length < MAX_COMPARED_LENGTH) {
        if (read_expression(&again, text.text, &ring->modulus, &fault))
            require(matrix_convert(&again, ring) && elem_equal(ring, again.entries, value));
        else
            require(fault.code == FAULT_LIMIT || span_is(span_of(text.text), "n/a"));
    }
    matrix_clear(&again);
    buffer_clear(&text);
}

static void check_record(Buffer *summary, const Record *record, const ReadOptions *options)
{
    Problem problem = {0};
    Fault fault = {0};
    /* As in a worker, the text is a copy; here of the exact size, so that any overrun shows. */
    Record copy = *record;
    char *text = malloc((size_t)span_length(record->text) + 1);
    memcpy(text, record->text.start, (size_t)span_length(record->text));
    copy.text = (Span){text, text + span_length(record->text)};
    *copy.text.end = '\0';
    if (!read_record(&problem, &copy, options, NULL, &fault))
        require(fault.message[0] && fault.code != FAULT_INTERNAL);
    else if (problem.matrix.count > 0)
        check_value(problem.matrix.ring, problem.matrix.entries);
    else if (problem.polys->length > 0)
        check_value(problem.polys->ring, poly_leading(problem.polys));
    if (!problem.skipped)
        buffer_format(summary, "%d %ld %ld %ld %ld\n",
                      problem.matrix.ring ? (int)problem.matrix.ring->kind : -1,
                      problem.matrix.rows, problem.matrix.columns, problem.polys[0].length,
                      problem.polys[1].length);
    problem_clear(&problem);
    free(text);
    ring_forget_all();
}

static void read_all(Buffer *summary, Span text, slong step, bool pausing,
                     const ReadOptions *options)
{
    Splitter splitter;
    Record record;
    buffer_truncate(summary, 0);
    splitter_init(&splitter, options);
    while (!splitter.final) {
        const slong length = FLINT_MIN(step, span_length(text));
        splitter_feed(&splitter, text.start, length);
        text.start += length;
        while (splitter_next(&splitter, &record))
            check_record(summary, &record, options);
        if (pausing && splitter_patience(&splitter) >= 0)
            splitter_pause(&splitter);
        while (!splitter.final && splitter_next(&splitter, &record))
            check_record(summary, &record, options);
    }
    splitter_clear(&splitter);
}

static void read_twice(Span text, const ReadOptions *options)
{
    const bool pausing = span_length(text) % 4 == 0;
    Buffer whole = {0}, pieces = {0};
    read_all(&whole, text, span_length(text), false, options);
    read_all(&pieces, text, 1 + span_length(text) % 9, pausing, options);
    /* A tar archive is known only far into its first piece. */
    require(pausing || strcmp(whole.text, pieces.text) == 0 || span_find(text, "ustar"));
    buffer_clear(&whole);
    buffer_clear(&pieces);
}

/* The length chooses the options, so that any sample file is a seed as it stands. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const Wanted kinds[] = {WANT_SQUARE, WANT_MATRIX, WANT_POLYNOMIAL, WANT_PAIR};
    static const fmpz moduli[] = {0, 0, 0, 7, 12};
    memory_begin_record(MEMORY_BOUND);
    for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++) {
        const ReadOptions options = {.wanted = kinds[k],
                                     .header = size % 7 < 3 ? (Choice)(size % 7) : CHOICE_GUESS,
                                     .compact = size % 17 == 0 ? CHOICE_YES : CHOICE_GUESS,
                                     .decimal_mark = (char)(size % 11 == 0 ? ',' : 0),
                                     .field = size % 13 == 0 ? "a.b" : NULL,
                                     .modulus = moduli[(size + k) % 5]};
        read_twice((Span){(char *)bytes, (char *)bytes + size}, &options);
    }
    return 0;
}
