/* Matrices of complex balls, stored by rows. Outputs may alias inputs. */
#ifndef ALGPIPE_JORDAN_BALLS_H
#define ALGPIPE_JORDAN_BALLS_H

#include "compat.h"

/* Whether all matrices within the balls have independent columns. */
bool balls_are_independent(acb_srcptr a, slong rows, slong columns, slong precision);

#endif
