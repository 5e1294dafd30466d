/* --verify of smith's echelon forms, kernels and solutions. */
#ifndef ALGPIPE_AUDIT_LINEAR_H
#define ALGPIPE_AUDIT_LINEAR_H

#include "audit/audit.h"

bool audit_row_echelon(Audit *audit);
/* Without `affine`, of a kernel alone. */
bool audit_linear_system(Audit *audit, bool affine);

#endif
