/* Large grids of plain integers, read by all threads straight into the matrix. */
#include "base/parallel.h"
#include "read/formats/grid.h"

/* Below this size the general reader takes no time to speak of. */
enum { MIN_BYTES = 1 << 15 };

typedef struct {
    Span *lines;
    char separator;
    Matrix matrix;
    nmod_t word; /* the modulus, if there is one that fits a word */
    atomic_bool failed;
} Job;

/* Eight digits at once, or false. Each step joins neighbouring groups of digits. */
static bool eight_digits(ulong *value, const char *p)
{
    uint64_t bytes;
    memcpy(&bytes, p, sizeof bytes);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    bytes = __builtin_bswap64(bytes);
#endif
    bytes ^= UINT64_C(0x3030303030303030);
    if ((bytes | (bytes + UINT64_C(0x0606060606060606))) & UINT64_C(0xF0F0F0F0F0F0F0F0))
        return false;
    bytes = (bytes * 10 + (bytes >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
    bytes = (bytes * 100 + (bytes >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
    *value = *value * 100000000 + ((bytes * 10000 + (bytes >> 32)) & UINT32_MAX);
    return true;
}

/* Reads one integer and gives its end, or NULL. */
static char *read_integer(fmpz_t out, char *p, const char *end, const Job *job)
{
    const bool negative = *p == '-';
    char *const first = p + negative;
    ulong value = 0;
    for (p = first; end - p >= 8 && eight_digits(&value, p);)
        p += 8;
    for (; p < end && is_digit(*p); p++)
        value = 10 * value + (ulong)(*p - '0');
    if (p == first || p - first > MAX_DIGITS)
        return NULL;
    if (p - first <= 19 && job->word.n != 0) {
        NMOD_RED(value, value, job->word);
        fmpz_init_set_ui(out, negative && value != 0 ? job->word.n - value : value);
    } else if (p - first <= 18 && job->matrix.ring == &ring_integers) {
        *out = negative ? -(slong)value : (slong)value;
    } else {
        digits_value(out, (Span){first, p});
        fmpz_mul_si(out, out, negative ? -1 : 1);
        elem_set_integer(job->matrix.ring, out, out);
    }
    return p;
}

static void read_line(void *context, slong i)
{
    Job *job = context;
    const char *const end = job->lines[i].end;
    fmpz *row = matrix_at(&job->matrix, i, 0);
    char *p = job->lines[i].start;
    slong count = 0;
    while (p && p < end && count < job->matrix.columns && !job->failed) {
        p = read_integer(row + count++, p, end, job);
        if (p && p < end)
            p = *p == job->separator && p + 1 < end ? p + 1 : NULL;
        while (p && p < end && *p == ' ')
            p++;
    }
    if (p != end || count != job->matrix.columns)
        job->failed = true;
}

bool grid_read_integers(Reader *reader, Span text)
{
    if (span_length(text) < MIN_BYTES || reader->options->header == CHOICE_YES)
        return false;
    Job job = {0};
    Table first = {0};
    slong rows = 0, capacity = 0;
    for (Span line; !span_is_empty(text);) {
        RESERVE(job.lines, capacity, rows + 1);
        if (!span_is_empty(line = span_trim(take_line(&text))))
            job.lines[rows++] = line;
    }
    /* A single line, two columns, or a first row that counts may mean more than they seem. */
    if (rows > 1) {
        const char *after = span_find_outside(job.lines[0], " \t,;");
        job.separator = after < job.lines[0].end ? *after : (char)' ';
        table_split(&first, job.lines[0], job.separator);
    }
    job.failed = first.count < 3 || rows > MAX_DIMENSION || first.count > MAX_DIMENSION ||
                 rows * first.count > job.lines[rows - 1].end - job.lines[0].start ||
                 (span_is(first.cells[0], "0") && span_is(first.cells[1], "1") &&
                  span_is(first.cells[2], "2"));
    if (!job.failed) {
        const fmpz *modulus = &reader->problem->modulus;
        if (!fmpz_is_zero(modulus) && fmpz_abs_fits_ui(modulus))
            nmod_init(&job.word, fmpz_get_ui(modulus));
        matrix_init(&job.matrix, fmpz_is_zero(modulus) ? &ring_integers : ring_residues(modulus),
                    rows, first.count);
        parallel_for(rows, read_line, &job);
    }
    if (!job.failed)
        matrix_replace(&reader->problem->matrix, &job.matrix);
    matrix_clear(&job.matrix);
    table_clear(&first);
    flint_free(job.lines);
    return !job.failed;
}
