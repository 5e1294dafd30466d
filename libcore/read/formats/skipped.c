/* Text that is no record, and only gets a note. */
#include "read/format.h"

static bool read_title(Reader *reader, Span text)
{
    if (reader->options->header != CHOICE_YES)
        reader_note(reader, "skipped the title '%.*s'; --no-header reads it as input", SHOWN(text));
    reader->problem->skipped = true;
    return true;
}

const Format format_title = {.has_header = true, .read = read_title};

/* The text is the notes themselves. */
static bool read_remarks(Reader *reader, Span text)
{
    buffer_append(&reader->problem->notes, text.start, span_length(text));
    reader->problem->skipped = true;
    return true;
}

const Format format_remarks = {.has_header = true, .read = read_remarks};
