/* Whether a text is a stream of records or one whole file, from its first lines. */
#include "read/formats/literal.h"
#include "read/stream/units.h"

static bool opens_value(Span text)
{
    return is_one_of(span_peek(text, 0), "[{") && !span_starts_with(text, "[,");
}

/* 1 for a bare number, 2 if it has a decimal comma or could be two numbers; else 0. */
static int number_kind(Span line)
{
    Span cell = column_cell(take_content_line(&line));
    if (span_length(cell) > 2 && *cell.start == '"' && span_last(cell) == '"')
        cell = (Span){cell.start + 1, cell.end - 1};
    char *comma = span_find(cell, ",");
    if (comma)
        return is_rational_text((Span){cell.start, comma}) &&
                       is_digit(span_peek((Span){comma, cell.end}, 1)) &&
                       is_rational_text((Span){comma + 1, cell.end})
                   ? 2
                   : 0;
    /* A cell without a value spoils the column, and does not make a batch of its numbers. */
    FaultCode code;
    if (is_rational_text(cell) || !span_is_empty(spreadsheet_error(cell)) || span_is(cell, "n/a") ||
        (name_objection(cell, &code) && code == FAULT_SYNTAX))
        return 1;
    /* A complex number. */
    return !span_is_empty(cell) && is_one_of(span_last(cell), "ijI)") && !has_variable(cell) &&
           span_find_outside(cell, " \t;") == cell.end && !span_find(cell, "[");
}

bool is_title_line(Span line)
{
    line = column_cell(take_content_line(&line));
    line.start += span_peek(line, 0) == '"';
    Span rest = line;
    const Span first = take_name(&rest);
    FaultCode code;
    bool words = span_length(first) > 1 && is_ascii_letter(first.start[0]) &&
                 is_ascii_letter(first.start[1]) && !name_objection(first, &code) &&
                 !span_is(first, "lambda alpha beta") &&
                 (span_length(first) > 3 || is_letter(span_peek(span_trim(rest), 0)));
    for (const char *p = rest.start; p < rest.end && words; p++)
        words = !is_one_of(*p, "+-*/^=([");
    return words;
}

/* Gives true if it has made a record of a title. */
static bool decide_for_polynomials(Cutter *cutter, Record *record)
{
    const ReadOptions *options = cutter->options;
    const slong offset = cutter_next_content(cutter, 0, ",;");
    const bool header = options->header == CHOICE_YES && !cutter->progress.titled;
    if (offset >= 0 && !header && opens_value(cutter_from(cutter, offset)))
        cutter->progress.mode = SPLIT_STREAM;
    if (offset < 0 && cutter->final)
        cutter->progress.mode = SPLIT_STREAM;
    const Span line = offset < 0 ? (Span){NULL, NULL} : cutter_complete_line(cutter, offset);
    if (cutter->progress.mode != SPLIT_UNDECIDED || !line.start)
        return false;
    cutter->progress.format =
        format_recognised((Span){cutter_from(cutter, 0).start, line.end}, options->wanted);
    if (cutter->progress.format) {
        cutter->progress.mode = SPLIT_WHOLE;
        return false;
    }
    if (header ||
        (options->header == CHOICE_GUESS && !cutter->progress.titled && is_title_line(line))) {
        const Format *layout;
        slong end;
        const LayoutVerdict verdict =
            header ? LAYOUT_NONE : cutter_find_layout(cutter, offset, &layout, &end);
        /* Words may be a numerator, but they have no subscripts. */
        const bool scripted = verdict == LAYOUT_FOUND && layout == &format_stacked &&
                              !span_find((Span){line.end, cutter->text.start + end}, "--");
        if (verdict != LAYOUT_NONE && !scripted) {
            cutter->progress.mode = verdict == LAYOUT_FOUND ? SPLIT_STREAM : SPLIT_UNDECIDED;
            return false;
        }
        const bool followed = cutter_next_content(cutter, offset + span_length(line), ",;") >= 0;
        if (!header && !followed && !cutter->final)
            return false;
        if (header || followed) {
            cutter->progress.titled = true;
            cutter_skip(cutter, offset);
            return cutter_emit(cutter, record, &format_title, span_length(line));
        }
    }
    cutter->progress.examined = 0;
    cutter->progress.mode = options->from == &format_expression ? SPLIT_STREAM
                            : options->from                     ? SPLIT_WHOLE
                                                                : SPLIT_COLUMN_SO_FAR;
    return false;
}

/* A file of bare numbers is one polynomial; the first line of another kind ends that. */
static void follow_column(Cutter *cutter)
{
    for (slong offset;
         (offset = cutter_next_content(cutter, cutter->progress.column_length, ",;")) >= 0;) {
        const Span line = cutter_complete_line(cutter, offset);
        if (!line.start)
            return;
        const int kind = number_kind(line);
        if (kind == 0) {
            cutter->progress.mode = SPLIT_STREAM;
            break;
        }
        cutter->progress.plain_number_seen |=
            (kind == 1 && !is_letter(*line.start)) || *line.start == '"';
        cutter->progress.column_length = offset + span_length(line);
    }
    if (cutter->progress.mode != SPLIT_STREAM && !cutter->final)
        return;
    if (cutter->progress.mode != SPLIT_STREAM) {
        const bool column =
            cutter->progress.plain_number_seen || cutter->options->decimal_mark == ',';
        cutter->progress.mode = column ? SPLIT_WHOLE : SPLIT_STREAM;
        cutter->progress.format = &format_column;
    }
    cutter->progress.column_length = 0;
}

/* Values are streamed, even after a line or two of something else; all else is read whole. */
static void decide_for_matrices(Cutter *cutter)
{
    enum { LINES_LOOKED_AT = 3 };
    bool titles = true;
    slong offset = 0, end;
    for (int k = 0; k < LINES_LOOKED_AT; k++) {
        offset = cutter_next_content(cutter, offset, "");
        if (offset < 0 && !cutter->final)
            return;
        const Span rest = cutter_from(cutter, FLINT_MAX(offset, 0));
        if (offset < 0 || span_starts_with(rest, "[,"))
            break;
        if (span_length(rest) < 2 && !cutter->final)
            return;
        const Span line = k == 0 && opens_value(rest) ? rest : cutter_complete_line(cutter, offset);
        if (!line.start)
            return;
        if (k > 0 && (span_starts_with(line, "[1,] ") || span_find(line, " rows x ")))
            break;
        const Format *whole =
            opens_value(rest)
                ? NULL
                : format_recognised((Span){cutter->text.start, line.end}, WANT_POLYNOMIAL);
        if (whole && whole != &format_mpsolve && whole != &format_unread)
            break;
        const Format *layout;
        const LayoutVerdict verdict = opens_value(rest) || starts_literal(line) ? LAYOUT_FOUND
                                      : titles ? cutter_find_layout(cutter, offset, &layout, &end)
                                               : LAYOUT_NONE;
        cutter->progress.mode = verdict == LAYOUT_FOUND ? SPLIT_STREAM : SPLIT_UNDECIDED;
        if (verdict != LAYOUT_NONE)
            return;
        titles &= is_title_line(line);
        offset += span_length(line);
    }
    cutter->progress.mode = SPLIT_WHOLE;
}

bool cutter_decide(Cutter *cutter, Record *record)
{
    const Format *from = cutter->options->from;
    Progress *progress = &cutter->progress;
    if (progress->mode == SPLIT_UNDECIDED) {
        if (from && from != &format_expression && from != &format_column)
            progress->mode = from->streamed ? SPLIT_STREAM : SPLIT_WHOLE;
        else if (wants_matrix(cutter->options->wanted))
            decide_for_matrices(cutter);
        else if (decide_for_polynomials(cutter, record))
            return true;
    }
    if (progress->mode == SPLIT_COLUMN_SO_FAR)
        follow_column(cutter);
    return false;
}
