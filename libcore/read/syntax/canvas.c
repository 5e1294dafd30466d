#include "read/syntax/canvas.h"

#include "base/memory.h"

enum { TAB_STOP = 8 };

/* The character in this column, which must be the next one; 0 after the end of the line. */
static uint32_t take_column(Span *rest, slong column)
{
    uint32_t c = 0;
    if (span_is_empty(*rest))
        return 0;
    if (*rest->start == '\t') {
        rest->start += (column + 1) % TAB_STOP == 0;
        return ' ';
    }
    const int length = utf8_decode(&c, rest->start, rest->end);
    rest->start += FLINT_MAX(length, 1);
    return c == 0x22C5 ? '*' : length > 0 && c != 0 ? c : '?';
}

slong line_width(Span line)
{
    slong width = 0;
    while (take_column(&line, width))
        width++;
    return width;
}

/* Bars and the pieces of tall brackets touch what is above and below them. */
static bool is_solid(uint32_t c)
{
    return c >= 0x80 || !is_one_of((char)c, " -()/\\|");
}

bool lines_collide(Span upper, Span lower)
{
    for (slong column = 0; !span_is_empty(upper) && !span_is_empty(lower); column++) {
        const uint32_t above = take_column(&upper, column), below = take_column(&lower, column);
        if (is_solid(above) && is_solid(below))
            return true;
    }
    return false;
}

/* In ASCII a tall ( is / above \, with any | between them; and ) is its mirror image. */
static void round_brackets(Canvas *canvas, slong column)
{
    for (slong top = 0; top + 1 < canvas->height; top++) {
        const uint32_t first = canvas_at(canvas, top, column);
        if (first != '/' && first != '\\')
            continue;
        slong last = top + 1;
        while (last + 1 < canvas->height && canvas_at(canvas, last, column) == '|')
            last++;
        if (canvas_at(canvas, last, column) != (first == '/' ? '\\' : '/'))
            continue;
        for (slong row = top; row <= last; row++)
            canvas->cells[row * canvas->width + column] = first == '/' ? '(' : ')';
    }
}

void canvas_init(Canvas *canvas, const Span *lines, slong count)
{
    *canvas = (Canvas){.height = count};
    for (slong row = 0; row < count; row++)
        canvas->width = FLINT_MAX(canvas->width, line_width(lines[row]));
    canvas->cells = NEW(uint32_t, count * canvas->width);
    for (slong row = 0; row < count; row++) {
        Span rest = lines[row];
        for (slong column = 0; column < canvas->width; column++) {
            const uint32_t c = take_column(&rest, column);
            canvas->cells[row * canvas->width + column] = c ? c : ' ';
        }
    }
    for (slong column = 0; column < canvas->width; column++)
        round_brackets(canvas, column);
}

void canvas_clear(Canvas *canvas)
{
    flint_free(canvas->cells);
}

bool canvas_is_blank(const Canvas *canvas, Box box)
{
    for (slong row = box.top; row < box.bottom; row++)
        for (slong column = box.left; column < box.right; column++)
            if (canvas_at(canvas, row, column) != ' ')
                return false;
    return true;
}
