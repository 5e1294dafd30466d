/* What prs answers. `pair` is f and g, over one ring. */
#ifndef ALGPIPE_REPORT_REMAINDERS_H
#define ALGPIPE_REPORT_REMAINDERS_H

#include "prs/prs.h"
#include "report/report.h"

typedef struct {
    const PrsMethod *method;
    bool gcd, resultant, discriminant; /* any of these replaces the whole sequence */
    bool extended, chain, basis;
    bool derived;         /* g was not given, and is the derivative */
    const fmpq *interval; /* two ends, or NULL */
    slong precision;      /* of floating point */
} PrsQuestion;

bool report_sequence(const Report *report, const Poly *pair, const PrsQuestion *question);
bool report_gcd_of_many(const Report *report, const PolyList *polys, const PrsQuestion *question);

/* These are over a field. */
bool report_floating_sequence(const Report *report, const Poly *pair, const PrsQuestion *question);
bool report_near_gcd(const Report *report, const Poly *pair, const Inexactness *stated);
bool report_depression(const Report *report, const Poly *f, int terms, bool inverse);

/* Moves f into a field that holds the substitution too, which is a 1×1 matrix. */
bool report_tschirnhaus(const Report *report, Poly *f, const Matrix *substitution, bool inverse);

#endif
