/*
 * A vector over Q, a number field or GF(p^k) as vectors of integers: one for each coordinate, over
 * a common denominator. In that form the fast integer algorithms apply.
 */
#ifndef ALGPIPE_VALUE_LAYERS_H
#define ALGPIPE_VALUE_LAYERS_H

#include "value/ring.h"

typedef struct {
    const Ring *field;
    slong count;
    fmpz **planes;    /* for each basis element; NULL stands for zeros */
    fmpz denominator; /* positive */
} Layers;

void layers_init(Layers *layers, const Ring *field, const void *elements, slong count);
void layers_init_zero(Layers *layers, const Ring *field, slong count);
void layers_clear(Layers *layers);

/* Makes the plane if it is NULL. */
fmpz *layers_plane(Layers *layers, slong index);

/* Moves the values into elements of the field, in lowest terms. The planes are left unspecified. */
void layers_move(void *elements, Layers *layers);

/* In a number field, for each numerator a bound of its conjugates. Release with integers_free. */
fmpz *layers_sizes_new(const Layers *layers);

/* out[k] = values[k]/divisor, where `out` is in a ring that holds them, and the others in its
 * ring_integral. */
void vector_divide(const Ring *field, void *out, const void *values, slong count,
                   const void *divisor);

#endif
