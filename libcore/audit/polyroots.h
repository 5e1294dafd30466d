/* The checks of polyroots that audit.h does not declare. */
#ifndef ALGPIPE_AUDIT_POLYROOTS_H
#define ALGPIPE_AUDIT_POLYROOTS_H

#include "audit/audit.h"

/* Roots as formulas in the parameters, and `assuming`. */
bool audit_formulas(Audit *audit);
bool audit_hurwitz(Audit *audit);
bool audit_system(Audit *audit, bool real_only);

/* The counts by region in `count`. */
bool audit_regions(Audit *audit, const Node *count, Roots *roots, const Factors *factors);
/* The `residues` of each item of the list. `poles` has them all, and `listed` one for each item. */
bool audit_residues(Audit *audit, const Node *list, Roots *poles, Root *const *listed);

/*
 * The coefficients of 1/(x - p), 1/(x - p)^2, ... at p = poles[own], of `numerator` over the
 * product of the (x - poles[k])^orders[k].
 */
void laurent_from_poles(acb_ptr out, const acb_poly_t numerator, acb_srcptr poles,
                        const slong *orders, slong count, slong own, slong precision);

#endif
