/* What the answers under a tolerance share. */
#ifndef ALGPIPE_REPORT_TOLERANCE_H
#define ALGPIPE_REPORT_TOLERANCE_H

#include "inexact/tolerance.h"
#include "report/report.h"

Tolerance report_tolerance(const Report *report, const Inexactness *stated);

/* Copies over Q or Q(I). Other numbers are rounded far below what the fits resolve. */
void report_init_rounded(Poly *out, const Poly *polys, int count, const Tolerance *tolerance);

/* Finds the factors, and checks them under --verify. They are made even on failure. */
bool report_find_near_factors(NearFactors *factors, const Report *report, const Poly *f,
                              const Tolerance *tolerance);

/* Notes a result that is within the 2-norm only because some coefficients are small. */
void report_note_factors(const Report *report, const NearFactors *factors, const Poly *f,
                         const Tolerance *tolerance);
void report_note_gcd(const Report *report, const NearGcd *gcd, const Poly *pair,
                     const Tolerance *tolerance);

#endif
