#include "read/stream/frame.h"

#include "read/formats/literal.h"
#include "read/syntax/labels.h"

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

/* So much of the next line tells what it is. */
enum { HEAD_LENGTH = 300 };

/* The start of the next line that has content; `start` is NULL if it has not come yet. */
static Span next_head(Span rest, slong *indent, bool final)
{
    for (;;) {
        char *const start = rest.start;
        while (is_blank(span_peek(rest, 0)))
            rest.start++;
        Span window = {rest.start, rest.start + FLINT_MIN(span_length(rest), HEAD_LENGTH)};
        const Span head = take_line(&window);
        *indent = rest.start - start;
        if (head.end == rest.end && !final)
            return (Span){NULL, NULL};
        if (span_is_empty(rest) || (!span_is_empty(head) && !span_is_comment(head)))
            return span_trim(head);
        take_line(&rest);
    }
}

static bool is_labelled(Span line)
{
    return without_definition(line).start > line.start || take_label(&line);
}

/* Whether the line could be a record of its own, and is not merely a row or a term. */
static bool starts_anew(const Frame *frame, Span head)
{
    const char first = span_peek(head, 0), second = span_peek(head, 1);
    if (first == '{')
        return !second || is_one_of(second, "{\"");
    if (frame->kind != FRAME_OBJECT && !wants_matrix(frame->wanted))
        return first && !is_one_of(first, "*/^)]}");
    if (first == '[')
        return second == '[' || span_find(head, ";") || (!span_find(head, "]") && !frame->call) ||
               frame->kind == FRAME_OBJECT;
    return is_labelled(head) || starts_literal(head);
}

/*
 * A line like a new record may still be part of this one, so the search for the closing bracket
 * goes on. It ends when that line has passed as a whole and another like it follows, or when so
 * many brackets are left open that searching again from each would take quadratic time.
 */
static bool is_abandoned(Frame *frame, char last, Span head, slong indent)
{
    enum { MAX_LEFT_OPEN = 16 };
    if (frame->fallback && frame->depth > frame->fallback_depth + MAX_LEFT_OPEN)
        return true;
    if (indent > frame->indent || !starts_anew(frame, head))
        return false;
    if (!frame->fallback) {
        frame->fallback = frame->last;
        frame->fallback_depth = frame->depth;
        return false;
    }
    const bool item = is_variable_name(head) || is_one_of(*head.start, "+-") ||
                      !(opens_list(*head.start) || has_variable(head));
    return frame->depth == frame->fallback_depth && !is_one_of(last, "+-*/^\\=,:([{") && !item;
}

/* Two values with nothing between them are two records. */
static Verdict within_brackets(const Frame *frame, char last, Span head, slong indent)
{
    const char first = indent == 0 ? span_peek(head, 0) : (char)' ', second = span_peek(head, 1);
    const bool record = (first == '{' && second == '"') || (first == '[' && second == '[');
    if (is_one_of(last, ":=(;") || !opens_list(first))
        return GO_ON;
    if (is_one_of(last, ",[{"))
        return record && frame->lines == 0 && frame->filled ? CUT : GO_ON;
    return last == ']' && first == '[' && !record && wants_matrix(frame->wanted) ? GO_ON : CUT;
}

/* An open bracket carries a line on, but not into one that starts a new expression. */
static Verdict within_expression(const Frame *frame, char last, Span head, slong indent)
{
    if (frame->depth <= 0)
        return frame->labelled && last != '\\' && indent <= frame->indent && is_labelled(head)
                   ? CUT
                   : GO_ON;
    return is_one_of(last, "+-*/^\\=,({") || is_one_of(span_peek(head, 0), "+-*/^)]}") ||
                   frame->nested
               ? GO_ON
               : CUT;
}

/* Maxima and PARI's TeX break a long sum before a sign, and indent the rest. */
static Verdict after_expression(Frame *frame, Span text, bool final)
{
    Span rest = {text.start + frame->position + 1, text.end};
    const char *const margin = rest.start;
    if (frame->one_line_each || is_one_of(last_character(frame, text), ";,$"))
        return CUT;
    while (is_blank(span_peek(rest, 0)))
        rest.start++;
    const char sign = span_peek(rest, 0);
    const Span next =
        take_line(&(Span){rest.start, rest.start + FLINT_MIN(span_length(rest), HEAD_LENGTH)});
    frame->hesitant = !final && next.end == rest.end && (!sign || is_one_of(sign, "+-"));
    if (frame->hesitant)
        return frame->paused ? CUT : WAIT;
    if (!is_one_of(sign, "+-*/^") ||
        !(frame->lettered ||
          (!span_find((Span){text.start, text.start + frame->last}, " ") && has_variable(next))))
        return CUT;
    const slong indent = rest.start - margin;
    const bool spaced = is_blank(span_peek(rest, 1));
    /* Either this line is full, or the next term is too long for it. */
    const slong width = frame->position - frame->line_start + (frame->lines ? 0 : frame->indent);
    const bool full =
        width >= WRAPPED_WIDTH ||
        (indent > frame->indent + 1 &&
         (span_length(next) >= WRAPPED_WIDTH || width + span_length(next) >= SCREEN_WIDTH - 1));
    const bool set_in =
        indent > 0 && (frame->joined || (full ? indent != frame->indent
                                              : indent > frame->indent && (spaced || sign == '+')));
    frame->joined = is_one_of(sign, set_in ? "+-*/^" : "+-") &&
                    (set_in || (spaced && (sign == '+' || frame->joined)));
    return frame->joined ? GO_ON : CUT;
}

static Verdict at_line_end(Frame *frame, Span text, bool final)
{
    const Span rest = {text.start + frame->position + 1, text.end};
    const char last = last_character(frame, text);
    const bool line = frame->kind == FRAME_LINE;
    if (frame->quoted)
        return CUT;
    if (frame->carried == frame->last)
        return GO_ON;
    if (frame->depth <= 0 &&
        !(line ? is_one_of(last, "+-*/^\\=(") : last == '=' || (last == ':' && !frame->filled))) {
        if (line)
            return after_expression(frame, text, final);
        const bool row =
            wants_matrix(frame->wanted) && last == ']' && frame->filled && !frame->nested;
        return row && !frame->enclosed ? after_printed_row(frame, rest, final) : CUT;
    }
    slong indent;
    const Span head = next_head(rest, &indent, final);
    if (!head.start)
        return WAIT;
    if (frame->depth > 0 && is_abandoned(frame, last, head, indent))
        return CUT;
    if (line)
        return within_expression(frame, last, head, indent);
    if (frame->depth > 0)
        return within_brackets(frame, last, head, indent);
    return is_labelled(head) || span_starts_with(head, "{\"") ? CUT : GO_ON;
}

/* Maple's < > and TeX's $ $ count as brackets in a unit that opens with them. */
static int depth_change(Frame *frame, Span text, char c)
{
    const char last = last_character(frame, text);
    if (!frame->delimiter && frame->depth == 0 && (!last || last == '=') &&
        c == (frame->kind == FRAME_LINE ? '$' : '<')) {
        frame->delimiter = c;
        frame->nested = true;
        return 1;
    }
    if (frame->delimiter == '<' && is_one_of(c, "<>"))
        return c == '<' ? 1 : -1;
    if (frame->delimiter == '$' && c == '$' && text.start[frame->position - 1] != '$')
        return frame->depth > 0 ? -1 : 1;
    return bracket_change(c);
}

static void note_character(Frame *frame, Span text, char c)
{
    frame->depth += depth_change(frame, text, c);
    frame->call |= c == '(' && frame->depth == 1;
    frame->lettered |= is_letter(c);
    frame->labelled |= c == '=' && frame->depth == 0;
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
        frame->line_start = verdict == GO_ON ? frame->position : frame->line_start;
        frame->carried = verdict == GO_ON ? frame->last : frame->carried;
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
    /* Only the last closing bracket may have to wait, and be looked at again. */
    if (bracket_change(c) >= 0 || frame->depth > 1) {
        if (!is_blank(c))
            note_character(frame, text, c);
        frame->position++;
        return GO_ON;
    }
    const Frame before = *frame;
    note_character(frame, text, c);
    frame->position++;
    const Verdict verdict = after_closing(frame, text, final);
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
        /* Most of a record is numbers, names and the marks between them, which change little. */
        const char *p = text.start + frame->position, *last = NULL;
        bool lettered = false;
        for (; p < text.end; p++) {
            const bool letter = is_ascii_letter(*p);
            if (!letter && (*p < '*' || *p > '9') && *p != ' ')
                break;
            lettered |= letter;
            last = *p == ' ' ? last : p;
        }
        frame->position = p - text.start;
        frame->lettered |= lettered;
        if (last) {
            frame->last = last + 1 - text.start;
            frame->filled |= frame->depth > 0;
        }
        if (p < text.end)
            verdict = step(frame, text, final);
    }
    if (verdict != CUT && !final)
        return FRAME_NEEDS_MORE;
    return frame->depth > 0 && frame->fallback ? frame->fallback : FLINT_MAX(frame->last, 1);
}
