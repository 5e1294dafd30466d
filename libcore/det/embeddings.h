/*
 * Values in a number field, modulo primes at which all its relations split. There the field is a
 * product of copies of the prime field, and one linear system leads back to coordinates.
 */
#ifndef ALGPIPE_DET_EMBEDDINGS_H
#define ALGPIPE_DET_EMBEDDINGS_H

#include "det/modular.h"

/* `width` integer polynomials in `count` inputs, whose coordinates are integers. */
typedef struct {
    ImageTask *image;
    const void *context;
    const Ring *field;
    const void *inputs;
    slong count, width;
    double operations; /* of one image */
} Embedded;

/* For each input a bound of all its conjugates. Release them with integers_free. */
fmpz *embedded_sizes_new(const Embedded *job);

/* Bits of the coordinates of a determinant of this order, from Hadamard's bound for those sizes. */
double coordinate_bound(const Ring *field, slong order, double hadamard);

/* A group far larger than the degree makes the search for primes dearer than other routes. */
bool has_enough_primes(const Ring *field, double bound);

bool compute_by_embeddings(void *out, const Embedded *job, double bound, Node *steps, Fault *fault);

#endif
