#include "read/stream/units.h"

#include "read/formats/literal.h"
#include "read/syntax/tex.h"

void cutter_skip(Cutter *cutter, slong length)
{
    const char *p = cutter->text.start, *const end = p + length;
    for (const char *newline; (newline = memchr(p, '\n', (size_t)(end - p))); p = newline + 1) {
        cutter->line++;
        cutter->column = 1;
    }
    cutter->column += utf8_count(p, end);
    cutter->text.start += length;
    if (length > 0)
        cutter->progress.examined = cutter->progress.retry_length = 0;
}

bool cutter_emit(Cutter *cutter, Record *record, const Format *format, slong length)
{
    char *start = cutter->text.start;
    *record = (Record){format, {start, start + length}, cutter->line, cutter->column};
    cutter_skip(cutter, length);
    cutter->progress.frame = (Frame){0};
    cutter->progress.units += format != &format_title;
    return true;
}

slong cutter_next_content(const Cutter *cutter, slong offset, const char *separators)
{
    Span rest = cutter_from(cutter, offset);
    while (!span_is_empty(rest)) {
        if (is_space(*rest.start) || is_one_of(*rest.start, separators)) {
            rest.start++;
            continue;
        }
        if (*rest.start == '#' || *rest.start == '%') {
            const Span line = take_line(&(Span){rest.start, rest.end});
            if (line.end == rest.end && !cutter->final)
                return -1;
            if (span_is_comment(line)) {
                rest.start = line.end;
                continue;
            }
        }
        return rest.start - cutter_from(cutter, 0).start;
    }
    return -1;
}

Span cutter_complete_line(Cutter *cutter, slong offset)
{
    const bool resumed = offset == cutter->progress.examined_line;
    Span rest =
        cutter_from(cutter, resumed ? FLINT_MAX(offset, cutter->progress.examined) : offset);
    const Span line = {cutter_from(cutter, offset).start, take_line(&rest).end};
    if (line.end < rest.end || cutter->final)
        return line;
    cutter->progress.examined_line = offset;
    cutter->progress.examined = line.end - cutter_from(cutter, 0).start;
    return (Span){NULL, NULL};
}

static bool next_whole(Cutter *cutter, Record *record)
{
    const Span text = cutter_from(cutter, 0);
    if (!cutter->final)
        return false;
    if (!cutter->progress.format)
        cutter->progress.format = cutter->options->from
                                      ? cutter->options->from
                                      : format_recognised(text, cutter->options->wanted);
    /* Comments alone are no record, unless they are the header of an empty matrix. */
    if (span_is_empty(span_trim(text)) ||
        (cutter->progress.format == &format_grid && cutter_next_content(cutter, 0, "") < 0))
        return false;
    const Format *format = cutter->progress.format;
    return cutter_emit(cutter, record, format,
                       (format->record_end ? format->record_end(text) : text.end) - text.start);
}

/* Whether `text` opens a JSON array of records: of objects, or of matrices. -1 if it is too early.
 */
static int opens_array_of_records(const Cutter *cutter, slong offset)
{
    char heads[3] = {0};
    if (span_peek(cutter_from(cutter, offset), 0) != '[' || cutter->progress.enclosed)
        return 0;
    for (int k = 0; k < 3 && (k == 0 || is_one_of(heads[k - 1], "[{")); k++) {
        offset = cutter_next_content(cutter, offset + 1, "");
        if (offset < 0)
            return cutter->final ? 0 : -1;
        heads[k] = *cutter_from(cutter, offset).start;
    }
    return (heads[0] == '{' && is_one_of(heads[1], "\"}")) ||
           (wants_matrix(cutter->options->wanted) && heads[0] == '[' && heads[1] == '[' &&
            heads[2] != '[');
}

/* Back from the first character of a line to its margin; -1 if something else is before it. */
static slong line_start(const Cutter *cutter, slong offset)
{
    while (offset > 0 && is_blank(cutter->text.start[offset - 1]))
        offset--;
    return (offset > 0 ? cutter->text.start[offset - 1] == '\n' : cutter->column == 1) ? offset
                                                                                       : -1;
}

/* Whether to go on without the next line. A matrix is never answered in part, so it waits. */
static bool stops_waiting(Cutter *cutter, Expectation expectation)
{
    /* Long enough for a program's next write; and for its next line of a print that is unfinished.
     */
    enum { SHORT_WAIT = 50, LONG_WAIT = 1000 };
    if (wants_matrix(cutter->options->wanted))
        return false;
    const bool prompt = expectation == MORE_UNLIKELY && cutter->conversing;
    cutter->patience = expectation == MORE_LIKELY ? LONG_WAIT : prompt ? 0 : SHORT_WAIT;
    return cutter->paused;
}

/* So long a start shows that a line is JSON or a list, and need not be awaited whole. */
static bool is_plainly_a_list(Span text)
{
    const Span head = take_line(&(Span){text.start, text.start + FLINT_MIN(span_length(text), 20)});
    return span_starts_with(head, "{\"") || span_starts_with(head, "{{") || span_find(head, "[[") ||
           (span_peek(head, 0) == '[' && span_find(head, ",") && !span_find(head, "("));
}

/* The fast path of a batch: a short line with a power is part of a print only as a numerator. */
static bool is_plainly_a_line(Span text)
{
    const Span line = take_line(&text), next = take_line(&text);
    return next.end < text.end && span_length(line) < WRAPPED_WIDTH &&
           (span_find(line, "^") || span_find(line, "**")) && !span_find(line, ">") &&
           !span_find(line, "↪") && !span_find(next, "--");
}

LayoutVerdict cutter_find_layout(Cutter *cutter, slong offset, const Format **format, slong *end)
{
    /* Measuring anew only when the text has doubled keeps a long layout linear. */
    enum { ALWAYS_MEASURED = 1 << 16 };
    const slong start = line_start(cutter, offset), length = span_length(cutter->text);
    if (start < 0 || cutter->options->from || cutter->progress.enclosed ||
        is_plainly_a_list(cutter_from(cutter, offset)))
        return LAYOUT_NONE;
    if (!cutter_complete_line(cutter, offset).start)
        return LAYOUT_AWAITED;
    if (!wants_matrix(cutter->options->wanted) && is_plainly_a_line(cutter_from(cutter, offset)))
        return LAYOUT_NONE;
    if (length < cutter->progress.retry_length && !cutter->final &&
        !stops_waiting(cutter, MORE_POSSIBLE))
        return LAYOUT_AWAITED;
    Lookahead ahead = {.rest = cutter_from(cutter, start), .final = cutter->final};
    const char *const stop = format_measured(format, &ahead, cutter->options);
    *end = stop ? stop - cutter->text.start : 0;
    if (!ahead.starved || stops_waiting(cutter, ahead.expectation))
        return stop ? LAYOUT_FOUND : LAYOUT_NONE;
    cutter->progress.retry_length = length > ALWAYS_MEASURED ? 2 * length : 0;
    return LAYOUT_AWAITED;
}

/* Moves to the line of the next record, and gives the offset of its first character, or -1. */
static slong reach_record(Cutter *cutter)
{
    for (slong offset; (offset = cutter_next_content(cutter, 0, ",;")) >= 0;) {
        const slong start = line_start(cutter, offset) >= 0 ? line_start(cutter, offset) : offset;
        cutter_skip(cutter, start);
        offset -= start;
        const int opens = opens_array_of_records(cutter, offset);
        const bool closes = cutter->progress.enclosed && cutter->text.start[offset] == ']';
        if (opens < 0 || (opens == 0 && !closes))
            return opens == 0 ? offset : -1;
        cutter->progress.enclosed = !closes;
        cutter_skip(cutter, offset + 1);
    }
    /* Empty lines need not be kept. */
    const char *p = cutter->text.end;
    while (p > cutter->text.start && p[-1] != '\n')
        p--;
    cutter_skip(cutter, p - cutter->text.start);
    return -1;
}

/* Words before the first matrix, unless they are what is left of a record that was cut short. */
static bool is_heading(Cutter *cutter, slong offset, Span line)
{
    if (!is_title_line(line) || starts_literal(line))
        return false;
    const slong next = cutter_next_content(cutter, offset + span_length(line), "");
    line = span_trim(line);
    return next >= 0 &&
           (span_length(cutter_from(cutter, next)) < span_length(line) ||
            memcmp(cutter->text.start + next, line.start, (size_t)span_length(line)) != 0);
}

static bool next_streamed(Cutter *cutter, Record *record)
{
    const ReadOptions *options = cutter->options;
    Frame *frame = &cutter->progress.frame;
    if (frame->kind == FRAME_UNKNOWN) {
        const slong offset = reach_record(cutter);
        const Format *layout;
        slong end;
        const LayoutVerdict verdict =
            offset < 0 ? LAYOUT_AWAITED : cutter_find_layout(cutter, offset, &layout, &end);
        if (verdict != LAYOUT_NONE)
            return verdict == LAYOUT_FOUND && cutter_emit(cutter, record, layout, end);
        cutter_skip(cutter, offset);
        if (wants_matrix(options->wanted) && cutter->progress.units == 0 && !options->from &&
            options->header != CHOICE_NO && is_letter(*cutter->text.start)) {
            const Span line = cutter_complete_line(cutter, 0);
            if (line.start && is_heading(cutter, 0, line))
                return cutter_emit(cutter, record, &format_title, span_length(line));
        }
        *frame = (Frame){.wanted = options->wanted,
                         .enclosed = cutter->progress.enclosed,
                         .indent = cutter->column - 1,
                         .one_line_each = options->from != NULL};
    }
    frame->paused = cutter->paused;
    const slong length = frame_measure(frame, cutter->text, cutter->final);
    if (frame->hesitant)
        stops_waiting(cutter, frame->lines > 0 ? MORE_POSSIBLE : MORE_UNLIKELY);
    if (length == FRAME_NEEDS_MORE)
        return false;
    const Span text = {cutter->text.start, cutter->text.start + length};
    return cutter_emit(cutter, record,
                       frame->kind == FRAME_OBJECT                        ? &format_json
                       : wants_matrix(options->wanted)                    ? &format_literal
                       : frame->kind == FRAME_LINE && has_tex_marks(text) ? &format_tex
                                                                          : &format_expression,
                       length);
}

static void put_unit(Buffer *out, const Record *record)
{
    buffer_repeat(out, ' ', record->column - 1);
    buffer_append(out, record->text.start, span_length(record->text));
    buffer_put_char(out, '\n');
}

/* Whether the unit belongs to the one before, which was answered during a pause. */
static bool comes_too_late(Cutter *cutter, const Record *record)
{
    Buffer *both = &cutter->hasty;
    const slong first_length = both->length;
    if (first_length == 0 || record->line != cutter->hasty_end_line + 1)
        return false;
    put_unit(both, record);
    Cutter again = {.options = cutter->options,
                    .text = {both->text, both->text + both->length},
                    .final = true,
                    .line = 1,
                    .column = 1};
    Record first;
    return next_streamed(&again, &first) && first.text.end > both->text + first_length;
}

bool cutter_next(Cutter *cutter, Record *record)
{
    cutter->patience = -1;
    if (cutter_decide(cutter, record))
        return true;
    if (cutter->progress.mode == SPLIT_WHOLE)
        return next_whole(cutter, record);
    if (cutter->progress.mode != SPLIT_STREAM || !next_streamed(cutter, record))
        return false;
    const bool late = comes_too_late(cutter, record);
    cutter->hasty.length = 0;
    cutter->hasty_end_line = cutter->line;
    if (cutter->paused && cutter->patience >= 0)
        put_unit(&cutter->hasty, record);
    if (late) {
        record->format = NULL;
        record->refusal = FAULT_SYNTAX;
        record->text =
            span_of("this goes on from the line before, which was answered alone since nothing "
                    "followed it in time; write each polynomial at once");
    }
    return true;
}
