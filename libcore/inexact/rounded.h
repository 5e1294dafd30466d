/* The floating-point methods take rational parts, so other numbers are rounded for them. */
#ifndef ALGPIPE_INEXACT_ROUNDED_H
#define ALGPIPE_INEXACT_ROUNDED_H

#include "value/poly.h"

/* Copies of `count` polynomials of a numeric ring over Q or Q(I), each coefficient good to `bits`.
 */
void polys_init_rounded(Poly *out, const Poly *polys, int count, slong bits);

#endif
