/* The Smith form with its transforms: unit pivots while there are any, and Hermite forms between.
 */
#include "smith/hermite_integer.h"
#include "smith/linear.h"
#include "smith/operations.h"

#include <math.h>

/* Below these sizes plain elimination is quick, and gives the numbers that a reader would get. */
enum { REGULAR_MIN_SIZE = 12, PENCIL_MIN_SIZE = 8, POLYNOMIAL_MIN_SIZE = 6 };

/* Beyond so many entries, looking for the best pivot would cost more than using it. */
enum { SEARCHED_ENTRIES = 20000 };

static void count_nonzeros(slong *in_row, slong *in_column, const Matrix *a, slong corner)
{
    for (slong i = corner; i < a->rows; i++) {
        for (slong j = corner; j < a->columns; j++) {
            const bool nonzero = !elem_is_zero(a->ring, matrix_at(a, i, j));
            in_row[i] += nonzero;
            in_column[j] += nonzero;
        }
    }
}

/* The unit that changes the fewest entries, and among those the shortest. */
static bool find_unit(slong *row, slong *column, const Matrix *a, slong corner)
{
    const bool thorough = (a->rows - corner) * (a->columns - corner) <= SEARCHED_ENTRIES;
    slong *in_row = NEW(slong, a->rows), *in_column = NEW(slong, a->columns);
    double best = HUGE_VAL;
    if (thorough)
        count_nonzeros(in_row, in_column, a, corner);
    for (slong i = corner; i < a->rows && (thorough || best == HUGE_VAL); i++) {
        for (slong j = corner; j < a->columns; j++) {
            const void *entry = matrix_at(a, i, j);
            const double fill = thorough ? (double)((in_row[i] - 1) * (in_column[j] - 1)) : 0;
            if (fill >= best || elem_is_zero(a->ring, entry))
                continue;
            const double cost = fill + (thorough ? fmin(elem_bits(a->ring, entry) / 1024, 0.5) : 0);
            if (cost < best && elem_is_unit(a->ring, entry)) {
                best = cost;
                *row = i;
                *column = j;
            }
        }
    }
    flint_free(in_row);
    flint_free(in_column);
    return best < HUGE_VAL;
}

static void use_unit(Work *work, slong k, slong row, slong column)
{
    const Ring *ring = work->a.ring;
    Element factor;
    elem_init(ring, factor);
    Node *step = step_add(
        work->steps, "pivot",
        "The entry in row %ld and column %ld is invertible: move it to place %ld of the diagonal, "
        "make it 1, and clear its row and column.",
        (work->transposed ? column : row) + 1, (work->transposed ? row : column) + 1, k + 1);
    node_put_element(step, "pivot", ring, matrix_at(&work->a, row, column));
    work_swap_rows(work, k, row);
    work_swap_columns(work, k, column);
    work_normalize(work, k, k);
    for (slong i = k + 1; i < work->a.rows; i++) {
        elem_set(ring, factor, matrix_at(&work->a, i, k));
        if (!elem_is_zero(ring, factor))
            work_subtract(work, i, k, factor, k);
    }
    work_clear_row(work, k);
    work_record(work, step);
    elem_clear(ring, factor);
}

/* With the zeros of the diagonal last. */
static bool is_diagonal(const Matrix *a, slong corner)
{
    bool ended = false;
    for (slong i = corner; i < a->rows; i++) {
        for (slong j = corner; j < a->columns; j++) {
            const bool zero = elem_is_zero(a->ring, matrix_at(a, i, j));
            if (!zero && (i != j || ended))
                return false;
            ended |= zero && i == j;
        }
    }
    return true;
}

static void diagonalize(Work *work)
{
    for (slong corner = 0, passes = 0, row = 0, column = 0;;) {
        if (find_unit(&row, &column, &work->a, corner)) {
            use_unit(work, corner++, row, column);
        } else if (is_diagonal(&work->a, corner)) {
            break;
        } else {
            if (passes++ > 0)
                work_transpose(work);
            hermite_reduce(work, corner);
            if (!work->narrate)
                work_record(work, step_add(work->steps, "euclid",
                                           "No entry is invertible, so run Euclid's algorithm on "
                                           "the %s: it leaves gcds "
                                           "on the diagonal and zeros %s it.",
                                           work->transposed ? "columns" : "rows",
                                           work->transposed ? "above" : "below"));
        }
    }
    if (work->transposed)
        work_transpose(work);
}

/* diag(a, b) becomes diag(gcd, lcm). Modulo m the lcm may be zero. */
static void exchange_gcd(Work *work, slong i, slong j)
{
    const Ring *ring = work->a.ring;
    Element minus_one;
    elem_init(ring, minus_one);
    elem_set_si(ring, minus_one, -1);
    work_transpose(work);
    work_subtract(work, i, j, minus_one, i);
    work_transpose(work);
    work_cancel(work, j, i, i);
    work_clear_row(work, i);
    work_normalize(work, j, j);
    work_record(
        work,
        step_add(
            work->steps, "divisibility",
            "Diagonal entry %ld does not divide entry %ld, so replace them by their gcd and lcm.",
            i + 1, j + 1));
    elem_clear(ring, minus_one);
}

static slong order_diagonal(Work *work)
{
    const Ring *ring = work->a.ring;
    const slong length = FLINT_MIN(work->a.rows, work->a.columns);
    slong rank = 0;
    Element quotient;
    elem_init(ring, quotient);
    for (slong i = 0; i < length; i++)
        work_normalize(work, i, i);
    if (work->operations)
        work_record(work, step_add(work->steps, "normalize", "Make the diagonal entries normal."));
    for (slong i = 0; i < length; i++) {
        for (slong j = i + 1; j < length && !elem_is_one(ring, matrix_at(&work->a, i, i)); j++) {
            const void *first = matrix_at(&work->a, i, i), *second = matrix_at(&work->a, j, j);
            if (elem_is_zero(ring, second) || elem_divide(ring, quotient, second, first))
                continue;
            if (elem_is_zero(ring, first) || elem_divide(ring, quotient, first, second)) {
                work_swap_rows(work, i, j);
                work_swap_columns(work, i, j);
                work_record(
                    work,
                    step_add(
                        work->steps, "order",
                        "Exchange diagonal entries %ld and %ld, so that the divisor comes first.",
                        i + 1, j + 1));
            } else {
                exchange_gcd(work, i, j);
            }
        }
        rank += !elem_is_zero(ring, matrix_at(&work->a, i, i));
    }
    elem_clear(ring, quotient);
    return rank;
}

/* Starts from the Hermite form where that is known without elimination. */
static bool take_shortcut(Work *work, const Matrix *a, SmithRequest request)
{
    SmithForm hermite;
    Matrix b;
    if (a->ring == &ring_integers && a->rows == a->columns && a->rows >= REGULAR_MIN_SIZE &&
        (request.transform || request.hermite) && hermite_regular(&hermite, a, request)) {
        matrix_replace(&work->a, &hermite.form);
        matrix_replace(&work->rows.forward, &hermite.left);
        matrix_move_transposed(&work->rows.backward, &hermite.left_inverse);
        work_record(
            work,
            step_add(work->steps, "hermite",
                     "The matrix is regular, so its Hermite form can be read off its adjugate."));
        return true;
    }
    if (!request.hermite && a->rows >= PENCIL_MIN_SIZE && matrix_init_from_pencil(&b, a)) {
        pencil_prepare(work, &b);
        matrix_clear(&b);
    }
    return false;
}

static slong eliminate(Work *work, const Matrix *a, SmithRequest request)
{
    const bool reduced = take_shortcut(work, a, request);
    if (!request.hermite) {
        if (request.columns_first)
            work_transpose(work);
        diagonalize(work);
        return order_diagonal(work);
    }
    if (reduced)
        return a->rows;
    const slong rank = hermite_reduce(work, 0);
    if (!work->narrate)
        work_record(work, step_add(work->steps, "hermite",
                                   "Run Euclid's algorithm on the rows, and reduce the entries "
                                   "above each pivot by it."));
    return rank;
}

static slong eliminate_by_hand(Work *work, SmithRequest request)
{
    Assumptions own;
    assumptions_init(&own, ring_scalars(work->a.ring));
    const slong rank = (request.hermite ? hermite_by_hand : smith_by_hand)(
        work, request.divisors ? request.divisors : &own);
    assumptions_clear(&own);
    return rank;
}

/* Over a field of constants the Hermite form is the reduced echelon form. */
static bool hermite_over_field(SmithForm *out, const Matrix *a)
{
    RowEchelon echelon;
    Fault too_long;
    const bool done =
        row_echelon_init(&echelon, a, &too_long) && matrix_densify(&echelon.form, &too_long);
    if (done) {
        out->rank = echelon.rank;
        matrix_replace(&out->form, &echelon.form);
    }
    row_echelon_clear(&echelon);
    return done;
}

/* Without transforms. False, with nothing made, where plain elimination has to do it. */
static bool hermite_directly(SmithForm *out, const Matrix *a)
{
    const slong size = FLINT_MIN(a->rows, a->columns);
    if (a->ring->kind == RING_UNIVARIATE)
        return size >= POLYNOMIAL_MIN_SIZE && !ring_is_modular(a->ring) &&
               a->ring->base->variables == 0 && hermite_polynomial(out, a);
    if (size < REGULAR_MIN_SIZE)
        return false;
    if (a->ring == &ring_integers)
        return hermite_integer(out, a);
    return a->ring->is_field && a->ring->variables == 0 && hermite_over_field(out, a);
}

bool smith_form_init(SmithForm *out, const Matrix *a, SmithRequest request, Node *steps,
                     Fault *fault)
{
    Work work;
    *out = (SmithForm){0};
    if (request.hermite && !request.transform && !steps && hermite_directly(out, a))
        return true;
    if (!work_init(&work, a, request, steps, fault))
        return false;
    const slong rank = request.by_hand || ring_scalars(a->ring)->kind == RING_SYMBOLIC
                           ? eliminate_by_hand(&work, request)
                           : eliminate(&work, a, request);
    work_finish(out, &work, rank);
    return true;
}

void invariants_init_eliminated(Invariants *invariants, const Matrix *a)
{
    Work work = {0};
    matrix_init_set(&work.a, a);
    eliminate(&work, a, (SmithRequest){0});
    invariants_init_diagonal(invariants, &work.a);
    matrix_clear(&work.a);
}

void smith_form_clear(SmithForm *form)
{
    matrix_clear(&form->form);
    matrix_clear(&form->left);
    matrix_clear(&form->right);
    matrix_clear(&form->left_inverse);
    matrix_clear(&form->right_inverse);
}
