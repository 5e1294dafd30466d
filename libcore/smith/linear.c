/* The echelon form and the solutions, and the choice between the dense and the sparse route. */
#include "smith/linear.h"

#include "det/fraction_free.h"
#include "smith/rings.h"
#include "sparse/blocks.h"
#include "value/layers.h"

void matrix_init_reversed(Matrix *out, const Matrix *a)
{
    slong *columns = NEW(slong, a->columns);
    for (slong j = 0; j < a->columns; j++)
        columns[j] = a->columns - 1 - j;
    matrix_init_columns(out, a, columns, a->columns);
    flint_free(columns);
}

/* Clears `a`. */
static bool kernel_of(Rows *out, Matrix *a, bool affine, Fault *fault)
{
    *out = (Rows){a->ring, a->columns, NULL, 0, 0};
    const bool done = matrix_is_sparse(a)
                          ? kernel_of_sparse(out, a, affine, fault)
                          : matrix_densify(a, fault) && kernel_of_dense(out, a, fault);
    matrix_clear(a);
    return done;
}

static bool echelon_of_dense(Rows *form, const Matrix *a, Fault *fault)
{
    Matrix dense;
    ScaledEchelon e;
    matrix_init_set(&dense, a);
    const bool done = matrix_densify(&dense, fault) && scaled_echelon_init(&e, &dense, fault);
    matrix_clear(&dense);
    if (!done)
        return false;
    const Ring *field = form->ring;
    Matrix rest;
    Element one;
    elem_init(field, one);
    elem_set_si(field, one, 1);
    matrix_init(&rest, field, e.rank, e.numerators.columns);
    vector_divide(field, rest.entries, e.numerators.entries, rest.count, e.denominator);
    for (slong i = 0; i < e.rank; i++) {
        row_append(form->items + i, e.columns[i], one, field);
        for (slong j = 0; j < rest.columns; j++)
            row_append(form->items + i, e.columns[e.rank + j], matrix_at(&rest, i, j), field);
    }
    elem_clear(field, one);
    matrix_clear(&rest);
    scaled_echelon_clear(&e);
    return true;
}

/* From the right, the kernel's pivots are the free unknowns, and its other columns the form's rows.
 */
static bool echelon_of_sparse(Rows *form, const Matrix *a, Fault *fault)
{
    const Ring *field = a->ring;
    const slong last = a->columns - 1;
    Matrix reversed;
    Rows kernel;
    Element value;
    matrix_init_reversed(&reversed, a);
    const bool done = kernel_of(&kernel, &reversed, false, fault);
    slong *leads = NEW(slong, kernel.count), unmet = kernel.count, rank = 0;
    for (slong k = 0; k < kernel.count; k++)
        leads[k] = last - kernel.items[k].columns[0];
    rows_transpose(&kernel);
    elem_init(field, value);
    for (slong j = 0; j <= last && done; j++) {
        if (unmet > 0 && leads[unmet - 1] == j) {
            unmet--;
            continue;
        }
        const Row *column = kernel.items + last - j;
        Row *row = form->items + rank++;
        elem_set_si(field, value, 1);
        row_append(row, j, value, field);
        for (slong k = column->length - 1; k >= 0; k--) {
            elem_neg(field, value, vector_at(field, column->values, k));
            row_append(row, leads[column->columns[k]], value, field);
        }
    }
    elem_clear(field, value);
    flint_free(leads);
    rows_clear(&kernel);
    return done;
}

bool row_echelon_init(RowEchelon *out, const Matrix *a, Fault *fault)
{
    Rows form;
    rows_init(&form, a->ring, a->rows, a->columns);
    const bool done = (matrix_is_sparse(a) ? echelon_of_sparse : echelon_of_dense)(&form, a, fault);
    *out = (RowEchelon){.pivots = NEW(slong, a->rows)};
    for (; out->rank < form.count && form.items[out->rank].length > 0; out->rank++)
        out->pivots[out->rank] = form.items[out->rank].columns[0];
    matrix_init_rows(&out->form, &form);
    return done;
}

void row_echelon_clear(RowEchelon *echelon)
{
    matrix_clear(&echelon->form);
    flint_free(echelon->pivots);
}

/* The kernel of [-b | A], with A's columns reversed or not. Takes a first row (1, x) as solution.
 */
static bool solve(SolutionSet *out, const Matrix *a, bool reversed, Fault *fault)
{
    const Ring *ring = a->ring;
    const slong unknowns = a->columns - 1;
    slong *order = NEW(slong, a->columns);
    Matrix moved;
    Rows rows;
    for (slong j = 0; j <= unknowns; j++)
        order[j] = reversed || j == 0 ? unknowns - j : j - 1;
    matrix_init_columns(&moved, a, order, a->columns);
    for (slong k = 0; k < moved.count; k++)
        if (matrix_position(&moved, k) % moved.columns == 0)
            elem_neg(ring, matrix_stored(&moved, k), matrix_stored(&moved, k));
    const bool done = kernel_of(&rows, &moved, true, fault);
    *out = (SolutionSet){0};
    if (rows.count > 0 && rows.items->columns[0] == 0) {
        Row first = rows.items[0];
        memmove(rows.items, rows.items + 1, (size_t)--rows.count * sizeof first);
        if (elem_is_one(ring, first.values))
            matrix_init(&out->solution, ring, 1, unknowns);
        for (slong k = 1; k < first.length && out->solution.ring; k++)
            elem_swap(ring, matrix_stored(&out->solution, order[first.columns[k]]),
                      vector_at(ring, first.values, k));
        row_free(&first, ring);
    }
    rows.columns = unknowns;
    for (Row *row = rows.items; row < rows.items + rows.count; row++)
        for (slong k = 0; k < row->length; k++)
            row->columns[k]--;
    matrix_init_rows(&out->kernel, &rows);
    flint_free(order);
    return done;
}

static bool compare_ranks(SolutionSet *out, const Matrix *a, Fault *fault)
{
    const slong rank = out->kernel.columns - out->kernel.rows;
    Matrix fractions;
    Invariants invariants;
    out->in_fractions = rank == a->rows;
    if (out->in_fractions)
        return true;
    matrix_init_convert(&fractions, ring_quotients(a->ring), a);
    const bool done = invariants_init(&invariants, &fractions, fault);
    out->in_fractions = invariants.rank == rank;
    invariants_clear(&invariants);
    matrix_clear(&fractions);
    return done;
}

bool solution_set_init(SolutionSet *out, const Matrix *a, bool affine, Fault *fault)
{
    *out = (SolutionSet){0};
    if (!affine) {
        Matrix copy;
        Rows rows;
        matrix_init_set(&copy, a);
        const bool done = kernel_of(&rows, &copy, false, fault);
        matrix_init_rows(&out->kernel, &rows);
        return done;
    }
    if (a->columns == 0)
        return FAIL(fault, FAULT_SHAPE, "--solve takes the last column as b, and there is none");
    bool done = solve(out, a, false, fault);
    /* With parameters, the solution that the kernel reduces needs no conditions of its own. */
    if (done && out->solution.ring && out->kernel.rows > 0 && a->ring->is_field &&
        a->ring->variables == 0) {
        SolutionSet usual;
        done = solve(&usual, a, true, fault);
        matrix_replace(&out->solution, &usual.solution);
        solution_set_clear(&usual);
    }
    return done && (!lacks_fractions(out, a->ring, true) || compare_ranks(out, a, fault));
}

void solution_set_clear(SolutionSet *solutions)
{
    matrix_clear(&solutions->kernel);
    matrix_clear(&solutions->solution);
}
