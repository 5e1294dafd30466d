/*
 * Elimination by the method of the four Russians, a word of columns at a time. Tables hold all sums
 * of the pivot rows of each byte, so a row is reduced by eight additions in one pass.
 */
#include "kernel/bits.h"

#include "base/parallel.h"
#include "kernel/kernel.h"

enum {
    WORD_BITS = 64,
    TABLE_BITS = 8,
    TABLES = WORD_BITS / TABLE_BITS,
    TABLE_ROWS = 1 << TABLE_BITS
};

/* The tables for so many words of each row take half a MiB, and stay in the cache. */
enum { STRIP_WORDS = 32 };

Bits bits_new(slong rows, slong columns)
{
    const slong stride = (columns + WORD_BITS - 1) / WORD_BITS;
    return (Bits){NEW(uint64_t, rows * stride), rows, columns, stride};
}

void bits_free(Bits *a)
{
    flint_free(a->words);
    *a = (Bits){0};
}

Bits bits_of_integers(const fmpz *values, slong rows, slong columns)
{
    const Bits a = bits_new(rows, columns);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++)
            bits_put(bits_row(a, i), j, (uint64_t)fmpz_is_odd(values + i * columns + j));
    return a;
}

typedef struct {
    Bits a;
    slong word, rank;            /* the rows from `rank` on are 0 before this word */
    uint64_t *pivots[WORD_BITS]; /* by their bit in it, which no other pivot row has */
    uint64_t *keys;              /* each row's bits at the pivots */
} Elimination;

static void add_row(const Elimination *e, uint64_t *row, const uint64_t *other)
{
    kernel()->add_bits(row + e->word, (const uint64_t *[]){row + e->word, other + e->word}, 2,
                       e->a.stride - e->word);
}

/* Moves the rows that are independent in this word to the top. Gives their pivots as a mask. */
static uint64_t find_pivots(Elimination *e)
{
    uint64_t mask = 0;
    memset(e->pivots, 0, sizeof e->pivots);
    for (slong i = e->rank; i < e->a.rows && ~mask != 0; i++) {
        uint64_t *const row = bits_row(e->a, i), *const top = bits_row(e->a, e->rank);
        const uint64_t key = row[e->word] & mask;
        uint64_t rest = row[e->word];
        for (uint64_t bits = key; bits != 0; bits &= bits - 1)
            rest ^= e->pivots[__builtin_ctzll(bits)][e->word];
        if (rest == 0)
            continue;
        for (slong j = e->word; j < e->a.stride; j++) {
            const uint64_t held = row[j];
            row[j] = top[j];
            top[j] = held;
        }
        for (uint64_t bits = key; bits != 0; bits &= bits - 1)
            add_row(e, top, e->pivots[__builtin_ctzll(bits)]);
        const int bit = __builtin_ctzll(rest);
        for (uint64_t bits = mask; bits != 0; bits &= bits - 1)
            if (e->pivots[__builtin_ctzll(bits)][e->word] >> bit & 1)
                add_row(e, e->pivots[__builtin_ctzll(bits)], top);
        e->pivots[bit] = top;
        mask |= UINT64_C(1) << bit;
        e->rank++;
    }
    return mask;
}

/* Only the sums of rows that exist are filled in, and only those are looked up. */
static void fill_table(uint64_t *table, uint64_t *const *pivots, slong start, slong width)
{
    unsigned missing = 0;
    memset(table, 0, STRIP_WORDS * sizeof *table);
    for (int bit = 0; bit < TABLE_BITS; bit++)
        missing |= pivots[bit] ? 0 : 1U << bit;
    for (unsigned key = 1; key < TABLE_ROWS; key++)
        if (!(key & missing))
            kernel()->add_bits(table + (size_t)key * STRIP_WORDS,
                               (const uint64_t *[]){table + (size_t)(key & (key - 1)) * STRIP_WORDS,
                                                    pivots[__builtin_ctz(key)] + start},
                               2, width);
}

static void reduce_strip(void *context, slong index)
{
    static _Thread_local uint64_t *tables;
    const Elimination *e = context;
    const slong start = e->word + 1 + index * STRIP_WORDS;
    const slong width = FLINT_MIN(STRIP_WORDS, e->a.stride - start),
                size = (slong)TABLE_ROWS * STRIP_WORDS;
    if (!tables && !(tables = aligned_alloc(64, (size_t)(TABLES * size) * sizeof *tables)))
        _Exit(EXIT_OUT_OF_MEMORY);
    for (slong t = 0; t < TABLES; t++)
        fill_table(tables + t * size, e->pivots + t * TABLE_BITS, start, width);
    for (slong i = e->rank; i < e->a.rows; i++) {
        uint64_t *const row = bits_row(e->a, i) + start;
        const uint64_t *sources[TABLES + 1] = {row};
        for (slong t = 0; t < TABLES; t++)
            sources[t + 1] =
                tables + t * size + (e->keys[i] >> t * TABLE_BITS) % TABLE_ROWS * STRIP_WORDS;
        if (e->keys[i] != 0)
            kernel()->add_bits(row, sources, TABLES + 1, width);
    }
}

slong bits_rank(Bits a)
{
    Elimination e = {.a = a, .keys = NEW(uint64_t, a.rows)};
    for (; e.word < a.stride && e.rank < a.rows; e.word++) {
        const uint64_t mask = find_pivots(&e);
        const slong rest = a.stride - e.word - 1;
        for (slong i = e.rank; i < a.rows; i++)
            e.keys[i] = bits_row(a, i)[e.word] & mask;
        if (mask != 0 && e.rank < a.rows)
            parallel_for_work((rest + STRIP_WORDS - 1) / STRIP_WORDS, reduce_strip, &e,
                              (double)(a.rows - e.rank) * (double)rest);
    }
    flint_free(e.keys);
    return e.rank;
}
