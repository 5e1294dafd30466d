/* --verify of `assuming`. */
#ifndef ALGPIPE_AUDIT_ASSUMPTIONS_H
#define ALGPIPE_AUDIT_ASSUMPTIONS_H

#include "audit/audit.h"
#include "factor/assumptions.h"

/*
 * Reads the list of `object`, which is there exactly if `ring` has parameters, and checks that its
 * members are distinct, normal and irreducible. `out` is made even on failure. The caller then asks
 * assumptions_imply_* whether they are enough.
 */
bool audit_assumptions(Assumptions *out, Audit *audit, const Node *object, const Ring *ring);

#endif
