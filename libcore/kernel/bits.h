/* Matrices modulo 2, with 64 entries to a word. */
#ifndef ALGPIPE_KERNEL_BITS_H
#define ALGPIPE_KERNEL_BITS_H

#include "base/memory.h"

/* Zeroed, it is no matrix. Column j is bit j mod 64 of word j/64. */
typedef struct {
    uint64_t *words;
    slong rows, columns, stride;
} Bits;

/* The zero matrix. */
Bits bits_new(slong rows, slong columns);
void bits_free(Bits *a);

static inline uint64_t *bits_row(Bits a, slong row)
{
    return a.words + row * a.stride;
}

/* The bits must be 0 so far. */
static inline void bits_put(uint64_t *row, slong column, uint64_t bit)
{
    row[column / 64] |= bit << column % 64;
}

/* Of integers, given by rows. */
Bits bits_of_integers(const fmpz *values, slong rows, slong columns);

/* It overwrites the matrix. */
slong bits_rank(Bits a);

#endif
