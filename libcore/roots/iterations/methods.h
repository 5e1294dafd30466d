/* The classical root finders. Each only proposes points; the usual proof follows. */
#ifndef ALGPIPE_ROOTS_ITERATIONS_METHODS_H
#define ALGPIPE_ROOTS_ITERATIONS_METHODS_H

#include "roots/roots.h"

void approximate_aberth(const Attempt *attempt);
void approximate_durand_kerner(const Attempt *attempt);
void approximate_newton(const Attempt *attempt);
void approximate_bairstow(const Attempt *attempt);
void approximate_homotopy(const Attempt *attempt);

/* Runs the request's method at rising precision until its points can be proved. */
bool approximate_and_prove(Disc *discs, const Evaluator *p, const RootRequest *request,
                           Fault *fault);

BracketChoice choose_middle(arf_t point, Bracket *bracket);
BracketChoice choose_secant(arf_t point, Bracket *bracket);

/* A bracket, as a disc, around each real root of a real polynomial. Gives their number. */
slong brackets_find(Disc *discs, const Evaluator *p, const RootRequest *request);
/* Whether those of a rounded evaluator's integers hold the true roots, of which so many are real.
 */
bool brackets_hold(const Evaluator *p, slong real_count);
void bracket_narrow(Disc *disc, const Evaluator *p, const RootMethod *method, slong bits,
                    Node *steps, slong digits);

/* p(z) and p'(z). Gives whether the value is lost in the rounding errors, so z is a root as far as
 * can be told. */
bool float_horner(acb_t value, acb_t slope, acb_srcptr coefficients, slong degree, const acb_t z,
                  slong precision);

/* A point of about the least root's size, at an angle that differs with the salt. */
void choose_start(acb_t z, acb_srcptr coefficients, slong degree, slong salt);

/* Divides by z - root from both ends (Hirano). Gives the term that took the remainder: the largest
 * there. */
slong deflate_root(acb_ptr coefficients, slong degree, const acb_t root, slong precision);

/* Adds the points to a step as its `iterates`. */
void put_iterates(Node *step, acb_srcptr points, slong count, slong digits);

#endif
