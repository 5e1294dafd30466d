/* Plain text, with aligned matrices and tables. */
#include "write/layout.h"

enum { INDENT = 2, GAP = 2 };

static const char *const relations[] = {"", " != 0", " > 0"};

static void put_text(Buffer *out, const char *text)
{
    if (text)
        put_printable(out, text, (slong)strlen(text));
}

static void put_inline(Buffer *out, const Node *node, bool nested)
{
    Buffer number = {0};
    if (is_scalar(node) || put_complex_text(&number, node)) {
        put_text(out, number.text ? number.text : literal_words(node));
        buffer_clear(&number);
        return;
    }
    buffer_put(out, nested ? "[" : node->first ? "" : "none");
    for (const Node *child = node->first; child; child = child->next) {
        put_inline(out, child, true);
        buffer_put(out, relations[list_relation(node)]);
        buffer_put(out, child->next ? ", " : "");
    }
    buffer_put(out, nested ? "]" : "");
}

/* Cells by rows, each to be aligned to the right. They are cleared. */
static void put_grid(Buffer *out, Buffer *cells, slong rows, slong columns, slong indent,
                     bool brackets)
{
    slong *widths = NEW(slong, columns);
    for (slong k = 0; k < rows * columns; k++) {
        buffer_put(cells + k, "");
        widths[k % columns] = FLINT_MAX(widths[k % columns],
                                        utf8_count(cells[k].text, cells[k].text + cells[k].length));
    }
    for (slong i = 0; i < rows; i++) {
        buffer_repeat(out, ' ', indent);
        buffer_put(out, brackets ? "[" : "");
        for (slong j = 0; j < columns; j++) {
            Buffer *cell = cells + i * columns + j;
            buffer_repeat(out, ' ',
                          (j > 0 ? GAP : 0) + widths[j] -
                              utf8_count(cell->text, cell->text + cell->length));
            buffer_append(out, cell->text, cell->length);
            buffer_clear(cell);
        }
        while (!brackets && out->text[out->length - 1] == ' ')
            buffer_truncate(out, out->length - 1);
        buffer_put(out, brackets ? "]\n" : "\n");
    }
    flint_free(widths);
    flint_free(cells);
}

static void put_matrix(Buffer *out, const Node *matrix, slong indent)
{
    const slong rows = node_length(matrix), columns = node_length(matrix->first);
    Buffer *cells = NEW(Buffer, rows * columns), *cell = cells;
    for (const Node *row = matrix->first; row; row = row->next)
        for (const Node *entry = row->first; entry; entry = entry->next)
            put_text(cell++, entry->text);
    put_grid(out, cells, rows, columns, indent, true);
}

static void put_table(Buffer *out, const Node *list, const Column *columns, int count, slong indent)
{
    const slong rows = node_length(list) + 1;
    Buffer *cells = NEW(Buffer, rows * count), *cell = cells;
    for (int k = 0; k < count; k++)
        put_column_title(cell++, columns[k]);
    for (const Node *row = list->first; row; row = row->next)
        for (int k = 0; k < count; k++, cell++)
            if (table_cell(row, columns[k]))
                put_inline(cell, table_cell(row, columns[k]), false);
    put_grid(out, cells, rows, count, indent, false);
}

static void put_field(Buffer *out, const Node *member, const Node *owner, slong indent)
{
    Column columns[MAX_COLUMNS];
    const int count = table_columns(columns, member);
    buffer_repeat(out, ' ', indent);
    put_key_words(out, member->key);
    if (member->kind == NODE_MATRIX && key_symbol(member->key, owner)) {
        buffer_put_char(out, ' ');
        put_text(out, key_symbol(member->key, owner));
    }
    if (is_scalar(member) || is_short_list(member) || !member->first) {
        buffer_put(out, ": ");
        put_inline(out, member, member->kind == NODE_MATRIX);
        buffer_put_char(out, '\n');
        return;
    }
    buffer_put(out, ":\n");
    indent += INDENT;
    if (member->kind == NODE_MATRIX)
        put_matrix(out, member, indent);
    else if (count > 0)
        put_table(out, member, columns, count, indent);
    for (const Node *child = member->first; child && count == 0 && member->kind != NODE_MATRIX;
         child = child->next) {
        if (member->kind != NODE_OBJECT) {
            buffer_repeat(out, ' ', indent);
            put_inline(out, child, false);
            buffer_put(out, relations[list_relation(member)]);
            buffer_put_char(out, '\n');
        } else if (strcmp(child->key, "symbol") != 0) {
            put_field(out, child, member, indent);
        }
    }
}

static void put_statement(Buffer *out, const Node *result)
{
    for (const Node *part = node_find(result, "question")->first; part; part = part->next)
        put_text(out, part->text);
    buffer_put_char(out, '\n');
    for (const Node *row = node_find(result, "given")->first; row; row = row->next) {
        const Node *right = node_find(row, "right");
        buffer_repeat(out, ' ', INDENT);
        put_text(out, node_find(row, "left")->text);
        buffer_put(out, is_scalar(right) ? " = " : " =");
        put_text(out, right->text);
        buffer_put_char(out, '\n');
        if (!is_scalar(right))
            put_matrix(out, right, 2L * INDENT);
    }
}

static void put_steps(Buffer *out, const Node *steps)
{
    slong number = 0;
    for (const Node *step = steps->first; step; step = step->next) {
        buffer_format(out, "%ld. ", ++number);
        put_text(out, node_find(step, "text")->text);
        buffer_put_char(out, '\n');
        for (const Node *member = step->first; member; member = member->next)
            if (!is_step_prose(member))
                put_field(out, member, step, INDENT + 1);
    }
}

static void write_text(Buffer *out, const Node *result, slong number)
{
    const Node *error = node_find(result, "error"), *steps = node_find(result, "steps"),
               *id = node_find(result, "id");
    const Node *only = NULL;
    slong shown = 0;
    if (error) {
        buffer_format(out, "error (%s): ", node_find(error, "code")->text);
        put_text(out, node_find(error, "message")->text);
        buffer_put_char(out, '\n');
        return;
    }
    for (const Node *member = result->first; member; member = member->next) {
        shown += !is_shown_apart(member, result);
        only = is_shown_apart(member, result) ? only : member;
    }
    if (shown == 1 && is_scalar(only) && !steps) {
        put_text(out, only->text);
        buffer_put_char(out, '\n');
        return;
    }
    Buffer heading = {0};
    buffer_put(&heading, "# ");
    if (id) {
        put_plain_id(&heading, id);
        buffer_put(&heading, ": ");
    }
    put_heading_facts(&heading, result);
    buffer_put(out, number > 1 ? "\n" : "");
    put_text(out, heading.text);
    buffer_put_char(out, '\n');
    buffer_clear(&heading);
    put_statement(out, result);
    if (steps)
        put_steps(out, steps);
    for (const Node *member = result->first; member; member = member->next)
        if (!is_shown_apart(member, result))
            put_field(out, member, result, 0);
}

const Writer writer_text = {.name = "text", .states = true, .record = write_text};
