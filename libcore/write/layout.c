#include "write/layout.h"

#include "value/term.h"

#include "base/span.h"

enum { SHORT_LIST_LENGTH = 70 };
/* A page holds so many characters of formulas side by side; more entries are too many to list. */
enum { PAGE_WIDTH = 130, MAX_LISTED_ENTRIES = 36 };

static bool key_is(const char *key, const char *words)
{
    return key && span_is(span_of(key), words);
}

bool is_heading_field(const Node *member)
{
    return key_is(
        member->key,
        "tool id ring modulus adjoin size rows columns variable variables method verified");
}

bool is_shown_apart(const Node *member, const Node *result)
{
    return is_heading_field(member) ||
           key_is(member->key, "steps plot question given symbol function") ||
           (key_is(member->key, "coefficients") && node_find(result, "polynomial")) ||
           (key_is(member->key, "degree") && !node_find(result, "gcd"));
}

bool is_step_prose(const Node *member)
{
    return key_is(member->key, "action text");
}

void put_key_words(Buffer *out, const char *key)
{
    key = strcmp(key, "det") == 0          ? "determinant"
          : strcmp(key, "valid_from") == 0 ? "valid from exponent"
                                           : key;
    for (; *key; key++)
        buffer_put_char(out, *key == '_' ? (char)' ' : *key);
}

const char *key_symbol(const char *key, const Node *owner)
{
    static const struct {
        const char *owners, *key, *symbol;
    } symbols[] = {{"start", "input", "A"},
                   {"smith", "left", "U"},
                   {"smith", "right", "V"},
                   {"smith", "smith_form", "S"},
                   {"smith generators", "left_inverse", "U^-1"},
                   {"smith", "right_inverse", "V^-1"},
                   {"frobenius", "frobenius_form", "F"},
                   {"jordan check", "transform", "P"},
                   {"jordan", "matrix", "J"},
                   {"check", "inverse", "P^-1"},
                   {"check", "product", "P^-1*A*P"},
                   {"shift", "shifted", "N"},
                   {"projector", "projector", "E"},
                   {"pencil", "first", "F"},
                   {"pencil", "second", "G"}};
    const Node *symbol = node_find(owner, node_find(owner, "symbol") ? "symbol" : "function");
    if (symbol && strcmp(key, "matrix") == 0)
        return symbol->text;
    /* An owner is named by its tool or its action; an exercise's solution has neither. */
    const Node *name =
        node_find(owner, "action") ? node_find(owner, "action") : node_find(owner, "tool");
    const char *kind = name ? name->text : key_is(owner->key, "solution") ? "jordan" : NULL;
    for (size_t k = 0; k < sizeof symbols / sizeof *symbols; k++)
        if (key_is(kind, symbols[k].owners) && strcmp(key, symbols[k].key) == 0)
            return symbols[k].symbol;
    return NULL;
}

const Node *exercise_solution(const Node *result)
{
    const Node *solution = node_find(result, "solution");
    return solution && solution->kind == NODE_OBJECT ? solution : NULL;
}

void put_record_title(Buffer *out, const Node *result, slong number)
{
    if (node_find(result, "id"))
        put_plain_id(out, node_find(result, "id"));
    else
        buffer_format(out, "%s %ld", exercise_solution(result) ? "Exercise" : "Problem", number);
}

/* A radical shows in the ring's name; a named root needs its polynomial. */
static void put_named_roots(Buffer *out, const Node *list)
{
    for (const Node *root = list->first; root; root = root->next) {
        const char *near = strstr(root->text, " near ");
        if (has_outside_brackets(root->text, " "))
            buffer_format(out, ", where %.*s = 0%s",
                          (int)(near ? near - root->text : (slong)strlen(root->text)), root->text,
                          near ? near : "");
    }
}

void put_heading_facts(Buffer *out, const Node *result)
{
    const char *separator = "";
    for (const Node *member = result->first; member; member = member->next) {
        if (key_is(member->key, "ring"))
            buffer_format(out, "%sover %s", separator, member->text);
        else if (key_is(member->key, "adjoin"))
            put_named_roots(out, member);
        else if (key_is(member->key, "size degree method") && is_shown_apart(member, result))
            buffer_format(out, "%s%s %s", separator, member->key, member->text);
        else if (key_is(member->key, "rows"))
            buffer_format(out, "%s%s by %s", separator, member->text, member->next->text);
        else if (key_is(member->key, "verified"))
            buffer_format(out, "%sverified", separator);
        else
            continue;
        separator = ", ";
    }
}

void put_plain_id(Buffer *out, const Node *id)
{
    const bool quoted = *id->text == '"';
    for (const char *p = id->text + quoted; *p && (p[1] || !quoted); p++) {
        const bool escape = quoted && *p == '\\';
        char digits[5] = "";
        if (escape && p[1] == 'u')
            snprintf(digits, sizeof digits, "%s", p + 2);
        const uint32_t code = (uint32_t)strtoul(digits, NULL, 16);
        /* Control characters and halves of pairs stay as they were escaped. */
        if (code >= 0xA0 ? code >> 11 != 0x1B : code >= ' ' && code < 0x7F) {
            buffer_put_utf8(out, code);
            p += 5;
        } else {
            p += escape && is_one_of(p[1], "\"\\/");
            buffer_put_char(out, *p);
        }
    }
}

Relation list_relation(const Node *list)
{
    if (list->kind != NODE_LIST || !list->first || list->first->kind != NODE_MATH)
        return RELATION_NONE;
    return key_is(list->key, "assuming")               ? RELATION_NONZERO
           : key_is(list->key, "stability_conditions") ? RELATION_POSITIVE
                                                       : RELATION_NONE;
}

static size_t text_width(const Node *node)
{
    size_t width = strlen(node->text) + 2;
    for (const Node *child = node->first; child; child = child->next)
        width += text_width(child);
    return width;
}

size_t widest_row(const Node *rows)
{
    size_t widest = 0;
    for (const Node *row = rows->first; row; row = row->next)
        widest = FLINT_MAX(widest, text_width(row));
    return widest;
}

bool is_listed_by_entry(const Node *matrix)
{
    return matrix->first &&
           node_length(matrix) * node_length(matrix->first) <= MAX_LISTED_ENTRIES &&
           widest_row(matrix) > PAGE_WIDTH;
}

bool put_complex_text(Buffer *out, const Node *node)
{
    const Node *re = node_find(node, "re"), *im = node_find(node, "im");
    if (!re || !im || node_length(node) != 2)
        return false;
    const bool real = strcmp(im->text, "0") == 0;
    if (real || strcmp(re->text, "0") != 0)
        term_write_text(out, re->text, "", true);
    if (!real)
        term_write_text(out, im->text, "I", out->length == 0);
    return true;
}

bool is_scalar(const Node *node)
{
    return node->kind == NODE_MATH || node->kind == NODE_TEXT || node->kind == NODE_LITERAL;
}

/* Past the limit, the sum is not finished. */
static size_t inline_length(const Node *node)
{
    size_t length = strlen(node->text) + 2;
    if (node->kind == NODE_OBJECT || node->kind == NODE_MATRIX)
        return SIZE_MAX / 2;
    for (const Node *child = node->first; child && length <= SHORT_LIST_LENGTH; child = child->next)
        length += inline_length(child);
    return length;
}

bool is_short_list(const Node *node)
{
    bool numbers = true;
    for (const Node *child = node->first; child && numbers; child = child->next)
        numbers = is_scalar(child) && strlen(child->text) < 12 && !strchr(child->text, ' ');
    /* Any number of short entries reads well as a run, which wraps. */
    return node->kind == NODE_LIST && (numbers || inline_length(node) <= SHORT_LIST_LENGTH);
}

static int add_column(Column *columns, int count, Column column)
{
    for (int k = 0; k < count; k++)
        if (strcmp(columns[k].key, column.key) == 0 &&
            (!column.inner || !columns[k].inner || strcmp(columns[k].inner, column.inner) == 0))
            return count;
    if (count < MAX_COLUMNS)
        columns[count++] = column;
    return count;
}

/* A rational eigenvalue says all that its polynomial and its decimals do. */
static bool are_rational_values(const Node *list)
{
    bool rational = key_is(list->key, "eigenvalues");
    for (const Node *row = list->first; row && rational; row = row->next) {
        const Node *value = node_find(row, "value");
        rational = value && value->text[strspn(value->text, "0123456789-/")] == '\0';
    }
    return rational;
}

int table_columns(Column *columns, const Node *list)
{
    int count = 0;
    if (list->kind != NODE_LIST || !list->first || list->first->kind != NODE_OBJECT)
        return 0;
    const bool rational = are_rational_values(list);
    for (const Node *row = list->first; row; row = row->next) {
        for (const Node *member = row->first; member; member = member->next) {
            if (rational && span_is(span_of(member->key), "polynomial re im"))
                continue;
            if (member->kind != NODE_OBJECT)
                count = add_column(columns, count, (Column){member->key, NULL});
            for (const Node *inner = member->first; inner && member->kind == NODE_OBJECT;
                 inner = inner->next)
                count = add_column(columns, count, (Column){member->key, inner->key});
        }
    }
    return count;
}

const Node *table_cell(const Node *row, Column column)
{
    const Node *cell = node_find(row, column.key);
    return column.inner ? node_find(cell, column.inner) : cell;
}

void put_column_title(Buffer *out, Column column)
{
    if (column.inner)
        buffer_format(out, "%s %s", column.inner, column.key);
    else
        put_key_words(out, column.key);
}

const char *literal_words(const Node *node)
{
    const char *text = node->text;
    if (node->kind != NODE_LITERAL)
        return text;
    return strcmp(text, "true") == 0    ? "yes"
           : strcmp(text, "false") == 0 ? "no"
           : strcmp(text, "null") == 0  ? "none"
                                        : text;
}
