#include "jordan/quadratic.h"

#include "factor/parameters.h"
#include "value/convert.h"
#include "value/field.h"

/* A larger square factor only makes the formula longer, and is not worth a search. */
enum { LARGEST_TRIAL_DIVISOR = 1000 };

int elem_real_sign(const Ring *field, const void *a)
{
    const Ring *numbers = ring_narrowed(field, a, 1);
    Element value;
    elem_init(numbers, value);
    elem_convert(numbers, value, field, a);
    const int sign =
        ring_is_numeric(numbers) && elem_part_equals(numbers, value, true, &(fmpq){0, 1})
            ? elem_sign(numbers, value)
            : 0;
    elem_clear(numbers, value);
    return sign;
}

/* value = root^2·rest for an integer rest, which replaces it. */
static void split_rational(fmpq_t root, fmpq_t value)
{
    fmpz *const rest = fmpq_numref(value), *const whole = fmpq_numref(root);
    const int sign = fmpq_sgn(value);
    fmpq_set_fmpz_frac(root, &(fmpz){1}, fmpq_denref(value));
    fmpz_mul(rest, rest, fmpq_denref(value));
    fmpz_abs(rest, rest);
    fmpz_one(fmpq_denref(value));
    for (ulong d = 2; d <= LARGEST_TRIAL_DIVISOR && fmpz_cmp_ui(rest, d * d) >= 0; d++) {
        while (fmpz_fdiv_ui(rest, d * d) == 0) {
            fmpz_divexact_ui(rest, rest, d * d);
            fmpz_mul_ui(whole, whole, d);
        }
    }
    if (fmpz_is_square(rest)) {
        fmpz_sqrt(rest, rest);
        fmpz_mul(whole, whole, rest);
        fmpz_one(rest);
    }
    fmpz_mul_si(rest, rest, sign);
    fmpq_canonicalise(root);
}

/* Shares the factors of a polynomial between `scale`^2 and `odd`; `apply` multiplies or divides. */
static void share_factors(const Ring *field, void *scale, void *odd, const void *polynomial,
                          RingBinary *apply)
{
    Poly flat;
    Factors factors;
    Element factor;
    const char *name = field->names[0];
    elem_init(field, factor);
    poly_init(&flat, ring_without_variable(ring_integral(field), name));
    poly_collect(&flat, name, ring_integral(field), polynomial);
    factors_init_squarefree(&factors, NULL, &flat, name, sqfree_methods, NULL);
    for (const Factor *item = factors.items; item < factors.items + factors.count; item++) {
        elem_convert(field, factor, factors.ring, item->value);
        if (item->multiplicity % 2 == 1)
            apply(field, odd, odd, factor);
        elem_pow(field, factor, factor, (ulong)item->multiplicity / 2);
        apply(field, scale, scale, factor);
    }
    factors_clear(&factors);
    poly_clear(&flat);
    elem_clear(field, factor);
}

/* value = root^2·odd·constant, for the constant that replaces it. `root` and `odd` start as 1. */
static void split_fraction(const Ring *field, void *root, void *odd, void *value)
{
    Matrix top;
    Element bottom;
    elem_init(ring_integral(field), bottom);
    matrix_init_cleared(&top, bottom, &(Matrix){field, 1, 1, 1, value, NULL}, false);
    share_factors(field, root, odd, top.entries, elem_mul);
    share_factors(field, root, odd, bottom, elem_divexact);
    elem_divexact(field, value, value, odd);
    elem_divexact(field, value, value, root);
    elem_divexact(field, value, value, root);
    elem_clear(top.ring, bottom);
    matrix_clear(&top);
}

/* radicand becomes constant·odd, and the sign of that constant is returned. */
static int split_squares(const Ring *field, void *scale, void *radicand)
{
    Element root, odd;
    fmpq_t rational, rational_root;
    ELEMS_INIT(field, root, odd);
    ELEMS_INIT(&ring_rationals, rational, rational_root);
    elem_set_si(field, root, 1);
    elem_set_si(field, odd, 1);
    if (field->variables > 0)
        split_fraction(field, root, odd, radicand);
    elem_mul(field, scale, scale, root);
    const int sign = elem_real_sign(field, radicand);
    if (elem_convert(&ring_rationals, rational, field, radicand)) {
        split_rational(rational_root, rational);
        elem_convert(field, radicand, &ring_rationals, rational);
        elem_convert(field, root, &ring_rationals, rational_root);
        elem_mul(field, scale, scale, root);
    }
    elem_mul(field, radicand, radicand, odd);
    ELEMS_CLEAR(field, root, odd);
    ELEMS_CLEAR(&ring_rationals, rational, rational_root);
    return sign;
}

/* A number field may hold the root of a constant that is no rational square. */
static void take_out_root(const Ring *field, void *scale, void *radicand)
{
    Element root;
    elem_init(field, root);
    if (ring_constants(field) != &ring_rationals && elem_square_root(field, root, radicand)) {
        elem_mul(field, scale, scale, root);
        elem_set_si(field, radicand, 1);
    }
    if (elem_real_sign(field, scale) < 0)
        elem_neg(field, scale, scale);
    elem_clear(field, root);
}

void take_out_squares(const Ring *field, void *scale, void *radicand)
{
    split_squares(field, scale, radicand);
    take_out_root(field, scale, radicand);
}

void quadratic_init(Quadratic *roots, const Poly *f)
{
    const Ring *field = roots->field = f->ring;
    ELEMS_INIT(field, roots->center, roots->scale, roots->radicand);
    elem_set_si(field, roots->center, -2);
    elem_divexact(field, roots->center, poly_at(f, 1), roots->center);
    elem_mul(field, roots->radicand, roots->center, roots->center);
    elem_sub(field, roots->radicand, roots->radicand, poly_at(f, 0));
    elem_set_si(field, roots->scale, 1);
    const int leading = split_squares(field, roots->scale, roots->radicand),
              sign = elem_real_sign(field, roots->radicand);
    roots->imaginary = (sign != 0 ? sign : leading) < 0;
    if (roots->imaginary)
        elem_neg(field, roots->radicand, roots->radicand);
    take_out_root(field, roots->scale, roots->radicand);
}

void quadratic_clear(Quadratic *roots)
{
    ELEMS_CLEAR(roots->field, roots->center, roots->scale, roots->radicand);
}
