/* Canonical text has spaces just around the signs between terms, so it splits without a full
 * parser. */
#include "write/notation.h"

static bool is_bracketed(Span text)
{
    return span_peek(text, 0) == '(' && span_skip_group(text) == text.end;
}

static Span without_brackets(Span text)
{
    return is_bracketed(text) ? (Span){text.start + 1, text.end - 1} : text;
}

static void write_around(Buffer *out, const Notation *notation, const char *const *marks, Span text)
{
    buffer_put(out, marks[0]);
    notation_write(out, notation, text);
    buffer_put(out, marks[1]);
}

static void write_pair(Buffer *out, const Notation *notation, const char *const *marks, Span first,
                       Span second)
{
    write_around(out, notation, marks, first);
    notation_write(out, notation, second);
    buffer_put(out, marks[2]);
}

static void write_number(Buffer *out, const Notation *notation, Span text)
{
    char *mark = span_find(text, "e");
    notation->number(out, (Span){text.start, mark ? mark : text.end});
    if (!mark)
        return;
    char exponent[24];
    snprintf(exponent, sizeof exponent, "%ld", strtol(mark + 1, NULL, 10));
    buffer_put(out, notation->times);
    write_pair(out, notation, notation->power, span_of("10"), span_of(exponent));
}

/* The digits that end a name are its subscript. */
static void write_name(Buffer *out, const Notation *notation, Span text)
{
    Span stem = text;
    while (span_length(stem) > 1 && is_digit(span_last(stem)))
        stem.end--;
    const Span digits = {stem.end, text.end};
    if (span_is_empty(digits)) {
        notation->name(out, text);
        return;
    }
    stem.end -= span_length(stem) > 1 && span_last(stem) == '_';
    buffer_put(out, notation->subscript[0]);
    notation->name(out, stem);
    buffer_put(out, notation->subscript[1]);
    notation->number(out, digits);
    buffer_put(out, notation->subscript[2]);
}

static void write_atom(Buffer *out, const Notation *notation, Span text)
{
    char *const open = span_find(text, "(");
    const Span name = {text.start, open ? open : text.end},
               argument = without_brackets((Span){name.end, text.end});
    char *const comma = span_find_outside(argument, ",");
    if (open && span_is(name, "sqrt")) {
        write_around(out, notation, notation->square_root, argument);
    } else if (open && span_is(name, "exp")) {
        buffer_format(out, "%s%s", notation->power[0], notation->euler);
        write_around(out, notation, notation->power + 1, argument);
    } else if (open && span_is(name, "binomial") && comma < argument.end) {
        write_pair(out, notation, notation->binomial, (Span){argument.start, comma},
                   span_trim((Span){comma + 1, argument.end}));
    } else if (open && !span_is_empty(name) && !is_ascii_letter(span_peek(name, 1))) {
        write_name(out, notation, name);
        write_around(out, notation, notation->brackets, argument);
    } else if (open) {
        if (!span_is_empty(name))
            buffer_format(out, "%s%s%.*s%s", notation->function[0],
                          span_is(name, "acos asin atan") ? "arc" : "",
                          (int)span_length(name) - span_is(name, "acos asin atan"),
                          name.start + span_is(name, "acos asin atan"), notation->function[1]);
        write_around(out, notation, notation->brackets, argument);
    } else if (is_digit(span_peek(text, 0))) {
        write_number(out, notation, text);
    } else if (span_equal(text, span_of("I")) || span_equal(text, span_of("Pi"))) {
        buffer_put(out, *text.start == 'I' ? notation->imaginary_unit : notation->pi);
    } else {
        write_name(out, notation, text);
    }
}

/* The n of a factor that ends in ^(1/n), or nothing. */
static Span root_index(Span factor)
{
    const Span exponent = {span_find_outside(factor, "^"), factor.end};
    const bool root = span_starts_with(exponent, "^(1/") &&
                      span_skip_group((Span){exponent.start + 1, exponent.end}) == factor.end;
    return root ? (Span){exponent.start + strlen("^(1/"), factor.end - 1} : (Span){0};
}

static void write_factor(Buffer *out, const Notation *notation, Span text)
{
    char *const slash = span_find_outside(text, "/"), *const caret = span_find_outside(text, "^");
    const Span base = {text.start, caret}, index = root_index(text);
    if (slash < text.end)
        write_pair(out, notation, notation->fraction, without_brackets((Span){text.start, slash}),
                   without_brackets((Span){slash + 1, text.end}));
    else if (caret == text.end)
        write_atom(out, notation, text);
    else if (index.start)
        write_pair(out, notation, notation->root,
                   notation->index_first ? index : without_brackets(base),
                   notation->index_first ? without_brackets(base) : index);
    else
        write_pair(out, notation, notation->power, base,
                   without_brackets((Span){caret + 1, text.end}));
}

static bool starts_with_word(Span text)
{
    const Span name = take_name(&text);
    return span_peek(text, 0) != '(' && !span_is_exactly(name, "Pi") &&
           is_ascii_letter(span_peek(name, 0)) && is_ascii_letter(span_peek(name, 1));
}

void notation_write_term(Buffer *out, const Notation *notation, Span *rest, bool first)
{
    const bool negative = span_peek(*rest, first ? 0 : 1) == '-';
    buffer_put(out, first      ? (negative ? notation->negative : "")
                    : negative ? notation->minus
                               : notation->plus);
    rest->start += first ? negative : 3;
    Span term = {rest->start, span_find_outside(*rest, " ")};
    rest->start = term.end;
    for (bool word = false, leading = true; !span_is_empty(term); leading = false) {
        const Span factor = {term.start, span_find_outside(term, "*")};
        /* Side by side, two numbers or two words would read as one. */
        const bool plain_number = is_digit(*factor.start) && !root_index(factor).start;
        if (!leading && (plain_number || (word && is_letter(*factor.start)) ||
                         (starts_with_word(factor) && !is_digit(factor.start[-2]))))
            buffer_put(out, notation->dot);
        word = starts_with_word(factor);
        write_factor(out, notation, factor);
        term.start = factor.end + (factor.end < term.end);
    }
}

Span take_before_exponent(Span *sentence, Span *exponent)
{
    char *caret = span_find(*sentence, "^");
    const Span words = {sentence->start, caret ? caret : sentence->end};
    sentence->start = words.end + (caret != NULL);
    *exponent = *sentence;
    if (span_peek(*sentence, 0) == '(' && span_skip_group(*sentence)) {
        sentence->start = span_skip_group(*sentence);
    } else {
        sentence->start += span_peek(*sentence, 0) == '-';
        take_name(sentence);
    }
    *exponent = without_brackets((Span){exponent->start, sentence->start});
    return words;
}

Span take_before_sign(Span *words, ProseSign *sign)
{
    const Span all = *words;
    for (char *p = all.start; p < all.end; p++) {
        const char before = p > all.start ? p[-1] : ' ', after = span_peek((Span){p, all.end}, 1);
        const bool hyphen = !is_space(before) && before != '(' && before != '[' && is_letter(after);
        /* Two dashes begin an option. */
        if (*p != '*' && (*p != '-' || hyphen || after == '-'))
            continue;
        *sign = *p == '-' ? SIGN_MINUS
                : is_digit(before) && !is_digit(after) &&
                        !memchr(all.start, '/', (size_t)(p - all.start))
                    ? SIGN_NONE
                    : SIGN_TIMES;
        words->start = p + 1;
        return (Span){all.start, p};
    }
    *sign = SIGN_NONE;
    words->start = all.end;
    return all;
}

void notation_write(Buffer *out, const Notation *notation, Span text)
{
    for (bool first = true; !span_is_empty(text); first = false)
        notation_write_term(out, notation, &text, first);
}
