/* A quotient of polynomials as a record. */
#ifndef ALGPIPE_READ_FORMATS_QUOTIENT_H
#define ALGPIPE_READ_FORMATS_QUOTIENT_H

#include "read/format.h"

/* Makes the problem of `value`, which `text` states and which has the variable in a denominator. */
bool read_quotient(Reader *reader, Span text, const Ring *ring, const void *value);

#endif
