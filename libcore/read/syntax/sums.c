/* Long sums: plain terms go straight into place, and the others are added by halves. */
#include "read/syntax/parser.h"
#include "value/symbolic.h"

/* Takes `name` or `name^digits`. */
static bool take_plain_power(Parser *parser, ulong *exponents)
{
    FaultCode code;
    slong exponent = 1;
    if (!accept(parser, TOKEN_NAME) || name_objection(parser->previous.text, &code))
        return false;
    const slong index = variable_index(parser->ring, parser->previous.text);
    if (index < 0 || scope_binding(parser->scope, parser->previous.text))
        return false;
    ulong *const total = exponents + index;
    if (accept(parser, TOKEN_POWER) &&
        !(accept(parser, TOKEN_NUMBER) && small_integer_value(&exponent, parser->previous.text)))
        return false;
    *total += (ulong)exponent;
    return *total <= MAX_DEGREE;
}

/* The fast path for expanded input: a term such as 12*x^3*y is stored with no arithmetic. */
static bool take_plain_term(Parser *parser, fmpz_mpoly_t terms, ulong *exponents, bool negative)
{
    Parser ahead = *parser;
    const Span digits = ahead.token.text;
    const bool numbered = accept(&ahead, TOKEN_NUMBER);
    bool plain = !numbered || (*digits.start != '0' && span_length(digits) <= MAX_DIGITS);
    for (const char *p = digits.start; numbered && plain && p < digits.end; p++)
        plain = is_digit(*p);
    memset(exponents, 0, (size_t)parser->ring->variables * sizeof *exponents);
    if (!numbered || ahead.token.kind == TOKEN_NAME)
        plain = plain && take_plain_power(&ahead, exponents);
    while (plain && accept(&ahead, TOKEN_TIMES))
        plain = take_plain_power(&ahead, exponents);
    const TokenKind next = ahead.token.kind;
    if (!plain ||
        (next != TOKEN_PLUS && next != TOKEN_MINUS && next != TOKEN_CLOSE && next != TOKEN_END))
        return false;
    fmpz_mpoly_push_term_ui_ui(terms, 1, exponents, parser->ring->context);
    fmpz *coefficient = terms->coeffs + terms->length - 1;
    if (numbered)
        digits_value(coefficient, digits);
    if (negative)
        fmpz_neg(coefficient, coefficient);
    *parser = ahead;
    return true;
}

/* Partial sums of 1, 2, 4, ... terms, merged like a binary counter, keep a long sum near linear. */
typedef struct {
    void *sums;
    slong height, capacity, terms;
} Counter;

static void counter_add(Counter *counter, const Ring *ring, void *term)
{
    for (slong carry = counter->terms++; carry & 1; carry >>= 1) {
        void *top = vector_at(ring, counter->sums, --counter->height);
        elem_add(ring, term, term, top);
        elem_clear(ring, top);
    }
    counter->sums = reserve(counter->sums, &counter->capacity, counter->height + 1, ring->size);
    void *top = vector_at(ring, counter->sums, counter->height++);
    elem_init(ring, top);
    elem_swap(ring, top, term);
}

bool parse_sum(Parser *parser, void *out)
{
    const Ring *ring = parser->ring;
    const bool symbolic = ring->kind == RING_SYMBOLIC;
    ulong *exponents = symbolic ? symbolic_exponents_new(ring) : NULL;
    Counter counter = {0};
    Element term;
    bool read = true;
    elem_init(ring, term);
    elem_set_si(ring, out, 0);
    do {
        const bool negative = take_signs(parser);
        if (symbolic && take_plain_term(parser, &((Symbolic *)out)->num, exponents, negative))
            continue;
        read = parse_product(parser, term);
        if (negative)
            elem_neg(ring, term, term);
        counter_add(&counter, ring, term);
    } while (read && (parser->token.kind == TOKEN_PLUS || parser->token.kind == TOKEN_MINUS));
    if (symbolic) {
        fmpz_mpoly_sort_terms(&((Symbolic *)out)->num, ring->context);
        fmpz_mpoly_combine_like_terms(&((Symbolic *)out)->num, ring->context);
        symbolic_normalize(ring, out);
    }
    for (slong k = counter.height - 1; k >= 0 && read; k--)
        elem_add(ring, out, out, vector_at(ring, counter.sums, k));
    vector_free(ring, counter.sums, counter.height);
    elem_clear(ring, term);
    flint_free(exponents);
    return read;
}
