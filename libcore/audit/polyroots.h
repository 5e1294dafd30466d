/* The checks of polyroots that audit.h does not declare. */
#ifndef ALGPIPE_AUDIT_POLYROOTS_H
#define ALGPIPE_AUDIT_POLYROOTS_H

#include "audit/audit.h"

/* Roots as formulas in the parameters, and `assuming`. */
bool audit_formulas(Audit *audit);

#endif
