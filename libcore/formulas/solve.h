/* The classical formulas for degrees up to 4. */
#ifndef ALGPIPE_FORMULAS_SOLVE_H
#define ALGPIPE_FORMULAS_SOLVE_H

#include "factor/assumptions.h"
#include "formulas/formula.h"

typedef struct {
    Pool pool;
    const char *variable;
    Assumptions *assumptions; /* takes what the formulas divide by; NULL without parameters */
    Node *steps;
    Fault *fault;
} Solver;

/* The field for the pool that solves a polynomial over `ring`. */
const Ring *solver_field(const Ring *ring);

/*
 * Sets one formula for each root of f, which is square-free and over a field within the pool's.
 * They are the roots in some order, whichever branch each distinct radical takes.
 */
bool solve_by_radicals(const Formula **roots, Solver *solver, const Poly *f);

#endif
