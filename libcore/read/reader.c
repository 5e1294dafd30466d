/* The way into the readers, and what they all do to a record. */
#include "read/syntax/cells.h"

#include "value/convert.h"

#include <stdarg.h>

bool lookahead_take(Lookahead *ahead, Span *line)
{
    Span rest = ahead->rest;
    *line = take_line(&rest);
    if (line->end == rest.end && (!ahead->final || span_is_empty(*line))) {
        ahead->starved |= !ahead->final;
        return false;
    }
    ahead->rest = rest;
    return true;
}

bool lookahead_take_filled(Lookahead *ahead, Span *line)
{
    while (lookahead_take(ahead, line))
        if (!span_is_empty(span_trim(*line)))
            return true;
    return false;
}

void reader_note(Reader *reader, const char *format, ...)
{
    char note[400];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);
    buffer_format(&reader->problem->notes, "%s\n", note);
}

Span reader_keep(Reader *reader, Buffer *text)
{
    buffer_truncate(text, text->length);
    const Span span = {text->text, text->text + text->length};
    RESERVE(reader->kept, reader->kept_capacity, reader->kept_count + 1);
    reader->kept[reader->kept_count++] = *text;
    *text = (Buffer){0};
    return span;
}

void reader_release(Reader *reader, bool failed)
{
    for (slong k = 0; k < reader->kept_count; k++) {
        Buffer *text = reader->kept + k;
        if (failed &&
            (uintptr_t)reader->fault->where - (uintptr_t)text->text <= (size_t)text->length)
            reader->fault->where = reader->record->text.start;
        buffer_clear(text);
    }
    flint_free(reader->kept);
}

bool reader_refuse_matrix(Reader *reader, const char *where)
{
    return FAIL_AT(reader->fault, where, FAULT_SHAPE,
                   "this is a matrix, and a polynomial is needed; for its characteristic "
                   "polynomial, pipe it through charpoly first");
}

void problem_clear(Problem *problem)
{
    matrix_clear(&problem->matrix);
    bits_free(&problem->bits);
    for (int k = 0; problem->polys && k < FLINT_MAX(problem->poly_count, 2); k++)
        poly_clear(problem->polys + k);
    flint_free(problem->polys);
    flint_free(problem->variable);
    fmpz_clear(&problem->modulus);
    buffer_clear(&problem->id);
    buffer_clear(&problem->notes);
    buffer_clear(&problem->upstream);
    *problem = (Problem){0};
    scope_end();
}

static bool require_stated_size(const Reader *reader)
{
    const Preamble *stated = &reader->record->preamble;
    const Matrix *a = &reader->problem->matrix;
    return stated->rows == 0 || !a->ring ||
           (a->rows == stated->rows && a->columns == stated->columns) ||
           FAIL(reader->fault, FAULT_SHAPE,
                "the line above says %ld by %ld, and this is %ld by %ld; a part may be missing",
                stated->rows, stated->columns, a->rows, a->columns);
}

/* A matrix of plain integers is read without its scope. */
static bool apply_scope(Reader *reader)
{
    Problem *problem = reader->problem;
    Scope *scope = scope_of_record();
    if (problem->skipped)
        return true;
    if (!scope_prepare(scope, &problem->modulus, reader->fault))
        return false;
    for (slong k = 0; k < scope->binding_count; k++)
        if (!scope->bindings[k].used)
            reader_note(reader, "--set gives %.*s a value, and this record has no such name",
                        SHOWN(scope->bindings[k].name));
    Matrix *a = &problem->matrix;
    if (scope->adjoined && a->ring)
        matrix_convert(a, ring_joined(a->ring, scope->adjoined));
    return true;
}

bool read_record(Problem *problem, const Record *record, const ReadOptions *options,
                 void (*on_id)(const Buffer *id), Fault *fault)
{
    Reader reader = {
        .options = options, .record = record, .problem = problem, .on_id = on_id, .fault = fault};
    const Format *format = record->format;
    problem->polys = NEW(Poly, 2);
    if (!format)
        return FAIL(fault, record->refusal, "%.*s", (int)span_length(record->text),
                    record->text.start);
    scope_begin(options);
    fmpz_set(&problem->modulus, &options->modulus);
    if (options->variable)
        problem->variable = copy_text(options->variable, strlen(options->variable));
    if (format->matrices && !format_serves(format, options->wanted))
        return reader_refuse_matrix(&reader, record->text.start);
    if (options->field && format != &format_json && format != &format_remarks)
        return FAIL_AT(fault, record->text.start, FAULT_UNSUPPORTED,
                       "--field needs a JSON object, and this is none");
    if (options->header == CHOICE_YES && wants_matrix(options->wanted) && !format->has_header)
        return FAIL_AT(fault, record->text.start, FAULT_UNSUPPORTED,
                       "--header is for grids, and this is not one; leave the option out");
    Span text = record->text;
    if (format != &format_json && format != &format_npy && format != &format_binary &&
        wants_matrix(options->wanted) && settle_dots(&text))
        reader_note(&reader, "read each ⋅ that stands alone as 0");
    const Preamble *preamble = &record->preamble;
    const bool read =
        (!preamble->ring_is_stated || reader_name_ring(&reader, span_of(preamble->ring))) &&
        format->read(&reader, text) && require_stated_size(&reader) && reader_apply_ring(&reader) &&
        apply_scope(&reader);
    reader_release(&reader, !read);
    return read;
}

static bool read_in_scope(Matrix *value, const char *text, const fmpz_t modulus, Scope *scope,
                          Fault *fault)
{
    Buffer plain = {0};
    Decoder decoder = {.unit = 1};
    Cells cells;
    buffer_truncate(&plain, 0);
    decode(&plain, &decoder, text, (slong)strlen(text), true);
    cells_init(&cells, modulus, fault);
    cells.scope = scope;
    *value = (Matrix){0};
    const bool read = cells_add(&cells, span_trim((Span){plain.text, plain.text + plain.length})) &&
                      cells_finish(&cells, value, 1, 1);
    fault->where = NULL;
    cells_clear(&cells);
    buffer_clear(&plain);
    return read;
}

/* The record's scope, if the modulus is its own. */
static Scope *shared_scope(const fmpz_t modulus)
{
    Scope *scope = scope_of_record();
    return scope && scope->field && fmpz_equal(&scope->field->modulus, modulus) ? scope : NULL;
}

bool read_expression(Matrix *value, const char *text, const fmpz_t modulus, Fault *fault)
{
    return read_in_scope(value, text, modulus, shared_scope(modulus), fault);
}

bool read_printed(Matrix *value, const char *text, const fmpz_t modulus, Fault *fault)
{
    const Scope *shared = shared_scope(modulus);
    Scope own = {.functions = true};
    if (shared) {
        own.field = shared->field;
        own.definitions = shared->definitions;
    }
    return read_in_scope(value, text, modulus, &own, fault);
}
