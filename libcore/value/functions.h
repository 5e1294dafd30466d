/*
 * Variables that stand for a function of others, such as cos(t) and sqrt(m + 1). They compute like
 * any variable; a result is then reduced by sin² = 1 - cos² and by (u^(1/n))^n = u.
 */
#ifndef ALGPIPE_VALUE_FUNCTIONS_H
#define ALGPIPE_VALUE_FUNCTIONS_H

#include "value/node.h"

/* A variable's name, and what it means. It is valid until ring_forget_all. */
typedef struct {
    char *name;
    char *cosine; /* of a sine, the name of the cosine with the same argument; else NULL */
    slong index;  /* of a root, or 0 */
    const Ring *ring;
    Element argument;
} Function;

/* Notes the function, or with an index the root, of an argument. */
const Function *function_define(const char *function, slong index, const Ring *ring,
                                const void *argument);
const Function *function_named(const char *name);
/* In the order of definition, so each after those in its argument. NULL past the last. */
const Function *function_at(slong position);
void functions_forget(void);

/* The ring with all that the relations and the arguments of its functions hold. */
const Ring *ring_with_arguments(const Ring *ring);

/* In such a ring. Gives the n for which the function's n-th power is `out`, or 0 if none is known.
 */
slong function_relation(void *out, const Ring *ring, const Function *function);

/* In such a ring. False if a denominator turns out to be zero. */
bool functions_reduce(const Ring *ring, void *values, slong count, Node *steps, Fault *fault);

#endif
