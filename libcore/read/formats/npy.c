/* NumPy's .npy files. Each array is a record, and a float is the fraction that it is. */
#include "read/syntax/cells.h"

typedef struct {
    char kind; /* NumPy's letter: b, i, u, f or c */
    bool big_endian, by_columns;
    slong size, dimensions, rows, columns;
    Span data;
} Header;

static uint64_t unsigned_at(const char *bytes, slong size, bool big_endian)
{
    uint64_t value = 0;
    for (slong k = 0; k < size; k++)
        value = value << 8 | (uint8_t)bytes[big_endian ? k : size - 1 - k];
    return value;
}

/* What follows a key of the header, which is a Python dictionary. */
static Span value_of(Span dictionary, const char *key)
{
    char *found = span_find(dictionary, key);
    return span_trim((Span){found ? found + strlen(key) : dictionary.end, dictionary.end});
}

static bool read_type(Header *header, Span type, Fault *fault)
{
    header->big_endian = span_peek(type, 1) == '>';
    header->kind = span_peek(type, 2);
    Span rest = {FLINT_MIN(type.start + 3, type.end), type.end};
    const Span size = take_name(&rest);
    const char *sizes = header->kind == 'c'              ? "8 16"
                        : header->kind == 'f'            ? "2 4 8"
                        : is_one_of(header->kind, "biu") ? "1 2 4 8"
                                                         : "";
    return (span_peek(type, 0) == '\'' && span_is(size, sizes) &&
            small_integer_value(&header->size, size)) ||
           FAIL(fault, FAULT_UNSUPPORTED,
                "this .npy array holds neither integers nor floats of up to 64 bits; write it "
                "with savetxt");
}

static bool read_shape(Header *header, Span shape, Fault *fault)
{
    slong sizes[2] = {1, 1};
    if (span_peek(shape, 0) != '(')
        return FAIL(fault, FAULT_SYNTAX, "the header of this .npy array has no shape");
    for (shape.start++; span_peek(shape = span_trim(shape), 0) != ')'; header->dimensions++) {
        if (header->dimensions == 2)
            return FAIL(fault, FAULT_SHAPE, "this .npy array has more than two dimensions");
        if (!count_value(sizes + header->dimensions, take_name(&shape), MAX_DIMENSION,
                         "a size of the .npy array", fault))
            return false;
        shape.start += span_peek(shape, 0) == ',';
    }
    header->rows = header->dimensions == 2 ? sizes[0] : 1;
    header->columns = sizes[header->dimensions == 2];
    return true;
}

static bool read_header(Header *header, Span text, Fault *fault)
{
    static const char truncated[] = "this .npy file is truncated or damaged";
    /* The magic and the version, then the dictionary's length in 2 or 4 bytes. */
    const slong width = span_peek(text, 6) == 1 ? 2 : 4, start = 8 + width;
    *header = (Header){0};
    if (span_length(text) < start || !span_starts_with(text, "\x93NUMPY"))
        return FAIL(fault, FAULT_SYNTAX, truncated);
    const slong end = start + (slong)unsigned_at(text.start + 8, width, false);
    if (end > span_length(text))
        return FAIL(fault, FAULT_SYNTAX, truncated);
    const Span dictionary = {text.start + start, text.start + end};
    header->by_columns = span_starts_with(value_of(dictionary, "'fortran_order':"), "True");
    if (!read_type(header, value_of(dictionary, "'descr':"), fault) ||
        !read_shape(header, value_of(dictionary, "'shape':"), fault))
        return false;
    const slong bytes = header->rows * header->columns * header->size;
    if (bytes > span_length(text) - end)
        return FAIL(fault, FAULT_SYNTAX, truncated);
    header->data = (Span){dictionary.end, dictionary.end + bytes};
    return true;
}

/* An IEEE 754 number of 2, 4 or 8 bytes. False if it is not finite. */
static bool float_value(fmpq_t out, uint64_t bits, slong size)
{
    const int fraction_bits = size == 2 ? 10 : size == 4 ? 23 : 52;
    const slong top = (WORD(1) << (8 * size - 1 - fraction_bits)) - 1;
    const slong field = (slong)(bits >> fraction_bits) & top, hidden = WORD(1) << fraction_bits;
    const slong mantissa = ((slong)bits & (hidden - 1)) + (field > 0 ? hidden : 0);
    const slong exponent = FLINT_MAX(field, 1) - top / 2 - fraction_bits;
    fmpq_set_si(out, bits >> (8 * size - 1) ? -mantissa : mantissa, 1);
    (exponent < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(out, out, (ulong)labs(exponent));
    return field != top;
}

static bool entry_value(Gaussian *out, const Header *header, const char *bytes)
{
    const slong size = header->kind == 'c' ? header->size / 2 : header->size;
    const uint64_t bits = unsigned_at(bytes, size, header->big_endian);
    if (header->kind == 'c' &&
        !float_value(&out->im, unsigned_at(bytes + size, size, header->big_endian), size))
        return false;
    if (is_one_of(header->kind, "fc"))
        return float_value(&out->re, bits, size);
    const uint64_t sign = UINT64_C(1) << (8 * size - 1);
    if (header->kind == 'i')
        fmpz_set_si(fmpq_numref(&out->re), (slong)((bits ^ sign) - sign));
    else
        fmpz_set_ui(fmpq_numref(&out->re), bits);
    return true;
}

/* A fraction that fills most of its float was probably rounded from a decimal. */
static bool looks_rounded(const fmpq_t value, const Header *header)
{
    const slong bits = (header->kind == 'c' ? 4 : 8) * header->size;
    return !fmpz_is_one(fmpq_denref(value)) && (slong)fmpz_bits(fmpq_numref(value)) > bits / 2;
}

static bool read_entries(Cells *cells, const Header *header, Reader *reader)
{
    const bool matrix = wants_matrix(reader->options->wanted);
    const slong count = header->rows * header->columns;
    Gaussian value;
    bool read = true, rounded = false;
    elem_init(&ring_gaussians, &value);
    for (slong k = 0; k < count && read; k++) {
        const slong i = k / header->columns, j = k % header->columns;
        const slong index = header->by_columns ? j * header->rows + i : k;
        read = (entry_value(&value, header, header->data.start + index * header->size) ||
                FAIL(reader->fault, FAULT_SYNTAX,
                     "the entry [%ld, %ld] is nan or inf; replace it with a value", i, j)) &&
               cells_add_value(cells, &value, NULL);
        rounded |= looks_rounded(&value.re, header) || looks_rounded(&value.im, header);
        if (read && !matrix)
            cells_place(cells, reader->options->ascending ? k : count - 1 - k);
    }
    elem_clear(&ring_gaussians, &value);
    if (read && rounded)
        reader_note(reader, "read each float as the binary fraction that it is, so 0.1 is not "
                            "1/10; for decimals, write the array as text");
    return read;
}

static bool read_npy(Reader *reader, Span text)
{
    const bool matrix = wants_matrix(reader->options->wanted);
    Header header;
    Cells cells;
    if (!read_header(&header, text, reader->fault))
        return false;
    if (!matrix && header.rows > 1 && header.columns > 1)
        return reader_refuse_matrix(reader, text.start);
    cells_init(&cells, &reader->problem->modulus, reader->fault);
    const bool read =
        read_entries(&cells, &header, reader) &&
        (matrix ? cells_finish(&cells, &reader->problem->matrix, header.rows, header.columns)
                : cells_finish_polynomial(&cells, reader, header.rows * header.columns));
    cells_clear(&cells);
    return read;
}

static char *npy_record_end(Span text)
{
    Header header;
    Fault reported_by_reader;
    return read_header(&header, text, &reported_by_reader) ? header.data.end : text.end;
}

const Format format_npy = {.name = "npy",
                           .matrices = true,
                           .polynomials = true,
                           .record_end = npy_record_end,
                           .read = read_npy};
