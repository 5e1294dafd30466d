/* Resultants, discriminants and the subresultant chain. */
#include "det/embeddings.h"
#include "kernel/euclid.h"
#include "prs/bivariate.h"
#include "prs/prs.h"
#include "value/convert.h"

/* Euclid's quadratic algorithm in vectors, on all threads, beats FLINT between these lengths. */
enum { KERNEL_MIN_LENGTH = 24, KERNEL_MAX_LENGTH = 100000 };

/* FLINT's first pseudo-division is cubic in the difference of the degrees, and loses from here on.
 */
enum { KERNEL_MIN_GAP = 1000 };

/* Each item is S_(k-1) for the degree k before it, and the S_d of its own degree d is a multiple of
 * it. */
static void fill_chain(PolyList *chain, const PolyList *items)
{
    const Ring *ring = items->items->ring;
    Element principal, power;
    ELEMS_INIT(ring, principal, power);
    elem_pow(ring, principal, poly_leading(items->items + 1),
             (ulong)(items->items[0].length - items->items[1].length));
    for (const Poly *item = items->items + 2; item < items->items + items->count; item++) {
        const slong gap = item[-1].length - item->length;
        Poly *regular = chain->items + poly_degree(item);
        poly_set(chain->items + poly_degree(item - 1) - 1, item);
        elem_pow(ring, power, poly_leading(item), (ulong)gap - 1);
        poly_scale(regular, item, power);
        elem_pow(ring, power, principal, (ulong)gap - 1);
        poly_divide_scalar(regular, regular, power);
        elem_set(ring, principal, poly_leading(regular));
    }
    ELEMS_CLEAR(ring, principal, power);
}

static void chain_from_items(PolyList *chain, const PolyList *items, const Poly *f, const Poly *g)
{
    const slong m = poly_degree(f), n = poly_degree(g);
    *chain = (PolyList){0};
    for (slong j = 0; j < FLINT_MIN(m, n); j++)
        poly_list_push(chain, &(Poly){.ring = f->ring});
    if (chain->count > 0)
        fill_chain(chain, items);
    /* The sequence put the higher degree first, and exchanging the blocks of rows has a sign. */
    for (slong j = 0; j < chain->count && m < n; j++)
        if ((m - j) & (n - j) & 1)
            poly_neg(chain->items + j, chain->items + j);
}

void subresultant_chain(PolyList *chain, const Poly *f, const Poly *g)
{
    Sequence sequence;
    sequence_init(&sequence, f, g, prs_methods + PRS_SUBRESULTANT, false, "", NULL, NULL);
    chain_from_items(chain, &sequence.items, f, g);
    sequence_clear(&sequence);
}

static bool resultant_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const slong *lengths = context;
    ResiduePoly f = residue_poly_new(inputs, lengths[0]),
                g = residue_poly_new(inputs + lengths[0], lengths[1]);
    const bool fit = f.length == lengths[0] && g.length == lengths[1];
    if (fit)
        *results = residue_poly_euclid(&f, &g, prime);
    residue_poly_free(&f);
    residue_poly_free(&g);
    return fit;
}

static double image_operations(const Poly *f, const Poly *g)
{
    return (double)(f->length * g->length) / 4 + 2000;
}

/* Hadamard's bound, in bits. */
static double log_sylvester(const fmpz *f, const fmpz *g, const slong lengths[static 2])
{
    return (double)(lengths[1] - 1) * log_length(f, lengths[0], 1) +
           (double)(lengths[0] - 1) * log_length(g, lengths[1], 1);
}

static void resultant_integers(fmpz_t out, const Poly *f, const Poly *g)
{
    const slong lengths[] = {f->length, g->length}, total = f->length + g->length;
    const double bound = log_sylvester(f->coeffs, g->coeffs, lengths);
    const slong shorter = FLINT_MIN(f->length, g->length);
    if (shorter < (labs(f->length - g->length) < KERNEL_MIN_GAP ? KERNEL_MIN_LENGTH : 2) ||
        total > KERNEL_MAX_LENGTH || bound > IMAGES_MAX_BITS / 2) {
        const fmpz_poly_struct a = poly_view(f), b = poly_view(g);
        fmpz_poly_resultant(out, &a, &b);
        return;
    }
    Images images;
    fmpz *inputs = integers_new(total);
    _fmpz_vec_set(inputs, f->coeffs, f->length);
    _fmpz_vec_set(inputs + f->length, g->coeffs, g->length);
    images_init(&images, resultant_image, lengths, inputs, total, 1, image_operations(f, g));
    images_extend(&images, bound + 1);
    images_combine(out, 1, &images);
    images_clear(&images);
    integers_free(inputs, total);
}

static bool embedding_pays(const Poly *f, const Poly *g)
{
    return f->ring->generator && f->ring->variables == 0 && !ring_is_modular(f->ring) &&
           FLINT_MIN(f->length, g->length) >= KERNEL_MIN_LENGTH &&
           f->length + g->length <= KERNEL_MAX_LENGTH;
}

static bool has_denominator(const Poly *f)
{
    Element denominator;
    elem_init(f->ring, denominator);
    vector_denominator(denominator, f->ring, f->coeffs, f->length);
    const bool found = !elem_is_one(f->ring, denominator);
    elem_clear(f->ring, denominator);
    return found;
}

/* The coordinates are integers. False if too few primes split there. */
static bool resultant_embedded(void *out, const Poly *f, const Poly *g)
{
    const Ring *ring = f->ring;
    const slong lengths[] = {f->length, g->length}, total = f->length + g->length;
    void *inputs = vector_new(ring, total);
    for (slong k = 0; k < total; k++)
        elem_set(ring, vector_at(ring, inputs, k),
                 k < f->length ? poly_at(f, k) : poly_at(g, k - f->length));
    const Embedded job = {resultant_image, lengths, ring, inputs, total, 1, image_operations(f, g)};
    fmpz *sizes = embedded_sizes_new(&job);
    const double bound =
        coordinate_bound(ring, total - 2, log_sylvester(sizes, sizes + f->length, lengths));
    Fault too_long;
    const bool done =
        has_enough_primes(ring, bound) && compute_by_embeddings(out, &job, bound, NULL, &too_long);
    integers_free(sizes, total);
    vector_free(ring, inputs, total);
    return done;
}

static void resultant_residues(fmpz_t out, const Poly *f, const Poly *g)
{
    ModularCopies copies;
    modular_copies_init(&copies, f, g);
    fmpz_mod_poly_resultant(out, copies.f, copies.g, copies.context);
    modular_copies_clear(&copies);
}

/* value /= multiplier^exponent, with the multiplier in the ring without fractions. */
static void divide_by_power(const Ring *ring, void *value, const void *multiplier, slong exponent)
{
    Element power;
    elem_init(ring, power);
    elem_convert(ring, power, ring_integral(ring), multiplier);
    elem_pow(ring, power, power, (ulong)exponent);
    elem_divexact(ring, value, value, power);
    elem_clear(ring, power);
}

static void resultant_cleared(void *out, const Poly *f, const Poly *g)
{
    const Ring *ring = ring_integral(f->ring);
    Poly a, b;
    Element f_multiplier, g_multiplier, value;
    ELEMS_INIT(ring, f_multiplier, g_multiplier, value);
    poly_init_cleared(&a, f_multiplier, f);
    poly_init_cleared(&b, g_multiplier, g);
    resultant(value, &a, &b);
    elem_convert(f->ring, out, ring, value);
    divide_by_power(f->ring, out, f_multiplier, poly_degree(g));
    divide_by_power(f->ring, out, g_multiplier, poly_degree(f));
    POLYS_CLEAR(&a, &b);
    ELEMS_CLEAR(ring, f_multiplier, g_multiplier, value);
}

static void resultant_bivariate(void *out, const Poly *f, const Poly *g)
{
    Poly value;
    poly_init(&value, &ring_integers);
    bivariate_subresultants(&value, 1, f, g);
    poly_flatten(f->ring, out, &value, f->ring->names[0]);
    poly_clear(&value);
}

void resultant(void *out, const Poly *f, const Poly *g)
{
    const Ring *ring = f->ring;
    PolyList chain;
    if (f->length == 0 || g->length == 0) {
        elem_set_si(ring, out, 0);
    } else if (f->length == 1 || g->length == 1) {
        elem_pow(ring, out, poly_at(f->length == 1 ? f : g, 0), (ulong)(f->length + g->length - 2));
    } else if (ring == &ring_integers) {
        resultant_integers(out, f, g);
    } else if (ring->kind == RING_RESIDUE) {
        resultant_residues(out, f, g);
    } else if (ring_integral(ring) != ring ||
               (embedding_pays(f, g) && (has_denominator(f) || has_denominator(g)))) {
        resultant_cleared(out, f, g);
    } else if (bivariate_pays(f, g)) {
        resultant_bivariate(out, f, g);
    } else if (!embedding_pays(f, g) || !resultant_embedded(out, f, g)) {
        subresultant_chain(&chain, f, g);
        poly_coefficient(out, chain.items, 0);
        poly_list_clear(&chain);
    }
}

/* In characteristic p the derivative may fall short of degree n - 1, and each step short lacks a
 * factor lc. */
void discriminant_from_resultant(void *value, const Poly *f, slong derivative_degree)
{
    const Ring *ring = f->ring;
    const slong n = poly_degree(f);
    Element power;
    elem_init(ring, power);
    elem_pow(ring, power, poly_leading(f), (ulong)(n - 1 - derivative_degree));
    elem_mul(ring, value, value, power);
    elem_divexact(ring, value, value, poly_leading(f));
    if (n % 4 >= 2)
        elem_neg(ring, value, value);
    elem_clear(ring, power);
}

void sequence_resultant(void *out, const Sequence *sequence, const Poly *f, const Poly *g)
{
    const PolyList *items = &sequence->items;
    const Ring *field = ring_fractions(f->ring);
    if (items->items[items->count - 1].length != 1) {
        elem_set_si(f->ring, out, 0);
        return;
    }
    if (items->count > 2 && sequence->ratios.count == 0) {
        PolyList chain;
        chain_from_items(&chain, items, f, g);
        poly_coefficient(out, chain.items, 0);
        poly_list_clear(&chain);
        return;
    }
    /* For c·a = q·b + d·r: res(a, b) = (-1)^(deg a·deg b)·lc(b)^(deg a - deg r)·(d/c)^(deg
     * b)·res(b, r). */
    Element value, factor;
    ELEMS_INIT(field, value, factor);
    elem_set_si(field, value,
                f->length < g->length && (poly_degree(f) & poly_degree(g) & 1) ? -1 : 1);
    for (slong k = 1; k < items->count; k++) {
        const Poly *b = items->items + k;
        const slong upper = poly_degree(b - 1),
                    lower = k + 1 < items->count ? poly_degree(b + 1) : 0;
        elem_convert(field, factor, b->ring, poly_leading(b));
        elem_pow(field, factor, factor, (ulong)(upper - lower));
        elem_mul(field, value, value, factor);
        if (upper & poly_degree(b) & 1)
            elem_neg(field, value, value);
        if (k + 1 == items->count)
            break;
        poly_coefficient(factor, sequence->ratios.items + k - 1, 0);
        elem_pow(field, factor, factor, (ulong)poly_degree(b));
        elem_mul(field, value, value, factor);
    }
    elem_convert(f->ring, out, field, value);
    ELEMS_CLEAR(field, value, factor);
}
