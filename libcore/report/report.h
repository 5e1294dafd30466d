/*
 * From a question about polynomials to the fields that answer it. These functions choose among the
 * algorithms and name the results, so that a tool holds only its options.
 */
#ifndef ALGPIPE_REPORT_REPORT_H
#define ALGPIPE_REPORT_REPORT_H

#include "sqfree/sqfree.h"

typedef struct {
    Node *result, *steps;
    const char *variable;
    slong digits;
    bool verify; /* floating-point results are checked before they are rounded */
    Fault *fault;
    Buffer *notes; /* lines for standard error */
} Report;

/* How far the input may be changed. The flags are those of a Tolerance. */
typedef struct {
    const fmpq *value;
    bool each, classical;
} Inexactness;

/* Adds each factor's `polynomial` and `multiplicity` to the list. */
void factors_put(Node *list, const Factors *factors);

#endif
