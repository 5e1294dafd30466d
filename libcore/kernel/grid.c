#include "kernel/grid.h"

#include "base/parallel.h"

/* The inputs are evaluated at so many points in one matrix product. */
enum { POINTS_PER_BATCH = KERNEL_MAX_LANES };

typedef struct {
    const Grid *grid;
    const Prime *prime;
    Residues coefficients;
    ulong *results;
    atomic_bool unfit;
} Evaluation;

/* A variable's points count up from here. Small or equal values would often be special ones. */
static ulong first_point(slong variable, const Prime *prime)
{
    return nmod_pow_ui(UWORD(0x9E3779B9) % prime->word.n, (ulong)variable + 2, prime->word);
}

static void evaluate_monomials(double *out, const Grid *grid, slong slot, const Prime *prime)
{
    const nmod_t word = prime->word;
    ulong *values = NEW(ulong, grid->monomials);
    for (slong k = grid->variables - 1; k >= 0; slot /= grid->extents[k--]) {
        const ulong point = nmod_add(first_point(k, prime), (ulong)(slot % grid->extents[k]), word);
        ulong exponent = 0, power = 1;
        for (slong m = 0; m < grid->monomials; m++) {
            const ulong next = grid->exponents[m * grid->variables + k];
            if (next != exponent)
                power = next == exponent + 1 ? nmod_mul(power, point, word)
                                             : nmod_pow_ui(point, next, word);
            exponent = next;
            values[m] = k == grid->variables - 1 ? power : nmod_mul(values[m], power, word);
        }
    }
    for (slong m = 0; m < grid->monomials; m++)
        out[m] = residue_from_word(values[m], prime);
    flint_free(values);
}

static void evaluate_batch(void *context, slong batch)
{
    Evaluation *job = context;
    const Grid *grid = job->grid;
    const slong first = batch * POINTS_PER_BATCH;
    const slong count = FLINT_MIN(POINTS_PER_BATCH, grid->slots - first);
    if (job->unfit)
        return;
    Residues monomials = residues_new(count, grid->monomials),
             inputs = residues_new(count, grid->count);
    for (slong i = 0; i < count; i++)
        evaluate_monomials(residues_row(monomials, i), grid, first + i, job->prime);
    residues_multiply(inputs, monomials, job->coefficients, job->prime);
    for (slong i = 0; i < count; i++)
        if (!grid->task(grid->context, job->results + (first + i) * grid->width,
                        residues_row(inputs, i), job->prime))
            job->unfit = true;
    residues_free(&monomials);
    residues_free(&inputs);
}

/* Newton's differences, and Horner's rule on them, are row operations: one sweep for each level. */
void grid_interpolate(double *values, slong points, slong width, ulong first, const Prime *prime)
{
    const nmod_t word = prime->word;
    double *differences = NEW(double, points *width);
    ulong weight = 1;
    for (slong k = 0; k < points; k++) {
        memcpy(differences + k * width, values, (size_t)width * sizeof *values);
        residues_add_multiple(values, values + width, residue_from_word(word.n - 1, prime),
                              (points - 1 - k) * width, prime);
        weight = nmod_mul(weight, k > 0 ? word.n - (ulong)k : 1, word);
    }
    /* The differences were taken backwards, so the k-th is divided by (-1)^k·k!. */
    weight = nmod_inv(weight, word);
    for (slong k = points - 1; k >= 0; k--) {
        double *const row = values + k * width;
        residues_scale(row, differences + k * width, residue_from_word(weight, prime), width,
                       prime);
        residues_add_multiple(
            row, row + width,
            residue_from_word(nmod_neg(nmod_add(first, (ulong)k, word), word), prime),
            (points - 1 - k) * width, prime);
        weight = nmod_mul(weight, nmod_neg((ulong)k, word), word);
    }
    flint_free(differences);
}

bool grid_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const Grid *grid = context;
    Evaluation job = {grid, prime, residues_of(inputs, grid->monomials, grid->count), results};
    parallel_for_work((grid->slots + POINTS_PER_BATCH - 1) / POINTS_PER_BATCH, evaluate_batch, &job,
                      (double)grid->slots * grid->operations);
    if (job.unfit)
        return false;
    const slong total = grid->slots * grid->width;
    double *values = NEW(double, total);
    for (slong k = 0; k < total; k++)
        values[k] = residue_from_word(results[k], prime);
    for (slong k = grid->variables - 1, width = grid->width; k >= 0; width *= grid->extents[k--])
        for (slong start = 0; start < total; start += grid->extents[k] * width)
            grid_interpolate(values + start, grid->extents[k], width, first_point(k, prime), prime);
    for (slong k = 0; k < total; k++)
        results[k] = residue_to_word(values[k], prime);
    flint_free(values);
    return true;
}
