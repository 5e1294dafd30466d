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
} Report;

/* Adds each factor's `polynomial` and `multiplicity` to the list. */
void factors_put(Node *list, const Factors *factors);

#endif
