/* Smith and Hermite forms over a Euclidean ring: Z, Z[I], Z/m, a field, or K[x]. */
#ifndef ALGPIPE_SMITH_SMITH_H
#define ALGPIPE_SMITH_SMITH_H

#include "factor/assumptions.h"

typedef struct {
    bool transform, inverse;
    bool hermite; /* stop at the row Hermite form; `right` is then not made */
    bool narrate; /* the steps name each elementary operation */
    /* Choose pivots as a person would, for a small matrix. With parameters that is always done. */
    bool by_hand;
    bool columns_first;    /* a Smith form begins with column operations */
    Assumptions *divisors; /* if not NULL, gains what a run with parameters divides by */
} SmithRequest;

/* left·A·right = form. A matrix that was not asked for is zeroed, with a NULL ring. */
typedef struct {
    Matrix form, left, right, left_inverse, right_inverse;
    slong rank;
} SmithForm;

/* `a` is dense. */
bool smith_form_init(SmithForm *out, const Matrix *a, SmithRequest request, Node *steps,
                     Fault *fault);
void smith_form_clear(SmithForm *form);

/* The nonzero invariant factors, each dividing the next, as runs of equal ones. */
typedef struct {
    const Ring *ring;
    void *values;
    slong *counts;
    slong runs, capacity, rank;
} Invariants;

void invariants_clear(Invariants *invariants);
/* Adds `count` diagonal entries `value`, which is normal, and restores the divisibility. */
void invariants_add(Invariants *invariants, const void *value, slong count);
void invariants_add_ones(Invariants *invariants, slong count);
/* Adds integers that each divide the next, or the residues that they stand for. */
void invariants_add_chain(Invariants *invariants, const fmpz *values, slong count);
void invariants_add_diagonal(Invariants *invariants, const Matrix *form);
void invariants_init_diagonal(Invariants *invariants, const Matrix *form);
bool invariants_equal(const Invariants *a, const Invariants *b);

/* By the fastest route, with no transforms. `a` may be sparse. */
bool invariants_init(Invariants *invariants, const Matrix *a, Fault *fault);

/* By plain elimination, of a dense matrix. */
void invariants_init_eliminated(Invariants *invariants, const Matrix *a);

/* Adds those of a dense matrix over Z. */
void invariants_add_integer(Invariants *invariants, const Matrix *a);
/* A positive value is the product of those of `small` and of `large`, which has no small prime. */
void split_off_small_primes(fmpz_factor_t small, fmpz_t large, const fmpz_t value);

/* K for K[x]; any other ring itself. */
static inline const Ring *ring_scalars(const Ring *ring)
{
    return ring->kind == RING_UNIVARIATE ? ring->base : ring;
}

/* Whether a reader could follow every operation on this dense matrix. */
bool is_worked_by_hand(const Matrix *a);

/* Whether `a`, over K[x], is x·I - B; if so, makes B. */
bool matrix_init_from_pencil(Matrix *b, const Matrix *a);

/* The Hermite form of a regular matrix over Z, and what `request` asks for. False if it cannot. */
bool hermite_regular(SmithForm *out, const Matrix *a, SmithRequest request);

/* The Hermite form alone, over K[x] for a number field K. False if it cannot. */
bool hermite_polynomial(SmithForm *out, const Matrix *a);
/* Its route where coefficients grow. The matrix is not zero. */
bool hermite_by_minors(SmithForm *out, const Matrix *a);

/* Checks the shape of the form, the product, and that the transforms are invertible. */
bool smith_form_verify(const SmithForm *form, const Matrix *a, bool hermite, Fault *fault);
bool invariants_verify(const Invariants *invariants, const Matrix *a, Fault *fault);

#endif
