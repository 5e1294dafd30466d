/* The row operations of a reduction, for the lesson on kernels. */
#ifndef ALGPIPE_JORDAN_REDUCTION_H
#define ALGPIPE_JORDAN_REDUCTION_H

#include "value/node.h"

/* Adds `operations`, which in their order take a small matrix of numbers to its reduced form. */
void node_put_reduction(Node *step, const Matrix *a);

#endif
