/* Recursive descent that computes as it reads. Only brackets and exponents recurse. */
#include "read/syntax/parser.h"

#include "read/syntax/expansion.h"
#include "value/convert.h"
#include "value/symbolic.h"

static bool parse_signed(Parser *parser, void *out);

bool parser_unexpected(const Parser *parser, const char *expected)
{
    const Span text = parser->token.text;
    Fault *fault = parser->fault;
    if (parser->token.kind == TOKEN_END)
        return FAIL_AT(fault, text.start, FAULT_SYNTAX, "the text ends where %s should follow",
                       expected);
    if (span_starts_with(text, "..") || span_is(text, "… ⋯ ⋮ ⋱"))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "'...' stands for entries that were left out; print them all");
    if (span_starts_with(text, "---"))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "this is a rule, or a fraction bar that does not line up with its parts");
    const Span error = spreadsheet_error((Span){text.start, parser->rest.end});
    if (!span_is_empty(error) || (*text.start == '#' && span_peek(parser->rest, 0) == '#'))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "'%.*s' is a spreadsheet's mark of a cell that has no value; mend that cell",
                       SHOWN(((Span){text.start, FLINT_MAX(error.end, text.end)})));
    Span after = parser->rest;
    if (*text.start == '%' && span_is(take_name(&after), "e phi gamma"))
        return FAIL_AT(fault, text.start, FAULT_UNSUPPORTED,
                       "'%.*s' is not rational; give it as a decimal",
                       SHOWN(((Span){text.start, after.start})));
    return FAIL_AT(fault, text.start, FAULT_SYNTAX, "'%.*s' stands where %s should", SHOWN(text),
                   expected);
}

bool parser_descend(Parser *parser)
{
    return ++parser->depth <= MAX_NESTING ||
           FAIL_AT(parser->fault, parser->token.text.start, FAULT_LIMIT,
                   "the nesting is deeper than %d", MAX_NESTING);
}

bool constant_convert(const Ring *ring, void *out, const Gaussian *value, const char *where,
                      Fault *fault)
{
    if (elem_convert(ring, out, &ring_gaussians, value))
        return true;
    if (!fmpq_is_zero(&value->im))
        return FAIL_AT(fault, where, FAULT_UNSUPPORTED,
                       "the imaginary unit cannot be used with a modulus; give a residue for it");
    return FAIL_AT(fault, where, FAULT_DOMAIN, "this denominator has no inverse for the modulus");
}

static bool parse_number(Parser *parser, void *out)
{
    const Token token = parser->token;
    if (token.kind == TOKEN_IMAGINARY && parser->previous.kind == TOKEN_DIVIDE)
        return FAIL_AT(parser->fault, token.text.start, FAULT_SYNTAX,
                       "1/2i may mean (1/2)*I or 1/(2*I); write one of those");
    if (span_is(token.text, "0") && is_one_of(span_peek(parser->rest, 0), "xX") &&
        (is_digit(span_peek(parser->rest, 1)) ||
         is_one_of(span_peek(parser->rest, 1), "abcdefABCDEF")))
        return FAIL_AT(parser->fault, token.text.start, FAULT_SYNTAX,
                       "hexadecimal numbers are not read; write them in decimal");
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    fmpq *part = token.kind == TOKEN_NUMBER ? &value.re : &value.im;
    fmpq_one(part);
    const bool read =
        (token.kind == TOKEN_UNIT || numeral_value(part, token.text, parser->fault)) &&
        parser_set_gaussian(parser, out, &value, token.text.start);
    elem_clear(&ring_gaussians, &value);
    advance(parser);
    return read;
}

/* x(x + 1) is a product. A longer name, or a bracket around one token as in f(x), is a call. */
static bool is_call(Span name, Span rest)
{
    const Token open = take_token(&rest);
    if (open.kind != TOKEN_OPEN)
        return false;
    take_token(&rest);
    const TokenKind third = take_token(&rest).kind;
    /* O(x^3) ends a series. */
    const bool single =
        third == TOKEN_CLOSE || (third == TOKEN_POWER && span_is_exactly(name, "O"));
    return *open.text.start == '[' || (single && !open.spaced) ||
           (span_length(name) > 1 && is_ascii_letter(name.start[0]) &&
            is_ascii_letter(name.start[1]));
}

static bool parse_bound(const Parser *parser, void *out, Binding *binding)
{
    Parser inner = *parser;
    inner.rest = binding->value;
    advance(&inner);
    binding->used = binding->open = true;
    const bool read = parser_descend(&inner) && parse_sum(&inner, out) &&
                      (inner.token.kind == TOKEN_END || parser_unexpected(&inner, "an operator"));
    binding->open = false;
    return read;
}

slong variable_index(const Ring *ring, Span name)
{
    const Names names = {ring->names, ring->variables, 0};
    return names_has(&names, name) ? names_index(&names, name) : -1;
}

static bool set_named_root(const Parser *parser, void *out, Span name)
{
    if (!parser->larger)
        return false;
    const Ring *field = parser->scope->field;
    Element root;
    elem_init(field, root);
    const bool found =
        scope_named_root(root, parser->scope, name) && elem_convert(parser->ring, out, field, root);
    elem_clear(field, root);
    return found;
}

static bool parse_name(Parser *parser, void *out)
{
    const Span name = parser->token.text;
    FaultCode code;
    const char *objection = name_objection(name, &code);
    if (objection)
        return FAIL_AT(parser->fault, name.start, code, "'%.*s' %s", SHOWN(name), objection);
    if (is_call(name, parser->rest))
        return FAIL_AT(
            parser->fault, name.start, FAULT_UNSUPPORTED,
            "'%.*s' is used as a function, and none of that name is known; for a product, "
            "write a * after it",
            SHOWN(name));
    Binding *binding = scope_binding(parser->scope, name);
    const slong index = parser->larger ? variable_index(parser->ring, name) : -1;
    advance(parser);
    if (binding)
        return parse_bound(parser, out, binding);
    if (index >= 0)
        symbolic_set_variable(parser->ring, out, index);
    return index >= 0 || set_named_root(parser, out, name) ||
           FAIL_AT(parser->fault, name.start, FAULT_UNSUPPORTED,
                   "a number is needed here, not the variable '%.*s'", SHOWN(name));
}

static bool parse_bracket(Parser *parser, void *out)
{
    const char *open = parser->token.text.start;
    advance(parser);
    if (!parser_descend(parser) || !parse_sum(parser, out))
        return false;
    parser->depth--;
    if (parser->token.kind == TOKEN_END)
        return FAIL_AT(parser->fault, open, FAULT_SYNTAX, "this bracket is never closed");
    if (*parser->token.text.start != (*open == '(' ? ')' : '}'))
        return parser_unexpected(parser, "a closing bracket or an operator");
    advance(parser);
    return true;
}

static bool parse_primary(Parser *parser, void *out);

/* The sign covers one number, name or bracket: √2x is √2·x. */
static bool parse_root_sign(Parser *parser, void *out)
{
    const Span sign = parser->token.text;
    const fmpz index = span_is(sign, "√") ? 2 : span_is(sign, "∛") ? 3 : 4;
    advance(parser);
    if (parser->token.kind == TOKEN_IMAGINARY)
        return FAIL_AT(parser->fault, sign.start, FAULT_SYNTAX,
                       "√2i may mean sqrt(2)*I or sqrt(2*I); write one of those");
    const bool read =
        parser_descend(parser) && parse_primary(parser, out) &&
        (index == 3 ? parser_apply(parser, out, call_named(span_of("cbrt")), sign.start)
                    : parser_take_root(parser, out, &index, sign.start));
    parser->depth--;
    return read;
}

static bool parse_primary(Parser *parser, void *out)
{
    const TokenKind kind = parser->token.kind;
    if (kind == TOKEN_NUMBER || kind == TOKEN_IMAGINARY || kind == TOKEN_UNIT)
        return parse_number(parser, out);
    if (kind == TOKEN_NAME)
        return parse_name(parser, out);
    if (kind == TOKEN_ROOT_SIGN)
        return parse_root_sign(parser, out);
    if (accept(parser, TOKEN_PI))
        return (ring_variable_index(parser->ring, PI_NAME) >= 0 ||
                parser_require_field(parser, parser->previous.text.start)) &&
               parser_set_variable(parser, out, PI_NAME);
    if (kind == TOKEN_CALL)
        return parse_call(parser, out);
    /* Braces are brackets only in x^{2}; elsewhere they, like [ ], make lists. */
    if (kind == TOKEN_OPEN &&
        (*parser->token.text.start == '(' ||
         (*parser->token.text.start == '{' && parser->previous.kind == TOKEN_POWER)))
        return parse_bracket(parser, out);
    return parser_unexpected(parser, "a number or a variable");
}

bool parser_divide(const Parser *parser, void *out, const void *a, const void *b, const char *where)
{
    if (!parser_is_zero(parser, b) && elem_divide(parser->ring, out, a, b))
        return true;
    return FAIL_AT(parser->fault, where, FAULT_DOMAIN, "%s",
                   ring_is_modular(parser->ring) ? "this divisor has no inverse for the modulus"
                                                 : "division by zero");
}

bool parser_raise(const Parser *parser, void *base, const Gaussian *exponent, const char *where)
{
    const Ring *ring = parser->ring;
    const fmpz *whole = fmpq_numref(&exponent->re);
    const fmpz *index = fmpq_denref(&exponent->re);
    if (!fmpq_is_zero(&exponent->im))
        return FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED, "an exponent must be rational");
    if (!fmpz_is_one(index) && !parser_take_root(parser, base, index, where))
        return false;
    if (COEFF_IS_MPZ(*whole))
        return FAIL_AT(parser->fault, where, FAULT_LIMIT, "this exponent is too large");
    if (!expansion_allows_power(ring, base, (double)labs(*whole), where, parser->fault))
        return false;
    Element one;
    elem_init(ring, one);
    elem_set_si(ring, one, 1);
    const bool defined = *whole >= 0 || parser_divide(parser, base, one, base, where);
    elem_clear(ring, one);
    if (defined)
        elem_pow(ring, base, base, (ulong)labs(*whole));
    return defined;
}

bool parse_rational(Parser *parser, bool (*parse)(Parser *parser, void *out), Gaussian *out)
{
    const Ring *ring = parser->ring, **larger = parser->larger;
    parser->ring = &ring_gaussians;
    parser->larger = NULL;
    const bool read = parse(parser, out);
    parser->ring = ring;
    parser->larger = larger;
    return read;
}

static bool parse_exponent(Parser *parser, Gaussian *out)
{
    if (accept(parser, TOKEN_SUPERSCRIPT)) {
        fmpq_set_si(&out->re, superscript_value(parser->previous.text), 1);
        return true;
    }
    advance(parser);
    const bool read = parser_descend(parser) && parse_rational(parser, parse_signed, out);
    parser->depth--;
    return read;
}

static bool parse_power(Parser *parser, void *out)
{
    if (!parse_primary(parser, out))
        return false;
    if (parser->token.kind != TOKEN_POWER && parser->token.kind != TOKEN_SUPERSCRIPT)
        return true;
    const char *where = parser->token.text.start;
    Gaussian exponent;
    elem_init(&ring_gaussians, &exponent);
    const bool read =
        parse_exponent(parser, &exponent) && parser_raise(parser, out, &exponent, where);
    elem_clear(&ring_gaussians, &exponent);
    return read;
}

bool take_signs(Parser *parser)
{
    bool negative = false;
    while (accept(parser, TOKEN_PLUS) || accept(parser, TOKEN_MINUS))
        negative ^= parser->previous.kind == TOKEN_MINUS;
    return negative;
}

static bool parse_signed(Parser *parser, void *out)
{
    const bool negative = take_signs(parser);
    if (!parse_power(parser, out))
        return false;
    if (negative)
        elem_neg(parser->ring, out, out);
    return true;
}

static bool is_word(Token token)
{
    return token.kind == TOKEN_NAME && span_length(token.text) > 1 &&
           is_ascii_letter(token.text.start[1]);
}

/* 3x, 2(x + 1) and a x are products. A word beside another is prose, and 2 3 is two entries. */
static bool is_juxtaposed(const Parser *parser)
{
    const Token next = parser->token, last = parser->previous;
    if (next.kind == TOKEN_NAME && last.kind == TOKEN_NAME)
        return !is_word(next) && !is_word(last);
    return next.kind == TOKEN_NAME || next.kind == TOKEN_UNIT || next.kind == TOKEN_CALL ||
           next.kind == TOKEN_PI || next.kind == TOKEN_ROOT_SIGN ||
           (next.kind == TOKEN_OPEN && *next.text.start == '(');
}

bool parse_product(Parser *parser, void *out)
{
    const Ring *ring = parser->ring;
    Element factor;
    elem_init(ring, factor);
    bool read = parse_signed(parser, out);
    while (read) {
        const char *where = parser->token.text.start;
        const bool dividing = accept(parser, TOKEN_DIVIDE);
        if (!dividing && !accept(parser, TOKEN_TIMES) && !is_juxtaposed(parser))
            break;
        read = parse_signed(parser, factor) &&
               expansion_allows_product(ring, out, factor, where, parser->fault);
        if (read && dividing)
            read = parser_divide(parser, out, out, factor, where);
        else if (read)
            elem_mul(ring, out, out, factor);
    }
    elem_clear(ring, factor);
    return read;
}

bool expression_value(void *out, const Ring *ring, Scope *scope, const Ring **larger, Span text,
                      bool equation, Fault *fault)
{
    Parser parser = {.rest = text, .ring = ring, .scope = scope, .larger = larger, .fault = fault};
    advance(&parser);
    bool read = parse_sum(&parser, out);
    if (read && equation && accept(&parser, TOKEN_EQUALS)) {
        Element right;
        elem_init(ring, right);
        read = parse_sum(&parser, right);
        elem_sub(ring, out, out, right);
        elem_clear(ring, right);
    }
    return read && (parser.token.kind == TOKEN_END || parser_unexpected(&parser, "an operator"));
}

bool constant_value(Gaussian *out, Span text, Fault *fault)
{
    if (!is_rational_text(text))
        return expression_value(out, &ring_gaussians, NULL, NULL, text, false, fault);
    fmpq_zero(&out->im);
    return rational_value(&out->re, text, fault);
}
