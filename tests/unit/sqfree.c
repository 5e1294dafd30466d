#include "factor/factor.h"
#include "quotients/apart.h"
#include "quotients/quotient.h"
#include "samples.h"

static bool multiplies_back(const Factors *factors, const void *unit, const Poly *f)
{
    const Ring *flat = ring_with_variable(f->ring, "x");
    Buffer text = {0};
    Element value;
    Poly product;
    elem_init(flat, value);
    poly_init(&product, f->ring);
    factors_write(&text, factors, f->ring, unit);
    parse_element(value, flat, text.text);
    const bool equal = poly_collect(&product, "x", flat, value) && poly_equal(&product, f);
    buffer_clear(&text);
    poly_clear(&product);
    elem_clear(flat, value);
    return equal;
}

static bool factors_equal(const Factors *a, const Factors *b)
{
    bool equal = a->count == b->count;
    for (slong k = 0; k < a->count && equal; k++)
        equal = a->items[k].multiplicity == b->items[k].multiplicity &&
                elem_equal(a->ring, a->items[k].value, b->items[k].value);
    return equal;
}

static void check_methods(const Poly *f, bool split)
{
    Factors first, other;
    Element unit;
    elem_init(f->ring, unit);
    factors_init_squarefree(&first, unit, f, "x", sqfree_methods, NULL);
    CHECK(multiplies_back(&first, unit, f) && sqfree_verify(&first, unit, f, "x", &fault));
    for (const SqfreeMethod *method = sqfree_methods + 1; method->name; method++) {
        factors_init_squarefree(&other, NULL, f, "x", method, NULL);
        CHECK(factors_equal(&first, &other));
        factors_clear(&other);
    }
    if (split)
        CHECK(factors_split(&first, &fault) && multiplies_back(&first, unit, f));
    /* The product is still right, but the one factor is not square-free. */
    other = (Factors){.ring = first.ring};
    Element whole;
    elem_init(first.ring, whole);
    factors_product(whole, &first, true);
    factors_push(&other, whole, 1);
    CHECK(!sqfree_verify(&other, unit, f, "x", &fault));
    elem_clear(first.ring, whole);
    factors_clear(&other);
    factors_clear(&first);
    elem_clear(f->ring, unit);
}

static void every_ring(Random *random)
{
    for (int index = 0; index < SAMPLE_DOMAINS - 1; index++) {
        const Ring *ring = sample_ring(index);
        for (int round = 0; round < 8; round++) {
            Poly f, part;
            POLYS_INIT(ring, &f, &part);
            random_poly(&f, random_between(random, 0, 2), random);
            for (int k = 0; k < 2; k++) {
                random_poly(&part, random_between(random, 1, ring->variables ? 1 : 3), random);
                poly_pow(&part, &part, (ulong)random_between(random, 2, ring->variables ? 3 : 6));
                poly_mul(&f, &f, &part);
            }
            check_methods(&f, ring->variables == 0 || ring_constants(ring) != &ring_gaussians);
            POLYS_CLEAR(&f, &part);
        }
    }
}

static void modular_path(Random *random)
{
    for (int round = 0; round < 4; round++) {
        Poly f, part;
        POLYS_INIT(&ring_integers, &f, &part);
        poly_set_term(&f, -6, round);
        for (slong power = 1; power <= 4; power += 1 + round % 2) {
            random_long_poly(&part, random_between(random, 20, 50), round < 2 ? 64 : 3, random);
            poly_pow(&part, &part, (ulong)power);
            poly_mul(&f, &f, &part);
        }
        check_methods(&f, false);
        POLYS_CLEAR(&f, &part);
    }
}

static void check_sum(const PartialFractions *fractions, const Poly *quotient)
{
    const Ring *flat = ring_fractions(ring_with_variable(quotient->ring, "x"));
    Buffer text = {0};
    Element value;
    Poly sum[2];
    elem_init(flat, value);
    partial_fractions_write(&text, fractions, "x");
    parse_element(value, flat, text.text);
    quotient_init(sum, "x", flat, value);
    CHECK(quotient_equal(sum, quotient));
    POLYS_CLEAR(sum, sum + 1);
    elem_clear(flat, value);
    buffer_clear(&text);
}

/* Over a·x + b, the numerator of the power k is a^k times the residue. */
static void check_residue(const PartialFraction *term, slong order, const Poly *quotient)
{
    PolyList residues;
    residues_init(&residues, quotient, &term->denominator, order);
    Poly *residue = residues.items + term->power - 1;
    for (slong k = 0; k < term->power; k++)
        poly_scale(residue, residue, poly_leading(&term->denominator));
    CHECK(poly_equal(residue, &term->numerator));
    poly_list_clear(&residues);
}

static void partial_fractions(Random *random)
{
    for (int round = 0; round < 100; round++) {
        const int rings = SAMPLE_FIELDS_END - SAMPLE_FIELDS_START;
        Poly quotient[2], part;
        PartialFractions fractions;
        POLYS_INIT(sample_ring(SAMPLE_FIELDS_START + round % rings), quotient, quotient + 1, &part);
        random_poly(quotient, random_between(random, 0, 8), random);
        poly_set_term(quotient + 1, 1, 0);
        for (ulong power = 1; power <= 3; power++) {
            random_poly(&part, random_between(random, 0, 2), random);
            poly_pow(&part, &part, power);
            poly_mul(quotient + 1, quotient + 1, &part);
        }
        poly_gcd(&part, quotient, quotient + 1);
        for (int k = 0; k < 2; k++)
            poly_divexact(quotient + k, quotient + k, &part);
        CHECK(partial_fractions_init(&fractions, quotient, "x", NULL, &fault));
        check_sum(&fractions, quotient);
        for (slong k = fractions.count - 1, top = k; k >= 0; k--) {
            const PartialFraction *term = fractions.terms + k;
            top = poly_equal(&term->denominator, &fractions.terms[top].denominator) ? top : k;
            if (poly_degree(&term->denominator) == 1)
                check_residue(term, fractions.terms[top].power, quotient);
        }
        partial_fractions_clear(&fractions);
        POLYS_CLEAR(quotient, quotient + 1, &part);
    }
}

const Test sqfree_tests[] = {
    {"sqfree: partial fractions add up, and agree with the residues", partial_fractions, false},
    {"sqfree: all methods multiply back in every ring, and --verify", every_ring, false},
    {"sqfree: the multimodular path", modular_path, true},
    {0}};
