/* Formulas and matrices for a page. */
#include "write/markup.h"
#include "write/notation.h"

/* Browsers never break a line within MathML, so a number longer than this is set as text. */
enum { LONGEST_MATH_NUMBER = 40 };
/* So many characters of a formula fit the narrowest page. */
enum { LONGEST_UNBROKEN = 24 };

static void put_number(Buffer *out, Span digits)
{
    buffer_put(out, "<mn>");
    put_xml_text(out, digits.start, span_length(digits));
    buffer_put(out, "</mn>");
}

static void put_name(Buffer *out, Span name)
{
    buffer_put(out, "<mi>");
    put_xml_text(out, name.start, span_length(name));
    buffer_put(out, "</mi>");
}

static const Notation notation = {.fraction = {"<mfrac><mrow>", "</mrow><mrow>", "</mrow></mfrac>"},
                                  .power = {"<msup><mrow>", "</mrow><mrow>", "</mrow></msup>"},
                                  .binomial = {"<mrow><mo>(</mo><mfrac linethickness=\"0\"><mrow>",
                                               "</mrow><mrow>", "</mrow></mfrac><mo>)</mo></mrow>"},
                                  .subscript = {"<msub>", "", "</msub>"},
                                  .square_root = {"<msqrt>", "</msqrt>"},
                                  .root = {"<mroot><mrow>", "</mrow><mrow>", "</mrow></mroot>"},
                                  .brackets = {"<mrow><mo>(</mo>", "<mo>)</mo></mrow>"},
                                  .plus = "<mo form=\"infix\">+</mo>",
                                  .minus = "<mo form=\"infix\">−</mo>",
                                  .negative = "<mo form=\"prefix\">−</mo>",
                                  .dot = "<mo>·</mo>",
                                  .times = "<mo>×</mo>",
                                  .pi = "<mi>π</mi>",
                                  .imaginary_unit = "<mi mathvariant=\"normal\">i</mi>",
                                  .euler = "<mi mathvariant=\"normal\">e</mi>",
                                  .function = {"<mspace width=\"0.17em\"></mspace><mi>", "</mi>"},
                                  .number = put_number,
                                  .name = put_name};

/* Each term is a formula of its own, so that a long sum can wrap between them. */
void mathml_put_math(Buffer *out, const char *text)
{
    if (strlen(text) > LONGEST_MATH_NUMBER && text[strspn(text, "0123456789-+./e")] == '\0') {
        buffer_format(out, "<span class=\"long\">%s%s</span>", *text == '-' ? "−" : "",
                      text + (*text == '-'));
        return;
    }
    /* A fraction with letters is too small to read in the style of a line. */
    const char *slash = strchr(text, '/');
    const char *open = slash && !is_digit(slash[1]) ? "<math displaystyle=\"true\">" : "<math>";
    const bool wraps = strlen(text) > LONGEST_UNBROKEN;
    buffer_put(out, open);
    for (Span rest = span_of(text); !span_is_empty(rest);) {
        if (wraps && rest.start != text)
            buffer_format(out, "</math><wbr>%s", open);
        notation_write_term(out, &notation, &rest, rest.start == text);
    }
    buffer_put(out, "</math>");
}

static void put_entries(Buffer *out, const Node *matrix, const char *symbol)
{
    slong i = 0;
    buffer_put(out, "<div class=\"entries\">");
    for (const Node *row = matrix->first; row; row = row->next) {
        slong j = 0;
        i++;
        for (const Node *entry = row->first; entry; entry = entry->next) {
            buffer_put(out, "\n<p>(");
            mathml_put_math(out, symbol ? symbol : "");
            buffer_format(out, symbol ? ")<sub>%ld,%ld</sub> = " : "%ld, %ld): ", i, ++j);
            mathml_put_math(out, entry->text);
            buffer_put(out, "</p>");
        }
    }
    buffer_put(out, "</div>");
}

/* The brackets are borders, because MathML's own stretch only where a math font is installed. */
void mathml_put_matrix(Buffer *out, const Node *matrix, const char *symbol)
{
    if (is_listed_by_entry(matrix)) {
        put_entries(out, matrix, symbol);
        return;
    }
    buffer_put(out, "<math displaystyle=\"true\">");
    if (symbol) {
        notation_write(out, &notation, span_of(symbol));
        buffer_put(out, "<mo>=</mo>");
    }
    buffer_put(out, "<mtable>");
    for (const Node *row = matrix->first; row; row = row->next) {
        buffer_put(out, "\n<mtr>");
        for (const Node *entry = row->first; entry; entry = entry->next) {
            buffer_put(out, "<mtd>");
            notation_write(out, &notation, span_of(entry->text));
            buffer_put(out, "</mtd>");
        }
        buffer_put(out, "</mtr>");
    }
    buffer_put(out, "</mtable></math>");
}
