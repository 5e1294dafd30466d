/* The roots of polynomials with parameters, as formulas, and the conditions for them to hold. */
#ifndef ALGPIPE_FORMULAS_GENERIC_H
#define ALGPIPE_FORMULAS_GENERIC_H

#include "formulas/radicals.h"

typedef struct {
    Poly polynomial; /* irreducible over the field, with no fraction in a coefficient */
    slong multiplicity;
    int source;                         /* which of the polynomials it divides */
    char *formulas[MAX_RADICAL_DEGREE]; /* NULL if the degree is higher */
} GenericFactor;

typedef struct {
    GenericFactor *items;
    slong count, capacity;
    /* Where these hold, the degrees stay, the formulas are right, and their values are distinct. */
    Assumptions assumptions;
} GenericRoots;

/* For coprime polynomials over one field of characteristic 0. Made even on failure. */
bool generic_roots_init(GenericRoots *roots, const Poly *polys, int count, const char *variable,
                        Node *steps, Fault *fault);
void generic_roots_clear(GenericRoots *roots);

#endif
