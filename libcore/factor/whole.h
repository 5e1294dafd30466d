/* The form in which a factor over a field is shown. */
#ifndef ALGPIPE_FACTOR_WHOLE_H
#define ALGPIPE_FACTOR_WHOLE_H

#include "value/poly.h"

/* A monic f times its common denominator, over the same field: 2*x + 1 for x + 1/2. */
void poly_init_whole(Poly *out, const Poly *f);

#endif
