/* A sparse determinant over Z: one plan of elimination, run for a prime in each vector lane. */
#include "base/parallel.h"
#include "det/det.h"
#include "kernel/echelon.h"
#include "kernel/images.h"
#include "sparse/plan.h"

#include <math.h>

typedef struct {
    const Plan *plan;
    ulong *primes, *results;
    bool *fit;
    slong groups, shares;
} Round;

/* The dense kernel takes the rows that are left, one prime at a time. */
static ulong det_of_rest(const KernelPlan *plan, const float *upper, const Prime *prime)
{
    const slong size = plan->size - plan->pivots, lanes = kernel()->lanes;
    Echelon echelon;
    echelon_init(&echelon, size, size, prime);
    const Residues rest = echelon_next_rows(&echelon, size);
    residues_zero(rest);
    for (slong i = 0; i < size; i++)
        for (long e = plan->upper_starts[plan->pivots + i];
             e < plan->upper_starts[plan->pivots + i + 1]; e++)
            residues_row(rest, i)[plan->upper[e] - plan->pivots] = upper[e * lanes];
    echelon_extend(&echelon, size);
    const ulong det = echelon_det(&echelon);
    echelon_clear(&echelon);
    return det;
}

static void run_share(void *context, slong share)
{
    const Round *round = context;
    const KernelPlan *plan = &round->plan->kernel;
    const slong lanes = kernel()->lanes, count = plan->entry_starts[plan->size];
    Residues entries = residues_new(1, count * lanes), own = residues_new(1, count);
    Residues space = residues_new(2, plan->size * lanes);
    Residues upper = residues_new(1, plan->upper_starts[plan->size] * lanes / 2 + 1);
    double moduli[KERNEL_MAX_LANES], product[KERNEL_MAX_LANES];
    const KernelLanes data = {
        moduli, entries.at, space.at, residues_row(space, 1), (float *)(void *)upper.at, product};
    Prime primes[KERNEL_MAX_LANES];
    residues_zero(space);
    for (slong group = share; group < round->groups; group += round->shares) {
        for (slong lane = 0; lane < lanes; lane++) {
            primes[lane] = prime_make(round->primes[group * lanes + lane]);
            moduli[lane] = primes[lane].lanes.value;
            residues_from_integers(own.at, round->plan->values, count, primes + lane);
            for (slong e = 0; e < count; e++)
                entries.at[e * lanes + lane] = own.at[e];
        }
        kernel()->eliminate_sparse(plan, &data);
        for (slong lane = 0; lane < lanes; lane++) {
            const Prime *prime = primes + lane;
            round->fit[group * lanes + lane] = product[lane] != 0;
            round->results[group * lanes + lane] =
                nmod_mul(residue_to_word(product[lane], prime),
                         det_of_rest(plan, data.upper + lane, prime), prime->word);
        }
    }
    residues_free(&entries);
    residues_free(&own);
    residues_free(&space);
    residues_free(&upper);
}

/* Takes the primes that are missing if all are fit. One is not if it divides a pivot. */
static void add_images(Images *images, const Plan *plan, double bits)
{
    const slong lanes = kernel()->lanes;
    const slong groups =
        (slong)((bits - images->bits) / (log2((double)images->last_prime) - 0.25) / (double)lanes) +
        1;
    const slong count = groups * lanes;
    Round round = {plan,
                   NEW(ulong, count),
                   NEW(ulong, count),
                   NEW(bool, count),
                   groups,
                   FLINT_MIN(parallel_width(), groups)};
    for (slong k = 0; k < count; k++)
        images->last_prime = round.primes[k] = prime_before(images->last_prime);
    parallel_for(round.shares, run_share, &round);
    for (slong k = 0; k < count; k++)
        if (round.fit[k])
            images_add(images, round.primes[k], round.results + k);
    flint_free(round.primes);
    flint_free(round.results);
    flint_free(round.fit);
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
    fmpz_mul_si(det, det, plan.sign);
    images_clear(&images);
    plan_clear(&plan);
    return true;
}
