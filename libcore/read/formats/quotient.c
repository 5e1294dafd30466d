#include "read/formats/quotient.h"

#include "quotients/quotient.h"
#include "read/syntax/lexer.h"
#include "value/convert.h"

/* Sorts the factors of a product into those above and below the bar. False for a sum. */
static bool sort_factors(Buffer *sides, Span text)
{
    while (span_peek(text, 0) == '(' && span_skip_group(text) == text.end)
        text = span_trim((Span){text.start + 1, text.end - 1});
    const char *start = text.start;
    bool below = false, after_operand = false;
    for (slong depth = 0;;) {
        const Token token = take_token(&text);
        const TokenKind kind = token.kind;
        const bool sign = kind == TOKEN_PLUS || kind == TOKEN_MINUS;
        const bool cut = kind == TOKEN_TIMES || kind == TOKEN_DIVIDE;
        depth += (kind == TOKEN_OPEN) - (kind == TOKEN_CLOSE);
        if (kind == TOKEN_EQUALS || (depth == 0 && sign && after_operand))
            return false;
        after_operand = !sign && !cut && kind != TOKEN_POWER;
        if (kind != TOKEN_END && (depth > 0 || !cut))
            continue;
        buffer_put(sides + below, "*(");
        buffer_append(sides + below, start,
                      (kind == TOKEN_END ? text.end : token.text.start) - start);
        buffer_put_char(sides + below, ')');
        if (kind == TOKEN_END)
            return true;
        below = kind == TOKEN_DIVIDE;
        start = token.text.end;
    }
}

/* Puts back the factors that cancelled, if these values are polynomials with the right quotient. */
static bool restore(Problem *problem, const Matrix *values)
{
    Poly pair[2];
    const Ring *ring = ring_joined(values[0].ring, values[1].ring);
    POLYS_INIT(ring_without_variable(ring, problem->variable), pair, pair + 1);
    bool fit = true;
    for (int k = 0; k < 2 && fit; k++)
        fit = poly_collect(pair + k, problem->variable, values[k].ring, values[k].entries);
    fit = fit && quotient_equal(pair, problem->polys);
    for (int k = 0; k < 2 && fit; k++)
        poly_swap(problem->polys + k, pair + k);
    POLYS_CLEAR(pair, pair + 1);
    return fit;
}

/* The common factor of a pair is what is asked for, so it must not be cancelled. */
static bool read_as_written(Reader *reader, Span text)
{
    Problem *problem = reader->problem;
    Buffer sides[2] = {{0}};
    Matrix values[2] = {{0}};
    buffer_put(sides, "1");
    buffer_put(sides + 1, "1");
    const bool product = sort_factors(sides, span_trim(text));
    bool read = true;
    for (int k = 0; k < 2 && product && read; k++)
        read = read_expression(values + k, sides[k].text, &problem->modulus, reader->fault);
    if (read && !(product && restore(problem, values)))
        reader_note(reader, "brought this to one fraction in lowest terms, and took its numerator "
                            "and its denominator as the pair");
    for (int k = 0; k < 2; k++) {
        buffer_clear(sides + k);
        matrix_clear(values + k);
    }
    return read;
}

bool read_quotient(Reader *reader, Span text, const Ring *ring, const void *value)
{
    Problem *problem = reader->problem;
    POLYS_CLEAR(problem->polys, problem->polys + 1);
    quotient_init(problem->polys, problem->variable, ring, value);
    problem->poly_count = 2;
    problem->is_quotient = true;
    return reader->options->wanted == WANT_POLYNOMIAL || read_as_written(reader, text);
}
