/* Routh's table without fractions, whose first column holds Hurwitz's determinants. */
#include "roots/hurwitz.h"

#include "value/convert.h"

void hurwitz_matrix_init(Matrix *out, const Poly *f, slong order)
{
    matrix_init(out, f->ring, order, order);
    for (slong i = 0; i < order; i++)
        for (slong j = 0; j < order; j++)
            poly_coefficient(matrix_at(out, i, j), f, poly_degree(f) - 1 + i - 2 * j);
}

void hurwitz_clear_fraction(const Ring *ring, void *value)
{
    const Ring *integral = ring_integral(ring);
    Element denominator, square;
    elem_init(integral, denominator);
    elem_init(ring, square);
    vector_denominator(denominator, ring, value, 1);
    if (ring_has_parameters(ring_narrowed(integral, denominator, 1))) {
        elem_convert(ring, square, integral, denominator);
        elem_mul(ring, square, square, square);
        elem_mul(ring, value, value, square);
    }
    elem_clear(integral, denominator);
    elem_clear(ring, square);
}

/* A row of the table is kept as the coefficients of a polynomial, from the left. */
static void set_first_row(Poly *row, const Poly *f, slong top)
{
    poly_resize(row, (top + 2) / 2);
    for (slong j = 0; j < row->length; j++)
        elem_set(f->ring, poly_at(row, j), poly_at(f, top - 2 * j));
    poly_trim(row);
}

/* Turns the upper of two rows into the one below them. Both start with an entry other than 0. */
static void set_next_row(Poly *upper, const Poly *lower, const void *divisor)
{
    Poly product;
    poly_init(&product, upper->ring);
    poly_scale(&product, lower, poly_at(upper, 0));
    poly_scale(upper, upper, poly_at(lower, 0));
    poly_sub(upper, upper, &product);
    poly_shift(upper, upper, -1);
    if (divisor)
        poly_divide_scalar(upper, upper, divisor);
    poly_clear(&product);
}

static void explain_start(Node *steps, const Poly *f, const Poly *upper, const Poly *lower)
{
    Matrix matrix;
    if (!steps)
        return;
    hurwitz_matrix_init(&matrix, f, poly_degree(f));
    node_put_matrix(
        step_add(steps, "hurwitz",
                 "With a positive leading coefficient, all roots lie to the left just "
                 "when the leading minors of this matrix are positive (Hurwitz). The "
                 "last is the one before it times the constant term, so that term will do."),
        "matrix", &matrix);
    Node *step = step_add(steps, "routh",
                          "Routh's table starts with the coefficients, dealt into two rows. From "
                          "its second row on, the first entries are those minors.");
    node_put_vector(step, "first_row", f->ring, upper->coeffs, upper->length);
    node_put_vector(step, "second_row", f->ring, lower->coeffs, lower->length);
    matrix_clear(&matrix);
}

static void explain_row(Node *steps, const Poly *row, slong order, const void *divisor)
{
    Node *step = step_add(steps, "row", "%s Its first entry is the minor of order %ld.",
                          order == 2 ? "Under rows that start a, b and c, d, the next starts cb - "
                                       "ad, and goes on so with each further column."
                          : divisor  ? "Form the next row alike, and divide it by the minor three "
                                       "orders lower, which is a factor of it."
                                     : "Form the next row alike.",
                          order);
    node_put_vector(step, "row", row->ring, row->coeffs, row->length);
}

slong hurwitz_conditions(void *conditions, const Poly *f, Node *steps)
{
    const Ring *ring = f->ring;
    const slong degree = poly_degree(f);
    Poly upper, lower;
    slong count = 1;
    bool possible = true;
    POLYS_INIT(ring, &upper, &lower);
    elem_set(ring, conditions, poly_leading(f));
    set_first_row(&upper, f, degree);
    set_first_row(&lower, f, degree - 1);
    explain_start(degree > 0 ? steps : NULL, f, &upper, &lower);
    for (; count < degree && possible; count++) {
        if (count > 1) {
            const void *divisor = count > 3 ? vector_at(ring, conditions, count - 3) : NULL;
            set_next_row(&upper, &lower, divisor);
            poly_swap(&upper, &lower);
            explain_row(steps, &lower, count, divisor);
        }
        poly_coefficient(vector_at(ring, conditions, count), &lower, 0);
        possible = !elem_is_zero(ring, vector_at(ring, conditions, count));
    }
    if (!possible)
        step_add(steps, "zero", "This minor is 0, so the roots never all lie to the left.");
    else if (degree > 0)
        elem_set(ring, vector_at(ring, conditions, count++), poly_at(f, 0));
    for (slong k = 0; k < count; k++)
        hurwitz_clear_fraction(ring, vector_at(ring, conditions, k));
    POLYS_CLEAR(&upper, &lower);
    return count;
}
