/* Determinants. A method takes a dense square matrix, and `det` is an element of its ring. */
#ifndef ALGPIPE_DET_DET_H
#define ALGPIPE_DET_DET_H

#include "value/node.h"

typedef bool DetFunction(void *det, const Matrix *a, Node *steps, Fault *fault);

typedef struct {
    const char *name;
    DetFunction *run;
    bool divides; /* so it works over Z in place of a composite modulus */
} DetMethod;

extern const DetMethod det_methods[];

/* `a` may be sparse, and may be made dense. */
bool det_compute(void *det, Matrix *a, const DetMethod *method, Node *steps, Fault *fault);

/* Checks a determinant by plain elimination on random images. `a` may be sparse. */
bool det_verify(const void *det, const Matrix *a, Fault *fault);
/* That elimination, over any Z/m. It overwrites the matrix. */
void det_by_euclid(fmpz_t det, Matrix *a);

DetFunction det_auto, det_modular, det_gauss, det_bareiss, det_chio, det_laplace, det_faddeev;

/* `known_bound` is an upper bound of log2 |det|, or infinity. `divisor` may be NULL. */
void det_integer(fmpz_t det, fmpz_t divisor, const Matrix *a, double known_bound);

/* Over Z. False, with nothing done, unless a few rows or columns have very long entries. */
bool det_lopsided(fmpz_t det, const Matrix *a);

/* Over Z, for a sparse matrix and a bound as above. False, with nothing done, if sparse elimination
 * leaves more than so many rows. */
bool det_planned(fmpz_t det, const Matrix *a, double bound, slong most_left);

/* The proved rank over Z or over any field. */
slong rank_of(const Matrix *a);
/* Over Z, also a regular submatrix of that order; the lists have room for the smaller dimension. */
slong rank_integer(slong *rows, slong *columns, const Matrix *a);

/* For the eliminating methods: exchanges rows so that (k, k) is not zero. False if none will do. */
bool det_find_pivot(Matrix *a, slong k, bool *negated, Node *steps);

/* Refuses to multiply entries of this matrix with each other if they have too many terms. */
bool det_require_tame(const Matrix *a, const char *method, Fault *fault);

/* The same entries over Z, or over the same variables with integer coefficients. */
void matrix_init_lifted(Matrix *lifted, const Matrix *a, Node *steps, const char *reason);

#endif
