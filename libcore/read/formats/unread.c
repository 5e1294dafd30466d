/* Files and layouts that are known by their marks, and refused by name. */
#include "read/format.h"
#include "read/stream/signature.h"

static bool read_binary(Reader *reader, Span text)
{
    const Signature *signature = signature_of(text);
    return FAIL_AT(reader->fault, text.start, FAULT_UNSUPPORTED, "this is %s; %s", signature->name,
                   signature->advice);
}

const Format format_binary = {.read = read_binary};

/* The third line has the type and the sizes, and the fourth Fortran's formats. */
static bool is_harwell_boeing(Span text)
{
    take_line(&text);
    take_line(&text);
    Span third = take_line(&text);
    const Span type = take_word(&third);
    return span_length(type) == 3 && is_one_of(type.start[0] | 0x20, "rcpiq") &&
           is_one_of(type.start[1] | 0x20, "suhzr") && is_one_of(type.start[2] | 0x20, "ae") &&
           is_rational_text(take_word(&third)) && span_peek(span_trim(text), 0) == '(';
}

static bool has_control_characters(Span text)
{
    int count = 0;
    for (const char *p = text.start; p < text.end; p++)
        count += (uint8_t)*p < ' ' && !is_space(*p);
    return count > 2;
}

static bool is_markup(Span text)
{
    text = span_trim(text);
    return span_starts_with(text, "<?xml") || span_starts_with(text, "<!doctype") ||
           span_starts_with(text, "<html") || span_starts_with(text, "<table") ||
           span_starts_with(text, "<math");
}

static bool is_maxima_columns(Span text)
{
    return span_find(text, "Col 1 = [") != NULL;
}

static bool is_array_pages(Span text)
{
    return span_find(text, "(:,:,1) =") || span_find(text, "[:, :, 1] =") ||
           span_starts_with(span_trim(text), ", , 1\n");
}

static const struct {
    bool (*recognise)(Span head);
    const char *message;
} layouts[] = {{is_harwell_boeing,
                "this is a Harwell-Boeing or Rutherford-Boeing file; give its Matrix Market form"},
               {has_control_characters, "this is binary data, not text"},
               {is_markup, "this is HTML or XML; copy the entries out as text"},
               {is_maxima_columns,
                "Maxima printed this matrix column by column; print it again after "
                "display2d:false"},
               {is_array_pages, "this array has more than two dimensions; print one page of it"},
               {0}};

/* The marks are near the start, and a grid may be tens of megabytes. */
enum { HEAD = 4000 };

static const char *objection(Span text)
{
    text.end = text.start + FLINT_MIN(span_length(text), HEAD);
    for (size_t k = 0; layouts[k].recognise; k++)
        if (layouts[k].recognise(text))
            return layouts[k].message;
    return NULL;
}

static bool recognise_unread(Span text, Wanted wanted)
{
    (void)wanted;
    return objection(text) != NULL;
}

static bool read_unread(Reader *reader, Span text)
{
    return FAIL_AT(reader->fault, text.start, FAULT_UNSUPPORTED, "%s", objection(text));
}

/* Maxima's columns are matrices of their own, side by side, each with a label beside its middle. */
static char *measure_unread(Lookahead *ahead, const ReadOptions *options)
{
    (void)options;
    Span line;
    char *const start = ahead->rest.start, *end = NULL;
    while (lookahead_take(ahead, &line) && span_find(line, " [ ") &&
           span_last(span_trim(line)) == ']') {
        end = line.end;
        if (end - start > HEAD && !objection((Span){start, end}))
            return NULL;
    }
    return end && objection((Span){start, end}) ? end : NULL;
}

const Format format_unread = {.matrices = true,
                              .polynomials = true,
                              .measure = measure_unread,
                              .recognise = recognise_unread,
                              .read = read_unread};
