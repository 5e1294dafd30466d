/* Numerals of any length, read exactly. */
#ifndef ALGPIPE_READ_SYNTAX_NUMERAL_H
#define ALGPIPE_READ_SYNTAX_NUMERAL_H

#include "base/fault.h"
#include "base/span.h"

/* The end of the unsigned numeral (`12`, `1.`, `.5`, `1.5e-3`) at the start, or the start. */
char *numeral_end(Span text);

/* The value of a span that numeral_end delimited. */
bool numeral_value(fmpq_t out, Span numeral, Fault *fault);

/* Whether the span is one numeral, or a quotient of two, with or without a sign. */
bool is_rational_text(Span text);
bool rational_value(fmpq_t out, Span text, Fault *fault);

/* The value of a run of digits. */
void digits_value(fmpz_t out, Span digits);

/* The fast path: an integer of up to 18 digits, with or without a sign. */
static inline bool small_integer_value(slong *out, Span text)
{
    const char *p = text.start;
    const bool negative = p < text.end && *p == '-';
    p += p < text.end && (*p == '-' || *p == '+');
    if (p >= text.end || text.end - p > 18)
        return false;
    slong value = 0;
    for (; p < text.end; p++) {
        if (!is_digit(*p))
            return false;
        value = 10 * value + (*p - '0');
    }
    *out = negative ? -value : value;
    return true;
}

/* A count from 0 to `most`; `what` names it in the message. */
bool count_value(slong *out, Span text, slong most, const char *what, Fault *fault);
/* An index from 1 to `most`, given back as counted from 0. */
bool index_value(slong *out, Span text, slong most, const char *what, Fault *fault);

#endif
