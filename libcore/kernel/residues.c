#include "kernel/residues.h"

#include "base/parallel.h"

#include <math.h>

/* A packed block of this size takes under half of a 1 MiB second-level cache. */
enum { BLOCK_DEPTH = 256, BLOCK_COLUMNS = 9 * KERNEL_BLOCK };

/* Each thread packs b anew, which a slab of this many rows repays. */
enum { MIN_SLAB_ROWS = 4 * KERNEL_BLOCK };

enum { CACHE_LINE = 64 };

Prime prime_make(ulong p)
{
    Prime prime;
    const double largest = (double)p / 2 + 2;
    nmod_init(&prime.word, p);
    prime.limbs = p >> KERNEL_MODULUS_BITS == 0 ? 0 : p >> (2 * KERNEL_LIMB_BITS + 1) == 0 ? 2 : 3;
    prime.lanes.value = (double)p;
    prime.lanes.reciprocal = 1 / (double)p;
    /* The sum starts from a residue and must stay p short of 2^53. */
    prime.lanes.run = (long)fmin((0x1p53 - 4 * (double)p) / (largest * largest), 0x1p20);
    return prime;
}

ulong prime_before(ulong bound)
{
    ulong candidate = (bound - 2) | 1;
    while (!n_is_prime(candidate))
        candidate -= 2;
    return candidate;
}

/* y = own·y + factor·x, where `own` is 0 or 1. Shoup's product needs a spare bit. */
static void combine_words(double *y, bool own, const double *x, double factor, slong count,
                          const Prime *shared)
{
    const Prime prime = {.word = shared->word, .limbs = 1};
    const ulong scalar = residue_to_word(factor, &prime), p = prime.word.n;
    const ulong ratio = prime.word.norm > 0 ? n_mulmod_precomp_shoup(scalar, p) : 0;
    for (slong i = 0; i < count; i++) {
        const ulong value = residue_to_word(x[i], &prime);
        const ulong term = prime.word.norm > 0 ? n_mulmod_shoup(scalar, value, ratio, p)
                                               : nmod_mul(scalar, value, prime.word);
        y[i] = residue_from_word(
            nmod_add(own ? residue_to_word(y[i], &prime) : 0, term, prime.word), &prime);
    }
}

void residues_scale(double *out, const double *x, double factor, slong count, const Prime *prime)
{
    if (prime->limbs > 0)
        combine_words(out, false, x, factor, count, prime);
    else
        kernel()->scale(out, x, factor, count, &prime->lanes);
}

void residues_add_multiple(double *y, const double *x, double factor, slong count,
                           const Prime *prime)
{
    if (prime->limbs > 0)
        combine_words(y, true, x, factor, count, prime);
    else
        kernel()->add_multiple(y, x, factor, count, &prime->lanes);
}

double residue_inverse(double x, const Prime *prime)
{
    if (prime->limbs > 0)
        return residue_from_word(nmod_inv(residue_to_word(x, prime), prime->word), prime);
    /* Euclid in 32 bits, whose division is several times faster than a word's. */
    int32_t a = (int32_t)prime->word.n, b = (int32_t)residue_to_word(x, prime), s = 0, t = 1;
    while (b > 1) {
        const int32_t quotient = a / b, rest = a % b, next = s - quotient * t;
        a = b;
        b = rest;
        s = t;
        t = next;
    }
    return residue_from_word(residue_to_word(t, prime), prime);
}

void residues_from_integers(double *out, const fmpz *values, slong count, const Prime *prime)
{
    if (prime->limbs > 0) {
        for (slong i = 0; i < count; i++) {
            const bool reduced =
                !COEFF_IS_MPZ(values[i]) && values[i] >= 0 && (ulong)values[i] < prime->word.n;
            out[i] = residue_from_word(
                reduced ? (ulong)values[i] : fmpz_fdiv_ui(values + i, prime->word.n), prime);
        }
        return;
    }
    const slong exact = WORD(1) << 50;
    for (slong i = 0; i < count; i++) {
        const bool small = values[i] < exact && values[i] > -exact;
        out[i] = (double)(small ? values[i] : (slong)fmpz_fdiv_ui(values + i, prime->word.n));
    }
    kernel()->scale(out, out, 1, count, &prime->lanes);
}

Residues residues_new(slong rows, slong columns)
{
    /* An odd number of cache lines a row spreads a column over all the cache's sets. */
    const slong stride =
        ((columns + KERNEL_MAX_LANES - 1) / KERNEL_MAX_LANES | 1) * KERNEL_MAX_LANES;
    char *storage = flint_malloc((size_t)(rows * stride) * sizeof(double) + CACHE_LINE);
    double *aligned = (double *)(void *)(storage + -(uintptr_t)storage % CACHE_LINE);
    return (Residues){aligned, rows, columns, stride, storage};
}

void residues_free(Residues *a)
{
    flint_free(a->storage);
    *a = (Residues){0};
}

void residues_zero(Residues a)
{
    for (slong i = 0; i < a.rows; i++)
        memset(residues_row(a, i), 0, (size_t)a.columns * sizeof(double));
}

void residues_copy(Residues out, Residues a)
{
    for (slong i = 0; i < a.rows; i++)
        memmove(residues_row(out, i), residues_row(a, i), (size_t)a.columns * sizeof(double));
}

typedef struct {
    Residues out;
    const fmpz *values;
    const Prime *prime;
} Load;

static void load_row(void *context, slong i)
{
    const Load *job = context;
    residues_from_integers(residues_row(job->out, i), job->values + i * job->out.columns,
                           job->out.columns, job->prime);
}

void residues_load(Residues out, const fmpz *values, const Prime *prime)
{
    parallel_for_work(out.rows, load_row, &(Load){out, values, prime},
                      (double)out.rows * (double)out.columns / 4);
}

static slong round_up(slong value, slong multiple)
{
    return (value + multiple - 1) / multiple * multiple;
}

/* Blocks lie depth by depth; within a depth, the panels lie in the order of their columns. */
static double *packed_block(Residues packed, slong k, slong column)
{
    return packed.at + k * round_up(packed.columns, KERNEL_BLOCK) +
           column * FLINT_MIN(BLOCK_DEPTH, packed.rows - k);
}

Residues residues_pack(Residues b)
{
    Residues packed = residues_new(b.rows, round_up(b.columns, KERNEL_BLOCK));
    packed.columns = b.columns;
    for (slong k = 0; k < b.rows; k += BLOCK_DEPTH)
        for (slong j = 0; j < b.columns; j += BLOCK_COLUMNS)
            kernel()->pack(packed_block(packed, k, j), residues_row(b, k) + j, b.stride,
                           FLINT_MIN(BLOCK_DEPTH, b.rows - k),
                           FLINT_MIN(BLOCK_COLUMNS, b.columns - j), 1);
    return packed;
}

typedef struct {
    Residues c, a, b;
    const Prime *prime;
    bool subtract, packed;
    slong slab_rows, strip_columns, strips;
} Product;

static double *packing_space(void)
{
    static _Thread_local double *space;
    if (!space)
        space = aligned_alloc(CACHE_LINE, sizeof(double) * BLOCK_DEPTH * BLOCK_COLUMNS);
    if (!space)
        _Exit(EXIT_OUT_OF_MEMORY);
    return space;
}

static void multiply_piece(void *context, slong index)
{
    const Product *job = context;
    const slong row = index / job->strips * job->slab_rows;
    const slong column = index % job->strips * job->strip_columns;
    KernelProduct piece = {.c = residues_row(job->c, row) + column,
                           .c_stride = job->c.stride,
                           .a_stride = job->a.stride,
                           .rows = FLINT_MIN(job->slab_rows, job->c.rows - row),
                           .columns = FLINT_MIN(job->strip_columns, job->c.columns - column),
                           .modulus = job->prime ? &job->prime->lanes : NULL};
    for (slong k = 0; k < job->a.columns; k += BLOCK_DEPTH) {
        piece.a = residues_row(job->a, row) + k;
        piece.depth = FLINT_MIN(BLOCK_DEPTH, job->a.columns - k);
        piece.accumulate = job->subtract || k > 0;
        piece.packed = job->packed ? packed_block(job->b, k, column) : packing_space();
        if (!job->packed)
            kernel()->pack(packing_space(), residues_row(job->b, k) + column, job->b.stride,
                           piece.depth, piece.columns, job->subtract ? -1 : 1);
        kernel()->multiply(&piece);
    }
}

static void multiply(Product job)
{
    const slong rows = job.c.rows, columns = job.c.columns;
    if (job.a.columns == 0 && !job.subtract)
        residues_zero(job.c);
    if (rows == 0 || columns == 0 || job.a.columns == 0)
        return;
    if (job.prime && job.prime->limbs > 0) {
        words_multiply(job.c, job.a, job.b, job.prime, job.subtract);
        return;
    }
    const slong width = parallel_width();
    const slong slabs = FLINT_MAX(FLINT_MIN(width, rows / MIN_SLAB_ROWS), 1);
    const slong strips = round_up(round_up(columns, BLOCK_COLUMNS) / BLOCK_COLUMNS, width / slabs);
    job.slab_rows = round_up(round_up(rows, slabs) / slabs, KERNEL_MAX_LANES);
    job.strip_columns = round_up(round_up(columns, strips) / strips, KERNEL_BLOCK);
    job.strips = round_up(columns, job.strip_columns) / job.strip_columns;
    /* The vector unit does about 16 multiplications in the time of one word operation. */
    parallel_for_work(round_up(rows, job.slab_rows) / job.slab_rows * job.strips, multiply_piece,
                      &job, (double)rows * (double)columns * (double)job.a.columns / 16);
}

void residues_multiply(Residues c, Residues a, Residues b, const Prime *prime)
{
    multiply((Product){.c = c, .a = a, .b = b, .prime = prime});
}

void residues_subtract_product(Residues c, Residues a, Residues b, const Prime *prime)
{
    multiply((Product){.c = c, .a = a, .b = b, .prime = prime, .subtract = true});
}

void residues_multiply_packed(Residues c, Residues a, Residues packed, const Prime *prime)
{
    multiply((Product){.c = c, .a = a, .b = packed, .prime = prime, .packed = true});
}
