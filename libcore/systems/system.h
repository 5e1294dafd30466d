/* Two equations in two unknowns. */
#ifndef ALGPIPE_SYSTEMS_SYSTEM_H
#define ALGPIPE_SYSTEMS_SYSTEM_H

#include "roots/roots.h"

typedef struct {
    Decimal coordinates[2][2];
    slong multiplicity;
    bool real;
} Solution;

typedef struct {
    Solution *items;
    slong count;
} Solutions;

typedef struct {
    slong digits;
    bool real_only, verify;
    Node *steps;
} SystemRequest;

/* Fails unless these polynomials in `variable` are two, in two unknowns. */
bool system_require_shape(const Poly *polys, int count, const char *variable, Fault *fault);
/* Such a pair as a vector of `*ring`, which has the unknowns and is over a field. */
Symbolic *system_equations_new(const Ring **ring, const Poly *pair, const char *variable);

/* The common zeros of two elements of a ring with two variables, over Q or Q(I). */
bool system_solve(Solutions *solutions, const Ring *ring, const Symbolic *equations,
                  const SystemRequest *request, Fault *fault);
void solutions_clear(Solutions *solutions);
/* If the two are conics, shows how a pair of lines in their pencil gives the solutions. */
bool conics_explain(const Ring *ring, const Symbolic *equations, slong digits, Node *steps,
                    Fault *fault);

#endif
