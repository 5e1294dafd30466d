/*
 * Elimination as it is taught: take the least entry as the pivot, divide the others by it, and go
 * on with a remainder. Numbers stay small in a small matrix, and with parameters it meets few
 * divisors.
 */
#include "smith/operations.h"
#include "value/gaussian_integers.h"

/* Exercises end at about six equations, and the working of more would fill many pages. */
enum { HAND_MAX_SIZE = 8, HAND_MAX_ENTRIES = 48 };

/* Each remainder is a step, and takes off a few bits or one degree, while the other entries grow.
 */
enum { HAND_MAX_BITS = 40, HAND_MAX_DEGREES = 32 };

bool is_worked_by_hand(const Matrix *a)
{
    const Ring *scalars = ring_scalars(a->ring);
    bool small = FLINT_MAX(a->rows, a->columns) <= HAND_MAX_SIZE && a->count <= HAND_MAX_ENTRIES;
    slong degrees = 0;
    for (slong k = 0; k < a->count && small && !a->ring->is_field; k++) {
        const Poly constant = {matrix_stored(a, k), 1, 1, scalars};
        const Poly *f = scalars == a->ring ? &constant : matrix_stored(a, k);
        degrees += FLINT_MAX(poly_degree(f), 0);
        for (slong j = 0; j < f->length && scalars->variables == 0; j++)
            small &= elem_bits(scalars, poly_at(f, j)) <= HAND_MAX_BITS;
    }
    return small && degrees <= HAND_MAX_DEGREES;
}

/* What division with remainder makes smaller: a size, a norm, a degree or a divisor of m. */
static void euclidean_size(fmpz_t size, const Ring *ring, const void *a)
{
    if (ring->is_field) {
        fmpz_zero(size);
    } else if (ring->kind == RING_UNIVARIATE) {
        fmpz_set_si(size, poly_degree(a));
    } else if (ring_holds_integers(ring)) {
        fmpz_gcd(size, a, &ring->modulus);
    } else {
        gaussian_integer_norm(size, a);
    }
}

void elem_near_quotient(const Ring *ring, void *out, const void *a, const void *b)
{
    Element unit, normal, shifted;
    ELEMS_INIT(ring, unit, normal, shifted);
    elem_unit(ring, unit, b);
    elem_invert(ring, unit, unit);
    elem_mul(ring, normal, b, unit);
    if (ring == &ring_integers) {
        fmpz_sub_ui(&shifted->integer, &normal->integer, 1);
        fmpz_fdiv_q_2exp(&shifted->integer, &shifted->integer, 1);
    }
    elem_add(ring, shifted, shifted, a);
    elem_quotient(ring, out, shifted, normal);
    elem_mul(ring, out, out, unit);
    ELEMS_CLEAR(ring, unit, normal, shifted);
}

typedef struct {
    Work *work;
    Assumptions *divisors;
} Hand;

/* Of two entries of one size: needing no new condition, then no fractions, then being short. */
static double awkwardness(const Hand *hand, const void *entry)
{
    enum { NEW_CONDITION = 1 << 30, BIT_OF_UNIT = 1 << 8 };
    const Ring *ring = hand->work->a.ring;
    Element unit;
    elem_init(ring, unit);
    elem_unit(ring, unit, entry);
    const double cost = NEW_CONDITION * !assumptions_imply_nonzero(hand->divisors, ring, entry) +
                        BIT_OF_UNIT * elem_bits(ring, unit) + elem_bits(ring, entry) +
                        0.5 * !elem_is_one(ring, unit);
    elem_clear(ring, unit);
    return cost;
}

/* Moves the least entry from (row, column) on and before column `end` there. False if all are 0. */
static bool take_pivot(const Hand *hand, slong row, slong column, slong end)
{
    Work *work = hand->work;
    const Ring *ring = work->a.ring;
    slong best_row = -1, best_column = column;
    double best_cost = 0;
    fmpz_t size, least;
    ELEMS_INIT(&ring_integers, size, least);
    for (slong j = column; j < end; j++) {
        for (slong i = row; i < work->a.rows; i++) {
            const void *entry = matrix_at(&work->a, i, j);
            if (elem_is_zero(ring, entry))
                continue;
            euclidean_size(size, ring, entry);
            const int order = best_row < 0 ? -1 : fmpz_cmp(size, least);
            const double cost = order <= 0 ? awkwardness(hand, entry) : 0;
            if (order < 0 || (order == 0 && cost < best_cost)) {
                fmpz_swap(least, size);
                best_cost = cost;
                best_row = i;
                best_column = j;
            }
        }
    }
    ELEMS_CLEAR(&ring_integers, size, least);
    if (best_row < 0)
        return false;
    const void *pivot = matrix_at(&work->a, best_row, best_column);
    const bool safe = assumptions_imply_nonzero(hand->divisors, ring, pivot);
    assume_nonzero(hand->divisors, ring, pivot);
    if (safe && best_row == row && best_column == column)
        return true;
    Node *step =
        step_add(work->steps, "pivot", "Take the %s entry that is left%s as the pivot%s.",
                 ring->is_field ? "simplest" : "least", end == column + 1 ? " in this column" : "",
                 safe             ? ""
                 : ring->is_field ? ", and suppose that it is not zero"
                                  : ", and suppose that its leading coefficient is not zero");
    node_put_element(step, "pivot", ring, pivot);
    work_swap_rows(work, row, best_row);
    work_swap_columns(work, column, best_column);
    work_record(work, step);
    return true;
}

static void normalize(Work *work, slong row, slong column)
{
    const Ring *ring = work->a.ring;
    work_normalize(work, row, column);
    if (work->operations)
        work_record(work,
                    step_add(work->steps, "normalize", "Make the pivot of row %ld %s.", row + 1,
                             elem_is_one(ring, matrix_at(&work->a, row, column)) ? "equal to 1"
                             : ring->kind == RING_UNIVARIATE                     ? "monic"
                             : ring_is_modular(ring)  ? "a divisor of the modulus"
                             : ring == &ring_integers ? "positive"
                                                      : "lie in the first quadrant"));
}

/* Divides the entries below the pivot by it. False if a remainder is left. */
static bool reduce_below(Work *work, slong row, slong column)
{
    const Ring *ring = work->a.ring;
    Element quotient;
    bool cleared = true, changed = false;
    elem_init(ring, quotient);
    for (slong i = row + 1; i < work->a.rows; i++) {
        if (elem_is_zero(ring, matrix_at(&work->a, i, column)))
            continue;
        elem_near_quotient(ring, quotient, matrix_at(&work->a, i, column),
                           matrix_at(&work->a, row, column));
        work_subtract(work, i, row, quotient, column);
        changed |= !elem_is_zero(ring, quotient);
        cleared &= elem_is_zero(ring, matrix_at(&work->a, i, column));
    }
    elem_clear(ring, quotient);
    if (changed)
        work_record(work,
                    step_add(work->steps, cleared ? "clear" : "remainders",
                             cleared ? "Clear the entries %s the pivot."
                                     : "Divide the entries %s the pivot by it; the remainders "
                                       "are less than the pivot.",
                             work->transposed ? "to the right of" : "below"));
    return cleared;
}

static bool reduce_right(Work *work, slong k)
{
    work_transpose(work);
    const bool cleared = reduce_below(work, k, k);
    work_transpose(work);
    return cleared;
}

/* If the pivot fails to divide a later entry, brings that entry into the pivot's row. */
static bool fetch_non_multiple(Work *work, slong k)
{
    const Ring *ring = work->a.ring;
    Element factor;
    slong row = -1;
    elem_init(ring, factor);
    for (slong i = k + 1; i < work->a.rows && row < 0 && !ring->is_field; i++)
        for (slong j = k + 1; j < work->a.columns && row < 0; j++)
            if (!elem_divide(ring, factor, matrix_at(&work->a, i, j), matrix_at(&work->a, k, k)))
                row = i;
    if (row >= 0) {
        elem_set_si(ring, factor, -1);
        work_subtract(work, k, row, factor, k);
        work_record(work, step_add(work->steps, "divisibility",
                                   "The pivot must divide all later entries, and one in row %ld is "
                                   "no multiple of it. Bring that one into the pivot's row.",
                                   row + 1));
    }
    elem_clear(ring, factor);
    return row >= 0;
}

/* Each round that does not finish a pivot leaves a smaller entry for the next. */
slong smith_by_hand(Work *work, Assumptions *divisors)
{
    const Hand hand = {work, divisors};
    const Ring *ring = work->a.ring;
    slong k = 0;
    while (take_pivot(&hand, k, k, work->a.columns)) {
        if (ring_is_modular(ring) || ring->is_field)
            normalize(work, k, k);
        if (!reduce_below(work, k, k) || !reduce_right(work, k))
            continue;
        if (fetch_non_multiple(work, k)) {
            reduce_right(work, k);
            continue;
        }
        normalize(work, k, k);
        k++;
    }
    return k;
}

static void reduce_above(Work *work, slong row, slong column)
{
    const Ring *ring = work->a.ring;
    Element quotient;
    elem_init(ring, quotient);
    for (slong i = 0; i < row; i++) {
        elem_quotient(ring, quotient, matrix_at(&work->a, i, column),
                      matrix_at(&work->a, row, column));
        work_subtract(work, i, row, quotient, column);
    }
    elem_clear(ring, quotient);
    if (work->operations)
        work_record(work,
                    step_add(work->steps, "above",
                             elem_is_one(ring, matrix_at(&work->a, row, column))
                                 ? "Clear the entries above the pivot."
                                 : "Replace the entries above the pivot by their remainders."));
}

slong hermite_by_hand(Work *work, Assumptions *divisors)
{
    const Hand hand = {work, divisors};
    slong rank = 0;
    for (slong column = 0; column < work->a.columns; column++) {
        while (take_pivot(&hand, rank, column, column + 1)) {
            if (work->a.ring->is_field)
                normalize(work, rank, column);
            if (reduce_below(work, rank, column)) {
                normalize(work, rank, column);
                reduce_above(work, rank++, column);
                break;
            }
        }
    }
    return rank;
}
