#include "base/span.h"

#include <strings.h>

int span_shown_length(Span span)
{
    enum { MOST = 40 };
    int length = 0;
    while (length < MOST && length < span_length(span) && span.start[length] != '\n')
        length++;
    while (length > 0 && (span_peek(span, length) & 0xC0) == 0x80)
        length--;
    return length;
}

Span span_trim(Span span)
{
    while (span.start < span.end && is_space(*span.start))
        span.start++;
    while (span.start < span.end && is_space(span.end[-1]))
        span.end--;
    return span;
}

bool span_starts_with(Span span, const char *prefix)
{
    const size_t length = strlen(prefix);
    return span_length(span) >= (slong)length && strncasecmp(span.start, prefix, length) == 0;
}

static bool is_among(Span span, const char *words,
                     int (*compare)(const char *, const char *, size_t))
{
    const char first = span_peek(span, 0) | 0x20;
    while (*words) {
        const char *const word = words;
        while (*words && *words != ' ')
            words++;
        if (words - word == span_length(span) && (*word | 0x20) == first &&
            compare(span.start, word, (size_t)(words - word)) == 0)
            return true;
        words += *words == ' ';
    }
    return false;
}

bool span_is(Span span, const char *words)
{
    return is_among(span, words, strncasecmp);
}

bool span_is_exactly(Span span, const char *words)
{
    return is_among(span, words, strncmp);
}

bool span_equal(Span a, Span b)
{
    return span_length(a) == span_length(b) &&
           memcmp(a.start, b.start, (size_t)span_length(a)) == 0;
}

char *span_find(Span span, const char *needle)
{
    /* Most searches fail at their first character, for which memmem's tables do not pay. */
    span.start =
        span_is_empty(span) ? NULL : memchr(span.start, *needle, (size_t)span_length(span));
    if (!span.start || !needle[1])
        return span.start;
    return memmem(span.start, (size_t)span_length(span), needle, strlen(needle));
}

static char *skip_quotation(char *p, const char *end)
{
    for (p++; p < end && *p != '\n'; p++) {
        if (*p == '"')
            return p + 1;
        p += *p == '\\' && p + 1 < end;
    }
    return NULL;
}

char *span_skip_group(Span span)
{
    static const bool matters[256] = {['('] = true, [')'] = true, ['['] = true, [']'] = true,
                                      ['{'] = true, ['}'] = true, ['"'] = true};
    slong depth = 0;
    for (char *p = span.start; p && p < span.end;) {
        while (depth != 0 && p + 1 < span.end && !matters[(uint8_t)*p])
            p++;
        depth += bracket_change(*p);
        p = *p == '"' ? skip_quotation(p, span.end) : p + 1;
        if (depth == 0)
            return p;
    }
    return NULL;
}

char *span_find_outside(Span span, const char *wanted)
{
    char *p = span.start;
    while (p && p < span.end && (is_digit(*p) || !is_one_of(*p, wanted)))
        p = *p == '"' || bracket_change(*p) > 0 ? span_skip_group((Span){p, span.end}) : p + 1;
    return p ? p : span.end;
}

Span take_line(Span *rest)
{
    char *newline =
        span_is_empty(*rest) ? NULL : memchr(rest->start, '\n', (size_t)span_length(*rest));
    const Span line = {rest->start, newline ? newline : rest->end};
    rest->start = newline ? newline + 1 : rest->end;
    return line;
}

Span take_word(Span *rest)
{
    while (rest->start < rest->end && is_space(*rest->start))
        rest->start++;
    char *const start = rest->start;
    while (rest->start < rest->end && !is_space(*rest->start))
        rest->start++;
    return (Span){start, rest->start};
}

Span take_name(Span *rest)
{
    char *const start = rest->start;
    while (rest->start < rest->end &&
           (is_letter(*rest->start) || is_digit(*rest->start) || *rest->start == '_'))
        rest->start++;
    return (Span){start, rest->start};
}

void span_blank(Span span)
{
    for (char *p = span.start; p < span.end; p++)
        *p = *p == '\n' ? '\n' : ' ';
}

bool take_label(Span *rest)
{
    Span after = *rest;
    after.start += span_peek(after, 0) == '%';
    if (span_is_empty(take_name(&after)))
        return false;
    while (is_blank(span_peek(after, 0)))
        after.start++;
    const slong length = span_starts_with(after, ":=") || span_starts_with(after, "<-") ? 2
                         : is_one_of(span_peek(after, 0), "=:")                         ? 1
                                                                                        : 0;
    if (length > 0)
        *rest = span_trim((Span){after.start + length, after.end});
    return length > 0;
}
