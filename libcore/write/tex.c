#include "write/tex.h"

#include "write/notation.h"

/* A long number may break after so many digits; a matrix wider than this, in characters, is set
 * small. */
enum { DIGITS_PER_PIECE = 20, WIDE_MATRIX = 70 };

static const char *greek_letter(uint32_t c)
{
    static const char *const letters[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
    return c >= 0x3B1 && c <= 0x3C9 ? letters[c - 0x3B1] : c == 0xB5 ? "mu" : NULL;
}

void tex_put_escaped(Buffer *out, const char *text, slong length)
{
    Buffer printable = {0};
    buffer_truncate(&printable, 0);
    put_printable(&printable, text, length);
    for (const char *p = printable.text, *const end = p + printable.length; p < end;) {
        uint32_t c;
        const int size = utf8_decode(&c, p, end);
        const bool accented = c >= 0xC0 && c <= 0xFF && (c | 0x20) != 0xF0 && (c | 0x20) != 0xF7 &&
                              (c | 0x20) != 0xFE;
        if (c < 0x80 && is_one_of(*p, "#$%&"))
            buffer_format(out, "\\%c", *p);
        else if (c < 0x80 && is_one_of(*p, "\\{}_^~<>|\"`"))
            buffer_format(out, "\\texttt{\\char%u}", c);
        else if (c < 0x80 && (is_one_of(*p, "[]") || (*p == '-' && p[1] == '-')))
            buffer_format(out, "{%c}", *p);
        else if (c < 0x80 || accented)
            buffer_append(out, p, size);
        else if (greek_letter(c))
            buffer_format(out, "\\ensuremath{\\%s}", greek_letter(c));
        else
            buffer_format(out, "(U+%04X)", c);
        p += size;
    }
    buffer_clear(&printable);
}

void tex_put_words(Buffer *out, Buffer *words)
{
    tex_put_escaped(out, words->text, words->length);
    buffer_clear(words);
}

static void put_number(Buffer *out, Span digits)
{
    for (; span_length(digits) > 2L * DIGITS_PER_PIECE; digits.start += DIGITS_PER_PIECE)
        buffer_format(out, "%.*s\\allowbreak\n", DIGITS_PER_PIECE, digits.start);
    buffer_append(out, digits.start, span_length(digits));
}

static void put_name(Buffer *out, Span name)
{
    uint32_t c;
    const bool single =
        !span_is_empty(name) && utf8_decode(&c, name.start, name.end) == span_length(name);
    if (single && is_ascii_letter(*name.start)) {
        buffer_put_char(out, *name.start);
    } else if (single && greek_letter(c)) {
        buffer_format(out, "\\%s ", greek_letter(c));
    } else {
        buffer_put(out, "\\text{\\itshape ");
        tex_put_escaped(out, name.start, span_length(name));
        buffer_put_char(out, '}');
    }
}

static const Notation notation = {.fraction = {"\\frac{", "}{", "}"},
                                  .power = {"{", "}^{", "}"},
                                  .binomial = {"\\binom{", "}{", "}"},
                                  .subscript = {"", "_{", "}"},
                                  .square_root = {"\\sqrt{", "}"},
                                  .root = {"\\sqrt[", "]{", "}"},
                                  .index_first = true,
                                  .brackets = {"\\left(", "\\right)"},
                                  .plus = " + ",
                                  .minus = " - ",
                                  .negative = "-",
                                  .dot = " \\cdot ",
                                  .times = " \\times ",
                                  .pi = "\\pi ",
                                  .imaginary_unit = "\\mathrm{i}",
                                  .euler = "\\mathrm{e}",
                                  .function = {"\\operatorname{", "}"},
                                  .number = put_number,
                                  .name = put_name};

/* TeX reads lines of a limited length, so a long sum is spread over several. */
void tex_put_math(Buffer *out, const char *text)
{
    enum { LINE_LENGTH = 200 };
    Span rest = span_of(text);
    for (slong line_start = out->length; !span_is_empty(rest);) {
        notation_write_term(out, &notation, &rest, rest.start == text);
        if (out->length - line_start > LINE_LENGTH && !span_is_empty(rest)) {
            buffer_put_char(out, '\n');
            line_start = out->length;
        }
    }
}

/* An array, since amsmath's matrices stop at ten columns. */
void tex_put_array(Buffer *out, const Node *matrix)
{
    const bool small = widest_row(matrix) > WIDE_MATRIX;
    buffer_put(out, small ? "\\left(\\begin{smallmatrix}" : "\\left(\\begin{array}{");
    buffer_repeat(out, 'r',
                  small ? 0 : FLINT_MAX(matrix->first ? node_length(matrix->first) : 0, 1));
    buffer_put(out, small ? "\n" : "}\n");
    for (const Node *row = matrix->first; row; row = row->next) {
        bool fractions = false;
        for (const Node *entry = row->first; entry; entry = entry->next) {
            fractions |= strchr(entry->text, '/') != NULL;
            tex_put_math(out, entry->text);
            buffer_put(out, !entry->next ? "" : small ? " &\n" : " & ");
        }
        buffer_put(out, !row->next ? "\n" : fractions && !small ? " \\\\[3pt]\n" : " \\\\\n");
    }
    buffer_format(out, "\\end{%s}\\right)", small ? "smallmatrix" : "array");
}
