/*
 * How many roots of a polynomial with irrational coefficients lie exactly on a curve. They are
 * among those of a real multiple, whose parts along the curve have them as common real roots.
 */
#include "roots/irrational.h"
#include "value/convert.h"
#include "value/symbolic.h"

/* A real multiple of f without repeated roots: f itself, or else from its norm. */
static void init_real_multiple(Poly *out, const Poly *f)
{
    poly_init_set(out, f);
    if (ring_is_real(f->ring))
        return;
    const Ring *ring = ring_with_variable(f->ring, UNSPELLABLE_NAME);
    Symbolic whole, norm;
    Poly slope;
    ELEMS_INIT(ring, &whole, &norm);
    poly_flatten(ring, &whole, f, UNSPELLABLE_NAME);
    mpoly_norm(&norm.num, &whole.num, ring, false);
    poly_change_ring(out, ring_over(f->ring, &ring_integers));
    poly_init(&slope, out->ring);
    poly_collect(out, UNSPELLABLE_NAME, ring, &norm);
    poly_derivative(&slope, out);
    poly_gcd(&slope, out, &slope);
    poly_divexact(out, out, &slope);
    poly_clear(&slope);
    ELEMS_CLEAR(ring, &whole, &norm);
}

/* The curve x = above(t)/below(t) for real t; it leaves out only the point 1 of the circle. */
static void init_curve(Poly *above, Poly *below, const Line *line)
{
    POLYS_INIT(&ring_gaussians, above, below);
    poly_set_linear(above, &(Gaussian){{0, 1}, {1, 1}});
    poly_set_linear(below, &(Gaussian){{0, 1}, {-1, 1}});
    if (!line)
        return;
    const fmpq zero = {0, 1};
    const bool upright = line->axis == RE;
    poly_set_term(below, 1, 0);
    elem_set(above->ring, poly_at(above, 1), &(Gaussian){{!upright, 1}, {upright, 1}});
    elem_set(above->ring, poly_at(above, 0),
             &(Gaussian){upright ? line->value : zero, upright ? zero : line->value});
}

/* A complex polynomial is a pair of real ones, as the ring need not hold I. */
static void multiply_pair(Poly *pair, const Poly *factor)
{
    const Ring *ring = pair->ring;
    Poly parts[2], cross[2];
    POLYS_INIT(ring, parts, parts + 1, cross, cross + 1);
    for (int part = RE; part <= IM; part++) {
        poly_resize(parts + part, factor->length);
        for (slong k = 0; k < factor->length; k++)
            elem_convert(ring, poly_at(parts + part, k), &ring_rationals,
                         (const fmpq *)poly_at(factor, k) + part);
        poly_trim(parts + part);
    }
    for (int part = RE; part <= IM; part++) {
        poly_mul(cross + part, pair + part, parts + IM);
        poly_mul(pair + part, pair + part, parts + RE);
    }
    poly_sub(pair + RE, pair + RE, cross + IM);
    poly_add(pair + IM, pair + IM, cross + RE);
    POLYS_CLEAR(parts, parts + 1, cross, cross + 1);
}

/* Its real roots are the t at which the real polynomial f vanishes on the curve. */
static void init_crossings(Poly *out, const Poly *f, const Poly *above, const Poly *below)
{
    const Ring *ring = ring_over(f->ring, ring_fractions(ring_constants(f->ring)));
    Poly real, sum[2], power[2];
    POLYS_INIT(ring, out, &real, sum, sum + 1, power, power + 1);
    poly_convert(&real, f);
    poly_set_term(power + RE, 1, 0);
    for (slong k = f->length - 1; k >= 0; k--) {
        multiply_pair(sum, above);
        for (int part = RE; part <= IM; part++) {
            poly_scale(out, power + part, poly_at(&real, k));
            poly_add(sum + part, sum + part, out);
        }
        multiply_pair(power, below);
    }
    poly_gcd(out, sum + RE, sum + IM);
    POLYS_CLEAR(&real, sum, sum + 1, power, power + 1);
}

static void evaluate_at(acb_t out, const Poly *f, const acb_t point, slong bits)
{
    acb_poly_t balls;
    acb_poly_init(balls);
    poly_get_balls(balls, f, bits);
    acb_poly_evaluate(out, balls, point, bits);
    acb_poly_clear(balls);
}

/* The point of the curve is a root of just one of the two factors; says if that is the first. */
static bool is_root_of_first(const Poly *const *factors, const Poly *above, const Poly *below,
                             const Roots *crossings, Root *root)
{
    acb_t t, point, value;
    int other = -1;
    acb_init(t);
    acb_init(point);
    acb_init(value);
    for (slong bits = FLINT_BITS; other < 0 && root_enclose(t, crossings, root, bits); bits *= 2) {
        evaluate_at(point, above, t, 2 * bits);
        evaluate_at(value, below, t, 2 * bits);
        acb_div(point, point, value, 2 * bits);
        for (int k = 0; k < 2; k++) {
            evaluate_at(value, factors[k], point, 2 * bits);
            other = acb_contains_zero(value) ? other : k;
        }
    }
    acb_clear(t);
    acb_clear(point);
    acb_clear(value);
    return other == 1;
}

slong count_irrational_on(const Poly *f, const Line *line)
{
    Poly real, above, below, common;
    Factors factors;
    Roots crossings;
    Fault failure;
    init_real_multiple(&real, f);
    init_curve(&above, &below, line);
    init_crossings(&common, &real, &above, &below);
    factors_init_squarefree(&factors, NULL, &common, "t", sqfree_methods, NULL);
    const bool isolated = roots_init(
        &crossings, &factors,
        &(RootRequest){.digits = 1, .real_only = true, .method = root_methods}, &failure);
    poly_change_ring(&real, f->ring);
    poly_divexact(&real, &real, f);
    slong count = 0;
    for (slong k = 0; k < crossings.count && isolated; k++)
        count += is_root_of_first((const Poly *[]){f, &real}, &above, &below, &crossings,
                                  crossings.listed[k]);
    count = isolated && roots_are_sound(&crossings) ? count : -1;
    roots_clear(&crossings);
    factors_clear(&factors);
    POLYS_CLEAR(&real, &above, &below, &common);
    return count;
}
