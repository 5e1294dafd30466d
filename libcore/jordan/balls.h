/* Matrices of complex balls, stored by rows. Outputs may alias inputs. */
#ifndef ALGPIPE_JORDAN_BALLS_H
#define ALGPIPE_JORDAN_BALLS_H

#include "compat.h"

/* Whether all matrices within the balls have independent columns. */
bool balls_are_independent(acb_srcptr a, slong rows, slong columns, slong precision);

/* Whether all radii are so many bits below the largest of `scale`, or below 1 if that is NULL. */
bool balls_are_sharp(acb_srcptr a, slong count, acb_srcptr scale, slong bits);

/* For squares. The exponent is not negative. */
void balls_multiply(acb_ptr out, acb_srcptr a, acb_srcptr b, slong size, slong precision);
void balls_power(acb_ptr out, acb_srcptr a, slong size, const fmpz_t exponent, slong precision);
void balls_exp(acb_ptr out, acb_srcptr a, slong size, slong precision);

#endif
