/* Rings with generators for the tests, and random values in any ring. */
#ifndef ALGPIPE_TESTS_UNIT_TOWERS_H
#define ALGPIPE_TESTS_UNIT_TOWERS_H

#include "samples.h"

/* The towers, then polynomials over them, then fractions over some, then the samples; then NULL. */
const Ring *any_ring(int index);

/* As random_element, but with the generators. */
void draw(void *out, const Ring *ring, Random *random);
/* A monic one. */
void draw_poly(Poly *out, slong degree, Random *random);
void matrix_init_drawn(Matrix *a, const Ring *ring, slong rows, slong columns, Random *random);

#endif
