/* The fast paths against the plain ones, over every kind of ring. */
#include "towers.h"

#include "value/layers.h"

static void check_matrix_product(const Matrix *a, const Matrix *b)
{
    Matrix product, plain;
    matrix_init_product(&product, a, b);
    matrix_init(&plain, a->ring, a->rows, b->columns);
    for (slong k = 0; k < plain.count; k++)
        for (slong j = 0; j < a->columns; j++)
            elem_addmul(a->ring, matrix_stored(&plain, k), matrix_at(a, k / b->columns, j),
                        matrix_at(b, j, k % b->columns));
    CHECK(matrix_equal(&product, &plain));
    matrix_clear(&product);
    matrix_clear(&plain);
}

static void check_evaluation(const Poly *f, const Matrix *a)
{
    Matrix value, plain;
    matrix_init_evaluate(&value, f, a);
    matrix_init(&plain, a->ring, a->rows, a->rows);
    for (slong k = poly_degree(f); k >= 0; k--) {
        matrix_multiply(&plain, a);
        matrix_add_to_diagonal(&plain, poly_at(f, k));
    }
    CHECK(matrix_equal(&value, &plain));
    matrix_clear(&value);
    matrix_clear(&plain);
}

static void check_poly_product(const Poly *f, const Poly *g)
{
    Poly product, term;
    POLYS_INIT(f->ring, &product, &term);
    poly_mul(&product, f, g);
    for (slong k = 0; k < g->length; k++) {
        poly_scale(&term, f, poly_at(g, k));
        poly_shift(&term, &term, k);
        poly_sub(&product, &product, &term);
    }
    CHECK(product.length == 0);
    POLYS_CLEAR(&product, &term);
}

static void check_composition(const Poly *f, const Poly *g)
{
    Poly composed, plain, term;
    POLYS_INIT(f->ring, &composed, &plain, &term);
    poly_compose(&composed, f, g);
    for (slong k = poly_degree(f); k >= 0; k--) {
        poly_mul(&plain, &plain, g);
        poly_set_constant(&term, poly_at(f, k));
        poly_add(&plain, &plain, &term);
    }
    CHECK(poly_equal(&composed, &plain));
    POLYS_CLEAR(&composed, &plain, &term);
}

static void compositions_are_horners(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)); index++) {
        Poly f, g;
        POLYS_INIT(ring, &f, &g);
        draw_poly(&f, ring->base ? 3 : 31 + index % 4, random);
        draw_poly(&g, 1, random);
        check_composition(&f, &g);
        POLYS_CLEAR(&f, &g);
    }
}

static void products_are_the_plain_ones(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = any_ring(index)); index++) {
        const slong size = ring->base ? 2 : 7;
        Matrix a, b;
        Poly f, g;
        POLYS_INIT(ring, &f, &g);
        matrix_init_drawn(&a, ring, size, size, random);
        matrix_init_drawn(&b, ring, size, size + 2, random);
        check_matrix_product(&a, &b);
        draw_poly(&f, 3 * size, random);
        draw_poly(&g, 2 * size, random);
        check_poly_product(&f, &g);
        for (poly_shift(&g, &g, -3); g.length > 0; poly_shift(&g, &g, -1))
            check_evaluation(&g, &a);
        POLYS_CLEAR(&f, &g);
        matrix_clear(&a);
        matrix_clear(&b);
    }
    /* Exact in doubles, just beyond, and long enough for the primes. */
    for (const slong *bits = (const slong[]){23, 24, 70, 400, 0}; *bits; bits++) {
        Matrix a, b;
        matrix_init_long(&a, 33, 40, *bits, random);
        matrix_init_long(&b, 40, 35, *bits, random);
        check_matrix_product(&a, &b);
        matrix_clear(&a);
        matrix_clear(&b);
    }
}

/* Some of the values share a long factor with the divisor. */
static void quotients_are_in_lowest_terms(Random *random)
{
    enum { COUNT = 40 };
    const Ring *field;
    for (int index = 0; (field = any_ring(index)); index++) {
        if (!field->is_field)
            continue;
        const Ring *ring = ring_integral(field);
        void *values = vector_new(ring, COUNT + 1), *quotients = vector_new(field, COUNT);
        void *const divisor = vector_at(ring, values, COUNT);
        Element shared, expected, scalar;
        elem_init(ring, shared);
        ELEMS_INIT(field, expected, scalar);
        parse_element(shared, ring, "-7^40");
        for (slong k = 0; k <= COUNT; k += k < COUNT || !elem_is_zero(ring, divisor)) {
            draw(vector_at(ring, values, k), ring, random);
            if (k % 20 == 0 && k > 0)
                elem_mul(ring, vector_at(ring, values, k), vector_at(ring, values, k), shared);
        }
        vector_divide(field, quotients, values, COUNT, divisor);
        elem_convert(field, scalar, ring, divisor);
        for (slong k = 0; k < COUNT; k++) {
            elem_convert(field, expected, ring, vector_at(ring, values, k));
            elem_divexact(field, expected, expected, scalar);
            CHECK(elem_equal(field, expected, vector_at(field, quotients, k)));
        }
        elem_clear(ring, shared);
        ELEMS_CLEAR(field, expected, scalar);
        vector_free(ring, values, COUNT + 1);
        vector_free(field, quotients, COUNT);
    }
}

const Test shortcut_tests[] = {
    {"shortcuts: products are the plain ones", products_are_the_plain_ones, true},
    {"shortcuts: compositions are Horner's", compositions_are_horners, false},
    {"shortcuts: quotients are in lowest terms", quotients_are_in_lowest_terms, false},
    {0}};
