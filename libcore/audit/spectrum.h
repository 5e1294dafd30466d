/* What the checks of a canonical form share: the eigenvalues, as they were printed. */
#ifndef ALGPIPE_AUDIT_SPECTRUM_H
#define ALGPIPE_AUDIT_SPECTRUM_H

#include "audit/audit.h"

typedef struct {
    const Matrix *a;
    Primaries primaries;
    Eigenvalue *eigenvalues;
    slong count;
    Factors factors;
    Roots roots; /* none in characteristic p */
} Spectrum;

/* `matrix` and `transform`, for eigenvalues that have been checked. */
bool audit_form(Audit *audit, const Node *object, Spectrum *spectrum, const FormRequest *request);

#endif
