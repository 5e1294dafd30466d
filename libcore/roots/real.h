/* Polynomials with real coefficients. */
#ifndef ALGPIPE_ROOTS_REAL_H
#define ALGPIPE_ROOTS_REAL_H

#include "value/poly.h"

/* Whether the coefficients are real, with real values for any parameters. */
bool poly_is_real(const Poly *f);

#endif
