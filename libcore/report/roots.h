/* What polyroots answers. */
#ifndef ALGPIPE_REPORT_ROOTS_H
#define ALGPIPE_REPORT_ROOTS_H

#include "report/report.h"
#include "roots/roots.h"

typedef struct {
    const RootMethod *method;
    bool real_only, isolate, count, radicals, condition, plot;
    const fmpq *interval, *basis_interval; /* two ends, or NULL */
    int basis;
    bool approximate; /* so is the polynomial: no root is `exact` */
    bool explained;   /* the steps are told without those of an iteration */
} RootFields;

/* Whether the method leaves the choice to us. */
static inline bool root_method_is_automatic(const RootMethod *method)
{
    return !method->approximate && !method->choose && !method->modular;
}

bool report_roots(const Report *report, const Poly *f, const RootFields *fields);
bool report_modular_roots(const Report *report, const Poly *f, const RootMethod *method);

/* These are over a field. The first replaces f by the polynomial whose roots it gives. */
bool report_near_roots(const Report *report, Poly *f, const RootFields *fields,
                       const fmpq_t relative);
bool report_formulas(const Report *report, const Poly *f);
bool report_power_sums(const Report *report, const Poly *f, slong count);
bool report_symmetric(const Report *report, const Poly *f, const Matrix *expression);

/* `plot`, for a picture of f. `known` holds all its roots, or is NULL. */
bool report_plot(const Report *report, Roots *known, const Factors *factors, const Poly *f);

bool report_system(const Report *report, const Poly *pair);

#endif
