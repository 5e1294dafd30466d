/* Binary files, known by their first bytes. */
#ifndef ALGPIPE_READ_STREAM_SIGNATURE_H
#define ALGPIPE_READ_STREAM_SIGNATURE_H

#include "base/span.h"

typedef struct {
    const char *magic;
    slong length, offset;
    const char *name;    /* as in "this is ..." */
    const char *advice;  /* NULL for a file that is read */
    const char *program; /* that unpacks it, or NULL */
} Signature;

/* NULL for text. */
const Signature *signature_of(Span head);

/* Whether more bytes could make a signature of these. */
bool signature_is_begun(Span head);

#endif
