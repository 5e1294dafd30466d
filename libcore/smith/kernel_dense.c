/*
 * The kernel of a dense matrix. With the pivots taken from the right, each bound unknown depends on
 * free ones to its left alone, so the Hermite form of the kernel is that of its free unknowns. Over
 * a field those are arbitrary; over a ring they must make the others integral.
 */
#include "base/parallel.h"
#include "det/fraction_free.h"
#include "smith/congruences.h"
#include "smith/linear.h"
#include "value/convert.h"
#include "value/layers.h"

/* Modulo m the equations themselves are congruences over Z. A row with the pivot m is zero. */
static void kernel_of_residues(Rows *out, const Matrix *a)
{
    Matrix lifted = *a;
    Rows lattice;
    lifted.ring = &ring_integers;
    rows_init_congruent(&lattice, &lifted, &a->ring->modulus, NULL);
    rows_init(out, a->ring, 0, a->columns);
    for (Row *row = lattice.items; row < lattice.items + lattice.count; row++) {
        if (!fmpz_equal(row->values, &a->ring->modulus)) {
            rows_push(out, *row);
            *row = (Row){0};
        }
    }
    rows_clear(&lattice);
}

static void mirror(slong *columns, slong count, slong width)
{
    for (slong k = 0; 2 * k < count; k++) {
        const slong held = columns[k];
        columns[k] = width - 1 - columns[count - 1 - k];
        columns[count - 1 - k] = width - 1 - held;
    }
}

bool scaled_echelon_init_from_right(ScaledEchelon *e, const Matrix *a, Fault *fault)
{
    Matrix reversed;
    matrix_init_reversed(&reversed, a);
    const bool done = scaled_echelon_init(e, &reversed, fault);
    matrix_clear(&reversed);
    if (!done)
        return false;
    const Matrix *n = &e->numerators;
    mirror(e->columns, e->rank, a->columns);
    mirror(e->columns + e->rank, n->columns, a->columns);
    for (slong k = 0; k < n->count / 2; k++)
        elem_swap(n->ring, matrix_stored(n, k), matrix_stored(n, n->count - 1 - k));
    return true;
}

typedef struct {
    Rows *out;
    const Rows *free;
    const ScaledEchelon *e;
} Completion;

static void complete_row(void *context, slong index)
{
    const Completion *job = context;
    const ScaledEchelon *e = job->e;
    const Ring *ring = job->out->ring, *integral = e->numerators.ring;
    const Row *given = job->free->items + index;
    const slong *free_columns = e->columns + e->rank;
    void *sums = vector_new(integral, e->rank), *bound_values = vector_new(ring, e->rank);
    Element value;
    elem_init(ring, value);
    for (slong i = 0; i < e->rank; i++)
        for (slong j = 0; j < given->length; j++)
            elem_submul(integral, vector_at(integral, sums, i),
                        vector_at(integral, given->values, j),
                        matrix_at(&e->numerators, i, given->columns[j]));
    vector_divide(ring, bound_values, sums, e->rank, e->denominator);
    for (slong i = 0, k = 0; i < e->rank || k < given->length;) {
        const bool bound =
            k == given->length || (i < e->rank && e->columns[i] < free_columns[given->columns[k]]);
        if (!bound) {
            elem_convert(ring, value, integral, vector_at(integral, given->values, k));
            row_append(job->out->items + index, free_columns[given->columns[k++]], value, ring);
            continue;
        }
        row_append(job->out->items + index, e->columns[i], vector_at(ring, bound_values, i), ring);
        i++;
    }
    elem_clear(ring, value);
    vector_free(integral, sums, e->rank);
    vector_free(ring, bound_values, e->rank);
}

bool kernel_of_dense(Rows *out, const Matrix *a, Fault *fault)
{
    if (!ring_is_domain(a->ring)) {
        kernel_of_residues(out, a);
        return true;
    }
    ScaledEchelon e;
    const bool done = scaled_echelon_init_from_right(&e, a, fault);
    rows_init(out, a->ring, done ? e.numerators.columns : 0, a->columns);
    if (!done)
        return false;
    const Ring *integral = e.numerators.ring;
    Rows free;
    Element one;
    elem_init(integral, one);
    elem_set_si(integral, one, 1);
    rows_init_congruent(&free, &e.numerators, a->ring->is_field ? one : e.denominator, NULL);
    parallel_for_work(free.count, complete_row, &(Completion){out, &free, &e},
                      ring_is_shareable(a->ring)
                          ? (double)e.numerators.count * elem_bits(integral, e.denominator)
                          : 0);
    elem_clear(integral, one);
    rows_clear(&free);
    scaled_echelon_clear(&e);
    return true;
}
