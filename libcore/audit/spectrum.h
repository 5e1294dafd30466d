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
    bool with_blocks;   /* a function of the matrix lists none, and needs no distinct eigenvalues */
} Spectrum;

/* Reads and checks the eigenvalues, and the fields that follow from them. Made even on failure. */
bool spectrum_init(Spectrum *spectrum, Audit *audit, const Node *object, const Matrix *a,
                   bool with_blocks);
void spectrum_clear(Spectrum *spectrum);

/* With parameters: checks any formulas, and adds the conditions of the eigenvalues to `needed`. */
bool audit_generic_eigenvalues(Spectrum *spectrum, Audit *audit, const Node *list);
/* Whether `assuming` lists just these conditions, in any order. */
bool audit_is_assuming(Audit *audit, const Assumptions *needed);

/* `matrix` and `transform`, for eigenvalues that have been checked. */
bool audit_form(Audit *audit, const Node *object, Spectrum *spectrum, const FormRequest *request);

/* The entries of a printed square by rows, or NULL if it has another shape. */
Node **audit_entries_new(const Node *rows, slong size);
/* Reads a printed square of decimals as the balls of all that rounds to them. */
bool audit_rounded_square(acb_ptr out, const Node *rows, slong size, slong digits);

/* Checks A·P = P·J and P'·P = 1 for the result's `transform` and `matrix`, within their rounding.
 */
bool homotopy_verify(const Node *result, const Matrix *a, slong digits, Fault *fault);

#endif
