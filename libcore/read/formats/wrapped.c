/* A print that is cut into pieces as wide as the screen, each below the one before. */
#include "read/formats/layouts.h"
#include "read/syntax/canvas.h"

enum {
    USUAL_WIDTH = 78, /* SymPy's, unless it knows the screen */
    NARROWEST = 38,
    MOST_DROPPED = 4, /* blank columns at the edge, which pasting may drop */
    MAX_HEIGHT = 200,
};

typedef enum {
    CUT_MARKED, /* SymPy from 1.13 on: ↪ or > at each cut */
    CUT_BARE,   /* SymPy before: an empty line between the pieces, unless they have one line */
    CUT_RULED,  /* Macaulay2's matrices: a rule between the pieces */
} CutKind;

typedef struct {
    bool matrix;
    CutKind kind;
    Table lines; /* a row for each piece; the first may lack blank lines at its top */
    slong height, width;
    bool even;     /* the lines of the first piece have their spaces up to the edge */
    bool doubtful; /* the pieces may be whole prints, or may not fit together */
} Pieces;

static slong mark_length(Span text)
{
    return span_starts_with(text, "↪") ? (slong)strlen("↪") : span_peek(text, 0) == '>';
}

/* Takes the mark from the end of a line. */
static bool take_end_mark(Span *line)
{
    const Span content = span_trim(*line);
    const slong length = span_last(content) == '>' ? 1 : (slong)strlen("↪");
    if (span_length(content) < length)
        return false;
    char *const mark = content.end - length;
    if (mark == line->start || mark[-1] != ' ' || mark_length((Span){mark, content.end}) != length)
        return false;
    line->end = mark - 1;
    return true;
}

static bool is_open_row(Span line, char border)
{
    line = span_trim(line);
    take_label(&line);
    char *const degrees = span_peek(line, 0) == '{' ? span_skip_group(line) : NULL;
    line = span_trim((Span){degrees ? degrees : line.start, line.end});
    const Span body = {line.start + 1, line.end};
    return span_peek(line, 0) == border && !span_find(body, border == '[' ? "]" : "|") &&
           span_find_outside(body, ",;[") == body.end;
}

/* Takes the first piece, if its lines have the marks of one. */
static bool take_first_piece(Pieces *pieces, Lookahead *ahead)
{
    const bool matrix = pieces->matrix;
    Span line;
    if (!lookahead_take(ahead, &line) ||
        (is_lone_label(line) && !lookahead_take_filled(ahead, &line)))
        return false;
    Span before = {0}, bare = line;
    pieces->kind = take_end_mark(&bare)               ? CUT_MARKED
                   : matrix && is_open_row(line, '|') ? CUT_RULED
                                                      : CUT_BARE;
    pieces->even = true;
    for (Lookahead next = *ahead; pieces->height < (matrix ? MAX_HEIGHT : MAX_STACK_HEIGHT);) {
        const bool fits = pieces->kind == CUT_MARKED ? take_end_mark(&line)
                          : matrix ? is_open_row(line, pieces->kind == CUT_RULED ? '|' : '[')
                                   : !span_is_empty(line) && span_last(span_trim(line)) != ';' &&
                                         !lines_collide(before, line);
        if (!fits)
            break;
        *ahead = next;
        table_add(&pieces->lines, before = line);
        pieces->even &= pieces->height++ == 0 || line_width(line) == pieces->width;
        pieces->width = FLINT_MAX(pieces->width, line_width(line));
        const bool more = lookahead_take(&next, &line);
        ahead->starved = next.starved;
        if (!more)
            break;
    }
    table_end_row(&pieces->lines);
    return pieces->height > 0;
}

static slong count_until_empty(Lookahead *ahead)
{
    Lookahead next = *ahead;
    slong count = 0;
    for (Span line;
         count < MAX_STACK_HEIGHT && lookahead_take(&next, &line) && !span_is_empty(line);)
        count++;
    ahead->starved |= next.starved;
    return count;
}

/* Takes one more piece, without its marks. `*last` tells that none can follow. */
static bool take_piece(Pieces *pieces, Lookahead *ahead, bool *last)
{
    const bool marked = pieces->kind == CUT_MARKED, bare = pieces->kind == CUT_BARE;
    const slong before = pieces->lines.count;
    const bool near_usual =
        pieces->width >= USUAL_WIDTH - MOST_DROPPED && pieces->width < USUAL_WIDTH;
    const slong most = pieces->height == 1 && near_usual
                           ? USUAL_WIDTH
                           : pieces->width + (pieces->even ? 0 : MOST_DROPPED);
    slong widest = 0;
    Span line = {0};
    if (!(bare && pieces->height == 1) &&
        !(lookahead_take(ahead, &line) &&
          (pieces->kind == CUT_RULED ? span_starts_with(span_trim(line), "--------")
                                     : span_is_empty(line))))
        return false;
    if (bare && !pieces->matrix && pieces->even && pieces->height > 1 && pieces->lines.rows == 1)
        pieces->height = FLINT_MAX(pieces->height, count_until_empty(ahead));
    for (slong k = 0; k < pieces->height; k++) {
        if (!lookahead_take(ahead, &line) || (marked && mark_length(line) == 0) ||
            (bare && line_width(line) > most)) {
            pieces->lines.count = before;
            return false;
        }
        line.start = FLINT_MIN(line.start + (marked ? mark_length(line) + 1 : 0), line.end);
        *last = marked ? !take_end_mark(&line) : is_one_of(span_last(span_trim(line)), "]|");
        widest = FLINT_MAX(widest, line_width(line));
        table_add(&pieces->lines, line);
    }
    table_end_row(&pieces->lines);
    if (bare && !pieces->matrix)
        *last = widest < pieces->width - (pieces->even ? 0 : MOST_DROPPED);
    pieces->width = *last ? pieces->width : FLINT_MAX(pieces->width, widest);
    return true;
}

/* The first of the counts in a line, or -1. */
static slong first_count(Span line)
{
    slong value;
    return small_integer_value(&value, take_word(&line)) ? value : -1;
}

/* Whole polynomials with an empty line between them show by a power that does not fall. */
static bool starts_another(Span first_top, Span second_top)
{
    return is_blank(span_peek(second_top, 0)) && first_count(first_top) > 0 &&
           first_count(second_top) >= first_count(first_top);
}

/* Whether the edge between the first two pieces is where no polynomial ends or starts. */
static bool is_cut_within(const Pieces *pieces)
{
    const Span *second = table_row(&pieces->lines, 1);
    bool within = !is_blank(span_peek(*second, 0)) || span_is_empty(span_trim(*second)),
         filled = false;
    for (slong k = 0; k < table_width(&pieces->lines, 0); k++)
        within |= is_one_of(span_last(span_trim(pieces->lines.cells[k])), "+*");
    for (slong k = 0; k < pieces->height; k++) {
        within |= is_one_of(span_peek(second[k], 0), "+*)");
        filled |= !is_blank(span_peek(second[k], 0));
    }
    return within || !filled;
}

/* Two spaces between entries, and one only beside a sign. */
static bool has_sympy_spacing(Span line)
{
    for (const char *p = line.start + 1; p + 1 < line.end; p++)
        if (*p == ' ' &&
            (p[-1] == ' ' ? p[1] == ' '
                          : !is_one_of(p[-1], "+-") && p[1] != ' ' &&
                                !(is_one_of(p[1], "+-") && (p + 2 == line.end || p[2] == ' '))))
            return false;
    return true;
}

static bool is_linear_print(Span line)
{
    return has_sympy_spacing(line) && !span_find(line, "  ") && !span_find(line, "^") &&
           !span_find(line, "**") && !span_find(line, ",") && !span_find(line, "=") &&
           !span_find(line, "(");
}

void note_possible_cut(Span line, Reader *reader)
{
    if (span_length(line) == USUAL_WIDTH && is_linear_print(line) && span_find(line, " + "))
        reader_note(
            reader,
            "this line is as wide as those that SymPy cuts; if it goes on in the next, join them");
}

static bool may_be_cut(const Pieces *pieces)
{
    const Span line = *pieces->lines.cells;
    bool at_margin = false;
    for (slong k = 0; k < pieces->height; k++)
        at_margin |= !is_blank(*pieces->lines.cells[k].start);
    if (pieces->kind != CUT_BARE)
        return true;
    if (pieces->height > 1)
        return at_margin &&
               pieces->width >=
                   (pieces->even || pieces->matrix ? NARROWEST : USUAL_WIDTH - MOST_DROPPED);
    /* A single line has SymPy's two spaces between entries, or has products and no powers. */
    if (pieces->matrix)
        return pieces->width >= WRAPPED_WIDTH && *line.start == '[' && has_sympy_spacing(line) &&
               (span_find(line, "  ") || pieces->width >= USUAL_WIDTH);
    return pieces->width == USUAL_WIDTH && is_linear_print(line);
}

/* A line of a batch may be just as wide by chance, so the edge must be within a term or a sum. */
static bool is_line_cut(const Pieces *pieces)
{
    enum { LONG_NUMBER = 20 };
    const Span first = pieces->lines.cells[0], second = pieces->lines.cells[1];
    slong digits = 0;
    while (digits < LONG_NUMBER && is_digit(first.end[-1 - digits]))
        digits++;
    return is_one_of(span_last(first), " +-*") || is_one_of(span_peek(second, 0), " +*") ||
           span_starts_with(second, "- ") ||
           (digits == LONG_NUMBER && is_digit(span_peek(second, 0)));
}

/* Without their spaces, blank lines of a piece look like gaps: takes blocks of lines while they are
 * full. */
static char *trimmed_end(const Pieces *pieces, Lookahead *ahead)
{
    char *end = NULL;
    Span line;
    if (!lookahead_take(ahead, &line) || !span_is_empty(line))
        return NULL;
    for (slong widest = pieces->width;
         widest >= pieces->width - MOST_DROPPED && lookahead_take_filled(ahead, &line);) {
        char *block_end = line.end;
        if (!end && starts_another(*pieces->lines.cells, line))
            break;
        for (widest = line_width(line); lookahead_take(ahead, &line) && !span_is_empty(line);
             block_end = line.end)
            widest = FLINT_MAX(widest, line_width(line));
        if (widest > pieces->width + MOST_DROPPED)
            break;
        end = block_end;
    }
    return end;
}

/* Macaulay2 cuts at a space if there is one near the edge, and else anywhere. */
static bool cuts_an_entry(const Pieces *pieces)
{
    enum { NEAR = 30 };
    for (slong k = 0; k < pieces->lines.count - pieces->height; k++) {
        const Span line = pieces->lines.cells[k];
        if (span_length(line) > NEAR && !span_find((Span){line.end - NEAR, line.end}, " "))
            return true;
    }
    return false;
}

/* Gives the end of the last piece, or NULL. */
static char *pieces_init(Pieces *pieces, Lookahead *ahead, bool matrix)
{
    *pieces = (Pieces){.matrix = matrix};
    if (!take_first_piece(pieces, ahead) || !may_be_cut(pieces))
        return NULL;
    Lookahead again = *ahead;
    char *end = NULL;
    bool last = false;
    while (!last && take_piece(pieces, ahead, &last))
        end = ahead->rest.start;
    if (end && pieces->kind == CUT_BARE && pieces->height == 1 && !matrix && !is_line_cut(pieces))
        return NULL;
    if (pieces->kind == CUT_RULED)
        pieces->doubtful = cuts_an_entry(pieces);
    else if (pieces->kind == CUT_BARE && pieces->height == 1)
        pieces->doubtful = pieces->width != USUAL_WIDTH;
    if (pieces->kind != CUT_BARE || pieces->height == 1)
        return last || !matrix ? end : NULL;
    if (!pieces->even) {
        char *const all = matrix ? end : trimmed_end(pieces, &again);
        ahead->starved |= again.starved;
        pieces->doubtful =
            pieces->width != USUAL_WIDTH || !end || !all ||
            span_trim((Span){pieces->lines.cells->start, end}).end != all - (all[-1] == '\n');
        return all && !pieces->doubtful ? end : all;
    }
    /* Spaces may also have been added, which would part an entry. */
    pieces->doubtful = matrix && pieces->width != USUAL_WIDTH;
    for (slong k = 0; k < table_width(&pieces->lines, 0); k++)
        pieces->doubtful &= span_last(pieces->lines.cells[k]) == ' ';
    if (!end || matrix || is_cut_within(pieces))
        return end;
    pieces->doubtful = pieces->width != USUAL_WIDTH && pieces->lines.rows == 2;
    return starts_another(*pieces->lines.cells, *table_row(&pieces->lines, 1)) &&
                   pieces->width != USUAL_WIDTH
               ? NULL
               : end;
}

static char *measure_wrapped(Lookahead *ahead, const ReadOptions *options)
{
    Pieces pieces;
    char *end = pieces_init(&pieces, ahead, wants_matrix(options->wanted));
    table_clear(&pieces.lines);
    ahead->expectation = pieces.height > 1 ? MORE_POSSIBLE : MORE_UNLIKELY;
    return end;
}

/* Sets the pieces side by side again. */
static bool join_pieces(Span *joined, Span text, Reader *reader)
{
    Pieces pieces;
    Buffer out = {0};
    const bool found = pieces_init(&pieces, &(Lookahead){.rest = text, .final = true},
                                   wants_matrix(reader->options->wanted));
    for (slong k = 0; found && k < pieces.height; k++) {
        for (slong piece = 0; piece < pieces.lines.rows; piece++) {
            const slong row = k - (pieces.height - table_width(&pieces.lines, piece));
            const Span line = row < 0 ? span_of("") : table_row(&pieces.lines, piece)[row];
            buffer_append(&out, line.start, span_length(line));
            if (pieces.kind != CUT_MARKED && piece + 1 < pieces.lines.rows)
                buffer_repeat(&out, ' ',
                              pieces.kind == CUT_RULED ? 1 : pieces.width - line_width(line));
        }
        buffer_put_char(&out, '\n');
    }
    *joined = reader_keep(reader, &out);
    const slong count = pieces.lines.rows;
    table_clear(&pieces.lines);
    if (!found || pieces.doubtful)
        return FAIL_AT(
            reader->fault, text.start, FAULT_SYNTAX,
            "this print seems to be cut at the edge of the screen, and how its pieces fit is "
            "not certain; print it without wrapping%s",
            pieces.matrix ? "" : ", or end each polynomial with a semicolon");
    if (pieces.kind == CUT_BARE)
        reader_note(reader, "joined %ld pieces of a print that was cut at column %ld", count,
                    pieces.width);
    return true;
}

static bool rewrite_wrapped(Buffer *out, Span text, Reader *reader)
{
    Span joined;
    return join_pieces(&joined, text, reader) && stacked_rewrite(out, joined, reader);
}

static bool read_wrapped(Reader *reader, Span text)
{
    Span joined;
    if (!wants_matrix(reader->options->wanted))
        return read_polynomial_lines(reader, text);
    return join_pieces(&joined, text, reader) && bordered_read(reader, joined);
}

const Format format_wrapped = {.matrices = true,
                               .polynomials = true,
                               .measure = measure_wrapped,
                               .rewrite = rewrite_wrapped,
                               .read = read_wrapped};
