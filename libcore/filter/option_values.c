/* Numbers and words as the values of options. */
#include "filter/tool.h"

#include "read/syntax/numeral.h"
#include "value/convert.h"

int word_index(const char *words, const char *word)
{
    for (int index = 0; *words; index++) {
        const size_t length = strcspn(words, " ");
        if (strlen(word) == length && strncmp(words, word, length) == 0)
            return index;
        words += length + (words[length] == ' ');
    }
    return -1;
}

bool option_count(slong *out, const char *text, const char *name, slong least, slong most,
                  Fault *fault)
{
    return (small_integer_value(out, span_of(text)) && *out >= least && *out <= most) ||
           FAIL(fault, FAULT_SYNTAX, "--%s needs a whole number from %ld to %ld, not '%.60s'", name,
                least, most, text);
}

bool option_rational(fmpq_t out, const char *text, const char *name, Fault *fault)
{
    Matrix value;
    const bool valid = read_expression(&value, text, &ring_integers.modulus, fault) &&
                       elem_convert(&ring_rationals, out, value.ring, value.entries);
    matrix_clear(&value);
    return valid ||
           FAIL(fault, FAULT_SYNTAX, "--%s needs a rational number, not '%.60s'", name, text);
}

bool option_interval(fmpq_t low, fmpq_t high, const char *text, const char *name, Fault *fault)
{
    const char *comma = strchr(text, ',');
    char *first = copy_text(text, strcspn(text, ","));
    const bool valid = comma && option_rational(low, first, name, fault) &&
                       option_rational(high, comma + 1, name, fault) && fmpq_cmp(low, high) <= 0;
    flint_free(first);
    return valid || FAIL(fault, FAULT_SYNTAX, "--%s needs two numbers A,B with A <= B, not '%.60s'",
                         name, text);
}

bool option_tolerance(fmpq_t out, const char *text, Fault *fault)
{
    return (option_rational(out, text, "tolerance", fault) && fmpq_sgn(out) > 0 &&
            fmpz_cmp(fmpq_numref(out), fmpq_denref(out)) < 0) ||
           FAIL(fault, FAULT_SYNTAX, "--tolerance needs a number between 0 and 1, not '%.60s'",
                text);
}
