/* Transforms with short entries. */
#ifndef ALGPIPE_SMITH_REDUCED_H
#define ALGPIPE_SMITH_REDUCED_H

#include "smith/operations.h"

/* As smith_form_init, for a request with `transform`. */
bool smith_form_init_reduced(SmithForm *out, const Matrix *a, SmithRequest request, Node *steps,
                             Fault *fault);

/*
 * Over Z, for an `a` with independent rows: an invertible and short U for which U times the
 * transpose of `a` is in Hermite form. It is made even on failure.
 */
bool matrix_init_short_transform(Matrix *u, const Matrix *a, Fault *fault);

/* Over Z, with `forward` tracked and no inverses. They give the rank, or -1 on failure. */
slong smith_by_lattices(Work *work, Fault *fault);
slong hermite_by_lattices(Work *work, Fault *fault);

/* Shortens the rows of `u` by those from `rank` on, which are a basis of a kernel over Z. */
void shorten_by_kernel(Matrix *u, slong rank);
/* The same over Z[I]. */
bool shorten_by_gaussian_kernel(Matrix *u, slong rank, Fault *fault);

/* Shortens the transforms of a finished form by pairs of operations that cancel in the form. */
void shorten_by_pairs(Work *work, slong rank);

/* What is made least: the sum of the squared lengths of the entries. */
double entries_weight(const Ring *ring, const void *entries, slong count);

#endif
