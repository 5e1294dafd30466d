/* Formulas as text that our tools and PARI/GP read. */
#include "base/span.h"
#include "formulas/formula.h"
#include "value/term.h"

/* In brackets if one of the marks stands outside its own. */
static void write_apart(Buffer *out, const Formula *a, const char *marks)
{
    Buffer text = {0};
    formula_write(&text, a);
    buffer_format(out, has_outside_brackets(text.text, marks) ? "(%s)" : "%s", text.text);
    buffer_clear(&text);
}

static void write_call(Buffer *out, const char *opening, const Formula *a, const char *closing)
{
    buffer_put(out, opening);
    formula_write(out, a);
    buffer_put(out, closing);
}

static void write_sum(Buffer *out, const Formula *a)
{
    Buffer right = {0};
    formula_write(out, a->left);
    formula_write(&right, a->right);
    buffer_format(out, " %c %s", *right.text == '-' ? '-' : '+', right.text + (*right.text == '-'));
    buffer_clear(&right);
}

/* The numerator, and the text from the bar on, of a constant with a parameter below that bar. */
static char *split_at_bar(Buffer *text, const Formula *constant)
{
    elem_write(constant->field, text, constant->value);
    char *const bar = span_find_outside(span_of(text->text), "/");
    const bool fraction = *bar && !is_digit(bar[1]) && !has_outside_brackets(text->text, " ");
    return fraction ? bar : text->text + text->length;
}

/* `factor` goes above the bar: sqrt(d)/(2*a). */
static void write_multiple(Buffer *out, const Formula *constant, const char *factor)
{
    Gaussian number;
    Buffer text = {0};
    elem_init(&ring_gaussians, &number);
    if (formula_get(&number, &ring_gaussians, constant)) {
        term_write(out, &number, factor, true);
    } else {
        char *const bar = split_at_bar(&text, constant);
        char *const above = copy_text(text.text, (size_t)(bar - text.text));
        if (has_outside_brackets(above, " "))
            buffer_format(out, "(%s)*%s", above, factor);
        else
            term_write_text(out, above, factor, true);
        buffer_put(out, bar);
        flint_free(above);
    }
    buffer_clear(&text);
    elem_clear(&ring_gaussians, &number);
}

static void write_product(Buffer *out, const Formula *a)
{
    Buffer right = {0};
    const bool bracket = a->right->kind == SUM || a->right->kind == QUOTIENT;
    write_call(&right, bracket ? "(" : "", a->right, bracket ? ")" : "");
    if (a->left->kind == CONSTANT) {
        write_multiple(out, a->left, right.text);
    } else {
        write_apart(out, a->left, " ");
        buffer_format(out, "*%s", right.text);
    }
    buffer_clear(&right);
}

/* The left operand of / or ^. A complex number is always in brackets. */
static void write_operand(Buffer *out, const Formula *a, const char *marks)
{
    if (a->kind == CONSTANT && (a->real || !a->numeric))
        write_apart(out, a, marks);
    else
        write_call(out, "(", a, ")");
}

/* The constant's denominator joins the divisor: -a/(2*u). */
static void write_over(Buffer *out, const Formula *constant, const Formula *divisor)
{
    Pool pool = {constant->field};
    const Ring *integral = ring_integral(pool.field);
    Element denominator;
    elem_init(integral, denominator);
    vector_denominator(denominator, pool.field, constant->value, 1);
    const Formula *below = formula_constant(&pool, integral, denominator);
    write_apart(out, formula_mul(&pool, constant, below), " /");
    buffer_put_char(out, '/');
    write_apart(out,
                elem_is_one(integral, denominator) ? divisor
                                                   : formula_node(&pool, PRODUCT, below, divisor),
                " */");
    elem_clear(integral, denominator);
    pool_clear(&pool);
}

static void write_quotient(Buffer *out, const Formula *a)
{
    if (a->left->kind == CONSTANT && !a->numeric) {
        write_over(out, a->left, a->right);
        return;
    }
    write_operand(out, a->left, " /");
    buffer_put_char(out, '/');
    write_apart(out, a->right, " */");
}

void formula_write(Buffer *out, const Formula *a)
{
    switch (a->kind) {
    case CONSTANT:
        elem_write(a->field, out, a->value);
        break;
    case UNIT:
        buffer_put_char(out, 'I');
        break;
    case SUM:
        write_sum(out, a);
        break;
    case PRODUCT:
        write_product(out, a);
        break;
    case QUOTIENT:
        write_quotient(out, a);
        break;
    case SQUARE_ROOT:
        write_call(out, "sqrt(", a->left, ")");
        break;
    case CUBE_ROOT:
        write_operand(out, a->left, " */^-");
        buffer_put(out, "^(1/3)");
        break;
    case THIRD_COSH:
        write_call(out, "cosh(acosh(", a->left, ")/3)");
        break;
    default:
        write_call(out, a->turns > 0 ? "cos((acos(" : "cos(acos(", a->left, ")");
        buffer_format(out, a->turns > 0 ? " + %d*Pi)/3)" : "/3)", 2 * a->turns);
    }
}

void node_put_formula(Node *parent, const char *key, const Formula *a)
{
    Buffer text = {0};
    if (!parent)
        return;
    formula_write(&text, a);
    node_put_buffer(parent, key, &text);
}
