/*
 * From a question about polynomials to the fields that answer it. These functions choose among the
 * algorithms and name the results, so that a tool holds only its options.
 */
#ifndef ALGPIPE_REPORT_REPORT_H
#define ALGPIPE_REPORT_REPORT_H

#include "value/node.h"

typedef struct {
    Node *result, *steps;
    const char *variable;
    slong digits;
    bool verify; /* floating-point results are checked before they are rounded */
    Fault *fault;
} Report;

#endif
