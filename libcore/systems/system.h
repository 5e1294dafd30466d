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

/* Two polynomials in two unknowns, over a numeric field. */
typedef struct {
    const Ring *field;
    const char *names[2];
    /* Each is a polynomial in the first unknown, over the polynomials in the second and in Pi. */
    Poly equations[2];
} System;

/* From polynomials in `variable`. Fails, with nothing made, unless they are such. */
bool system_init(System *system, const Poly *polys, int count, const char *variable, Fault *fault);
void system_clear(System *system);
/* The coefficient of the first unknown's power in an equation, as a polynomial over the field. */
void system_coefficient(Poly *out, const System *system, int equation, slong power);

bool system_solve(Solutions *solutions, const System *system, const SystemRequest *request,
                  Fault *fault);
void solutions_clear(Solutions *solutions);
/* If the two are conics, shows how a pair of lines in their pencil gives the solutions. */
bool conics_explain(const System *system, slong digits, Node *steps, Fault *fault);

#endif
