/* The tokens of expressions, and the set of variables among them. */
#ifndef ALGPIPE_READ_SYNTAX_LEXER_H
#define ALGPIPE_READ_SYNTAX_LEXER_H

#include "read/syntax/calls.h"
#include "read/syntax/comments.h"
#include "read/syntax/numeral.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_IMAGINARY, /* a number with its i or j; the text leaves the letter out */
    TOKEN_UNIT,      /* I, im or %i */
    TOKEN_PI,
    TOKEN_ROOT_SIGN, /* √, ∛ or ∜ */
    TOKEN_NAME,
    TOKEN_CALL, /* a name that call_named knows, with a bracket to follow */
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_SUPERSCRIPT,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_EQUALS,
    TOKEN_OTHER,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span text;
    bool spaced; /* space came before it */
} Token;

Token take_token(Span *rest);

/* The value of a run of superscripts; a huge one is cut down to 10^17. */
slong superscript_value(Span text);

/* Why a name can be no variable, or NULL if it can. */
const char *name_objection(Span name, FaultCode *code);

/* Fails if the brackets outside quotes nest beyond the limit. */
bool require_shallow(Span text, Fault *fault);

bool is_variable_name(Span text);
bool has_variable(Span text);
/* Whether the text starts with Pi, a root sign or a function, after any sign. */
bool starts_irrational(Span text);

/* Makes each name that is this one letter the imaginary unit. */
void make_imaginary(Span text, char letter);

/* Distinct names in strcmp order. A zeroed set is empty. */
typedef struct {
    char **items;
    slong count, capacity;
} Names;

/* Adds one name, if it is new. */
bool names_add(Names *names, Span name, Fault *fault);
/* Adds the variables of an expression. */
bool names_gather(Names *names, Span text, Fault *fault);
slong names_index(const Names *names, Span name);
bool names_has(const Names *names, Span name);
void names_clear(Names *names);

#endif
