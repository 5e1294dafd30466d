#include "read/syntax/scope.h"

#include "read/stream/decode.h"
#include "read/syntax/lexer.h"
#include "value/field.h"

static Scope current;
static const ReadOptions *current_options;

static Span decoded(Buffer *out, const Buffer *text)
{
    Decoder decoder = {.unit = 1};
    buffer_truncate(out, out->length);
    decode(out, &decoder, text->text, text->length, true);
    return (Span){out->text, out->text + out->length};
}

Span take_option_value(Span *rest)
{
    Span line = *rest;
    line = take_line(&line);
    line.end = span_find_outside(line, ",");
    rest->start = line.end + (line.end < rest->end);
    return span_trim(line);
}

static Binding take_binding(Span *rest)
{
    const Span text = take_option_value(rest);
    char *const equals = span_find_outside(text, "=");
    return (Binding){.name = span_trim((Span){text.start, equals}),
                     .value = span_trim((Span){equals + (equals < text.end), text.end})};
}

bool settings_are_valid(const Buffer *settings, Fault *fault)
{
    if (settings->length == 0)
        return true;
    Buffer text = {0};
    const Span all = decoded(&text, settings);
    bool valid = true;
    for (Span rest = all; valid && !span_is_empty(rest);) {
        const Binding binding = take_binding(&rest);
        valid = (is_variable_name(binding.name) && !span_is_empty(binding.value)) ||
                FAIL(fault, FAULT_SYNTAX, "--set needs a name and a value, as in a=2");
        for (Span later = rest; valid && !span_is_empty(later);)
            valid = !span_equal(take_binding(&later).name, binding.name) ||
                    FAIL(fault, FAULT_SYNTAX, "--set gives %.*s twice", SHOWN(binding.name));
    }
    buffer_clear(&text);
    return valid;
}

void scope_begin(const ReadOptions *options)
{
    scope_end();
    current_options = options;
    current.functions = options->functions;
    if (options->settings.length == 0)
        return;
    slong capacity = 0;
    for (Span rest = decoded(&current.settings, &options->settings); !span_is_empty(rest);) {
        RESERVE(current.bindings, capacity, current.binding_count + 1);
        current.bindings[current.binding_count++] = take_binding(&rest);
    }
}

void scope_end(void)
{
    buffer_clear(&current.requests);
    buffer_clear(&current.definitions);
    buffer_clear(&current.settings);
    flint_free(current.bindings);
    current = (Scope){0};
    current_options = NULL;
}

Scope *scope_of_record(void)
{
    return current_options ? &current : NULL;
}

const char *record_adjoined(void)
{
    return current.definitions.length > 0 ? current.definitions.text : NULL;
}

void scope_request(Span text)
{
    buffer_append(&current.requests, text.start, span_length(text));
    buffer_put_char(&current.requests, '\n');
}

bool scope_prepare(Scope *scope, const fmpz_t modulus, Fault *fault)
{
    /* A record may name its modulus after some values, which are then read again. */
    if (scope->field && fmpz_equal(&scope->field->modulus, modulus))
        return true;
    buffer_clear(&scope->definitions);
    scope->adjoined = NULL;
    scope->field = fmpz_is_zero(modulus) ? &ring_rationals : ring_residues(modulus);
    if (scope != &current || scope->requests.length + current_options->adjoined.length == 0)
        return true;
    Buffer text = {0};
    bool done = true;
    if (scope->requests.length > 0)
        decoded(&text, &scope->requests);
    if (current_options->adjoined.length > 0)
        decoded(&text, &current_options->adjoined);
    for (Span rest = {text.text, text.text + text.length}; done && !span_is_empty(rest);)
        done = scope_adjoin(scope, take_option_value(&rest), fault);
    scope->adjoined = scope->field->generator ? scope->field : NULL;
    buffer_clear(&text);
    return done;
}

Binding *scope_binding(const Scope *scope, Span name)
{
    for (slong k = 0; scope && k < scope->binding_count; k++)
        if (!scope->bindings[k].open && span_equal(scope->bindings[k].name, name))
            return scope->bindings + k;
    return NULL;
}

bool scope_named_root(void *out, const Scope *scope, Span name)
{
    if (scope->definitions.length == 0)
        return false;
    char *text = copy_text(name.start, (size_t)span_length(name));
    const bool found = field_recall(scope->field, out, text);
    flint_free(text);
    return found;
}
