/* The table of input formats. */
#include "read/format.h"

static bool recognise_binary(Span text, Wanted wanted)
{
    (void)wanted;
    return span_starts_with(text, "PK\3\4") || span_starts_with(text, "\x1f‹") ||
           span_starts_with(text, "“NUMPY") || span_starts_with(text, "\"NUMPY\1") ||
           span_starts_with(text, "MATLAB 5.0 MAT") || span_starts_with(text, "ÐÏ\x11");
}

static bool read_binary(Reader *reader, Span text)
{
    return FAIL_AT(reader->fault, text.start, FAULT_UNSUPPORTED,
                   "this is a binary or compressed file; unpack it, or export it as CSV");
}

const Format format_binary = {.recognise = recognise_binary, .read = read_binary};

/* In the order in which they are tried. */
static const Format *const formats[] = {&format_binary,  &format_json,
                                        &format_literal, &format_expression,
                                        &format_column,  &format_matrix_market,
                                        &format_octave,  &format_sms,
                                        &format_mpsolve, &format_latex,
                                        &format_flint,   &format_4ti2,
                                        &format_grid,    NULL};

bool format_serves(const Format *format, Wanted wanted)
{
    return wants_matrix(wanted) ? format->matrices : format->polynomials;
}

const Format *format_named(const char *name, Wanted wanted)
{
    static const char *const aliases[][2] = {{"csv", "grid"},          {"tsv", "grid"},
                                             {"mtx", "matrix-market"}, {"mm", "matrix-market"},
                                             {"pol", "mpsolve"},       {"jsonl", "json"}};
    for (size_t k = 0; k < sizeof aliases / sizeof *aliases; k++)
        name = strcmp(name, aliases[k][0]) == 0 ? aliases[k][1] : name;
    for (const Format *const *format = formats; *format; format++)
        if (format_serves(*format, wanted) && strcmp((*format)->name, name) == 0)
            return *format;
    return NULL;
}

void format_list_names(Buffer *out, Wanted wanted)
{
    const char *separator = "";
    for (const Format *const *format = formats; *format; format++) {
        if (format_serves(*format, wanted)) {
            buffer_format(out, "%s%s", separator, (*format)->name);
            separator = " ";
        }
    }
}

const Format *format_recognised(Span text, Wanted wanted)
{
    for (const Format *const *format = formats; *format; format++)
        if ((*format)->recognise && (*format)->recognise(text, wanted))
            return *format;
    return NULL;
}
