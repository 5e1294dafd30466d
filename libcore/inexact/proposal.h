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
/* The distinct roots of f, which is over Q or Q(I). The proposal is made even on failure. */
bool proposal_init_roots(Proposal *out, const Poly *f, Fault *fault);

/* How a try at a fit ended. After TRY_FAULT the search stops. */
typedef enum { TRY_REJECTED, TRY_ACCEPTED, TRY_FAULT } TryOutcome;

#endif
