/* The square of the complex plane that a picture of roots shows. */
#ifndef ALGPIPE_WRITE_VIEW_H
#define ALGPIPE_WRITE_VIEW_H

#include "value/node.h"

/* Numbers are taken in units of 10^exponent, since they may be beyond a double. */
typedef struct {
    slong exponent;
    double center[2], half;
} View;

/* The roots of a result or a plot, and after them its poles. Start from a zeroed one. */
typedef struct {
    const Node *node;
    bool is_pole;
} Mark;

bool next_mark(Mark *mark, const Node *owner);
slong count_marks(const Node *owner);

/* Around the marks of a result or a plot. */
View choose_view(const Node *owner);
/* The picture's coordinate of a real part, on axis 0, or of an imaginary one. */
double view_place(const View *view, int axis, double value);

/* Both parts, in units of 10^exponent: of a text from decimal_write_complex, and of a mark's node.
 */
void scaled_point(double *point, const char *text, slong exponent);
void root_point(double *point, const Node *root, slong exponent);

#endif
