/* Gauss's curves Re p = 0 and Im p = 0, as SVG path data. */
#ifndef ALGPIPE_WRITE_CURVES_H
#define ALGPIPE_WRITE_CURVES_H

#include "base/buffer.h"

/* The picture is a square of this many units, with y downwards. */
enum { PICTURE_SIZE = 600 };

typedef struct {
    double x, y;
    slong multiplicity; /* negative at a pole */
} PlottedRoot;

typedef struct {
    Buffer curves[2];
    Buffer crowded; /* where they lie too close together to be drawn */
} Curves;

/* `direction` is that of the leading coefficient. Only + - * / and sqrt are used, so the bytes
 * never vary. */
void curves_trace(Curves *out, const PlottedRoot *roots, slong count, const double *direction);

#endif
