/* A Smith or Hermite form with its transforms is its own certificate. */
#include "det/det.h"
#include "smith/smith.h"
#include "sparse/blocks.h"
#include "value/image.h"

static bool is_normal(const Ring *ring, const void *value)
{
    Element unit;
    elem_init(ring, unit);
    elem_unit(ring, unit, value);
    const bool normal = elem_is_one(ring, unit);
    elem_clear(ring, unit);
    return normal;
}

static slong leading_column(const Matrix *a, slong i)
{
    slong j = 0;
    while (j < a->columns && elem_is_zero(a->ring, matrix_at(a, i, j)))
        j++;
    return j;
}

static bool has_right_shape(const SmithForm *smith, bool hermite)
{
    const Matrix *a = &smith->form;
    const Ring *ring = a->ring;
    Element quotient;
    bool held = hermite || matrix_nonzeros(a) == smith->rank;
    elem_init(ring, quotient);
    for (slong i = 0, previous = -1; i < a->rows && held; i++) {
        const slong j = leading_column(a, i);
        held = i >= smith->rank
                   ? j == a->columns
                   : j > previous && j < a->columns && is_normal(ring, matrix_at(a, i, j));
        if (held && i < smith->rank && !hermite)
            held = j == i && (i == 0 || elem_divide(ring, quotient, matrix_at(a, i, i),
                                                    matrix_at(a, i - 1, i - 1)));
        for (slong above = 0; above < i && i < smith->rank && hermite && held; above++) {
            elem_quotient(ring, quotient, matrix_at(a, above, j), matrix_at(a, i, j));
            held = elem_is_zero(ring, quotient);
        }
        previous = j;
    }
    elem_clear(ring, quotient);
    return held;
}

typedef struct {
    const SmithForm *smith;
    const Matrix *a;
} Claim;

static bool multiply_image(Matrix *product, const Image *image, const Matrix *factor)
{
    Matrix mapped;
    if (!factor->ring)
        return true;
    const bool defined = image_init_matrix(&mapped, image, factor);
    matrix_multiply(product, &mapped);
    matrix_clear(&mapped);
    return defined;
}

/* Whether first·second·third = expected, where a missing factor or a missing `expected` is the
 * identity. */
static CheckOutcome check_product(const Image *image, const Matrix *first, const Matrix *second,
                                  const Matrix *third, const Matrix *expected)
{
    Matrix product, wanted;
    bool defined = true;
    matrix_init_identity(&product, image->target, first->rows);
    if (expected)
        defined = image_init_matrix(&wanted, image, expected);
    else
        matrix_init_set(&wanted, &product);
    defined = defined && multiply_image(&product, image, first) &&
              multiply_image(&product, image, second) && multiply_image(&product, image, third);
    const bool equal = matrix_equal(&product, &wanted);
    matrix_clear(&product);
    matrix_clear(&wanted);
    return !defined ? CHECK_SKIPPED : equal ? CHECK_PASSED : CHECK_FAILED;
}

static CheckOutcome check_products(const Image *image, Random *random, const void *context)
{
    const SmithForm *smith = ((const Claim *)context)->smith;
    const Matrix none = {0};
    (void)random;
    CheckOutcome outcome = check_product(image, &smith->left, ((const Claim *)context)->a,
                                         &smith->right, &smith->form);
    if (outcome == CHECK_PASSED && smith->left_inverse.ring)
        outcome = check_product(image, &smith->left, &smith->left_inverse, &none, NULL);
    if (outcome == CHECK_PASSED && smith->right_inverse.ring)
        outcome = check_product(image, &smith->right, &smith->right_inverse, &none, NULL);
    return outcome;
}

/* The determinant is a unit: ±1 over Z, and over K[x] the same at any two points. */
static CheckOutcome check_invertible(const Image *image, Random *random, const void *context)
{
    const Matrix *transform = context;
    const Ring *target = image->target;
    Image moved = *image;
    fmpz_t dets[2], point;
    bool defined = true;
    ELEMS_INIT(target, dets[0], dets[1], point);
    random_residue(point, random, &target->modulus);
    moved.points = point;
    for (int k = 0; k <= (transform->ring->variables > 0); k++) {
        Matrix mapped;
        defined &= image_init_matrix(&mapped, k == 0 ? image : &moved, transform);
        det_by_euclid(dets[k], &mapped);
        matrix_clear(&mapped);
    }
    elem_mul(target, point, dets[0], dets[0]);
    const bool held = transform->ring == &ring_integers
                          ? fmpz_is_one(point)
                          : elem_is_unit(target, dets[0]) &&
                                (transform->ring->variables == 0 || fmpz_equal(dets[0], dets[1]));
    /* Where fractions are units, the prime may divide one. */
    defined &= transform->ring == &ring_integers || !fmpz_is_zero(dets[0]);
    ELEMS_CLEAR(target, dets[0], dets[1], point);
    return !defined ? CHECK_SKIPPED : held ? CHECK_PASSED : CHECK_FAILED;
}

/* Whether first·second·third = expected, with the same conventions as check_product. */
static bool product_is_exact(const Matrix *first, const Matrix *second, const Matrix *third,
                             const Matrix *expected)
{
    Matrix product, identity;
    matrix_init_product(&product, first, second);
    matrix_init_identity(&identity, first->ring, first->rows);
    if (third && third->ring)
        matrix_multiply(&product, third);
    const bool equal = matrix_equal(&product, expected ? expected : &identity);
    matrix_clear(&product);
    matrix_clear(&identity);
    return equal;
}

static bool is_exactly_invertible(const Matrix *transform, const Matrix *inverse, Fault *fault)
{
    if (inverse->ring)
        return product_is_exact(transform, inverse, NULL, NULL);
    Element det;
    elem_init(transform->ring, det);
    const bool held =
        det_bareiss(det, transform, NULL, fault) && elem_is_unit(transform->ring, det);
    elem_clear(transform->ring, det);
    return held;
}

/* An image shows a determinant to be a unit only in Z, in a field of constants and in K[x]. */
static bool is_checked_exactly(const Ring *ring)
{
    const Ring *scalars = ring_scalars(ring);
    return images_are_blind(ring) || scalars->variables > 0 ||
           (!scalars->is_field && !ring_holds_integers(ring));
}

bool smith_form_verify(const SmithForm *smith, const Matrix *a, bool hermite, Fault *fault)
{
    const Ring *ring = a->ring;
    const bool held =
        has_right_shape(smith, hermite) &&
        (is_checked_exactly(ring)
             ? product_is_exact(&smith->left, a, &smith->right, &smith->form) &&
                   is_exactly_invertible(&smith->left, &smith->left_inverse, fault) &&
                   (hermite || is_exactly_invertible(&smith->right, &smith->right_inverse, fault))
             : image_check(ring, check_products, &(Claim){smith, a}) &&
                   image_check(ring, check_invertible, &smith->left) &&
                   (hermite || image_check(ring, check_invertible, &smith->right)));
    return require_verified(held, hermite ? "the Hermite form" : "the Smith form", fault);
}

/* Over Z and fields the fast route shares nothing with plain elimination, which needs no
 * certificate. */
static bool add_by_elimination(Invariants *found, Matrix *block, Fault *fault)
{
    const bool certified = block->ring != &ring_integers && !block->ring->is_field;
    SmithForm smith = {0};
    const bool done =
        matrix_densify(block, fault) &&
        smith_form_init(&smith, block, (SmithRequest){.transform = certified}, NULL, fault) &&
        (!certified || smith_form_verify(&smith, block, false, fault));
    for (slong i = 0; i < smith.rank; i++)
        invariants_add(found, matrix_at(&smith.form, i, i), 1);
    smith_form_clear(&smith);
    return done;
}

typedef struct {
    const Invariants *invariants;
    const Matrix *a;
} InvariantClaim;

static bool map_entry(void *out, const Image *image, const Ring *ring, const void *value)
{
    if (ring->is_field)
        return image_element(out, image, ring, value);
    poly_clear(out);
    return image_init_poly(out, image, value);
}

/* The invariants change only at roots of one polynomial in the parameters, or modulo a few primes.
 */
static CheckOutcome check_invariants(const Image *image, Random *random, const void *context)
{
    const Invariants *claimed = ((const InvariantClaim *)context)->invariants;
    const Matrix *a = ((const InvariantClaim *)context)->a;
    const Ring *ring = a->ring->is_field ? image->target : ring_univariate(image->target, "x");
    Invariants expected = {.ring = ring}, found;
    Matrix mapped;
    Element value;
    bool defined = true;
    (void)random;
    elem_init(ring, value);
    matrix_init(&mapped, ring, a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        defined &= map_entry(matrix_stored(&mapped, k), image, a->ring, matrix_stored(a, k));
    for (slong run = 0; run < claimed->runs && defined; run++)
        if ((defined = map_entry(value, image, a->ring, vector_at(a->ring, claimed->values, run))))
            invariants_add(&expected, value, claimed->counts[run]);
    invariants_init_eliminated(&found, &mapped);
    const bool equal = invariants_equal(&found, &expected);
    invariants_clear(&found);
    invariants_clear(&expected);
    matrix_clear(&mapped);
    elem_clear(ring, value);
    return !defined ? CHECK_SKIPPED : equal ? CHECK_PASSED : CHECK_FAILED;
}

enum { CERTIFIED_MAX_POLYNOMIALS = 36, ELIMINATED_MAX_FRACTIONS = 1000 };

/* Elimination with transforms swells where the scalars are more than rational numbers, and over
 * Q[x] in all but a small matrix. Fractions swell in a large one. */
static bool is_checked_by_images(const Matrix *a)
{
    const Ring *scalars = ring_scalars(a->ring);
    return !a->positions && !ring_is_modular(scalars) && scalars->is_field &&
           ((scalars != &ring_rationals && scalars != &ring_gaussians) ||
            a->count > (scalars == a->ring ? ELIMINATED_MAX_FRACTIONS : CERTIFIED_MAX_POLYNOMIALS));
}

bool invariants_verify(const Invariants *invariants, const Matrix *a, Fault *fault)
{
    if (is_checked_by_images(a))
        return require_verified(
            image_check(ring_scalars(a->ring), check_invariants, &(InvariantClaim){invariants, a}),
            "the invariant factors", fault);
    Invariants found = {.ring = a->ring};
    Blocks blocks;
    Matrix block;
    bool done = true;
    blocks_init_connected(&blocks, a);
    for (slong k = 0; k < blocks.count && done; k++) {
        blocks_init_matrix(&block, &blocks, a, k);
        /* A small matrix was done by elimination; its transpose takes other steps. */
        Matrix transposed;
        done = matrix_densify(&block, fault);
        if (done) {
            matrix_init_transpose(&transposed, &block);
            matrix_replace(&block, &transposed);
            done = add_by_elimination(&found, &block, fault);
        }
        matrix_clear(&block);
    }
    done = done &&
           require_verified(invariants_equal(invariants, &found), "the invariant factors", fault);
    blocks_clear(&blocks);
    invariants_clear(&found);
    return done;
}
