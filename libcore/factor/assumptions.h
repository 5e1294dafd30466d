/*
 * The conditions under which a generic answer holds: irreducible polynomials in the parameters,
 * none of which may be zero.
 *
 * A value lies in the field of the parameters, in a subring of it, or in a ring of polynomials or
 * an extension over that field; there, its coefficients count. Where the field has no parameters,
 * the list stays empty and is not printed.
 */
#ifndef ALGPIPE_FACTOR_ASSUMPTIONS_H
#define ALGPIPE_FACTOR_ASSUMPTIONS_H

#include "factor/factor.h"

typedef struct {
    const Ring *field;
    Factors factors; /* distinct and normal, in ring_integral(field) */
    bool failed;     /* a value could not be factored; assumptions_put reports it */
    Fault fault;
} Assumptions;

/* `ring` is the field of the parameters, or any ring whose fractions it is. */
void assumptions_init(Assumptions *assumptions, const Ring *ring);
void assumptions_clear(Assumptions *assumptions);

/* Whether there are parameters, and so a list to print. */
bool assumptions_apply(const Assumptions *assumptions);

/* Adds the factors of the denominators of `count` values, such as a matrix's entries. */
void assume_defined(Assumptions *assumptions, const Ring *ring, const void *values, slong count);
/* Adds those of the numerator too. The value is not zero; of a polynomial, the degree stays. */
void assume_nonzero(Assumptions *assumptions, const Ring *ring, const void *value);

/* Whether the two above would add nothing. Zero is never nonzero. */
bool assumptions_imply_defined(const Assumptions *assumptions, const Ring *ring, const void *values,
                               slong count);
bool assumptions_imply_nonzero(const Assumptions *assumptions, const Ring *ring, const void *value);

/* Takes out of `f`, a polynomial of factors.ring, every listed factor. */
void assumptions_divide_out(void *f, const Assumptions *assumptions);
/* Whether that polynomial is zero for some values of the parameters. */
bool assumptions_can_vanish(const Assumptions *assumptions, const void *f);

/* Sorts the list, and adds it to `object` as `assuming` if there are parameters. */
bool assumptions_put(Node *object, Assumptions *assumptions, Fault *fault);

#endif
