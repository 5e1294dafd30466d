/* The roots of an irreducible quadratic in characteristic 0, as a person would write them. */
#ifndef ALGPIPE_JORDAN_QUADRATIC_H
#define ALGPIPE_JORDAN_QUADRATIC_H

#include "value/poly.h"

/* center ± scale·sqrt(radicand), with a factor I if `imaginary`. That holds for any square root. */
typedef struct {
    const Ring *field;
    Element center, scale, radicand;
    bool imaginary; /* the discriminant is negative; with parameters, its leading coefficient is */
} Quadratic;

/* f is monic. Among real numbers, the scale and the radicand are positive. */
void quadratic_init(Quadratic *roots, const Poly *f);
void quadratic_clear(Quadratic *roots);

/* Moves the squares that are easy to find from `radicand` to `scale`, which it multiplies. */
void take_out_squares(const Ring *field, void *scale, void *radicand);

/* The sign of a real number; 0 where the element is not seen to be one. */
int elem_real_sign(const Ring *field, const void *a);

#endif
