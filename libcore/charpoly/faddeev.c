/* The recurrence of Leverrier, Faddeev and Frame, forwards and backwards. */
#include "charpoly/charpoly.h"
#include "det/reductions.h"
#include "value/convert.h"

#include <math.h>

/* n products of matrices whose entries reach n times the length: about a minute's work. */
#define MAX_WORD_PRODUCTS 2e11

static bool require_feasible(const Matrix *a, Fault *fault)
{
    const double size = (double)a->rows;
    const double words =
        a->ring->kind == RING_RESIDUE ? 1 : size * (matrix_max_bits(a) + log2(size + 1)) / 128;
    const double overhead = ring_holds_integers(a->ring) || a->ring == &ring_rationals ? 1 : 50;
    return (pow(size, 4) * (1 + words) * overhead <= MAX_WORD_PRODUCTS ||
            FAIL(fault, FAULT_LIMIT,
                 "faddeev takes n^4 products, too many for this matrix; use --method modular")) &&
           det_require_tame(a, "faddeev", fault);
}

/* Whether every k up to the size has an inverse, as the recurrence needs. */
static bool can_divide(const Matrix *a)
{
    return !ring_is_modular(a->ring) ||
           (ring_is_domain(a->ring) && fmpz_cmp_si(&a->ring->modulus, a->rows) > 0);
}

/* out = trace(b)/divisor. */
static void divided_trace(void *out, const Matrix *b, slong divisor)
{
    Element scalar;
    elem_init(b->ring, scalar);
    elem_set_si(b->ring, scalar, divisor);
    matrix_trace(out, b);
    elem_divexact(b->ring, out, out, scalar);
    elem_clear(b->ring, scalar);
}

/* Runs one direction of the recurrence, over Z if its divisions need that. */
static bool run_recurrence(DetFunction *run, Poly *out, const Matrix *a, const char *variable,
                           Node *steps, Fault *fault)
{
    const bool done =
        can_divide(a) ? run(out, a, steps, fault)
                      : compute_lifted(run, true, out, a,
                                       "the recurrence divides by numbers that may have no inverse",
                                       steps, fault);
    if (*variable)
        node_put_poly(step_add(steps, "assemble",
                               "The numbers c1, c2, ... are the coefficients after the leading 1."),
                      "polynomial", out, variable);
    return done;
}

static bool run_forwards(void *out, const Matrix *a, Node *steps, Fault *fault)
{
    const slong size = a->rows;
    Matrix b;
    bool done = require_feasible(a, fault);
    matrix_init_set(&b, a);
    poly_set_term(out, 1, size);
    for (slong k = 1; k <= size && done; k++) {
        void *coefficient = poly_at(out, size - k);
        divided_trace(coefficient, &b, -k);
        Node *step = k == 1 ? step_add(steps, "trace", "Start from B1 = A; c1 is minus its trace.")
                            : step_add(steps, "trace",
                                       "Form B%ld = A(B%ld + c%ld I); by Newton's identities c%ld "
                                       "is minus its trace over %ld.",
                                       k, k - 1, k - 1, k, k);
        node_put_matrix(step, "matrix", &b);
        node_put_element(step, "coefficient", a->ring, coefficient);
        if (k < size && (done = det_require_tame(&b, "faddeev", fault))) {
            matrix_add_to_diagonal(&b, coefficient);
            matrix_multiply(&b, a);
        }
    }
    matrix_clear(&b);
    return done;
}

bool charpoly_faddeev(Poly *out, const Matrix *a, const char *variable, Node *steps, Fault *fault)
{
    return run_recurrence(run_forwards, out, a, variable, steps, fault);
}

static void descend(Poly *out, const Matrix *a, Node *steps)
{
    const Ring *field = a->ring;
    const slong size = a->rows;
    Matrix inverse, b;
    Element negated;
    elem_init(field, negated);
    matrix_init_inverse(&inverse, a);
    Node *start = step_add(steps, "invert",
                           "The last coefficient c%ld is (-1)^%ld det A, and B%ld = -c%ld I; the "
                           "inverse of A leads back from there.",
                           size, size, size, size);
    node_put_element(start, "coefficient", field, poly_at(out, 0));
    node_put_matrix(start, "inverse", &inverse);
    matrix_init(&b, field, size, size);
    for (slong k = size - 1; k >= 1; k--) {
        elem_neg(field, negated, poly_at(out, size - k - 1));
        matrix_add_to_diagonal(&b, negated);
        matrix_multiply(&b, &inverse);
        divided_trace(poly_at(out, size - k), &b, size - k);
        Node *step =
            step_add(steps, "trace",
                     "The inverse of A times B%ld is B%ld + c%ld I, so c%ld is its trace over %ld.",
                     k + 1, k, k, k, size - k);
        node_put_matrix(step, "matrix", &b);
        node_put_element(step, "coefficient", field, poly_at(out, size - k));
    }
    elem_clear(field, negated);
    matrix_clear(&inverse);
    matrix_clear(&b);
}

static bool run_backwards(void *out, const Matrix *a, Node *steps, Fault *fault)
{
    poly_set_term(out, 1, a->rows);
    if (!det_auto(poly_at(out, 0), a, NULL, fault))
        return false;
    if (a->rows % 2 == 1)
        elem_neg(a->ring, poly_at(out, 0), poly_at(out, 0));
    Matrix fractions;
    Poly value;
    matrix_init_convert(&fractions, ring_fractions(a->ring), a);
    poly_init(&value, fractions.ring);
    poly_convert(&value, out);
    descend(&value, &fractions, steps);
    poly_convert(out, &value);
    poly_clear(&value);
    matrix_clear(&fractions);
    return true;
}

bool charpoly_faddeev_inverse(Poly *out, const Matrix *a, const char *variable, Node *steps,
                              Fault *fault)
{
    poly_set_term(out, 1, a->rows);
    if (a->rows == 0)
        return true;
    if (!require_feasible(a, fault) || !det_auto(poly_at(out, 0), a, NULL, fault))
        return false;
    if (elem_is_zero(a->ring, poly_at(out, 0)))
        return FAIL(
            fault, FAULT_DOMAIN,
            "the matrix is singular, and faddeev-inverse needs its inverse; use --method faddeev");
    return run_recurrence(run_backwards, out, a, variable, steps, fault);
}
