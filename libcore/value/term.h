/* The canonical layout of a sum of terms, which every kind of polynomial shares. */
#ifndef ALGPIPE_VALUE_TERM_H
#define ALGPIPE_VALUE_TERM_H

#include "value/ring.h"

/* Appends `*name^exponent` to a monomial; the star is left out at its start, as is exponent 1. */
void monomial_put_power(Buffer *monomial, const char *name, ulong exponent);

/* Appends the term text·monomial, where `text` is a number with its sign. */
void term_write_text(Buffer *out, const char *text, const char *monomial, bool first);

/* The same for an exact coefficient, which is not zero. */
void term_write(Buffer *out, const Gaussian *coefficient, const char *monomial, bool first);

void term_write_rational(Buffer *out, const fmpq_t coefficient, const char *monomial, bool first);
/* The coefficient is a constant of the ring. A sum gets brackets before a monomial. */
void term_write_constant(Buffer *out, const Ring *ring, const void *coefficient,
                         const char *monomial, bool first);

/* Whether the text holds one of the characters outside brackets. */
bool has_outside_brackets(const char *text, const char *characters);

/* angle·Pi, as in 2*Pi/5, with `factor` after the Pi. */
void angle_write(Buffer *out, const fmpq_t angle, const char *factor);
/* exp(angle·Pi·I). */
void unity_write(Buffer *out, const fmpq_t angle);

/* `1 + 2*I`, without the brackets that it gets as a coefficient. */
void gaussian_write_alone(Buffer *out, const Gaussian *value);

#endif
