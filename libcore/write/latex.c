/* A fragment of LaTeX that needs only amsmath. */
#include "write/layout.h"
#include "write/notation.h"

/* A long number may break after so many digits; a matrix wider than this, in characters, is set
 * small. */
enum { DIGITS_PER_PIECE = 20, WIDE_MATRIX = 70, WIDE_TABLE = 80, MAX_TABLE_ROWS = 35 };

static const char *greek_letter(uint32_t c)
{
    static const char *const letters[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
    return c >= 0x3B1 && c <= 0x3C9 ? letters[c - 0x3B1] : c == 0xB5 ? "mu" : NULL;
}

/* Anything that TeX could take as a command, or lacks a glyph for, is spelled out. */
static void put_escaped(Buffer *out, const char *text, slong length)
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

static void put_words(Buffer *out, Buffer *words)
{
    put_escaped(out, words->text, words->length);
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
        put_escaped(out, name.start, span_length(name));
        buffer_put_char(out, '}');
    }
}

static const Notation notation = {.fraction = {"\\frac{", "}{", "}"},
                                  .power = {"{", "}^{", "}"},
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
static void put_math(Buffer *out, const char *text)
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

static void put_inline(Buffer *out, const Node *node, bool nested)
{
    if (node->kind == NODE_MATH) {
        buffer_put_char(out, '$');
        put_math(out, node->text);
        buffer_put_char(out, '$');
    } else if (is_scalar(node)) {
        put_escaped(out, literal_words(node), (slong)strlen(literal_words(node)));
    } else {
        buffer_put(out, nested ? "(" : node->first ? "" : "none");
        for (const Node *child = node->first; child; child = child->next) {
            put_inline(out, child, true);
            buffer_put(out, child->next ? ",\n" : "");
        }
        buffer_put(out, nested ? ")" : "");
    }
}

static size_t text_width(const Node *node)
{
    size_t width = strlen(node->text) + 2;
    for (const Node *child = node->first; child; child = child->next)
        width += text_width(child);
    return width;
}

static size_t widest_row(const Node *rows)
{
    size_t widest = 0;
    for (const Node *row = rows->first; row; row = row->next)
        widest = FLINT_MAX(widest, text_width(row));
    return widest;
}

/* An array, since amsmath's matrices stop at ten columns. */
static void put_matrix(Buffer *out, const Node *matrix, const char *symbol)
{
    const bool small = widest_row(matrix) > WIDE_MATRIX;
    buffer_put(out, "\\[\n");
    if (symbol) {
        put_math(out, symbol);
        buffer_put(out, " = ");
    }
    buffer_put(out, small ? "\\left(\\begin{smallmatrix}" : "\\left(\\begin{array}{");
    buffer_repeat(out, 'r',
                  small ? 0 : FLINT_MAX(matrix->first ? node_length(matrix->first) : 0, 1));
    buffer_put(out, small ? "\n" : "}\n");
    for (const Node *row = matrix->first; row; row = row->next) {
        bool fractions = false;
        for (const Node *entry = row->first; entry; entry = entry->next) {
            fractions |= strchr(entry->text, '/') != NULL;
            put_math(out, entry->text);
            buffer_put(out, !entry->next ? "" : small ? " &\n" : " & ");
        }
        buffer_put(out, !row->next ? "\n" : fractions && !small ? " \\\\[3pt]\n" : " \\\\\n");
    }
    buffer_format(out, "\\end{%s}\\right)\n\\]\n", small ? "smallmatrix" : "array");
}

/* A table cannot break, so a wide or a long one becomes a paragraph for each row. */
static void put_table(Buffer *out, const Node *list, const Column *columns, int count)
{
    const bool tabular = widest_row(list) <= WIDE_TABLE && node_length(list) <= MAX_TABLE_ROWS;
    Buffer title = {0};
    if (tabular) {
        buffer_put(out, "\\begin{center}\\begin{tabular}{");
        buffer_repeat(out, 'r', count);
        buffer_put(out, "}\n");
        for (int k = 0; k < count; k++) {
            put_column_title(&title, columns[k]);
            put_words(out, &title);
            buffer_put(out, k + 1 < count ? " & " : " \\\\ \\hline\n");
        }
    }
    for (const Node *row = list->first; row; row = row->next) {
        buffer_put(out, tabular ? "\\rule{0pt}{2.6ex}" : "\\par\\noindent\\quad ");
        for (int k = 0; k < count; k++) {
            const Node *cell = table_cell(row, columns[k]);
            if (cell && !tabular) {
                put_column_title(&title, columns[k]);
                buffer_put(out, k > 0 ? "; " : "");
                put_words(out, &title);
                buffer_put_char(out, '~');
            }
            if (cell)
                put_inline(out, cell, false);
            buffer_put(out, tabular && k + 1 < count ? " & " : "");
        }
        buffer_put(out, tabular ? " \\\\\n" : "\n");
    }
    buffer_put(out, tabular ? "\\end{tabular}\\end{center}\n" : "");
}

static void put_field(Buffer *out, const Node *member, const Node *owner, bool in_step)
{
    Column columns[MAX_COLUMNS];
    Buffer words = {0};
    const int count = table_columns(columns, member);
    const char *symbol = key_symbol(member->key, owner);
    if (member->kind != NODE_MATRIX ||
        !(symbol || (in_step && strcmp(member->key, "matrix") == 0))) {
        put_key_words(&words, member->key);
        buffer_put(out, "\\par\\noindent ");
        put_words(out, &words);
        buffer_put(out, ":\n");
    }
    if (member->kind == NODE_MATRIX) {
        put_matrix(out, member, symbol);
    } else if (count > 0) {
        put_table(out, member, columns, count);
    } else if (is_scalar(member) || is_short_list(member)) {
        put_inline(out, member, false);
        buffer_put_char(out, '\n');
    } else {
        for (const Node *child = member->first; child; child = child->next) {
            if (member->kind == NODE_OBJECT) {
                put_field(out, child, member, false);
                continue;
            }
            buffer_put(out, "\\par\\noindent\\quad ");
            put_inline(out, child, false);
            buffer_put_char(out, '\n');
        }
    }
}

static void put_steps(Buffer *out, const Node *steps)
{
    buffer_put(out, "\\begin{enumerate}\n");
    for (const Node *step = steps->first; step; step = step->next) {
        Span sentence = span_of(node_find(step, "text")->text);
        buffer_put(out, "\\item ");
        for (Span exponent; !span_is_empty(sentence);) {
            const Span words = take_before_exponent(&sentence, &exponent);
            put_escaped(out, words.start, span_length(words));
            if (!span_is_empty(exponent))
                buffer_format(out, "$^{%.*s}$", SHOWN(exponent));
        }
        buffer_put_char(out, '\n');
        for (const Node *member = step->first; member; member = member->next)
            if (!is_step_prose(member))
                put_field(out, member, step, true);
    }
    buffer_put(out, "\\end{enumerate}\n");
}

static void write_latex(Buffer *out, const Node *result, slong number)
{
    const Node *steps = node_find(result, "steps");
    const Node *exercise = node_find(result, "solution") ? node_find(result, "matrix") : NULL;
    Buffer words = {0};
    buffer_put(out, "\\par\\medskip\\begingroup\\raggedright\\noindent\\textbf{");
    put_record_title(&words, result, number);
    put_words(out, &words);
    buffer_put(out, "} ");
    if (exercise) {
        buffer_put(out,
                   "Find the Jordan form $J$ of $A$, and an invertible $P$ with $P^{-1}AP = J$.\n");
        put_matrix(out, exercise, "A");
    } else if (!node_find(result, "error")) {
        put_heading_facts(&words, result);
        buffer_put_char(out, '(');
        put_words(out, &words);
        buffer_put(out, ")\n");
    }
    if (steps && steps->first)
        put_steps(out, steps);
    for (const Node *member = result->first; member; member = member->next)
        if (!is_shown_apart(member, result) && member != exercise)
            put_field(out, member, result, false);
    buffer_put(out, "\\par\\endgroup\n");
}

const Writer writer_latex = {.name = "latex", .record = write_latex};
