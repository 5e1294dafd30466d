/* The reduced row echelon form over a field of fractions, found and kept without fractions. */
#ifndef ALGPIPE_DET_FRACTION_FREE_H
#define ALGPIPE_DET_FRACTION_FREE_H

#include "value/matrix.h"

/* Row i of the form has 1 in columns[i], and numerators[i][j]/denominator in columns[rank + j]. */
typedef struct {
    slong rank;
    slong *columns; /* those of the pivots, rising, and then the others, rising */
    Matrix numerators;
    Element denominator;
} ScaledEchelon;

/* Of a dense matrix over a domain. The result is over its ring_integral. */
bool scaled_echelon_init(ScaledEchelon *e, const Matrix *a, Fault *fault);
void scaled_echelon_clear(ScaledEchelon *e);

/* The row of a column's shortest entry that is not zero, from row `first` down, or -1. */
slong shortest_pivot(const Matrix *a, slong first, slong column);

/* Lists the other columns after the pivots', and makes the numerators, which are zero. */
void scaled_echelon_start(ScaledEchelon *e, const Ring *ring, const slong *pivots, slong rank,
                          slong width);
/* The cases of Z, and of a prime of one word. */
bool scaled_echelon_init_integers(ScaledEchelon *e, const Matrix *a, Fault *fault);
void scaled_echelon_init_residues(ScaledEchelon *e, const Matrix *a);

/* The case of variables or of a number field, with no denominators. False, with nothing made, where
 * elimination is faster. */
bool scaled_echelon_init_cramer(ScaledEchelon *e, const Matrix *a);
/* Fills a started form. The rows of `system` are its columns, cut to some independent rows. */
bool scaled_echelon_solve(ScaledEchelon *e, const Matrix *system, Fault *fault);
/* Whether such a solution is the form of `a`, of which these rows were left out. */
bool scaled_echelon_fits(const ScaledEchelon *e, const Matrix *a, const slong *rows, slong count);

/* The case of constants with a generator. */
bool scaled_echelon_init_coordinates(ScaledEchelon *e, const Matrix *a, Fault *fault);

/* Whether a dense matrix is large enough, and its field small enough, to gain by the next. */
bool prime_field_pays(const Matrix *a);
/* Each entry becomes the matrix of multiplication by it, over Q or Z/p. */
void matrix_init_over_prime_field(Matrix *out, const Matrix *a);

/* The proved rank of a dense matrix over a number field. */
slong rank_by_embeddings(const Matrix *a);

#endif
