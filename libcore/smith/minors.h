/*
 * The minors of a matrix with parameters, over a field K or over K[x]. They need no fractions, and
 * they say what the invariants are at any values of the parameters.
 */
#ifndef ALGPIPE_SMITH_MINORS_H
#define ALGPIPE_SMITH_MINORS_H

#include "smith/smith.h"

/*
 * What is left of `a` without its denominators and zero lines after elimination on constants: a
 * sparse matrix over the polynomials in all the names. Gives the number of pivots.
 */
slong matrix_init_essence(Matrix *rest, const Matrix *a);

/* For each order from the rank down, minors or combinations of them, and what they are divided by.
 */
typedef struct {
    const Matrix *b;  /* a dense essence */
    const Ring *ring; /* of the matrix that it came from */
    slong rank, orders;
    Matrix *lists; /* each is a column over b's ring, without zeros */
    PolyList divisors;
} Minors;

/* `minor`, if not NULL, gets a scalar that keeps the rank where it is not zero, given `known`. */
void minors_init(Minors *minors, void *minor, const Matrix *b, const Ring *ring,
                 const Assumptions *known);
void minors_clear(Minors *minors);

/* One list, of the coefficients in x of the largest minors. */
bool minors_list_coefficients(Minors *minors, Fault *fault);

/*
 * The minors of each order over their monic gcd, down to an order where that is 1. The gcds are
 * taken from the Smith form, if one is given. If not, they may need too many minors; no list is
 * then left.
 */
bool minors_list_cofactors(Minors *minors, const Matrix *form, Fault *fault);

/* After that has left lists. */
void invariants_add_from_minors(Invariants *invariants, const Minors *minors);

/* Adds the invariants of `a`, over K[x] with parameters, or sets `found` to false. */
bool invariants_add_by_minors(Invariants *invariants, bool *found, const Matrix *a, Fault *fault);

#endif
