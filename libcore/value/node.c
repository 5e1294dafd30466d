#include "value/node.h"

#include "base/parallel.h"

#include <stdarg.h>
#include <stddef.h>

/* The echelon form of a tall matrix is mostly zero rows. From this size they share their nodes. */
enum { MIN_SHARING_ENTRIES = 1 << 14 };

static Node *node_with_text(NodeKind kind, const char *text, size_t length)
{
    Node *node = flint_malloc(FLINT_MAX(sizeof(Node), offsetof(Node, text) + length + 1));
    *node = (Node){.kind = kind};
    memcpy(node->text, text, length);
    node->text[length] = '\0';
    return node;
}

Node *node_new(NodeKind kind)
{
    return node_with_text(kind, "", 0);
}

void node_free(Node *node)
{
    if (!node)
        return;
    for (Node *child = node->borrows ? NULL : node->first, *next; child; child = next) {
        next = child->next;
        node_free(child);
    }
    flint_free(node);
}

const Node *node_find(const Node *object, const char *key)
{
    const Node *child = object ? object->first : NULL;
    while (child && (!child->key || strcmp(child->key, key) != 0))
        child = child->next;
    return child;
}

slong node_length(const Node *node)
{
    slong length = 0;
    for (const Node *child = node->first; child; child = child->next)
        length++;
    return length;
}

Node *node_attach(Node *parent, const char *key, Node *child)
{
    if (!child)
        return NULL;
    child->key = key;
    *(parent->last ? &parent->last->next : &parent->first) = child;
    parent->last = child;
    return child;
}

Node *node_put(Node *parent, const char *key, NodeKind kind, const char *text)
{
    return parent ? node_attach(parent, key, node_with_text(kind, text, strlen(text))) : NULL;
}

Node *node_put_object(Node *parent, const char *key)
{
    return node_put(parent, key, NODE_OBJECT, "");
}

Node *node_put_list(Node *parent, const char *key)
{
    return node_put(parent, key, NODE_LIST, "");
}

void node_put_buffer(Node *parent, const char *key, Buffer *math)
{
    node_put(parent, key, NODE_MATH, math->text);
    buffer_clear(math);
}

void node_put_count(Node *parent, const char *key, slong count)
{
    Buffer text = {0};
    buffer_put_count(&text, count);
    node_put(parent, key, NODE_LITERAL, text.text);
    buffer_clear(&text);
}

void node_put_flag(Node *parent, const char *key, bool flag)
{
    node_put(parent, key, NODE_LITERAL, flag ? "true" : "false");
}

void node_put_element(Node *parent, const char *key, const Ring *ring, const void *value)
{
    if (!parent)
        return;
    Buffer text = {0};
    elem_write(ring, &text, value);
    node_put_buffer(parent, key, &text);
}

void node_put_vector(Node *parent, const char *key, const Ring *ring, const void *values,
                     slong count)
{
    Node *list = node_put_list(parent, key);
    for (slong i = 0; i < count && list; i++)
        node_put_element(list, NULL, ring, vector_at(ring, values, i));
}

void node_put_poly(Node *parent, const char *key, const Poly *f, const char *variable)
{
    if (!parent)
        return;
    Buffer text = {0};
    poly_write(&text, f, variable);
    node_put_buffer(parent, key, &text);
}

/* The items of a list, each written under a holder of its own, so that threads can share them. */
typedef struct {
    Node *holders;
    const PolyList *polys;
    const char *variable;
    const Matrix *matrix;
} Items;

static void write_item(void *context, slong i)
{
    const Items *items = context;
    const Matrix *a = items->matrix;
    if (a)
        node_put_vector(items->holders + i, NULL, a->ring, matrix_at(a, i, 0), a->columns);
    else
        node_put_poly(items->holders + i, NULL, items->polys->items + i, items->variable);
}

static void put_items(Node *list, Items items, slong count, const Ring *ring, double bits)
{
    items.holders = NEW(Node, count);
    parallel_for_work(count, write_item, &items, ring_is_shareable(ring) ? bits / 8 : 0);
    for (slong i = 0; i < count; i++)
        node_attach(list, NULL, items.holders[i].first);
    flint_free(items.holders);
}

void node_put_polys(Node *parent, const char *key, const PolyList *list, const char *variable)
{
    Node *items = node_put_list(parent, key);
    if (items && list->count > 0)
        put_items(items, (Items){.polys = list, .variable = variable}, list->count,
                  list->items->ring,
                  (double)list->count * poly_bits(list->items + list->count / 2));
}

void node_put_coefficients(Node *parent, const char *key, const Poly *f)
{
    Node *list = node_put_list(parent, key);
    for (slong i = f->length - 1; i >= 0; i--)
        node_put_element(list, NULL, f->ring, poly_at(f, i));
}

static bool is_zero_row(const Matrix *a, slong i)
{
    for (slong j = 0; j < a->columns; j++)
        if (!elem_is_zero(a->ring, matrix_at(a, i, j)))
            return false;
    return true;
}

/* The rows before the run of zero rows at the end, and the first of that run. */
static slong rows_to_write(const Matrix *a)
{
    slong count = a->rows;
    while (count > 0 && a->count >= MIN_SHARING_ENTRIES && is_zero_row(a, count - 1))
        count--;
    return FLINT_MIN(count + 1, a->rows);
}

void node_put_matrix(Node *parent, const char *key, const Matrix *a)
{
    if (a->rows == 0 && a->columns > 0) {
        /* An array of no rows would lose the column count. */
        Node *sparse = node_put_object(parent, key);
        node_put_count(sparse, "rows", 0);
        node_put_count(sparse, "columns", a->columns);
        node_put_list(sparse, "entries");
        return;
    }
    Node *rows = node_put(parent, key, NODE_MATRIX, "");
    if (!rows)
        return;
    const slong written = rows_to_write(a);
    put_items(rows, (Items){.matrix = a}, written, a->ring, (double)a->count * matrix_max_bits(a));
    const Node *const zeros = rows->last;
    for (slong i = written; i < a->rows && zeros; i++) {
        Node *row = node_put_list(rows, NULL);
        row->borrows = true;
        row->first = zeros->first;
        row->last = zeros->last;
    }
}

Node *step_add(Node *steps, const char *action, const char *format, ...)
{
    if (!steps)
        return NULL;
    char sentence[600];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence, sizeof sentence, format, arguments);
    va_end(arguments);
    Node *step = node_put_object(steps, NULL);
    node_put(step, "action", NODE_TEXT, action);
    node_put(step, "text", NODE_TEXT, sentence);
    return step;
}

bool steps_require_room(const Node *steps, double values, Fault *fault)
{
    return !steps || require_memory(values * 3 * sizeof(Node), "the working for --steps", fault);
}
