/* A problem with its working and its answer, as a fragment of LaTeX. */
#include "write/notation.h"
#include "write/tex.h"

/* In characters and in rows: more would not fit on a page. */
enum { WIDE_TABLE = 80, MAX_TABLE_ROWS = 35 };

static const char *const relations[] = {"", "${}\\ne 0$", "${}> 0$"};

static void put_inline(Buffer *out, const Node *node, bool nested)
{
    Buffer number = {0};
    if (node->kind == NODE_MATH || put_complex_text(&number, node)) {
        buffer_put_char(out, '$');
        tex_put_math(out, number.text ? number.text : node->text);
        buffer_clear(&number);
        buffer_put_char(out, '$');
    } else if (is_scalar(node)) {
        tex_put_escaped(out, literal_words(node), (slong)strlen(literal_words(node)));
    } else {
        buffer_put(out, nested ? "(" : node->first ? "" : "none");
        for (const Node *child = node->first; child; child = child->next) {
            put_inline(out, child, true);
            buffer_put(out, relations[list_relation(node)]);
            buffer_put(out, child->next ? ",\n" : "");
        }
        buffer_put(out, nested ? ")" : "");
    }
}

static void put_entries(Buffer *out, const Node *matrix, const char *symbol)
{
    slong i = 0;
    for (const Node *row = matrix->first; row; row = row->next) {
        slong j = 0;
        i++;
        for (const Node *entry = row->first; entry; entry = entry->next) {
            buffer_put(out, "\\par\\smallskip\\noindent\\hangindent2em $(");
            tex_put_math(out, symbol ? symbol : "");
            buffer_format(out, symbol ? ")_{%ld,%ld} = " : "%ld,%ld)\\colon ", i, ++j);
            tex_put_math(out, entry->text);
            buffer_put(out, "$\n");
        }
    }
}

static void put_matrix(Buffer *out, const Node *matrix, const char *symbol)
{
    if (is_listed_by_entry(matrix)) {
        put_entries(out, matrix, symbol);
        return;
    }
    buffer_put(out, "\\[\n");
    if (symbol) {
        tex_put_math(out, symbol);
        buffer_put(out, " = ");
    }
    tex_put_array(out, matrix);
    buffer_put(out, "\n\\]\n");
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
            tex_put_words(out, &title);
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
                tex_put_words(out, &title);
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
        tex_put_words(out, &words);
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
            buffer_put(out, relations[list_relation(member)]);
            buffer_put_char(out, '\n');
        }
    }
}

static void put_prose(Buffer *out, Span sentence)
{
    for (Span exponent; !span_is_empty(sentence);) {
        Span words = take_before_exponent(&sentence, &exponent);
        for (ProseSign sign; !span_is_empty(words);) {
            const Span plain = take_before_sign(&words, &sign);
            tex_put_escaped(out, plain.start, span_length(plain));
            buffer_put(out, sign == SIGN_MINUS   ? "\\ensuremath{-}"
                            : sign == SIGN_TIMES ? "\\ensuremath{\\cdot}"
                                                 : "");
        }
        if (!span_is_empty(exponent))
            buffer_format(out, "$^{%.*s}$", SHOWN(exponent));
    }
}

static void put_steps(Buffer *out, const Node *steps)
{
    buffer_put(out, "\\begin{enumerate}\n");
    for (const Node *step = steps->first; step; step = step->next) {
        buffer_put(out, "\\item ");
        put_prose(out, span_of(node_find(step, "text")->text));
        buffer_put_char(out, '\n');
        for (const Node *member = step->first; member; member = member->next)
            if (!is_step_prose(member))
                put_field(out, member, step, true);
    }
    buffer_put(out, "\\end{enumerate}\n");
}

static void put_statement(Buffer *out, const Node *result)
{
    buffer_put(out, "\\par\\noindent ");
    for (const Node *part = node_find(result, "question")->first; part; part = part->next)
        if (part->kind == NODE_MATH)
            put_inline(out, part, false);
        else
            put_prose(out, span_of(part->text));
    buffer_put_char(out, '\n');
    for (const Node *row = node_find(result, "given")->first; row; row = row->next) {
        const Node *left = node_find(row, "left"), *right = node_find(row, "right");
        if (right->kind == NODE_MATRIX) {
            put_matrix(out, right, left->text);
            continue;
        }
        buffer_put(out, "\\par\\smallskip\\noindent\\quad ");
        put_inline(out, left, false);
        buffer_put(out, " $=$ ");
        put_inline(out, right, false);
        buffer_put(out, "\\par\\smallskip\n");
    }
}

static void write_latex(Buffer *out, const Node *result, slong number)
{
    const Node *steps = node_find(result, "steps");
    const Node *solution = exercise_solution(result), *answer = solution ? solution : result;
    Buffer words = {0};
    buffer_put(out, "\\par\\medskip\\begingroup\\raggedright\\noindent\\textbf{");
    put_record_title(&words, result, number);
    tex_put_words(out, &words);
    buffer_put(out, "} ");
    if (!node_find(result, "error")) {
        put_heading_facts(&words, result);
        buffer_put_char(out, '(');
        put_prose(out, span_of(words.text ? words.text : ""));
        buffer_clear(&words);
        buffer_put(out, ")\n");
        put_statement(out, result);
    }
    if (steps && steps->first)
        put_steps(out, steps);
    if (solution || (steps && steps->first))
        buffer_put(out, "\\par\\noindent\\textbf{Answer.}\n");
    for (const Node *member = answer->first; member; member = member->next)
        if (!is_shown_apart(member, answer))
            put_field(out, member, answer, false);
    buffer_put(out, "\\par\\endgroup\n");
}

const Writer writer_latex = {.name = "latex", .states = true, .record = write_latex};
