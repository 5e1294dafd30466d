/* A print that is cut into pieces as wide as the screen, each below the one before. */
#include "read/formats/layouts.h"
#include "read/syntax/canvas.h"

/* SymPy cuts after so many columns unless it knows the screen, and no screen is narrower than this.
 */
enum { USUAL_WIDTH = 78, NARROWEST = 38, MAX_HEIGHT = 2000 };

typedef enum {
    CUT_MARKED, /* SymPy from 1.13 on: ↪ or > at each cut */
    CUT_BARE,   /* SymPy before: an empty line between the pieces, unless they have one line */
    CUT_RULED,  /* Macaulay2's matrices: a rule between the pieces */
} CutKind;

typedef struct {
    CutKind kind;
    Table lines; /* a row for each piece */
    slong height, width;
    bool doubtful;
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
    char *const mark = content.end - length;
    if (span_length(content) < length || mark == line->start || mark[-1] != ' ' ||
        mark_length((Span){mark, content.end}) != length)
        return false;
    line->end = mark - 1;
    return true;
}

/* Takes the lines of one more piece, without their marks. `*last` tells that it has no end mark. */
static bool take_piece(Pieces *pieces, Lookahead *ahead, bool *last)
{
    const slong before = pieces->lines.count;
    Span line = {0};
    for (slong k = 0; k < pieces->height; k++) {
        const bool marked = pieces->kind == CUT_MARKED;
        if (!lookahead_take(ahead, &line) || (marked && mark_length(line) == 0) ||
            (pieces->kind == CUT_BARE && line_width(line) > pieces->width)) {
            pieces->lines.count = before;
            return false;
        }
        line.start = FLINT_MIN(line.start + (marked ? mark_length(line) + 1 : 0), line.end);
        *last = !marked || !take_end_mark(&line);
        table_add(&pieces->lines, line);
    }
    table_end_row(&pieces->lines);
    return true;
}

static bool is_open_row(Span line, char border)
{
    line = span_trim(line);
    take_label(&line);
    line.start =
        span_peek(line, 0) == '{' && span_skip_group(line) ? span_skip_group(line) + 1 : line.start;
    const Span body = {line.start + 1, line.end};
    return span_peek(line, 0) == border && !span_find(body, border == '[' ? "]" : "|") &&
           span_find_outside(body, ",;[") == body.end;
}

static bool is_long_rule(Span line)
{
    line = span_trim(line);
    return span_length(line) >= NARROWEST && span_starts_with(line, "--------") &&
           span_last(line) == '-';
}

/* Takes the first piece, if its lines have the marks of one. */
static bool take_first_piece(Pieces *pieces, Lookahead *ahead, bool matrix)
{
    Span line;
    if (!lookahead_take(ahead, &line) ||
        (is_lone_label(line) && !lookahead_take_filled(ahead, &line)) ||
        span_length(line) < NARROWEST / 2)
        return false;
    Span bare = line;
    pieces->kind = take_end_mark(&bare)               ? CUT_MARKED
                   : matrix && is_open_row(line, '|') ? CUT_RULED
                                                      : CUT_BARE;
    for (Lookahead next = *ahead;;) {
        const Span *before = pieces->height > 0 ? pieces->lines.cells + pieces->height - 1 : NULL;
        const bool fits = pieces->kind == CUT_MARKED ? take_end_mark(&line)
                          : matrix
                              ? is_open_row(line, pieces->kind == CUT_RULED ? '|' : '[')
                              : !span_is_empty(line) && !(before && lines_collide(*before, line));
        if (!fits || pieces->height == (matrix ? MAX_HEIGHT : MAX_STACK_HEIGHT))
            break;
        *ahead = next;
        table_add(&pieces->lines, line);
        pieces->width = FLINT_MAX(pieces->width, line_width(line));
        pieces->height++;
        const bool more = lookahead_take(&next, &line);
        ahead->starved = next.starved;
        if (!more)
            break;
    }
    table_end_row(&pieces->lines);
    return pieces->height > 0;
}

static bool is_even(const Pieces *pieces, slong piece)
{
    for (slong k = 0; k < pieces->height; k++)
        if (line_width(table_row(&pieces->lines, piece)[k]) != pieces->width)
            return false;
    return true;
}

/* Whether a bare piece is as wide as the first. Pasting may have dropped the spaces at its ends. */
static bool is_full(const Pieces *pieces, slong piece)
{
    enum { MOST_DROPPED = 4 };
    slong widest = 0;
    for (slong k = 0; k < pieces->height; k++)
        widest = FLINT_MAX(widest, line_width(table_row(&pieces->lines, piece)[k]));
    return is_even(pieces, piece) || (pieces->width == USUAL_WIDTH && pieces->height > 1 &&
                                      widest >= USUAL_WIDTH - MOST_DROPPED);
}

static bool take_separator(const Pieces *pieces, Lookahead *ahead)
{
    Span line;
    if (pieces->kind == CUT_BARE && pieces->height == 1)
        return true;
    return lookahead_take(ahead, &line) &&
           (pieces->kind == CUT_RULED ? is_long_rule(line) : span_is_empty(line));
}

static slong number_at_edge(Span line, bool last)
{
    slong value = -1;
    for (Span word; (last || value < 0) && !span_is_empty(word = take_word(&line));)
        small_integer_value(&value, word);
    return value;
}

/*
 * Two polynomials with an empty line between them look like the pieces of one. The pieces show
 * by an edge within a term or a sum, and two polynomials by a power that does not fall.
 */
static bool is_one_polynomial(Pieces *pieces)
{
    const Span *first = table_row(&pieces->lines, 0), *second = table_row(&pieces->lines, 1);
    bool filled = false, open = false, exponent_first = true;
    for (slong k = 0; k < pieces->height; k++) {
        filled |= !is_blank(span_peek(second[k], 0)) && !span_is_empty(second[k]);
        open |= is_one_of(span_last(span_trim(first[k])), "+*") ||
                is_one_of(span_peek(second[k], 0), "+*");
        exponent_first &= k == 0 || span_peek(second[k], 0) == ' ';
    }
    if (!filled || open || exponent_first || span_is_empty(span_trim(*second)) ||
        pieces->width == USUAL_WIDTH)
        return true;
    const slong next = number_at_edge(*second, false);
    pieces->doubtful = next < 0 || next < number_at_edge(*first, false);
    return pieces->doubtful;
}

/* A line of a polynomial that is cut with no empty line after it has products, and no powers. */
static bool may_be_cut(const Pieces *pieces, bool matrix)
{
    const Span line = *pieces->lines.cells;
    if (pieces->kind != CUT_BARE)
        return true;
    if (pieces->height == 1)
        return pieces->width == USUAL_WIDTH &&
               (matrix ? span_find(line, "  ") != NULL
                       : span_find(line, "*") && span_find(line, " + ") && !span_find(line, "^") &&
                             !span_find(line, "**") && !span_find(line, ","));
    bool at_margin = false;
    for (slong k = 0; k < pieces->height; k++)
        at_margin |= !is_blank(*pieces->lines.cells[k].start);
    return at_margin && pieces->width >= NARROWEST && is_full(pieces, 0);
}

/* Gives the end of the last piece, or NULL. */
static char *pieces_init(Pieces *pieces, Lookahead *ahead, bool matrix)
{
    *pieces = (Pieces){0};
    if (!take_first_piece(pieces, ahead, matrix))
        return NULL;
    if (pieces->kind == CUT_BARE && pieces->height > 1 && pieces->width < USUAL_WIDTH &&
        !is_even(pieces, 0) && pieces->width >= USUAL_WIDTH - 4)
        pieces->width = USUAL_WIDTH;
    char *end = NULL;
    for (bool last = !may_be_cut(pieces, matrix);
         !last && take_separator(pieces, ahead) && take_piece(pieces, ahead, &last);) {
        const slong piece = pieces->lines.rows - 1;
        const Span line = pieces->lines.cells[pieces->lines.count - 1];
        if (pieces->kind == CUT_BARE && !matrix && pieces->height > 1 && piece == 1 &&
            !is_one_polynomial(pieces))
            break;
        end = ahead->rest.start - (ahead->rest.start[-1] == '\n');
        if (pieces->kind != CUT_MARKED)
            last = matrix ? is_one_of(span_last(span_trim(line)), "]|") : !is_full(pieces, piece);
        pieces->doubtful &= piece == 1;
    }
    return end;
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
    pieces_init(&pieces, &(Lookahead){.rest = text, .final = true},
                wants_matrix(reader->options->wanted));
    for (slong k = 0; k < pieces.height; k++) {
        for (slong piece = 0; piece < pieces.lines.rows; piece++) {
            const Span line = table_row(&pieces.lines, piece)[k];
            buffer_append(&out, line.start, span_length(line));
            if (pieces.kind != CUT_MARKED && piece + 1 < pieces.lines.rows)
                buffer_repeat(&out, ' ',
                              pieces.kind == CUT_RULED ? 1 : pieces.width - line_width(line));
        }
        buffer_put_char(&out, '\n');
    }
    *joined = reader_keep(reader, &out);
    if (pieces.kind == CUT_BARE && !pieces.doubtful)
        reader_note(reader, "joined %ld pieces of a print that was cut at column %ld",
                    pieces.lines.rows, pieces.width);
    table_clear(&pieces.lines);
    return !pieces.doubtful ||
           FAIL_AT(
               reader->fault, text.start, FAULT_SYNTAX,
               "this may be two polynomials, or one that was cut at the edge of the screen; put "
               "two empty lines between them, or print it with wrap_line=False");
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
