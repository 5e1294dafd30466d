/* What sqfree answers. */
#ifndef ALGPIPE_REPORT_FACTORS_H
#define ALGPIPE_REPORT_FACTORS_H

#include "report/report.h"
#include "sqfree/sqfree.h"

bool report_factors(const Report *report, const Poly *f, const SqfreeMethod *method,
                    bool irreducible);

/* These are over a field. */
bool report_near_factors(const Report *report, const Poly *f, const fmpq_t relative);
bool report_sweep(const Report *report, const Poly *f);

#endif
