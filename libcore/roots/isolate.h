/* The stages of the automatic root finder, for a square-free polynomial that is not zero at 0. */
#ifndef ALGPIPE_ROOTS_ISOLATE_H
#define ALGPIPE_ROOTS_ISOLATE_H

#include "kernel/kernel.h"
#include "roots/discs.h"

/* The discs around isolated roots stay apart even at this many times their radius. */
enum { FENCE_FACTOR = 4 };

/* One disc for each root. False if the iteration does not settle. */
bool isolate_roots(Disc *discs, const Evaluator *p);

/* Its first stage. The error bounds allow for coefficients that are rounded to 128 bits. */
bool isolate_in_doubles(Disc *discs, const Evaluator *p);

/* One disc for each of the `count` roots in a region that holds no more, and is far from the rest.
 * False if they are too close together. */
bool isolate_cluster(Disc *discs, slong count, const Disc *region, const Evaluator *p);

/* One disc for each real root of a real polynomial. Gives their number, or -1 if the terms
 * cancel too much for doubles. */
slong isolate_real_roots(Disc *discs, const Evaluator *p);

/*
 * Takes one step of Newton's method from each centre whose radius is infinite. True if that
 * isolates all. `log_gaps` says for each how near another root may be.
 */
bool discs_prove(Disc *discs, const Evaluator *p, const double *log_gaps);

/* Starting points on the circles that the Newton polygon gives. */
void starting_points(acb_ptr points, const double *log_sizes, slong degree);

/* Improves the centres by Aberth's iteration in doubles, and gives them what radii it can prove. */
void aberth_in_doubles(Disc *discs, const Evaluator *p);

/* Sets the centres and the gaps if all the roots seem to be real and apart. */
bool start_real_rooted(Disc *discs, double *log_gaps, const Evaluator *p);

/*
 * Moves the centres of the discs with an infinite radius until each is well apart from the others,
 * by `margin` bits more than isolation needs.
 */
bool secular_refine(Disc *discs, double *log_gaps, const Evaluator *p, slong margin);

/* Arrays of points for the kernel, zeroed and padded. */
Points points_new(slong count);
void points_free(Points points);

/* Work on points is shared out in groups of this many. */
enum { POINT_GROUP = 2 * KERNEL_MAX_LANES };

#endif
