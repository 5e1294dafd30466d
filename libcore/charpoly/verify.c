/* Checks on random images, by plain elimination and by products with vectors. */
#include "charpoly/charpoly.h"
#include "det/det.h"
#include "value/convert.h"
#include "value/image.h"

typedef struct {
    const Poly *f;
    const Matrix *a, *b;
    bool adjugate, independence;
} Claim;

static void matrix_init_random(Matrix *out, const Ring *ring, slong rows, slong columns,
                               Random *random)
{
    matrix_init(out, ring, rows, columns);
    for (slong k = 0; k < out->count; k++)
        random_residue(matrix_stored(out, k), random, &ring->modulus);
}

/* In a small field one random vector proves little, so take enough for this many bits. */
static slong probe_count(const Ring *ring)
{
    return 1 + 40 / (slong)fmpz_bits(&ring->modulus);
}

/* Whether f(a) sends random vectors to zero. */
static bool annihilates(const Poly *f, const Matrix *a, Random *random)
{
    Matrix probes, sum;
    matrix_init_random(&probes, a->ring, probe_count(a->ring), a->rows, random);
    matrix_init(&sum, a->ring, probes.rows, a->rows);
    for (slong k = f->length - 1; k >= 0; k--) {
        matrix_multiply(&sum, a);
        vector_submul(a->ring, sum.entries, probes.entries, sum.count, poly_at(f, k));
    }
    const bool zero = matrix_is_zero(&sum);
    matrix_clear(&probes);
    matrix_clear(&sum);
    return zero;
}

static bool agrees_at_point(const Poly *f, const Matrix *a, Random *random)
{
    Matrix shifted;
    fmpz_t point, expected, found;
    ELEMS_INIT(a->ring, point, expected, found);
    matrix_init_set(&shifted, a);
    elem_set_si(a->ring, point, -1);
    matrix_scale(&shifted, point);
    random_residue(point, random, &a->ring->modulus);
    matrix_add_to_diagonal(&shifted, point);
    det_by_euclid(expected, &shifted);
    poly_evaluate(found, f, point);
    const bool equal = fmpz_equal(expected, found);
    ELEMS_CLEAR(a->ring, point, expected, found);
    matrix_clear(&shifted);
    return equal;
}

/* A wrong polynomial of degree n agrees at fewer than n points, so the field must be far larger. */
enum { SPARE_BITS = 16, MODULAR_POINTS = 3 };

static bool has_enough_points(const Matrix *a)
{
    return !ring_is_modular(a->ring) ||
           (!images_are_blind(a->ring) && a->ring->is_field &&
            fmpz_bits(&a->ring->modulus) > FLINT_BIT_COUNT((ulong)a->rows) + SPARE_BITS);
}

/* The result over Z is checked there, and must reduce to the claim. */
static bool verify_lifted(const Poly *charpoly, const Matrix *adjugate, const Matrix *a,
                          Fault *fault)
{
    Matrix lifted, b = {0};
    Poly f, reduced;
    matrix_init_lifted(&lifted, a, NULL, "");
    poly_init(&f, lifted.ring);
    poly_init(&reduced, a->ring);
    bool held = charpoly_compute(&f, &lifted, charpoly_methods, "x", NULL, fault);
    if (held && adjugate) {
        matrix_init_adjugate(&b, &lifted, &f);
        held = inverse_verify(&b, &lifted, true, fault) &&
               require_verified(matrix_convert(&b, a->ring) && matrix_equal(&b, adjugate),
                                "the adjugate", fault);
    } else if (held) {
        held = charpoly_verify(&f, &lifted, fault) &&
               require_verified(poly_convert(&reduced, &f) && poly_equal(&reduced, charpoly),
                                "the characteristic polynomial", fault);
    }
    POLYS_CLEAR(&f, &reduced);
    matrix_clear(&lifted);
    matrix_clear(&b);
    return held;
}

static CheckOutcome check_charpoly(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    Matrix a;
    Poly f;
    const bool defined =
        image_init_matrix(&a, image, claim->a) & image_init_poly(&f, image, claim->f);
    bool held = defined && f.length == a.rows + 1;
    for (slong k = 0; k < (ring_is_modular(claim->a->ring) ? MODULAR_POINTS : 1) && held; k++)
        held = agrees_at_point(&f, &a, random);
    matrix_clear(&a);
    poly_clear(&f);
    return !defined ? CHECK_SKIPPED : held ? CHECK_PASSED : CHECK_FAILED;
}

bool charpoly_verify(const Poly *charpoly, const Matrix *a, Fault *fault)
{
    if (!has_enough_points(a))
        return verify_lifted(charpoly, NULL, a, fault);
    return require_memory(32 * (double)a->rows * (double)a->rows,
                          "the dense matrix that --verify needs", fault) &&
           require_verified(image_check(a->ring, check_charpoly, &(Claim){.f = charpoly, .a = a}),
                            "the characteristic polynomial", fault);
}

/* Whether the powers of `a` below `degree` are independent, as seen on random vectors. */
static bool powers_are_independent(const Matrix *a, slong degree, Random *random)
{
    Matrix probes, powers;
    matrix_init_random(&probes, a->ring, probe_count(a->ring), a->rows, random);
    matrix_init(&powers, a->ring, 0, probes.count);
    for (slong k = 0; k < degree; k++) {
        matrix_append_rows(&powers,
                           &(Matrix){a->ring, 1, probes.count, probes.count, probes.entries, NULL});
        matrix_multiply(&probes, a);
    }
    const bool independent = matrix_rank(&powers) == degree;
    matrix_clear(&probes);
    matrix_clear(&powers);
    return independent;
}

static CheckOutcome check_minimal(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    Matrix a;
    Poly f;
    const bool defined =
        image_init_matrix(&a, image, claim->a) & image_init_poly(&f, image, claim->f);
    const bool held =
        defined && (claim->independence ? powers_are_independent(&a, poly_degree(&f), random)
                                        : annihilates(&f, &a, random));
    matrix_clear(&a);
    poly_clear(&f);
    return !defined ? CHECK_SKIPPED : held ? CHECK_PASSED : CHECK_FAILED;
}

static bool annihilates_exactly(const Poly *f, const Matrix *a)
{
    Matrix value;
    matrix_init_evaluate(&value, f, a);
    const bool zero = matrix_is_zero(&value);
    matrix_clear(&value);
    return zero;
}

static bool powers_are_exactly_independent(const Matrix *a, slong degree)
{
    Matrix power, powers;
    matrix_init_identity(&power, a->ring, a->rows);
    matrix_init(&powers, a->ring, 0, power.count);
    for (slong k = 0; k < degree; k++) {
        matrix_append_rows(&powers,
                           &(Matrix){a->ring, 1, power.count, power.count, power.entries, NULL});
        matrix_multiply(&power, a);
    }
    const bool independent =
        matrix_convert(&powers, ring_fractions(a->ring)) && matrix_rank(&powers) == degree;
    matrix_clear(&power);
    matrix_clear(&powers);
    return independent;
}

bool minimal_polynomial_verify(const Poly *minimal, const Matrix *a, Fault *fault)
{
    const bool blind = images_are_blind(a->ring);
    return require_verified(
        minimal->length > 0 && elem_is_one(a->ring, poly_leading(minimal)) &&
            (blind ? annihilates_exactly(minimal, a)
                   : image_check(a->ring, check_minimal, &(Claim){.f = minimal, .a = a})) &&
            (image_witness(a->ring, check_minimal,
                           &(Claim){.f = minimal, .a = a, .independence = true}) ||
             (blind && powers_are_exactly_independent(a, poly_degree(minimal)))),
        "the minimal polynomial", fault);
}

/* det(A + u·v) = det A + v·adj(A)·u holds for a singular A too. */
static bool is_adjugate(const Matrix *b, const Matrix *a, Random *random)
{
    Matrix u, v, changed;
    fmpz_t before, after;
    ELEMS_INIT(a->ring, before, after);
    matrix_init_random(&u, a->ring, a->rows, 1, random);
    matrix_init_random(&v, a->ring, 1, a->rows, random);
    matrix_init_set(&changed, a);
    det_by_euclid(before, &changed);
    matrix_clear(&changed);
    matrix_init_product(&changed, &u, &v);
    for (slong k = 0; k < a->count; k++)
        elem_add(a->ring, matrix_stored(&changed, k), matrix_stored(&changed, k),
                 matrix_stored(a, k));
    det_by_euclid(after, &changed);
    matrix_multiply(&v, b);
    matrix_multiply(&v, &u);
    elem_sub(a->ring, after, after, before);
    const bool held = fmpz_equal(after, v.entries);
    matrix_clear(&u);
    matrix_clear(&v);
    matrix_clear(&changed);
    ELEMS_CLEAR(a->ring, before, after);
    return held;
}

static CheckOutcome check_inverse(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    Matrix a, b, identity;
    const bool defined =
        image_init_matrix(&a, image, claim->a) & image_init_matrix(&b, image, claim->b);
    bool held = defined;
    matrix_init_identity(&identity, a.ring, a.rows);
    for (slong k = 0; k < probe_count(a.ring) && claim->adjugate && held; k++)
        held = is_adjugate(&b, &a, random);
    if (!claim->adjugate) {
        matrix_multiply(&b, &a);
        held = matrix_equal(&b, &identity);
    }
    matrix_clear(&a);
    matrix_clear(&b);
    matrix_clear(&identity);
    return !defined ? CHECK_SKIPPED : held ? CHECK_PASSED : CHECK_FAILED;
}

static bool is_exact_inverse(const Matrix *b, const Matrix *a)
{
    Matrix product, identity;
    matrix_init_convert(&product, b->ring, a);
    matrix_init_identity(&identity, b->ring, a->rows);
    matrix_multiply(&product, b);
    const bool held = matrix_equal(&product, &identity);
    matrix_clear(&product);
    matrix_clear(&identity);
    return held;
}

bool inverse_verify(const Matrix *b, const Matrix *a, bool adjugate, Fault *fault)
{
    /* Modulo a small or composite number, a wrong adjugate passes a probe too often. */
    if (adjugate && !has_enough_points(a))
        return verify_lifted(NULL, b, a, fault);
    return require_verified(
        images_are_blind(a->ring)
            ? is_exact_inverse(b, a)
            : image_check(a->ring, check_inverse, &(Claim){.a = a, .b = b, .adjugate = adjugate}),
        adjugate ? "the adjugate" : "the inverse", fault);
}
