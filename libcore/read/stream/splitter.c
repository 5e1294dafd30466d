#include "read/stream/splitter.h"

#include "read/formats/literal.h"

void splitter_init(Splitter *splitter, const ReadOptions *options)
{
    *splitter = (Splitter){.options = options, .line = 1, .column = 1};
    buffer_truncate(&splitter->text, 0);
}

void splitter_clear(Splitter *splitter)
{
    buffer_clear(&splitter->text);
    buffer_clear(&splitter->decoder.pending);
}

/* The first bytes wait until it is known whether they are text. */
static void sniff(Splitter *splitter, const char *bytes, slong count)
{
    Buffer head = splitter->decoder.pending;
    splitter->decoder.pending = (Buffer){0};
    buffer_append(&head, bytes, count);
    const Span all = {head.text, head.text + head.length};
    if (!splitter->final && signature_is_begun(all)) {
        splitter->decoder.pending = head;
        return;
    }
    splitter->sniffed = true;
    splitter->signature = signature_of(all);
    if (splitter->signature) {
        splitter->mode = SPLIT_WHOLE;
        splitter->format = splitter->signature->advice ? &format_binary : &format_npy;
        buffer_append(&splitter->text, head.text, head.length);
    } else {
        decode(&splitter->text, &splitter->decoder, head.text, head.length, splitter->final);
    }
    buffer_clear(&head);
}

void splitter_feed(Splitter *splitter, const char *bytes, slong count)
{
    buffer_drop(&splitter->text, splitter->start);
    splitter->start = 0;
    splitter->final = count == 0;
    if (!splitter->sniffed)
        sniff(splitter, bytes, count);
    else if (!splitter->signature)
        decode(&splitter->text, &splitter->decoder, bytes, count, splitter->final);
    else if (!splitter->signature->advice)
        buffer_append(&splitter->text, bytes, count);
}

static Span text_from(const Splitter *splitter, slong offset)
{
    char *text = splitter->text.text;
    return (Span){text + splitter->start + offset, text + splitter->text.length};
}

static void consume(Splitter *splitter, slong length)
{
    const char *p = splitter->text.text + splitter->start, *const end = p + length;
    for (const char *newline; (newline = memchr(p, '\n', (size_t)(end - p))); p = newline + 1) {
        splitter->line++;
        splitter->column = 1;
    }
    splitter->column += utf8_count(p, end);
    splitter->start += length;
    splitter->examined = 0;
}

static bool emit(Splitter *splitter, Record *record, const Format *format, slong length)
{
    char *start = text_from(splitter, 0).start;
    *record = (Record){format, {start, start + length}, splitter->line, splitter->column};
    consume(splitter, length);
    splitter->frame = (Frame){0};
    splitter->first_of_pair = splitter->second_start = 0;
    splitter->records += format != &format_title;
    return true;
}

/* The offset of the next character that is no space, separator or comment; -1 if none has come. */
static slong next_content(const Splitter *splitter, slong offset, const char *separators)
{
    Span rest = text_from(splitter, offset);
    while (!span_is_empty(rest)) {
        if (is_space(*rest.start) || is_one_of(*rest.start, separators)) {
            rest.start++;
            continue;
        }
        if (*rest.start == '#' || *rest.start == '%') {
            const Span line = take_line(&(Span){rest.start, rest.end});
            if (line.end == rest.end && !splitter->final)
                return -1;
            if (span_is_comment(line)) {
                rest.start = line.end;
                continue;
            }
        }
        return rest.start - text_from(splitter, 0).start;
    }
    return -1;
}

/* The complete line at an offset; `start` is NULL if its end has not come. */
static Span complete_line(Splitter *splitter, slong offset)
{
    const bool resumed = offset == splitter->examined_line;
    Span rest = text_from(splitter, resumed ? FLINT_MAX(offset, splitter->examined) : offset);
    const Span line = {text_from(splitter, offset).start, take_line(&rest).end};
    if (line.end < rest.end || splitter->final)
        return line;
    splitter->examined_line = offset;
    splitter->examined = line.end - text_from(splitter, 0).start;
    return (Span){NULL, NULL};
}

static bool opens_value(Span text)
{
    return is_one_of(span_peek(text, 0), "[{") && !span_starts_with(text, "[,");
}

/* Values are streamed, even after a line or two of something else; all else is read whole. */
static void decide_for_matrices(Splitter *splitter)
{
    enum { LINES_LOOKED_AT = 3 };
    slong offset = 0;
    for (int k = 0; k < LINES_LOOKED_AT; k++) {
        offset = next_content(splitter, offset, "");
        if (offset < 0 && !splitter->final)
            return;
        if (offset < 0 || span_starts_with(text_from(splitter, offset), "[,"))
            break;
        const Span rest = text_from(splitter, offset);
        if (span_length(rest) < 2 && !splitter->final)
            return;
        const Span line = opens_value(rest) ? rest : complete_line(splitter, offset);
        if (!line.start)
            return;
        if (opens_value(rest) || starts_literal(line)) {
            splitter->mode = SPLIT_STREAM;
            return;
        }
        offset += span_length(line);
    }
    splitter->mode = SPLIT_WHOLE;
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
    if (is_rational_text(cell))
        return 1;
    /* A complex number. */
    return !span_is_empty(cell) && is_one_of(span_last(cell), "ijI)") && !has_variable(cell) &&
           span_find_outside(cell, " \t;") == cell.end && !span_find(cell, "[");
}

/* Words and nothing else: no polynomial that anyone would ask about. */
static bool is_title(Span line)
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
static bool decide_for_polynomials(Splitter *splitter, Record *record)
{
    const ReadOptions *options = splitter->options;
    const slong offset = next_content(splitter, 0, ",;");
    const bool header = options->header == CHOICE_YES && !splitter->titled;
    if (offset >= 0 && !header && opens_value(text_from(splitter, offset)))
        splitter->mode = SPLIT_STREAM;
    if (offset < 0 && splitter->final)
        splitter->mode = SPLIT_STREAM;
    const Span line = offset < 0 ? (Span){NULL, NULL} : complete_line(splitter, offset);
    if (splitter->mode != SPLIT_UNDECIDED || !line.start)
        return false;
    splitter->format =
        format_recognised((Span){text_from(splitter, 0).start, line.end}, options->wanted);
    if (splitter->format) {
        splitter->mode = SPLIT_WHOLE;
        return false;
    }
    if (header || (options->header == CHOICE_GUESS && !splitter->titled && is_title(line))) {
        const bool followed = next_content(splitter, offset + span_length(line), ",;") >= 0;
        if (!header && !followed && !splitter->final)
            return false;
        if (header || followed) {
            splitter->titled = true;
            consume(splitter, offset);
            return emit(splitter, record, &format_title, span_length(line));
        }
    }
    splitter->examined = 0;
    splitter->mode = options->from == &format_expression ? SPLIT_STREAM
                     : options->from                     ? SPLIT_WHOLE
                                                         : SPLIT_COLUMN_SO_FAR;
    return false;
}

/* A file of bare numbers is one polynomial; the first line of another kind ends that. */
static void follow_column(Splitter *splitter)
{
    for (slong offset; (offset = next_content(splitter, splitter->second_start, ",;")) >= 0;) {
        const Span line = complete_line(splitter, offset);
        if (!line.start)
            return;
        const int kind = number_kind(line);
        if (kind == 0) {
            splitter->mode = SPLIT_STREAM;
            break;
        }
        splitter->plain_number_seen |= kind == 1 || *line.start == '"';
        splitter->second_start = offset + span_length(line);
    }
    if (splitter->mode != SPLIT_STREAM && !splitter->final)
        return;
    if (splitter->mode != SPLIT_STREAM) {
        const bool column = splitter->plain_number_seen || splitter->options->decimal_mark == ',';
        splitter->mode = column ? SPLIT_WHOLE : SPLIT_STREAM;
        splitter->format = &format_column;
    }
    splitter->second_start = 0;
}

static bool next_whole(Splitter *splitter, Record *record)
{
    const Span text = text_from(splitter, 0);
    if (!splitter->final)
        return false;
    if (!splitter->format)
        splitter->format = splitter->options->from
                               ? splitter->options->from
                               : format_recognised(text, splitter->options->wanted);
    /* Comments alone are no record, unless they are the header of an empty matrix. */
    if (span_is_empty(span_trim(text)) ||
        (splitter->format == &format_grid && next_content(splitter, 0, "") < 0))
        return false;
    const Format *format = splitter->format;
    return emit(splitter, record, format,
                (format->record_end ? format->record_end(text) : text.end) - text.start);
}

/* Whether `text` opens a JSON array of records: of objects, or of matrices. -1 if it is too early.
 */
static int opens_array_of_records(const Splitter *splitter)
{
    char heads[3] = {0};
    slong offset = 0;
    if (span_peek(text_from(splitter, 0), 0) != '[' || splitter->enclosed)
        return 0;
    for (int k = 0; k < 3 && (k == 0 || is_one_of(heads[k - 1], "[{")); k++) {
        offset = next_content(splitter, offset + 1, "");
        if (offset < 0)
            return splitter->final ? 0 : -1;
        heads[k] = *text_from(splitter, offset).start;
    }
    return (heads[0] == '{' && is_one_of(heads[1], "\"}")) ||
           (wants_matrix(splitter->options->wanted) && heads[0] == '[' && heads[1] == '[' &&
            heads[2] != '[');
}

/* Moves to the first character of the next record. */
static bool reach_record(Splitter *splitter)
{
    for (slong offset; (offset = next_content(splitter, 0, ",;")) >= 0;) {
        consume(splitter, offset);
        const int opens = opens_array_of_records(splitter);
        const bool closes = splitter->enclosed && *text_from(splitter, 0).start == ']';
        if (opens < 0 || (opens == 0 && !closes))
            return opens == 0;
        splitter->enclosed = !closes;
        consume(splitter, 1);
    }
    return false;
}

/* A single line is paired with its derivative only if it is all that the file has. */
static bool emit_alone(Splitter *splitter, Record *record, bool more_follow)
{
    const bool odd = splitter->records > 0 || more_follow;
    emit(splitter, record, &format_expression, splitter->first_of_pair);
    record->unpaired = odd;
    return true;
}

static bool next_streamed(Splitter *splitter, Record *record)
{
    const Wanted wanted = splitter->options->wanted;
    Frame *frame = &splitter->frame;
    if (frame->kind == FRAME_UNKNOWN) {
        if (splitter->first_of_pair > 0)
            splitter->second_start = next_content(splitter, splitter->first_of_pair, ",;");
        else if (!reach_record(splitter))
            return false;
        if (splitter->second_start < 0)
            return splitter->final && emit_alone(splitter, record, false);
        *frame = (Frame){
            .wanted = wanted, .enclosed = splitter->enclosed, .indent = splitter->column - 1};
    }
    const Span text = text_from(splitter, splitter->second_start);
    const slong length = frame_measure(frame, text, splitter->final);
    if (length == FRAME_NEEDS_MORE)
        return false;
    const bool object = frame->kind == FRAME_OBJECT;
    const Span line = {text.start, text.start + length};
    const bool single = wants_pair(wanted) && !object && !is_pair_text(line) &&
                        (splitter->first_of_pair > 0 || !is_constant_pair(line));
    if (splitter->first_of_pair > 0)
        return single ? emit(splitter, record, &format_expression, splitter->second_start + length)
                      : emit_alone(splitter, record, true);
    if (!single)
        return emit(splitter, record,
                    object                 ? &format_json
                    : wants_matrix(wanted) ? &format_literal
                                           : &format_expression,
                    length);
    splitter->first_of_pair = length;
    *frame = (Frame){0};
    return next_streamed(splitter, record);
}

bool splitter_next(Splitter *splitter, Record *record)
{
    const Format *from = splitter->options->from;
    if (splitter->mode == SPLIT_UNDECIDED) {
        if (from && from != &format_expression && from != &format_column)
            splitter->mode = from->streamed ? SPLIT_STREAM : SPLIT_WHOLE;
        else if (wants_matrix(splitter->options->wanted))
            decide_for_matrices(splitter);
        else if (decide_for_polynomials(splitter, record))
            return true;
    }
    if (splitter->mode == SPLIT_COLUMN_SO_FAR)
        follow_column(splitter);
    if (splitter->mode == SPLIT_WHOLE)
        return next_whole(splitter, record);
    return splitter->mode == SPLIT_STREAM && next_streamed(splitter, record);
}
