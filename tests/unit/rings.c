/* The axioms, and all methods against each other, over every kind of ring. */
#include "towers.h"

#include "charpoly/charpoly.h"
#include "det/det.h"
#include "factor/factor.h"
#include "prs/prs.h"
#include "value/symbolic.h"

static void check_axioms(const Ring *ring, const void *a, const void *b, const void *c)
{
    Element left, right;
    ELEMS_INIT(ring, left, right);
    elem_add(ring, left, b, c);
    elem_mul(ring, left, a, left);
    elem_mul(ring, right, b, a);
    elem_addmul(ring, right, c, a);
    CHECK(elem_equal(ring, left, right));
    elem_mul(ring, left, a, b);
    elem_mul(ring, left, left, c);
    elem_mul(ring, right, b, c);
    elem_mul(ring, right, a, right);
    CHECK(elem_equal(ring, left, right) && elem_compare(ring, left, right) == 0);
    elem_neg(ring, left, b);
    elem_add(ring, left, a, left);
    elem_sub(ring, right, a, b);
    CHECK(elem_equal(ring, left, right) && elem_is_zero(ring, left) == elem_equal(ring, a, b));
    elem_mul(ring, left, a, b);
    if (ring_is_domain(ring))
        CHECK(elem_is_zero(ring, b)
                  ? !elem_divide(ring, left, left, b)
                  : elem_divide(ring, left, left, b) && elem_equal(ring, left, a));
    if (ring->is_field && !elem_is_zero(ring, b)) {
        CHECK(elem_divide(ring, left, a, b));
        elem_mul(ring, left, left, b);
        CHECK(elem_equal(ring, left, a));
    }
    ELEMS_CLEAR(ring, left, right);
}

static void check_balls(const Ring *ring, const void *a, const void *b)
{
    enum { BITS = 200 };
    Element product;
    acb_t x, y;
    elem_init(ring, product);
    acb_init(x);
    acb_init(y);
    elem_mul(ring, product, a, b);
    CHECK(elem_enclose(x, ring, a, BITS) && elem_enclose(y, ring, b, BITS));
    acb_mul(x, x, y, BITS);
    CHECK(elem_enclose(y, ring, product, BITS) && acb_overlaps(x, y) &&
          acb_rel_accuracy_bits(y) > BITS / 2);
    acb_clear(x);
    acb_clear(y);
    elem_clear(ring, product);
}

static void axioms(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)); index++) {
        Element a, b, c;
        ELEMS_INIT(ring, a, b, c);
        for (int round = 0; round < 8; round++) {
            draw(a, ring, random);
            draw(b, ring, random);
            draw(c, ring, random);
            check_axioms(ring, a, b, c);
            if (ring_is_numeric(ring))
                check_balls(ring, a, b);
        }
        ELEMS_CLEAR(ring, a, b, c);
    }
}

static void check_matrix_methods(Matrix *a)
{
    const Ring *ring = a->ring;
    Element det, other;
    Poly f, g;
    ELEMS_INIT(ring, det, other);
    POLYS_INIT(ring, &f, &g);
    CHECK(det_compute(det, a, det_methods, NULL, &fault) && det_verify(det, a, &fault));
    for (const DetMethod *method = det_methods + 1; method->name; method++)
        CHECK(det_compute(other, a, method, NULL, &fault) && elem_equal(ring, det, other));
    CHECK(charpoly_compute(&f, a, charpoly_methods, "x", NULL, &fault) &&
          charpoly_verify(&f, a, &fault));
    for (const CharpolyMethod *method = charpoly_methods + 1; method->name; method++)
        CHECK(charpoly_compute(&g, a, method, "x", NULL, &fault) ? poly_equal(&f, &g)
                                                                 : elem_is_zero(ring, det));
    corrupt(ring, det);
    corrupt(ring, f.coeffs);
    CHECK(!det_verify(det, a, &fault) && !charpoly_verify(&f, a, &fault));
    ELEMS_CLEAR(ring, det, other);
    POLYS_CLEAR(&f, &g);
}

/* The larger size is the first at which `auto` works modulo primes. */
static void matrix_methods_agree(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)); index++) {
        Matrix a;
        const slong size = ring->base ? 2 + !ring->is_field : 7;
        matrix_init_drawn(&a, ring, size, size, random);
        check_matrix_methods(&a);
        matrix_clear(&a);
    }
}

static void check_sequences(const Poly *f, const Poly *g, const Poly *common)
{
    Poly gcd, found;
    POLYS_INIT(f->ring, &gcd, &found);
    poly_gcd(&gcd, f, g);
    CHECK(poly_divide(&found, &gcd, common) && poly_divide(&found, f, &gcd) &&
          poly_divide(&found, g, &gcd));
    for (int method = PRS_SUBRESULTANT; method <= PRS_PRIMITIVE; method++) {
        Sequence sequence;
        CHECK(sequence_init(&sequence, f, g, prs_methods + method, false, "x", NULL, &fault));
        sequence_gcd(&found, &sequence, f, g);
        CHECK(poly_equal(&found, &gcd));
        sequence_clear(&sequence);
    }
    POLYS_CLEAR(&gcd, &found);
}

/* `f` is made of at least `least` irreducible factors. */
static void check_factors(const Poly *f, slong least)
{
    Element unit;
    elem_init(f->ring, unit);
    for (const SqfreeMethod *method = sqfree_methods; method->name; method++) {
        Factors factors;
        slong count = 0;
        factors_init_squarefree(&factors, unit, f, "x", method, NULL);
        CHECK(sqfree_verify(&factors, unit, f, "x", &fault));
        if (method == sqfree_methods) {
            CHECK(factors_split(&factors, &fault) && sqfree_verify(&factors, unit, f, "x", &fault));
            for (slong k = 0; k < factors.count; k++)
                count += factors.items[k].multiplicity;
            CHECK(count >= least);
        }
        factors_clear(&factors);
    }
    elem_clear(f->ring, unit);
}

static void polynomial_methods_agree(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)) && ring_is_domain(ring); index++) {
        Poly common, f, g;
        POLYS_INIT(ring, &common, &f, &g);
        draw_poly(&common, ring->base ? 1 : 2, random);
        draw_poly(&f, 2, random);
        draw_poly(&g, ring->base ? 1 : 2, random);
        poly_mul(&f, &f, &common);
        poly_mul(&g, &g, &common);
        check_sequences(&f, &g, &common);
        /* The common factor is squared, which modulo 2 needs a p-th root. */
        poly_mul(&f, &f, &g);
        if (!ring->base || !ring->is_field)
            check_factors(&f, 4);
        POLYS_CLEAR(&common, &f, &g);
    }
}

const Test ring_tests[] = {
    {"rings: the axioms hold in each", axioms, false},
    {"rings: the methods of det and charpoly agree in each", matrix_methods_agree, false},
    {"rings: those of prs and sqfree agree in each", polynomial_methods_agree, false},
    {0}};
