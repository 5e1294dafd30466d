/*
 * Exercises. A walk of integer shears takes J to a matrix that is small and has few zeros. It uses
 * only integers and our own generator, so a seed gives the same exercise everywhere.
 */
#include "jordan/jordan.h"
#include "sparse/blocks.h"

enum {
    LEAST_EIGENVALUE = -3,
    GREATEST_EIGENVALUE = 4,
    MAX_RANDOM_BLOCK = 4,
    PROPOSALS_PER_ENTRY = 40
};

/* A zero off the diagonal costs as much as an entry of this many times the eigenvalues' spread,
 * squared. */
enum { ZERO_COST = 4, MAX_ROUNDS = 12 };

static void block_list_make(BlockList *blocks, slong capacity)
{
    *blocks = (BlockList){vector_new(&ring_rationals, capacity), NEW(slong, capacity), 0};
}

void block_list_clear(BlockList *blocks)
{
    vector_free(&ring_rationals, blocks->values, blocks->count);
    flint_free(blocks->sizes);
}

void block_list_sort(BlockList *blocks)
{
    for (slong k = 1; k < blocks->count; k++) {
        for (slong i = k; i > 0; i--) {
            const int order = fmpq_cmp(blocks->values + i - 1, blocks->values + i);
            if (order < 0 || (order == 0 && blocks->sizes[i - 1] >= blocks->sizes[i]))
                break;
            const slong size = blocks->sizes[i];
            fmpq_swap(blocks->values + i - 1, blocks->values + i);
            blocks->sizes[i] = blocks->sizes[i - 1];
            blocks->sizes[i - 1] = size;
        }
    }
}

/* The first block is longer than 1, so there is always a chain to find. Few eigenvalues make them
 * repeat. */
void block_list_init_random(BlockList *blocks, slong size, Random *random)
{
    slong values[3];
    for (int k = 0; k < 3; k++)
        values[k] = random_between(random, LEAST_EIGENVALUE, GREATEST_EIGENVALUE);
    block_list_make(blocks, size);
    for (slong left = size; left > 0; left -= blocks->sizes[blocks->count++]) {
        const slong most =
            FLINT_MIN(left, left == size && size > 3 ? FLINT_MIN(size - 1, MAX_RANDOM_BLOCK)
                                                     : MAX_RANDOM_BLOCK);
        blocks->sizes[blocks->count] =
            random_between(random, left == size ? FLINT_MIN(2, size) : 1, most);
        fmpq_set_si(blocks->values + blocks->count,
                    values[random_between(random, 0, size > 4 ? 2 : 1)], 1);
    }
    block_list_sort(blocks);
}

void block_list_draw_together(BlockList *blocks)
{
    for (slong k = blocks->count - 1; k > 0; k--) {
        fmpq_t excess;
        fmpq_init(excess);
        fmpq_sub(excess, blocks->values + k, blocks->values + k - 1);
        fmpq_sub_si(excess, excess, 1);
        for (slong i = k; i < blocks->count && fmpq_sgn(excess) > 0; i++)
            fmpq_sub(blocks->values + i, blocks->values + i, excess);
        fmpq_clear(excess);
    }
}

/* a = den·(A - shift), where the shift is the middle block's eigenvalue. */
typedef struct {
    Matrix a, p;
    fmpz_t den, zero_cost;
    Random *random;
} Walk;

/* A becomes E·A·E^-1 and P becomes E·P, where E adds sign·row j to row i. */
static void shear(Walk *walk, slong i, slong j, slong sign)
{
    const slong size = walk->a.rows;
    _fmpz_vec_scalar_addmul_si(matrix_at(&walk->a, i, 0), matrix_at(&walk->a, j, 0), size, sign);
    _fmpz_vec_scalar_addmul_si(matrix_at(&walk->p, i, 0), matrix_at(&walk->p, j, 0), size, sign);
    for (slong k = 0; k < size; k++)
        (sign > 0 ? fmpz_sub : fmpz_add)(matrix_at(&walk->a, k, j), matrix_at(&walk->a, k, j),
                                         matrix_at(&walk->a, k, i));
}

/* The cost of all that a shear changes: row i of both matrices, and column j. */
static void local_cost(fmpz_t cost, const Walk *walk, slong i, slong j)
{
    fmpz_zero(cost);
    for (slong k = 0; k < walk->a.rows; k++)
        fmpz_addmul(cost, matrix_at(&walk->p, i, k), matrix_at(&walk->p, i, k));
    fmpz_mul(cost, cost, walk->den);
    fmpz_mul(cost, cost, walk->den);
    for (slong k = 0; k < 2 * walk->a.rows; k++) {
        const slong row = k % 2 ? i : k / 2, column = k % 2 ? k / 2 : j;
        const fmpz *entry = matrix_at(&walk->a, row, column);
        fmpz_addmul(cost, entry, entry);
        if (fmpz_is_zero(entry) && row != column)
            fmpz_add(cost, cost, walk->zero_cost);
    }
}

/* A step uphill is taken if it is within a random allowance, which falls to nothing. */
static void wander(Walk *walk)
{
    const slong size = walk->a.rows, proposals = PROPOSALS_PER_ENTRY * size * size;
    fmpz_t before, after, allowance;
    ELEMS_INIT(&ring_integers, before, after, allowance);
    for (slong left = proposals; left > 0; left--) {
        const slong i = random_between(walk->random, 0, size - 1);
        const slong j = (i + random_between(walk->random, 1, size - 1)) % size;
        const slong sign = 2 * random_between(walk->random, 0, 1) - 1;
        fmpz_mul_si(allowance, walk->zero_cost, random_between(walk->random, 0, 2 * left));
        fmpz_fdiv_q_ui(allowance, allowance, (ulong)proposals);
        local_cost(before, walk, i, j);
        shear(walk, i, j, sign);
        local_cost(after, walk, i, j);
        fmpz_sub(after, after, before);
        if (fmpz_cmp(after, allowance) > 0)
            shear(walk, i, j, -sign);
    }
    ELEMS_CLEAR(&ring_integers, before, after, allowance);
}

/* A triangular pattern would show the eigenvalues. Only a multiple of I cannot lose it. */
static bool hides_answer(const Matrix *a)
{
    Blocks blocks;
    blocks_init_similar(&blocks, a);
    const bool hidden = blocks.count <= 1 || matrix_is_zero(a);
    blocks_clear(&blocks);
    return hidden;
}

static void init_jordan_matrix(Matrix *j, const BlockList *blocks, bool lower)
{
    slong size = 0;
    for (slong k = 0; k < blocks->count; k++)
        size += blocks->sizes[k];
    matrix_init(j, &ring_rationals, size, size);
    for (slong k = 0, place = 0; k < blocks->count; k++) {
        for (slong i = 0; i < blocks->sizes[k]; i++, place++) {
            fmpq_set(matrix_at(j, place, place), blocks->values + k);
            if (i > 0)
                fmpq_one(lower ? matrix_at(j, place, place - 1) : matrix_at(j, place - 1, place));
        }
    }
}

void exercise_init(Matrix *a, Matrix *p, Matrix *j, const BlockList *blocks, bool lower,
                   Random *random)
{
    Walk walk = {.random = random};
    fmpq_t shift, scale;
    ELEMS_INIT(&ring_rationals, shift, scale);
    init_jordan_matrix(j, blocks, lower);
    matrix_init_set(a, j);
    fmpq_neg(shift, blocks->values + blocks->count / 2);
    matrix_add_to_diagonal(a, shift);
    matrix_init_cleared(&walk.a, walk.den, a, false);
    matrix_init_identity(&walk.p, &ring_integers, j->rows);
    _fmpz_vec_height(walk.zero_cost, walk.a.entries, walk.a.count);
    fmpz_add(walk.zero_cost, walk.zero_cost, walk.den);
    fmpz_mul(walk.zero_cost, walk.zero_cost, walk.zero_cost);
    fmpz_mul_ui(walk.zero_cost, walk.zero_cost, ZERO_COST);
    for (int round = 0; j->rows > 1 && round < MAX_ROUNDS && (round == 0 || !hides_answer(&walk.a));
         round++) {
        wander(&walk);
        fmpz_mul_2exp(walk.zero_cost, walk.zero_cost, 1);
    }
    matrix_paste(a, 0, 0, &walk.a);
    fmpq_set_fmpz_frac(scale, &(fmpz){1}, walk.den);
    matrix_scale(a, scale);
    fmpq_neg(shift, shift);
    matrix_add_to_diagonal(a, shift);
    matrix_init_convert(p, &ring_rationals, &walk.p);
    matrix_clear(&walk.a);
    matrix_clear(&walk.p);
    ELEMS_CLEAR(&ring_integers, walk.den, walk.zero_cost);
    ELEMS_CLEAR(&ring_rationals, shift, scale);
}
