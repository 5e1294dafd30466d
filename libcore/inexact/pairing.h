/* A start for an approximate gcd: the roots of two polynomials that lie closest to each other. */
#ifndef ALGPIPE_INEXACT_PAIRING_H
#define ALGPIPE_INEXACT_PAIRING_H

#include "inexact/tolerance.h"

/* roots[0][k] is paired with roots[1][k], the closest first. A multiple root is repeated. */
typedef struct {
    const Poly *inputs[2];
    acb_ptr roots[2];
} Pairing;

/* f and g are over Q or Q(I), are not constant, and outlive the pairing. `relative` distances are
 * taken against the roots' sizes. */
bool pairing_init(Pairing *pairing, const Poly *f, const Poly *g, bool relative, Fault *fault);
/* Also takes a zeroed one, and one that failed. */
void pairing_clear(Pairing *pairing);
/* The gcd gets the midpoints of the first `degree` pairs, and each quotient its input's rest. */
void pairing_propose(NearGcd *out, const Pairing *pairing, slong degree, slong precision);

#endif
