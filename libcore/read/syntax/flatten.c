/* A formula on a canvas is read along its baseline; what is above and below is read in turn. */
#include "read/syntax/canvas.h"

/* Each level takes a row, and no print is this tall. */
enum { MAX_LEVELS = 32 };

/* What was written last. */
typedef enum { NOTHING, OPERATOR, NUMBER, NAME, GROUP } Piece;

typedef struct {
    const Canvas *canvas;
    Buffer *out;
    Spacing spacing;
    int level;
    Box box;
    slong base, column;
    Piece last;
    bool gap;      /* blank columns came after it */
    bool lettered; /* the baseline has a name */
    bool raised_number, scripted;
    bool linear; /* the baseline has a power or a list, and so needs no other line */
} Walk;

static bool flatten(const Walk *outer, Box box);

static bool is_in(uint32_t c, const char *set)
{
    return c < 0x80 && is_one_of((char)c, set);
}

static bool is_numeral_part(uint32_t c)
{
    return is_in(c, "0123456789.");
}

static bool is_name_part(uint32_t c)
{
    return c >= 0x80 || is_ascii_letter((char)c) || is_in(c, "%_");
}

static Box trimmed(const Canvas *canvas, Box box)
{
    while (box.top < box.bottom &&
           canvas_is_blank(canvas, (Box){box.top, box.top + 1, box.left, box.right}))
        box.top++;
    while (box.top < box.bottom &&
           canvas_is_blank(canvas, (Box){box.bottom - 1, box.bottom, box.left, box.right}))
        box.bottom--;
    while (box.left < box.right &&
           canvas_is_blank(canvas, (Box){box.top, box.bottom, box.left, box.left + 1}))
        box.left++;
    while (box.left < box.right &&
           canvas_is_blank(canvas, (Box){box.top, box.bottom, box.right - 1, box.right}))
        box.right--;
    return box;
}

static slong run_end(const Walk *walk, slong row, slong column, uint32_t c)
{
    while (column < walk->box.right && canvas_at(walk->canvas, row, column) == c)
        column++;
    return column;
}

/* The first column that is more than brackets has one character, or the longest bar. -1 if not. */
static slong find_baseline(const Walk *walk)
{
    for (slong column = walk->box.left; column < walk->box.right; column++) {
        slong count = 0, found = -1, longest = 0, bar = -1;
        for (slong row = walk->box.top; row < walk->box.bottom; row++) {
            if (is_in(canvas_at(walk->canvas, row, column), " ("))
                continue;
            const slong length = run_end(walk, row, column, '-') - column;
            bar = length > longest ? row : length == longest ? -1 : bar;
            longest = FLINT_MAX(longest, length);
            found = row;
            count++;
        }
        if (count > 0)
            return count == 1 ? found : bar;
    }
    return -1;
}

/* Before an operand: two side by side are a product, but never two numbers. */
static bool begin_operand(Walk *walk, Piece piece)
{
    if (walk->last == NOTHING || walk->last == OPERATOR)
        return true;
    if (piece == NUMBER || (walk->gap && walk->spacing == SPACING_STRICT))
        return false;
    /* sin(x) stays a call, for the parser to refuse. */
    if (walk->gap || walk->last != NAME)
        buffer_put_char(walk->out, '*');
    return true;
}

static void end_piece(Walk *walk, Piece piece, slong column)
{
    walk->last = piece;
    walk->column = column;
    walk->gap = false;
}

static bool put_bracketed(const Walk *walk, Box box)
{
    buffer_put_char(walk->out, '(');
    const bool read = flatten(walk, box);
    buffer_put_char(walk->out, ')');
    return read;
}

static bool put_fraction(Walk *walk, slong left, slong right)
{
    const Box box = walk->box;
    walk->gap |= walk->last == NAME;
    if (!begin_operand(walk, GROUP))
        return false;
    buffer_put_char(walk->out, '(');
    const bool above = put_bracketed(walk, (Box){box.top, walk->base, left, right});
    buffer_put_char(walk->out, '/');
    const bool read = above && put_bracketed(walk, (Box){walk->base + 1, box.bottom, left, right});
    buffer_put_char(walk->out, ')');
    end_piece(walk, GROUP, right);
    return read;
}

static bool put_subscript(Walk *walk, Box below)
{
    const Box box = trimmed(walk->canvas, below);
    if (walk->last != NAME || box.left != below.left || box.bottom != below.top + 1)
        return false;
    buffer_put_char(walk->out, '_');
    for (slong column = box.left; column < box.right; column++) {
        const uint32_t c = canvas_at(walk->canvas, box.top, column);
        if (!is_in(c, "0123456789,") &&
            !(c == ' ' && canvas_at(walk->canvas, box.top, column - 1) == ','))
            return false;
        if (c != ' ')
            buffer_put_char(walk->out, c == ',' ? (char)'_' : (char)c);
    }
    return true;
}

/* Other text above a gap is a line of its own. */
static bool is_printed_exponent(Span bracketed)
{
    enum { LONGEST = 24 };
    return span_length(bracketed) <= LONGEST && !span_is(bracketed, "(0) (1)") &&
           !span_find(bracketed, "=") && !span_find(bracketed, "^") && !span_find(bracketed, ",");
}

/* Where the baseline is blank, an exponent or a subscript starts right after its base. */
static bool put_scripts(Walk *walk)
{
    const slong left = walk->column, right = run_end(walk, walk->base, left, ' ');
    const Box above = {walk->box.top, walk->base, left, right};
    const Box below = {walk->base + 1, walk->box.bottom, left, right};
    const bool raised = !canvas_is_blank(walk->canvas, above),
               lowered = !canvas_is_blank(walk->canvas, below);
    if (lowered && !put_subscript(walk, below))
        return false;
    if (raised) {
        if (walk->last == NOTHING || walk->last == OPERATOR ||
            trimmed(walk->canvas, above).left != left)
            return false;
        walk->raised_number |= walk->last == NUMBER;
        buffer_put_char(walk->out, '^');
        const slong start = walk->out->length;
        if (!put_bracketed(walk, above) ||
            !is_printed_exponent(
                (Span){walk->out->text + start, walk->out->text + walk->out->length}))
            return false;
    }
    walk->scripted |= raised || lowered;
    end_piece(walk, raised || lowered ? GROUP : walk->last, right);
    walk->gap = !raised && !lowered;
    return true;
}

/* Whether the character is all that its column has; a bracket may be tall. */
static bool stands_alone(const Walk *walk, uint32_t c)
{
    const slong column = walk->column;
    slong top = walk->base, bottom = top + 1;
    while (is_in(c, "()") && top > walk->box.top && canvas_at(walk->canvas, top - 1, column) == c)
        top--;
    while (is_in(c, "()") && bottom < walk->box.bottom &&
           canvas_at(walk->canvas, bottom, column) == c)
        bottom++;
    return canvas_is_blank(walk->canvas, (Box){walk->box.top, top, column, column + 1}) &&
           canvas_is_blank(walk->canvas, (Box){bottom, walk->box.bottom, column, column + 1});
}

static bool put_character(Walk *walk, uint32_t c)
{
    const bool attached = !walk->gap && (walk->last == NUMBER || walk->last == NAME);
    Piece piece = c == ')' ? GROUP : OPERATOR;
    if (is_numeral_part(c) || is_name_part(c)) {
        piece = is_name_part(c) || (attached && walk->last == NAME) ? NAME : NUMBER;
        if (!attached && !begin_operand(walk, piece))
            return false;
    } else if (c == '(' && !begin_operand(walk, GROUP)) {
        return false;
    }
    const bool operand_follows = walk->column + 1 < walk->box.right &&
                                 canvas_at(walk->canvas, walk->base, walk->column + 1) != ' ';
    if (is_in(c, "+-") && walk->spacing != SPACING_ANY && walk->gap && walk->last > OPERATOR &&
        operand_follows)
        return false;
    if (!stands_alone(walk, c))
        return false;
    /* A space keeps a sign apart from a name such as e, and from another sign. */
    if (walk->gap && piece == OPERATOR)
        buffer_put_char(walk->out, ' ');
    buffer_put_utf8(walk->out, c);
    walk->linear |= is_in(c, "^[{#") || (c == ':' && walk->scripted) || c == 0xB2 || c == 0xB3 ||
                    (c == '*' && walk->column > walk->box.left &&
                     canvas_at(walk->canvas, walk->base, walk->column - 1) == '*');
    walk->lettered |= piece == NAME;
    end_piece(walk, piece, walk->column + 1);
    return true;
}

static bool step(Walk *walk)
{
    const Box box = walk->box;
    const uint32_t c = canvas_at(walk->canvas, walk->base, walk->column);
    if (c == ' ')
        return put_scripts(walk);
    const slong end = run_end(walk, walk->base, walk->column, '-');
    const bool bar =
        end > walk->column + 1 ||
        (c == '-' && !canvas_is_blank(walk->canvas, (Box){box.top, walk->base, walk->column, end}));
    return bar ? put_fraction(walk, walk->column, end) : put_character(walk, c);
}

/* A typed bar may be shorter than what it divides. -1 unless one row is a bar and nothing else. */
static slong find_lone_bar(const Walk *walk)
{
    enum { SHORTEST = 3 };
    slong found = -1, longest = SHORTEST - 1;
    for (slong row = walk->box.top + 1; row + 1 < walk->box.bottom; row++) {
        const slong start = run_end(walk, row, walk->box.left, ' '),
                    end = run_end(walk, row, start, '-');
        if (run_end(walk, row, end, ' ') < walk->box.right)
            continue;
        found = end - start > longest ? row : end - start == longest ? -1 : found;
        longest = FLINT_MAX(longest, end - start);
    }
    return found;
}

static bool flatten(const Walk *outer, Box box)
{
    Walk walk = {outer->canvas, outer->out, outer->spacing, outer->level + 1,
                 trimmed(outer->canvas, box)};
    walk.column = walk.box.left;
    if (walk.level > MAX_LEVELS || walk.box.top == walk.box.bottom)
        return false;
    if (outer->level == 0 && (walk.base = find_lone_bar(&walk)) >= 0)
        return put_fraction(&walk, walk.box.left, walk.box.right);
    if ((walk.base = find_baseline(&walk)) < 0)
        return false;
    while (walk.column < walk.box.right)
        if (!step(&walk))
            return false;
    /* Only the outermost line may break off, and a column of numbers is no power. */
    return (walk.last != OPERATOR || outer->level == 0) && (walk.lettered || !walk.raised_number) &&
           !(walk.linear && walk.scripted);
}

bool canvas_flatten(Buffer *out, const Canvas *canvas, Box box, Spacing spacing)
{
    const slong before = out->length;
    const bool read = flatten(&(Walk){canvas, out, spacing}, box);
    if (!read)
        buffer_truncate(out, before);
    return read;
}
