/* How far a root moves when the coefficients in some basis do. */
#ifndef ALGPIPE_ROOTS_CONDITION_H
#define ALGPIPE_ROOTS_CONDITION_H

#include "roots/roots.h"

/* The coefficients of f in a basis; it is moved to the interval unless that is NULL. */
typedef struct {
    Poly f, coefficients;
    int basis;
    fmpq_t scale, shift; /* the basis is taken at scale·x + shift */
    slong precision;     /* of the balls below, which serve for every root; 0 at first */
    arb_poly_t sizes;    /* |a_k|, below the top */
    acb_poly_t slope;
} Expansion;

void expansion_init(Expansion *expansion, const Poly *f, int basis, const fmpq *interval);
void expansion_clear(Expansion *expansion);
/* Gautschi's condition number of a simple root other than 0. */
void root_condition(Decimal *out, Expansion *expansion, const Roots *roots, Root *root,
                    slong digits, Node *steps);

#endif
