/* Moving elements between rings. Variables are matched by name. */
#ifndef ALGPIPE_VALUE_CONVERT_H
#define ALGPIPE_VALUE_CONVERT_H

#include "value/ring.h"

/* A variable that differs from all that an input can name, and is sorted before them. */
#define UNSPELLABLE_NAME "#"

/*
 * Maps `a` into the ring `to`; false if it has no image there. Residues become their least
 * non-negative representatives. `out` does not alias `a`.
 */
bool elem_convert(const Ring *to, void *out, const Ring *from, const void *a);

/* Views `a` as a polynomial in `name`, over out->ring. False if `name` is in a denominator. */
bool poly_collect(Poly *out, const char *name, const Ring *from, const void *a);

/* The reverse: `to` is symbolic, and has `name` and the coefficients' variables. */
void poly_flatten(const Ring *to, Symbolic *out, const Poly *f, const char *name);

/* Converts each coefficient to out->ring. */
bool poly_convert(Poly *out, const Poly *f);

/* The same in place. */
void poly_change_ring(Poly *f, const Ring *ring);

/* The smallest ring that holds two rings of the same characteristic. */
const Ring *ring_joined(const Ring *a, const Ring *b);

/* The smallest ring that holds these elements of `ring`. */
const Ring *ring_narrowed(const Ring *ring, const void *elements, slong count);

/* The least integer that clears the denominators of all coordinates of these constants. */
void vector_integer_denominator(fmpz_t out, const Ring *ring, const void *elements, slong count);

#endif
