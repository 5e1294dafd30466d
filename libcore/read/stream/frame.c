#include "read/stream/frame.h"

#include "read/formats/literal.h"

typedef enum { GO_ON, CUT, WAIT } Verdict;

Span column_cell(Span line)
{
    while (is_one_of(span_last(line), ",; \t"))
        line.end--;
    return line;
}

static bool choose_kind(Frame *frame, Span text, bool final)
{
    if (*text.start == '{') {
        const char next = span_peek(span_trim((Span){text.start + 1, text.end}), 0);
        if (!next && !final)
            return false;
        frame->kind = !next || is_one_of(next, "\"'}#") ? FRAME_OBJECT : FRAME_LITERAL;
    } else {
        frame->kind =
            wants_matrix(frame->wanted) || *text.start == '[' ? FRAME_LITERAL : FRAME_LINE;
    }
    return true;
}

static char last_character(const Frame *frame, Span text)
{
    return frame->last > 0 ? text.start[frame->last - 1] : (char)0;
}

/* After the closing bracket: another value may follow on the same line. */
static Verdict after_closing(const Frame *frame, Span text, bool final)
{
    if (frame->kind != FRAME_LITERAL)
        return frame->kind == FRAME_OBJECT ? CUT : GO_ON;
    bool comma = false;
    slong ahead = frame->position;
    for (; is_one_of(span_peek(text, ahead), " \t,;"); ahead++)
        comma |= text.start[ahead] == ',';
    const char next = span_peek(text, ahead);
    if (!next)
        return final ? CUT : WAIT;
    if (frame->enclosed)
        return CUT;
    const bool joined = wants_matrix(frame->wanted) ? !frame->nested && frame->filled
                                                    : comma && frame->wanted != WANT_POLYNOMIAL;
    return (next == '[' || next == '{') && !joined ? CUT : GO_ON;
}

/* Sage and PARI print a bracket around each row; Sage's rows touch, and PARI's have a gap. */
static Verdict after_printed_row(Frame *frame, Span rest, bool final)
{
    for (slong gaps = 0; gaps <= !frame->gapless_rows; gaps++) {
        const Span raw = take_line(&rest), line = span_trim(raw);
        if (raw.end == rest.end && !final)
            return WAIT;
        if (span_is_empty(line))
            continue;
        if (span_is_comment(line)) {
            gaps--;
            continue;
        }
        frame->gapless_rows = gaps == 0;
        const Span body = span_trim((Span){line.start + 1, line.end});
        return *line.start == '[' && !is_one_of(span_peek(body, 0), "[]{") && !span_find(line, ";")
                   ? GO_ON
                   : CUT;
    }
    return CUT;
}

/* In JSON Lines a record that lacks a bracket must not swallow the next ones. */
static Verdict within_brackets(const Frame *frame, char last, Span rest, bool final)
{
    const char first = span_peek(rest, 0), second = span_peek(rest, 1);
    if (!final && (!first || ((first == '[' || first == '{') && !second)))
        return WAIT;
    const bool record = (first == '{' && second == '"') || (first == '[' && second == '[');
    if (is_one_of(last, ":=(;") || (first != '[' && first != '{'))
        return record && last == ':' && frame->lines == 0 && first == '{' &&
                       span_starts_with(rest, "{\"id\"")
                   ? CUT
                   : GO_ON;
    if (is_one_of(last, ",[{"))
        return record && frame->lines == 0 && frame->filled ? CUT : GO_ON;
    return last == ']' && first == '[' && !record && wants_matrix(frame->wanted) ? GO_ON : CUT;
}

/* An open bracket carries a line on, but not into one that starts a new expression. */
static Verdict within_expression(Frame *frame, char last, Span rest, bool final)
{
    if (is_one_of(last, "+-*/^\\=,("))
        return last == ',' && frame->depth == 0 ? CUT : GO_ON;
    if (frame->depth <= 0)
        return CUT;
    frame->fallback = frame->fallback ? frame->fallback : frame->last;
    const Span line = take_content_line(&rest);
    if (span_is_empty(line) || (line.end == rest.end && *line.start == '%'))
        return final ? CUT : WAIT;
    return is_one_of(*line.start, "+-*/^)]") || frame->nested ? GO_ON : CUT;
}

static Verdict at_line_end(Frame *frame, Span text, bool final)
{
    const Span rest = {text.start + frame->position + 1, text.end};
    const char last = last_character(frame, text);
    if (frame->quoted)
        return CUT;
    if (frame->kind == FRAME_LINE)
        return within_expression(frame, last, rest, final);
    if (frame->depth > 0)
        return within_brackets(frame, last, rest, final);
    if (last == '=' || (last == ':' && !frame->filled))
        return GO_ON;
    const bool row = wants_matrix(frame->wanted) && last == ']' && frame->filled && !frame->nested;
    return row && !frame->enclosed ? after_printed_row(frame, rest, final) : CUT;
}

static void note_character(Frame *frame, char c)
{
    frame->depth += bracket_change(c);
    frame->quoted = c == '"';
    if (frame->kind == FRAME_LINE)
        frame->nested |= c == '[';
    else if (frame->depth > 0)
        frame->nested |= c == ';' || (frame->depth > 1 && (c == '[' || c == '{'));
    frame->filled |= frame->depth > 0 && bracket_change(c) == 0;
    frame->last = frame->position + 1;
}

/* Looks at the character at the position, and moves past it unless it must wait. */
static Verdict step(Frame *frame, Span text, bool final)
{
    const Span rest = {text.start + frame->position, text.end};
    const char c = *rest.start;
    if (c == '\n') {
        const Verdict verdict = at_line_end(frame, text, final);
        frame->position += verdict == GO_ON;
        frame->lines += verdict == GO_ON;
        return verdict;
    }
    if (frame->quoted) {
        if (c == '\\' && span_length(rest) < 2 && !final)
            return WAIT;
        frame->quoted = c != '"';
        frame->position += 1 + (c == '\\' && span_peek(rest, 1) > '\n');
        frame->last = frame->position;
        return GO_ON;
    }
    if (c == '#' || (c == '%' && frame->position > 0 && is_space(rest.start[-1]))) {
        const bool comment = span_is_comment(rest);
        /* Seeking the line's end after every %i would take quadratic time. */
        const bool near_end = span_length(rest) < COMMENT_LOOKAHEAD;
        const Span line =
            comment || near_end ? take_line(&(Span){rest.start, rest.end}) : (Span){0};
        if (line.end == text.end && !final)
            return WAIT;
        if (comment) {
            frame->position += span_length(line);
            return GO_ON;
        }
        frame->position += FLINT_MAX(span_length(spreadsheet_error(rest)), 1);
        frame->last = frame->position;
        return GO_ON;
    }
    const Frame before = *frame;
    if (!is_blank(c))
        note_character(frame, c);
    frame->position++;
    const Verdict verdict =
        bracket_change(c) < 0 && frame->depth <= 0 ? after_closing(frame, text, final) : GO_ON;
    if (verdict == WAIT)
        *frame = before;
    return verdict;
}

slong frame_measure(Frame *frame, Span text, bool final)
{
    if (frame->kind == FRAME_UNKNOWN && !choose_kind(frame, text, final))
        return FRAME_NEEDS_MORE;
    Verdict verdict = GO_ON;
    while (verdict == GO_ON && frame->position < span_length(text)) {
        /* Most of a large record is digits and commas, which change nothing. */
        const slong start = frame->position;
        const char *p = text.start + start;
        while (p < text.end && *p >= '*' && *p <= '9')
            p++;
        frame->position = p - text.start;
        if (frame->position > start) {
            frame->last = frame->position;
            frame->filled |= frame->depth > 0;
        }
        if (p < text.end)
            verdict = step(frame, text, final);
    }
    if (verdict != CUT && !final)
        return FRAME_NEEDS_MORE;
    return frame->depth > 0 && frame->fallback ? frame->fallback : FLINT_MAX(frame->last, 1);
}
