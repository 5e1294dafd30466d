/* One eigenpair of a tridiagonal matrix from a nearby vector, and its place in the spectrum. */
#ifndef ALGPIPE_JORDAN_CORRECTOR_H
#define ALGPIPE_JORDAN_CORRECTOR_H

#include "jordan/tridiagonal.h"

/* One matrix at doubling precisions. Few pairs need more than the first. */
typedef struct {
    Tridiagonal *rungs;
    slong count;
    slong full; /* the rung of the given precision; one more is for the tightest clusters */
} Ladder;

void ladder_init(Ladder *ladder, slong size, slong precision);
void ladder_clear(Ladder *ladder);
/* Sets it to T + rest·(D - T). */
void ladder_blend(Ladder *ladder, const Tridiagonal *t, arf_srcptr diagonal, const arf_t rest);

typedef struct {
    arf_t value;
    arf_ptr vector;
    slong rung;
    /* It is one of the eigenvalues from `first` to before `end`; several only if the last rung
     * cannot tell them apart. */
    slong first, end;
} Estimate;

/*
 * Rayleigh quotient iteration from `from`, to the full precision if `polish`. False if it does not
 * settle, or if the vector turns so far that another start could have led to it too.
 */
bool estimate_correct(Estimate *out, const Estimate *from, const Ladder *ladder, bool polish);

#endif
