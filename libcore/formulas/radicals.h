/* Formulas for the roots of polynomials of degree up to 4. */
#ifndef ALGPIPE_FORMULAS_RADICALS_H
#define ALGPIPE_FORMULAS_RADICALS_H

#include "factor/assumptions.h"
#include "roots/roots.h"

enum { MAX_RADICAL_DEGREE = 4 };

/*
 * texts[k], for each root in roots->all, becomes its formula if its factor has degree up to 4. The
 * factors are irreducible. Release the texts with flint_free.
 */
void radicals_find(char **texts, Roots *roots, const Factors *factors, const char *variable,
                   Node *steps);

/*
 * With parameters: a formula for each root of f, which is square-free, of degree 1 to 4 and over a
 * field of characteristic 0. Taken with principal values, the texts are the roots in some order
 * wherever the assumptions hold, to which what they divide by is added. That the roots are distinct
 * is not.
 */
bool radicals_solve(char **texts, const Poly *f, const char *variable, Assumptions *assumptions,
                    Node *steps, Fault *fault);

#endif
