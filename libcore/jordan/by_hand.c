/*
 * The Smith form of a small regular matrix of polynomials, as a person would find it: with the
 * entry of least degree as the pivot, without fractions for as long as possible, and with each
 * elementary operation named.
 */
#include "jordan/by_hand.h"

#include "jordan/functions/terms.h"
#include "jordan/jordan.h"
#include "smith/operations.h"
#include "value/convert.h"

#include <math.h>

/* An unlucky choice among equally good pivots leads to long numbers, so this many runs are
 * compared. */
enum { TRIALS = 32 };

/* Column operations are done as row operations on the transpose, and named for what they are. */
static const char *line_word(const Work *work)
{
    return work->transposed ? "column" : "row";
}

static void write_line(Buffer *out, const Work *work, slong i)
{
    buffer_format(out, "%c%ld", work->transposed ? 'C' : 'R', i + 1);
}

static void put_multiple(Buffer *out, const Work *work, const Poly *factor, slong i)
{
    Buffer coefficient = {0}, line = {0};
    elem_write(work->a.ring, &coefficient, factor);
    write_line(&line, work, i);
    sum_put_term(out, coefficient.text, line.text);
    buffer_clear(&coefficient);
    buffer_clear(&line);
}

static void put_operation(Node *list, const Work *work, slong i, Buffer *value)
{
    Node *item = node_put_object(list, NULL);
    Buffer line = {0};
    write_line(&line, work, i);
    node_put_buffer(item, line_word(work), &line);
    node_put_buffer(item, "becomes", value);
}

static void scale_line(Work *work, slong i, const Poly *constant)
{
    const Ring *ring = work->a.ring;
    Matrix *const scaled[] = {&work->a, &work->rows.forward, &work->rows.backward};
    Poly inverse;
    poly_init(&inverse, constant->ring);
    elem_invert(ring, &inverse, constant);
    for (size_t k = 0; k < sizeof scaled / sizeof(Matrix *); k++) {
        Matrix row = matrix_row(scaled[k], i);
        matrix_scale(&row, scaled[k] == &work->rows.backward ? &inverse : constant);
    }
    poly_clear(&inverse);
}

/* The positive rational that these polynomials are integer multiples of; over other fields, 1. */
static void find_content(fmpq_t out, const Poly *polys, slong count)
{
    fmpq_zero(out);
    for (const Poly *f = polys; f < polys + count && f->ring == &ring_rationals; f++)
        for (slong k = 0; k < f->length; k++)
            fmpq_gcd(out, out, poly_at(f, k));
    if (fmpq_is_zero(out))
        fmpq_one(out);
}

static void set_rational(Poly *out, const fmpq_t value)
{
    poly_resize(out, 1);
    elem_convert(out->ring, poly_at(out, 0), &ring_rationals, value);
}

static void divide_line(Work *work, slong i, const Poly *divisor, Node *operations)
{
    const Ring *ring = work->a.ring;
    if (elem_is_one(ring, divisor))
        return;
    Buffer value = {0};
    Poly factor;
    poly_init(&factor, divisor->ring);
    elem_invert(ring, &factor, divisor);
    scale_line(work, i, &factor);
    put_multiple(&value, work, &factor, i);
    put_operation(operations, work, i, &value);
    poly_clear(&factor);
}

/* Takes the list, and makes a step of it unless it is empty. */
static void record(Work *work, Node *operations, const char *action, const char *text)
{
    Node *step = step_add(operations->first ? work->steps : NULL, action, "%s", text);
    if (step)
        node_attach(step, "operations", operations);
    else
        node_free(operations);
    work_record(work, step);
}

static void simplify_lines(Work *work, slong corner)
{
    Node *operations = node_new(NODE_LIST);
    Poly divisor;
    fmpq_t content;
    fmpq_init(content);
    poly_init(&divisor, work->a.ring->base);
    for (slong i = corner; i < work->a.rows; i++) {
        find_content(content, matrix_at(&work->a, i, 0), work->a.columns);
        set_rational(&divisor, content);
        divide_line(work, i, &divisor, operations);
    }
    record(work, operations, "scale",
           work->transposed ? "Scale the columns to integers without a common factor."
                            : "Scale the rows to integers without a common factor.");
    poly_clear(&divisor);
    fmpq_clear(content);
}

/* The degree counts first, then the length of the leading coefficient, in which chance may have a
 * say, and last the exchanges that are needed. */
static double pivot_cost(const Poly *entry, int exchanges, Random *random)
{
    enum { MAX_LENGTH = 1 << 20, CHANCE_BITS = 2, FINE = 16 };
    const double chance = random ? (double)random_between(random, 0, CHANCE_BITS * FINE) : 0;
    return (double)entry->length * MAX_LENGTH * FINE +
           fmin(elem_bits(entry->ring, poly_leading(entry)) * FINE + chance + exchanges,
                MAX_LENGTH * FINE - 1);
}

static void choose_pivot(Work *work, slong corner, Random *random)
{
    const Matrix *a = &work->a;
    slong row = corner, column = corner;
    double least = HUGE_VAL;
    for (slong i = corner; i < a->rows; i++) {
        for (slong j = corner; j < a->columns; j++) {
            if (elem_is_zero(a->ring, matrix_at(a, i, j)))
                continue;
            const double cost =
                pivot_cost(matrix_at(a, i, j), (i != corner) + (j != corner), random);
            if (cost >= least)
                continue;
            least = cost;
            row = i;
            column = j;
        }
    }
    if (row == corner && column == corner)
        return;
    Buffer exchanges = {0};
    if (row != corner)
        buffer_format(&exchanges, "rows %ld and %ld%s", corner + 1, row + 1,
                      column != corner ? ", and " : "");
    if (column != corner)
        buffer_format(&exchanges, "columns %ld and %ld", corner + 1, column + 1);
    Node *step =
        step_add(work->steps, "pivot", "Take an entry of least degree as pivot %ld: exchange %s.",
                 corner + 1, exchanges.text);
    node_put_element(step, "pivot", a->ring, matrix_at(a, row, column));
    work_swap_rows(work, corner, row);
    work_swap_columns(work, corner, column);
    work_record(work, step);
    buffer_clear(&exchanges);
}

/* Line i becomes c·(line i) - q·(the pivot's line), with the least c that keeps q whole. */
static void reduce_line(Work *work, slong i, slong corner, Node *operations)
{
    Poly quotient, scale;
    Buffer value = {0};
    fmpq_t content;
    fmpq_init(content);
    POLYS_INIT(work->a.ring->base, &quotient, &scale);
    poly_divrem(&quotient, NULL, matrix_at(&work->a, i, corner),
                matrix_at(&work->a, corner, corner));
    find_content(content, &quotient, 1);
    poly_set_integers(&scale, fmpq_denref(content), 1);
    poly_mul(&quotient, &quotient, &scale);
    scale_line(work, i, &scale);
    work_subtract(work, i, corner, &quotient, corner);
    poly_neg(&quotient, &quotient);
    put_multiple(&value, work, &scale, i);
    put_multiple(&value, work, &quotient, corner);
    put_operation(operations, work, i, &value);
    POLYS_CLEAR(&quotient, &scale);
    fmpq_clear(content);
}

/* Gives whether the pivot divided all that was below it. */
static bool reduce_lines(Work *work, slong corner)
{
    const Matrix *a = &work->a;
    Node *operations = node_new(NODE_LIST);
    bool cleared = true;
    for (slong i = corner + 1; i < a->rows; i++) {
        if (poly_degree(matrix_at(a, i, corner)) >= poly_degree(matrix_at(a, corner, corner)))
            reduce_line(work, i, corner, operations);
        cleared &= elem_is_zero(a->ring, matrix_at(a, i, corner));
    }
    Buffer text = {0};
    buffer_format(&text,
                  cleared ? "Clear the entries %s the pivot."
                          : "Divide the entries %s the pivot by it. A remainder is left, whose "
                            "degree is lower.",
                  work->transposed ? "to the right of" : "below");
    record(work, operations, cleared ? "clear" : "remainder", text.text);
    buffer_clear(&text);
    return cleared;
}

/* Gives whether the pivot divides all that is left. If not, brings such an entry into its row. */
static bool divides_rest(Work *work, slong corner)
{
    const Matrix *a = &work->a;
    const slong width = a->columns - corner - 1;
    Poly factor;
    slong k = 0;
    poly_init(&factor, a->ring->base);
    while (k < width * width &&
           poly_divide(&factor, matrix_at(a, corner + 1 + k / width, corner + 1 + k % width),
                       matrix_at(a, corner, corner)))
        k++;
    if (k < width * width) {
        const slong i = corner + 1 + k / width;
        Buffer value = {0};
        Node *step = step_add(work->steps, "divisibility",
                              "The pivot must divide all that is left, but it does not divide an "
                              "entry of row %ld. Add that row to the pivot's, to get a remainder.",
                              i + 1);
        poly_set_term(&factor, 1, 0);
        put_multiple(&value, work, &factor, corner);
        put_multiple(&value, work, &factor, i);
        put_operation(node_put_list(step, "operations"), work, corner, &value);
        poly_neg(&factor, &factor);
        work_subtract(work, corner, i, &factor, corner);
        work_record(work, step);
    }
    poly_clear(&factor);
    return k == width * width;
}

static bool reduce_columns(Work *work, slong corner)
{
    work_transpose(work);
    const bool cleared = reduce_lines(work, corner);
    work_transpose(work);
    return cleared;
}

/* The bits of all coefficients, with the long ones counting far more. */
static double effort_of(const Matrix *a)
{
    double effort = 0;
    for (slong k = 0; k < a->count; k++) {
        const Poly *f = matrix_stored(a, k);
        for (slong i = 0; i < f->length; i++)
            effort += pow(elem_bits(f->ring, poly_at(f, i)), 3);
    }
    return effort;
}

/* Each round that does not end leaves an entry of lower degree than its pivot. Gives the effort. */
static double settle_corner(Work *work, slong corner, Random *random)
{
    Node *operations = node_new(NODE_LIST);
    Poly leading;
    double effort = 0;
    for (bool done = corner + 1 == work->a.rows; !done; effort += effort_of(&work->a)) {
        for (int side = 0; side < 2; side++) {
            simplify_lines(work, corner);
            work_transpose(work);
        }
        choose_pivot(work, corner, random);
        if (!reduce_lines(work, corner) || !reduce_columns(work, corner))
            continue;
        done = divides_rest(work, corner);
        if (!done)
            reduce_columns(work, corner);
    }
    poly_init(&leading, work->a.ring->base);
    elem_unit(work->a.ring, &leading, matrix_at(&work->a, corner, corner));
    divide_line(work, corner, &leading, operations);
    record(work, operations, "scale", "Give the pivot the leading coefficient 1.");
    poly_clear(&leading);
    return effort;
}

/* Trial 0 leaves nothing to chance. Gives the effort. */
static double run_trial(SmithForm *out, const Matrix *a, int trial, Node *steps)
{
    Work work = {.steps = steps};
    Random random = {(uint64_t)trial};
    double effort = 0;
    Matrix *const transforms[] = {&work.rows.forward, &work.rows.backward, &work.columns.forward,
                                  &work.columns.backward};
    matrix_init_set(&work.a, a);
    for (size_t k = 0; k < sizeof transforms / sizeof(Matrix *); k++)
        matrix_init_identity(transforms[k], a->ring, a->rows);
    for (slong corner = 0; corner < a->rows; corner++)
        effort += settle_corner(&work, corner, trial > 0 ? &random : NULL);
    *out = (SmithForm){.form = work.a,
                       .left = work.rows.forward,
                       .right_inverse = work.columns.backward,
                       .rank = a->rows};
    matrix_init_transpose(&out->left_inverse, &work.rows.backward);
    matrix_init_transpose(&out->right, &work.columns.forward);
    matrix_clear(&work.rows.backward);
    matrix_clear(&work.columns.forward);
    return effort;
}

void smith_form_init_by_hand(SmithForm *out, const Matrix *a, Node *steps)
{
    double least = HUGE_VAL;
    int best = 0;
    for (int trial = 0; trial < TRIALS && a->ring->base == &ring_rationals; trial++) {
        const double effort = run_trial(out, a, trial, NULL);
        best = effort < least ? trial : best;
        least = fmin(least, effort);
        smith_form_clear(out);
    }
    run_trial(out, a, best, steps);
}
