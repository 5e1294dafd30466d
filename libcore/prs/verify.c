/* Checks against the definitions: Sylvester's matrix, its minors, and exact identities. */
#include "charpoly/charpoly.h"
#include "det/det.h"
#include "prs/prs.h"
#include "value/convert.h"
#include "value/image.h"

/* Beyond this order Sylvester's matrix takes too long, and plain Euclid on the image stands in. */
enum { MAX_SYLVESTER_ORDER = 300 };

void subresultant_by_determinants(Poly *out, const Poly *f, const Poly *g, slong j)
{
    const slong m = poly_degree(f), n = poly_degree(g), order = m + n - 2 * j;
    poly_resize(out, j + 1);
    for (slong power = 0; power <= j; power++) {
        Matrix minor;
        matrix_init(&minor, f->ring, order, order);
        for (slong row = 0; row < order; row++) {
            const slong shift = row < n - j ? n - j - 1 - row : order - 1 - row;
            for (slong column = 0; column < order; column++)
                poly_coefficient(matrix_at(&minor, row, column), row < n - j ? f : g,
                                 (column + 1 < order ? m + n - j - 1 - column : power) - shift);
        }
        det_by_euclid(poly_at(out, power), &minor);
        matrix_clear(&minor);
    }
    poly_trim(out);
}

static void resultant_by_euclid(fmpz_t out, Poly *f, Poly *g)
{
    const Ring *ring = f->ring;
    fmpz_t power;
    fmpz_init(power);
    for (fmpz_one(out); g->length > 0; poly_swap(f, g)) {
        const slong degree = poly_degree(f);
        poly_divrem(NULL, f, f, g);
        elem_pow(ring, power, poly_leading(g), (ulong)(degree - FLINT_MAX(poly_degree(f), 0)));
        elem_mul(ring, out, out, power);
        if (degree & poly_degree(g) & 1)
            elem_neg(ring, out, out);
    }
    if (f->length > 1)
        fmpz_zero(out);
    fmpz_clear(power);
}

typedef struct {
    const Poly *f, *g;
    const Poly *claimed; /* S_0, S_1, ... */
    slong count;
} Claim;

static CheckOutcome check_chain(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    Poly f, g, expected, found;
    (void)random;
    bool defined = image_init_poly(&f, image, claim->f) & image_init_poly(&g, image, claim->g),
         held = true;
    defined = defined && f.length == claim->f->length && g.length == claim->g->length;
    poly_init(&expected, image->target);
    for (slong j = 0; j < claim->count && defined && held; j++) {
        defined = image_init_poly(&found, image, claim->claimed + j);
        if (claim->count == 1 && f.length + g.length > MAX_SYLVESTER_ORDER) {
            poly_resize(&expected, 1);
            resultant_by_euclid(poly_at(&expected, 0), &f, &g);
            poly_trim(&expected);
        } else {
            subresultant_by_determinants(&expected, &f, &g, j);
        }
        held = poly_equal(&expected, &found);
        poly_clear(&found);
    }
    POLYS_CLEAR(&f, &g, &expected);
    return !defined ? CHECK_SKIPPED : held ? CHECK_PASSED : CHECK_FAILED;
}

/* The subresultants over Z are checked there, and must reduce to the claim. */
static bool holds_when_lifted(const Claim *claim)
{
    const Ring *lifted = ring_over(claim->f->ring, &ring_integers);
    Poly f, g, reduced;
    PolyList chain = {0};
    POLYS_INIT(lifted, &f, &g);
    poly_init(&reduced, claim->f->ring);
    poly_convert(&f, claim->f);
    poly_convert(&g, claim->g);
    if (claim->count > 1) {
        subresultant_chain(&chain, &f, &g);
    } else {
        Poly *value = poly_list_push(&chain, &(Poly){.ring = lifted});
        poly_resize(value, 1);
        resultant(value->coeffs, &f, &g);
        poly_trim(value);
    }
    bool held = chain.count == claim->count &&
                image_check(lifted, check_chain, &(Claim){&f, &g, chain.items, chain.count});
    for (slong j = 0; j < chain.count && held; j++)
        held = poly_convert(&reduced, chain.items + j) && poly_equal(&reduced, claim->claimed + j);
    POLYS_CLEAR(&f, &g, &reduced);
    poly_list_clear(&chain);
    return held;
}

static bool holds(const Claim *claim)
{
    return images_are_blind(claim->f->ring) ? holds_when_lifted(claim)
                                            : image_check(claim->f->ring, check_chain, claim);
}

bool chain_verify(const PolyList *chain, const Poly *f, const Poly *g, Fault *fault)
{
    return require_verified(
        chain->count == FLINT_MAX(FLINT_MIN(f->length, g->length) - 1, 0) &&
            (chain->count == 0 || holds(&(Claim){f, g, chain->items, chain->count})),
        "the subresultants", fault);
}

bool resultant_verify(const void *value, const Poly *f, const Poly *g, Fault *fault)
{
    Poly constant;
    poly_init(&constant, f->ring);
    poly_set_constant(&constant, value);
    const bool held = f->length == 0 || g->length == 0 ? constant.length == 0
                                                       : holds(&(Claim){f, g, &constant, 1});
    poly_clear(&constant);
    return require_verified(held, "the resultant", fault);
}

/* res(f, f') = ±lc·disc, where f' counts as of degree n - 1; each degree that it lacks costs an lc.
 */
bool discriminant_verify(const void *value, const Poly *f, Fault *fault)
{
    const Ring *ring = f->ring;
    const slong n = poly_degree(f);
    Poly derivative;
    Element implied, power;
    poly_init(&derivative, ring);
    ELEMS_INIT(ring, implied, power);
    poly_derivative(&derivative, f);
    elem_mul(ring, implied, value, poly_leading(f));
    elem_mul_si(ring, implied, implied, n * (n - 1) / 2 % 2 ? -1 : 1);
    elem_pow(ring, power, poly_leading(f), (ulong)(n - derivative.length));
    const bool held = elem_divide(ring, implied, implied, power) &&
                      resultant_verify(implied, f, &derivative, fault);
    poly_clear(&derivative);
    ELEMS_CLEAR(ring, implied, power);
    return require_verified(held, "the discriminant", fault);
}

static CheckOutcome show_coprime(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    Poly f, g;
    fmpz_t value;
    (void)random;
    fmpz_init(value);
    if ((image_init_poly(&f, image, claim->f) & image_init_poly(&g, image, claim->g)) &&
        f.length == claim->f->length && g.length == claim->g->length)
        resultant_by_euclid(value, &f, &g);
    const bool coprime = !fmpz_is_zero(value);
    fmpz_clear(value);
    POLYS_CLEAR(&f, &g);
    return coprime ? CHECK_PASSED : CHECK_SKIPPED;
}

static bool are_coprime(const Poly *a, const Poly *b, Fault *fault)
{
    if (image_witness(a->ring, show_coprime, &(Claim){a, b}))
        return true;
    /* A small field may have no point that shows it. */
    Element value;
    elem_init(a->ring, value);
    if (images_are_blind(a->ring))
        resultant(value, a, b);
    const bool coprime = !elem_is_zero(a->ring, value) && resultant_verify(value, a, b, fault);
    elem_clear(a->ring, value);
    return coprime;
}

bool gcd_verify(const Poly *gcd, const Poly *f, const Poly *g, Fault *fault)
{
    const Ring *ring = f->ring;
    Poly a, b;
    Element content, other;
    POLYS_INIT(ring, &a, &b);
    ELEMS_INIT(ring, content, other);
    bool held = f->length == 0 && g->length == 0 && gcd->length == 0;
    if (poly_divide(&a, f, gcd) && poly_divide(&b, g, gcd)) {
        poly_content(content, &a);
        poly_content(other, &b);
        elem_gcd(ring, content, content, other);
        held = elem_is_one(ring, content) &&
               (a.length == 1 || b.length == 1 || are_coprime(&a, &b, fault));
        poly_normalize(&a, gcd);
        held = held && poly_equal(&a, gcd);
    }
    POLYS_CLEAR(&a, &b);
    ELEMS_CLEAR(ring, content, other);
    return require_verified(held, "the gcd", fault);
}

bool cofactors_verify(const Poly *pair, const Poly *value, const Poly *f, const Poly *g,
                      Fault *fault)
{
    Poly sum, term;
    POLYS_INIT(pair->ring, &sum, &term);
    poly_convert(&sum, value);
    for (int k = 0; k < 2; k++) {
        poly_convert(&term, k == 0 ? f : g);
        poly_mul(&term, &term, pair + k);
        poly_sub(&sum, &sum, &term);
    }
    const bool held = sum.length == 0;
    POLYS_CLEAR(&sum, &term);
    return require_verified(held, "the cofactors", fault);
}

/* Brown's recurrence, with ψ = -1 at the start: β = -lc(previous)·ψ^gap. */
static void set_subresultant_divisor(void *beta, void *psi, const Poly *items, slong k)
{
    const Ring *ring = items->ring;
    const slong gap = items[k - 2].length - items[k - 1].length;
    if (k == 2) {
        elem_set_si(ring, psi, -1);
        elem_set_si(ring, beta, gap % 2 ? 1 : -1);
        return;
    }
    const slong before = items[k - 3].length - items[k - 2].length;
    Element power;
    elem_init(ring, power);
    elem_neg(ring, beta, poly_leading(items + k - 2));
    if (before > 0) {
        elem_pow(ring, power, psi, (ulong)before - 1);
        elem_pow(ring, psi, beta, (ulong)before);
        elem_divide(ring, psi, psi, power);
    }
    elem_pow(ring, power, psi, (ulong)gap);
    elem_mul(ring, beta, beta, power);
    elem_clear(ring, power);
}

/* Each item is the remainder of the two before it, scaled as the method says; the next would be 0.
 */
static bool are_remainders(const PolyList *list, int method)
{
    const Poly *items = list->items;
    const Ring *ring = items->ring;
    Poly remainder, expected;
    Element divisor, psi;
    bool held = true;
    POLYS_INIT(ring, &remainder, &expected);
    ELEMS_INIT(ring, divisor, psi);
    for (slong k = 2; k <= list->count && held && items[1].length > 0; k++) {
        (prs_methods[method].over_field ? poly_divrem : poly_pseudo_divrem)(
            NULL, &remainder, items + k - 2, items + k - 1);
        held = k == list->count ? remainder.length == 0
                                : items[k].length > 0 && items[k].length == remainder.length;
        if (k == list->count || !held)
            break;
        if (method == PRS_PRIMITIVE)
            poly_content(divisor, &remainder);
        else if (prs_methods[method].over_field)
            elem_set_si(ring, divisor, method == PRS_STURM ? -1 : 1);
        else
            set_subresultant_divisor(divisor, psi, items, k);
        poly_scale(&expected, items + k, divisor);
        held = poly_equal(&expected, &remainder);
    }
    POLYS_CLEAR(&remainder, &expected);
    ELEMS_CLEAR(ring, divisor, psi);
    return held;
}

bool sequence_verify(const Sequence *sequence, const Poly *f, const Poly *g, int method,
                     Fault *fault)
{
    const PolyList *items = &sequence->items;
    const bool swapped = f->length < g->length;
    bool held = items->count >= 2 && (items->count == 2 || items->items[1].length > 0);
    for (int k = 0; k < 2 && held; k++) {
        Poly given;
        poly_init(&given, items->items->ring);
        held = poly_convert(&given, (k == 0) != swapped ? f : g) &&
               poly_equal(&given, items->items + k);
        poly_clear(&given);
    }
    held = require_verified(held && are_remainders(items, method), "the sequence", fault);
    for (slong k = 0; 2 * k < sequence->cofactors.count && held; k++)
        held = cofactors_verify(sequence->cofactors.items + 2 * k, items->items + k, f, g, fault);
    return held;
}

bool tschirnhaus_by_charpoly(Poly *out, const Poly *f, const Poly *g, Fault *fault)
{
    const slong degree = poly_degree(f);
    Matrix multiplication;
    Poly row;
    matrix_init(&multiplication, f->ring, degree, degree);
    poly_init_set(&row, g);
    for (slong i = 0; i < degree; i++) {
        poly_divrem(NULL, &row, &row, f);
        for (slong j = 0; j < degree; j++)
            poly_coefficient(matrix_at(&multiplication, i, j), &row, j);
        poly_shift(&row, &row, 1);
    }
    const bool done = charpoly_auto(out, &multiplication, "", NULL, fault);
    matrix_clear(&multiplication);
    poly_clear(&row);
    return done;
}

bool tschirnhaus_verify(const Poly *result, const Poly *f, const Poly *g, Fault *fault)
{
    Poly expected;
    poly_init(&expected, f->ring);
    const bool held =
        tschirnhaus_by_charpoly(&expected, f, g, fault) &&
        require_verified(poly_equal(&expected, result), "the transformed polynomial", fault);
    poly_clear(&expected);
    return held;
}
