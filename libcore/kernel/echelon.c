#include "kernel/echelon.h"

#include "base/parallel.h"

/* A thread takes rows of its own through a whole solve when each gets at least this many. */
enum { MIN_ROWS_PER_THREAD = 4 * KERNEL_BLOCK };

void echelon_init(Echelon *e, slong capacity, slong columns, const Prime *prime)
{
    *e = (Echelon){.a = residues_new(capacity, columns),
                   .prime = *prime,
                   .origins = NEW(slong, columns),
                   .columns = NEW(slong, columns),
                   .block_starts = NEW(slong, columns + 1),
                   .minor = 1};
    for (slong j = 0; j < columns; j++)
        e->columns[j] = j;
}

void echelon_clear(Echelon *e)
{
    residues_free(&e->a);
    flint_free(e->origins);
    flint_free(e->columns);
    flint_free(e->block_starts);
}

Residues echelon_next_rows(const Echelon *e, slong count)
{
    return residues_view(e->a, e->rank, 0, count, e->a.columns);
}

/* x[:, to] -= x[:, from]·a[from, to], for ranges of places. */
static void subtract_range(const Echelon *e, Residues x, slong to, slong to_end, slong from,
                           slong from_end)
{
    residues_subtract_product(residues_view(x, 0, to, x.rows, to_end - to),
                              residues_view(x, 0, from, x.rows, from_end - from),
                              residues_view(e->a, from, to, from_end - from, to_end - to),
                              &e->prime);
}

/* x = x/U, within the blocks from `first` up to `end`. */
static void solve_upper(const Echelon *e, Residues x, slong first, slong end)
{
    if (end - first < 2)
        return;
    const slong middle = (first + end) / 2;
    const slong *start = e->block_starts;
    solve_upper(e, x, first, middle);
    subtract_range(e, x, start[middle], start[end], start[first], start[middle]);
    solve_upper(e, x, middle, end);
}

/* x = x/L, likewise. */
static void solve_lower(const Echelon *e, Residues x, slong first, slong end)
{
    const slong *start = e->block_starts;
    if (end - first == 1) {
        const slong size = start[end] - start[first];
        const Residues part = residues_view(x, 0, start[first], x.rows, size);
        Residues copy = residues_new(x.rows, size);
        residues_copy(copy, part);
        residues_multiply(part, copy, residues_view(e->a, start[first], start[first], size, size),
                          &e->prime);
        residues_free(&copy);
    } else if (end > first) {
        const slong middle = (first + end) / 2;
        solve_lower(e, x, middle, end);
        subtract_range(e, x, start[first], start[middle], start[middle], start[end]);
        solve_lower(e, x, first, middle);
    }
}

typedef struct {
    const Echelon *e;
    Residues rows;
    slong first_block, slabs;
    bool solve;
} Reduction;

static void reduce_slab(void *context, slong index)
{
    const Reduction *job = context;
    const Echelon *e = job->e;
    const slong height = (job->rows.rows / job->slabs / KERNEL_MAX_LANES) * KERNEL_MAX_LANES;
    const slong count = index + 1 < job->slabs ? height : job->rows.rows - index * height;
    const Residues x = residues_view(job->rows, index * height, 0, count, e->a.columns);
    solve_upper(e, x, job->first_block, e->blocks);
    subtract_range(e, x, e->rank, e->a.columns, e->block_starts[job->first_block], e->rank);
    if (job->solve)
        solve_lower(e, x, 0, e->blocks);
}

static void reduce_by_blocks(const Echelon *e, Residues rows, slong first_block, bool solve)
{
    const slong slabs = FLINT_MAX(FLINT_MIN(parallel_width(), rows.rows / MIN_ROWS_PER_THREAD), 1);
    parallel_for(slabs, reduce_slab, &(Reduction){e, rows, first_block, slabs, solve});
}

static void permute(const Echelon *e, Residues rows)
{
    if (!e->permuted)
        return;
    double *copy = NEW(double, rows.columns);
    for (slong i = 0; i < rows.rows; i++) {
        double *row = residues_row(rows, i);
        memcpy(copy, row, (size_t)rows.columns * sizeof *copy);
        for (slong j = 0; j < rows.columns; j++)
            row[j] = copy[e->columns[j]];
    }
    flint_free(copy);
}

void echelon_reduce(const Echelon *e, Residues rows)
{
    permute(e, rows);
    reduce_by_blocks(e, rows, 0, false);
}

void echelon_solve(const Echelon *e, Residues rows)
{
    permute(e, rows);
    reduce_by_blocks(e, rows, 0, true);
}

static void swap_columns(Echelon *e, slong j, slong k)
{
    for (slong i = 0; i < e->filled; i++) {
        double *row = residues_row(e->a, i);
        const double held = row[j];
        row[j] = row[k];
        row[k] = held;
    }
    const slong held = e->columns[j];
    e->columns[j] = e->columns[k];
    e->columns[k] = held;
    e->permuted = true;
    e->minor = nmod_neg(e->minor, e->prime.word);
}

/* As the kernel's pivot_block, which is for narrow primes. */
static void pivot_words(Residues block, slong pivot, double inverse, const Prime *prime)
{
    double *const top = residues_row(block, pivot);
    top[pivot] = residue_from_word(1, prime);
    residues_scale(top, top, inverse, block.columns, prime);
    for (slong i = 0; i < block.rows; i++) {
        double *const row = residues_row(block, i), factor = residue_negated(row[pivot], prime);
        if (i == pivot)
            continue;
        row[pivot] = 0;
        residues_add_multiple(row, top, factor, block.columns, prime);
    }
}

/* The usual case: the rows' first free columns form a block with no zero pivot. */
static bool accept_block(Echelon *e, slong first, slong count)
{
    const slong start = e->rank, rest = e->a.columns - start - count;
    if (rest < 0)
        return false;
    _Alignas(64) double space[KERNEL_BLOCK * KERNEL_BLOCK] = {0};
    const Residues block = {space, count, count, KERNEL_BLOCK, NULL};
    ulong minor = e->minor;
    residues_copy(block, residues_view(e->a, first, start, count, count));
    for (slong k = 0; k < count; k++) {
        const double pivot = residues_row(block, k)[k];
        if (residue_is_zero(pivot, &e->prime))
            return false;
        minor = nmod_mul(minor, residue_to_word(pivot, &e->prime), e->prime.word);
        const double inverse = residue_inverse(pivot, &e->prime);
        if (e->prime.limbs > 0)
            pivot_words(block, k, inverse, &e->prime);
        else
            kernel()->pivot_block(space, count, k, inverse, &e->prime.lanes);
    }
    if (first != start)
        residues_copy(echelon_next_rows(e, count),
                      residues_view(e->a, first, 0, count, e->a.columns));
    /* In place: a product this shallow packs each strip of b before it writes that strip of c. */
    const Residues right = residues_view(e->a, start, start + count, count, rest);
    residues_multiply(right, block, right, &e->prime);
    residues_copy(residues_view(e->a, start, start, count, count), block);
    e->minor = minor;
    for (slong k = 0; k < count; k++)
        e->origins[e->rank++] = e->seen++;
    return true;
}

/* Gauss-Jordan on one more row of the block that begins at place `start`. */
static void accept_row(Echelon *e, slong row_index, slong start)
{
    const Prime *prime = &e->prime;
    const slong width = e->a.columns - start, known = e->rank - start, origin = e->seen++;
    double *row = residues_row(e->a, row_index) + start;
    double factors[KERNEL_BLOCK];
    memcpy(factors, row, (size_t)known * sizeof *row);
    memset(row, 0, (size_t)known * sizeof *row);
    for (slong k = 0; k < known; k++)
        if (!residue_is_zero(factors[k], prime))
            residues_add_multiple(row, residues_row(e->a, start + k) + start,
                                  residue_negated(factors[k], prime), width, prime);
    slong place = known;
    while (place < width && residue_is_zero(row[place], prime))
        place++;
    if (place == width)
        return;
    if (place != known)
        swap_columns(e, start + known, start + place);
    const double pivot = row[known];
    e->minor = nmod_mul(e->minor, residue_to_word(pivot, &e->prime), e->prime.word);
    row[known] = residue_from_word(1, prime);
    residues_scale(row, row, residue_inverse(pivot, prime), width, prime);
    for (slong k = 0; k < known; k++) {
        double *earlier = residues_row(e->a, start + k) + start;
        const double factor = earlier[known];
        earlier[known] = 0;
        if (!residue_is_zero(factor, prime))
            residues_add_multiple(earlier, row, residue_negated(factor, prime), width, prime);
    }
    if (row_index != e->rank)
        residues_copy(echelon_next_rows(e, 1), residues_view(e->a, row_index, 0, 1, e->a.columns));
    e->origins[e->rank++] = origin;
}

/* The rows are already reduced by all pivots so far. */
static void eliminate(Echelon *e, slong first, slong count)
{
    const slong start = e->rank, first_block = e->blocks;
    if (start == e->a.columns) {
        e->seen += count;
    } else if (count > KERNEL_BLOCK) {
        const slong top = (count + KERNEL_BLOCK) / (2L * KERNEL_BLOCK) * KERNEL_BLOCK;
        eliminate(e, first, top);
        if (e->rank < e->a.columns)
            reduce_by_blocks(e, residues_view(e->a, first + top, 0, count - top, e->a.columns),
                             first_block, false);
        eliminate(e, first + top, count - top);
    } else {
        if (!accept_block(e, first, count))
            for (slong i = first; i < first + count; i++)
                accept_row(e, i, start);
        if (e->rank > start)
            e->block_starts[++e->blocks] = e->rank;
    }
}

void echelon_extend(Echelon *e, slong count)
{
    e->filled = e->rank + count;
    if (e->rank < e->a.columns)
        echelon_reduce(e, echelon_next_rows(e, count));
    eliminate(e, e->rank, count);
}

void echelon_init_residues(Echelon *e, Residues a, const Prime *prime)
{
    echelon_init(e, a.rows, a.columns, prime);
    residues_copy(e->a, a);
    echelon_extend(e, a.rows);
}

void echelon_init_integers(Echelon *e, const fmpz *a, slong rows, slong columns, const Prime *prime)
{
    echelon_init(e, rows, columns, prime);
    residues_load(e->a, a, prime);
    echelon_extend(e, rows);
}

ulong echelon_det(const Echelon *e)
{
    return e->rank == e->a.columns ? e->minor : 0;
}

Residues echelon_inverse(const Echelon *e)
{
    const Residues inverse = residues_new(e->rank, e->rank);
    residues_zero(inverse);
    for (slong i = 0; i < e->rank; i++)
        residues_row(inverse, i)[i] = residue_from_word(1, &e->prime);
    echelon_solve(e, inverse);
    return inverse;
}
