#include "jordan/functions/terms.h"

#include "base/span.h"
#include "value/term.h"

static bool is_sum(const char *text)
{
    const Span span = span_of(text);
    return span_find_outside(span, " ") < span.end;
}

void sum_put_term(Buffer *out, const char *coefficient, const char *factor)
{
    if (!*factor || !is_sum(coefficient)) {
        term_write_text(out, coefficient, factor, out->length == 0);
        return;
    }
    buffer_put(out, out->length == 0 ? "(" : " + (");
    buffer_put(out, coefficient);
    buffer_put(out, ")*");
    buffer_put(out, factor);
}

void sum_put_poly(Buffer *out, const Poly *q, const char *symbol)
{
    const bool surd = strpbrk(symbol, "(I") != NULL;
    Buffer coefficient = {0}, monomial = {0};
    for (slong k = 0; k < q->length; k++) {
        const slong power = surd ? k : poly_degree(q) - k;
        if (elem_is_zero(q->ring, poly_at(q, power)))
            continue;
        buffer_truncate(&coefficient, 0);
        buffer_truncate(&monomial, 0);
        elem_write(q->ring, &coefficient, poly_at(q, power));
        monomial_put_power(&monomial, symbol, (ulong)power);
        sum_put_term(out, coefficient.text, monomial.text);
    }
    buffer_clear(&coefficient);
    buffer_clear(&monomial);
}

void product_put(Buffer *out, const char *factor)
{
    buffer_put(out, out->length > 0 && *factor ? "*" : "");
    buffer_put(out, factor);
}

void operand_write(Buffer *out, const char *text)
{
    const Span span = span_of(text);
    const bool bracket = span_find_outside(span, " -*/^") < span.end;
    buffer_put(out, bracket ? "(" : "");
    buffer_put(out, text);
    buffer_put(out, bracket ? ")" : "");
}

void power_write(Buffer *out, const char *base, const char *exponent)
{
    operand_write(out, base);
    buffer_put_char(out, '^');
    operand_write(out, exponent);
}
