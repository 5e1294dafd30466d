/*
 * Values of a polynomial at many points of the unit disc, in nearly linear time (after Moroz).
 *
 * The disc is cut into annuli. Each drops the terms that are too small to matter there, and one
 * that holds many points gets a table of short Taylor series, by Fourier transforms.
 */
#ifndef ALGPIPE_ROOTS_ANNULI_H
#define ALGPIPE_ROOTS_ANNULI_H

#include "roots/isolate.h"

/* A depth is -ln |z|, and S is the sum of |a_k|·|z|^k. */
typedef struct {
    double depths[2], log_sizes[2]; /* ln S; at the outer and the inner edge */
    KernelAnnulus table;            /* with no entries, Horner's rule is used on its polynomial */
} Annulus;

typedef struct {
    Annulus *items;
    slong count, capacity;
    slong degree;
    slong tabled; /* the length of all the polynomials that have a table */
    bool proved;  /* values are good to twice the precision, and have error bounds */
} Annuli;

/* `p` must outlive the annuli. */
void annuli_init(Annuli *annuli, const KernelPoly *p, bool proved);
void annuli_clear(Annuli *annuli);

/* The annulus of the points with this squared modulus. */
slong annuli_find(const Annuli *annuli, double norm);

/* These enclose the work on so many points of one annulus. */
void annulus_open(Annuli *annuli, slong index, slong points);
void annulus_close(Annuli *annuli, slong index);

/* As in a Sample. */
typedef struct {
    double value_error, slope_error, size;
} ValueBounds;

/* For POINT_GROUP points. All the results for a point share some factor other than 0. */
void annulus_evaluate(const KernelValues *out, ValueBounds *bounds, const Annuli *annuli,
                      slong index, Points at);

/* high + low is 2^shift times the midpoint, to twice the precision of doubles. */
void split_number(double *high, double *low, const arb_t value, slong shift);

#endif
