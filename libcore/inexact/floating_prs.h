/* Remainder sequences of real polynomials in floating point. */
#ifndef ALGPIPE_INEXACT_FLOATING_PRS_H
#define ALGPIPE_INEXACT_FLOATING_PRS_H

#include "value/decimal.h"
#include "value/floating.h"

/* parts[0] = parts[1]·f + parts[2]·g, up to the residual. */
typedef struct {
    acb_poly_t parts[3];
    double log_residual; /* relative to the sizes of the inputs and of the cofactors */
} FloatingItem;

typedef struct {
    FloatingItem *items;
    slong count, capacity;
} FloatingList;

typedef struct {
    slong precision, digits;
    bool givens; /* else Euclid's algorithm */
    bool cofactors, basis;
    const char *variable;
    Node *steps;
} FloatingRequest;

typedef struct {
    FloatingList sequence, basis;
    FloatingList vanished; /* under givens, the remainder that counted as zero, if one did */
    FloatingItem gcd;      /* monic */
    slong guard_bits;      /* if not 0, the gcd failed its check and was found again with these */
} FloatingSequence;

/* f and g are over Q. The result is made even on failure. */
bool floating_sequence_init(FloatingSequence *out, const Poly *f, const Poly *g,
                            const FloatingRequest *request, Fault *fault);
void floating_sequence_clear(FloatingSequence *sequence);
/* Checks every part by exact products. The request must have asked for the cofactors. */
bool floating_sequence_verify(const FloatingSequence *found, const Poly *f, const Poly *g,
                              const FloatingRequest *request, Fault *fault);

/* What is wrong with a monic gcd, as the end of a sentence; or NULL. */
const char *floating_gcd_flaw(const acb_poly_t gcd, const Poly *f, const Poly *g,
                              const FloatingRequest *request);
/* Whether the degrees fall by one from each member to the next, as those of the rows do. */
bool floating_basis_is_stepped(const FloatingList *basis, const Poly *f, const Poly *g);
/* log2 of the relative error that the rotations' rounding may add up to. */
double floating_log_rounding(const Poly *f, const Poly *g, const FloatingRequest *request);

/* For the two methods. The inputs are rounded, the higher degree is first, and gamma is about 1. */
typedef struct {
    const FloatingRequest *request;
    acb_poly_t inputs[2];
    double log_zero; /* what is no larger counts as zero */
    slong log_scale; /* the true size of P */
} FloatingProblem;

FloatingItem *floating_list_push(FloatingList *list);
/* The last item whose P is not zero, or else the first. */
const FloatingItem *floating_list_last(const FloatingList *list);
/* log2 of gamma, which is sqrt(|f|_1^2 + |g|_1^2). */
double floating_log_gamma(const acb_poly_struct *inputs);
/* log2 of sqrt(|A|^2 + |B|^2). */
double floating_log_cofactors(const FloatingItem *item);
/* Drops leading coefficients that are only noise; and all of them if the whole counts as zero. */
void floating_trim(acb_poly_t f, const FloatingProblem *problem);
void floating_record(Node *step, const char *key, const acb_poly_t f,
                     const FloatingProblem *problem);
void givens_run(FloatingSequence *out, const FloatingProblem *problem);

#endif
