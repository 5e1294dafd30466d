/* Discs that are proved to hold a root. */
#ifndef ALGPIPE_ROOTS_DISCS_H
#define ALGPIPE_ROOTS_DISCS_H

#include "roots/evaluate.h"

/* The centre is exact. An infinite radius means that nothing is known. */
typedef struct {
    acb_t center;
    mag_t radius;
} Disc;

Disc *discs_new(slong count);
void discs_free(Disc *discs, slong count);
void disc_set(Disc *out, const Disc *disc);
/* The disc around a rectangular ball, and the ball around a disc. */
void disc_set_ball(Disc *out, const acb_t ball);
void disc_get_ball(acb_t out, const Disc *disc);
/* Whether it is proved that `inner` lies within `outer`. */
bool disc_contains(const Disc *outer, const Disc *inner);

/*
 * Names each disc by one of its cluster, where discs whose radii times `inflation` may overlap are
 * joined. Gives the number of clusters.
 */
slong discs_cluster(slong *names, const Disc *discs, slong count, ulong inflation);

/* What is known of p at a point: p and p' within their errors, and a bound of the sum of
 * (k/degree)²·|a_k|·|z|^k. */
typedef struct {
    acb_t value, slope;
    mag_t value_error, slope_error, size;
} Sample;

void sample_init(Sample *sample);
void sample_clear(Sample *sample);

/* A disc around Newton's step from z that holds a root. Gives log2 of the step's length. */
double newton_disc(Disc *out, const acb_t z, const Sample *sample, slong degree, slong precision);

/*
 * The same, with p evaluated so that the step is good to 2^log_error. `log_slope` carries an
 * estimate of log2 |p'| from call to call; it starts as NAN.
 */
double newton_step(Disc *out, const Evaluator *p, const acb_t z, slong log_error,
                   double log_distance, double *log_slope);

#endif
