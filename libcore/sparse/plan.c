#include "sparse/plan.h"

#include "kernel/residues.h"
#include "sparse/blocks.h"
#include "sparse/markowitz.h"

/* The listed lines come first, in that order, and then the others. */
static void set_places(slong *places, slong size, const slong *listed, slong count)
{
    memset(places, 0xFF, (size_t)size * sizeof *places);
    for (slong k = 0; k < count; k++)
        places[listed[k]] = k;
    for (slong i = 0; i < size; i++)
        places[i] = places[i] < 0 ? count++ : places[i];
}

static slong find_order(slong *row_places, slong *column_places, const Matrix *a)
{
    const fmpz prime = (fmpz)prime_before(PRIME_CEILING);
    Matrix image, rest;
    Pivots pivots = {0};
    matrix_init_convert(&image, ring_residues(&prime), a);
    rows_init(&pivots.rows, image.ring, 0, a->columns);
    markowitz_extend(&pivots, &rest, &image, -1);
    const slong count = pivots.rows.count;
    set_places(row_places, a->rows, pivots.origins, count);
    set_places(column_places, a->rows, pivots.columns, count);
    pivots_clear(&pivots);
    matrix_clear(&image);
    matrix_clear(&rest);
    return count;
}

static void place_entries(Plan *plan, const Matrix *a, const slong *row_places,
                          const slong *column_places)
{
    long *const starts = plan->kernel.entry_starts = NEW(long, a->rows + 2);
    plan->kernel.entries = NEW(int32_t, a->count);
    plan->values = integers_new(a->count);
    plan->diagonal = NEW(long, a->rows);
    for (slong k = 0; k < a->count; k++)
        starts[row_places[a->positions[k] / a->rows] + 2]++;
    for (slong i = 2; i <= a->rows + 1; i++)
        starts[i] += starts[i - 1];
    for (slong k = 0; k < a->count; k++) {
        const long e = starts[row_places[a->positions[k] / a->rows] + 1]++;
        plan->kernel.entries[e] = (int32_t)column_places[a->positions[k] % a->rows];
        plan->values[e] = *(const fmpz *)matrix_stored(a, k);
        if (a->positions[k] % (a->rows + 1) == 0)
            plan->diagonal[a->positions[k] / a->rows] = e;
    }
}

typedef struct {
    KernelPlan *plan;
    slong *marks; /* one more than the last row that had each column */
    int32_t *found;
    slong count, lower_capacity, upper_capacity;
} Fill;

static void reach(Fill *fill, slong row, const int32_t *columns, long first, long end)
{
    for (long e = first; e < end; e++) {
        if (fill->marks[columns[e]] != row + 1)
            fill->found[fill->count++] = columns[e];
        fill->marks[columns[e]] = row + 1;
    }
}

static int compare_columns(const void *a, const void *b)
{
    return *(const int32_t *)a - *(const int32_t *)b;
}

/* A row has its own columns, and those of every pivot row that it meets. */
static void fill_row(Fill *fill, slong row)
{
    KernelPlan *plan = fill->plan;
    const slong met = FLINT_MIN(row, plan->pivots);
    fill->count = 0;
    reach(fill, row, plan->entries, plan->entry_starts[row], plan->entry_starts[row + 1]);
    for (slong next = 0; next < fill->count; next++) {
        const int32_t k = fill->found[next];
        if (k < met)
            reach(fill, row, plan->upper, plan->upper_starts[k], plan->upper_starts[k + 1]);
    }
    qsort(fill->found, (size_t)fill->count, sizeof *fill->found, compare_columns);
    long lower = plan->lower_starts[row], upper = plan->upper_starts[row];
    RESERVE(plan->lower, fill->lower_capacity, lower + fill->count + 1);
    RESERVE(plan->upper, fill->upper_capacity, upper + fill->count + 1);
    for (const int32_t *column = fill->found; column < fill->found + fill->count; column++) {
        if (*column < met)
            plan->lower[lower++] = *column;
        else if (*column != row || row >= plan->pivots)
            plan->upper[upper++] = *column;
    }
    plan->lower_starts[row + 1] = lower;
    plan->upper_starts[row + 1] = upper;
}

bool plan_init(Plan *plan, const Matrix *a, slong most_left)
{
    const slong size = a->rows;
    slong *row_places = NEW(slong, size), *column_places = NEW(slong, size);
    *plan = (Plan){.kernel = {.size = size, .pivots = find_order(row_places, column_places, a)}};
    const bool sparse = size - plan->kernel.pivots <= most_left;
    if (sparse) {
        Fill fill = {&plan->kernel, NEW(slong, size), NEW(int32_t, size), 0, 0, 0};
        plan->sign = permutation_sign(row_places, size) * permutation_sign(column_places, size);
        place_entries(plan, a, row_places, column_places);
        plan->kernel.lower_starts = NEW(long, size + 1);
        plan->kernel.upper_starts = NEW(long, size + 1);
        for (slong row = 0; row < size; row++)
            fill_row(&fill, row);
        flint_free(fill.marks);
        flint_free(fill.found);
    }
    flint_free(row_places);
    flint_free(column_places);
    return sparse;
}

void plan_clear(Plan *plan)
{
    flint_free(plan->kernel.entry_starts);
    flint_free(plan->kernel.lower_starts);
    flint_free(plan->kernel.upper_starts);
    flint_free(plan->kernel.entries);
    flint_free(plan->kernel.lower);
    flint_free(plan->kernel.upper);
    flint_free(plan->values);
    flint_free(plan->diagonal);
}
