/* The last subresultants of two polynomials over Z[y], from their values modulo primes. */
#ifndef ALGPIPE_PRS_BIVARIATE_H
#define ALGPIPE_PRS_BIVARIATE_H

#include "value/poly.h"

/* The resultant, and the two coefficients of the subresultant of degree 1, as polynomials in y. */
enum { BIVARIATE_RESULTANT, BIVARIATE_CONSTANT, BIVARIATE_LINEAR, BIVARIATE_PARTS };

/* Whether the ring is Z[y], and the polynomials are so long and dense that this is the fastest way.
 */
bool bivariate_pays(const Poly *f, const Poly *g);

/* The first `count` parts, into polynomials over Z. Both degrees are 2 or more. */
void bivariate_subresultants(Poly *parts, int count, const Poly *f, const Poly *g);

#endif
