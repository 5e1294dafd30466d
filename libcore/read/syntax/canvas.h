/*
 * Text in two dimensions, as SymPy, Maxima, Macaulay2 and NumPy print it: exponents above the line,
 * subscripts below, stacked fractions and tall brackets.
 */
#ifndef ALGPIPE_READ_SYNTAX_CANVAS_H
#define ALGPIPE_READ_SYNTAX_CANVAS_H

#include "base/span.h"

typedef struct {
    uint32_t *cells; /* code points by rows, padded with spaces */
    slong height, width;
} Canvas;

/* The ends are excluded. */
typedef struct {
    slong top, bottom, left, right;
} Box;

/* The columns of a line on a screen. */
slong line_width(Span line);

/* Whether some character stands right above another, as it never does within one formula. */
bool lines_collide(Span upper, Span lower);

void canvas_init(Canvas *canvas, const Span *lines, slong count);
void canvas_clear(Canvas *canvas);

static inline uint32_t canvas_at(const Canvas *canvas, slong row, slong column)
{
    return canvas->cells[row * canvas->width + column];
}

bool canvas_is_blank(const Canvas *canvas, Box box);

/* What may stand side by side in a formula. */
typedef enum {
    SPACING_ANY,      /* as a person types */
    SPACING_PRODUCTS, /* `2 x` is a product, but `2 -x` is two entries */
    SPACING_STRICT,   /* both are two entries */
} Spacing;

/* Appends the box as one line. False, with nothing appended, unless each character has a place. */
bool canvas_flatten(Buffer *out, const Canvas *canvas, Box box, Spacing spacing);

#endif
