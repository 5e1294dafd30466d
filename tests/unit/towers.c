#include "towers.h"

#include "adjoin/adjoin.h"
#include "read/read.h"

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

const Ring *any_ring(int index)
{
    static const int with_fractions[] = {0, 6};
    if (index < 2 * TOWERS)
        return index < TOWERS ? tower(index) : ring_with_variable(tower(index - TOWERS), "a");
    index -= 2 * TOWERS;
    return index < 2 ? ring_fractions(ring_with_variable(tower(with_fractions[index]), "a"))
                     : sample_ring(index - 2);
}

void draw(void *out, const Ring *ring, Random *random)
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

void draw_poly(Poly *out, slong degree, Random *random)
{
    poly_set_term(out, 1, degree);
    for (slong k = 0; k < degree; k++)
        draw(poly_at(out, k), out->ring, random);
}

void matrix_init_drawn(Matrix *a, const Ring *ring, slong rows, slong columns, Random *random)
{
    matrix_init(a, ring, rows, columns);
    for (slong k = 0; k < a->count; k++)
        draw(matrix_stored(a, k), ring, random);
}
