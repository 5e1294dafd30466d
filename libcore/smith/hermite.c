/*
 * The Hermite form in the order of Kannan and Bachem: rows join one at a time, and what is there so
 * far is always reduced. So every stage is the Hermite form of a submatrix, and entries stay short.
 */
#include "smith/operations.h"

#include <math.h>

typedef struct {
    Work *work;
    slong corner, rank;
    slong *pivot_rows; /* for each column, or -1 */
    slong *columns;    /* that have a pivot, rising */
} Echelon;

/* Gives the first column whose pivot changed, or the width if none did. */
static slong insert_row(Echelon *e, slong i)
{
    Work *work = e->work;
    const Ring *ring = work->a.ring;
    slong changed = work->a.columns;
    Element before;
    elem_init(ring, before);
    for (slong j = e->corner; j < work->a.columns; j++) {
        if (elem_is_zero(ring, matrix_at(&work->a, i, j)))
            continue;
        const slong row = e->pivot_rows[j];
        if (row < 0) {
            slong place = e->rank++;
            for (; place > 0 && e->columns[place - 1] > j; place--)
                e->columns[place] = e->columns[place - 1];
            e->columns[place] = j;
            e->pivot_rows[j] = i;
            work_normalize(work, i, j);
            changed = FLINT_MIN(changed, j);
            break;
        }
        elem_set(ring, before, matrix_at(&work->a, row, j));
        work_cancel(work, i, row, j);
        if (!elem_equal(ring, before, matrix_at(&work->a, row, j)))
            changed = FLINT_MIN(changed, j);
    }
    elem_clear(ring, before);
    return changed;
}

/* From the bottom up, so that only reduced rows are subtracted. */
static void reduce_above(const Echelon *e, slong from_column)
{
    Work *work = e->work;
    const Ring *ring = work->a.ring;
    Element quotient;
    elem_init(ring, quotient);
    for (slong upper = e->rank - 2; upper >= 0; upper--) {
        const slong i = e->pivot_rows[e->columns[upper]];
        for (slong lower = upper + 1; lower < e->rank; lower++) {
            const slong j = e->columns[lower];
            if (j < from_column || elem_is_zero(ring, matrix_at(&work->a, i, j)))
                continue;
            elem_quotient(ring, quotient, matrix_at(&work->a, i, j),
                          matrix_at(&work->a, e->pivot_rows[j], j));
            work_subtract(work, i, e->pivot_rows[j], quotient, j);
        }
    }
    elem_clear(ring, quotient);
}

static void sort_rows(Echelon *e)
{
    for (slong k = 0; k < e->rank; k++) {
        const slong from = e->pivot_rows[e->columns[k]], to = e->corner + k;
        work_swap_rows(e->work, from, to);
        for (slong later = k + 1; later < e->rank; later++)
            if (e->pivot_rows[e->columns[later]] == to)
                e->pivot_rows[e->columns[later]] = from;
    }
}

/* Over K[x]: whether an entry in the pivots' rows has coefficients of more bits, on average. */
static bool has_grown(const Echelon *e, double most_bits)
{
    const Matrix *a = &e->work->a;
    for (slong k = 0; k < e->rank; k++) {
        const Poly *row = matrix_at(a, e->pivot_rows[e->columns[k]], 0);
        for (slong j = e->columns[k]; j < a->columns; j++)
            if (poly_bits(row + j) > most_bits * (double)row[j].length)
                return true;
    }
    return false;
}

slong hermite_reduce(Work *work, slong corner)
{
    return hermite_reduce_within(work, corner, HUGE_VAL);
}

slong hermite_reduce_within(Work *work, slong corner, double most_bits)
{
    const slong width = work->a.columns;
    Echelon e = {work, corner, 0, NEW(slong, width), NEW(slong, width)};
    for (slong j = 0; j < width; j++)
        e.pivot_rows[j] = -1;
    bool grown = false;
    for (slong i = corner; i < work->a.rows && !grown; i++) {
        const slong changed = insert_row(&e, i);
        if (work->operations)
            work_record(work,
                        step_add(work->steps, "euclid",
                                 i == corner ? "Start an echelon form with %s %ld."
                                             : "Fit %s %ld into the echelon form: each pivot "
                                               "that it meets becomes the gcd of the two entries.",
                                 work->transposed ? "column" : "row", i + 1));
        if (changed < width)
            reduce_above(&e, changed);
        if (work->operations)
            work_record(work, step_add(work->steps, "above",
                                       "Replace the entries %s the pivots by their remainders.",
                                       work->transposed ? "to the left of" : "above"));
        grown = most_bits < HUGE_VAL && has_grown(&e, most_bits);
    }
    sort_rows(&e);
    if (work->operations)
        work_record(work, step_add(work->steps, "order", "Put the pivots in order."));
    flint_free(e.pivot_rows);
    flint_free(e.columns);
    return grown ? -1 : e.rank;
}
