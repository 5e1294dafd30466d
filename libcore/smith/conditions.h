/* Where the answers of smith hold, when the entries have parameters. */
#ifndef ALGPIPE_SMITH_CONDITIONS_H
#define ALGPIPE_SMITH_CONDITIONS_H

#include "factor/assumptions.h"
#include "smith/smith.h"

/*
 * Each function below states a claim, for all values of the parameters at which no member of the
 * list is zero. With `grow`, it adds to the list what the claim needs, and is false only on a
 * fault. Without, it tells whether the list is enough. With no parameters, all are true at once.
 */
typedef struct {
    Assumptions *list;
    bool grow;
    Fault *fault;
} Cover;

/* Of a matrix, dense or sparse, over a field or over the polynomials over one. */
bool cover_entries(Cover cover, const Matrix *a);
bool cover_rank(Cover cover, const Matrix *a);
bool cover_invariants(Cover cover, const Matrix *a);

/* The invariants of `a`, and those matrices of `smith` that are made. */
bool cover_form(Cover cover, const SmithForm *smith, const Matrix *a, bool hermite);

#endif
