#include "audit/audit.h"

#include "read/syntax/expression.h"
#include "value/convert.h"
#include "value/image.h"

/* FNV-1a. */
static uint64_t hash_text(uint64_t hash, const char *text)
{
    for (; text && *text; text++)
        hash = (hash ^ (uint8_t)*text) * UINT64_C(0x100000001B3);
    return hash * UINT64_C(0x100000001B3);
}

static uint64_t hash_tree(uint64_t hash, const Node *node)
{
    hash = hash_text(hash, node->text);
    for (const Node *child = node->first; child; child = child->next)
        hash = hash_tree(hash, child);
    return hash;
}

static uint64_t hash_elements(uint64_t hash, const Ring *ring, const void *values, slong count)
{
    Buffer text = {0};
    for (slong k = 0; k < count; k++) {
        buffer_truncate(&text, 0);
        elem_write(ring, &text, vector_at(ring, values, k));
        hash = hash_text(hash, text.text);
    }
    buffer_clear(&text);
    return hash;
}

static void mark(Node *node, bool checked)
{
    node->checked = checked;
    for (Node *child = node->first; child; child = child->next)
        mark(child, checked);
}

/* The key above the first value that was not read, or NULL. */
static const char *unread_key(const Node *node, const char *key)
{
    key = node->key ? node->key : key;
    if (node->kind >= NODE_MATH)
        return node->checked ? NULL : key;
    const char *found = NULL;
    for (const Node *child = node->first; child && !found; child = child->next)
        found = unread_key(child, key);
    return found;
}

bool audit_run(Audit *audit, bool (*check)(Audit *audit, const void *context), const void *context)
{
    const Problem *problem = audit->problem;
    uint64_t hash = hash_tree(UINT64_C(0xCBF29CE484222325), audit->result);
    hash =
        hash_elements(hash, problem->matrix.ring, problem->matrix.entries, problem->matrix.count);
    for (int k = 0; k < problem->poly_count; k++)
        hash = hash_elements(hash, problem->polys[k].ring, problem->polys[k].coeffs,
                             problem->polys[k].length);
    image_seed(hash);
    mark(audit->result, false);
    /* These only repeat the input, or are a picture. */
    audit_waive(audit, "tool id plot");
    Node *variable = audit_field(audit, "variable");
    audit->fault->message[0] = '\0';
    const bool held =
        (!variable || audit_is_text(variable, audit->variable)) && check(audit, context);
    if (!held && audit->fault->message[0])
        return false;
    const char *const key = held ? unread_key(audit->result, "") : audit->key;
    char claim[80];
    snprintf(claim, sizeof claim, "the field \"%.40s\"", key ? key : "");
    return require_verified(held && !key, claim, audit->fault);
}

Node *audit_find(Audit *audit, const Node *object, const char *key)
{
    Node *found = object ? object->first : NULL;
    while (found && (!found->key || strcmp(found->key, key) != 0))
        found = found->next;
    audit->key = found ? key : audit->key;
    return found;
}

void audit_waive(Audit *audit, const char *keys)
{
    for (Node *field = audit->result->first; field; field = field->next)
        if (span_is_exactly(span_of(field->key), keys))
            mark(field, true);
}

bool audit_is_text(Node *node, const char *text)
{
    return node && node->kind >= NODE_MATH && (node->checked = strcmp(node->text, text) == 0);
}

static bool is_buffer(Node *node, Buffer *text)
{
    const bool same = audit_is_text(node, text->text);
    buffer_clear(text);
    return same;
}

bool audit_count(slong *out, Node *node)
{
    char *end = NULL;
    *out = node && node->kind == NODE_LITERAL ? strtol(node->text, &end, 10) : 0;
    return end && (node->checked = !*end && *out >= 0);
}

bool audit_is_count(Node *node, slong count)
{
    slong found;
    return audit_count(&found, node) && found == count;
}

bool audit_is_flag(Node *node, bool flag)
{
    return audit_is_text(node, flag ? "true" : "false");
}

bool audit_is_decimal(Node *node, const Decimal *value)
{
    Buffer text = {0};
    decimal_write(&text, value);
    return is_buffer(node, &text);
}

static bool is_adjoined(Node *list)
{
    Span lines = span_of(record_adjoined() ? record_adjoined() : "");
    bool held = true;
    for (Node *item = list ? list->first : NULL; item && held; item = item->next)
        held = item->checked = span_equal(take_line(&lines), span_of(item->text));
    return held && span_is_empty(lines);
}

bool audit_is_ring(Audit *audit, const Ring *ring)
{
    Buffer name = {0};
    ring_write_name(&name, ring);
    return is_buffer(audit_field(audit, "ring"), &name) &&
           is_adjoined(audit_field(audit, "adjoin")) &&
           (!ring_is_modular(ring) ||
            audit_is_element(audit_field(audit, "modulus"), &ring_integers, &ring->modulus));
}

/* The value in the smallest ring that holds it. In brackets, n/a is a quotient. */
static bool read_value(Matrix *value, Node *node, const fmpz_t modulus)
{
    Buffer text = {0};
    Fault unreadable;
    *value = (Matrix){0};
    if (!node || node->kind != NODE_MATH)
        return false;
    buffer_format(&text, strcmp(node->text, "n/a") == 0 ? "(%s)" : "%s", node->text);
    node->checked = read_printed(value, text.text, modulus, &unreadable);
    buffer_clear(&text);
    return node->checked;
}

bool audit_element(void *out, Node *node, const Ring *ring)
{
    Matrix value;
    const bool read = read_value(&value, node, &ring->modulus) &&
                      elem_convert(ring, out, value.ring, value.entries);
    matrix_clear(&value);
    return read;
}

bool audit_is_element(Node *node, const Ring *ring, const void *value)
{
    Element found;
    elem_init(ring, found);
    const bool same = audit_element(found, node, ring) && elem_equal(ring, found, value);
    elem_clear(ring, found);
    return same;
}

bool audit_poly(Poly *out, Node *node, const char *variable)
{
    Matrix value;
    const bool read = read_value(&value, node, &out->ring->modulus) &&
                      poly_collect(out, variable, value.ring, value.entries);
    matrix_clear(&value);
    return read;
}

bool audit_is_poly(Audit *audit, Node *node, const Poly *f)
{
    Poly found;
    poly_init(&found, f->ring);
    const bool same = audit_poly(&found, node, audit->variable) && poly_equal(&found, f);
    poly_clear(&found);
    return same;
}

bool audit_polys(PolyList *out, Node *list, const Ring *ring, const char *variable)
{
    bool read = list != NULL;
    for (Node *item = read ? list->first : NULL; item && read; item = item->next)
        read = audit_poly(poly_list_push(out, &(Poly){.ring = ring}), item, variable);
    return read;
}

bool audit_matrix(Matrix *out, Node *rows, const Ring *ring, slong row_count, slong column_count)
{
    matrix_init(out, ring, row_count, column_count);
    if (rows && rows->kind == NODE_OBJECT)
        return row_count == 0 && audit_is_count(rows->first, 0) &&
               audit_is_count(rows->first->next, column_count);
    bool read = rows && node_length(rows) == row_count;
    slong index = 0;
    for (Node *row = read ? rows->first : NULL; row && read; row = row->next) {
        read = node_length(row) == column_count;
        for (Node *entry = row->first; entry && read; entry = entry->next)
            read = audit_element(matrix_stored(out, index++), entry, ring);
    }
    return read;
}

bool audit_rounded(acb_t out, Node *node, slong digits)
{
    const slong precision = digits_to_bits(digits) + FLINT_BITS;
    Gaussian value;
    arb_t half_unit;
    Decimal rounded = {0};
    elem_init(&ring_gaussians, &value);
    arb_init(half_unit);
    /* Not in the record's field, where I may go by another name. */
    Fault unreadable;
    const bool read = node && node->kind == NODE_MATH &&
                      (node->checked = constant_value(&value, span_of(node->text), &unreadable));
    elem_get_ball(out, &ring_gaussians, &value, precision);
    for (int part = RE; part <= IM; part++) {
        const fmpq *exact = part == RE ? &value.re : &value.im;
        if (fmpq_is_zero(exact))
            continue;
        /* The mantissa has all the digits, so the value over it is the last digit's unit. */
        decimal_round_rational(&rounded, exact, digits);
        arb_set_fmpq(half_unit, exact, precision);
        arb_div_fmpz(half_unit, half_unit, &rounded.mantissa, precision);
        arb_mul_2exp_si(half_unit, half_unit, -1);
        arb_add_error(part == RE ? acb_realref(out) : acb_imagref(out), half_unit);
    }
    decimal_clear(&rounded);
    arb_clear(half_unit);
    elem_clear(&ring_gaussians, &value);
    return read;
}
