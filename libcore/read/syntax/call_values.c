/* The values of the calls in calls.c. */
#include "read/syntax/expansion.h"
#include "read/syntax/parser.h"

static bool accept_mark(Parser *parser, const char *marks)
{
    return parser->token.kind == TOKEN_OTHER && is_one_of(*parser->token.text.start, marks) &&
           accept(parser, TOKEN_OTHER);
}

/* An argument may be quoted, as in S('1/2'). */
static bool parse_argument(Parser *parser, void *out)
{
    if (!accept_mark(parser, "'\""))
        return parse_sum(parser, out);
    return parse_sum(parser, out) &&
           (accept_mark(parser, "'\"") || parser_unexpected(parser, "the closing quote"));
}

/* Exponents and moduli are numbers whatever the ring is. */
static bool parse_constant(Parser *parser, Gaussian *out)
{
    const Ring *ring = parser->ring;
    parser->ring = &ring_gaussians;
    const bool read = parse_argument(parser, out);
    parser->ring = ring;
    return read;
}

/* Whether a further argument follows. Keywords such as precision=53 leave the value as it is. */
static bool accept_comma(Parser *parser)
{
    while (accept_mark(parser, ",")) {
        Parser ahead = *parser;
        if (!accept(&ahead, TOKEN_NAME) || !accept(&ahead, TOKEN_EQUALS) ||
            !(accept(&ahead, TOKEN_NAME) || accept(&ahead, TOKEN_NUMBER)))
            return true;
        *parser = ahead;
    }
    return false;
}

static bool is_integer(const Gaussian *value)
{
    return fmpq_is_zero(&value->im) && fmpz_is_one(fmpq_denref(&value->re));
}

static bool require_modulus(const Parser *parser, const Gaussian *modulus, const char *where)
{
    return (is_integer(modulus) && ring_is_modular(parser->ring) &&
            fmpz_equal(fmpq_numref(&modulus->re), &parser->ring->modulus)) ||
           FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED,
                   "a residue cannot stand here; write the number, and give --mod");
}

static bool set_primitive_root(const Parser *parser, void *out, const char *where)
{
    const fmpz *p = &parser->ring->modulus;
    if (!fmpz_abs_fits_ui(p) || !n_is_prime(fmpz_get_ui(p)))
        return FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED,
                       "GAP's Z(q) is read only for a prime q below 2^64");
    elem_set_si(parser->ring, out, (slong)n_primitive_root_prime(fmpz_get_ui(p)));
    return true;
}

static bool set_root_of_unity(const Parser *parser, void *out, const Gaussian *order,
                              const char *where)
{
    const fmpz n = is_integer(order) ? *fmpq_numref(&order->re) : 0;
    if (n != 1 && n != 2 && n != 4)
        return FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED,
                       "of GAP's roots of unity only E(1), E(2) and E(4) are read");
    const Gaussian value = {{n == 1 ? 1 : n == 2 ? -1 : 0, 1}, {n == 4, 1}};
    return constant_convert(parser->ring, out, &value, where, parser->fault);
}

/* Reads an argument that is a number, and applies it to `out`. */
static bool apply_constant(Parser *parser, void *out, CallMeaning meaning, const char *where)
{
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    bool read = parse_constant(parser, &value);
    if (read && meaning == CALL_POWER)
        read = parser_raise(parser, out, &value, where);
    else if (read && meaning == CALL_ROOT_OF_UNITY)
        read = set_root_of_unity(parser, out, &value, where);
    else if (read && meaning != CALL_ROUNDED)
        read = require_modulus(parser, &value, where) &&
               (meaning == CALL_RESIDUE || set_primitive_root(parser, out, where));
    elem_clear(&ring_gaussians, &value);
    return read;
}

/* Reads an argument in the ring, and applies it to `out`. */
static bool apply_element(Parser *parser, void *out, CallMeaning meaning, const char *where)
{
    const Ring *ring = parser->ring;
    Element value, unit;
    ELEMS_INIT(ring, value, unit);
    bool read = parse_argument(parser, value);
    if (read && (meaning == CALL_QUOTIENT || meaning == CALL_PRODUCT))
        read = expansion_allows_product(ring, out, value, where, parser->fault);
    if (read && meaning == CALL_COMPLEX)
        read = constant_convert(ring, unit, &(Gaussian){{0, 1}, {1, 1}}, where, parser->fault);
    if (read && meaning == CALL_QUOTIENT)
        read = parser_divide(parser, out, out, value, where);
    else if (read && meaning == CALL_COMPLEX)
        elem_addmul(ring, out, value, unit);
    else if (read)
        (meaning == CALL_SUM       ? elem_add
         : meaning == CALL_PRODUCT ? elem_mul
                                   : elem_sub)(ring, out, out, value);
    ELEMS_CLEAR(ring, value, unit);
    return read;
}

bool parse_call(Parser *parser, void *out)
{
    const Span name = parser->token.text;
    const Call *call = call_named(name);
    const CallMeaning meaning = call->meaning;
    const bool of_constant = meaning == CALL_PRIMITIVE_ROOT || meaning == CALL_ROOT_OF_UNITY;
    const bool then_constant =
        meaning == CALL_ROUNDED || meaning == CALL_POWER || meaning == CALL_RESIDUE;
    advance(parser);
    advance(parser);
    bool read =
        parser_descend(parser) && (of_constant ? apply_constant(parser, out, meaning, name.start)
                                               : parse_argument(parser, out));
    int count = 1;
    for (; read && accept_comma(parser) && ++count <= call->most;)
        read = (then_constant ? apply_constant : apply_element)(parser, out, meaning, name.start);
    parser->depth--;
    if (read && (count < call->least || count > call->most))
        return FAIL_AT(parser->fault, name.start, FAULT_SYNTAX, "'%.*s' has too %s arguments here",
                       SHOWN(name), count < call->least ? "few" : "many");
    return read && ((span_is(parser->token.text, ")") && accept(parser, TOKEN_CLOSE)) ||
                    parser_unexpected(parser, "a closing bracket"));
}
