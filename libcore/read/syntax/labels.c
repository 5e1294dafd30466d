#include "read/syntax/labels.h"

/* The `(x)` or `(x, y)` after a name. */
static bool take_parameters(Span *rest)
{
    do {
        *rest = span_trim((Span){rest->start + 1, rest->end});
        if (!is_variable_name(take_name(rest)))
            return false;
    } while (span_peek(*rest, 0) == ',');
    const bool closed = span_peek(*rest, 0) == ')';
    rest->start += closed;
    return closed;
}

Span without_definition(Span text)
{
    Span rest = text;
    if (!is_letter(span_peek(text, 0)))
        return text;
    const Span name = take_name(&rest);
    FaultCode code;
    /* The last line of a pandas series, whose others are no polynomials either. */
    if (span_is_exactly(name, "dtype"))
        return text;
    /* TeX leaves a space there. */
    const bool spaced = span_peek(rest, 0) == ' ' && span_peek(span_trim(rest), 0) == '(';
    rest = spaced ? span_trim(rest) : rest;
    const bool call = span_peek(rest, 0) == '(' && !name_objection(name, &code);
    if (call && (!take_parameters(&rest) || (spaced && !is_one_of(*name.start | 0x20, "fghpqr"))))
        return text;
    rest = span_trim(rest);
    const char mark = span_peek(rest, 0);
    const slong length = span_starts_with(rest, ":=") || span_starts_with(rest, "<- ")
                             ? 2
                             : mark == ':' || (call && mark == '=');
    return length > 0 ? span_trim((Span){rest.start + length, rest.end}) : text;
}

Span take_left_side(Span *text)
{
    Span rest = *text;
    const Token name = take_token(&rest), equals = take_token(&rest);
    if (name.kind != TOKEN_NAME || equals.kind != TOKEN_EQUALS || span_length(equals.text) > 1)
        return (Span){text->start, text->start};
    *text = span_trim(rest);
    return name.text;
}

static bool mentions(Span text, Span name)
{
    for (Token token; (token = take_token(&text)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME && span_equal(token.text, name))
            return true;
    return false;
}

static bool has_two_variables(const Span *sides, int count)
{
    Span first = {0};
    for (int k = 0; k < count; k++) {
        Span text = sides[k];
        for (Token token; (token = take_token(&text)).kind != TOKEN_END;) {
            if (token.kind == TOKEN_NAME && first.start && !span_equal(token.text, first))
                return true;
            first = token.kind == TOKEN_NAME ? token.text : first;
        }
    }
    return false;
}

/* x and y1 are coordinates; f, p2 and num are what polynomials are called. */
static bool is_lettered(Span name, const char *letters)
{
    return is_one_of(*name.start | 0x20, letters) && !is_letter(span_peek(name, 1));
}

/* Whether a pair of equations with this left side is a question that the tool answers. */
static bool has_use_as_unknown(Span name, const Span *right_sides, const ReadOptions *options)
{
    if (options->wanted == WANT_SYSTEM)
        return !has_two_variables(right_sides, 2);
    const bool word = is_ascii_letter(span_peek(name, 1));
    return options->eliminates && (is_lettered(name, "xyz") ||
                                   (options->variable && !word && !is_lettered(name, "fghpqr")));
}

void settle_labels(Span *expressions, int count, Reader *reader)
{
    const ReadOptions *options = reader->options;
    Span names[2], right_sides[2];
    for (int k = 0; k < count; k++) {
        right_sides[k] = expressions[k];
        names[k] = take_left_side(right_sides + k);
    }
    for (int k = 0; k < count && options->labels != CHOICE_NO; k++) {
        const Span name = names[k], right = right_sides[k];
        if (span_is_empty(name))
            continue;
        if (options->labels == CHOICE_YES || span_is_exactly(name, "ans")) {
            expressions[k] = right;
            continue;
        }
        const bool twice = span_find_outside(right, "=") < right.end;
        const bool unknown = mentions(right, name) ||
                             (count == 2 && mentions(right_sides[1 - k], name)) ||
                             (options->variable && span_is_exactly(name, options->variable));
        if (unknown && !twice)
            continue;
        const bool repeated = count == 2 && span_equal(names[0], names[1]) && options->eliminates;
        const bool labelled_pair = count == 2 && !has_use_as_unknown(name, right_sides, options) &&
                                   has_variable(right_sides[1 - k]) && !span_is_empty(names[1 - k]);
        const bool equation =
            !twice && (repeated || (!has_variable(right) && !labelled_pair) ||
                       (count == 2 && has_use_as_unknown(name, right_sides, options)));
        if (equation)
            reader_note(reader,
                        "read '%.*s =' as part of an equation; if it names the polynomial, "
                        "give --labels",
                        SHOWN(name));
        else
            reader_note(reader,
                        "read '%.*s =' as the polynomial's name; for an equation, give "
                        "--no-labels",
                        SHOWN(name));
        expressions[k] = equation ? expressions[k] : right;
    }
}
