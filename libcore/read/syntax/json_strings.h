/* JSON text, by way of jansson. */
#ifndef ALGPIPE_READ_SYNTAX_JSON_STRINGS_H
#define ALGPIPE_READ_SYNTAX_JSON_STRINGS_H

#include "base/fault.h"
#include "base/span.h"

#include <jansson.h>

/* Any value, or NULL with a fault at `where`. */
json_t *json_load_span(const char *text, slong length, const char *where, Fault *fault);

/* Decodes a JSON string in place. */
bool json_decode_string(Span *value, Span quoted, Fault *fault);

#endif
