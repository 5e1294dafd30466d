/* Stretches of text. Readers own the text of a record, and may rewrite it in place. */
#ifndef ALGPIPE_BASE_SPAN_H
#define ALGPIPE_BASE_SPAN_H

#include "base/buffer.h"

typedef struct {
    char *start, *end;
} Span;

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_space(char c)
{
    return is_blank(c) || c == '\n';
}

static inline bool is_ascii_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* Bytes beyond ASCII count as letters; the lexer looks closer. */
static inline bool is_letter(char c)
{
    return is_ascii_letter(c) || (c & 0x80);
}

static inline bool is_one_of(char c, const char *set)
{
    for (; *set; set++)
        if (*set == c)
            return true;
    return false;
}

/* +1 for an opening bracket, -1 for a closing one. */
static inline int bracket_change(char c)
{
    return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

/* A span of text that must not be rewritten. */
static inline Span span_of(const char *text)
{
    return (Span){(char *)text, (char *)text + strlen(text)};
}

static inline slong span_length(Span span)
{
    return span.end - span.start;
}

static inline bool span_is_empty(Span span)
{
    return span.start >= span.end;
}

/* The byte at an offset, or NUL past the end. */
static inline char span_peek(Span span, slong offset)
{
    return offset < span_length(span) ? span.start[offset] : (char)0;
}

static inline char span_last(Span span)
{
    return span_is_empty(span) ? (char)0 : span.end[-1];
}

/* For "%.*s" in a message: at most a few words, never cut inside a character. */
int span_shown_length(Span span);
#define SHOWN(span) span_shown_length(span), (span).start

Span span_trim(Span span);
/* These ignore the case of ASCII letters. `words` are separated by spaces. */
bool span_starts_with(Span span, const char *prefix);
bool span_is(Span span, const char *words);
/* The same, but the case counts. */
bool span_is_exactly(Span span, const char *words);
bool span_equal(Span a, Span b);
char *span_find(Span span, const char *needle);

/* The first of the `wanted` bytes outside quotes and brackets, or the end. */
char *span_find_outside(Span span, const char *wanted);
/* Just past the quotation or the bracketed group that `span` starts with; NULL if it never ends. */
char *span_skip_group(Span span);

/* These take from the front of `rest`. */
Span take_line(Span *rest);
Span take_word(Span *rest);
/* Letters, digits and underscores. */
Span take_name(Span *rest);

/* Overwrites with spaces, but keeps the line ends. */
void span_blank(Span span);

/* Takes `A =` or `A :=` from the front. */
bool take_label(Span *rest);

#endif
