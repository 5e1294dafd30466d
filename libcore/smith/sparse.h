/* Invariant factors of a large sparse block in which elimination has used up the cheap units. */
#ifndef ALGPIPE_SMITH_SPARSE_H
#define ALGPIPE_SMITH_SPARSE_H

#include "smith/smith.h"

/* Each sets `found` if it has added the invariants, and else leaves them to a dense method. */
bool invariants_add_sparse_residues(Invariants *invariants, bool *found, const Matrix *a,
                                    Fault *fault);
bool invariants_add_sparse_integers(Invariants *invariants, bool *found, const Matrix *a,
                                    Fault *fault);

/* Multiplies each value by the gcd of the modulus and that invariant of `a`, which is over Z or
 * over a multiple of the modulus. */
bool multiply_by_local_invariants(fmpz *values, slong count, const Matrix *a, const fmpz_t modulus,
                                  Fault *fault);

/* Over Z or a number field: the rank modulo a prime if that can be proved cheaply, and else -1. */
slong sparse_rank_by_image(const Matrix *a);

#endif
