/*
 * The Smith form over Z with short transforms. Column operations that are reduced by a large kernel
 * are short, since its determinant is shared among many vectors. So each stage takes only so many
 * rows that they have a large kernel, and leaves the rest to row operations and the next stage.
 */
#include "det/det.h"
#include "det/fraction_free.h"
#include "smith/reduced.h"

/* A stage takes all rows if at least one column in this many is then left for the kernel. */
enum { KERNEL_SHARE = 4 };

/* The rows and columns from `corner` on that are not zero, and the gcd of their entries. */
typedef struct {
    Work *work;
    slong corner;
    slong *rows, *columns, height, width;
    fmpz content;
} Rest;

static void survey(Rest *rest)
{
    const Matrix *a = &rest->work->a;
    bool *used = NEW(bool, a->columns);
    rest->height = rest->width = 0;
    fmpz_zero(&rest->content);
    for (slong i = rest->corner; i < a->rows; i++) {
        bool live = false;
        for (slong j = rest->corner; j < a->columns; j++) {
            if (fmpz_is_zero(matrix_at(a, i, j)))
                continue;
            live = used[j] = true;
            fmpz_gcd(&rest->content, &rest->content, matrix_at(a, i, j));
        }
        if (live)
            rest->rows[rest->height++] = i;
    }
    for (slong j = rest->corner; j < a->columns; j++)
        if (used[j])
            rest->columns[rest->width++] = j;
    flint_free(used);
}

static void combine_rows(Matrix *a, const Matrix *u, const slong *rows)
{
    Matrix part, product;
    matrix_init_select(&part, a, rows, u->rows, NULL, a->columns);
    matrix_init_product(&product, u, &part);
    for (slong i = 0; i < u->rows; i++)
        _fmpz_vec_swap(matrix_at(a, rows[i], 0), matrix_at(&product, i, 0), a->columns);
    matrix_clear(&part);
    matrix_clear(&product);
}

/* Brings these independent rows to Hermite form by column operations. */
static bool triangulate(Rest *rest, const slong *rows, slong count, Fault *fault)
{
    Work *work = rest->work;
    Matrix part, u;
    matrix_init_select(&part, &work->a, rows, count, rest->columns, rest->width);
    _fmpz_vec_scalar_divexact_fmpz(part.entries, part.entries, part.count, &rest->content);
    const bool done = matrix_init_short_transform(&u, &part, fault);
    work_transpose(work);
    combine_rows(&work->a, &u, rest->columns);
    combine_rows(&work->rows.forward, &u, rest->columns);
    Node *step =
        step_add(work->steps, "lattice",
                 "Replace the unfinished %ss by the combinations in the rows below. They "
                 "make %ld of the %ss triangular, and are as short as the LLL algorithm "
                 "finds among all that do so.",
                 work->transposed ? "column" : "row", count, work->transposed ? "row" : "column");
    node_put_matrix(step, "combinations", &u);
    work_record(work, step);
    work_transpose(work);
    matrix_clear(&part);
    matrix_clear(&u);
    return done;
}

/* Divides the other entries of a column by the one in this row. False if a remainder is left. */
static bool reduce_column(const Rest *rest, slong row, slong column)
{
    Work *work = rest->work;
    bool cleared = true;
    fmpz_t quotient;
    fmpz_init(quotient);
    for (slong i = rest->corner; i < work->a.rows; i++) {
        if (i == row || fmpz_is_zero(matrix_at(&work->a, i, column)))
            continue;
        elem_near_quotient(&ring_integers, quotient, matrix_at(&work->a, i, column),
                           matrix_at(&work->a, row, column));
        work_subtract(work, i, row, quotient, rest->corner);
        cleared &= fmpz_is_zero(matrix_at(&work->a, i, column));
    }
    fmpz_clear(quotient);
    return cleared;
}

/* Finishes each row whose only entry is the content. False if there is none. */
static bool take_pivots(Rest *rest)
{
    Work *work = rest->work;
    const slong before = rest->corner;
    for (slong i = before; i < work->a.rows; i++) {
        slong column = 0, entries = 0;
        for (slong j = rest->corner; j < work->a.columns && entries < 2; j++) {
            if (!fmpz_is_zero(matrix_at(&work->a, i, j))) {
                column = j;
                entries++;
            }
        }
        if (entries != 1 || fmpz_cmpabs(matrix_at(&work->a, i, column), &rest->content) != 0)
            continue;
        work_swap_rows(work, rest->corner, i);
        work_swap_columns(work, rest->corner, column);
        work_normalize(work, rest->corner, rest->corner);
        reduce_column(rest, rest->corner, rest->corner);
        rest->corner++;
    }
    if (work->operations || (!work->narrate && rest->corner > before))
        work_record(work, step_add(work->steps, "clear",
                                   "A pivot that divides all unfinished entries clears its %s.",
                                   work->transposed ? "row" : "column"));
    return rest->corner > before;
}

/* Euclid's algorithm on one row and one column in turn, which lowers their pivot to the content. */
static bool force_pivot(Rest *rest, Fault *fault)
{
    Work *work = rest->work;
    const fmpz minus_one = -1;
    survey(rest);
    for (slong row = rest->rows[0];; survey(rest)) {
        const slong column = rest->columns[0];
        if (!triangulate(rest, &row, 1, fault))
            return false;
        if (take_pivots(rest))
            return true;
        if (reduce_column(rest, row, column)) {
            slong k = rest->corner * work->a.columns;
            while (fmpz_divisible(matrix_stored(&work->a, k), matrix_at(&work->a, row, column)))
                k++;
            work_subtract(work, row, k / work->a.columns, &minus_one, rest->corner);
        } else {
            work_transpose(work);
            row = column;
        }
        work_record(work, step_add(work->steps, "remainders",
                                   "The pivot does not divide all unfinished entries, so bring one "
                                   "that it leaves a remainder of next to it."));
    }
}

static bool run_stage(Rest *rest, Fault *fault)
{
    Matrix live;
    slong *rows = NEW(slong, 2 * rest->height);
    matrix_init_select(&live, &rest->work->a, rest->rows, rest->height, rest->columns, rest->width);
    const slong rank = rank_integer(rows, rows + rest->height, &live);
    const slong count =
        KERNEL_SHARE * (rest->width - rank) >= rest->width ? rank : FLINT_MAX(rest->width / 2, 1);
    for (slong k = 0; k < count; k++)
        rows[k] = rest->rows[rows[k]];
    const bool done =
        triangulate(rest, rows, count, fault) && (take_pivots(rest) || force_pivot(rest, fault));
    matrix_clear(&live);
    flint_free(rows);
    return done;
}

slong smith_by_lattices(Work *work, Fault *fault)
{
    const slong most = FLINT_MAX(work->a.rows, work->a.columns);
    Rest rest = {.work = work, .rows = NEW(slong, most), .columns = NEW(slong, most)};
    bool done = true;
    for (survey(&rest); rest.height > 0 && done; survey(&rest)) {
        /* A stage lengthens the row transform the more, so a square takes its sides in turn. */
        done = rest.height > rest.width || take_pivots(&rest) || run_stage(&rest, fault);
        work_transpose(work);
    }
    if (work->transposed)
        work_transpose(work);
    flint_free(rest.rows);
    flint_free(rest.columns);
    fmpz_clear(&rest.content);
    return done ? rest.corner : -1;
}

slong hermite_by_lattices(Work *work, Fault *fault)
{
    ScaledEchelon e;
    if (!scaled_echelon_init(&e, &work->a, fault))
        return -1;
    const slong rank = e.rank;
    Rest rest = {
        .work = work, .columns = NEW(slong, work->a.rows), .width = work->a.rows, .content = 1};
    for (slong i = 0; i < rest.width; i++)
        rest.columns[i] = i;
    work_transpose(work);
    const bool done = rank == 0 || triangulate(&rest, e.columns, rank, fault);
    work_transpose(work);
    flint_free(rest.columns);
    scaled_echelon_clear(&e);
    return done ? rank : -1;
}
