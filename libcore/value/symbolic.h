/* Polynomials and rational functions in several variables: the elements of RING_SYMBOLIC. */
#ifndef ALGPIPE_VALUE_SYMBOLIC_H
#define ALGPIPE_VALUE_SYMBOLIC_H

#include "value/ring.h"

/* Variable number `ring->variables` is I. */
void symbolic_set_variable(const Ring *ring, Symbolic *out, slong index);

/* Reduces I², the residues and the fraction. False if the denominator has no inverse mod m. */
bool symbolic_normalize(const Ring *ring, Symbolic *x);

/* Whether `x` lies in the ring, and not only in its field of fractions. */
bool symbolic_is_member(const Ring *ring, const Symbolic *x);

static inline bool symbolic_has_denominator(const Symbolic *x)
{
    return x->den.length > 0;
}

bool symbolic_is_polynomial(const Ring *ring, const Symbolic *x);

/* Sets used[i] for each variable in `x`, and used[ring->variables] for I. */
void symbolic_mark_variables(bool *used, const Ring *ring, const Symbolic *x);

/* Raises degrees[i] to the degree of variable i in the numerator or the denominator. */
void symbolic_raise_degrees(slong *degrees, const Ring *ring, const Symbolic *x);

/* The coefficient of the term at `*index`, joined with its I part; moves past both. */
void symbolic_next_term(Gaussian *coefficient, ulong *exponents, slong *index, const Ring *ring,
                        const fmpz_mpoly_t terms);

/* The polynomial `x` of the ring `from`, with values[k] of the ring `to` for its variable k. */
void symbolic_substitute(const Ring *to, void *out, const void *values, const Ring *from,
                         const Symbolic *x);

void symbolic_write(const Ring *ring, Buffer *out, const void *a);

/* Copies between our residue polynomials and FLINT's. */
void mpoly_to_modular(fmpz_mod_mpoly_t out, const fmpz_mod_mpoly_ctx_t context,
                      const fmpz_mpoly_t a, const Ring *ring);
void mpoly_from_modular(fmpz_mpoly_t out, const Ring *ring, const fmpz_mod_mpoly_t a,
                        const fmpz_mod_mpoly_ctx_t context);

/* Operations on numerators, over Z or over Z/p as the ring says. I counts as a variable. */
bool mpoly_divide(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring);
void mpoly_gcd(fmpz_mpoly_t out, const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring);
/* Applies I² = -1 and the modulus. */
void mpoly_reduce(fmpz_mpoly_t a, const Ring *ring);
bool mpoly_has_imaginary_part(const fmpz_mpoly_t a, const Ring *ring);
void mpoly_conjugate(fmpz_mpoly_t out, const fmpz_mpoly_t a, const Ring *ring);

#endif
