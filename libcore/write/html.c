/* One self-contained page, with MathML. It loads nothing and runs nothing. */
#include "write/markup.h"
#include "write/notation.h"

/* A formula longer than this is not set within a row of a table. */
enum { LONGEST_CELL = 40 };

void put_xml_text(Buffer *out, const char *text, slong length)
{
    Buffer printable = {0};
    put_printable(&printable, text, length);
    for (slong k = 0; k < printable.length; k++) {
        const char c = printable.text[k];
        const char *entity = c == '<'    ? "&lt;"
                             : c == '>'  ? "&gt;"
                             : c == '&'  ? "&amp;"
                             : c == '"'  ? "&quot;"
                             : c == '\'' ? "&#39;"
                                         : NULL;
        if (entity)
            buffer_put(out, entity);
        else
            buffer_put_char(out, c);
    }
    buffer_clear(&printable);
}

/* Wraps the words in an element, and clears them. */
static void put_element(Buffer *out, const char *tag, const char *style_class, Buffer *words)
{
    buffer_format(out, style_class ? "<%s class=\"%s\">" : "<%s%s>", tag,
                  style_class ? style_class : "");
    put_xml_text(out, words->text, words->length);
    buffer_format(out, "</%s>", tag);
    buffer_clear(words);
}

static const char *const relations[] = {"", "&nbsp;≠&nbsp;0", "&nbsp;&gt;&nbsp;0"};

static void put_inline(Buffer *out, const Node *node, bool nested)
{
    Buffer number = {0};
    if (node->kind == NODE_MATH || put_complex_text(&number, node)) {
        mathml_put_math(out, number.text ? number.text : node->text);
        buffer_clear(&number);
    } else if (is_scalar(node)) {
        put_xml_text(out, literal_words(node), (slong)strlen(literal_words(node)));
    } else {
        buffer_put(out, nested ? "[" : node->first ? "" : "none");
        for (const Node *child = node->first; child; child = child->next) {
            put_inline(out, child, true);
            buffer_put(out, relations[list_relation(node)]);
            buffer_put(out, child->next ? ",&ensp;" : "");
        }
        buffer_put(out, nested ? "]" : "");
    }
}

/* A column of long formulas would push the table off a narrow page. */
static bool is_long_column(const Node *list, Column column)
{
    for (const Node *row = list->first; row; row = row->next) {
        const Node *cell = table_cell(row, column);
        if (cell && strlen(cell->text) > LONGEST_CELL && strpbrk(cell->text, " ("))
            return true;
    }
    return false;
}

/* The cells of a long column go beneath their rows. */
static void put_table(Buffer *out, const Node *list, const Column *columns, int count)
{
    Buffer title = {0};
    bool beneath[MAX_COLUMNS];
    buffer_put(out, "<table><tr>");
    for (int k = 0; k < count; k++) {
        beneath[k] = k > 0 && is_long_column(list, columns[k]);
        if (beneath[k])
            continue;
        put_column_title(&title, columns[k]);
        put_element(out, "th", NULL, &title);
    }
    buffer_put(out, "</tr>");
    for (const Node *row = list->first; row; row = row->next) {
        buffer_put(out, "\n<tr>");
        for (int k = 0; k < count; k++) {
            buffer_put(out, beneath[k] ? "" : "<td>");
            if (!beneath[k] && table_cell(row, columns[k]))
                put_inline(out, table_cell(row, columns[k]), false);
            buffer_put(out, beneath[k] ? "" : "</td>");
        }
        buffer_put(out, "</tr>");
        for (int k = 0; k < count; k++) {
            if (!beneath[k] || !table_cell(row, columns[k]))
                continue;
            buffer_format(out, "<tr><td class=\"wraps\" colspan=\"%d\">", count);
            put_column_title(&title, columns[k]);
            buffer_put(&title, ": ");
            put_element(out, "span", "key", &title);
            put_inline(out, table_cell(row, columns[k]), false);
            buffer_put(out, "</td></tr>");
        }
    }
    buffer_put(out, "</table>");
}

static void put_items(Buffer *out, const Node *member)
{
    Buffer words = {0};
    const bool object = member->kind == NODE_OBJECT;
    buffer_put(out, object ? "" : "<ol class=\"lines\">");
    for (const Node *child = member->first; child; child = child->next) {
        if (object) {
            put_key_words(&words, child->key);
            buffer_put_char(&words, ' ');
            put_element(out, "span", "key", &words);
        }
        buffer_put(out, object ? "" : "\n<li>");
        put_inline(out, child, false);
        buffer_put(out, relations[list_relation(member)]);
        buffer_put(out, !object ? "</li>" : child->next ? ";&emsp;" : "");
    }
    buffer_put(out, object ? "" : "</ol>");
}

static void put_field(Buffer *out, const Node *member, const Node *owner)
{
    Column columns[MAX_COLUMNS];
    Buffer words = {0};
    const int count = table_columns(columns, member);
    const bool matrix = member->kind == NODE_MATRIX;
    const char *symbol = key_symbol(member->key, owner);
    buffer_format(out, "<div class=\"field%s\">",
                  matrix && !is_listed_by_entry(member) ? " matrix" : "");
    if (!matrix ||
        !(symbol || (node_find(owner, "action") && strcmp(member->key, "matrix") == 0))) {
        put_key_words(&words, member->key);
        buffer_put(&words, ": ");
        put_element(out, "span", "key", &words);
    }
    if (matrix)
        mathml_put_matrix(out, member, symbol);
    else if (count > 0)
        put_table(out, member, columns, count);
    else if (is_scalar(member) || is_short_list(member))
        put_inline(out, member, false);
    else
        put_items(out, member);
    buffer_put(out, "</div>\n");
}

static void put_words(Buffer *out, Span words)
{
    for (ProseSign sign; !span_is_empty(words);) {
        const Span plain = take_before_sign(&words, &sign);
        put_xml_text(out, plain.start, span_length(plain));
        buffer_put(out, sign == SIGN_MINUS ? "−" : sign == SIGN_TIMES ? "·" : "");
    }
}

static void put_prose(Buffer *out, Span sentence)
{
    for (Span exponent; !span_is_empty(sentence);) {
        put_words(out, take_before_exponent(&sentence, &exponent));
        buffer_put(out, span_is_empty(exponent) ? "" : "<sup>");
        put_words(out, exponent);
        buffer_put(out, span_is_empty(exponent) ? "" : "</sup>");
    }
}

static void put_steps(Buffer *out, const Node *steps)
{
    buffer_put(out, "<ol class=\"steps\">\n");
    for (const Node *step = steps->first; step; step = step->next) {
        buffer_put(out, "<li><p>");
        put_prose(out, span_of(node_find(step, "text")->text));
        buffer_put(out, "</p><div class=\"fields\">\n");
        for (const Node *member = step->first; member; member = member->next)
            if (!is_step_prose(member))
                put_field(out, member, step);
        buffer_put(out, "</div></li>\n");
    }
    buffer_put(out, "</ol>\n");
}

static void put_answer(Buffer *out, const Node *object)
{
    buffer_put(out, "<div class=\"fields answer\">\n");
    for (const Node *member = object->first; member; member = member->next)
        if (!is_shown_apart(member, object))
            put_field(out, member, object);
    buffer_put(out, "</div>\n");
}

static void put_statement(Buffer *out, const Node *result)
{
    buffer_put(out, "<div class=\"exercise\"><p>");
    for (const Node *part = node_find(result, "question")->first; part; part = part->next)
        if (part->kind == NODE_MATH)
            mathml_put_math(out, part->text);
        else
            put_prose(out, span_of(part->text));
    buffer_put(out, "</p>\n");
    for (const Node *row = node_find(result, "given")->first; row; row = row->next) {
        const Node *left = node_find(row, "left"), *right = node_find(row, "right");
        if (right->kind == NODE_MATRIX) {
            buffer_put(out, "<div class=\"field\">");
            mathml_put_matrix(out, right, left->text);
        } else {
            buffer_put(out, "<div class=\"field given\">");
            put_inline(out, left, false);
            buffer_put(out, " = ");
            put_inline(out, right, false);
        }
        buffer_put(out, "</div>\n");
    }
    buffer_put(out, "</div>\n");
}

static void put_exercise(Buffer *out, const Node *result)
{
    const Node *steps = node_find(result, "steps"), *solution = exercise_solution(result);
    put_statement(out, result);
    buffer_put(out, "<details><summary>Solution</summary>\n");
    if (steps) {
        put_steps(out, steps);
        buffer_format(
            out, "<p><b>Answer.</b>%s</p>\n",
            node_find(solution, "transform")
                ? " <i>J</i> is unique up to the order of its blocks, but <i>P</i> is not."
                : "");
    }
    put_answer(out, solution);
    buffer_put(out, "</details>\n");
}

static void put_result(Buffer *out, const Node *result)
{
    const Node *steps = node_find(result, "steps");
    Buffer words = {0};
    put_heading_facts(&words, result);
    buffer_put(out, "<p class=\"facts\">");
    put_prose(out, span_of(words.text ? words.text : ""));
    buffer_put(out, "</p>\n");
    buffer_clear(&words);
    put_statement(out, result);
    if (steps && steps->first) {
        put_steps(out, steps);
        buffer_put(out, "<p><b>Answer.</b></p>\n");
    }
    if (node_find(result, "plot"))
        put_svg(out, result);
    put_answer(out, result);
}

static void write_html(Buffer *out, const Node *result, slong number)
{
    const Node *error = node_find(result, "error");
    Buffer words = {0};
    buffer_put(out, "<section>");
    put_record_title(&words, result, number);
    put_element(out, "h2", NULL, &words);
    if (error) {
        buffer_format(&words, "Error (%s): %s", node_find(error, "code")->text,
                      node_find(error, "message")->text);
        put_element(out, "p", "error", &words);
    } else {
        (exercise_solution(result) ? put_exercise : put_result)(out, result);
    }
    buffer_put(out, "</section>\n");
}

static void begin_html(Buffer *out, const char *title)
{
    buffer_format(out,
                  "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
                  title, page_style, title);
}

const Writer writer_html = {.name = "html",
                            .draws = true,
                            .states = true,
                            .begin = begin_html,
                            .end = "</body>\n</html>\n",
                            .record = write_html};
