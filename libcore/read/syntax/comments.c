#include "read/syntax/comments.h"

bool span_is_comment(Span span)
{
    /* A spreadsheet's #N/A or #DIV/0! is a bad cell, which must not vanish as a comment. */
    if (span_peek(span, 0) == '#') {
        span.start++;
        const Span name = take_name(&span);
        return !(span_is(name, "N DIV VALUE REF NAME NUM NULL") &&
                 is_one_of(span_peek(span, 0), "/!?"));
    }
    /* MATLAB's comments, but not Maxima's %i or PARI's %1. */
    const char next = span_peek(span, 1);
    return span_peek(span, 0) == '%' && !is_digit(next) &&
           !(next == 'i' && !is_letter(span_peek(span, 2)));
}

/* Where a comment starts in a line, or its end. % counts only at the start or after a space. */
static char *find_comment(Span line, const char *marks)
{
    bool present = false;
    for (const char *mark = marks; *mark && !span_is_empty(line); mark++)
        present |= memchr(line.start, *mark, (size_t)span_length(line)) != NULL;
    for (char *p = line.start; present && p && p < line.end;) {
        if (is_one_of(*p, marks) &&
            (*p == '!' || (span_is_comment((Span){p, line.end}) &&
                           (*p == '#' || p == line.start ||
                            (is_blank(p[-1]) && p + 1 < line.end && !is_one_of(p[1], ",;\t"))))))
            return p;
        p = *p == '"' ? span_skip_group((Span){p, line.end}) : p + 1;
    }
    return line.end;
}

Span take_content_line(Span *rest)
{
    Span line = {rest->end, rest->end};
    while (!span_is_empty(*rest) && span_is_empty(line)) {
        line = span_trim(take_line(rest));
        line = span_trim((Span){line.start, find_comment(line, "#%")});
    }
    return line;
}

void span_blank_comments(Span span, const char *marks)
{
    while (!span_is_empty(span)) {
        const Span line = span_trim(take_line(&span));
        span_blank((Span){find_comment(line, marks), line.end});
    }
}
