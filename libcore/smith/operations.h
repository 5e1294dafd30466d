/* A matrix under elementary operations, with the transforms that they add up to. */
#ifndef ALGPIPE_SMITH_OPERATIONS_H
#define ALGPIPE_SMITH_OPERATIONS_H

#include "smith/smith.h"

/* The operations on one side. Both matrices are kept so that they change by rows. */
typedef struct {
    Matrix forward;  /* left, or the transpose of right */
    Matrix backward; /* the transpose of left's inverse, or right's inverse */
} Side;

typedef struct {
    Matrix a;
    Side rows, columns;
    bool transposed; /* column operations are row operations on the transpose */
    Node *steps;
    bool narrate;
    Node *operations; /* with `narrate`, those since the last step, or NULL */
} Work;

/* Tracks the transforms that are requested. work_finish moves all into the form. */
bool work_init(Work *work, const Matrix *a, SmithRequest request, Node *steps, Fault *fault);
void work_finish(SmithForm *out, Work *work, slong rank);
/* Replaces `to`, and clears `from`, which may be missing. */
void matrix_move_transposed(Matrix *to, Matrix *from);

void work_transpose(Work *work);
void work_swap_rows(Work *work, slong i, slong j);
void work_swap_columns(Work *work, slong i, slong j);
/* Divides row i by the unit that makes its entry in this column normal. */
void work_normalize(Work *work, slong i, slong column);
/* Row i -= factor·row j. Both rows are zero before `column`. */
void work_subtract(Work *work, slong i, slong j, const void *factor, slong column);
/* Leaves the gcd of the two rows' entries of this column in row j, and 0 in row i. */
void work_cancel(Work *work, slong i, slong j, slong column);
/* Clears row k by column operations, when the rest of column k is zero and the pivot divides it. */
void work_clear_row(Work *work, slong k);
/* Gives a step the operations since the last one, and the matrix as it now is. */
void work_record(Work *work, Node *step);

/* With `narrate`, these add an operation to the list. It is on columns if `across`. */
void tell_swap(Work *work, bool across, slong i, slong j);
void tell_subtraction(Work *work, bool across, slong i, slong j, const void *factor);
void tell_scaling(Work *work, slong i, const void *unit, const void *inverse);
/* (row j, row i) = (p·row j + q·row i, s·row i - r·row j), for the factors p, q, r, s. */
void tell_mixing(Work *work, slong i, slong j, const void *const *factors);

/* The Hermite form of the part from (corner, corner) on. Gives its rank. */
slong hermite_reduce(Work *work, slong corner);
/* Over K[x] it gives up, with -1, if coefficients pass this length. */
slong hermite_reduce_within(Work *work, slong corner, double most_bits);

/* The two forms by the taught choice of pivots. They give the rank. */
slong smith_by_hand(Work *work, Assumptions *divisors);
slong hermite_by_hand(Work *work, Assumptions *divisors);

/* The q that makes a - q·b least, for any b other than 0. */
void elem_near_quotient(const Ring *ring, void *out, const void *a, const void *b);

/* For x·I - B: changes to a basis of Krylov vectors of B, in which most pivots are constants. */
void pencil_prepare(Work *work, const Matrix *b);

#endif
