/* Irreducible factors over any field, which may have parameters. */
#ifndef ALGPIPE_FACTOR_PARAMETERS_H
#define ALGPIPE_FACTOR_PARAMETERS_H

#include "factor/factor.h"

/* As factors_init_irreducible. With variables, the factors rise in degree, and the linear ones are
 * in the order of their roots: numbers first. */
bool factors_init_over_field(Factors *factors, const Poly *f, Fault *fault);

/* Sets a square root of `a` if factoring finds one in the field, in characteristic 0. Its sign is
 * left open. */
bool elem_square_root(const Ring *field, void *out, const void *a);

#endif
