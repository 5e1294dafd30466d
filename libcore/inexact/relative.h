/*
 * Errors measured in each coefficient against its own size, so that the variable's unit does not
 * matter. A zero coefficient has the size that the Newton polygon gives it.
 */
#ifndef ALGPIPE_INEXACT_RELATIVE_H
#define ALGPIPE_INEXACT_RELATIVE_H

#include "inexact/tolerance.h"

/* log2 of each coefficient's size, for flint_free. The zeros that x^k brings get the lowest term's.
 */
double *log_sizes_new(const Poly *f);
/* log2 of the largest relative change of a coefficient from f to g. */
double log_of_relative_distance(const Poly *f, const Poly *g);
/* By how many bits a relative change of each coefficient may be larger in the 2-norm. */
double log_of_norm_excess(const Poly *f);
/* The power of x that divides f, which is not 0. */
slong poly_valuation(const Poly *f);

/* A factor of one or two products. */
typedef struct {
    acb_poly_struct *poly;
    slong powers[2];
    slong unknowns; /* so many of its coefficients may move, from the constant up */
} Block;

/* Fits the product of the blocks to each input, and gives log2 of the largest relative error. */
double relative_fit(Block *blocks, slong count, const Poly *const *inputs, int input_count,
                    const Tolerance *tolerance);

/* Fits a monic gcd of this degree, starting from the quotients. True if it is within the tolerance.
 */
bool near_gcd_refine_each(NearGcd *gcd, const Poly *const *inputs, slong degree,
                          const Tolerance *tolerance);
/* After a fit in the 2-norm: puts the small coefficients right, if they are off and the tolerance
 * allows. */
void near_gcd_weigh(NearGcd *gcd, const Poly *f, const Poly *g, const Tolerance *tolerance);

/* A change of the variable's unit, after which the roots other than 0 have about the size 1. */
void unit_choose(fmpq_t unit, const Poly *polys, int count);
/* f(unit·x), without its power of x. */
void poly_init_in_unit(Poly *out, const Poly *f, const fmpq_t unit);
/* Takes a factor back, and multiplies it by unit^degree, which keeps a monic one monic. */
void float_poly_leave_unit(acb_poly_t f, const fmpq_t unit, slong degree, slong precision);

#endif
