#include "read/syntax/comments.h"

/* What may follow a cell: the end, a separator, or another cell that is no word. */
static bool ends_cell(Span rest)
{
    while (span_peek(rest, 0) == ' ')
        rest.start++;
    return !is_letter(span_peek(rest, 0));
}

/* Each language has its own words, such as #WERT! and #¡VALOR!, so the shape decides. */
Span spreadsheet_error(Span text)
{
    const Span none = {text.start, text.start};
    if (span_peek(text, 0) != '#')
        return none;
    Span rest = {text.start + 1, text.start + FLINT_MIN(span_length(text), COMMENT_LOOKAHEAD)};
    const Span name = take_name(&rest);
    const char next = span_peek(rest, 0);
    if (span_is(name, "N DIV VALUE REF NAME NUM NULL") && is_one_of(next, "/!?"))
        return (Span){text.start, span_find_outside(rest, ",; \t\n]")};
    bool capitals = span_length(name) > 1 && is_letter(*name.start) &&
                    !span_is(name, "todo fixme note warning important xxx");
    for (const char *p = name.start; p < name.end; p++)
        capitals &= *p < 'a' || *p > 'z';
    if (span_starts_with(rest, "/0"))
        rest.start += 2;
    const bool marked = is_one_of(span_peek(rest, 0), "!?");
    rest.start += marked;
    /* A column that is too narrow shows only hashes. */
    while (span_is_empty(name) && span_peek(rest, 0) == '#')
        rest.start++;
    const bool hashes = span_is_empty(name) && rest.start - text.start >= 3 &&
                        is_one_of(span_peek(rest, 0), ",;\t") &&
                        (is_digit(span_peek(rest, 1)) || is_one_of(span_peek(rest, 1), "#-"));
    const bool error = hashes || (capitals && (marked || span_is(name, "NV GETTING_DATA")));
    return error && ends_cell(rest) ? (Span){text.start, rest.start} : none;
}

bool span_is_comment(Span span)
{
    if (span_peek(span, 0) == '#')
        return span_is_empty(spreadsheet_error(span));
    if (span_peek(span, 0) != '%')
        return false;
    /* MATLAB's comments, but not PARI's %1 or Maxima's constants. */
    Span rest = {span.start + 1, span.start + FLINT_MIN(span_length(span), COMMENT_LOOKAHEAD)};
    const char next = span_peek(rest, 0);
    if (is_digit(next) || (next == 'i' && !is_letter(span_peek(rest, 1))))
        return false;
    const bool constant = next >= 'a' && span_is(take_name(&rest), "pi e phi gamma");
    const bool spaced = span_peek(rest, 0) == ' ';
    const bool word = is_letter(span_peek(rest, spaced)) && is_letter(span_peek(rest, spaced + 1));
    return !constant || word || is_one_of(span_peek(rest, spaced), ".:=");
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
        const Span error = spreadsheet_error((Span){p, line.end});
        p = !span_is_empty(error) ? error.end
            : *p == '"'           ? span_skip_group((Span){p, line.end})
                                  : p + 1;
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

Span join_broken_words(Span text)
{
    char *out = span_find(text, "\\\n");
    if (!out)
        return text;
    for (const char *p = out; p < text.end; p++) {
        const bool broken = *p == '\\' && p + 2 < text.end && p[1] == '\n' && out > text.start &&
                            !is_space(out[-1]) && !is_space(p[2]) &&
                            !(is_letter(out[-1]) && is_letter(p[2]));
        if (broken)
            p++;
        else
            *out++ = *p;
    }
    memset(out, ' ', (size_t)(text.end - out));
    return (Span){text.start, out};
}
