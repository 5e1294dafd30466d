#include "jordan/parameters.h"

#include "det/det.h"
#include "det/generic.h"
#include "det/ranks.h"

#include <math.h>

/* Up to this degree a resultant in several parameters is expanded by minors, which multiplies
 * long polynomials only by short ones. Packed into integers, one of degree 5 can take minutes.
 */
enum { MAX_EXPANDED_DEGREE = 12 };

void assume_written(Assumptions *assumptions, const Ring *ring, const void *values, slong count)
{
    if (!assumptions_apply(assumptions))
        return;
    const Ring *integral = ring_integral(ring);
    Element denominator;
    elem_init(integral, denominator);
    vector_denominator(denominator, ring, values, count);
    assume_nonzero(assumptions, integral, denominator);
    elem_clear(integral, denominator);
}

void assume_all(Assumptions *assumptions, const Assumptions *others)
{
    for (slong k = 0; k < others->factors.count; k++)
        assume_nonzero(assumptions, others->factors.ring, others->factors.items[k].value);
}

/* The resultant, as the determinant of multiplying by g modulo f. With several parameters that is
 * quicker than a remainder sequence, which multiplies and divides its longest polynomials. */
static bool assume_coprime(Assumptions *assumptions, const Poly *f, const Poly *g, Fault *fault)
{
    const slong degree = poly_degree(f);
    Matrix products, cleared;
    Poly rest;
    Element value;
    poly_init_set(&rest, g);
    matrix_init(&products, f->ring, degree, degree);
    for (slong i = 0; i < degree; i++) {
        poly_divrem(NULL, &rest, &rest, f);
        for (slong j = 0; j < degree; j++)
            poly_coefficient(matrix_at(&products, i, j), &rest, j);
        poly_shift(&rest, &rest, 1);
    }
    /* The denominators are those of the matrix, which are assumed already. */
    elem_init(ring_integral(f->ring), value);
    matrix_init_cleared(&cleared, value, &products, true);
    const bool done = (f->ring->variables > 1 && degree <= MAX_EXPANDED_DEGREE
                           ? det_laplace
                           : det_auto)(value, &cleared, NULL, fault);
    assume_nonzero(assumptions, cleared.ring, value);
    elem_clear(cleared.ring, value);
    matrix_clear(&products);
    matrix_clear(&cleared);
    poly_clear(&rest);
    return done;
}

bool assume_distinct_roots(Assumptions *assumptions, const Primaries *primaries, Fault *fault)
{
    bool done = true;
    for (slong k = 0; k < primaries->count && done; k++) {
        const Poly *f = &primaries->items[k].factor;
        Poly derivative;
        poly_init(&derivative, f->ring);
        poly_derivative(&derivative, f);
        done = assume_coprime(assumptions, f, &derivative, fault);
        for (slong i = 0; i < k && done; i++)
            done = assume_coprime(assumptions, &primaries->items[i].factor, f, fault);
        poly_clear(&derivative);
    }
    return done;
}

/* The rest of the minimal polynomial kills the other primaries' spaces, and is invertible on this
 * one. So the product loses rank just where `power` does, but it has other minors to choose from.
 */
static void assume_power_rank(Assumptions *assumptions, const Matrix *power, const Matrix *a,
                              const Primaries *primaries, const Primary *primary)
{
    const Ring *field = a->ring;
    Element minor, other;
    ELEMS_INIT(field, minor, other);
    Matrix product = {0};
    slong rank = generic_minor(minor, power, assumptions);
    const Matrix *chosen = power;
    const double risk = generic_risk(field, minor, assumptions);
    if (risk > 0 && primaries->count > 1) {
        Poly rest;
        poly_init(&rest, field);
        primaries_invariant_factor(&rest, primaries, 0);
        for (slong k = 0; k < primary->blocks[0]; k++)
            poly_divexact(&rest, &rest, &primary->factor);
        matrix_init_evaluate(&product, &rest, a);
        matrix_multiply(&product, power);
        const slong lower = generic_minor(other, &product, assumptions);
        if (generic_risk(field, other, assumptions) < risk) {
            elem_swap(field, minor, other);
            chosen = &product;
            rank = lower;
        }
        poly_clear(&rest);
    }
    assume_rank(assumptions, chosen, rank, minor);
    matrix_clear(&product);
    ELEMS_CLEAR(field, minor, other);
}

/*
 * The rank of f(A)^k is convex in k, and bends just at the sizes of the blocks. At special values
 * it is still convex and can only be lower, so it is enough that it stays one step before each
 * bend.
 */
void assume_blocks(Assumptions *assumptions, const Matrix *a, const Primaries *primaries)
{
    for (const Primary *primary = primaries->items; primary < primaries->items + primaries->count;
         primary++) {
        if (primary->blocks[0] == 1 || !assumptions_apply(assumptions))
            continue;
        Matrix *powers = matrix_powers_new(&primary->factor, a, primary->blocks[0] - 1);
        for (slong k = 0; k < primary->block_count && primary->blocks[k] > 1; k++)
            if (k == 0 || primary->blocks[k] < primary->blocks[k - 1])
                assume_power_rank(assumptions, powers + primary->blocks[k] - 1, a, primaries,
                                  primary);
        matrix_powers_free(powers, primary->blocks[0] - 1);
    }
}

bool assume_regular(Assumptions *assumptions, const Matrix *a)
{
    Element det;
    elem_init(a->ring, det);
    assume_written(assumptions, a->ring, a->entries, a->count);
    const bool regular = generic_minor(det, a, NULL) == a->rows;
    assume_nonzero(assumptions, a->ring, det);
    elem_clear(a->ring, det);
    return regular;
}

/* A regular P shows the blocks too. With simple eigenvalues in the field, it adds no condition: the
 * eigenvectors have no common factor, and a line that varies with the parameters has such a vector
 * that is nowhere zero. */
void jordan_assume_form(Jordan *jordan, const FormRequest *request)
{
    Assumptions *assumptions = &jordan->assumptions;
    const bool chains = request->kind == FORM_JORDAN || request->kind == FORM_REAL;
    Matrix form = {0}, basis;
    if (!request->transform)
        assume_blocks(assumptions, jordan->a, &jordan->primaries);
    if (!request->transform || !assumptions_apply(assumptions))
        return;
    jordan_require_generators(jordan);
    if (chains && jordan->primaries.count == jordan->a->rows)
        return;
    if (chains)
        matrix_init(&basis, jordan->a->ring, 0, jordan->a->rows);
    else
        rational_form_init(&form, &basis, jordan, request->kind);
    for (slong k = 0; k < jordan->primaries.count && chains; k++) {
        chains_init(&form, jordan, k, false);
        matrix_append_coefficients(&basis, &form, poly_degree(&jordan->primaries.items[k].factor));
        matrix_clear(&form);
    }
    assume_regular(assumptions, &basis);
    matrix_clear(&form);
    matrix_clear(&basis);
}

bool jordan_put_assumptions(Node *result, Jordan *jordan, Node *steps, Fault *fault)
{
    Assumptions *assumptions = &jordan->assumptions;
    Node *step = step_add(assumptions->factors.count > 0 ? steps : NULL, "assuming",
                          "The parameters were treated as unknowns. For special values a "
                          "denominator may vanish, eigenvalues may meet, or a rank may drop. "
                          "Wherever none of these is 0, the answer stands.");
    return assumptions_put(step, assumptions, fault) && assumptions_put(result, assumptions, fault);
}

void matrix_init_primitive_kernel(Matrix *basis, const Matrix *a, const Assumptions *known)
{
    if (a->ring->kind == RING_SYMBOLIC)
        generic_init_kernel(basis, a, known);
    else
        matrix_init_kernel(basis, a);
    matrix_make_rows_primitive(basis);
}

typedef struct {
    const Jordan *jordan;
    slong degree;
    Matrix ends; /* of the chains so far, with their Krylov vectors below the degree */
} Choice;

static void init_with_end(Matrix *out, const Choice *choice, const Matrix *images, slong row)
{
    const Matrix image = matrix_row(images, row);
    Matrix krylov;
    matrix_init_krylov(&krylov, choice->jordan->a, &image, choice->degree);
    matrix_init_set(out, &choice->ends);
    matrix_append_rows(out, &krylov);
    matrix_clear(&krylov);
}

/* The candidate whose chain stays independent of the others under the least new condition. */
static slong find_safest(const Choice *choice, const Matrix *images)
{
    const Assumptions *known = &choice->jordan->assumptions;
    const Ring *field = images->ring;
    Element minor;
    double least = HUGE_VAL;
    slong safest = 0;
    elem_init(field, minor);
    for (slong k = 0; k < images->rows && least > 0; k++) {
        Matrix ends;
        init_with_end(&ends, choice, images, k);
        /* A square has only one minor, so there is nothing to gain by the choice of pivots. */
        const bool independent =
            generic_minor(minor, &ends, ends.rows < ends.columns ? known : NULL) == ends.rows;
        const double risk = independent ? generic_risk(field, minor, known) : HUGE_VAL;
        safest = risk < least ? k : safest;
        least = fmin(least, risk);
        matrix_clear(&ends);
    }
    elem_clear(field, minor);
    return safest;
}

/* `lowering` takes a candidate, as a row, to the end of its chain. */
static void choose(Matrix *found, Choice *choice, Matrix *candidates, const Matrix *lowering)
{
    Matrix images, stacked;
    if (candidates->rows > 1) {
        matrix_init_product(&images, candidates, lowering);
        matrix_init_set(&stacked, &choice->ends);
        matrix_append_rows(&stacked, &images);
        generic_promote(candidates, &stacked, &choice->jordan->assumptions);
        matrix_clear(&images);
        matrix_clear(&stacked);
    }
    matrix_init_product(&images, candidates, lowering);
    const slong best = choice->degree > 1 ? find_safest(choice, &images) : 0;
    const Matrix chosen = matrix_row(candidates, best);
    matrix_append_rows(found, &chosen);
    init_with_end(&stacked, choice, &images, best);
    matrix_replace(&choice->ends, &stacked);
    matrix_clear(&images);
}

void generators_init_generic(Matrix *out, const Jordan *jordan, const Primary *primary)
{
    const Matrix *a = jordan->a;
    Choice choice = {jordan, poly_degree(&primary->factor)};
    Matrix *powers = matrix_powers_new(&primary->factor, a, primary->blocks[0]);
    Matrix candidates = {0}, lowering = {0};
    matrix_init(out, a->ring, 0, a->rows);
    matrix_init(&choice.ends, a->ring, 0, a->rows);
    for (slong k = 0; k < primary->block_count; k++) {
        const slong size = primary->blocks[k];
        if (k == 0 || size < primary->blocks[k - 1]) {
            matrix_clear(&candidates);
            matrix_clear(&lowering);
            matrix_init_primitive_kernel(&candidates, powers + size, &jordan->assumptions);
            matrix_init_transpose(&lowering, powers + size - 1);
        }
        choose(out, &choice, &candidates, &lowering);
    }
    matrix_powers_free(powers, primary->blocks[0]);
    matrix_clear(&candidates);
    matrix_clear(&lowering);
    matrix_clear(&choice.ends);
}
