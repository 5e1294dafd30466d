/* The gcd of any number of polynomials over one ring. */
#ifndef ALGPIPE_PRS_MANY_H
#define ALGPIPE_PRS_MANY_H

#include "prs/prs.h"

/*
 * `cofactors`, unless NULL, gets one for each polynomial, over the field of fractions, so that the
 * products add up to the gcd. It is made even on failure.
 */
bool gcd_of_many(Poly *gcd, PolyList *cofactors, const PolyList *polys, const PrsMethod *method,
                 const char *variable, Node *steps, Fault *fault);
/* `cofactors` may be NULL. */
bool gcd_of_many_verify(const Poly *gcd, const PolyList *cofactors, const PolyList *polys,
                        Fault *fault);

#endif
