/* Invariant factors without transforms, and the choice of a route to them. */
#include "charpoly/charpoly.h"
#include "det/generic.h"
#include "smith/minors.h"
#include "smith/peeled.h"
#include "smith/polynomial.h"
#include "smith/sparse.h"
#include "sparse/blocks.h"
#include "sparse/markowitz.h"

#include <math.h>

/* Up to this many entries, plain elimination is done before anything else is set up. */
enum { PLAIN_MAX_ENTRIES = 36 };

/* Over K[x] that holds only while there is too little to eliminate for coefficients to grow. */
enum { PLAIN_MAX_POLYNOMIALS = 9 };

/* Linearizing costs the cube of the degree, and Euclid's algorithm a higher power of the size. */
enum { LINEARIZED_DEGREE_PER_ROW = 2 };

/* A block of fewer rows, or with more than one entry in so many, is better off dense. */
enum { SPARSE_BLOCK_MIN_SIZE = 128, SPARSE_BLOCK_SHARE = 20 };

/* Sparse elimination within this much work has made little fill, and peeling is not looked at. */
enum { OPERATIONS_PER_ENTRY = 2 };

/* Up to this size a dense rank by primes beats elimination that fills with fractions. */
enum { DENSE_RANK_MAX_SIZE = 1500 };

/* Each turn starts afresh, and so doubles the rank that peeling may reach. */
enum { ALLOWANCE_GROWTH = 4 };

static bool add_pencil(Invariants *invariants, const Matrix *b, Fault *fault)
{
    Poly f;
    Primaries primaries;
    poly_init(&f, b->ring);
    const bool done =
        charpoly_auto(&f, b, "", NULL, fault) && primaries_init(&primaries, b, &f, fault);
    if (done) {
        for (slong k = b->rows - 1; k >= 0; k--) {
            primaries_invariant_factor(&f, &primaries, k);
            invariants_add(invariants, &f, 1);
        }
        primaries_clear(&primaries);
    }
    poly_clear(&f);
    return done;
}

static bool add_linearized(Invariants *invariants, const Matrix *a, Fault *fault)
{
    Matrix b;
    Invariants found = {.ring = a->ring};
    slong ones = matrix_init_linearized(&b, a);
    const bool done = b.rows == 0 || add_pencil(&found, &b, fault);
    for (slong run = 0; run < found.runs; run++) {
        const void *value = vector_at(a->ring, found.values, run);
        if (!elem_is_one(a->ring, value)) {
            invariants_add(invariants, value, found.counts[run]);
            ones -= found.counts[run];
        }
    }
    invariants_add_ones(invariants, ones);
    invariants_clear(&found);
    matrix_clear(&b);
    return done;
}

static bool is_large_polynomial(const Matrix *a)
{
    return a->ring->kind == RING_UNIVARIATE && a->ring->base->variables == 0 &&
           a->rows * a->columns > PLAIN_MAX_POLYNOMIALS;
}

static bool has_low_degree(const Matrix *a)
{
    const slong most = LINEARIZED_DEGREE_PER_ROW * FLINT_MIN(a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        if (poly_degree(matrix_stored(a, k)) > most)
            return false;
    return true;
}

static bool add_dense(Invariants *invariants, const Matrix *a, Fault *fault)
{
    Matrix b;
    SmithForm smith;
    bool done = true, found = false;
    const bool parameters = ring_scalars(a->ring)->variables > 0;
    if (a->ring->is_field) {
        invariants_add_ones(invariants, generic_rank(a));
    } else if (a->ring == &ring_integers && a->count > PLAIN_MAX_ENTRIES) {
        invariants_add_integer(invariants, a);
    } else if (!parameters && matrix_init_from_pencil(&b, a)) {
        done = add_pencil(invariants, &b, fault);
        matrix_clear(&b);
    } else if (is_large_polynomial(a) && !ring_is_modular(a->ring)) {
        matrix_init_shortened(&b, invariants, a);
        done = matrix_is_zero(&b) || invariants_add_polynomial(invariants, &b, fault);
        matrix_clear(&b);
    } else if (is_large_polynomial(a) && has_low_degree(a)) {
        done = add_linearized(invariants, a, fault);
    } else if (!parameters ||
               ((done = invariants_add_by_minors(invariants, &found, a, fault)) && !found)) {
        done = smith_form_init(&smith, a, (SmithRequest){0}, NULL, fault);
        invariants_add_diagonal(invariants, &smith.form);
        smith_form_clear(&smith);
    }
    return done;
}

/* A common factor hides the units from sparse elimination, so it is taken out. */
static bool add_without_content(Invariants *invariants, Matrix *block, const fmpz_t content,
                                Fault *fault)
{
    Invariants inner;
    _fmpz_vec_scalar_divexact_fmpz(block->entries, block->entries, block->count, content);
    const bool done = invariants_init(&inner, block, fault);
    _fmpz_vec_scalar_mul_fmpz(inner.values, inner.values, inner.runs, content);
    for (slong run = 0; run < inner.runs; run++)
        invariants_add(invariants, (const fmpz *)inner.values + run, inner.counts[run]);
    invariants_clear(&inner);
    return done;
}

static bool is_large_and_sparse(const Matrix *a)
{
    return FLINT_MIN(a->rows, a->columns) >= SPARSE_BLOCK_MIN_SIZE &&
           SPARSE_BLOCK_SHARE * matrix_nonzeros(a) <= a->rows * a->columns;
}

static bool add_primitive_block(Invariants *invariants, Matrix *block, Fault *fault)
{
    const Ring *ring = block->ring;
    bool found = false, done = true;
    if (ring == &ring_integers && is_large_and_sparse(block))
        done = invariants_add_sparse_integers(invariants, &found, block, fault);
    else if (ring->kind == RING_RESIDUE && !ring->is_field && is_large_and_sparse(block))
        done = invariants_add_sparse_residues(invariants, &found, block, fault);
    return done && (found || (matrix_densify(block, fault) && add_dense(invariants, block, fault)));
}

static bool add_block(Invariants *invariants, Matrix *block, Fault *fault)
{
    fmpz_t content;
    fmpz_init(content);
    if (block->ring == &ring_integers && block->count > PLAIN_MAX_ENTRIES)
        _fmpz_vec_content(content, block->entries, block->count);
    const bool done = fmpz_cmp_ui(content, 1) > 0
                          ? add_without_content(invariants, block, content, fault)
                          : add_primitive_block(invariants, block, fault);
    fmpz_clear(content);
    return done;
}

/* Whether to look for unit pivots and blocks in a matrix that is stored densely. */
static bool is_worth_splitting(const Matrix *a)
{
    Matrix b;
    if (a->count <= PLAIN_MAX_ENTRIES || (a->ring->variables > 0 && !is_large_polynomial(a)))
        return false;
    if (matrix_init_from_pencil(&b, a)) {
        matrix_clear(&b);
        return false;
    }
    return matrix_is_sparse(a);
}

/* `rest` is what elimination has left of `a` after so many ones, and both are brought up to date.
 */
static slong remove_ones_by_peeling(Matrix *rest, slong ones, const Matrix *a)
{
    double budget = -1;
    Peeling peeling;
    Matrix smaller;
    peeling_init(&peeling, a);
    /* Neither route knows its cost beforehand, so they take turns with growing allowances. */
    for (double allowance = peeling_patience(&peeling); budget < 0; allowance *= ALLOWANCE_GROWTH) {
        budget = allowance;
        ones += markowitz_reduce_within(&smaller, NULL, rest, &budget);
        /* Elimination that makes less fill than it removes will end soon, as in a band. */
        const bool filling = smaller.count > rest->count;
        matrix_replace(rest, &smaller);
        const slong peeled =
            budget < 0 && filling ? matrix_init_peeled(&smaller, &peeling, a->ring, allowance) : -1;
        if (peeled >= 0) {
            matrix_replace(rest, &smaller);
            ones = peeled;
            break;
        }
    }
    if (a->ring == &ring_integers && matrix_init_small_schur(&smaller, &peeling, rest)) {
        matrix_replace(rest, &smaller);
        ones = peeling.pivots;
    }
    peeling_clear(&peeling);
    return ones;
}

static slong remove_ones_in_ring(Matrix *rest, const Matrix *a)
{
    if (!ring_allows_peeling(a->ring))
        return markowitz_reduce(rest, NULL, a);
    double budget = OPERATIONS_PER_ENTRY * (double)matrix_nonzeros(a);
    const slong ones = markowitz_reduce_within(rest, NULL, a, &budget);
    return budget >= 0 ? ones : remove_ones_by_peeling(rest, ones, a);
}

/* In a number field most pivots make fractions that grow, so an image is asked first. */
static slong remove_ones_in_field(Matrix *rest, const Matrix *a)
{
    const slong rank = is_large_and_sparse(a) ? sparse_rank_by_image(a) : -1;
    if (rank >= 0) {
        matrix_init(rest, a->ring, 0, 0);
        return rank;
    }
    double budget = FLINT_MIN(a->rows, a->columns) > DENSE_RANK_MAX_SIZE
                        ? HUGE_VAL
                        : OPERATIONS_PER_ENTRY * (double)matrix_nonzeros(a);
    const slong ones = markowitz_reduce_within(rest, NULL, a, &budget);
    if (budget >= 0)
        return ones;
    matrix_clear(rest);
    matrix_init_set(rest, a);
    return 0;
}

/* Over Q, the pivots 1 and -1 come first if they are many. */
static slong remove_ones_in_rationals(Matrix *rest, const Matrix *a)
{
    Matrix cleared, left = {0};
    fmpz_t multiplier;
    fmpz_init(multiplier);
    matrix_init_cleared(&cleared, multiplier, a, true);
    slong ones = matrix_has_mostly_units(&cleared) ? remove_ones_in_ring(&left, &cleared) : 0;
    if (left.ring)
        matrix_convert(&left, a->ring);
    if (left.ring && !matrix_is_sparse(&left)) {
        *rest = left;
    } else {
        ones += remove_ones_in_field(rest, left.ring ? &left : a);
        matrix_clear(&left);
    }
    matrix_clear(&cleared);
    fmpz_clear(multiplier);
    return ones;
}

/* Makes `rest` a matrix with the same invariants but for some ones, and gives their number. */
static slong remove_ones(Matrix *rest, const Matrix *a)
{
    if (a->ring == &ring_rationals)
        return remove_ones_in_rationals(rest, a);
    const bool numbers = a->ring->is_field && !a->ring->base && !ring_is_modular(a->ring);
    return (numbers ? remove_ones_in_field : remove_ones_in_ring)(rest, a);
}

static bool has_dominant_block(const Blocks *blocks, const Matrix *a)
{
    enum { SHARE = 4 };
    for (slong k = 0; k < blocks->count; k++)
        if (blocks->heights[k] >= FLINT_MAX(a->rows / SHARE, SPARSE_BLOCK_MIN_SIZE))
            return true;
    return false;
}

bool invariants_init(Invariants *invariants, const Matrix *a, Fault *fault)
{
    *invariants = (Invariants){.ring = a->ring};
    if (!a->positions && !is_worth_splitting(a))
        return add_dense(invariants, a, fault);
    Matrix rest, block;
    Blocks blocks;
    bool done = true, found = false;
    const slong ones = remove_ones(&rest, a);
    blocks_init_connected(&blocks, &rest);
    /* Where units were few, their elimination has only spoilt the pattern. */
    if (a->ring == &ring_integers && ones > 0 && has_dominant_block(&blocks, a) &&
        is_large_and_sparse(a) && !matrix_has_mostly_units(a))
        done = invariants_add_sparse_integers(invariants, &found, a, fault);
    invariants_add_ones(invariants, found ? 0 : ones);
    for (slong k = 0; k < blocks.count && done && !found; k++) {
        blocks_init_matrix(&block, &blocks, &rest, k);
        done = add_block(invariants, &block, fault);
        matrix_clear(&block);
    }
    blocks_clear(&blocks);
    matrix_clear(&rest);
    return done;
}
