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
    ulong weights[2]; /* 2^63 and 2^84 modulo the prime */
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

/* The sum stays below 2^120. */
static inline ulong join_limbs(const Space *space, slong at, const Product *job, nmod_t mod)
{
    __extension__ typedef unsigned __int128 Wide;
    const int limbs = job->prime->limbs;
    const ulong low = (ulong)(slong)space->products[0][at],
                middle = (ulong)(slong)space->products[1][at];
    Wide sum =
        low + ((Wide)((ulong)(slong)space->products[limbs][at] - low - middle) << KERNEL_LIMB_BITS);
    ulong second = middle;
    if (limbs == 3) {
        const ulong high = (ulong)(slong)space->products[2][at];
        second += (ulong)(slong)space->products[4][at] - low - high;
        sum += (Wide)((ulong)(slong)space->products[5][at] - middle - high) * job->weights[0] +
               (Wide)high * job->weights[1];
    }
    sum += (Wide)second << 2 * KERNEL_LIMB_BITS;
    ulong top = (ulong)(sum >> FLINT_BITS), result;
    if (top >= mod.n)
        NMOD_RED2(top, UWORD(0), top, mod);
    NMOD_RED2(result, top, (ulong)sum, mod);
    return result;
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
    for (slong i = 0; i < c.rows; i++) {
        double *const row = residues_row(c, i);
        for (slong j = 0; j < c.columns; j++) {
            const ulong term = join_limbs(space, i * STRIP + j, job, prime.word);
            const ulong before = first ? 0 : residue_to_word(row[j], &prime);
            row[j] = residue_from_word(job->subtract ? nmod_sub(before, term, prime.word)
                                                     : nmod_add(before, term, prime.word),
                                       &prime);
        }
    }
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

void words_multiply(Residues c, Residues a, Residues b, const Prime *prime, bool subtract)
{
    const slong strips = (c.columns + STRIP - 1) / STRIP;
    Product job = {c, a, b, prime, subtract, {0}, 1};
    for (int k = 0; k < 2; k++)
        job.weights[k] = nmod_pow_ui(2, (ulong)(3 + k) * KERNEL_LIMB_BITS, prime->word);
    /* With few strips the threads share the rows too, though each then packs b anew. */
    if (strips < 2L * parallel_width())
        job.slabs = FLINT_MAX(FLINT_MIN(parallel_width(), c.rows / (4L * ROWS)), 1);
    parallel_for_work(strips * job.slabs, multiply_piece, &job,
                      (double)c.rows * (double)c.columns * ((double)a.columns / 2 + 10));
}
