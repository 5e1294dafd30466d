/* Real roots of positive integers in lowest terms, such as 2*sqrt(3) and 2^(2/3). */
#ifndef ALGPIPE_VALUE_SURD_H
#define ALGPIPE_VALUE_SURD_H

#include "base/buffer.h"

/* factor·base^(power/index). The base is no perfect power; it is 1 if the value is an integer. */
typedef struct {
    fmpz factor, base;
    slong power, index;
} Surd;

/* The root of that index. A power of a large prime may stay under it, unless it is all there is. */
void surd_init(Surd *surd, const fmpz_t radicand, slong index);
void surd_clear(Surd *surd);
/* Without the factor. */
void surd_write(Buffer *out, const Surd *surd);

#endif
