#include "read/syntax/json_strings.h"

json_t *json_load_span(const char *text, slong length, const char *where, Fault *fault)
{
    json_error_t error;
    json_t *value = json_loadb(text, (size_t)length, JSON_DECODE_ANY | JSON_ALLOW_NUL, &error);
    if (!value) {
        /* What follows "near" is cut at a byte, and may not be the user's own spelling. */
        const char *near = strstr(error.text, " near ");
        fault_set(fault, where, FAULT_SYNTAX, "this is not valid JSON: %.*s",
                  near ? (int)(near - error.text) : (int)strlen(error.text), error.text);
    }
    return value;
}

bool json_decode_string(Span *value, Span quoted, Fault *fault)
{
    if (!span_find(quoted, "\\")) {
        *value = (Span){quoted.start + 1, quoted.end - 1};
        return true;
    }
    json_t *string = json_load_span(quoted.start, span_length(quoted), quoted.start, fault);
    if (!string)
        return false;
    const size_t length = json_string_length(string);
    span_blank(quoted);
    /* Newlines would upset the count of lines in a later message. */
    for (size_t k = 0; k < length; k++) {
        const char c = json_string_value(string)[k];
        quoted.start[k] = c == '\n' || c == '\r' ? (char)' ' : c == '\0' ? (char)'?' : c;
    }
    *value = (Span){quoted.start, quoted.start + length};
    json_decref(string);
    return true;
}
