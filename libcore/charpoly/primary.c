/* Block sizes from the ranks of f(A)^k, and the minimal polynomial that they give. */
#include "charpoly/primary.h"
#include "base/parallel.h"
#include "det/det.h"
#include "det/generic.h"
#include "factor/parameters.h"
#include "kernel/krylov.h"
#include "smith/smith.h"
#include "sparse/blocks.h"
#include "value/convert.h"
#include "value/image.h"

/* Below this size the ranks cost less than finding a prime for an image. */
enum { CYCLIC_MIN_SIZE = 8 };

/* Below this size a dense rank is as quick as a sparse one. */
enum { SPARSE_MIN_SIZE = 100 };

/* The spectral theorem needs a real field, or Q(I) with its conjugation: [1, I; I, -1] is symmetric
 * and nilpotent. */
static bool is_hermitian(const Matrix *a)
{
    Gaussian mirrored;
    bool hermitian = a->ring == &ring_gaussians || ring_is_real(a->ring);
    elem_init(&ring_gaussians, &mirrored);
    for (slong k = 0; k < a->count && hermitian; k++) {
        const void *other = matrix_at(a, k % a->columns, k / a->columns);
        if (a->ring == &ring_gaussians) {
            elem_set(a->ring, &mirrored, other);
            fmpq_neg(&mirrored.im, &mirrored.im);
            other = &mirrored;
        }
        hermitian = elem_equal(a->ring, matrix_stored(a, k), other);
    }
    elem_clear(&ring_gaussians, &mirrored);
    return hermitian;
}

/* A vector whose Krylov space is everything in an image proves that each root has one block. */
static bool has_cyclic_vector(const Matrix *a)
{
    const Ring *ring = a->ring;
    if (!images_fit_words(ring))
        return false;
    Random random = {1};
    Image image;
    Matrix values;
    image_init(&image, ring, &random);
    bool cyclic = image_init_matrix(&values, &image, a);
    const Prime prime = prime_make(fmpz_get_ui(&image.target->modulus));
    Residues residues = residues_new(a->rows, a->rows);
    ulong *coefficients = NEW(ulong, a->rows + 1);
    residues_load(residues, values.entries, &prime);
    cyclic = cyclic && krylov_vector_minpoly(coefficients, residues, &prime, &random) == a->rows;
    flint_free(coefficients);
    residues_free(&residues);
    matrix_clear(&values);
    image_clear(&image);
    return cyclic;
}

static void set_equal_blocks(Primary *primary, slong size)
{
    primary->block_count = primary->multiplicity / size;
    for (slong k = 0; k < primary->block_count; k++)
        primary->blocks[k] = size;
}

/* A power is dense in storage, but that of a sparse matrix is often still mostly zeros. */
static slong rank_of_power(const Matrix *power)
{
    if (power->rows < SPARSE_MIN_SIZE || power->ring->variables > 0 || !matrix_is_sparse(power))
        return generic_rank(power);
    Matrix fractions;
    Invariants invariants;
    Fault too_large;
    matrix_init_convert(&fractions, ring_fractions(power->ring), power);
    const slong rank =
        invariants_init(&invariants, &fractions, &too_large) ? invariants.rank : rank_of(power);
    invariants_clear(&invariants);
    matrix_clear(&fractions);
    return rank;
}

/* The nullity of f(A)^k grows by deg f for each block of size at least k. */
static void find_blocks(Primary *primary, const Matrix *a)
{
    const slong degree = poly_degree(&primary->factor);
    Matrix value, step, power;
    Element multiplier;
    matrix_init_evaluate(&value, &primary->factor, a);
    elem_init(ring_integral(a->ring), multiplier);
    matrix_init_cleared(&step, multiplier, &value, false);
    matrix_init_set(&power, &step);
    for (slong covered = 0;;) {
        const slong longer = (a->rows - rank_of_power(&power)) / degree - covered;
        primary->block_count = FLINT_MAX(primary->block_count, longer);
        for (slong k = 0; k < longer; k++)
            primary->blocks[k]++;
        covered += longer;
        /* What is left belongs to the first block if no other goes on, or if it is just one. */
        if (longer == 1 || primary->multiplicity - covered <= 1) {
            primary->blocks[0] += primary->multiplicity - covered;
            break;
        }
        matrix_multiply(&power, &step);
    }
    elem_clear(step.ring, multiplier);
    matrix_clear(&value);
    matrix_clear(&step);
    matrix_clear(&power);
}

typedef struct {
    Primaries *primaries;
    const Matrix *a;
} Search;

static void search_factor(void *context, slong index)
{
    const Search *search = context;
    Primary *primary = search->primaries->items + index;
    if (primary->block_count == 0)
        find_blocks(primary, search->a);
}

void primaries_init_factors(Primaries *primaries, const Factors *factors)
{
    *primaries = (Primaries){NEW(Primary, factors->count), factors->count};
    for (slong k = 0; k < factors->count; k++) {
        Primary *primary = primaries->items + k;
        poly_init_set(&primary->factor, &factors->items[k].value->poly);
        primary->multiplicity = factors->items[k].multiplicity;
        primary->blocks = NEW(slong, primary->multiplicity);
    }
}

void primaries_find_blocks(Primaries *primaries, const Matrix *a)
{
    bool repeated = false;
    for (slong k = 0; k < primaries->count; k++)
        repeated |= primaries->items[k].multiplicity > 1;
    const bool diagonalizable = !repeated || is_hermitian(a);
    const bool cyclic = !diagonalizable && a->rows >= CYCLIC_MIN_SIZE && has_cyclic_vector(a);
    for (Primary *primary = primaries->items; primary < primaries->items + primaries->count;
         primary++)
        if (diagonalizable || cyclic || primary->multiplicity == 1)
            set_equal_blocks(primary, cyclic ? primary->multiplicity : 1);
    const bool shared = !diagonalizable && !cyclic && ring_is_shareable(a->ring);
    parallel_for_work(primaries->count, search_factor, &(Search){primaries, a},
                      shared ? 10.0 * (double)a->count * (double)a->rows : 0);
}

bool primaries_init(Primaries *primaries, const Matrix *a, const Poly *charpoly, Fault *fault)
{
    Factors factors;
    const bool done = factors_init_over_field(&factors, charpoly, fault);
    *primaries = (Primaries){0};
    if (done) {
        primaries_init_factors(primaries, &factors);
        primaries_find_blocks(primaries, a);
    }
    factors_clear(&factors);
    return done;
}

void primaries_clear(Primaries *primaries)
{
    for (slong k = 0; k < primaries->count; k++) {
        poly_clear(&primaries->items[k].factor);
        flint_free(primaries->items[k].blocks);
    }
    flint_free(primaries->items);
    *primaries = (Primaries){0};
}

void primaries_invariant_factor(Poly *out, const Primaries *primaries, slong k)
{
    Poly power;
    poly_init(&power, out->ring);
    poly_set_term(out, 1, 0);
    for (const Primary *primary = primaries->items; primary < primaries->items + primaries->count;
         primary++) {
        poly_pow(&power, &primary->factor,
                 k < primary->block_count ? (ulong)primary->blocks[k] : 0);
        poly_mul(out, out, &power);
    }
    poly_clear(&power);
}

/* Where there are no factors: the first power of A that depends on the lower ones. */
static void minimal_by_powers(Poly *out, const Matrix *a)
{
    Matrix power, powers, transposed, kernel = {0};
    matrix_init_identity(&power, a->ring, a->rows);
    matrix_init(&powers, a->ring, 0, a->count);
    while (kernel.rows == 0) {
        matrix_append_rows(&powers, &(Matrix){a->ring, 1, a->count, a->count, power.entries, NULL});
        matrix_init_transpose(&transposed, &powers);
        matrix_clear(&kernel);
        matrix_init_kernel(&kernel, &transposed);
        matrix_clear(&transposed);
        matrix_multiply(&power, a);
    }
    poly_resize(out, kernel.columns);
    for (slong k = 0; k < kernel.columns; k++)
        elem_set(a->ring, poly_at(out, k), matrix_at(&kernel, 0, k));
    matrix_clear(&power);
    matrix_clear(&powers);
    matrix_clear(&kernel);
}

static bool is_squarefree(const Poly *f)
{
    Poly derivative;
    poly_init(&derivative, f->ring);
    poly_derivative(&derivative, f);
    poly_gcd(&derivative, f, &derivative);
    const bool squarefree = derivative.length == 1;
    poly_clear(&derivative);
    return squarefree;
}

static bool minimal_by_blocks(Poly *out, const Matrix *a, const Poly *charpoly,
                              const char *variable, Node *steps, Fault *fault)
{
    Primaries primaries;
    if (!primaries_init(&primaries, a, charpoly, fault))
        return false;
    for (const Primary *primary = primaries.items; primary < primaries.items + primaries.count;
         primary++) {
        Node *step = step_add(
            steps, "exponent",
            "For this factor f, the kernel of the powers of f(A) stops growing at the power %ld, "
            "which is its exponent in the minimal polynomial.",
            primary->blocks[0]);
        node_put_poly(step, "factor", &primary->factor, variable);
        node_put_count(step, "multiplicity", primary->multiplicity);
    }
    primaries_invariant_factor(out, &primaries, 0);
    primaries_clear(&primaries);
    return true;
}

bool minimal_polynomial(Poly *out, const Matrix *a, const Poly *charpoly, const char *variable,
                        Node *steps, Fault *fault)
{
    if (!ring_is_domain(a->ring))
        return FAIL(fault, FAULT_DOMAIN,
                    "the minimal polynomial is not unique for a composite modulus; use a prime");
    if (is_squarefree(charpoly)) {
        step_add(steps, "squarefree",
                 "The characteristic polynomial has no repeated factor, so it is the minimal one.");
        poly_set(out, charpoly);
        return true;
    }
    Matrix fractions;
    Poly known, minimal;
    matrix_init_convert(&fractions, ring_fractions(a->ring), a);
    POLYS_INIT(fractions.ring, &known, &minimal);
    poly_convert(&known, charpoly);
    const bool parameters = a->ring->variables > 0;
    Fault unfactored;
    const bool done = minimal_by_blocks(&minimal, &fractions, &known, variable, steps,
                                        parameters ? &unfactored : fault);
    if (!done && parameters) {
        minimal_by_powers(&minimal, &fractions);
        step_add(steps, "dependence",
                 "The power %ld of A is the first that depends on the lower ones.",
                 poly_degree(&minimal));
    }
    poly_convert(out, &minimal);
    POLYS_CLEAR(&known, &minimal);
    matrix_clear(&fractions);
    return done || parameters;
}
