/* What smith answers. `a` is over a Euclidean ring, and may be made dense. */
#ifndef ALGPIPE_REPORT_MATRICES_H
#define ALGPIPE_REPORT_MATRICES_H

#include "report/report.h"
#include "smith/smith.h"

/* With `reduce`, the transforms are to be short. */
bool report_smith(const Report *report, Matrix *a, SmithRequest request, bool reduce);

/* The same without a form, for a matrix over a field whose rank is known. */
void report_smith_of_rank(const Report *report, const Matrix *a, slong rank);

/* Over a field. */
bool report_row_echelon(const Report *report, Matrix *a);

/* The kernel; with `affine`, also a solution for the last column as the right side. */
bool report_solutions(const Report *report, Matrix *a, bool affine);

#endif
