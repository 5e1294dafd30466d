/* polyroots --count. */
#include "audit/polyroots.h"
#include "roots/irrational.h"
#include "value/convert.h"

/*
 * The roots on the imaginary axis are the real ones of f(I·y). Those on the unit circle are 1 and
 * the real ones of (y + I)^n·f((y - I)/(y + I)), whose degree falls if 1 is a root.
 */
static slong count_on_curve(const Poly *f, bool circle)
{
    Poly image, above, below, power, term;
    Gaussian coefficient;
    fmpz_poly_t re, im;
    POLYS_INIT(&ring_gaussians, &image, &above, &below, &power, &term);
    elem_init(&ring_gaussians, &coefficient);
    poly_set_linear(&above, &(Gaussian){{0, 1}, {circle, 1}});
    poly_scale(&above, &above, &(Gaussian){{circle, 1}, {!circle, 1}});
    poly_set_linear(&below, &(Gaussian){{0, 1}, {-1, 1}});
    poly_set_term(&power, 1, 0);
    for (slong k = f->length - 1; k >= 0; k--) {
        elem_convert(&ring_gaussians, &coefficient, f->ring, poly_at(f, k));
        poly_mul(&image, &image, &above);
        poly_scale(&term, &power, &coefficient);
        poly_add(&image, &image, &term);
        if (circle)
            poly_mul(&power, &power, &below);
    }
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    poly_get_integer_parts(re, im, &image);
    const slong count = count_real_roots(re, im) + f->length - image.length;
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
    elem_clear(&ring_gaussians, &coefficient);
    POLYS_CLEAR(&image, &above, &below, &power, &term);
    return count;
}

/* The curve that stands for the circle leaves out the point 1. */
static slong count_irrational(const Poly *f, bool circle)
{
    Element value, one;
    ELEMS_INIT(f->ring, value, one);
    elem_set_si(f->ring, one, 1);
    poly_evaluate(value, f, one);
    const slong others = count_irrational_on(f, circle ? NULL : &(Line){RE, {0, 1}}),
                count = others + (others >= 0 && circle && elem_is_zero(f->ring, value));
    ELEMS_CLEAR(f->ring, value, one);
    return count;
}

static slong count_all_on_curve(const Factors *factors, bool circle)
{
    slong count = 0;
    for (slong k = 0; k < factors->count; k++) {
        Poly f;
        factor_init_univariate(&f, factors, k);
        if (f.length > 1)
            count +=
                factors->items[k].multiplicity *
                (ring_is_within_gaussians(f.ring) ? count_on_curve : count_irrational)(&f, circle);
        poly_clear(&f);
    }
    return count;
}

/* The roots before, on and beyond the curve: balls are narrowed until only those on it touch it. */
static bool count_sides(slong *sides, Roots *roots, const Factors *factors, bool circle)
{
    acb_t ball;
    slong exactly_on = -1;
    acb_init(ball);
    for (slong round = 0, bits = FLINT_BITS; round < MAX_DOUBLINGS && sides[1] != exactly_on;
         round++, bits *= 2) {
        sides[0] = sides[1] = sides[2] = 0;
        for (slong k = 0; k < roots->all_count; k++) {
            Root *root = roots->all + k;
            arb_struct *distance = acb_realref(ball);
            root_enclose(ball, roots, root, bits);
            if (circle) {
                acb_abs(distance, ball, 2 * bits);
                arb_sub_ui(distance, distance, 1, 2 * bits);
            }
            sides[1 + arb_is_positive(distance) - arb_is_negative(distance)] += root->multiplicity;
        }
        if (round == 0)
            exactly_on = sides[1] > 0 ? count_all_on_curve(factors, circle) : 0;
    }
    acb_clear(ball);
    return sides[1] == exactly_on;
}

bool audit_regions(Audit *audit, const Node *count, Roots *roots, const Factors *factors)
{
    static const char *const keys[2][3] = {{"left", "imaginary", "right"},
                                           {"inside", "on", "outside"}};
    slong real = 0;
    for (slong k = 0; k < roots->count; k++)
        real += fmpz_is_zero(&roots->listed[k]->printed[IM].mantissa)
                    ? roots->listed[k]->multiplicity
                    : 0;
    bool held = audit_is_count(audit_find(audit, count, "real"), real);
    for (int circle = 0; circle < 2 && held; circle++) {
        slong sides[3] = {0};
        held = count_sides(sides, roots, factors, circle);
        for (int k = 0; k < 3 && held; k++)
            held = audit_is_count(audit_find(audit, count, keys[circle][k]), sides[k]);
    }
    return held;
}
