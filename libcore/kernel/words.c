/*
 * Products modulo a wide prime. Each word is cut into limbs, and by Karatsuba's trick the plain
 * products of the limbs and of their sums in pairs give all the partial products.
 */
#include "base/parallel.h"
#include "kernel/residues.h"

/* A sum of two limbs is below 3·2^21, so this many products of such stay below 2^53. */
enum { DEPTH = 9 * KERNEL_BLOCK };

/* With these, the six planes of a strip of b and of some rows of a stay in a 1 MiB cache. */
enum { STRIP = 3 * KERNEL_BLOCK, ROWS = KERNEL_BLOCK, MAX_PLANES = 6 };

typedef struct {
    _Alignas(64) double packed[MAX_PLANES][DEPTH * STRIP];
    double limbs[MAX_PLANES][DEPTH * KERNEL_BLOCK]; /* of a panel of b, then of the rows of a */
    double products[MAX_PLANES][ROWS * STRIP];
} Space;

typedef struct {
    Residues c, a, b;
    const Prime *prime;
    bool subtract;
    ulong weights[MAX_PLANES]; /* of each plane's product, shifted as the normalised modulus is */
    slong slabs;
} Product;

static Space *thread_space(void)
{
    static _Thread_local Space *space;
    if (!space)
        space = aligned_alloc(_Alignof(Space), sizeof *space);
    if (!space)
        _Exit(EXIT_OUT_OF_MEMORY);
    return space;
}

static int planes_of(const Prime *prime)
{
    return prime->limbs * (prime->limbs + 1) / 2;
}

static void pack_strip(Space *space, Residues b, const Prime *prime)
{
    for (slong j = 0; j < b.columns; j += KERNEL_BLOCK) {
        const slong width = FLINT_MIN(KERNEL_BLOCK, b.columns - j);
        for (slong k = 0; k < b.rows; k++)
            kernel()->split_words(space->limbs[0] + k * KERNEL_BLOCK, (slong)DEPTH * KERNEL_BLOCK,
                                  residues_row(b, k) + j, width, prime->limbs);
        for (int plane = 0; plane < planes_of(prime); plane++)
            kernel()->pack(space->packed[plane] + j * b.rows, space->limbs[plane], KERNEL_BLOCK,
                           b.rows, width, 1);
    }
}

/*
 * before + the weighted planes. The sum is below 2^56 times the modulus, so one step of Möller and
 * Granlund's division reduces it. Its first correction is unpredictable, hence the mask.
 */
static inline ulong join_planes(ulong before, const Space *space, slong at, const ulong *weights,
                                int planes, nmod_t mod)
{
    __extension__ typedef unsigned __int128 Wide;
    const ulong divisor = mod.n << mod.norm;
    Wide sum = before << mod.norm;
#pragma GCC unroll 6
    for (int plane = 0; plane < planes; plane++)
        sum += (Wide)(ulong)(slong)space->products[plane][at] * weights[plane];
    const Wide estimate = (Wide)(ulong)(sum >> FLINT_BITS) * mod.ninv + sum;
    ulong rest = (ulong)sum - ((ulong)(estimate >> FLINT_BITS) + 1) * divisor;
    rest += divisor & -(ulong)(rest > (ulong)estimate);
    return (rest < divisor ? rest : rest - divisor) >> mod.norm;
}

/* `planes` is a constant where this is called, so that the weights stay in registers. */
static inline void join_rows(Residues c, const Space *space, const Product *job, int planes)
{
    const Product copy = *job;
    const nmod_t mod = job->prime->word;
    for (slong i = 0; i < c.rows; i++) {
        double *const row = residues_row(c, i);
        for (slong j = 0; j < c.columns; j++) {
            ulong word;
            memcpy(&word, row + j, sizeof word);
            word = join_planes(word, space, i * STRIP + j, copy.weights, planes, mod);
            memcpy(row + j, &word, sizeof word);
        }
    }
}

/* c is the strip's part of these rows of a; it is added to unless this is the first of its terms.
 */
static void multiply_rows(Space *space, Residues c, Residues a, const Product *job, bool first)
{
    const Prime prime = *job->prime;
    for (slong i = 0; i < a.rows; i++)
        kernel()->split_words(space->limbs[0] + i * DEPTH, (slong)DEPTH * KERNEL_BLOCK,
                              residues_row(a, i), a.columns, prime.limbs);
    for (int plane = 0; plane < planes_of(&prime); plane++)
        kernel()->multiply(&(KernelProduct){.c = space->products[plane],
                                            .a = space->limbs[plane],
                                            .packed = space->packed[plane],
                                            .c_stride = STRIP,
                                            .a_stride = DEPTH,
                                            .rows = a.rows,
                                            .depth = a.columns,
                                            .columns = c.columns});
    if (first)
        residues_zero(c);
    if (prime.limbs == 2)
        join_rows(c, space, job, 3);
    else
        join_rows(c, space, job, MAX_PLANES);
}

static void multiply_piece(void *context, slong index)
{
    const Product *job = context;
    Space *space = thread_space();
    const slong column = index / job->slabs * STRIP, slab = index % job->slabs;
    const slong width = FLINT_MIN(STRIP, job->c.columns - column);
    const slong blocks = (job->c.rows + ROWS - 1) / ROWS;
    for (slong k = 0; k < job->a.columns; k += DEPTH) {
        const slong depth = FLINT_MIN(DEPTH, job->a.columns - k);
        pack_strip(space, residues_view(job->b, k, column, depth, width), job->prime);
        for (slong block = blocks * slab / job->slabs; block < blocks * (slab + 1) / job->slabs;
             block++) {
            const slong row = block * ROWS, height = FLINT_MIN(ROWS, job->c.rows - row);
            multiply_rows(space, residues_view(job->c, row, column, height, width),
                          residues_view(job->a, row, k, height, depth), job,
                          k == 0 && !job->subtract);
        }
    }
}

/* The cross term x_i·y_j + x_j·y_i is the product of the sums, less x_i·y_i and x_j·y_j. */
static void weigh_planes(ulong *weights, const Prime *prime, bool subtract)
{
    const nmod_t mod = prime->word;
    ulong powers[5] = {subtract ? mod.n - 1 : 1};
    for (int k = 1; k < 5; k++)
        powers[k] = nmod_mul(powers[k - 1], UWORD(1) << KERNEL_LIMB_BITS, mod);
    for (slong i = 0; i < prime->limbs; i++)
        weights[i] = powers[2 * i];
    for (int i = 0, plane = prime->limbs; i < prime->limbs; i++) {
        for (int j = i + 1; j < prime->limbs; j++) {
            weights[plane++] = powers[i + j];
            weights[i] = nmod_sub(weights[i], powers[i + j], mod);
            weights[j] = nmod_sub(weights[j], powers[i + j], mod);
        }
    }
    for (int plane = 0; plane < planes_of(prime); plane++)
        weights[plane] <<= mod.norm;
}

void words_multiply(Residues c, Residues a, Residues b, const Prime *prime, bool subtract)
{
    const slong strips = (c.columns + STRIP - 1) / STRIP;
    Product job = {c, a, b, prime, subtract, {0}, 1};
    weigh_planes(job.weights, prime, subtract);
    /* With few strips the threads share the rows too, though each then packs b anew. */
    if (strips < 2L * parallel_width())
        job.slabs = FLINT_MAX(FLINT_MIN(parallel_width(), c.rows / (4L * ROWS)), 1);
    parallel_for_work(strips * job.slabs, multiply_piece, &job,
                      (double)c.rows * (double)c.columns * ((double)a.columns / 2 + 10));
}
