/* The table of methods, and the choice that `auto` makes. */
#include "det/det.h"

#include "det/band.h"
#include "det/modular.h"
#include "det/reductions.h"
#include "sparse/markowitz.h"
#include "value/convert.h"

#include <math.h>

const DetMethod det_methods[] = {{"auto", det_auto, false},       {"modular", det_modular, false},
                                 {"gauss", det_gauss, true},      {"bareiss", det_bareiss, true},
                                 {"chio", det_chio, true},        {"laplace", det_laplace, false},
                                 {"faddeev", det_faddeev, false}, {NULL, NULL, false}};

/* Up to this size a dense matrix of numbers is done before its blocks could be found. */
enum { UNSPLIT_MAX_SIZE = 12 };

/* Sparse elimination pays from this size on, if a row has at most size/SPARSE_SHARE entries. */
enum { SPARSE_MIN_SIZE = 100, SPARSE_SHARE = 25, SPARSE_MIN_ROW = 5 };

/* A dense determinant of this order takes minutes, so fractions are the lesser evil. */
enum { DENSE_MAX_SIZE = 3000 };

/* With many variables, remembered minors beat elimination until there are too many of them. */
enum { LAPLACE_MAX_SIZE = 16 };

static bool run_lifted(DetFunction *run, void *det, const Matrix *a, Node *steps, Fault *fault)
{
    return compute_lifted(run, false, det, a, "not every residue has an inverse", steps, fault);
}

static bool det_symbolic(void *det, const Matrix *a, Fault *fault)
{
    const double minors =
        a->rows <= LAPLACE_MAX_SIZE ? ldexp((double)a->rows, (int)a->rows - 1) : HUGE_VAL;
    const Quantity quantity = quantity_of_det(a);
    if (a->rows > 2 && interpolation_pays(&quantity, a, minors))
        return det_modular(det, a, NULL, fault);
    if (a->rows <= LAPLACE_MAX_SIZE)
        return det_laplace(det, a, NULL, fault);
    Fault ignored;
    if (8 * matrix_nonzeros(a) < a->count * 3 && det_laplace(det, a, NULL, &ignored))
        return true;
    return ring_is_domain(a->ring) ? det_bareiss(det, a, NULL, fault)
                                   : run_lifted(det_bareiss, det, a, NULL, fault);
}

static bool det_algebraic(void *det, const Matrix *a, Fault *fault)
{
    if (ring_is_modular(a->ring))
        return det_gauss(det, a, NULL, fault);
    /* In a large field one inverse costs more than all the minors of a small matrix. */
    if (a->rows <= UNSPLIT_MAX_SIZE / 2)
        return (ring_degree(a->ring) > 2 ? det_laplace : det_bareiss)(det, a, NULL, fault);
    Fault too_long;
    return det_modular(det, a, NULL, &too_long) || det_bareiss(det, a, NULL, fault);
}

/* `a` has no denominators to clear. */
static bool det_dense(void *det, Matrix *a, double bound, Fault *fault)
{
    if (!matrix_densify(a, fault))
        return false;
    if (a->ring->variables > 0)
        return det_symbolic(det, a, fault);
    if (a->ring->generator)
        return det_algebraic(det, a, fault);
    if (ring_is_modular(a->ring))
        return det_modular(det, a, NULL, fault);
    det_integer(det, NULL, a, bound);
    return true;
}

static bool det_cleared(void *det, const Matrix *a, bool split, Fault *fault);

static bool is_very_sparse(const Matrix *a)
{
    return a->rows >= SPARSE_MIN_SIZE &&
           a->count <= a->rows * (SPARSE_MIN_ROW + a->rows / SPARSE_SHARE);
}

static bool det_by_fractions(fmpz_t det, const Matrix *a, Fault *fault)
{
    Matrix fractions, rest;
    fmpq_t factor, value;
    ELEMS_INIT(&ring_rationals, factor, value);
    matrix_init_convert(&fractions, &ring_rationals, a);
    markowitz_reduce(&rest, factor, &fractions);
    const bool done = det_cleared(value, &rest, false, fault);
    fmpq_mul(value, value, factor);
    fmpz_set(det, fmpq_numref(value));
    matrix_clear(&fractions);
    matrix_clear(&rest);
    ELEMS_CLEAR(&ring_rationals, factor, value);
    return done;
}

/*
 * The rows that a plan may leave to the dense kernel, which then works for every prime. The other
 * way takes units as pivots and lifts what is left, so it needs only few primes.
 */
static slong most_dense_rows(const Matrix *a)
{
    return a->rows / (matrix_has_mostly_units(a) ? 8 : 2);
}

static bool det_block(void *det, Matrix *a, Fault *fault)
{
    const Ring *ring = a->ring;
    if (a->rows == 1) {
        elem_set(ring, det, a->entries);
        return true;
    }
    if (ring->variables > 0 || !is_very_sparse(a))
        return det_dense(det, a, HUGE_VAL, fault);
    const bool integers = ring == &ring_integers;
    if (integers && det_planned(det, a, sparse_hadamard(a, 0), most_dense_rows(a)))
        return true;
    Matrix rest;
    Element factor;
    elem_init(ring, factor);
    markowitz_reduce(&rest, factor, a);
    const bool narrow = rest.count <= SPARSE_MIN_ROW * rest.rows && rest.rows > DENSE_MAX_SIZE / 10;
    const bool done =
        integers && (narrow || (rest.rows > DENSE_MAX_SIZE && is_very_sparse(&rest)))
            ? det_by_fractions(det, &rest, fault)
            : det_dense(det, &rest, integers ? sparse_hadamard(a, 0) : HUGE_VAL, fault);
    elem_mul(ring, det, det, factor);
    elem_clear(ring, factor);
    matrix_clear(&rest);
    return done;
}

static bool det_split(void *det, const Matrix *a, Fault *fault)
{
    if (band_det(det, a))
        return true;
    Blocks blocks;
    const int sign = blocks_init_equivalent(&blocks, a);
    const bool done = compute_by_blocks(det_block, a->ring, det, &blocks, a, fault);
    elem_mul_si(a->ring, det, det, sign);
    blocks_clear(&blocks);
    return done;
}

static bool det_cleared(void *det, const Matrix *a, bool split, Fault *fault)
{
    const Ring *ring = ring_integral(a->ring);
    if (ring == a->ring && (split || !a->positions)) {
        /* A dense matrix is not changed. */
        Matrix view = *a;
        return split ? det_split(det, a, fault) : det_dense(det, &view, HUGE_VAL, fault);
    }
    Matrix cleared;
    Element multiplier, value, divisor;
    ELEMS_INIT(ring, multiplier, value);
    elem_init(a->ring, divisor);
    matrix_init_cleared(&cleared, multiplier, a, true);
    const bool done =
        split ? det_split(value, &cleared, fault) : det_dense(value, &cleared, HUGE_VAL, fault);
    elem_convert(a->ring, det, ring, value);
    elem_convert(a->ring, divisor, ring, multiplier);
    elem_divexact(a->ring, det, det, divisor);
    matrix_clear(&cleared);
    ELEMS_CLEAR(ring, multiplier, value);
    elem_clear(a->ring, divisor);
    return done;
}

bool det_auto(void *det, const Matrix *a, Node *steps, Fault *fault)
{
    /* The fast route has no working that a reader could follow. */
    if (steps) {
        DetFunction *run = a->ring->variables > 0 ? det_bareiss : det_gauss;
        return ring_is_domain(a->ring) ? run(det, a, steps, fault)
                                       : run_lifted(run, det, a, steps, fault);
    }
    const bool large = a->rows > UNSPLIT_MAX_SIZE || a->ring->variables > 0;
    return det_cleared(det, a, a->positions || (large && matrix_may_split(a)), fault);
}

bool det_compute(void *det, Matrix *a, const DetMethod *method, Node *steps, Fault *fault)
{
    if (!matrix_require_square(a, fault) ||
        !steps_require_room(steps, pow((double)a->rows, 3), fault) ||
        ((method->run != det_auto || steps) && !matrix_densify(a, fault)))
        return false;
    node_put_matrix(step_add(steps, "start", "Find the determinant of this matrix."), "input", a);
    if (method->divides && !ring_is_domain(a->ring))
        return run_lifted(method->run, det, a, steps, fault);
    return method->run(det, a, steps, fault);
}
