/* What polyroots answers. */
#ifndef ALGPIPE_REPORT_ROOTS_H
#define ALGPIPE_REPORT_ROOTS_H

#include "report/report.h"
#include "systems/system.h"

typedef struct {
    const RootMethod *method;
    bool quotient; /* there are two polynomials, a numerator and a denominator */
    bool real_only, isolate, count, radicals, condition, plot;
    const fmpq *interval, *basis_interval; /* two ends, or NULL */
    int basis;
    bool in_field;    /* a root in the field is `exact`, and not only a rational one */
    bool approximate; /* so is the polynomial: no root is `exact` */
    bool explained;   /* the steps are told without those of an iteration */
} RootFields;

/* Whether the method leaves the choice to us. */
static inline bool root_method_is_automatic(const RootMethod *method)
{
    return !method->approximate && !method->choose && !method->modular;
}

/* The fields of a numerator or a lone polynomial, and those of a denominator. */
typedef struct {
    const char *list, *count;
} RootKeys;
extern const RootKeys root_keys[2];

bool report_roots(const Report *report, const Poly *polys, const RootFields *fields);
bool report_modular_roots(const Report *report, const Poly *polys, const RootFields *fields);
bool report_hurwitz(const Report *report, const Poly *f);
bool report_system(const Report *report, const System *system, bool real_only);

/* These are over a field. The first replaces f by the polynomial whose roots it gives. */
bool report_near_roots(const Report *report, Poly *f, const RootFields *fields,
                       const Inexactness *stated);
bool report_formulas(const Report *report, const Poly *polys, const RootFields *fields);
bool report_power_sums(const Report *report, const Poly *f, slong count);
bool report_symmetric(const Report *report, const Poly *f, const Matrix *expression);

/* Adds `residues` to each item of the list of poles. The factors are irreducible. */
void report_residues(const Report *report, Node *list, const Roots *poles, const Factors *factors,
                     const Poly *quotient);
/* Adds to `plot` all the roots of these factors. `known` holds them, or is NULL. */
bool report_plot_points(const Report *report, Node *plot, const char *key, Roots *known,
                        const Factors *factors);
/* Adds the direction of the leading coefficient, and the function itself if it is short. */
void report_plot_function(const Report *report, Node *plot, const Poly *polys, bool quotient);

#endif
