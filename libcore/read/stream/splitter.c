#include "read/stream/splitter.h"

void splitter_init(Splitter *splitter, const ReadOptions *options)
{
    *splitter = (Splitter){.around.options = options,
                           .decoder.keeps_dots = wants_matrix(options->wanted),
                           .cutter = {.options = options, .line = 1, .column = 1, .patience = -1}};
    buffer_truncate(&splitter->text, 0);
}

void splitter_clear(Splitter *splitter)
{
    buffer_clear(&splitter->text);
    buffer_clear(&splitter->decoder.pending);
    buffer_clear(&splitter->cutter.hasty);
    surroundings_clear(&splitter->around);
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
        splitter->around.off = true;
        splitter->cutter.progress.mode = SPLIT_WHOLE;
        splitter->cutter.progress.format =
            splitter->signature->advice ? &format_binary : &format_npy;
        buffer_append(&splitter->text, head.text, head.length);
    } else {
        decode(&splitter->text, &splitter->decoder, head.text, head.length, splitter->final);
    }
    buffer_clear(&head);
}

void splitter_feed(Splitter *splitter, const char *bytes, slong count)
{
    const slong done = splitter->held.format ? splitter->held_start : splitter->start;
    buffer_drop(&splitter->text, done);
    splitter->start -= done;
    splitter->held_start = 0;
    splitter->cutter.paused = false;
    splitter->final = count == 0;
    if (!splitter->sniffed)
        sniff(splitter, bytes, count);
    else if (!splitter->signature)
        decode(&splitter->text, &splitter->decoder, bytes, count, splitter->final);
    else if (!splitter->signature->advice)
        buffer_append(&splitter->text, bytes, count);
}

int splitter_patience(const Splitter *splitter)
{
    return splitter->cutter.paused ? -1 : splitter->cutter.patience;
}

void splitter_pause(Splitter *splitter)
{
    splitter->cutter.paused = splitter->cutter.conversing = true;
}

static bool is_remark(const Format *format)
{
    return format == &format_title || format == &format_remarks;
}

static bool next_in_section(Splitter *splitter, Record *record)
{
    Surroundings *around = &splitter->around;
    Cutter *cutter = &splitter->cutter;
    char *const start = splitter->text.text + splitter->start;
    cutter->text = (Span){start, start + around->clean};
    cutter->final = around->closed || splitter->final;
    const bool refused = around->computes;
    around->computes = false;
    if (refused) {
        cutter_skip(cutter, span_trim(cutter->text).start - start);
        cutter_emit(cutter, record, NULL, span_length(cutter->text));
        record->refusal = FAULT_UNSUPPORTED;
        record->text = span_of(
            "this command computes something, and its output is not here; give the value itself");
    }
    const bool found = refused || cutter_next(cutter, record);
    if (!found && cutter->final) {
        splitter->unclosed |= cutter->progress.enclosed;
        cutter_skip(cutter, span_length(cutter->text));
    }
    splitter->start += cutter->text.start - start;
    around->clean = span_length(cutter->text);
    if (found && !is_remark(record->format)) {
        record->preamble = around->preamble;
        around->preamble = around->declared;
    }
    return found;
}

static bool next_unit(Splitter *splitter, Record *record)
{
    Surroundings *around = &splitter->around;
    for (;;) {
        Buffer *text = &splitter->text, *remarks = &around->remarks;
        surroundings_advance(around,
                             (Span){text->text + splitter->start, text->text + text->length},
                             splitter->final);
        if (remarks->length > 0) {
            *record = (Record){&format_remarks,
                               {remarks->text, remarks->text + remarks->length},
                               splitter->cutter.line,
                               1};
            remarks->length = 0;
            return true;
        }
        if (next_in_section(splitter, record))
            return true;
        if (!around->closed)
            return false;
        surroundings_reopen(around);
        splitter->cutter.progress = (Progress){0};
    }
}

/* Whether the unit is one polynomial, and so half of a pair. */
static bool is_single(const Splitter *splitter, const Record *unit)
{
    const Format *format = unit->format;
    if (!format || (format != &format_expression && !format->rewrite))
        return false;
    if (!format->rewrite)
        return !is_pair_text(unit->text) &&
               (splitter->held.format || !is_constant_pair(unit->text));
    Problem scratch = {0};
    Fault reported_by_worker;
    Reader reader = {splitter->cutter.options, unit, &scratch, .fault = &reported_by_worker};
    Buffer plain = {0};
    const bool pair = format->rewrite(&plain, unit->text, &reader) &&
                      is_pair_text(span_trim((Span){plain.text, plain.text + plain.length}));
    buffer_clear(&plain);
    reader_release(&reader, false);
    problem_clear(&scratch);
    return !pair;
}

static void take_held(Splitter *splitter, Record *record)
{
    *record = splitter->held;
    record->text.start = splitter->text.text + splitter->held_start;
    record->text.end = record->text.start + record->first_length;
    splitter->held.format = NULL;
}

/* Single polynomials are joined in twos. One is paired with its derivative only if it is all. */
static bool next_pair(Splitter *splitter, Record *record)
{
    Record unit;
    bool found;
    while ((found = next_unit(splitter, &unit)) && !splitter->held.format &&
           is_single(splitter, &unit)) {
        splitter->held = unit;
        splitter->held.first_length = span_length(unit.text);
        splitter->held_start = unit.text.start - splitter->text.text;
    }
    if (found && (!splitter->held.format || is_remark(unit.format))) {
        *record = unit;
        return true;
    }
    if (!found && !(splitter->final && splitter->held.format))
        return false;
    const bool partner = found && is_single(splitter, &unit);
    take_held(splitter, record);
    if (partner) {
        record->partner = unit.format;
        record->partner_offset = unit.text.start - record->text.start;
        record->text.end = unit.text.end;
    } else {
        record->unpaired = found || splitter->records > 0;
        splitter->has_queued = found;
        splitter->queued = found ? unit : *record;
    }
    return true;
}

bool splitter_next(Splitter *splitter, Record *record)
{
    if (splitter->has_queued) {
        *record = splitter->queued;
        splitter->has_queued = false;
    } else if (!(wants_pair(splitter->cutter.options->wanted) ? next_pair : next_unit)(splitter,
                                                                                       record)) {
        return false;
    }
    splitter->records += !is_remark(record->format);
    return true;
}
