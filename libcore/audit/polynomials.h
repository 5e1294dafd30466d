/* The checks of sqfree and prs that audit.h does not declare. */
#ifndef ALGPIPE_AUDIT_POLYNOMIALS_H
#define ALGPIPE_AUDIT_POLYNOMIALS_H

#include "audit/audit.h"

bool audit_quotient_factors(Audit *audit, bool irreducible);
bool audit_partial_fractions(Audit *audit);
bool audit_gcd_of_many(Audit *audit);

/* Whether the field has the value of the problem's quotient. */
bool audit_is_quotient(Audit *audit, Node *field);

#endif
