/* Large grids of plain integers, read by all threads straight into the matrix. */
#include "base/parallel.h"
#include "read/formats/grid.h"

/* Below this size the general reader takes no time to speak of. */
enum { MIN_BYTES = 1 << 15 };

typedef struct {
    Span *lines;
    char separator;
    Matrix matrix;
    Bits bits;   /* in its place, if they exist */
    nmod_t word; /* the modulus, if there is one that fits a word */
    atomic_bool failed;
} Job;

/* The first is the lowest. */
static uint64_t eight_bytes(const char *p)
{
    uint64_t bytes;
    memcpy(&bytes, p, sizeof bytes);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    bytes = __builtin_bswap64(bytes);
#endif
    return bytes;
}

/* Eight digits at once, or false. Each step joins neighbouring groups of digits. */
static bool eight_digits(ulong *value, const char *p)
{
    uint64_t bytes = eight_bytes(p) ^ UINT64_C(0x3030303030303030);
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
        /* FLINT 2.9's NMOD_RED shifts an int too far. */
        NMOD_RED2(value, UWORD(0), value, job->word);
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

/* Takes zeros and ones four at a time, each with its separator, and gives their number. */
static slong read_bits(uint64_t *row, Span line, const Job *job)
{
    const uint64_t ones = UINT64_C(0x0001000100010001);
    const uint64_t zeros = ones * ((uint64_t)job->separator << 8 | '0');
    slong count = 0;
    for (; 2 * count + 8 < span_length(line) && count + 4 < job->matrix.columns; count += 4) {
        const uint64_t bits = eight_bytes(line.start + 2 * count) ^ zeros;
        if ((bits & ~ones) || line.start[2 * count + 8] == ' ')
            break;
        /* The product gathers the bits 0, 16, 32 and 48 at 48 to 51. */
        bits_put(row, count, bits * UINT64_C(0x0001000200040008) >> 48 & 0xF);
    }
    return count;
}

static void read_line(void *context, slong i)
{
    Job *job = context;
    const char *const end = job->lines[i].end;
    uint64_t *const bits = job->bits.words ? bits_row(job->bits, i) : NULL;
    fmpz entry = 0, *row = bits ? NULL : matrix_at(&job->matrix, i, 0);
    slong count = bits ? read_bits(bits, job->lines[i], job) : 0;
    char *p = job->lines[i].start + 2 * count;
    while (p && p < end && count < job->matrix.columns && !job->failed) {
        p = read_integer(bits ? &entry : row + count, p, end, job);
        if (bits)
            bits_put(bits, count, (uint64_t)entry);
        count++;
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
        const Ring *ring = fmpz_is_zero(modulus) ? &ring_integers : ring_residues(modulus);
        if (job.word.n == 2 && reader->options->packs_bits) {
            job.matrix = (Matrix){ring, rows, first.count, 0, vector_new(ring, 0), NEW(slong, 0)};
            job.bits = bits_new(rows, first.count);
        } else {
            matrix_init(&job.matrix, ring, rows, first.count);
        }
        parallel_for(rows, read_line, &job);
    }
    if (job.failed) {
        bits_free(&job.bits);
    } else {
        matrix_replace(&reader->problem->matrix, &job.matrix);
        reader->problem->bits = job.bits;
    }
    matrix_clear(&job.matrix);
    table_clear(&first);
    flint_free(job.lines);
    return !job.failed;
}
