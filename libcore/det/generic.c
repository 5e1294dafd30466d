#include "det/generic.h"

#include "det/det.h"
#include "det/fraction_free.h"
#include "value/convert.h"

#include <math.h>

typedef struct {
    Matrix work;       /* polynomials over the field of constants */
    slong width, rank; /* pivots lie in the first `width` columns */
    slong fixed;       /* so many rows keep their places */
    Element minor;     /* the last pivot */
    const Assumptions *known;
    Matrix *sources; /* or NULL; a row for each after the fixed ones, which follows the exchanges */
} Elimination;

double generic_risk(const Ring *ring, const void *value, const Assumptions *known)
{
    if (!known || !assumptions_apply(known))
        return 0;
    Matrix cleared;
    Element multiplier;
    elem_init(known->factors.ring, multiplier);
    matrix_init_cleared(&cleared, multiplier, &(Matrix){ring, 1, 1, 1, (void *)value, NULL}, false);
    assumptions_divide_out(cleared.entries, known);
    const double risk = assumptions_can_vanish(known, cleared.entries)
                            ? elem_bits(cleared.ring, cleared.entries)
                            : 0;
    elem_clear(known->factors.ring, multiplier);
    matrix_clear(&cleared);
    return risk;
}

static void elimination_init(Elimination *job, const Matrix *a, const Assumptions *known)
{
    const Ring *field = a->ring,
               *ring = ring_symbolic(ring_constants(field), (const char *const *)field->names,
                                     field->variables, false);
    Element multiplier;
    *job = (Elimination){.width = a->columns, .known = known};
    elem_init(ring_integral(field), multiplier);
    matrix_init_cleared(&job->work, multiplier, a, false);
    matrix_convert(&job->work, ring);
    elem_clear(ring_integral(field), multiplier);
    elem_init(ring, job->minor);
    elem_set_si(ring, job->minor, 1);
}

static void elimination_clear(Elimination *job)
{
    elem_clear(job->work.ring, job->minor);
    matrix_clear(&job->work);
}

static void move_to_corner(Elimination *job, slong row, slong column)
{
    matrix_swap_rows(&job->work, job->rank, row);
    matrix_swap_columns(&job->work, job->rank, column);
    if (job->sources && job->rank >= job->fixed)
        matrix_swap_rows(job->sources, job->rank - job->fixed, row - job->fixed);
}

/* Brings the entry of least risk to the corner, the shortest among equals. Gives that risk, or
 * infinity if all are zero. */
static double find_pivot(Elimination *job)
{
    const Matrix *work = &job->work;
    const slong end = job->rank < job->fixed ? job->rank + 1 : work->rows;
    double least = HUGE_VAL, shortest = HUGE_VAL;
    slong row = job->rank, column = job->rank;
    for (slong i = job->rank; i < end; i++) {
        for (slong j = job->rank; j < job->width; j++) {
            const void *entry = matrix_at(work, i, j);
            const double bits = elem_bits(work->ring, entry);
            if (elem_is_zero(work->ring, entry) || (least == 0 && bits >= shortest))
                continue;
            const double risk = generic_risk(work->ring, entry, job->known);
            if (risk < least || (risk == least && bits < shortest)) {
                least = risk;
                shortest = bits;
                row = i;
                column = j;
            }
        }
    }
    if (least < HUGE_VAL)
        move_to_corner(job, row, column);
    return least;
}

static slong sum_of_degrees(const Ring *ring, const void *f)
{
    slong sum = 0;
    for (slong k = 0; k < ring->variables; k++) {
        Poly collected;
        poly_init(&collected, ring_without_variable(ring, ring->names[k]));
        poly_collect(&collected, ring->names[k], ring, f);
        sum += poly_degree(&collected);
        poly_clear(&collected);
    }
    return sum;
}

/* A step of Euclid's algorithm in some variable, if that leaves less than the pivot, but not 0. */
static bool find_quotient(void *out, const Ring *ring, const void *entry, const void *pivot)
{
    Element top, bottom, rest;
    bool found = false;
    if (elem_is_zero(ring, entry))
        return false;
    ELEMS_INIT(ring, top, bottom, rest);
    elem_gcd(ring, rest, entry, pivot);
    elem_divexact(ring, top, entry, rest);
    elem_divexact(ring, bottom, pivot, rest);
    for (slong k = 0; k < ring->variables && !found; k++) {
        const char *name = ring->names[k];
        Poly f, g;
        POLYS_INIT(ring_without_variable(ring, name), &f, &g);
        poly_collect(&f, name, ring, top);
        poly_collect(&g, name, ring, bottom);
        if (g.length > 1 && elem_is_unit(g.ring, poly_leading(&g))) {
            poly_divrem(&f, NULL, &f, &g);
            poly_flatten(ring, out, &f, name);
            elem_set(ring, rest, top);
            elem_submul(ring, rest, out, bottom);
            found = sum_of_degrees(ring, rest) < sum_of_degrees(ring, bottom);
        }
        POLYS_CLEAR(&f, &g);
    }
    ELEMS_CLEAR(ring, top, bottom, rest);
    return found;
}

static void subtract_row(Elimination *job, slong i, const void *factor)
{
    Matrix *work = &job->work, *sources = job->sources;
    vector_submul(work->ring, matrix_at(work, i, 0), matrix_at(work, job->rank, 0), work->columns,
                  factor);
    if (!sources)
        return;
    Element converted;
    elem_init(sources->ring, converted);
    elem_convert(sources->ring, converted, work->ring, factor);
    vector_submul(sources->ring, matrix_at(sources, i - job->fixed, 0),
                  matrix_at(sources, job->rank - job->fixed, 0), sources->columns, converted);
    elem_clear(sources->ring, converted);
}

/* Neither a nor a + 1 is safe as a pivot, but their difference is. Such operations are invertible
 * for all values, and keep the entries minors, so that Bareiss's divisions stay exact. */
static bool lower_pivot(Elimination *job)
{
    Matrix *work = &job->work;
    const Ring *ring = work->ring;
    const slong k = job->rank;
    Element quotient;
    bool lowered = false;
    elem_init(ring, quotient);
    for (slong j = k + 1; j < job->width && !lowered; j++) {
        lowered = find_quotient(quotient, ring, matrix_at(work, k, j), matrix_at(work, k, k));
        for (slong i = k; i < work->rows && lowered; i++)
            elem_submul(ring, matrix_at(work, i, j), quotient, matrix_at(work, i, k));
        if (lowered)
            move_to_corner(job, k, j);
    }
    for (slong i = k + 1; i < work->rows && !lowered && k >= job->fixed; i++) {
        lowered = find_quotient(quotient, ring, matrix_at(work, i, k), matrix_at(work, k, k));
        if (lowered) {
            subtract_row(job, i, quotient);
            move_to_corner(job, i, k);
        }
    }
    elem_clear(ring, quotient);
    return lowered;
}

static void use_pivot(Elimination *job)
{
    Matrix *work = &job->work;
    const Ring *ring = work->ring;
    const slong k = job->rank++;
    for (slong i = k + 1; i < work->rows; i++) {
        for (slong j = k + 1; j < work->columns; j++) {
            void *entry = matrix_at(work, i, j);
            elem_mul(ring, entry, entry, matrix_at(work, k, k));
            elem_submul(ring, entry, matrix_at(work, i, k), matrix_at(work, k, j));
            elem_divexact(ring, entry, entry, job->minor);
        }
        elem_set_si(ring, matrix_at(work, i, k), 0);
    }
    elem_set(ring, job->minor, matrix_at(work, k, k));
}

static void eliminate(Elimination *job, slong most)
{
    const Matrix *work = &job->work;
    for (double risk; job->rank < most && (risk = find_pivot(job)) < HUGE_VAL; use_pivot(job))
        while (risk > 0 && lower_pivot(job))
            risk = generic_risk(work->ring, matrix_at(work, job->rank, job->rank), job->known);
}

slong generic_minor(void *minor, const Matrix *a, const Assumptions *known)
{
    Elimination job;
    elimination_init(&job, a, known);
    eliminate(&job, a->rows);
    elem_convert(a->ring, minor, job.work.ring, job.minor);
    elimination_clear(&job);
    return job.rank;
}

slong generic_rank(const Matrix *a)
{
    if (a->ring->variables == 0)
        return rank_of(a);
    Matrix cleared;
    ScaledEchelon e;
    Element minor;
    elem_init(ring_integral(a->ring), minor);
    matrix_init_cleared(&cleared, minor, a, true);
    elem_clear(cleared.ring, minor);
    const bool found = scaled_echelon_init_cramer(&e, &cleared);
    matrix_clear(&cleared);
    if (found) {
        const slong rank = e.rank;
        scaled_echelon_clear(&e);
        return rank;
    }
    elem_init(a->ring, minor);
    const slong rank = generic_minor(minor, a, NULL);
    elem_clear(a->ring, minor);
    return rank;
}

void generic_init_kernel(Matrix *basis, const Matrix *a, const Assumptions *known)
{
    const slong size = a->columns;
    Matrix both, transposed;
    Elimination job;
    matrix_init_transpose(&transposed, a);
    elimination_init(&job, &transposed, known);
    matrix_init(&both, job.work.ring, size, a->rows + size);
    matrix_paste(&both, 0, 0, &job.work);
    for (slong i = 0; i < size; i++)
        elem_set_si(both.ring, matrix_at(&both, i, a->rows + i), 1);
    matrix_replace(&job.work, &both);
    eliminate(&job, size);
    matrix_init(basis, a->ring, size - job.rank, size);
    for (slong k = 0; k < basis->count; k++)
        elem_convert(a->ring, matrix_stored(basis, k), job.work.ring,
                     matrix_at(&job.work, job.rank + k / size, a->rows + k % size));
    matrix_clear(&transposed);
    elimination_clear(&job);
}

void generic_promote(Matrix *sources, const Matrix *a, const Assumptions *known)
{
    Elimination job;
    elimination_init(&job, a, known);
    job.sources = sources;
    job.fixed = a->rows - sources->rows;
    eliminate(&job, job.fixed + 1);
    elimination_clear(&job);
}
