#include "read/stream/surroundings.h"

#include "read/formats/layouts.h"
#include "read/stream/captions.h"
#include "read/stream/prompts.h"

void surroundings_clear(Surroundings *around)
{
    buffer_clear(&around->remarks);
    buffer_clear(&around->names);
}

void surroundings_reopen(Surroundings *around)
{
    around->closed = around->filled = around->computes = around->labelled = around->wrapped =
        around->numbered = false;
    around->preamble = around->declared;
}

bool surroundings_break(Surroundings *around)
{
    around->closed = around->filled;
    return around->closed;
}

void surroundings_skip(Surroundings *around, Span text, const char *what)
{
    buffer_format(&around->remarks, "skipped %s '%.*s'\n", what, SHOWN(span_trim(text)));
    span_blank(text);
}

bool is_fence(Span line)
{
    line = span_trim(line);
    return (span_starts_with(line, "```") || span_starts_with(line, "~~~")) &&
           (span_length(line) < 7 || span_last(line) != '`' || line.start[3] == '`');
}

/* Data that nothing here applies to, and that need not wait for the end of its line. */
static bool starts_with_data(Span rest)
{
    while (is_blank(span_peek(rest, 0)))
        rest.start++;
    if (!is_digit(span_peek(rest, 0)))
        return is_one_of(span_peek(rest, 0), "-[{\"");
    while (is_digit(span_peek(rest, 0)))
        rest.start++;
    /* A caption starts with a size. */
    rest.start += span_peek(rest, 0) == ' ';
    return !span_is_empty(rest) && !is_one_of(*rest.start, "*x") &&
           !(*rest.start == '-' && (span_length(rest) < 2 || rest.start[1] == 'e'));
}

/* The fast path of a batch: each thing that is taken off has one of these marks, or two words. */
static bool is_bare_value(Span line)
{
    if (!is_ascii_letter(span_peek(line, 0)) && !is_digit(span_peek(line, 0)))
        return false;
    for (const char *p = line.start + 1; p < line.end; p++)
        if (is_one_of(*p, ":=>'\"") || (*p == ' ' && is_letter(p[-1]) && !is_one_of(p[1], "+-")))
            return false;
    return span_find(line, "^") || span_find(line, "**") || span_find(line, "[");
}

/* A sentence: words, and no arithmetic. */
static bool is_prose(Span line)
{
    int letters = 0, words = 0;
    for (const char *p = line.start; p < line.end; p++) {
        if (is_one_of(*p, "=^*[{\t") || (p == line.start && !is_letter(*p)))
            return false;
        letters = is_letter(*p) ? letters + 1 : 0;
        words += letters == 3;
    }
    return words > 1 || (words == 1 && span_last(line) == ':');
}

/* `...` in backticks; and for a matrix, TeX's delimiters around what is not TeX. */
static void blank_delimiters(Span line, bool matrix)
{
    static const char *const pairs[][2] = {{"```", "```"}, {"`", "`"},     {"$$", "$$"},
                                           {"$", "$"},     {"\\[", "\\]"}, {"\\(", "\\)"}};
    if (!is_one_of(span_peek(line, 0), matrix ? "`$\\" : "`\\"))
        return;
    for (size_t k = 0; k < (matrix ? sizeof pairs / sizeof *pairs : 2); k++) {
        const slong length = (slong)strlen(pairs[k][0]);
        if (span_is(line, pairs[k][0]) || span_is(line, pairs[k][1])) {
            span_blank(line);
        } else if (span_length(line) > 2 * length && span_starts_with(line, pairs[k][0]) &&
                   span_is((Span){line.end - length, line.end}, pairs[k][1])) {
            span_blank((Span){line.start, line.start + length});
            span_blank((Span){line.end - length, line.end});
        }
    }
    Span rest = {line.start + 1, line.end};
    if (*line.start == '\\' && span_is_exactly(take_name(&rest), "begin end") &&
        span_is(rest, "{equation} {equation*} {align} {align*} {displaymath}"))
        span_blank(line);
}

/* Prompts of lines that go on, where the first line was copied without its own; and quoting. */
static void blank_margin(const Surroundings *around, Span line)
{
    Span rest = line;
    const PromptTraits traits = take_prompt(&rest, PROMPT_CONTINUATION);
    const bool quoted = (traits & PROMPT_INPUT) && !around->wrapped && span_peek(rest, 0) == ' ';
    const bool dotted = *line.start == '.' && !span_find(rest, "...") &&
                        (span_find(rest, "[") || span_find(rest, ")"));
    if (traits && (!(traits & PROMPT_WEAK) || quoted || dotted))
        span_blank((Span){line.start, rest.start});
    /* Octave's symbolic package says (sym) or (sym 2×2 matrix) after the label. */
    rest = span_trim(line);
    if (take_label(&rest) && (span_starts_with(rest, "(sym)") || span_starts_with(rest, "(sym ")) &&
        span_skip_group(rest))
        span_blank((Span){rest.start, span_skip_group(rest)});
}

/* The type has its exponents on the line above, which is the end of `before`. */
static char *take_type_line(Surroundings *around, Span before, Span line, Lookahead ahead)
{
    Span below = {line.end, line.end};
    if (span_find(line, "(-") && !lookahead_take(&ahead, &below) && ahead.starved)
        return NULL;
    read_type_line(&around->preamble, span_trim(line), below);
    char *start = before.end - !span_is_empty(before);
    while (start > before.start && (is_digit(start[-1]) || is_one_of(start[-1], " Z")))
        start--;
    if (start > before.start && start[-1] == '\n' && span_find(line, "<-"))
        line.start = start;
    line.end = FLINT_MAX(line.end, below.end);
    span_blank(line);
    surroundings_break(around);
    return line.end;
}

static bool is_numbered_output(Span line)
{
    return span_peek(line, 0) == 'o' && is_digit(span_peek(line, 1)) && take_label(&line);
}

/* Macaulay2 names the ring after the value, so the value is held back until then. */
static bool has_come_to_type(Lookahead ahead)
{
    Span line;
    while (lookahead_take(&ahead, &line) && !is_numbered_output(span_trim(line)) &&
           !take_prompt(&line, PROMPT_INPUT))
        continue;
    if (!ahead.starved && is_type_line(span_trim(line)) && span_find(line, "(-"))
        lookahead_take(&ahead, &line);
    return !ahead.starved;
}

/* False if the line starts another section. */
static bool take_output_label(Surroundings *around, Span line)
{
    Span rest = line;
    const PromptTraits traits = take_prompt(&rest, PROMPT_OUTPUT);
    if (!traits)
        return true;
    /* Maxima's label may have lines above it, so where a second print starts shows only by a gap.
     */
    if ((!(traits & PROMPT_INLINE) || (around->labelled && around->ending[0] == '\n')) &&
        surroundings_break(around))
        return false;
    if (!around->labelled || !wants_matrix(around->options->wanted))
        span_blank((Span){line.start, rest.start});
    around->labelled = traits & PROMPT_INLINE;
    return true;
}

/* Takes a line that parts sections. Gives the end of what is ready, or NULL if it is no such line.
 */
static char *take_divider(Surroundings *around, Span line, Span next)
{
    const Span content = span_trim(line);
    Preamble caption = around->declared, declared = around->declared;
    const bool guessing = around->options->header != CHOICE_YES, fence = is_fence(content);
    const bool prose = guessing && !around->fenced && is_prose(content) &&
                       (is_fence(next) || around->after_fence || command_prompt(around, next) > 0);
    const bool captioned = guessing && read_caption(&caption, content, around->options);
    if (!fence && !prose && !captioned &&
        !(guessing &&
          read_declaration(&declared, take_content_line(&(Span){line.start, line.end}))))
        return NULL;
    if (surroundings_break(around))
        return line.start;
    around->declared = declared;
    around->preamble = captioned ? caption : declared;
    around->fenced ^= fence;
    around->after_fence |= fence;
    around->in_transcript &= !fence;
    if (fence || (captioned && !is_letter(*content.start)))
        span_blank(line);
    else
        surroundings_skip(around, line,
                          captioned ? "the title, but took the ring from"
                          : prose   ? "the sentence"
                                    : "the line");
    return line.end;
}

static void pass(Surroundings *around, Span content)
{
    around->filled |= !span_is_empty(content);
    around->started |= around->filled;
}

/* Gives the end of what is ready; NULL if more lines are needed. `before` is what is ready already.
 */
static char *take_complete_line(Surroundings *around, Span before, Lookahead ahead)
{
    Lookahead after = ahead;
    Span line, next = {0};
    lookahead_take(&after, &line);
    const Span content = span_trim(line);
    if (!around->in_echo && is_bare_value(content)) {
        pass(around, content);
        return line.end;
    }
    const bool command = command_prompt(around, line) > 0;
    around->in_echo &= !command && !is_fence(content);
    if (around->in_echo || span_starts_with(content, "//"))
        span_blank(line);
    if (around->in_echo || span_is_empty(span_trim(line)))
        return line.end;
    /* In these files a comment may hold anything. */
    around->off =
        !around->started &&
        (*content.start == '!' || (*content.start == '%' && span_find(content, "MatrixMarket")));
    if (around->off || span_is_comment(content))
        return line.end;
    if (command)
        return surroundings_break(around) ? line.start : take_command(around, ahead);
    if (around->numbered && is_type_line(content))
        return take_type_line(around, before, line, after);
    if (is_numbered_output(content) && !has_come_to_type(after))
        return NULL;
    around->numbered |= is_numbered_output(content);
    if (is_prose(content) && !lookahead_take_filled(&after, &next) && after.starved)
        return NULL;
    if (!take_output_label(around, line))
        return line.start;
    char *const end = take_divider(around, line, next);
    if (end)
        return end;
    blank_margin(around, line);
    blank_delimiters(span_trim(line), wants_matrix(around->options->wanted));
    /* A label may have a caption between itself and its value. */
    if (!is_lone_label(line))
        pass(around, span_trim(line));
    return line.end;
}

/* SymPy marks a cut with > at the end of a line, and at the start of a later one. */
static void note_ending(Surroundings *around, Span passed)
{
    for (const char *p = passed.end - FLINT_MIN(span_length(passed), 3); p < passed.end; p++) {
        around->wrapped |= *p == '\n' && memcmp(around->ending, " >", 2) == 0;
        around->ending[0] = around->ending[1];
        around->ending[1] = *p;
    }
}

void surroundings_advance(Surroundings *around, Span text, bool final)
{
    /* Looking again only when the text has doubled keeps a long command linear. */
    enum { ALWAYS_LOOKED_AT = 1 << 16 };
    while (!around->closed && around->clean < span_length(text)) {
        const Span rest = {text.start + around->clean, text.end};
        const slong skipped = FLINT_MIN(around->examined, span_length(rest));
        char *const newline =
            memchr(rest.start + skipped, '\n', (size_t)(span_length(rest) - skipped));
        char *end = newline ? newline + 1 : rest.end;
        if (around->off || around->mid_line || (!around->in_echo && starts_with_data(rest))) {
            around->mid_line = !newline;
            pass(around, span_trim((Span){rest.start, end}));
        } else if (!final && (!newline || span_length(rest) < around->retry_length)) {
            around->examined = newline ? 0 : span_length(rest);
            return;
        } else if (!(end = take_complete_line(around, (Span){text.start, rest.start},
                                              (Lookahead){rest, final}))) {
            around->retry_length = span_length(rest) > ALWAYS_LOOKED_AT ? 2 * span_length(rest) : 0;
            return;
        } else if (end > rest.start || *end == '\n') {
            end += end < text.end;
        }
        around->examined = around->retry_length = 0;
        around->clean = end - text.start;
        note_ending(around, (Span){rest.start, end});
    }
}
