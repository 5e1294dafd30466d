/* Formulas for the roots of polynomials of degree up to 4. */
#ifndef ALGPIPE_FORMULAS_RADICALS_H
#define ALGPIPE_FORMULAS_RADICALS_H

#include "roots/roots.h"

/*
 * texts[k], for each root in roots->all, becomes its formula if its factor has degree up to 4. The
 * factors are irreducible. Release the texts with flint_free.
 */
void radicals_find(char **texts, Roots *roots, const Factors *factors, const char *variable,
                   Node *steps);

#endif
