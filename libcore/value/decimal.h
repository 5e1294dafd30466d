/* Decimals with a given number of significant digits, correctly rounded with ties to even. */
#ifndef ALGPIPE_VALUE_DECIMAL_H
#define ALGPIPE_VALUE_DECIMAL_H

#include "value/node.h"

/* mantissa·10^exponent. The mantissa has exactly `digits` digits, or is 0 with exponent 0. */
typedef struct {
    fmpz mantissa;
    slong exponent, digits;
} Decimal;

void decimal_clear(Decimal *d);
void decimal_set(Decimal *out, const Decimal *d);
void decimal_round_rational(Decimal *out, const fmpq_t value, slong digits);
void decimal_round_float(Decimal *out, const arf_t value, slong digits);

/* Rounds both ends of a ball. True if they agree, which proves the rounding of all within. */
bool decimal_round_ball(Decimal *low, Decimal *high, const arb_t ball, slong digits);

void decimal_get_rational(fmpq_t out, const Decimal *d);
/* Both have the same number of digits. */
int decimal_compare(const Decimal *a, const Decimal *b);

/* Laid out as by C's %.Ng. */
void decimal_write(Buffer *out, const Decimal *d);
/* `re`, `im*I` or `re + im*I`. */
void decimal_write_complex(Buffer *out, const Decimal *re, const Decimal *im);

/* The bits that resolve so many digits. */
static inline slong digits_to_bits(slong digits)
{
    return digits * 3322 / 1000 + 1;
}

void node_put_decimal(Node *parent, const char *key, const Decimal *d);
/* The real and the imaginary part of an element of a numeric ring, correctly rounded. */
void elem_round(Decimal *parts, const Ring *ring, const void *value, slong digits);
void node_put_rounded(Node *parent, const char *key, const Ring *ring, const void *value,
                      slong digits);

/* These round the midpoints and ignore the radii: they are for floating-point methods. */
void node_put_float(Node *parent, const char *key, const arf_t value, slong digits);
void node_put_double(Node *parent, const char *key, double value, slong digits);
void node_put_complex(Node *parent, const char *key, const acb_t value, slong digits);
void float_poly_write(Buffer *out, acb_srcptr coefficients, slong length, const char *variable,
                      slong digits);
void node_put_float_poly(Node *parent, const char *key, acb_srcptr coefficients, slong length,
                         const char *variable, slong digits);

/* Encloses an element of a numeric ring to so many bits, or each coefficient of a polynomial. */
void elem_get_ball(acb_t out, const Ring *ring, const void *value, slong precision);
void poly_get_balls(acb_poly_t out, const Poly *f, slong precision);

#endif
