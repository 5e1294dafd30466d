/* Irreducible factors. */
#ifndef ALGPIPE_FACTOR_FACTOR_H
#define ALGPIPE_FACTOR_FACTOR_H

#include "sqfree/sqfree.h"

/* Splits square-free factors into irreducible ones. Their normal forms multiply, so the unit stays.
 */
bool factors_split(Factors *factors, Fault *fault);

/* The monic irreducible factors of f over its field of constants, in the order of poly_compare.
 * The list is made even on failure. */
bool factors_init_irreducible(Factors *factors, const Poly *f, Fault *fault);
/* The same over any field, named in `variable`, which is no parameter, and in the order given. */
bool factors_init_ordered(Factors *factors, const Poly *f, const char *variable,
                          int (*compare)(const void *, const void *), Fault *fault);

/* Whether a factor in normal form is irreducible, by another route than factors_split. */
bool is_irreducible(const Ring *ring, const void *f);

/* Appends the irreducible factors of f, which is square-free. With `changed`, in other coordinates.
 */
bool factors_push_split(Factors *out, const Symbolic *f, slong multiplicity, bool changed);
/* The same over a number field, or over GF(p^k) for a large p. */
bool factors_push_by_norms(Factors *out, const Symbolic *f, slong multiplicity);

/* Over Z or a number field. True if the factors modulo some primes prove f irreducible. */
bool degrees_exclude_factors(const Poly *f);

#endif
