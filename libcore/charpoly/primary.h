/* The two halves of primaries_init, over any field. */
#ifndef ALGPIPE_CHARPOLY_PRIMARY_H
#define ALGPIPE_CHARPOLY_PRIMARY_H

#include "charpoly/charpoly.h"

/* From the monic irreducible factors of the characteristic polynomial; there are no blocks yet. */
void primaries_init_factors(Primaries *primaries, const Factors *factors);
void primaries_find_blocks(Primaries *primaries, const Matrix *a);

#endif
