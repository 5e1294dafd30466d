#include "smith/operations.h"

static void side_init(Side *side, const Ring *ring, slong size, SmithRequest request)
{
    if (request.transform)
        matrix_init_identity(&side->forward, ring, size);
    if (request.inverse)
        matrix_init_identity(&side->backward, ring, size);
}

void matrix_move_transposed(Matrix *to, Matrix *from)
{
    matrix_clear(to);
    if (from->ring)
        matrix_init_transpose(to, from);
    matrix_clear(from);
}

bool work_init(Work *work, const Matrix *a, SmithRequest request, Node *steps, Fault *fault)
{
    const double rows = (double)a->rows, columns = (double)a->columns;
    const double tracked = (request.transform + request.inverse) *
                           (rows * rows + (request.hermite ? 0 : columns * columns));
    if (!steps_require_room(steps, rows * columns * FLINT_MIN(rows, columns), fault) ||
        !require_memory(tracked * (double)(a->ring->size + sizeof(Node)), "the transforms", fault))
        return false;
    *work = (Work){.steps = steps, .narrate = steps && request.narrate};
    matrix_init_set(&work->a, a);
    side_init(&work->rows, a->ring, a->rows, request);
    if (!request.hermite)
        side_init(&work->columns, a->ring, a->columns, request);
    return true;
}

void work_finish(SmithForm *out, Work *work, slong rank)
{
    *out = (SmithForm){.rank = rank};
    matrix_replace(&out->form, &work->a);
    matrix_replace(&out->left, &work->rows.forward);
    matrix_move_transposed(&out->left_inverse, &work->rows.backward);
    matrix_move_transposed(&out->right, &work->columns.forward);
    matrix_replace(&out->right_inverse, &work->columns.backward);
}

void work_transpose(Work *work)
{
    Matrix transposed;
    const Side rows = work->rows;
    matrix_init_transpose(&transposed, &work->a);
    matrix_replace(&work->a, &transposed);
    work->rows = work->columns;
    work->columns = rows;
    work->transposed = !work->transposed;
}

static void side_swap(Side *side, slong i, slong j)
{
    matrix_swap_rows(&side->forward, i, j);
    matrix_swap_rows(&side->backward, i, j);
}

void work_swap_rows(Work *work, slong i, slong j)
{
    tell_swap(work, false, i, j);
    matrix_swap_rows(&work->a, i, j);
    side_swap(&work->rows, i, j);
}

void work_swap_columns(Work *work, slong i, slong j)
{
    tell_swap(work, true, i, j);
    matrix_swap_columns(&work->a, i, j);
    side_swap(&work->columns, i, j);
}

/* A transform that is not tracked has no columns, so the loops below pass over it. */
static void scale_row(Matrix *a, slong i, const void *factor)
{
    for (slong j = 0; j < a->columns; j++)
        if (!elem_is_zero(a->ring, matrix_at(a, i, j)))
            elem_mul(a->ring, matrix_at(a, i, j), matrix_at(a, i, j), factor);
}

void work_normalize(Work *work, slong i, slong column)
{
    const Ring *ring = work->a.ring;
    Element unit, inverse;
    ELEMS_INIT(ring, unit, inverse);
    elem_unit(ring, unit, matrix_at(&work->a, i, column));
    if (!elem_is_one(ring, unit)) {
        elem_invert(ring, inverse, unit);
        tell_scaling(work, i, unit, inverse);
        scale_row(&work->rows.backward, i, unit);
        scale_row(&work->a, i, inverse);
        scale_row(&work->rows.forward, i, inverse);
    }
    ELEMS_CLEAR(ring, unit, inverse);
}

static void subtract_row(Matrix *a, slong i, slong j, const void *factor, slong column)
{
    if (a->columns > 0)
        vector_submul(a->ring, matrix_at(a, i, column), matrix_at(a, j, column),
                      a->columns - column, factor);
}

static void side_subtract(Side *side, slong i, slong j, const void *factor)
{
    const Ring *ring = side->backward.ring;
    subtract_row(&side->forward, i, j, factor, 0);
    if (!ring)
        return;
    Element negated;
    elem_init(ring, negated);
    elem_neg(ring, negated, factor);
    subtract_row(&side->backward, j, i, negated, 0);
    elem_clear(ring, negated);
}

void work_subtract(Work *work, slong i, slong j, const void *factor, slong column)
{
    tell_subtraction(work, false, i, j, factor);
    subtract_row(&work->a, i, j, factor, column);
    side_subtract(&work->rows, i, j, factor);
}

/* (row j, row i) = (p·row j + q·row i, s·row i - r·row j). */
static void mix_rows(Matrix *a, slong i, slong j, const void *p, const void *q, const void *r,
                     const void *s)
{
    if (a->columns == 0)
        return;
    const Ring *ring = a->ring;
    Element upper;
    elem_init(ring, upper);
    for (slong k = 0; k < a->columns; k++) {
        void *x = matrix_at(a, j, k), *y = matrix_at(a, i, k);
        elem_mul(ring, upper, p, x);
        elem_addmul(ring, upper, q, y);
        elem_mul(ring, y, s, y);
        elem_submul(ring, y, r, x);
        elem_swap(ring, x, upper);
    }
    elem_clear(ring, upper);
}

void work_cancel(Work *work, slong i, slong j, slong column)
{
    const Ring *ring = work->a.ring;
    Element gcd, s, t, top, bottom;
    ELEMS_INIT(ring, gcd, s, t, top, bottom);
    const void *pivot = matrix_at(&work->a, j, column), *entry = matrix_at(&work->a, i, column);
    if (elem_divide(ring, t, entry, pivot)) {
        work_subtract(work, i, j, t, column);
    } else {
        elem_xgcd(ring, gcd, s, t, pivot, entry);
        elem_divexact(ring, top, pivot, gcd);
        elem_divexact(ring, bottom, entry, gcd);
        tell_mixing(work, i, j, (const void *[]){s, t, bottom, top});
        mix_rows(&work->a, i, j, s, t, bottom, top);
        mix_rows(&work->rows.forward, i, j, s, t, bottom, top);
        mix_rows(&work->rows.backward, i, j, top, bottom, t, s);
        work_normalize(work, j, column);
    }
    ELEMS_CLEAR(ring, gcd, s, t, top, bottom);
}

void work_clear_row(Work *work, slong k)
{
    const Ring *ring = work->a.ring;
    for (slong j = k + 1; j < work->a.columns; j++) {
        void *entry = matrix_at(&work->a, k, j);
        if (elem_is_zero(ring, entry))
            continue;
        elem_divexact(ring, entry, entry, matrix_at(&work->a, k, k));
        tell_subtraction(work, true, j, k, entry);
        side_subtract(&work->columns, j, k, entry);
        elem_set_si(ring, entry, 0);
    }
}

void work_record(Work *work, Node *step)
{
    node_attach(step, "operations", work->operations);
    work->operations = NULL;
    const bool turned = step && work->transposed;
    if (turned)
        work_transpose(work);
    node_put_matrix(step, "matrix", &work->a);
    if (turned)
        work_transpose(work);
}
