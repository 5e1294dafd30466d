/*
 * What the names and the radicals of a record mean. All its values lie in one tower, which starts
 * with what is adjoined and grows as radicals are met.
 */
#ifndef ALGPIPE_READ_SYNTAX_SCOPE_H
#define ALGPIPE_READ_SYNTAX_SCOPE_H

#include "read/read.h"

typedef struct {
    Span name, value;
    bool used;
    bool open; /* its value is being read, and there the name stands for itself */
} Binding;

typedef struct {
    const Ring *field;    /* NULL until a value needs it */
    const Ring *adjoined; /* the least that a value is taken over */
    Buffer requests;      /* what is to be adjoined, a line each */
    Buffer definitions;   /* what was, in canonical form */
    Buffer settings;      /* the text of the bindings */
    Binding *bindings;
    slong binding_count;
    bool functions; /* a value may hold cos(t) and the like */
} Scope;

/* A record's scope lasts from here to scope_end. */
void scope_begin(const ReadOptions *options);
void scope_end(void);
/* That scope, or NULL. */
Scope *scope_of_record(void);

/* Puts a request from the record's own text after the others from there, before the options'. */
void scope_request(Span text);
/* Makes the field, if that is still to do. */
bool scope_prepare(Scope *scope, const fmpz_t modulus, Fault *fault);

/* Takes the next value of an option that may repeat; commas separate them too. */
Span take_option_value(Span *rest);

/* The binding that is in force for a name, or NULL. */
Binding *scope_binding(const Scope *scope, Span name);
/* Sets `out` if the name is that of an adjoined root. */
bool scope_named_root(void *out, const Scope *scope, Span name);

/* For scope_prepare: carries out one request. */
bool scope_adjoin(Scope *scope, Span request, Fault *fault);

#endif
