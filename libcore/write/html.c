/* One self-contained page, with MathML. It loads nothing and runs nothing. */
#include "write/markup.h"
#include "write/notation.h"

/* Browsers never break a line within MathML, so a number longer than this is set as text. */
enum { LONGEST_MATH_NUMBER = 40 };

static const char style[] =
    "body{font:1.05rem/1.55 Georgia,'Times New "
    "Roman',serif;color:#1b1b1b;background:#fff;max-width:50rem;margin:0 auto;padding:1rem}\n"
    "h1{font-size:1.7rem;font-weight:normal;margin:.6rem 0}\n"
    "h2{font-size:1.15rem;margin:0;overflow-wrap:anywhere}\n"
    "section{border-top:1px solid #ccc;padding:1rem 0}\n"
    "p{margin:.35rem 0;overflow-wrap:anywhere}\n"
    "math{font-family:'Latin Modern Math','STIX Two Math','Cambria "
    "Math',math,serif;font-size:1.08em}\n"
    ".facts,.key,th{color:#555;font-size:.92rem;font-weight:normal}\n"
    ".facts,.key{font-style:italic}\n"
    ".fields{display:flex;flex-wrap:wrap;align-items:center;gap:.5rem 2rem;margin:.5rem 0}\n"
    ".answer{flex-direction:column;flex-wrap:nowrap;align-items:flex-start}\n"
    ".field{max-width:100%;overflow-x:auto;overflow-y:hidden;padding:.2rem 0;break-inside:avoid}\n"
    ".matrix{display:flex;align-items:center;gap:.5rem}\n"
    ".matrix>*{flex:none}\n"
    ".long{overflow-wrap:anywhere}\n"
    "mtable{border:solid #1b1b1b;border-width:0 1.5px;border-radius:.55em;padding:.1em .2em}\n"
    "mtd{padding:.18em .45em}\n"
    "ol{padding-left:1.7rem;margin:.4rem 0}\n"
    "li{margin:.7rem 0}\n"
    ".steps>li{break-inside:avoid}\n"
    ".lines>li{margin:.25rem 0}\n"
    "table{border-collapse:collapse}\n"
    "th,td{padding:.15rem .7rem;text-align:right;white-space:nowrap}\n"
    "th{border-bottom:1px solid #999}\n"
    "summary{cursor:pointer;color:#1a4f8b;margin-top:.5rem}\n"
    ".error{color:#a11}\n"
    "svg{width:100%;max-width:40rem;height:auto;break-inside:avoid}\n"
    "@media(max-width:30rem){body{font-size:1rem;padding:.6rem}mtd{padding:.15em .28em}.matrix "
    "math{font-size:.95em}}\n"
    "@media "
    "print{body{font-size:11pt;max-width:none}.field{overflow:visible}h2,summary{break-after:avoid}"
    "\n"
    ".exercise{break-inside:avoid}details:not([open]){visibility:hidden;height:5rem}summary{color:"
    "inherit}}\n";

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
static void put_math(Buffer *out, const char *text)
{
    if (strlen(text) > LONGEST_MATH_NUMBER && text[strspn(text, "0123456789-+./e")] == '\0') {
        buffer_format(out, "<span class=\"long\">%s%s</span>", *text == '-' ? "−" : "",
                      text + (*text == '-'));
        return;
    }
    for (Span rest = span_of(text); !span_is_empty(rest);) {
        buffer_put(out, rest.start == text ? "<math>" : "<wbr><math>");
        notation_write_term(out, &notation, &rest, rest.start == text);
        buffer_put(out, "</math>");
    }
}

static void put_inline(Buffer *out, const Node *node, bool nested)
{
    if (node->kind == NODE_MATH) {
        put_math(out, node->text);
    } else if (is_scalar(node)) {
        put_xml_text(out, literal_words(node), (slong)strlen(literal_words(node)));
    } else {
        buffer_put(out, nested ? "[" : node->first ? "" : "none");
        for (const Node *child = node->first; child; child = child->next) {
            put_inline(out, child, true);
            buffer_put(out, child->next ? ",&ensp;" : "");
        }
        buffer_put(out, nested ? "]" : "");
    }
}

/* The brackets are borders, because MathML's own stretch only where a math font is installed. */
static void put_matrix(Buffer *out, const Node *matrix, const char *symbol)
{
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

static void put_table(Buffer *out, const Node *list, const Column *columns, int count)
{
    Buffer title = {0};
    buffer_put(out, "<table><tr>");
    for (int k = 0; k < count; k++) {
        put_column_title(&title, columns[k]);
        put_element(out, "th", NULL, &title);
    }
    buffer_put(out, "</tr>");
    for (const Node *row = list->first; row; row = row->next) {
        buffer_put(out, "\n<tr>");
        for (int k = 0; k < count; k++) {
            buffer_put(out, "<td>");
            if (table_cell(row, columns[k]))
                put_inline(out, table_cell(row, columns[k]), false);
            buffer_put(out, "</td>");
        }
        buffer_put(out, "</tr>");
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
    buffer_format(out, "<div class=\"field%s\">", matrix ? " matrix" : "");
    if (!matrix ||
        !(symbol || (node_find(owner, "action") && strcmp(member->key, "matrix") == 0))) {
        put_key_words(&words, member->key);
        buffer_put(&words, ": ");
        put_element(out, "span", "key", &words);
    }
    if (matrix)
        put_matrix(out, member, symbol);
    else if (count > 0)
        put_table(out, member, columns, count);
    else if (is_scalar(member) || is_short_list(member))
        put_inline(out, member, false);
    else
        put_items(out, member);
    buffer_put(out, "</div>\n");
}

/* A dash is a minus sign unless it joins two words. */
static void put_prose(Buffer *out, Span words)
{
    for (char *dash; (dash = span_find(words, "-")); words.start = dash + 1) {
        put_xml_text(out, words.start, dash - words.start);
        const bool hyphen = dash > words.start && !is_space(dash[-1]) &&
                            is_letter(span_peek((Span){dash, words.end}, 1)) && dash[-1] != '(';
        buffer_put(out, hyphen ? "-" : "−");
    }
    put_xml_text(out, words.start, span_length(words));
}

static void put_steps(Buffer *out, const Node *steps)
{
    buffer_put(out, "<ol class=\"steps\">\n");
    for (const Node *step = steps->first; step; step = step->next) {
        Span sentence = span_of(node_find(step, "text")->text);
        buffer_put(out, "<li><p>");
        for (Span exponent; !span_is_empty(sentence);) {
            const Span words = take_before_exponent(&sentence, &exponent);
            put_prose(out, words);
            buffer_put(out, span_is_empty(exponent) ? "" : "<sup>");
            put_prose(out, exponent);
            buffer_put(out, span_is_empty(exponent) ? "" : "</sup>");
        }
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

static void put_exercise(Buffer *out, const Node *result)
{
    const Node *steps = node_find(result, "steps");
    buffer_put(out, "<div class=\"exercise\"><p>Find the Jordan form <i>J</i> of <i>A</i>, and an "
                    "invertible <i>P</i> with "
                    "<i>P</i><sup>−1</sup><i>AP</i> = <i>J</i>.</p><div class=\"field matrix\">");
    put_matrix(out, node_find(result, "matrix"), "A");
    buffer_put(out, "</div></div>\n<details><summary>Solution</summary>\n");
    if (steps) {
        put_steps(out, steps);
        buffer_put(out, "<p><b>Answer.</b> <i>J</i> is unique up to the order of its blocks, but "
                        "<i>P</i> is not; "
                        "this one has small entries.</p>\n");
    }
    put_answer(out, node_find(result, "solution"));
    buffer_put(out, "</details>\n");
}

static void put_result(Buffer *out, const Node *result)
{
    const Node *steps = node_find(result, "steps");
    Buffer words = {0};
    put_heading_facts(&words, result);
    put_element(out, "p", "facts", &words);
    buffer_put_char(out, '\n');
    if (steps && steps->first) {
        put_steps(out, steps);
        buffer_put(out, "<p><b>Result.</b></p>\n");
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
        (node_find(result, "solution") ? put_exercise : put_result)(out, result);
    }
    buffer_put(out, "</section>\n");
}

static void begin_html(Buffer *out, const char *tool)
{
    buffer_format(out,
                  "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
                  tool_title(tool), style, tool_title(tool));
}

const Writer writer_html = {.name = "html",
                            .draws = true,
                            .begin = begin_html,
                            .end = "</body>\n</html>\n",
                            .record = write_html};
