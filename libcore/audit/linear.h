/* --verify of smith's echelon forms, kernels and solutions. */
#ifndef ALGPIPE_AUDIT_LINEAR_H
#define ALGPIPE_AUDIT_LINEAR_H

#include "audit/audit.h"

bool audit_row_echelon(Audit *audit);
/* The key is NULL for a kernel alone. */
bool audit_linear_system(Audit *audit, const char *solution_key);

#endif
