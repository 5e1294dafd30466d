/* Hermite forms over Z of any shape, without transforms. */
#ifndef ALGPIPE_SMITH_HERMITE_INTEGER_H
#define ALGPIPE_SMITH_HERMITE_INTEGER_H

#include "smith/smith.h"

/* Of a dense matrix. False, with nothing made, if its entries are too long for this route. */
bool hermite_integer(SmithForm *out, const Matrix *a);

/*
 * `rows` lists as many independent rows as the dense matrix has columns, and has room for all. Adds
 * others until they span the lattice of all rows, and gives the new length.
 */
slong complete_generators(slong *rows, const Matrix *tall);

#endif
