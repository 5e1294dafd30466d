/* The answer alone, as one formula for LaTeX's math mode. */
#include "base/span.h"
#include "write/tex.h"

typedef struct {
    Buffer lines;
    slong count;
    slong value_start; /* in the first line, past its name */
} Formula;

/* The first of these fields that a result has is its answer, with those that go with it. */
static const char *const answers[][2] = {
    {"sum", "sum"},
    {"matrix", "polynomial matrix transform left right left_inverse right_inverse"},
    {"part", "polynomial"},
    {"invariants", "invariants"},
    {"elementary", "value"},
    {"solution", "solution kernel"}};

static bool is_answer(const Node *member, const Node *result)
{
    for (size_t k = 0; k < sizeof answers / sizeof *answers; k++)
        if (node_find(result, answers[k][0]))
            return span_is_exactly(span_of(member->key), answers[k][1]);
    return !is_shown_apart(member, result) && strcmp(member->key, "assuming") != 0;
}

static void put_text(Buffer *out, const char *words)
{
    buffer_put(out, "\\text{");
    tex_put_escaped(out, words, (slong)strlen(words));
    buffer_put_char(out, '}');
}

static void put_key(Buffer *out, const char *key)
{
    Buffer words = {0};
    put_key_words(&words, key);
    put_text(out, words.text);
    buffer_clear(&words);
}

/* A root or a coordinate. */
static void put_decimal(Buffer *out, const Node *number)
{
    const char *re = node_find(number, "re")->text, *im = node_find(number, "im")->text;
    const bool has_im = strcmp(im, "0") != 0, has_re = strcmp(re, "0") != 0 || !has_im;
    tex_put_math(out, has_re ? re : "");
    if (!has_im)
        return;
    buffer_put(out, *im == '-' ? " - " : has_re ? " + " : "");
    tex_put_math(out, im + (*im == '-'));
    buffer_put(out, "\\,\\mathrm{i}");
}

static void put_value(Buffer *out, const Node *node, bool nested)
{
    if (node->kind == NODE_MATH || (node->kind == NODE_LITERAL && is_digit(*node->text))) {
        tex_put_math(out, node->text);
    } else if (node->kind == NODE_MATRIX) {
        tex_put_array(out, node);
    } else if (is_scalar(node) || !node->first) {
        put_text(out, is_scalar(node) ? literal_words(node) : "none");
    } else if (node_find(node, "re")) {
        put_decimal(out, node);
    } else {
        buffer_put(out, nested ? "\\left(" : "");
        for (const Node *child = node->first; child; child = child->next) {
            if (child->key) {
                (node_find(child, "re") ? tex_put_math : put_key)(out, child->key);
                buffer_put(out, node_find(child, "re") ? " \\approx " : "\\colon ");
            }
            put_value(out, child, true);
            buffer_put(out, list_relation(node) == RELATION_POSITIVE ? " > 0" : "");
            buffer_put(out, !child->next ? "" : nested ? ", " : ",\\;\n");
        }
        buffer_put(out, nested ? "\\right)" : "");
    }
}

static Buffer *begin_line(Formula *formula)
{
    buffer_put(&formula->lines, formula->count++ > 0 ? " \\\\\n" : "");
    return &formula->lines;
}

static void put_root(Formula *formula, const Node *root, const char *name)
{
    const Node *exact = node_find(root, "exact"), *times = node_find(root, "multiplicity"),
               *polynomial = node_find(root, "polynomial");
    Buffer *out = begin_line(formula);
    tex_put_math(out, name);
    buffer_put(out, exact ? " &= " : node_find(root, "re") ? " &\\approx " : " &");
    if (exact || node_find(root, "re"))
        put_value(out, exact ? exact : root, false);
    if (polynomial) {
        buffer_put(out, " \\quad\\text{(a root of $");
        tex_put_math(out, polynomial->text);
        buffer_put(out, "$)}");
    } else if (times && strcmp(times->text, "1") != 0) {
        buffer_format(out, " \\quad\\text{(multiplicity %s)}", times->text);
    }
}

static void put_roots(Formula *formula, const Node *roots, const char *letter, const char *remark)
{
    slong number = 0;
    for (const Node *root = roots->first; root; root = root->next) {
        Buffer name = {0};
        buffer_format(&name, "%s_%ld", letter, ++number);
        put_root(formula, root, name.text);
        buffer_put(&formula->lines, remark);
        buffer_clear(&name);
    }
}

static void put_member(Formula *formula, const Node *member, const Node *result)
{
    const Node *variable = node_find(result, "variable");
    const char *symbol = key_symbol(member->key, result);
    const bool poles = strcmp(member->key, "poles") == 0;
    if (member->first && (poles || strcmp(member->key, "roots") == 0)) {
        put_roots(formula, member,
                  poles      ? "p"
                  : variable ? variable->text
                             : "x",
                  poles ? " \\quad\\text{(pole)}" : "");
        return;
    }
    /* The rows of a table have a line each. */
    const bool table =
        member->kind == NODE_LIST && member->first && member->first->kind == NODE_OBJECT;
    for (const Node *row = table ? member->first : NULL; row; row = row->next) {
        buffer_put(begin_line(formula), "& ");
        put_value(&formula->lines, row, false);
    }
    if (table)
        return;
    Buffer *out = begin_line(formula);
    if (symbol)
        tex_put_math(out, symbol);
    else
        put_key(out, member->key);
    buffer_put(out, strcmp(member->key, "decimal") == 0 ? " &\\approx " : " &= ");
    formula->value_start = formula->count == 1 ? out->length : formula->value_start;
    put_value(out, member, false);
}

/* An eigenvalue with a name of its own is explained, if the answer uses that. */
static void put_named_eigenvalues(Formula *formula, const Node *eigenvalues)
{
    for (const Node *row = eigenvalues ? eigenvalues->first : NULL; row; row = row->next) {
        const Node *value = node_find(row, "value"), *polynomial = node_find(row, "polynomial");
        Buffer name = {0};
        if (!value || !polynomial || !strchr(polynomial->text, '^') || !is_letter(*value->text))
            continue;
        tex_put_math(&name, value->text);
        if (formula->lines.text && strstr(formula->lines.text, name.text))
            put_root(formula, row, value->text);
        buffer_clear(&name);
    }
}

/* Without these the formula would claim too much. */
static void put_provisos(Buffer *out, const Node *result)
{
    const Node *assuming = node_find(result, "assuming"), *from = node_find(result, "valid_from"),
               *modulus = node_find(result, "modulus"), *adjoined = node_find(result, "adjoin");
    if (modulus)
        buffer_format(out, " \\pmod{%s}", modulus->text);
    for (const Node *item = assuming ? assuming->first : NULL; item; item = item->next) {
        buffer_put(out, ", \\quad ");
        tex_put_math(out, item->text);
        buffer_put(out, " \\ne 0");
    }
    for (const Node *root = adjoined ? adjoined->first : NULL; root; root = root->next) {
        if (span_find_outside(span_of(root->text), " ")[0] == '\0')
            continue;
        const char *near = strstr(root->text, " near ");
        char *polynomial =
            copy_text(root->text, near ? (size_t)(near - root->text) : strlen(root->text));
        buffer_put(out, ", \\quad ");
        tex_put_math(out, polynomial);
        buffer_put(out, " = 0");
        if (near)
            put_text(out, near);
        flint_free(polynomial);
    }
    if (from && strcmp(from->text, "0") != 0)
        buffer_format(out, " \\quad\\text{(for exponents from %s on)}", from->text);
}

static void write_formula(Buffer *out, const Node *result, slong number)
{
    const Node *error = node_find(result, "error");
    Formula formula = {0};
    buffer_put(out, number > 1 ? "\n" : "");
    if (error) {
        buffer_format(&formula.lines, "error (%s): %s", node_find(error, "code")->text,
                      node_find(error, "message")->text);
        put_text(out, formula.lines.text);
        buffer_put_char(out, '\n');
        buffer_clear(&formula.lines);
        return;
    }
    for (const Node *member = result->first; member; member = member->next)
        if (is_answer(member, result))
            put_member(&formula, member, result);
    put_named_eigenvalues(&formula, node_find(result, "eigenvalues"));
    const bool single = formula.count == 1 && formula.value_start > 0;
    buffer_put(&formula.lines, "");
    buffer_put(out, single ? "" : "\\begin{aligned}\n");
    buffer_put(out, formula.lines.text + (single ? formula.value_start : 0));
    buffer_put(out, single ? "" : "\n\\end{aligned}");
    put_provisos(out, result);
    buffer_put_char(out, '\n');
    buffer_clear(&formula.lines);
}

const Writer writer_formula = {.name = "latex", .states = true, .record = write_formula};
