/* The order and the fill of a sparse elimination, found once to serve for every prime. */
#ifndef ALGPIPE_SPARSE_PLAN_H
#define ALGPIPE_SPARSE_PLAN_H

#include "kernel/kernel.h"
#include "value/matrix.h"

typedef struct {
    KernelPlan kernel;
    fmpz *values;   /* of kernel.entries; they are the matrix's own, and are not cleared */
    long *diagonal; /* which of them is at (i, i), where the matrix stores that entry */
    int sign;       /* of the two permutations together */
} Plan;

/*
 * For a sparse square matrix over Z. The pivots are those that are cheap modulo one prime, so no
 * leading minor is zero. False, with nothing to clear, if more than `most_left` rows are left then.
 */
bool plan_init(Plan *plan, const Matrix *a, slong most_left);
void plan_clear(Plan *plan);

/* The determinant of the matrix plus shift·I, modulo a prime below 2^24. */
typedef struct {
    ulong prime, shift; /* a shift other than 0 needs the whole diagonal to be stored */
    ulong det;
    bool fit; /* no pivot has vanished */
} PlanRun;

void plan_run(PlanRun *runs, slong count, const Plan *plan);
/* Roughly the time of one run. */
double plan_nanoseconds(const Plan *plan);

#endif
