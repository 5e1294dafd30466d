/* One plan of elimination, run for a prime and a shift in each vector lane. */
#include "base/parallel.h"
#include "kernel/echelon.h"
#include "sparse/plan.h"

typedef struct {
    const Plan *plan;
    PlanRun *runs;
    slong count, shares;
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

static void load_lane(double *out, const double *entries, const Plan *plan, ulong shift,
                      const Prime *prime)
{
    const slong lanes = kernel()->lanes, size = plan->kernel.size;
    for (slong e = 0; e < plan->kernel.entry_starts[size]; e++)
        out[e * lanes] = entries[e];
    for (slong i = 0; i < size && shift != 0; i++) {
        const ulong entry = residue_to_word(entries[plan->diagonal[i]], prime);
        out[plan->diagonal[i] * lanes] =
            residue_from_word(nmod_add(entry, shift, prime->word), prime);
    }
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
    Prime primes[KERNEL_MAX_LANES] = {0};
    ulong loaded = 0;
    residues_zero(space);
    for (slong group = share; group * lanes < round->count; group += round->shares) {
        PlanRun *const runs = round->runs + group * lanes;
        const slong used = FLINT_MIN(lanes, round->count - group * lanes);
        for (slong lane = 0; lane < lanes; lane++) {
            const PlanRun *run = runs + lane % used;
            primes[lane] = prime_make(run->prime);
            moduli[lane] = primes[lane].lanes.value;
            if (run->prime != loaded)
                residues_from_integers(own.at, round->plan->values, count, primes + lane);
            loaded = run->prime;
            load_lane(entries.at + lane, own.at, round->plan, run->shift, primes + lane);
        }
        kernel()->eliminate_sparse(plan, &data);
        for (slong lane = 0; lane < used; lane++) {
            const Prime *prime = primes + lane;
            runs[lane].fit = product[lane] != 0;
            runs[lane].det = nmod_mul(residue_to_word(round->plan->sign * product[lane], prime),
                                      det_of_rest(plan, data.upper + lane, prime), prime->word);
        }
    }
    residues_free(&entries);
    residues_free(&own);
    residues_free(&space);
    residues_free(&upper);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): written through the structure */
void plan_run(PlanRun *runs, slong count, const Plan *plan)
{
    const slong lanes = kernel()->lanes;
    Round round = {plan, runs, count, FLINT_MIN(parallel_width(), (count + lanes - 1) / lanes)};
    parallel_for(round.shares, run_share, &round);
}

/* A vector does a lane's operation in an eighth of a nanosecond, and a pivot's inverse in 15. */
double plan_nanoseconds(const Plan *plan)
{
    const KernelPlan *own = &plan->kernel;
    const double rest = (double)(own->size - own->pivots);
    double operations = 0;
    for (long e = 0; e < own->lower_starts[own->size]; e++)
        operations +=
            (double)(own->upper_starts[own->lower[e] + 1] - own->upper_starts[own->lower[e]] + 8);
    return operations / 8 + 15 * (double)own->pivots + 2 * (double)own->entry_starts[own->size] +
           rest * rest * (rest / 60 + 4);
}
