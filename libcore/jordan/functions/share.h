/* One primary's share of a closed form, while its modes are made. */
#ifndef ALGPIPE_JORDAN_FUNCTIONS_SHARE_H
#define ALGPIPE_JORDAN_FUNCTIONS_SHARE_H

#include "jordan/functions/closed.h"

typedef struct {
    ClosedForm *form;
    slong index, size; /* of the primary, and of its longest block */
    Poly f;            /* over the form's field, as all below */
    Matrix parts;
    Matrix values; /* the coefficient of exp(r·t) or r^n: a row for each power of r */
    Buffer root;   /* of a quadratic, the one with the plus sign */
} Share;

/* In characteristic 0. Gives whether the modes are a cosine and a sine. */
bool share_add_quadratic(Share *share);

/* q(symbol)·at, with a name kept outside the brackets. It is empty for zero. */
void mode_write_argument(Buffer *out, const ClosedForm *form, const Poly *q, const char *symbol);
/* Multiplies the product in `out` by base^(n - shift). */
void mode_put_power(Buffer *out, const ClosedForm *form, const char *base, slong shift);
/* Multiplies it by exp(r·t) or r^(n - shift), for r = q(symbol). */
void mode_put_growth(Buffer *out, const ClosedForm *form, const Poly *q, const char *symbol,
                     slong shift);

/* An angle; if it is a rational multiple of Pi, that is in `turn`. */
typedef struct {
    Buffer text;
    bool special;
    fmpq turn;
} Angle;

/* Adds values·factor times the cosine of the angle, or its sine. */
void closed_form_add_wave(ClosedForm *form, const Mode *like, const Matrix *values,
                          const Angle *angle, bool sine);

/* Whether value = turn·Pi for a rational turn. */
bool angle_find_turn(fmpq_t turn, const Ring *field, const void *value);

#endif
