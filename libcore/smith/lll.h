/*
 * Short vectors of a lattice over Z. Floating point only chooses among exact operations that keep
 * the lattice, so a rounding error can cost shortness and nothing else. The choices are the same on
 * every machine.
 */
#ifndef ALGPIPE_SMITH_LLL_H
#define ALGPIPE_SMITH_LLL_H

#include "value/matrix.h"

/* Up to this many rows, doubles are precise enough and the time is a matter of seconds. */
enum { LLL_MAX_ROWS = 100 };

/* Replaces independent rows by a reduced basis (Lenstra, Lenstra and Lovász). */
void lattice_reduce(Matrix *basis);

/* Subtracts from each row of `vectors` a near vector of the lattice of a reduced basis (Babai). */
void lattice_shorten(Matrix *vectors, const Matrix *basis);

#endif
