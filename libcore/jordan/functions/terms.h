/* Formulas in canonical text, put together from the texts of their parts. */
#ifndef ALGPIPE_JORDAN_FUNCTIONS_TERMS_H
#define ALGPIPE_JORDAN_FUNCTIONS_TERMS_H

#include "value/poly.h"

/* Adds coefficient·factor to the sum in `out`, which may be empty. The factor is a product, or "".
 */
void sum_put_term(Buffer *out, const char *coefficient, const char *factor);
/* Adds q(symbol). A name falls in degree; a surd, which has only degree 1, comes last. */
void sum_put_poly(Buffer *out, const Poly *q, const char *symbol);
/* Multiplies the product in `out`, which may be empty, by a factor, which may be too. */
void product_put(Buffer *out, const char *factor);

/* Appends the text, in brackets unless it is a name, a natural number or a call. */
void operand_write(Buffer *out, const char *text);
void power_write(Buffer *out, const char *base, const char *exponent);

#endif
