/* What the grammar of expressions shares with the evaluation of calls. */
#ifndef ALGPIPE_READ_SYNTAX_PARSER_H
#define ALGPIPE_READ_SYNTAX_PARSER_H

#include "read/syntax/expression.h"

typedef struct {
    Span rest;
    Token token, previous;
    const Ring *ring;
    Scope *scope;
    const Ring **larger; /* NULL where only rationals may stand, as in an exponent */
    int depth;
    Fault *fault;
} Parser;

static inline void advance(Parser *parser)
{
    parser->previous = parser->token;
    parser->token = take_token(&parser->rest);
}

static inline bool accept(Parser *parser, TokenKind kind)
{
    const bool found = parser->token.kind == kind;
    if (found)
        advance(parser);
    return found;
}

/* Fails at the present token, in whose place `expected` belongs. */
bool parser_unexpected(const Parser *parser, const char *expected);
/* Counts one more level of nesting; the caller takes it off `depth` again. */
bool parser_descend(Parser *parser);

/* `where` is the place for an error. */
bool parser_divide(const Parser *parser, void *out, const void *a, const void *b,
                   const char *where);
bool parser_raise(const Parser *parser, void *base, const Gaussian *exponent, const char *where);

/* Puts a name, or a value of the scope's field, in `out`; or asks for the ring that holds it. */
bool parser_set_variable(const Parser *parser, void *out, const char *name);
bool parser_set_constant(const Parser *parser, void *out, const fmpq_poly_t coordinates);
bool parser_set_gaussian(const Parser *parser, void *out, const Gaussian *value, const char *where);
/* Fails unless an irrational number can stand here. */
bool parser_require_field(const Parser *parser, const char *where);
/* Replace `value` by its principal root, and by the function that a call names. */
bool parser_take_root(const Parser *parser, void *value, const fmpz_t index, const char *where);
bool parser_apply(const Parser *parser, void *value, const Call *call, const char *where);
bool parser_set_unity(const Parser *parser, void *out, const fmpq_t angle, const char *where);
/* At the argument of a function. Sets `*taken` if that is such that the value is algebraic. */
bool parse_angle(Parser *parser, void *out, bool *taken, const Call *call, const char *where);
/* Whether a value is zero, also by the relations of its functions. */
bool parser_is_zero(const Parser *parser, const void *value);

/* Reads in Q(I) whatever the ring is: x^7 is not x^0 modulo 7. */
bool parse_rational(Parser *parser, bool (*parse)(Parser *parser, void *out), Gaussian *out);
/* The position of a variable, or -1. */
slong variable_index(const Ring *ring, Span name);
/* Takes any signs, and says if they amount to a minus. */
bool take_signs(Parser *parser);
bool parse_product(Parser *parser, void *out);
bool parse_sum(Parser *parser, void *out);
/* At a TOKEN_CALL. */
bool parse_call(Parser *parser, void *out);

#endif
