/* What is computed as minors modulo primes, against elimination and remainder sequences. */
#include "towers.h"

#include "charpoly/charpoly.h"
#include "det/fraction_free.h"
#include "prs/prs.h"
#include "prs/sylvester.h"
#include "smith/operations.h"
#include "value/field.h"

/* The last `lack` rows become combinations of two others. */
static void lower_rank(Matrix *a, slong lack, Random *random)
{
    Element factor;
    elem_init(a->ring, factor);
    for (slong i = a->rows - lack; i < a->rows; i++) {
        elem_set_si(a->ring, factor, random_between(random, -3, 3));
        for (slong j = 0; j < a->columns; j++)
            elem_set(a->ring, matrix_at(a, i, j), matrix_at(a, 0, j));
        vector_submul(a->ring, matrix_at(a, i, 0), matrix_at(a, 1, 0), a->columns, factor);
    }
    matrix_swap_rows(a, random_between(random, 0, a->rows - 1), a->rows - 1);
    elem_clear(a->ring, factor);
}

static void check_adjugate(const Matrix *a)
{
    Poly f, quotient;
    Matrix found, plain;
    POLYS_INIT(a->ring, &f, &quotient);
    CHECK(charpoly_berkowitz(&f, a, "x", NULL, &fault));
    poly_shift(&quotient, &f, -1);
    if (a->rows % 2 == 0)
        poly_neg(&quotient, &quotient);
    matrix_init_evaluate(&plain, &quotient, a);
    matrix_init_adjugate(&found, a, &f);
    CHECK(matrix_equal(&found, &plain));
    matrix_clear(&found);
    if (matrix_init_exact_inverse(&found, a, &f, &fault))
        CHECK(inverse_verify(&found, a, false, &fault));
    else
        CHECK(!ring_is_domain(a->ring) || elem_is_zero(a->ring, f.coeffs));
    matrix_clear(&found);
    matrix_clear(&plain);
    POLYS_CLEAR(&f, &quotient);
}

/* The last of these has too few points for a grid of its own. */
static const Ring *ring_of_one_variable(int index)
{
    static const char *const moduli[] = {"101", "2^61 - 1", "3"};
    return index > 3
               ? NULL
               : ring_with_variable(index ? ring_modulo(moduli[index - 1]) : &ring_integers, "a");
}

static void adjugates(Random *random)
{
    const Ring *ring;
    Matrix a, unused;
    for (int index = 0; (ring = any_ring(index)); index++) {
        for (slong lack = 0; lack < 3 && !ring->base; lack++) {
            matrix_init_drawn(&a, ring, 6 + lack % 2, 6 + lack % 2, random);
            lower_rank(&a, lack, random);
            check_adjugate(&a);
            matrix_clear(&a);
        }
    }
    for (int index = 0; (ring = ring_of_one_variable(index / 3)); index++) {
        matrix_init_drawn(&a, ring, 9, 9, random);
        lower_rank(&a, index % 3, random);
        if (CHECK(matrix_init_modular_adjugate(&unused, &a)))
            matrix_clear(&unused);
        check_adjugate(&a);
        matrix_clear(&a);
    }
}

/* Hilbert's matrix has an inverse far shorter than its adjugate. */
static void short_inverse(Random *random)
{
    Matrix a;
    const slong size = random_between(random, 20, 24);
    matrix_init(&a, &ring_rationals, size, size);
    for (slong k = 0; k < a.count; k++)
        fmpq_set_si(matrix_stored(&a, k), 1, (ulong)(k / size + k % size + 1));
    check_adjugate(&a);
    matrix_clear(&a);
}

static void check_echelon(const Matrix *a)
{
    Matrix plain;
    ScaledEchelon e;
    if (!CHECK(scaled_echelon_init_cramer(&e, a)))
        return;
    slong *pivots = NEW(slong, a->rows);
    matrix_init_convert(&plain, ring_fractions(a->ring), a);
    const Ring *field = plain.ring;
    Element value, denominator;
    ELEMS_INIT(field, value, denominator);
    elem_convert(field, denominator, a->ring, e.denominator);
    CHECK(matrix_reduce(&plain, pivots) == e.rank &&
          memcmp(pivots, e.columns, (size_t)e.rank * sizeof *pivots) == 0);
    for (slong k = 0; k < e.numerators.count; k++) {
        const slong i = k / e.numerators.columns, j = e.columns[e.rank + k % e.numerators.columns];
        elem_convert(field, value, a->ring, matrix_stored(&e.numerators, k));
        elem_divexact(field, value, value, denominator);
        CHECK(elem_equal(field, value, matrix_at(&plain, i, j)));
    }
    ELEMS_CLEAR(field, value, denominator);
    matrix_clear(&plain);
    scaled_echelon_clear(&e);
    flint_free(pivots);
}

static void echelon_forms(Random *random)
{
    enum { NUMBER_FIELDS = 5, GRIDS = 3 };
    for (int index = 0; index < NUMBER_FIELDS + GRIDS; index++) {
        const Ring *ring =
            index < NUMBER_FIELDS ? any_ring(index) : ring_of_one_variable(index - NUMBER_FIELDS);
        Matrix drawn, a;
        Element multiplier;
        elem_init(ring, multiplier);
        matrix_init_drawn(&drawn, ring, 8, 9, random);
        lower_rank(&drawn, index % 3, random);
        /* A repeated column lies between the pivots. */
        for (slong i = 0; i < drawn.rows; i++)
            elem_set(ring, matrix_at(&drawn, i, 3), matrix_at(&drawn, i, 1));
        matrix_init_cleared(&a, multiplier, &drawn, true);
        check_echelon(&a);
        matrix_clear(&a);
        matrix_clear(&drawn);
        elem_clear(ring, multiplier);
    }
}

/* The row (x, 1) fits a pivot in its second column, but is reduced only if x is zero. */
static void check_left_of_pivot(const Ring *ring, const void *x, bool reduced)
{
    const slong pivot = 1, row = 0;
    Matrix a;
    ScaledEchelon e;
    matrix_init(&a, ring, 1, 2);
    elem_set(ring, matrix_at(&a, 0, 0), x);
    elem_set_si(ring, matrix_at(&a, 0, pivot), 1);
    scaled_echelon_start(&e, ring, &pivot, 1, a.columns);
    /* The entry has held a value before, as a computed one has. */
    elem_set_si(ring, matrix_at(&e.numerators, 0, 0), 1);
    elem_set(ring, matrix_at(&e.numerators, 0, 0), x);
    CHECK(scaled_echelon_fits(&e, &a, &row, 1) == reduced);
    scaled_echelon_clear(&e);
    matrix_clear(&a);
}

static void late_pivots(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)); index++) {
        Element x;
        elem_init(ring, x);
        check_left_of_pivot(ring, x, true);
        draw(x, ring, random);
        check_left_of_pivot(ring, x, elem_is_zero(ring, x));
        if (ring->generator) {
            elem_set_generator(ring, x, field_level(ring));
            check_left_of_pivot(ring, x, false);
        }
        elem_clear(ring, x);
    }
}

/* With `stride` 2 only even powers occur, so the degrees of the remainders drop by twos. */
static void draw_spaced(Poly *out, slong degree, slong stride, Random *random)
{
    poly_set_term(out, 0, 0);
    poly_resize(out, degree * stride + 1);
    for (slong k = 0; k <= degree; k += k < degree || !elem_is_zero(out->ring, poly_leading(out)))
        draw(poly_at(out, k * stride), out->ring, random);
}

static void subresultants(Random *random)
{
    const Ring *ring;
    for (int round = 0; (ring = ring_of_one_variable(round / 6)); round++) {
        Poly f, g;
        PolyList chain;
        Symbolic *parts = vector_new(ring, LAST_PARTS + 1), *const expected = parts + LAST_PARTS;
        POLYS_INIT(ring, &f, &g);
        draw_spaced(&f, random_between(random, 6, 9), 1 + (round % 3 == 1), random);
        draw_spaced(&g, random_between(random, 6, 9), 1 + (round % 3 > 0), random);
        if (round % 6 == 5)
            poly_mul(&f, &f, &g);
        subresultant_chain(&chain, &f, &g);
        CHECK(sylvester_last_subresultants(parts, &f, &g));
        for (int part = 0; part < LAST_PARTS; part++) {
            poly_coefficient(expected, chain.items + (part > 0), part == LAST_LINEAR);
            CHECK(elem_equal(ring, expected, parts + part));
        }
        vector_free(ring, parts, LAST_PARTS + 1);
        poly_list_clear(&chain);
        POLYS_CLEAR(&f, &g);
    }
}

static void check_cofactors(const Ring *ring, slong degree, slong stride, Random *random)
{
    Poly f, g, gcd;
    PolyList found = {0}, plain = {0};
    Sequence sequence;
    POLYS_INIT(ring, &f, &g, &gcd);
    draw_spaced(&f, degree + random_between(random, 0, 2), stride, random);
    draw_spaced(&g, degree + random_between(random, 0, 2), 1, random);
    draw_spaced(&gcd, random_between(random, 0, 1), 1, random);
    poly_mul(&f, &f, &gcd);
    poly_mul(&g, &g, &gcd);
    poly_gcd(&gcd, &f, &g);
    CHECK(sequence_init(&sequence, &f, &g, prs_methods, true, "x", NULL, &fault));
    sequence_gcd_cofactors(&plain, &sequence, &gcd);
    CHECK(gcd_cofactors(&found, &gcd, &f, &g) && poly_equal(found.items, plain.items) &&
          poly_equal(found.items + 1, plain.items + 1));
    sequence_clear(&sequence);
    poly_list_clear(&found);
    poly_list_clear(&plain);
    POLYS_CLEAR(&f, &g, &gcd);
}

static void cofactors(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)) && ring_is_domain(ring); index++)
        if (!ring->base)
            check_cofactors(ring, ring->generator ? 12 : 18, 1 + index % 2, random);
    for (int index = 0; (ring = ring_of_one_variable(index)); index++)
        check_cofactors(ring, 8, 1, random);
}

static void hermite_forms(Random *random)
{
    static const slong shapes[][3] = {{7, 7, 0}, {6, 8, 0}, {9, 7, 0}, {8, 8, 2}};
    const Ring *flat = ring_with_variable(&ring_rationals, "a");
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
        Work work = {0}, stopped = {0};
        SmithForm found;
        matrix_init_drawn(&work.a, flat, shapes[k][0], shapes[k][1], random);
        /* A factor of a whole row gives a second pivot other than 1. */
        vector_apply(flat, elem_mul, matrix_at(&work.a, 2, 0), matrix_at(&work.a, 2, 0),
                     work.a.columns, matrix_at(&work.a, 0, 0));
        lower_rank(&work.a, shapes[k][2], random);
        matrix_convert(&work.a, ring_univariate(&ring_rationals, "a"));
        CHECK(hermite_by_minors(&found, &work.a));
        matrix_init_set(&stopped.a, &work.a);
        CHECK(hermite_reduce_within(&stopped, 0, 80) < 0);
        CHECK(hermite_reduce(&work, 0) == found.rank && matrix_equal(&work.a, &found.form));
        smith_form_clear(&found);
        matrix_clear(&work.a);
        matrix_clear(&stopped.a);
    }
}

const Test minor_tests[] = {
    {"minors: adjugates and inverses, of every rank", adjugates, true},
    {"minors: a short inverse", short_inverse, false},
    {"minors: echelon forms by Cramer's rule", echelon_forms, true},
    {"minors: a form has only zeros left of a pivot", late_pivots, false},
    {"minors: the last subresultants", subresultants, true},
    {"minors: the cofactors of a gcd are those of the sequence", cofactors, true},
    {"minors: Hermite forms over Q[a]", hermite_forms, false},
    {0}};
