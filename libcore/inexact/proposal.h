/* Approximate roots, from which the fits under a tolerance start. */
#ifndef ALGPIPE_INEXACT_PROPOSAL_H
#define ALGPIPE_INEXACT_PROPOSAL_H

#include "value/decimal.h"

/* Points with multiplicities. */
typedef struct {
    acb_ptr points;
    slong *weights, count, capacity;
} Proposal;

Proposal proposal_new(slong capacity);
void proposal_free(Proposal proposal);
/* The distinct roots of f, which is over Q or Q(I). */
Proposal proposal_of_roots(const Poly *f);

#endif
