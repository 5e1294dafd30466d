#include "value/term.h"

bool has_outside_brackets(const char *text, const char *characters)
{
    for (slong depth = 0; *text; text++) {
        depth += (*text == '(') - (*text == ')');
        if (depth == 0 && strchr(characters, *text))
            return true;
    }
    return false;
}

void monomial_put_power(Buffer *monomial, const char *name, ulong exponent)
{
    if (exponent == 0)
        return;
    if (monomial->length > 0)
        buffer_put_char(monomial, '*');
    if (exponent > 1 && has_outside_brackets(name, "^"))
        buffer_format(monomial, "(%s)", name);
    else
        buffer_put(monomial, name);
    if (exponent > 1) {
        buffer_put_char(monomial, '^');
        buffer_put_count(monomial, (slong)exponent);
    }
}

static void put_sign(Buffer *out, bool negative, bool first)
{
    if (!first)
        buffer_put(out, negative ? " - " : " + ");
    else if (negative)
        buffer_put_char(out, '-');
}

/* Multiplies what was written since `start` by `factor`, and drops a leading 1. */
static void put_factor(Buffer *out, slong start, const char *factor)
{
    if (!*factor)
        return;
    if (out->length == start + 1 && out->text[start] == '1')
        buffer_truncate(out, start);
    else
        buffer_put_char(out, '*');
    buffer_put(out, factor);
}

void term_write_text(Buffer *out, const char *text, const char *monomial, bool first)
{
    put_sign(out, *text == '-', first);
    const slong start = out->length;
    buffer_put(out, text + (*text == '-'));
    put_factor(out, start, monomial);
}

static void write_part(Buffer *out, const fmpq_t part, const char *unit, const char *monomial,
                       bool first)
{
    fmpq_t size;
    fmpq_init(size);
    fmpq_abs(size, part);
    put_sign(out, fmpq_sgn(part) < 0, first);
    const slong start = out->length;
    buffer_put_rational(out, size);
    put_factor(out, start, unit);
    put_factor(out, start, monomial);
    fmpq_clear(size);
}

void term_write_rational(Buffer *out, const fmpq_t coefficient, const char *monomial, bool first)
{
    write_part(out, coefficient, "", monomial, first);
}

void term_write_constant(Buffer *out, const Ring *ring, const void *coefficient,
                         const char *monomial, bool first)
{
    if (ring_holds_integers(ring)) {
        write_part(out, &(fmpq){*(const fmpz *)coefficient, 1}, "", monomial, first);
        return;
    }
    Buffer text = {0};
    elem_write(ring, &text, coefficient);
    /* A Gaussian constant term is released with its brackets. */
    if (!*monomial && (first || ring->kind != RING_GAUSSIAN)) {
        put_sign(out, *text.text == '-', first);
        buffer_put(out, text.text + (*text.text == '-'));
    } else if (has_outside_brackets(text.text, " ")) {
        buffer_format(out, first ? "(%s)" : " + (%s)", text.text);
        put_factor(out, 0, monomial);
    } else {
        term_write_text(out, text.text, monomial, first);
    }
    buffer_clear(&text);
}

void angle_write(Buffer *out, const fmpq_t angle, const char *factor)
{
    term_write_rational(out, &(fmpq){*fmpq_numref(angle), 1}, PI_NAME, true);
    buffer_put(out, factor);
    if (!fmpz_is_one(fmpq_denref(angle))) {
        buffer_put_char(out, '/');
        buffer_put_integer(out, fmpq_denref(angle));
    }
}

void unity_write(Buffer *out, const fmpq_t angle)
{
    if (fmpq_equal(angle, &(fmpq){1, 2})) {
        buffer_put_char(out, 'I');
        return;
    }
    buffer_put(out, "exp(");
    angle_write(out, angle, "*I");
    buffer_put_char(out, ')');
}

void gaussian_write_alone(Buffer *out, const Gaussian *value)
{
    const bool real = fmpq_is_zero(&value->im);
    if (real || !fmpq_is_zero(&value->re))
        buffer_put_rational(out, &value->re);
    if (!real)
        write_part(out, &value->im, "I", "", fmpq_is_zero(&value->re));
}

void term_write(Buffer *out, const Gaussian *coefficient, const char *monomial, bool first)
{
    if (fmpq_is_zero(&coefficient->im)) {
        write_part(out, &coefficient->re, "", monomial, first);
    } else if (fmpq_is_zero(&coefficient->re)) {
        write_part(out, &coefficient->im, "I", monomial, first);
    } else {
        const slong start = out->length;
        buffer_put(out, first ? "(" : " + (");
        gaussian_write_alone(out, coefficient);
        buffer_put_char(out, ')');
        put_factor(out, start, monomial);
    }
}
