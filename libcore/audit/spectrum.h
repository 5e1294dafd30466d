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
    Roots roots;        /* none in characteristic p, or with parameters */
    Assumptions needed; /* by what has been read so far */
} Spectrum;

/* Reads and checks the eigenvalues, and the fields that follow from them. Made even on failure. */
bool spectrum_init(Spectrum *spectrum, Audit *audit, const Node *object, const Matrix *a);
void spectrum_clear(Spectrum *spectrum);

/* Whether `assuming` lists just these conditions, in any order. */
bool audit_is_assuming(Audit *audit, const Assumptions *needed);

/* `matrix` and `transform`, for eigenvalues that have been checked. */
bool audit_form(Audit *audit, const Node *object, Spectrum *spectrum, const FormRequest *request);

/* Reads a printed square of decimals as the balls of all that rounds to them. */
bool audit_rounded_square(acb_ptr out, const Node *rows, slong size, slong digits);

/* Checks A·P = P·J and P'·P = 1 for the result's `transform` and `matrix`, within their rounding.
 */
bool homotopy_verify(const Node *result, const Matrix *a, slong digits, Fault *fault);

#endif
