/* Polynomials and rational functions in several variables: the elements of RING_SYMBOLIC. */
#ifndef ALGPIPE_VALUE_SYMBOLIC_H
#define ALGPIPE_VALUE_SYMBOLIC_H

#include "value/ring.h"

void symbolic_set_variable(const Ring *ring, Symbolic *out, slong index);

/* Reduces the generators, the residues and the fraction. False if the denominator has no inverse
 * mod m. */
bool symbolic_normalize(const Ring *ring, Symbolic *x);

/* Whether `x` lies in the ring, and not only in its field of fractions. */
bool symbolic_is_member(const Ring *ring, const Symbolic *x);

static inline bool symbolic_has_denominator(const Symbolic *x)
{
    return x->den.length > 0;
}

bool symbolic_is_polynomial(const Ring *ring, const Symbolic *x);

/* Sets used[i] for each variable in `x`, and used[ring->variables] for any generator. */
void symbolic_mark_variables(bool *used, const Ring *ring, const Symbolic *x);

/* Raises degrees[i] to the degree of variable i in the numerator or the denominator. */
void symbolic_raise_degrees(slong *degrees, const Ring *ring, const Symbolic *x);

/* Of the numerator, in the variables alone; -1 for zero. */
slong symbolic_total_degree(const Ring *ring, const Symbolic *x);

/* Room for the exponents of a term. Release it with flint_free. */
ulong *symbolic_exponents_new(const Ring *ring);

/* The monomial at `*index` and its coefficient in ring->base, which may be stored in several terms.
 * Moves past them. */
void symbolic_take_term(void *coefficient, ulong *exponents, slong *index, const Ring *ring,
                        const fmpz_mpoly_t terms);
void symbolic_take_coordinates(fmpq_poly_t coefficient, ulong *exponents, slong *index,
                               const Ring *ring, const fmpz_mpoly_t terms);
/* The reverse, for a monomial below all that are there. */
void symbolic_push_coordinates(fmpz_mpoly_t terms, const fmpz *coordinates, slong length,
                               ulong *exponents, const Ring *ring);
/* False if the constant, given by its coordinates in ring->base, is not in the ring. */
bool symbolic_set_coordinates(const Ring *ring, Symbolic *out, const fmpq_poly_t coordinates);

/* `x` of the ring `from`, with values[k] of the ring `to` for its variable k. False if that is not
 * in `to`. */
bool symbolic_substitute(const Ring *to, void *out, const void *values, const Ring *from,
                         const Symbolic *x);

/* Up to a unit, for polynomials other than 0 over a tower whose modulus, if any, fits a word. */
bool symbolic_gcd_by_images(const Ring *ring, Symbolic *out, const Symbolic *x, const Symbolic *y);

void symbolic_write(const Ring *ring, Buffer *out, const void *a);

/* Copies between our residue polynomials and FLINT's. */
void mpoly_to_modular(fmpz_mod_mpoly_t out, const fmpz_mod_mpoly_ctx_t context,
                      const fmpz_mpoly_t a, const Ring *ring);
void mpoly_from_modular(fmpz_mpoly_t out, const Ring *ring, const fmpz_mod_mpoly_t a,
                        const fmpz_mod_mpoly_ctx_t context);

/* Operations on numerators, over Z or over Z/p as the ring says. Generators count as variables. */
bool mpoly_divide(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring);
void mpoly_gcd(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring);
/* Applies the relations and the modulus. */
void mpoly_reduce(fmpz_mpoly_t a, const Ring *ring);
fmpz_mpoly_struct *mpoly_relations_new(const Ring *ring);

/* The level of the last generator that occurs, or 0. */
slong mpoly_level(const fmpz_mpoly_t a, const Ring *ring);
/* The product of the conjugates. Unless it is to be `full`, generators that do not occur are
 * passed over, which still gives a multiple of `a` that holds none. */
void mpoly_norm(fmpz_mpoly_t out, const fmpz_mpoly_t a, const Ring *ring, bool full);
/* Multiplies a fraction's sides so that the denominator holds no generator. Unless it is `forced`,
 * that is done only for a quotient that is a polynomial. */
bool mpoly_rationalize(fmpz_mpoly_t num, fmpz_mpoly_t den, const Ring *ring, bool forced);

#endif
