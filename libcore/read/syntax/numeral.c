#include "read/syntax/numeral.h"

#include "base/memory.h"

static char *skip_digits(char *p, const char *end)
{
    while (p < end && is_digit(*p))
        p++;
    return p;
}

/*
 * Mathematica writes 15*^2. Fortran's 1.5D+03 and PARI's 1.5 E-3 count only after a point, and the
 * first needs its sign.
 */
static char *exponent_end(Span rest, bool after_point)
{
    const slong gap = after_point && span_peek(rest, 0) == ' ' && span_peek(rest, 1) == 'E';
    const char mark = span_peek(rest, gap);
    const slong marks = mark == '*' && span_peek(rest, 1) == '^' ? 2 : 1;
    const bool has_sign = is_one_of(span_peek(rest, gap + marks), "+-");
    const slong first = gap + marks + has_sign;
    const bool fortran =
        after_point && has_sign && mark == 'D' && is_digit(span_peek(rest, first + 1));
    if ((mark != 'e' && mark != 'E' && marks == 1 && !fortran) || !is_digit(span_peek(rest, first)))
        return rest.start;
    return skip_digits(rest.start + first, rest.end);
}

char *numeral_end(Span text)
{
    char *p = skip_digits(text.start, text.end);
    const bool point = p < text.end && *p == '.';
    if (point)
        p = skip_digits(p + 1, text.end);
    return p - text.start == point ? text.start : exponent_end((Span){p, text.end}, point);
}

/* Skips a decimal point among the digits. */
void digits_value(fmpz_t out, Span digits)
{
    slong small;
    if (small_integer_value(&small, digits)) {
        fmpz_set_si(out, small);
        return;
    }
    enum { ON_STACK = 64 };
    char local[ON_STACK];
    char *copy =
        span_length(digits) < ON_STACK ? local : flint_malloc((size_t)span_length(digits) + 1);
    char *end = copy;
    for (const char *p = digits.start; p < digits.end; p++)
        if (*p != '.')
            *end++ = *p;
    *end = '\0';
    if (small_integer_value(&small, (Span){copy, end}))
        fmpz_set_si(out, small);
    else
        fmpz_set_str(out, copy, 10);
    if (copy != local)
        flint_free(copy);
}

bool numeral_value(fmpq_t out, Span numeral, Fault *fault)
{
    char *const whole_end = skip_digits(numeral.start, numeral.end);
    const bool point = whole_end < numeral.end && *whole_end == '.';
    Span digits = {numeral.start, point ? skip_digits(whole_end + 1, numeral.end) : whole_end};
    slong exponent = 0;
    const bool readable =
        digits.end == numeral.end ||
        small_integer_value(&exponent,
                            (Span){digits.end + 1 + is_one_of(*digits.end, " *"), numeral.end});
    if (!readable || labs(exponent) + span_length(digits) - point > MAX_DIGITS)
        return FAIL_AT(fault, numeral.start, FAULT_LIMIT,
                       "the number %.*s has more than 10^8 digits", SHOWN(numeral));
    while (point && digits.end[-1] == '0' && span_length(digits) > 2)
        digits.end--;
    exponent -= point ? digits.end - whole_end - 1 : 0;
    digits_value(fmpq_numref(out), digits);
    fmpz_set_ui(fmpq_denref(out), 10);
    fmpz_pow_ui(fmpq_denref(out), fmpq_denref(out), (ulong)labs(exponent));
    if (exponent >= 0) {
        fmpz_mul(fmpq_numref(out), fmpq_numref(out), fmpq_denref(out));
        fmpz_one(fmpq_denref(out));
    } else {
        fmpq_canonicalise(out);
    }
    return true;
}

/* Splits sign, numerator and denominator; the last is empty if there is none. */
static bool split_rational(Span *num, Span *den, Span text)
{
    text.start += is_one_of(span_peek(text, 0), "+-");
    *num = (Span){text.start, numeral_end(text)};
    *den = (Span){text.end, text.end};
    if (span_is_empty(*num) || num->end == text.end)
        return !span_is_empty(*num);
    den->start = num->end + 1;
    return *num->end == '/' && !span_is_empty(*den) && numeral_end(*den) == text.end;
}

bool is_rational_text(Span text)
{
    Span num, den;
    return split_rational(&num, &den, text);
}

bool rational_value(fmpq_t out, Span text, Fault *fault)
{
    Span num, den;
    if (span_is_empty(text))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX, "a number is missing here");
    if (!split_rational(&num, &den, text))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX, "'%.*s' is not a number", SHOWN(text));
    if (!numeral_value(out, num, fault))
        return false;
    if (*text.start == '-')
        fmpq_neg(out, out);
    if (span_is_empty(den))
        return true;
    fmpq_t divisor;
    fmpq_init(divisor);
    const bool read =
        numeral_value(divisor, den, fault) &&
        (!fmpq_is_zero(divisor) || FAIL_AT(fault, num.end, FAULT_DOMAIN, "division by zero"));
    if (read)
        fmpq_div(out, out, divisor);
    fmpq_clear(divisor);
    return read;
}

bool count_value(slong *out, Span text, slong most, const char *what, Fault *fault)
{
    if (span_is_empty(text) || skip_digits(text.start, text.end) != text.end)
        return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                       "%s should be a whole number here, not '%.*s'", what, SHOWN(text));
    if (!small_integer_value(out, text) || *out > most)
        return FAIL_AT(fault, text.start, FAULT_LIMIT, "%s is %.*s, and the limit is %ld", what,
                       SHOWN(text), most);
    return true;
}

bool index_value(slong *out, Span text, slong most, const char *what, Fault *fault)
{
    if (!count_value(out, text, WORD_MAX, what, fault))
        return false;
    if (*out < 1 || *out > most)
        return FAIL_AT(fault, text.start, FAULT_SHAPE, "%s is %ld, and it must be from 1 to %ld",
                       what, *out, most);
    --*out;
    return true;
}
