/*
 * Bring and Jerrard. Three terms are gone when y, y^2 and y^3 add up to 0 over the roots. Among the
 * substitutions y of degree up to 4 the first condition is linear, the second a quadric, which
 * holds a line, and the third a cubic on that line. For degree 4 the space is smaller: there the
 * cubic holds a line, and the quadric is cut with it.
 */
#include "factor/parameters.h"
#include "prs/tower.h"
#include "quotients/quotient.h"
#include "symmetric/symmetric.h"
#include "value/convert.h"

enum { DIRECTIONS = 4, HIGHEST_POWER = 3 * DIRECTIONS };

typedef struct {
    Tower *tower;
    void *sums; /* of the roots' powers, from the power 0 on */
    Poly directions[DIRECTIONS];
    int count;
    const char *variable;
    Node *steps;
    Fault *fault;
} Bring;

static void trace(void *out, const Poly *y, const Bring *bring)
{
    const Ring *ring = y->ring;
    elem_set_si(ring, out, 0);
    for (slong k = 0; k < y->length; k++)
        elem_addmul(ring, out, poly_at(y, k), vector_at(ring, bring->sums, k));
}

/* The sum over the roots of u^(order - power)·v^power. */
static void mixed_sum(void *out, const Poly *u, const Poly *v, int order, int power,
                      const Bring *bring)
{
    Poly product;
    poly_init_set(&product, power == order ? v : u);
    for (int k = 1; k < order; k++)
        tower_mul(&product, &product, k < order - power ? u : v, NULL, bring->tower);
    trace(out, &product, bring);
    poly_clear(&product);
}

static void add_multiple(Poly *u, const Poly *v, const void *factor, const Tower *tower)
{
    Poly product;
    poly_init(&product, u->ring);
    poly_scale(&product, v, factor);
    poly_add(u, u, &product);
    tower_reduce_poly(u, tower);
    poly_clear(&product);
}

/* The value is not 0, and holds no parameter but the first, whose polynomial is irreducible. */
static void invert(void *value, const Tower *tower)
{
    Poly f, relation;
    if (tower->count == 0) {
        elem_invert(tower->ring, value, value);
        return;
    }
    POLYS_INIT(tower->field, &f, &relation);
    poly_collect(&f, tower->names[0], tower->ring, value);
    poly_convert(&relation, tower->relations);
    poly_invert_modulo(&f, &f, &relation);
    poly_flatten(tower->ring, value, &f, tower->names[0]);
    POLYS_CLEAR(&f, &relation);
}

/* An equation over the field is replaced by its simplest factor, so the first parameter has a
 * field. */
static bool simplify(Poly *equation, const Bring *bring)
{
    Poly own;
    Factors factors = {0};
    poly_init(&own, bring->tower->field);
    const bool plain = poly_convert(&own, equation),
               done = !plain || factors_init_over_field(&factors, &own, bring->fault);
    if (plain && done)
        poly_convert(equation, &factors.items->value->poly);
    factors_clear(&factors);
    poly_clear(&own);
    return done;
}

/* Replaces u by a substitution u + b·v, or v itself, whose power of this order adds up to 0. */
static bool cut(Poly *u, const Poly *v, int order, Bring *bring)
{
    Tower *tower = bring->tower;
    const Ring *ring = tower->ring;
    Poly equation;
    Element value;
    poly_init(&equation, ring);
    elem_init(ring, value);
    poly_resize(&equation, order + 1);
    for (int k = 0; k <= order; k++) {
        mixed_sum(poly_at(&equation, k), u, v, order, k, bring);
        elem_mul_si(ring, poly_at(&equation, k), poly_at(&equation, k), k % order ? order : 1);
    }
    Node *step =
        step_add(bring->steps, "cut",
                 "Combine these two so that the %s of the values at the roots add up to 0.",
                 order == 2 ? "squares" : "cubes");
    node_put_polys(step, "directions", &(PolyList){(Poly[]){*u, *v}, 2}, bring->variable);
    bool done = true;
    if (elem_is_zero(ring, poly_leading(&equation))) {
        poly_set(u, v);
    } else if (!elem_is_zero(ring, poly_at(&equation, 0))) {
        elem_set(ring, value, poly_leading(&equation));
        invert(value, tower);
        poly_scale(&equation, &equation, value);
        tower_reduce_poly(&equation, tower);
        done = simplify(&equation, bring);
        node_put_poly(step, "equation", &equation, tower->names[tower->count]);
        elem_neg(ring, value, poly_at(&equation, 0));
        if (poly_degree(&equation) > 1)
            tower_extend(value, tower, &equation);
        add_multiple(u, v, value, tower);
    }
    node_put_poly(step, "combination", u, bring->variable);
    elem_clear(ring, value);
    poly_clear(&equation);
    return done;
}

/* Moves a direction from `first` on whose square does not add up to 0 there. False if the sums of
 * all their products are 0. */
static bool find_pivot(void *square, int first, Bring *bring)
{
    Poly *const v = bring->directions;
    for (int gap = 0; gap < bring->count; gap++) {
        for (int k = first; k + gap < bring->count; k++) {
            mixed_sum(square, v + k, v + k + gap, 2, 1, bring);
            if (elem_is_zero(v->ring, square))
                continue;
            if (gap > 0)
                poly_add(v + k, v + k, v + k + gap);
            poly_swap(v + first, v + k);
            mixed_sum(square, v + first, v + first, 2, 1, bring);
            return true;
        }
    }
    return false;
}

/* Gram and Schmidt, so that the sum of the squares has no mixed terms. */
static void orthogonalize(Bring *bring)
{
    Poly *const v = bring->directions;
    const Ring *ring = v->ring;
    Element square, share;
    ELEMS_INIT(ring, square, share);
    for (int first = 0; first < bring->count && find_pivot(square, first, bring); first++) {
        for (int k = first + 1; k < bring->count; k++) {
            mixed_sum(share, v + first, v + k, 2, 1, bring);
            elem_divexact(ring, share, share, square);
            elem_neg(ring, share, share);
            add_multiple(v + k, v + first, share, bring->tower);
        }
    }
    node_put_polys(
        step_add(bring->steps, "orthogonal",
                 "Complete the squares: the product of any two of these adds up to 0 over "
                 "the roots. So if the squares of two disjoint combinations add up to 0, "
                 "so do those of every combination of the two."),
        "directions", &(PolyList){v, bring->count}, bring->variable);
    ELEMS_CLEAR(ring, square, share);
}

static bool choose_on_quadric(Poly *y, Bring *bring)
{
    Poly *const v = bring->directions;
    orthogonalize(bring);
    const bool done =
        cut(v + 1, v, 2, bring) && cut(v + 3, v + 2, 2, bring) && cut(v + 3, v + 1, 3, bring);
    poly_set(y, v + 3);
    return done;
}

/* A direction other than `point` on the cubic's tangent there. False at a singular point. */
static bool find_tangent(Poly *out, const Poly *point, const Bring *bring)
{
    const Ring *ring = point->ring;
    Element slopes[2];
    ELEMS_INIT(ring, slopes[0], slopes[1]);
    /* The directions have the degrees 1, 2 and 3. With the point, the two others span all. */
    const Poly *const pair[] = {bring->directions + (poly_degree(point) == 1),
                                bring->directions + 1 + (poly_degree(point) < 3)};
    for (int k = 0; k < 2; k++)
        mixed_sum(slopes[k], point, pair[k], 3, 1, bring);
    elem_neg(ring, slopes[1], slopes[1]);
    poly_resize(out, 0);
    add_multiple(out, pair[0], slopes[1], bring->tower);
    add_multiple(out, pair[1], slopes[0], bring->tower);
    ELEMS_CLEAR(ring, slopes[0], slopes[1]);
    return out->length > 0;
}

/*
 * The sum of the cubes is 3(y1 + y2)(y1 + y3)(y2 + y3) up to sign: a triangle, whose sides are
 * their own tangents. A line may meet it in a corner. No three of the lines that are tried share a
 * point, so at most two pass through each corner.
 */
static bool choose_on_triangle(Poly *y, Bring *bring)
{
    enum { MAX_LINES = 7 };
    const Poly *const v = bring->directions;
    Poly point, other;
    bool done = true, smooth = false;
    POLYS_INIT(y->ring, &point, &other);
    for (slong line = 0; line < MAX_LINES && done && !smooth; line++) {
        Element shift;
        elem_init(y->ring, shift);
        elem_set_si(y->ring, shift, line);
        tower_clear(bring->tower);
        bring->tower->count = 0;
        poly_set(&point, v + 1);
        add_multiple(&point, v + 2, shift, bring->tower);
        poly_set(&other, v);
        add_multiple(&other, v + 1, shift, bring->tower);
        done = cut(&point, &other, 3, bring);
        smooth = done && find_tangent(y, &point, bring);
        elem_clear(y->ring, shift);
    }
    node_put_poly(step_add(bring->steps, "tangent",
                           "For four roots, the cubes add up to 0 along the whole line from that "
                           "combination to this one."),
                  "direction", y, bring->variable);
    done = done &&
           (smooth || FAIL(bring->fault, FAULT_DOMAIN,
                           "no substitution was found for this "
                           "quartic; take its square-free part first")) &&
           cut(y, &point, 2, bring);
    POLYS_CLEAR(&point, &other);
    return done;
}

static void set_image(Poly *image, const Poly *y, const Poly *f, const Bring *bring)
{
    const slong degree = poly_degree(f);
    void *sums = vector_new(y->ring, degree);
    Poly power;
    poly_init(&power, y->ring);
    poly_set_term(&power, 1, 0);
    for (slong k = 0; k < degree; k++) {
        tower_mul(&power, &power, y, f, bring->tower);
        trace(vector_at(y->ring, sums, k), &power, bring);
    }
    poly_from_power_sums(image, sums, degree);
    tower_reduce_poly(image, bring->tower);
    node_put_poly(
        step_add(bring->steps, "newton",
                 "Newton's identities turn the sums of the new roots' powers, of which the "
                 "first three are 0, into the coefficients."),
        "polynomial", image, bring->variable);
    poly_clear(&power);
    vector_free(y->ring, sums, degree);
}

static bool lacks_three_terms(const Poly *f)
{
    bool lacks = true;
    for (slong k = 1; k <= 3; k++)
        lacks &= elem_is_zero(f->ring, poly_at(f, poly_degree(f) - k));
    return lacks;
}

/* x^k less its mean over the roots. */
static void set_directions(Bring *bring, slong degree)
{
    const Ring *ring = bring->tower->ring;
    Element count;
    elem_init(ring, count);
    elem_set_si(ring, count, -degree);
    bring->count = (int)FLINT_MIN(degree - 1, DIRECTIONS);
    for (int k = 0; k < bring->count; k++) {
        Poly *v = bring->directions + k;
        poly_init(v, ring);
        poly_set_term(v, 1, k + 1);
        elem_divexact(ring, poly_at(v, 0), vector_at(ring, bring->sums, k + 1), count);
    }
    node_put_polys(
        step_add(bring->steps, "directions",
                 "Three terms go when the new roots, their squares and their cubes add up "
                 "to 0. The first holds for every combination of these substitutions."),
        "directions", &(PolyList){bring->directions, bring->count}, bring->variable);
    elem_clear(ring, count);
}

/* f is monic, and over the tower's ring. */
static bool transform(Poly *y, Poly *image, const Poly *f, Bring *bring)
{
    const Ring *ring = f->ring;
    const slong degree = poly_degree(f), count = FLINT_MAX(degree, HIGHEST_POWER) + 1;
    bring->sums = vector_new(ring, count);
    elem_set_si(ring, bring->sums, degree);
    bool done = power_sums(vector_at(ring, bring->sums, 1), f, count - 1, NULL, bring->fault);
    set_directions(bring, degree);
    done = done && (bring->count < DIRECTIONS ? choose_on_triangle : choose_on_quadric)(y, bring);
    if (done)
        set_image(image, y, f, bring);
    for (int k = 0; k < bring->count; k++)
        poly_clear(bring->directions + k);
    vector_free(ring, bring->sums, count);
    return done;
}

bool remove_three_terms(Poly *substitution, Poly *image, Tower *tower, const Poly *f,
                        const char *variable, Node *steps, Fault *fault)
{
    if (poly_degree(f) < 4)
        return FAIL(fault, FAULT_DOMAIN, "--depress 3 needs a degree of at least 4");
    if (ring_is_modular(f->ring) && fmpz_cmp_si(&f->ring->modulus, poly_degree(f)) <= 0)
        return FAIL(
            fault, FAULT_DOMAIN,
            "--depress 3 divides by the numbers up to the degree, so the modulus must be larger");
    Depression shift;
    Poly monic;
    depression_init_shift(&shift, f, variable, NULL);
    poly_init_set(&monic, f);
    poly_normalize(&monic, &monic);
    poly_change_ring(&monic, tower->ring);
    const bool enough = lacks_three_terms(&shift.polynomial);
    poly_convert(substitution, &shift.substitution);
    poly_convert(image, &shift.polynomial);
    step_add(enough ? steps : NULL, "done",
             "Moving the mean of the roots to 0 removes all three terms.");
    const bool done =
        enough || transform(substitution, image, &monic,
                            &(Bring){tower, .variable = variable, .steps = steps, .fault = fault});
    poly_clear(&monic);
    depression_clear(&shift);
    return done;
}
