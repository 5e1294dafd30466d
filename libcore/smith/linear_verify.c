/*
 * Products show that the vectors solve the equations. That they are all the solutions, or that
 * there is none, is shown by invariant factors, which are found by other means.
 */
#include "smith/linear.h"

/* Fractions would cost a gcd for each term. */
static void init_cleared_rows(Rows *rows, const Matrix *a, bool transposed)
{
    if (!a->ring->is_field) {
        rows_init_matrix(rows, a, transposed);
        return;
    }
    Matrix cleared;
    Element multiplier;
    elem_init(ring_integral(a->ring), multiplier);
    matrix_init_cleared(&cleared, multiplier, a, true);
    rows_init_matrix(rows, &cleared, transposed);
    elem_clear(cleared.ring, multiplier);
    matrix_clear(&cleared);
}

/* Whether a·v = 0 for each row v of `vectors`. */
static bool annihilates(const Matrix *a, const Matrix *vectors)
{
    Rows columns, rows;
    init_cleared_rows(&columns, a, true);
    init_cleared_rows(&rows, vectors, false);
    const Ring *ring = rows.ring;
    void *sums = vector_new(ring, a->rows);
    bool zero = true;
    for (const Row *v = rows.items; v < rows.items + rows.count && zero; v++) {
        for (int adding = 1; adding >= 0; adding--) {
            for (slong k = 0; k < v->length; k++) {
                const Row *column = columns.items + v->columns[k];
                for (slong j = 0; j < column->length; j++) {
                    void *sum = vector_at(ring, sums, column->columns[j]);
                    if (adding)
                        elem_addmul(ring, sum, vector_at(ring, v->values, k),
                                    vector_at(ring, column->values, j));
                    else
                        zero &= elem_is_zero(ring, sum);
                }
            }
        }
    }
    vector_free(ring, sums, a->rows);
    rows_clear(&columns);
    rows_clear(&rows);
    return zero;
}

/* Whether the first `rank` rows have rising normal pivots with remainders above, and the rest none.
 */
static bool is_hermite(const Rows *rows, slong rank)
{
    const Ring *ring = rows->ring;
    const void **pivots = NEW(const void *, rows->columns);
    Element value;
    bool held = true;
    elem_init(ring, value);
    for (slong i = rows->count - 1, next = rows->columns; i >= 0 && held; i--) {
        const Row *row = rows->items + i;
        held = i >= rank ? row->length == 0 : row->length > 0 && row->columns[0] < next;
        if (!held || i >= rank)
            continue;
        next = row->columns[0];
        elem_unit(ring, value, row->values);
        held = elem_is_one(ring, value);
        for (slong k = 1; k < row->length && held; k++) {
            if (!pivots[row->columns[k]])
                continue;
            elem_quotient(ring, value, vector_at(ring, row->values, k), pivots[row->columns[k]]);
            held = elem_is_zero(ring, value);
        }
        pivots[next] = row->values;
    }
    elem_clear(ring, value);
    flint_free(pivots);
    return held;
}

/* For each free unknown, the solution that has -1 there and 0 at the others. */
static void init_basic_solutions(Matrix *out, const RowEchelon *echelon)
{
    const Ring *field = echelon->form.ring;
    Rows columns, solutions;
    Element minus_one;
    elem_init(field, minus_one);
    elem_set_si(field, minus_one, -1);
    rows_init_matrix(&columns, &echelon->form, true);
    rows_init(&solutions, field, 0, columns.count);
    for (slong j = 0, passed = 0; j < columns.count; j++) {
        Row *column = columns.items + j;
        if (passed < echelon->rank && echelon->pivots[passed] == j) {
            passed++;
            continue;
        }
        for (slong k = 0; k < column->length; k++)
            column->columns[k] = (int32_t)echelon->pivots[column->columns[k]];
        row_append(column, j, minus_one, field);
        rows_push(&solutions, *column);
        *column = (Row){0};
    }
    matrix_init_rows(out, &solutions);
    rows_clear(&columns);
    elem_clear(field, minus_one);
}

/* Matrices with the same kernel have the same rows' span. */
bool row_echelon_verify(const RowEchelon *echelon, const Matrix *a, Fault *fault)
{
    Rows rows;
    Matrix solutions = {0};
    Invariants invariants = {0};
    rows_init_matrix(&rows, &echelon->form, false);
    bool held = echelon->rank <= rows.count && is_hermite(&rows, echelon->rank);
    for (slong i = 0; i < echelon->rank && held; i++)
        held = rows.items[i].columns[0] == echelon->pivots[i];
    if (held)
        init_basic_solutions(&solutions, echelon);
    held = require_verified(held && annihilates(a, &solutions), "the echelon form", fault) &&
           invariants_init(&invariants, a, fault) &&
           require_verified(invariants.rank == echelon->rank, "the rank", fault);
    invariants_clear(&invariants);
    matrix_clear(&solutions);
    rows_clear(&rows);
    return held;
}

/*
 * Modulo m the kernel has m^(n - rank) times the invariants' product as its size, and rows in
 * echelon form span at least the product of m/pivot.
 */
static bool has_size_of_kernel(const Rows *kernel, const Invariants *invariants)
{
    const fmpz *modulus = &kernel->ring->modulus;
    const slong excess = kernel->count - (kernel->columns - invariants->rank);
    fmpz_t product, power;
    ELEMS_INIT(&ring_integers, product, power);
    fmpz_one(product);
    for (slong i = 0; i < kernel->count; i++)
        fmpz_mul(product, product, kernel->items[i].values);
    for (slong run = 0; run < invariants->runs; run++) {
        fmpz_pow_ui(power, (const fmpz *)invariants->values + run, (ulong)invariants->counts[run]);
        fmpz_mul(product, product, power);
    }
    fmpz_pow_ui(power, modulus, (ulong)FLINT_MAX(excess, 0));
    const bool equal = excess >= 0 && fmpz_equal(product, power);
    ELEMS_CLEAR(&ring_integers, product, power);
    return equal;
}

/* Over a domain, a part of the kernel of full rank is all of it if its own invariants are 1. */
static bool is_whole_kernel(const Matrix *kernel, const Invariants *of_a, Fault *fault)
{
    const Ring *ring = kernel->ring;
    Rows rows;
    Invariants own = {0};
    bool done = true;
    rows_init_matrix(&rows, kernel, false);
    bool held = is_hermite(&rows, rows.count) &&
                (ring_is_domain(ring) ? kernel->rows == kernel->columns - of_a->rank
                                      : has_size_of_kernel(&rows, of_a));
    if (held && ring_is_domain(ring) && !ring->is_field && kernel->rows > 0) {
        done = invariants_init(&own, kernel, fault);
        held = own.runs == 1 && elem_is_one(ring, own.values);
    }
    invariants_clear(&own);
    rows_clear(&rows);
    return done && require_verified(held, "that the kernel is whole and in Hermite form", fault);
}

static bool is_solution(const Matrix *solution, const Matrix *a)
{
    Matrix extended;
    matrix_init(&extended, a->ring, 1, a->columns);
    matrix_paste(&extended, 0, 0, solution);
    elem_set_si(a->ring, matrix_stored(&extended, a->columns - 1), -1);
    const bool solves = annihilates(a, &extended);
    matrix_clear(&extended);
    return solves;
}

/* The cokernel of [A | b] is that of A modulo b, so the two are alike only if b is in the image. */
bool solution_set_verify(const SolutionSet *solutions, const Matrix *a, bool affine, Fault *fault)
{
    Matrix left;
    Invariants of_left = {0}, of_all = {0};
    matrix_init_columns(&left, a, NULL, a->columns - affine);
    bool held = require_verified(annihilates(&left, &solutions->kernel), "the kernel", fault) &&
                invariants_init(&of_left, &left, fault) &&
                is_whole_kernel(&solutions->kernel, &of_left, fault);
    if (held && solutions->solution.ring)
        held = require_verified(is_solution(&solutions->solution, a), "the solution", fault);
    else if (held && affine)
        held = invariants_init(&of_all, a, fault) &&
               require_verified(!invariants_equal(&of_left, &of_all), "that there is no solution",
                                fault);
    if (held && lacks_fractions(solutions, a->ring, affine))
        held = require_verified(solutions->in_fractions == (of_left.rank == of_all.rank),
                                "whether there is a solution in fractions", fault);
    invariants_clear(&of_left);
    invariants_clear(&of_all);
    matrix_clear(&left);
    return held;
}
