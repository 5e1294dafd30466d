#include "report/tolerance.h"

#include "inexact/rounded.h"

/* The coefficients of well scaled input differ by less than this, and so do their errors. */
enum { MISLEADING_BITS = 13 };

Tolerance report_tolerance(const Report *report, const Inexactness *stated)
{
    Tolerance tolerance =
        tolerance_of(stated->value, report->digits, report->variable, report->steps);
    tolerance.each = stated->each;
    tolerance.classical = stated->classical;
    return tolerance;
}

void report_init_rounded(Poly *out, const Poly *polys, int count, const Tolerance *tolerance)
{
    polys_init_rounded(out, polys, count, 2 * tolerance_precision(tolerance));
}

bool report_find_near_factors(NearFactors *factors, const Report *report, const Poly *f,
                              const Tolerance *tolerance)
{
    return near_factors_init(factors, f, tolerance, report->fault) &&
           (!report->verify || near_factors_verify(factors, f, tolerance, report->fault));
}

static bool may_mislead(const Tolerance *tolerance, double log_error)
{
    return !tolerance->each && !tolerance->classical && log_error != -HUGE_VAL;
}

static void note(const Report *report, const Tolerance *tolerance, double log_each)
{
    /* Beyond this many bits the size says no more. */
    enum { SHOWN_BITS = 900 };
    if (log_each > tolerance->log_tolerance + MISLEADING_BITS)
        buffer_format(report->notes,
                      "this is within the tolerance in the 2-norm, but changes a small coefficient "
                      "by %.0e of its size; to bound each coefficient's change, give --norm each\n",
                      exp2(fmax(fmin(log_each, SHOWN_BITS), -SHOWN_BITS)));
}

void report_note_factors(const Report *report, const NearFactors *factors, const Poly *f,
                         const Tolerance *tolerance)
{
    if (may_mislead(tolerance, factors->log_error))
        note(report, tolerance, near_factors_distance(factors, f, &(Tolerance){.each = true}));
}

void report_note_gcd(const Report *report, const NearGcd *gcd, const Poly *pair,
                     const Tolerance *tolerance)
{
    if (may_mislead(tolerance, gcd->log_error))
        note(report, tolerance, near_gcd_distance(gcd, pair, pair + 1, &(Tolerance){.each = true}));
}
