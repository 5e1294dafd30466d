/* Polynomials in several variables modulo a prime, from their values on a grid. */
#ifndef ALGPIPE_KERNEL_GRID_H
#define ALGPIPE_KERNEL_GRID_H

#include "kernel/images.h"

/* A task on numbers, made one on polynomials. The last variable runs fastest in a slot's index. */
typedef struct {
    ImageTask *task;
    const void *context;
    slong count, width; /* of its inputs and results */
    double operations;
    slong variables, slots;
    slong
        *extents; /* for each variable more than its degree in any result, and at most the prime */
    slong monomials;
    ulong *exponents; /* of the inputs' monomials, `variables` for each */
} Grid;

/*
 * Its context is a Grid. The inputs are `count` coefficients for each monomial, and the results
 * `width` for each slot. The prime is unfit if the task finds a point so.
 */
ImageTask grid_image;

/* Rows of values at first, first + 1, ... become the rows of coefficients. There are at most as
 * many points as the prime. */
void grid_interpolate(double *values, slong points, slong width, ulong first, const Prime *prime);

#endif
