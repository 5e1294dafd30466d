/* What sqfree answers. */
#ifndef ALGPIPE_REPORT_FACTORS_H
#define ALGPIPE_REPORT_FACTORS_H

#include "report/report.h"
#include "sqfree/sqfree.h"

bool report_factors(const Report *report, const Poly *f, const SqfreeMethod *method,
                    bool irreducible);
/* The quotient is in lowest terms, over a ring whose constants are a field. */
bool report_quotient_factors(const Report *report, const Poly *quotient, const SqfreeMethod *method,
                             bool irreducible);

/* These are over a field. */
bool report_partial_fractions(const Report *report, const Poly *quotient);
bool report_near_factors(const Report *report, const Poly *f, const Inexactness *stated);
bool report_sweep(const Report *report, const Poly *f, const Inexactness *stated);

#endif
