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
    const fmpz *n = fmpq_numref(&order->re);
    if (!is_integer(order) || fmpz_sgn(n) <= 0)
        return FAIL_AT(parser->fault, where, FAULT_DOMAIN, "E(n) needs a positive integer");
    if (*n == 1 || *n == 2 || *n == 4)
        return parser_set_gaussian(parser, out,
                                   &(Gaussian){{*n == 1   ? 1
                                                : *n == 2 ? -1
                                                          : 0,
                                                1},
                                               {*n == 4, 1}},
                                   where);
    fmpq_t angle;
    fmpq_init(angle);
    fmpq_set_fmpz_frac(angle, &(fmpz){2}, n);
    const bool read = parser_set_unity(parser, out, angle, where);
    fmpq_clear(angle);
    return read;
}

/* Reads an argument that is a number, and applies it to `out`. */
static bool apply_constant(Parser *parser, void *out, CallMeaning meaning, const char *where)
{
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    bool read = parse_rational(parser, parse_argument, &value);
    if (read && meaning == CALL_POWER)
        read = parser_raise(parser, out, &value, where);
    else if (read && meaning == CALL_ROOT)
        read =
            ((is_integer(&value) && fmpq_sgn(&value.re) > 0) ||
             FAIL_AT(parser->fault, where, FAULT_DOMAIN, "a root's index is a positive integer")) &&
            parser_take_root(parser, out, fmpq_numref(&value.re), where);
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
        read = parser_set_gaussian(parser, unit, &(Gaussian){{0, 1}, {1, 1}}, where);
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

static bool parse_first(Parser *parser, void *out, const Call *call, const char *where)
{
    bool taken = false;
    if (call->meaning == CALL_PRIMITIVE_ROOT || call->meaning == CALL_ROOT_OF_UNITY)
        return apply_constant(parser, out, call->meaning, where);
    if (call->meaning < CALL_ROOT || call->most > 1)
        return parse_argument(parser, out);
    return parse_angle(parser, out, &taken, call, where) &&
           (taken || (parse_argument(parser, out) && parser_apply(parser, out, call, where)));
}

bool parse_call(Parser *parser, void *out)
{
    const Span name = parser->token.text;
    const Call *call = call_named(name);
    const CallMeaning meaning = call->meaning;
    const bool then_constant = meaning == CALL_ROUNDED || meaning == CALL_POWER ||
                               meaning == CALL_RESIDUE || meaning == CALL_ROOT;
    advance(parser);
    const char *close = *parser->token.text.start == '[' ? "]" : ")";
    advance(parser);
    bool read = parser_descend(parser) && parse_first(parser, out, call, name.start);
    int count = 1;
    for (; read && accept_comma(parser) && ++count <= call->most;)
        read = (then_constant ? apply_constant : apply_element)(parser, out, meaning, name.start);
    parser->depth--;
    if (read && (count < call->least || count > call->most))
        return FAIL_AT(parser->fault, name.start, FAULT_SYNTAX, "'%.*s' has too %s arguments here",
                       SHOWN(name), count < call->least ? "few" : "many");
    return read && ((span_is(parser->token.text, close) && accept(parser, TOKEN_CLOSE)) ||
                    parser_unexpected(parser, "a closing bracket"));
}
