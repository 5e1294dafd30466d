#include "sparse/blocks.h"

/* The columns of each row's nonzero entries. */
typedef struct {
    slong size;
    slong *starts, *columns;
} Pattern;

slong matrix_nonzeros(const Matrix *a)
{
    slong count = 0;
    const bool integers = ring_holds_integers(a->ring);
    for (slong k = 0; k < a->count; k++)
        count += integers ? ((const fmpz *)a->entries)[k] != 0
                          : !elem_is_zero(a->ring, matrix_stored(a, k));
    return count;
}

bool matrix_has_mostly_units(const Matrix *a)
{
    slong units = 0;
    for (slong k = 0; k < a->count; k++)
        units += fmpz_is_pm1(matrix_stored(a, k));
    return 2 * units >= matrix_nonzeros(a);
}

bool matrix_may_split(const Matrix *a)
{
    return a->positions || 5 * matrix_nonzeros(a) < 4 * a->count;
}

static Pattern pattern_of(const Matrix *a)
{
    const Pattern pattern = {a->rows, NEW(slong, a->rows + 1), NEW(slong, a->count)};
    for (slong k = 0, count = 0; k < a->count; k++) {
        if (elem_is_zero(a->ring, matrix_stored(a, k)))
            continue;
        pattern.starts[matrix_position(a, k) / a->columns + 1]++;
        pattern.columns[count++] = matrix_position(a, k) % a->columns;
    }
    for (slong i = 0; i < a->rows; i++)
        pattern.starts[i + 1] += pattern.starts[i];
    return pattern;
}

static void pattern_free(Pattern pattern)
{
    flint_free(pattern.starts);
    flint_free(pattern.columns);
}

static slong *filled(slong count, slong value)
{
    slong *values = NEW(slong, count);
    for (slong i = 0; i < count; i++)
        values[i] = value;
    return values;
}

/* Tarjan's strong components, with a stack of its own. Column j leads to row leader[j], or to j. */
static slong strong_components(slong *component, Pattern graph, const slong *leader)
{
    const slong n = graph.size;
    slong *const work = NEW(slong, 5 * n);
    slong *const number = work, *const low = work + n, *const next = work + 2 * n;
    slong *const path = work + 3 * n, *const open = work + 4 * n;
    slong count = 0, visited = 0, opened = 0;
    for (slong root = 0; root < n; root++) {
        path[0] = root;
        for (slong depth = number[root] ? -1 : 0; depth >= 0;) {
            const slong v = path[depth];
            if (!number[v]) {
                number[v] = low[v] = ++visited;
                next[v] = graph.starts[v];
                open[opened++] = v;
            }
            if (next[v] < graph.starts[v + 1]) {
                const slong column = graph.columns[next[v]++], w = leader ? leader[column] : column;
                if (!number[w])
                    path[++depth] = w;
                else if (component[w] < 0)
                    low[v] = FLINT_MIN(low[v], number[w]);
                continue;
            }
            while (low[v] == number[v] && component[v] < 0)
                component[open[--opened]] = count;
            count += low[v] == number[v];
            if (--depth >= 0)
                low[path[depth]] = FLINT_MIN(low[path[depth]], low[v]);
        }
    }
    flint_free(work);
    return count;
}

/* Looks for an augmenting path from `root`, trying each row's free columns first. */
static bool augment(slong *row_of, Pattern graph, slong root, slong *work)
{
    const slong n = graph.size;
    slong *const seen = work, *const next = work + n, *const path = work + 2 * n,
                 *const tried = work + 3 * n;
    path[0] = root;
    next[root] = graph.starts[root];
    for (slong depth = 0; depth >= 0;) {
        const slong row = path[depth], end = graph.starts[row + 1];
        for (; graph.starts[row] + tried[row] < end; tried[row]++) {
            slong column = graph.columns[graph.starts[row] + tried[row]];
            if (row_of[column] >= 0)
                continue;
            for (; depth > 0; column = graph.columns[next[path[--depth]] - 1])
                row_of[column] = path[depth];
            row_of[column] = root;
            return true;
        }
        if (next[row] == end) {
            depth--;
            continue;
        }
        const slong column = graph.columns[next[row]++];
        if (seen[column] != root + 1) {
            seen[column] = root + 1;
            path[++depth] = row_of[column];
            next[row_of[column]] = graph.starts[row_of[column]];
        }
    }
    return false;
}

static void number_within(slong **places, slong **sizes, const slong *block_of, slong count,
                          slong blocks)
{
    *places = NEW(slong, count);
    *sizes = NEW(slong, blocks);
    for (slong i = 0; i < count; i++)
        if (block_of[i] >= 0)
            (*places)[i] = (*sizes)[block_of[i]]++;
}

/* The block whose diagonal part holds this stored entry, or -1. */
static slong block_of_entry(const Blocks *blocks, const Matrix *a, slong k)
{
    const slong position = matrix_position(a, k), block = blocks->row_blocks[position / a->columns];
    return block == blocks->column_blocks[position % a->columns] &&
                   !elem_is_zero(a->ring, matrix_stored(a, k))
               ? block
               : -1;
}

static void gather(Blocks *blocks, const Matrix *a)
{
    number_within(&blocks->row_places, &blocks->heights, blocks->row_blocks, a->rows,
                  blocks->count);
    number_within(&blocks->column_places, &blocks->widths, blocks->column_blocks, a->columns,
                  blocks->count);
    slong *const starts = blocks->starts = NEW(slong, blocks->count + 2);
    blocks->order = NEW(slong, a->count);
    for (slong k = 0, block; k < a->count; k++)
        if ((block = block_of_entry(blocks, a, k)) >= 0)
            starts[block + 2]++;
    for (slong block = 0; block < blocks->count; block++)
        starts[block + 2] += starts[block + 1];
    for (slong k = 0, block; k < a->count; k++)
        if ((block = block_of_entry(blocks, a, k)) >= 0)
            blocks->order[starts[block + 1]++] = k;
}

static void split_triangular(Blocks *blocks, const Matrix *a, Pattern graph, const slong *row_of)
{
    *blocks = (Blocks){.row_blocks = filled(a->rows, -1), .column_blocks = NEW(slong, a->rows)};
    blocks->count = strong_components(blocks->row_blocks, graph, row_of);
    for (slong j = 0; j < a->rows; j++)
        blocks->column_blocks[j] = blocks->row_blocks[row_of ? row_of[j] : j];
    gather(blocks, a);
}

void blocks_init_similar(Blocks *blocks, const Matrix *a)
{
    const Pattern graph = pattern_of(a);
    split_triangular(blocks, a, graph, NULL);
    pattern_free(graph);
}

int permutation_sign(const slong *permutation, slong count)
{
    bool *seen = NEW(bool, count);
    int sign = 1;
    for (slong i = 0; i < count; i++) {
        for (slong k = i; !seen[k]; k = permutation[k]) {
            seen[k] = true;
            sign = k == i ? sign : -sign;
        }
    }
    flint_free(seen);
    return sign;
}

/* The sign of sorting by block, with the order kept within each. */
static int sorting_sign(const slong *block_of, const slong *places, const Blocks *blocks,
                        slong count)
{
    slong *offsets = NEW(slong, blocks->count + 1), *targets = NEW(slong, count);
    for (slong k = 0; k < blocks->count; k++)
        offsets[k + 1] = offsets[k] + blocks->heights[k];
    for (slong i = 0; i < count; i++)
        targets[i] = offsets[block_of[i]] + places[i];
    const int sign = permutation_sign(targets, count);
    flint_free(offsets);
    flint_free(targets);
    return sign;
}

int blocks_init_equivalent(Blocks *blocks, const Matrix *a)
{
    const slong n = a->rows;
    const Pattern graph = pattern_of(a);
    slong *row_of = filled(n, -1), *work = NEW(slong, 4 * n);
    int sign = 1;
    *blocks = (Blocks){0};
    for (slong row = 0; row < n && sign != 0; row++)
        sign = augment(row_of, graph, row, work);
    if (sign != 0) {
        split_triangular(blocks, a, graph, row_of);
        sign = sorting_sign(blocks->row_blocks, blocks->row_places, blocks, n) *
               sorting_sign(blocks->column_blocks, blocks->column_places, blocks, n);
    }
    flint_free(row_of);
    flint_free(work);
    pattern_free(graph);
    return sign;
}

static slong find_root(slong *parents, slong v)
{
    while (parents[v] != v)
        v = parents[v] = parents[parents[v]];
    return v;
}

void blocks_init_connected(Blocks *blocks, const Matrix *a)
{
    const Pattern graph = pattern_of(a);
    slong *parents = NEW(slong, a->columns), *names = filled(a->columns, -1);
    *blocks = (Blocks){.row_blocks = filled(a->rows, -1), .column_blocks = NEW(slong, a->columns)};
    for (slong j = 0; j < a->columns; j++)
        parents[j] = j;
    for (slong i = 0; i < a->rows; i++) {
        for (slong k = graph.starts[i] + 1; k < graph.starts[i + 1]; k++) {
            const slong root = find_root(parents, graph.columns[k - 1]);
            parents[find_root(parents, graph.columns[k])] = root;
        }
    }
    for (slong i = 0; i < a->rows; i++) {
        if (graph.starts[i] == graph.starts[i + 1])
            continue;
        slong *name = names + find_root(parents, graph.columns[graph.starts[i]]);
        blocks->row_blocks[i] = *name = *name < 0 ? blocks->count++ : *name;
    }
    for (slong j = 0; j < a->columns; j++)
        blocks->column_blocks[j] = names[find_root(parents, j)];
    gather(blocks, a);
    flint_free(parents);
    flint_free(names);
    pattern_free(graph);
}

void blocks_clear(Blocks *blocks)
{
    slong *const arrays[] = {blocks->row_blocks, blocks->column_blocks, blocks->starts,
                             blocks->order,      blocks->row_places,    blocks->column_places,
                             blocks->heights,    blocks->widths};
    for (size_t k = 0; k < sizeof arrays / sizeof *arrays; k++)
        flint_free(arrays[k]);
}

void blocks_init_matrix(Matrix *block, const Blocks *blocks, const Matrix *a, slong k)
{
    const slong count = blocks->starts[k + 1] - blocks->starts[k];
    *block = (Matrix){a->ring, blocks->heights[k],         blocks->widths[k],
                      count,   vector_new(a->ring, count), NEW(slong, count)};
    for (slong e = 0; e < count; e++) {
        const slong index = blocks->order[blocks->starts[k] + e],
                    position = matrix_position(a, index);
        elem_set(a->ring, matrix_stored(block, e), matrix_stored(a, index));
        block->positions[e] = blocks->row_places[position / a->columns] * block->columns +
                              blocks->column_places[position % a->columns];
    }
}
