/* What the grammar of expressions shares with the evaluation of calls. */
#ifndef ALGPIPE_READ_SYNTAX_PARSER_H
#define ALGPIPE_READ_SYNTAX_PARSER_H

#include "read/syntax/expression.h"

typedef struct {
    Span rest;
    Token token, previous;
    const Ring *ring;
    const Names *names;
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

bool parse_sum(Parser *parser, void *out);
/* At a TOKEN_CALL. */
bool parse_call(Parser *parser, void *out);

#endif
