/*
 * Algebraic numbers as people write them. Each function finds its number in `*field`, or else
 * extends that, and gives the coordinates. Values are principal ones; operands are in the field.
 */
#ifndef ALGPIPE_ADJOIN_ADJOIN_H
#define ALGPIPE_ADJOIN_ADJOIN_H

#include "value/field.h"

bool adjoin_root(fmpq_poly_t out, const Ring **field, const fmpq_poly_t radicand, slong index,
                 Fault *fault);

/* exp(angle·Pi·I). */
bool adjoin_unity(fmpq_poly_t out, const Ring **field, const fmpq_t angle, Fault *fault);
/* cos(angle·Pi), or the sine. */
bool adjoin_cosine(fmpq_poly_t out, const Ring **field, const fmpq_t angle, bool sine,
                   Fault *fault);
/* cos(angle·Pi + acos(operand)/parts), where parts·angle is an integer. */
bool adjoin_part_angle(fmpq_poly_t out, const Ring **field, const fmpq_t angle,
                       const fmpq_poly_t operand, slong parts, Fault *fault);

/* A root of f, which is over `*field` and must be irreducible: the one nearest to `near`; without
 * that the largest real one, or the last. */
bool adjoin_named(const Ring **field, const Poly *f, const char *name, acb_srcptr near,
                  Fault *fault);

/* For those above. `f` is over the field and vanishes at the origin, which is cleared. */
bool adjoin_origin(fmpq_poly_t out, const Ring **field, const Poly *f, bool irreducible,
                   Origin *origin, Fault *fault);
/* The coordinates of a text that the field knows. */
bool adjoin_recall(fmpq_poly_t out, const Ring *field, const char *text);
/* Fails with `limit` if a field of this degree is past the limit. */
bool require_field_degree(double degree, Fault *fault);

#endif
