/* Gauss and Jordan's elimination in Bareiss's way, on a matrix of any shape. Every entry along the
 * way is a minor. */
#include "det/fraction_free.h"

#include "value/convert.h"

slong shortest_pivot(const Matrix *a, slong first, slong column)
{
    slong best = -1;
    for (slong i = first; i < a->rows; i++)
        if (!elem_is_zero(a->ring, matrix_at(a, i, column)) &&
            (best < 0 || elem_bits(a->ring, matrix_at(a, i, column)) <
                             elem_bits(a->ring, matrix_at(a, best, column))))
            best = i;
    return best;
}

/* The pivot's column becomes zero in both rows at the end, so later steps pass over it. */
static void eliminate_row(Matrix *a, slong i, slong row, slong column, const void *previous)
{
    const Ring *ring = a->ring;
    for (slong j = 0; j < a->columns; j++) {
        void *entry = matrix_at(a, i, j);
        if (j == column || (elem_is_zero(ring, entry) && elem_is_zero(ring, matrix_at(a, row, j))))
            continue;
        elem_mul(ring, entry, entry, matrix_at(a, row, column));
        elem_submul(ring, entry, matrix_at(a, i, column), matrix_at(a, row, j));
        elem_divexact(ring, entry, entry, previous);
    }
    elem_set_si(ring, matrix_at(a, i, column), 0);
}

/* Gives the rank, and the last pivot as `minor`. */
static slong eliminate(Matrix *a, void *minor, slong *pivots)
{
    slong rank = 0;
    elem_set_si(a->ring, minor, 1);
    for (slong column = 0; column < a->columns && rank < a->rows; column++) {
        const slong row = shortest_pivot(a, rank, column);
        if (row < 0)
            continue;
        matrix_swap_rows(a, rank, row);
        for (slong i = 0; i < a->rows; i++)
            if (i != rank)
                eliminate_row(a, i, rank, column, minor);
        elem_swap(a->ring, minor, matrix_at(a, rank, column));
        elem_set_si(a->ring, matrix_at(a, rank, column), 0);
        pivots[rank++] = column;
    }
    return rank;
}

void scaled_echelon_start(ScaledEchelon *e, const Ring *ring, const slong *pivots, slong rank,
                          slong width)
{
    *e = (ScaledEchelon){.rank = rank, .columns = NEW(slong, width)};
    for (slong j = 0, passed = 0; j < width; j++) {
        if (passed < rank && pivots[passed] == j)
            e->columns[passed++] = j;
        else
            e->columns[rank + j - passed] = j;
    }
    matrix_init(&e->numerators, ring, rank, width - rank);
    elem_init(ring, e->denominator);
    elem_set_si(ring, e->denominator, 1);
}

/* Overwrites `a`. A field of constants needs no care for fractions. */
static void init_by_elimination(ScaledEchelon *e, Matrix *a)
{
    const Ring *ring = a->ring;
    slong *pivots = NEW(slong, a->rows);
    Element minor;
    elem_init(ring, minor);
    elem_set_si(ring, minor, 1);
    const slong rank = ring->is_field ? matrix_reduce(a, pivots) : eliminate(a, minor, pivots);
    scaled_echelon_start(e, ring, pivots, rank, a->columns);
    elem_swap(ring, e->denominator, minor);
    for (slong i = 0; i < rank; i++)
        for (slong j = rank; j < a->columns; j++)
            elem_swap(ring, matrix_at(&e->numerators, i, j - rank), matrix_at(a, i, e->columns[j]));
    elem_clear(ring, minor);
    flint_free(pivots);
}

/* K[x] has its own storage, and the images need that of polynomials in several variables. */
static bool init_by_cramer_in_x(ScaledEchelon *e, const Matrix *a)
{
    const Ring *ring = a->ring;
    if (ring->kind != RING_UNIVARIATE || ring->base->variables > 0)
        return false;
    Matrix flat, cleared;
    Element multiplier;
    matrix_init_convert(&flat, ring_with_variable(ring->base, ring->names[0]), a);
    elem_init(ring_integral(flat.ring), multiplier);
    matrix_init_cleared(&cleared, multiplier, &flat, true);
    const bool done = scaled_echelon_init_cramer(e, &cleared);
    if (done) {
        elem_swap(cleared.ring, multiplier, e->denominator);
        elem_clear(cleared.ring, e->denominator);
        elem_init(ring, e->denominator);
        elem_convert(ring, e->denominator, cleared.ring, multiplier);
        matrix_convert(&e->numerators, ring);
    }
    elem_clear(cleared.ring, multiplier);
    matrix_clear(&flat);
    matrix_clear(&cleared);
    return done;
}

bool scaled_echelon_init(ScaledEchelon *e, const Matrix *a, Fault *fault)
{
    const Ring *ring = ring_integral(a->ring);
    if (a->ring == &ring_integers)
        return scaled_echelon_init_integers(e, a, fault);
    if (ring->kind == RING_RESIDUE && fmpz_abs_fits_ui(&ring->modulus)) {
        scaled_echelon_init_residues(e, a);
        return true;
    }
    /* A quadratic field gains more by the lifting that solves over Q. */
    if (prime_field_pays(a) && (ring_is_modular(ring) || ring_degree(ring) == 2))
        return scaled_echelon_init_coordinates(e, a, fault);
    if (init_by_cramer_in_x(e, a))
        return true;
    Matrix cleared;
    Element multiplier;
    bool done = true;
    elem_init(ring, multiplier);
    matrix_init_cleared(&cleared, multiplier, a, true);
    if (ring == &ring_integers)
        done = scaled_echelon_init_integers(e, &cleared, fault);
    else if (!scaled_echelon_init_cramer(e, &cleared))
        init_by_elimination(e, &cleared);
    matrix_clear(&cleared);
    elem_clear(ring, multiplier);
    return done;
}

void scaled_echelon_clear(ScaledEchelon *e)
{
    if (e->numerators.ring)
        elem_clear(e->numerators.ring, e->denominator);
    matrix_clear(&e->numerators);
    flint_free(e->columns);
    *e = (ScaledEchelon){0};
}
