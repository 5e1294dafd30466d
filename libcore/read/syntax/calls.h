/* The calls with which other systems write a number, such as Rational(1, 2) and Mod(3, 7). */
#ifndef ALGPIPE_READ_SYNTAX_CALLS_H
#define ALGPIPE_READ_SYNTAX_CALLS_H

#include "base/span.h"

typedef enum {
    CALL_QUOTIENT, /* of the first argument by the second, if there is one */
    CALL_ROUNDED,  /* the first argument; the second is a precision */
    CALL_COMPLEX,
    CALL_SUM,
    CALL_DIFFERENCE,
    CALL_PRODUCT,
    CALL_POWER,
    CALL_RESIDUE,        /* the last argument is the modulus, here and in the next */
    CALL_PRIMITIVE_ROOT, /* the least one */
    CALL_ROOT_OF_UNITY,
    CALL_ROOT, /* here and below, what functions.c evaluates */
    CALL_CUBE_ROOT,
    CALL_FUNCTION, /* the first name is the one that is written */
} CallMeaning;

typedef struct {
    const char *names;
    CallMeaning meaning;
    int least, most; /* arguments */
} Call;

/* NULL if the name is none of these. */
const Call *call_named(Span name);

/* A quick test that every text with a CALL_RESIDUE or CALL_PRIMITIVE_ROOT passes. */
bool may_name_modulus(Span text);

#endif
