/*
 * Echelon forms, kernels and solutions. The input may be dense or sparse, and the matrices found
 * are sparse. Each answer is unique, so it is the same by any route.
 */
#ifndef ALGPIPE_SMITH_LINEAR_H
#define ALGPIPE_SMITH_LINEAR_H

#include "det/fraction_free.h"
#include "smith/conditions.h"
#include "sparse/rows.h"

typedef struct {
    Matrix form; /* the reduced row echelon form, with its zero rows */
    slong rank, *pivots;
} RowEchelon;

/* Over a field. `out` is made even on failure, as in the next. */
bool row_echelon_init(RowEchelon *out, const Matrix *a, Fault *fault);
void row_echelon_clear(RowEchelon *echelon);

/*
 * The solutions of A·x = b over a Euclidean ring. The kernel's rows are in Hermite form, and the
 * solution is reduced by them; but over a field without parameters its free unknowns are zero.
 */
typedef struct {
    Matrix kernel;
    Matrix solution;   /* one dense row; with a NULL ring if there is none, or no b */
    bool in_fractions; /* where lacks_fractions: whether a solution lies in the ring's fractions */
} SolutionSet;

/* Whether a system has no solution over a ring that has a larger field of fractions. */
static inline bool lacks_fractions(const SolutionSet *solutions, const Ring *ring, bool affine)
{
    return affine && !solutions->solution.ring && !ring->is_field && ring_is_domain(ring);
}

/* With `affine` the last column of `a` is b. Without, `a` is A and only the kernel is found. */
bool solution_set_init(SolutionSet *out, const Matrix *a, bool affine, Fault *fault);
void solution_set_clear(SolutionSet *solutions);

/*
 * The Hermite form of the kernel, by the two routes. With `affine`, the row that begins in column 0
 * may be left out unless its pivot is 1. `out` is made even on failure.
 */
bool kernel_of_dense(Rows *out, const Matrix *a, Fault *fault);
bool kernel_of_sparse(Rows *out, const Matrix *a, bool affine, Fault *fault);

/* The columns from the last to the first. */
void matrix_init_reversed(Matrix *out, const Matrix *a);
/* The echelon form whose pivots are the last independent columns, each last in its row. */
bool scaled_echelon_init_from_right(ScaledEchelon *e, const Matrix *a, Fault *fault);

/* The steps that lead a reader to these answers. `a` is made dense. */
bool explain_row_echelon(Node *steps, Matrix *a, Fault *fault);
bool explain_solutions(Node *steps, Matrix *a, bool affine, const SolutionSet *solutions,
                       Fault *fault);

bool cover_row_echelon(Cover cover, const RowEchelon *echelon, const Matrix *a);
bool cover_solutions(Cover cover, const SolutionSet *solutions, const Matrix *a, bool affine);

bool row_echelon_verify(const RowEchelon *echelon, const Matrix *a, Fault *fault);
bool solution_set_verify(const SolutionSet *solutions, const Matrix *a, bool affine, Fault *fault);

#endif
