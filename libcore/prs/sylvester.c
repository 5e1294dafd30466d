#include "prs/sylvester.h"

#include "det/modular.h"
#include "kernel/euclid.h"
#include "value/image.h"

/* Euclid's quadratic algorithm in vectors, on all threads, beats FLINT between these lengths. */
enum { KERNEL_MIN_LENGTH = 24, KERNEL_MAX_LENGTH = 100000 };

/* FLINT's first pseudo-division is cubic in the difference of the degrees, and loses from here on.
 */
enum { KERNEL_MIN_GAP = 1000 };

/* Our own sequence is the other route with parameters, and for cofactors. It loses much sooner. */
enum { INTERPOLATION_MIN_LENGTH = 6, COFACTORS_MIN_LENGTH = 12 };

/* A polynomial, or a whole sequence, is sparse if it has at most one term in so many. */
enum { SPARSE_SHARE = 4, SPARSE_SEQUENCE_SHARE = 64 };

/* Roughly the number of terms in the remainder sequence, which for sparse input may be few. */
static double sequence_terms(const Poly *f, const Poly *g)
{
    const double all = (double)f->length * (double)g->length / 2;
    if (SPARSE_SHARE * (poly_terms(f) + poly_terms(g)) > f->length + g->length ||
        (ring_is_modular(f->ring) && ring_constants(f->ring)->generator))
        return all;
    Image image;
    Poly a, b;
    double terms = 0;
    image_init(&image, f->ring, &(Random){1});
    image_init_poly(&a, &image, f);
    image_init_poly(&b, &image, g);
    for (; b.length > 0 && SPARSE_SEQUENCE_SHARE * terms < all; poly_swap(&a, &b)) {
        terms += (double)poly_terms(&b);
        poly_divrem(NULL, &a, &a, &b);
    }
    POLYS_CLEAR(&a, &b);
    image_clear(&image);
    return SPARSE_SEQUENCE_SHARE * terms < all ? terms : all;
}

/* Makes f and g from the context and inputs of an image. False if a degree has fallen. */
static bool load_pair(ResiduePoly pair[static 2], const void *context, const double *inputs)
{
    const slong *lengths = context;
    pair[0] = residue_poly_new(inputs, lengths[0]);
    pair[1] = residue_poly_new(inputs + FLINT_MAX(lengths[0], lengths[1]), lengths[1]);
    return pair[0].length == lengths[0] && pair[1].length == lengths[1];
}

static bool is_long_enough(const Poly *f, const Poly *g, bool cofactors)
{
    const slong shorter = FLINT_MIN(f->length, g->length);
    if (f->ring->variables > 0)
        return shorter >= INTERPOLATION_MIN_LENGTH;
    const slong least = cofactors ? COFACTORS_MIN_LENGTH : KERNEL_MIN_LENGTH;
    return !ring_is_modular(f->ring) &&
           shorter >= (labs(f->length - g->length) < KERNEL_MIN_GAP ? least : 2);
}

static bool compute(void *out, slong width, ImageTask *image, const Poly *f, const Poly *g)
{
    const bool cofactors = width > LAST_PARTS;
    if (!is_long_enough(f, g, cofactors) || f->length + g->length > KERNEL_MAX_LENGTH)
        return false;
    const slong lengths[] = {f->length, g->length}, repeats[] = {poly_degree(g), poly_degree(f)};
    const double pairs = (double)f->length * (double)g->length;
    const Quantity quantity = {.image = image,
                               .context = lengths,
                               .width = width,
                               .operations = pairs / 4 + 40 * (double)(f->length + g->length),
                               .order = repeats[0] + repeats[1],
                               .narrow = true,
                               .repeats = repeats};
    const double terms = cofactors || f->ring->variables > 0 ? sequence_terms(f, g) : pairs;
    /* A sequence that stays sparse has few steps, and its numbers are far below their bound. */
    if (cofactors && 4 * terms < pairs)
        return false;
    Matrix rows;
    Fault too_long;
    matrix_init(&rows, f->ring, 2, FLINT_MAX(f->length, g->length));
    matrix_paste(&rows, 0, 0, &(Matrix){f->ring, 1, f->length, f->length, f->coeffs, NULL});
    matrix_paste(&rows, 1, 0, &(Matrix){g->ring, 1, g->length, g->length, g->coeffs, NULL});
    /* A sequence takes a few products for each term, of minors that grow with the order. */
    const double products = (cofactors ? 8 : 2) * (double)quantity.order * (double)rows.count /
                            (double)(poly_terms(f) + poly_terms(g));
    const bool done =
        (f->ring->variables == 0 || interpolation_pays(&quantity, &rows, products * terms)) &&
        modular_compute(out, &quantity, &rows, NULL, &too_long);
    matrix_clear(&rows);
    return done;
}

static bool resultant_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    ResiduePoly pair[2];
    const bool fit = load_pair(pair, context, inputs);
    if (fit)
        *results = residue_poly_euclid(pair, pair + 1, prime);
    residue_poly_free(pair);
    residue_poly_free(pair + 1);
    return fit;
}

bool sylvester_resultant(void *out, const Poly *f, const Poly *g)
{
    return compute(out, 1, resultant_image, f, g);
}

static bool last_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    if (!resultant_image(context, results + LAST_RESULTANT, inputs, prime))
        return false;
    ResiduePoly pair[2];
    load_pair(pair, context, inputs);
    residue_poly_linear_subresultant(results + LAST_CONSTANT, pair[0], pair[1], prime);
    residue_poly_free(pair);
    residue_poly_free(pair + 1);
    return true;
}

bool sylvester_last_subresultants(void *out, const Poly *f, const Poly *g)
{
    return FLINT_MIN(f->length, g->length) > 2 && compute(out, LAST_PARTS, last_image, f, g);
}

static bool cofactors_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const slong *lengths = context, count = lengths[0] + lengths[1] - 2;
    if (!resultant_image(context, results + count, inputs, prime) || results[count] == 0)
        return false;
    ResiduePoly pair[2];
    load_pair(pair, context, inputs);
    residue_poly_cofactors(results, pair[0], pair[1], results[count], prime);
    residue_poly_free(pair);
    residue_poly_free(pair + 1);
    return true;
}

bool sylvester_cofactors(void *out, const Poly *f, const Poly *g)
{
    return compute(out, f->length + g->length - 1, cofactors_image, f, g);
}
