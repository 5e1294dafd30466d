/* The ring in which smith takes a matrix. */
#ifndef ALGPIPE_SMITH_RINGS_H
#define ALGPIPE_SMITH_RINGS_H

#include "value/matrix.h"

/* In the order of RING_NAMES. */
typedef enum { NAMED_Z, NAMED_Q, NAMED_GAUSSIAN, NAMED_FRACTIONS, UNNAMED } NamedRing;
#define RING_NAMES "Z Q Z[I] fractions"

typedef struct {
    NamedRing named;
    const char *variable; /* that was named, or NULL */
    bool characteristic;  /* the matrix becomes variable·I - A */
    bool fractions;       /* go on from the ring to its field of fractions */
    bool lone_name_leads; /* if the entries hold one name, it is the variable whatever was named */
} RingChoice;

/* The field of fractions of any domain that smith works in. */
const Ring *ring_quotients(const Ring *ring);

/* Moves `a`, which may be sparse, into a Euclidean ring. */
bool matrix_choose_ring(Matrix *a, RingChoice choice, Fault *fault);

#endif
