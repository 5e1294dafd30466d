/* Quotients of polynomials. A quotient is two polynomials over one ring, the numerator first. */
#ifndef ALGPIPE_QUOTIENTS_QUOTIENT_H
#define ALGPIPE_QUOTIENTS_QUOTIENT_H

#include "value/node.h"

enum { NUMERATOR, DENOMINATOR };

/* An element of a field of fractions, in lowest terms and with no fraction in a coefficient. */
void quotient_init(Poly *quotient, const char *variable, const Ring *ring, const void *value);

/* Makes a quotient of the first polynomial, with the denominator of its coefficients as the second.
 */
void quotient_of_poly(Poly *quotient);

/* Whether the two have the same value. Their rings may differ. */
bool quotient_equal(const Poly *a, const Poly *b);

/* The inverse of f modulo g, to which it is coprime, over a field. `out` may be f. */
void poly_invert_modulo(Poly *out, const Poly *f, const Poly *g);

/* Appends above/below, with the brackets that each needs. */
void fraction_write(Buffer *out, const char *above, const char *below);

/* The step that turns to the numerator or the denominator of a quotient in lowest terms. */
void quotient_explain_side(Node *steps, const Poly *quotient, int side, const char *variable);

#endif
