/* A square-free polynomial, and its values with error bounds. */
#ifndef ALGPIPE_ROOTS_EVALUATE_H
#define ALGPIPE_ROOTS_EVALUATE_H

#include "value/decimal.h"
#include "value/floating.h"

typedef struct {
    fmpz_poly_t re, im;
    slong degree;
    slong terms, *powers; /* those with a coefficient, rising */
    slong height;         /* the bits of the longest coefficient */
} IntegerPoly;

typedef struct Approximations Approximations;

typedef struct {
    IntegerPoly value, slope;
    double *log_sizes; /* upper bounds of log2 of each coefficient; -infinity for zero */
    Approximations
        *finer; /* NULL if the integers are exact; else `evaluate` alone sees past them */
} Evaluator;

void evaluator_init(Evaluator *p, const fmpz_poly_t re, const fmpz_poly_t im);
/* For a multiple of f, which is over a numeric ring. Each coefficient is rounded to so many bits.
 */
void evaluator_init_rounded(Evaluator *p, const Poly *f, slong bits);
void evaluator_clear(Evaluator *p);

/* Whether powering over the gaps is cheaper than Horner's rule. */
bool integer_poly_is_sparse(const IntegerPoly *p);

void integer_poly_coefficient(acb_t out, const IntegerPoly *p, slong power);

/* An upper bound of log2 of the sum of |a_k|·|z|^k. */
double evaluator_log_size(const Evaluator *p, const acb_t z);

/* `out` is exact, and within `error`, about 2^log_error, of the value at z's midpoint. */
void evaluate(acb_t out, mag_t error, const Evaluator *p, bool slope, const acb_t z,
              slong log_error);

/* For `evaluate` and evaluator_clear. */
void evaluate_finer(acb_t out, mag_t error, const Evaluator *p, bool slope, const acb_t z,
                    slong log_error);
void approximations_free(Approximations *finer);
/* The polynomial that a rounded evaluator stands for. */
const Poly *evaluator_source(const Evaluator *p);

/* Rounds both parts of a midpoint to multiples of 2^exponent. */
void point_round(acb_t z, slong exponent);

#endif
