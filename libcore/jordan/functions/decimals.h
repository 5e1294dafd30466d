/* A square of complex decimals, whose parts are settled one by one. */
#ifndef ALGPIPE_JORDAN_FUNCTIONS_DECIMALS_H
#define ALGPIPE_JORDAN_FUNCTIONS_DECIMALS_H

#include "jordan/functions/closed.h"

/* Part RE or IM of an entry is at 2·entry + part. */
typedef struct {
    Decimal *parts;
    bool *settled;
    slong size, digits;
    slong open;    /* the parts that are not settled */
    bool overflow; /* some decimal exponent does not fit a word */
} Decimals;

void decimals_init(Decimals *table, slong size, slong digits);
void decimals_clear(Decimals *table);
void decimals_put(Node *parent, const char *key, const Decimals *table);

static inline bool decimals_is_finished(const Decimals *table)
{
    return table->open == 0 || table->overflow;
}

/* These pass over a part that is settled. A ball settles it if all within round alike. */
void decimals_take_ball(Decimals *table, slong place, const arb_t ball);
void decimals_take_element(Decimals *table, slong place, const Ring *ring, const void *value);
/* Settles all imaginary parts as 0. */
void decimals_make_real(Decimals *table);

/* Settles the parts that are seen to be numbers of the field, which no ball could. */
void decimals_take_exact_parts(Decimals *table, const ClosedForm *form);

#endif
