/* Long rational equations whose resultant has only simple roots, with no factoring. */
#ifndef ALGPIPE_SYSTEMS_SIMPLE_H
#define ALGPIPE_SYSTEMS_SIMPLE_H

#include "systems/system.h"

/*
 * The equations are in y, with constant leading coefficients, over the polynomials in u = x +
 * shear·y. False, with nothing made, unless they are such and balls settle all digits. The list is
 * unsorted.
 */
bool solve_simple_system(Solutions *solutions, const Poly *sheared, slong shear,
                         const SystemRequest *request);

#endif
