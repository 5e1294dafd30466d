/* Resultants, discriminants and the subresultant chain. */
#include "prs/prs.h"
#include "prs/sylvester.h"
#include "value/convert.h"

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

static bool has_denominator(const Poly *f)
{
    Element denominator;
    elem_init(f->ring, denominator);
    vector_denominator(denominator, f->ring, f->coeffs, f->length);
    const bool found = !elem_is_one(f->ring, denominator);
    elem_clear(f->ring, denominator);
    return found;
}

/* Of polynomials without denominators, over a ring in which no special route applies. */
static void resultant_integral(void *out, const Poly *f, const Poly *g)
{
    if (sylvester_resultant(out, f, g))
        return;
    if (f->ring == &ring_integers) {
        const fmpz_poly_struct a = poly_view(f), b = poly_view(g);
        fmpz_poly_resultant(out, &a, &b);
        return;
    }
    PolyList chain;
    subresultant_chain(&chain, f, g);
    poly_coefficient(out, chain.items, 0);
    poly_list_clear(&chain);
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

void resultant(void *out, const Poly *f, const Poly *g)
{
    const Ring *ring = f->ring;
    if (f->length == 0 || g->length == 0) {
        elem_set_si(ring, out, 0);
    } else if (f->length == 1 || g->length == 1) {
        elem_pow(ring, out, poly_at(f->length == 1 ? f : g, 0), (ulong)(f->length + g->length - 2));
    } else if (ring->kind == RING_RESIDUE) {
        resultant_residues(out, f, g);
    } else if (ring_integral(ring) != ring || has_denominator(f) || has_denominator(g)) {
        resultant_cleared(out, f, g);
    } else {
        resultant_integral(out, f, g);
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
