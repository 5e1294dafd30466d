/* Ways to an easier matrix, which determinants and characteristic polynomials share. */
#ifndef ALGPIPE_DET_REDUCTIONS_H
#define ALGPIPE_DET_REDUCTIONS_H

#include "det/det.h"
#include "sparse/blocks.h"

/* Runs a method over Z in place of a modulus, and reduces. `out` is a Poly if `polynomial`. */
bool compute_lifted(DetFunction *run, bool polynomial, void *out, const Matrix *a,
                    const char *reason, Node *steps, Fault *fault);

/* The product, in `ring`, of a function of each block. It may make its block dense. */
typedef bool BlockFunction(void *out, Matrix *block, Fault *fault);
bool compute_by_blocks(BlockFunction *run, const Ring *ring, void *out, const Blocks *blocks,
                       const Matrix *a, Fault *fault);

/* As log_hadamard, by the rows of a sparse matrix over Z that are not empty. */
double sparse_hadamard(const Matrix *a, double shift);

#endif
