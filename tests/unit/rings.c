/* The axioms, and all methods against each other, over every kind of ring. */
#include "samples.h"

#include "adjoin/adjoin.h"
#include "charpoly/charpoly.h"
#include "det/det.h"
#include "factor/factor.h"
#include "prs/prs.h"
#include "read/read.h"
#include "value/symbolic.h"

/* A field is that of some radicals, or of the roots u and v of two polynomials. */
static const struct {
    const char *radicals, *modulus, *u, *v;
} towers[] = {{.radicals = "sqrt(6) + sqrt(2)"},
              {.radicals = "2^(1/3) + I"},
              {.radicals = "sqrt(1/2 + sqrt(-3)/5)"},
              {.radicals = "cos(Pi/7)"},
              {.u = "3*x^5 - x - 1"},
              {.modulus = "2", .u = "x^2 + x + 1", .v = "x^2 + x + u"},
              {.modulus = "5", .u = "x^3 + x + 1"},
              {.modulus = "2^89 - 1", .u = "x^2 + 1"}};
enum { TOWERS = sizeof towers / sizeof *towers };

static void adjoin_text(const Ring **field, const char *name, const char *text)
{
    Poly f;
    poly_init(&f, *field);
    parse_poly(&f, text);
    CHECK(adjoin_named(field, &f, name, NULL, &fault));
    poly_clear(&f);
}

static const Ring *tower(int index)
{
    const Ring *field =
        towers[index].modulus ? ring_modulo(towers[index].modulus) : &ring_rationals;
    if (towers[index].radicals) {
        Matrix value;
        CHECK(read_expression(&value, towers[index].radicals, &field->modulus, &fault));
        field = value.ring;
        matrix_clear(&value);
    }
    if (towers[index].u)
        adjoin_text(&field, "u", towers[index].u);
    if (towers[index].v)
        adjoin_text(&field, "v", towers[index].v);
    return field;
}

/* The towers, then polynomials over them, then fractions over some, then the samples; then NULL. */
static const Ring *any_ring(int index)
{
    static const int with_fractions[] = {0, 6};
    if (index < 2 * TOWERS)
        return index < TOWERS ? tower(index) : ring_with_variable(tower(index - TOWERS), "a");
    index -= 2 * TOWERS;
    return index < 2 ? ring_fractions(ring_with_variable(tower(with_fractions[index]), "a"))
                     : sample_ring(index - 2);
}

static void draw(void *out, const Ring *ring, Random *random)
{
    const Ring *field = ring_constants(ring);
    Element constant, term;
    elem_init(field, constant);
    elem_init(ring, term);
    random_element(out, ring, random);
    for (slong level = 1; level <= field_level(field); level++) {
        elem_set_generator(field, constant, level);
        elem_pow(field, constant, constant, (ulong)random_between(random, 0, 3));
        elem_convert(ring, term, field, constant);
        elem_mul_si(ring, term, term, random_between(random, -2, 2));
        elem_add(ring, out, out, term);
    }
    elem_clear(field, constant);
    elem_clear(ring, term);
}

static void draw_poly(Poly *out, slong degree, Random *random)
{
    poly_set_term(out, 1, degree);
    for (slong k = 0; k < degree; k++)
        draw(poly_at(out, k), out->ring, random);
}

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
        matrix_init(&a, ring, size, size);
        for (slong k = 0; k < a.count; k++)
            draw(matrix_stored(&a, k), ring, random);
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
