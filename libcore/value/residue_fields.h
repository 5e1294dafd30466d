/*
 * A tower modulo a prime of one word, as a product of FLINT's finite fields. A finite field is its
 * own only factor. Polynomials of a symbolic ring over the tower go there and back.
 */
#ifndef ALGPIPE_VALUE_RESIDUE_FIELDS_H
#define ALGPIPE_VALUE_RESIDUE_FIELDS_H

#include "value/field.h"

typedef struct {
    const Ring *ring; /* symbolic */
    /* Rows: the powers of a primitive element in coordinates, and the reverse. None for one level.
     */
    nmod_mat_t powers, inverse;
    nmod_poly_t minimal;        /* of that element */
    nmod_poly_factor_t factors; /* of that polynomial */
} ResidueFields;

/* False if the prime is unfit, which none is for its own finite field. Clear it in any case. */
bool residue_fields_init(ResidueFields *fields, const Ring *ring, ulong prime);
void residue_fields_clear(ResidueFields *fields);

void residue_context_init(fq_nmod_mpoly_ctx_t context, const ResidueFields *fields, slong factor);
/* False if the leading term vanishes. */
bool residue_image(fq_nmod_mpoly_t out, const fq_nmod_mpoly_ctx_t context,
                   const ResidueFields *fields, const fmpz_mpoly_t terms);
/* Adds the polynomial that is `image` in this factor and 0 in the others. */
void residue_add_preimage(fmpz_mpoly_t sum, const ResidueFields *fields, slong factor,
                          const fq_nmod_mpoly_t image, const fq_nmod_mpoly_ctx_t context);

#endif
