/* Quotients of polynomials. A quotient is two polynomials over one ring, the numerator first. */
#ifndef ALGPIPE_QUOTIENTS_QUOTIENT_H
#define ALGPIPE_QUOTIENTS_QUOTIENT_H

#include "value/node.h"

/* An element of a field of fractions, in lowest terms and with no fraction in a coefficient. */
void quotient_init(Poly *quotient, const char *variable, const Ring *ring, const void *value);

/* Whether the two have the same value. Their rings may differ. */
bool quotient_equal(const Poly *a, const Poly *b);

#endif
