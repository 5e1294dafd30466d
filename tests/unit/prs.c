#include "samples.h"

#include "det/det.h"
#include "prs/prs.h"

/* Built from the last remainder upwards, so that the degrees drop by up to three. */
static void pair_with_gaps(Poly *f, Poly *g, slong steps, Random *random)
{
    Poly quotient;
    poly_init(&quotient, f->ring);
    random_poly(f, random_between(random, 0, 1), random);
    poly_resize(g, 0);
    for (slong k = 0; k < steps; k++) {
        random_poly(&quotient, random_between(random, k + 1 < steps, f->ring->variables ? 2 : 3),
                    random);
        poly_mul(&quotient, &quotient, f);
        poly_add(g, g, &quotient);
        poly_swap(f, g);
    }
    if (random_between(random, 0, 1))
        poly_swap(f, g);
    poly_clear(&quotient);
}

/* The coefficient of x^power in S_j, by its definition. */
static void sylvester_minor(void *out, const Poly *f, const Poly *g, slong j, slong power)
{
    const slong f_rows = poly_degree(g) - j, order = f_rows + poly_degree(f) - j;
    Matrix minor;
    matrix_init(&minor, f->ring, order, order);
    for (slong i = 0; i < order; i++) {
        const slong shift = (i < f_rows ? f_rows : order) - 1 - i;
        for (slong k = 0; k < order; k++)
            poly_coefficient(matrix_at(&minor, i, k), i < f_rows ? f : g,
                             (k + 1 < order ? order + j - 1 - k : power) - shift);
    }
    CHECK(det_compute(out, &minor, det_methods, NULL, &fault));
    matrix_clear(&minor);
}

static void check_chain(const Poly *f, const Poly *g)
{
    PolyList chain = {0};
    Element expected, found;
    ELEMS_INIT(f->ring, expected, found);
    subresultant_chain(&chain, f, g);
    CHECK(chain.count == FLINT_MIN(poly_degree(f), poly_degree(g)));
    for (slong j = 0; j < chain.count; j++) {
        for (slong power = 0; power <= j; power++) {
            sylvester_minor(expected, f, g, j, power);
            poly_coefficient(found, chain.items + j, power);
            CHECK(elem_equal(f->ring, found, expected));
        }
    }
    ELEMS_CLEAR(f->ring, expected, found);
    poly_list_clear(&chain);
}

static bool combines(const Poly *pair, const Poly *f, const Poly *g, const Poly *value)
{
    Poly a, b;
    POLYS_INIT(pair->ring, &a, &b);
    poly_convert(&a, f);
    poly_convert(&b, g);
    poly_mul(&a, &a, pair);
    poly_mul(&b, &b, pair + 1);
    poly_add(&a, &a, &b);
    poly_convert(&b, value);
    const bool equal = poly_equal(&a, &b);
    POLYS_CLEAR(&a, &b);
    return equal;
}

static void check_sequence(const Poly *f, const Poly *g, const PrsMethod *method)
{
    const Ring *ring = f->ring;
    Sequence sequence;
    Poly gcd, found;
    Element value, expected;
    POLYS_INIT(ring, &gcd, &found);
    ELEMS_INIT(ring, value, expected);
    CHECK(sequence_init(&sequence, f, g, method, true, "x", NULL, &fault));
    for (slong k = 0; k < sequence.items.count; k++)
        CHECK(combines(sequence.cofactors.items + 2 * k, f, g, sequence.items.items + k));
    poly_gcd(&gcd, f, g);
    sequence_gcd(&found, &sequence, f, g);
    CHECK(poly_equal(&found, &gcd) && gcd_verify(&gcd, f, g, &fault));
    sylvester_minor(expected, f, g, 0, 0);
    sequence_resultant(value, &sequence, f, g);
    CHECK(elem_equal(ring, value, expected));
    resultant(value, f, g);
    CHECK(elem_equal(ring, value, expected) && resultant_verify(value, f, g, &fault));
    CHECK(sequence_verify(&sequence, f, g, (int)(method - prs_methods), &fault));
    if (!ring_is_modular(ring)) {
        corrupt(ring, value);
        CHECK(!resultant_verify(value, f, g, &fault));
        corrupt(sequence.items.items->ring,
                poly_at(sequence.items.items + sequence.items.count - 1, 0));
        CHECK(!sequence_verify(&sequence, f, g, (int)(method - prs_methods), &fault));
    }
    poly_set_term(&found, 1, 0);
    CHECK(gcd_verify(&found, f, g, &fault) == poly_equal(&found, &gcd));
    sequence_clear(&sequence);
    POLYS_CLEAR(&gcd, &found);
    ELEMS_CLEAR(ring, value, expected);
}

static void sequences(Random *random)
{
    for (int index = 0; index < SAMPLE_DOMAINS; index++) {
        const Ring *ring = sample_ring(index);
        for (int round = 0; round < (index == 0 ? 100 : ring->variables ? 4 : 15); round++) {
            Poly f, g;
            POLYS_INIT(ring, &f, &g);
            pair_with_gaps(&f, &g, random_between(random, 2, ring->variables ? 2 : 4), random);
            check_chain(&f, &g);
            for (int method = PRS_SUBRESULTANT; method <= PRS_STURM && f.length * g.length > 0;
                 method++)
                check_sequence(&f, &g, prs_methods + method);
            POLYS_CLEAR(&f, &g);
        }
    }
}

static void sturm(Random *random)
{
    for (int round = 0; round < 150; round++) {
        const fmpq low = {random_between(random, -4, 0), 1},
                   high = {random_between(random, 0, 4), 1};
        slong all = 0, within = 0;
        Poly f, g;
        Sequence sequence;
        POLYS_INIT(&ring_integers, &f, &g);
        poly_set_term(&f, round % 2 ? 3 : -2, 2 * random_between(random, 1, 3));
        fmpz_set_si(poly_at(&f, 0), round % 2 ? 1 : -5);
        for (slong root = -4; root <= 4; root++) {
            const slong multiplicity = FLINT_MAX(0, (slong)(random_word(random) % 3));
            poly_set_linear(&g, &root);
            poly_pow(&g, &g, (ulong)multiplicity);
            poly_mul(&f, &f, &g);
            all += multiplicity > 0;
            within += multiplicity > 0 && low.num <= root && root <= high.num;
        }
        poly_derivative(&g, &f);
        CHECK(sequence_init(&sequence, &f, &g, prs_methods + PRS_STURM, false, "x", NULL, &fault));
        CHECK(sturm_count(&sequence, NULL) == all &&
              sturm_count(&sequence, (const fmpq[]){low, high}) == within);
        sequence_clear(&sequence);
        POLYS_CLEAR(&f, &g);
    }
}

static void modular_resultants(Random *random)
{
    for (int round = 0; round < 8; round++) {
        Poly f, g;
        fmpz_t expected, found;
        POLYS_INIT(&ring_integers, &f, &g);
        ELEMS_INIT(f.ring, expected, found);
        random_long_poly(&f, random_between(random, 30, 120), round % 2 ? 200 : 2, random);
        random_long_poly(&g, random_between(random, 30, 120), 32, random);
        if (round < 3) {
            random_long_poly(&f, 1100, 3, random);
            random_long_poly(&g, 1 + round, 3, random);
        }
        const fmpz_poly_struct a = poly_view(&f), b = poly_view(&g);
        fmpz_poly_resultant(expected, &a, &b);
        resultant(found, &f, &g);
        CHECK(fmpz_equal(found, expected));
        ELEMS_CLEAR(f.ring, expected, found);
        POLYS_CLEAR(&f, &g);
    }
}

static void transformations(Random *random)
{
    for (int round = 0; round < 40; round++) {
        Poly f, g, found;
        POLYS_INIT(sample_ring(SAMPLE_FIELDS_START + round % 5), &f, &g, &found);
        random_poly(&f, random_between(random, 1, 6), random);
        random_poly(&g, random_between(random, 0, 4), random);
        CHECK(tschirnhaus(&found, &f, &g, "x", NULL, &fault) &&
              tschirnhaus_verify(&found, &f, &g, &fault));
        poly_compose(&g, &found, &g);
        poly_divrem(NULL, &g, &g, &f);
        CHECK(found.length == f.length && g.length == 0);
        POLYS_CLEAR(&f, &g, &found);
    }
}

const Test prs_tests[] = {
    {"prs: sequences with gaps against their determinants, and --verify", sequences, false},
    {"prs: Sturm counts known roots, also at the ends", sturm, false},
    {"prs: the multimodular resultant", modular_resultants, true},
    {"prs: Tschirnhaus transformations", transformations, false},
    {0}};
