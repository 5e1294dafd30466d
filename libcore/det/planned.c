/* A sparse determinant over Z: one plan of elimination, run for a prime in each vector lane. */
#include "det/det.h"
#include "kernel/images.h"
#include "sparse/plan.h"

#include <math.h>

/* Takes the primes that are missing if all are fit. One is not if it divides a pivot. */
static void add_images(Images *images, const Plan *plan, double bits)
{
    const slong lanes = kernel()->lanes;
    const slong groups =
        (slong)((bits - images->bits) / (log2((double)images->last_prime) - 0.25) / (double)lanes) +
        1;
    const slong count = groups * lanes;
    PlanRun *runs = NEW(PlanRun, count);
    for (slong k = 0; k < count; k++)
        images->last_prime = runs[k].prime = prime_before(images->last_prime);
    plan_run(runs, count, plan);
    for (slong k = 0; k < count; k++)
        if (runs[k].fit)
            images_add(images, runs[k].prime, &runs[k].det);
    flint_free(runs);
}

bool det_planned(fmpz_t det, const Matrix *a, double bound, slong most_left)
{
    Plan plan;
    /* A prime is unfit if it divides a leading minor, and so many rows leave most of them fit. */
    if (bound > IMAGES_MAX_BITS / 4 || a->rows > PRIME_CEILING / 16 ||
        !plan_init(&plan, a, most_left))
        return false;
    Images images;
    images_init(&images, NULL, NULL, NULL, 0, 1, 0);
    while (images.bits <= fmax(bound, 0) + 1)
        add_images(&images, &plan, fmax(bound, 0) + 1);
    images_combine(det, 1, &images);
    images_clear(&images);
    plan_clear(&plan);
    return true;
}
