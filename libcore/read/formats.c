/* The table of input formats. */
#include "read/format.h"

/* In the order in which they are tried. */
static const Format *const formats[] = {
    /* Named by --from, or found by the first character. */
    &format_npy, &format_json, &format_literal, &format_expression, &format_column,
    &format_power_sums,
    /* Layouts within a stream. */
    &format_unread, &format_wrapped, &format_stacked, &format_coefficients, &format_bordered,
    &format_labelled,
    /* Whole files. A grid has no marks, so it is last. */
    &format_matrix_market, &format_octave, &format_sms, &format_mpsolve, &format_latex,
    &format_columns, &format_indexed, &format_flint, &format_4ti2, &format_triplets, &format_grid,
    NULL};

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
        if (format_serves(*format, wanted) && (*format)->name && strcmp((*format)->name, name) == 0)
            return *format;
    return NULL;
}

void format_list_names(Buffer *out, Wanted wanted)
{
    const char *separator = "";
    for (const Format *const *format = formats; *format; format++) {
        if (format_serves(*format, wanted) && (*format)->name) {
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

char *format_measured(const Format **found, Lookahead *ahead, const ReadOptions *options)
{
    const Span text = ahead->rest;
    for (const Format *const *format = formats; *format; format++) {
        const Expectation before = ahead->expectation;
        const bool starved = ahead->starved;
        ahead->rest = text;
        char *end = (*format)->measure && format_serves(*format, options->wanted)
                        ? (*format)->measure(ahead, options)
                        : NULL;
        ahead->expectation = FLINT_MAX(ahead->expectation, before);
        ahead->starved |= starved;
        if (end) {
            *found = *format;
            return end;
        }
    }
    return NULL;
}
