/* The root finder's paths for high degree, each against the plain one. */
#include "samples.h"

#include "roots/annuli.h"
#include "roots/multipole.h"
#include "roots/roots.h"

#include <math.h>

typedef enum { DENSE, SPARSE, SCALED, CLOSE, RATIONAL, SHAPE_END } Shape;

static void shaped_poly(fmpz_poly_t f, Shape shape, slong degree, Random *random)
{
    fmpz_poly_t factor;
    fmpz_poly_init(factor);
    fmpz_poly_zero(f);
    for (slong k = degree; k >= 0; k--) {
        if (shape == SPARSE && k % degree != 0 && random_between(random, 0, degree) > 4)
            continue;
        fmpz_poly_set_coeff_si(f, k, 2 * random_between(random, -500, 499) + 1);
        if (shape == SCALED)
            fmpz_mul_2exp(f->coeffs + k, f->coeffs + k, (ulong)random_between(random, 0, 600));
    }
    if (shape == CLOSE || shape == RATIONAL) {
        /* The roots are 1 and -2, or a pair near 1 that is real or not. */
        const slong scale = shape == CLOSE ? WORD(1) << random_between(random, 10, 60) : 1;
        fmpz_poly_set_coeff_si(factor, 2, scale);
        fmpz_poly_set_coeff_si(factor, 1, shape == CLOSE ? -2 * scale : 1);
        fmpz_poly_set_coeff_si(factor, 0,
                               shape == CLOSE ? scale + 6 * random_between(random, 0, 1) - 3 : -2);
        fmpz_poly_mul(f, f, factor);
    }
    fmpz_poly_clear(factor);
}

static void check_same_roots(const Roots *found, const Roots *expected)
{
    bool same = found->count == expected->count;
    for (slong k = 0; k < found->count && same; k++) {
        const Root *a = found->listed[k], *b = expected->listed[k];
        same = decimal_compare(a->printed + RE, b->printed + RE) == 0 &&
               decimal_compare(a->printed + IM, b->printed + IM) == 0 &&
               root_is_rational(a) == root_is_rational(b);
    }
    CHECK(same);
}

static void real_roots_alone(Random *random)
{
    enum { ROUNDS = 100 };
    slong alone = 0;
    fmpz_poly_t integers, zero;
    fmpz_poly_init(integers);
    fmpz_poly_init(zero);
    for (int round = 0; round < ROUNDS; round++) {
        const Shape shape = (Shape)(round % SHAPE_END);
        RootRequest request = {.digits = 1 + round % 30, .real_only = true, .method = root_methods};
        Poly f;
        Factors factors;
        Roots found, expected;
        shaped_poly(integers, shape, random_between(random, 30, shape == SPARSE ? 400 : 90),
                    random);
        poly_init(&f, &ring_integers);
        poly_set_integer_parts(&f, integers, zero);
        factors_init_squarefree(&factors, NULL, &f, "x", sqfree_methods, NULL);
        CHECK(roots_init(&found, &factors, &request, &fault));
        request.by_all_roots = true;
        CHECK(roots_init(&expected, &factors, &request, &fault));
        check_same_roots(&found, &expected);
        alone += found.all_count < expected.all_count;
        if (shape == DENSE && found.count > 0 && round < ROUNDS / 4) {
            request.by_all_roots = false;
            CHECK(roots_verify(&found, &factors, &request, &fault));
            found.count--;
            CHECK(!roots_verify(&found, &factors, &request, &fault));
        }
        roots_clear(&found);
        roots_clear(&expected);
        factors_clear(&factors);
        poly_clear(&f);
    }
    CHECK(alone > ROUNDS * 19 / 20);
    fmpz_poly_clear(integers);
    fmpz_poly_clear(zero);
}

static double random_share(Random *random)
{
    return ldexp((double)random_between(random, 0, WORD(1) << 50), -50);
}

static void set_polar(Points points, slong k, double radius, double turns)
{
    points.re[k] = radius * cos(2 * M_PI * turns);
    points.im[k] = radius * sin(2 * M_PI * turns);
}

/* The results share a factor, so value·p' - slope·p must vanish within their errors. */
static bool agrees_with_plain(const Evaluator *p, const acb_t z, const KernelValues *found, slong k,
                              ValueBounds bounds)
{
    enum { BITS = 256 };
    acb_t sides[2], factor;
    mag_t error;
    acb_init(factor);
    mag_init(error);
    for (int slope = 0; slope < 2; slope++) {
        const Points other = slope ? found->value : found->slope;
        acb_init(sides[slope]);
        evaluate(sides[slope], error, p, slope, z, -BITS);
        acb_add_error_mag(sides[slope], error);
        acb_set_d_d(factor, other.re[k], other.im[k]);
        mag_set_d(error, slope ? bounds.value_error : bounds.slope_error);
        acb_add_error_mag(factor, error);
        acb_mul(sides[slope], sides[slope], factor, BITS);
    }
    const bool agrees = acb_overlaps(sides[0], sides[1]) && acb_rel_accuracy_bits(sides[0]) > 10;
    acb_clear(sides[0]);
    acb_clear(sides[1]);
    acb_clear(factor);
    mag_clear(error);
    return agrees;
}

static void check_annulus(Annuli *annuli, slong index, const Evaluator *p, Random *random)
{
    double rows[7][POINT_GROUP];
    const Points at = {rows[0], rows[1]};
    const KernelValues values = {{rows[2], rows[3]}, {rows[4], rows[5]}, rows[6]};
    const double *depths = annuli->items[index].depths;
    ValueBounds bounds[POINT_GROUP];
    acb_t z;
    acb_init(z);
    for (slong k = 0; k < POINT_GROUP; k++)
        set_polar(at, k, exp(-depths[0] - fmin(depths[1] - depths[0], 1) * random_share(random)),
                  random_share(random));
    annulus_evaluate(&values, bounds, annuli, index, at);
    for (slong k = 0; k < POINT_GROUP; k++) {
        acb_set_d_d(z, at.re[k], at.im[k]);
        CHECK(annuli_find(annuli, at.re[k] * at.re[k] + at.im[k] * at.im[k]) == index);
        CHECK(agrees_with_plain(p, z, &values, k, bounds[k]));
    }
    acb_clear(z);
}

static void annuli_bound_their_errors(Random *random)
{
    enum { DEGREE = 3579 };
    fmpz_poly_t re, im;
    Evaluator p;
    Annuli annuli;
    const KernelPoly doubles = {points_new(DEGREE + 1), points_new(DEGREE + 1),
                                NEW(double, DEGREE + 1), DEGREE + 1};
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    shaped_poly(re, DENSE, DEGREE, random);
    shaped_poly(im, DENSE, DEGREE, random);
    evaluator_init(&p, re, im);
    for (slong k = 0; k <= DEGREE; k++) {
        doubles.high.re[k] = fmpz_get_d(re->coeffs + DEGREE - k);
        doubles.high.im[k] = fmpz_get_d(im->coeffs + DEGREE - k);
        doubles.size[k] = hypot(doubles.high.re[k], doubles.high.im[k]);
    }
    annuli_init(&annuli, &doubles, true);
    for (slong index = annuli.count - 1; index >= 0; index -= 1 + index / 3) {
        check_annulus(&annuli, index, &p, random);
        annulus_open(&annuli, index, DEGREE);
        CHECK((annuli.tabled > 0) == (index < annuli.count - 1));
        check_annulus(&annuli, index, &p, random);
        annulus_close(&annuli, index);
    }
    annuli_clear(&annuli);
    evaluator_clear(&p);
    points_free(doubles.high);
    points_free(doubles.low);
    flint_free(doubles.size);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
}

static void multipoles_match_plain_sums(Random *random)
{
    enum { COUNT = 3001 };
    const Points points = points_new(COUNT);
    double rows[4][POINT_GROUP];
    Multipoles tree;
    multipoles_init(&tree, COUNT);
    for (slong k = 0; k < COUNT; k++)
        set_polar(points, k, k % 2 ? 1 : exp2(-20 * random_share(random)), random_share(random));
    multipoles_build(&tree, points);
    for (slong first = 0; first + POINT_GROUP < COUNT; first += 100) {
        const Points at = {tree.points.re + first, tree.points.im + first};
        multipoles_sum((Points){rows[0], rows[1]}, &tree, at);
        kernel()->repulsion((Points){rows[2], rows[3]}, at, POINT_GROUP, points, COUNT);
        double size = 0;
        for (slong j = 0; j < COUNT; j++) {
            const double distance = hypot(at.re[0] - points.re[j], at.im[0] - points.im[j]);
            size += distance > 0 ? 1 / distance : 0;
        }
        CHECK(hypot(rows[0][0] - rows[2][0], rows[1][0] - rows[3][0]) < size / 4096);
    }
    multipoles_clear(&tree);
    points_free(points);
}

/* The discs are far narrower than doubles, so this tests the low halves of the tables. */
static void check_discs(const fmpz_poly_t re, const fmpz_poly_t im, slong step)
{
    enum { BITS = 200 };
    Evaluator p;
    evaluator_init(&p, re, im);
    Disc *discs = discs_new(p.value.degree), *finer = discs_new(1);
    const bool isolated = CHECK(isolate_roots(discs, &p));
    for (slong k = 0; k < p.value.degree && isolated; k += step) {
        double log_slope = NAN;
        disc_set(finer, discs + k);
        for (int round = 0; round < 3; round++) {
            acb_t z;
            acb_init(z);
            acb_set(z, finer->center);
            newton_step(finer, &p, z, (slong)log_of_mag(discs[k].radius) - BITS,
                        log_of_mag(discs[k].radius), &log_slope);
            acb_clear(z);
        }
        CHECK(disc_contains(discs + k, finer));
    }
    discs_free(discs, p.value.degree);
    discs_free(finer, 1);
    evaluator_clear(&p);
}

static void discs_of_high_degree_hold_roots(Random *random)
{
    enum { DEGREE = 3000 };
    fmpz_poly_t re, im;
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    for (Shape shape = DENSE; shape <= SPARSE; shape++) {
        shaped_poly(re, shape, DEGREE, random);
        check_discs(re, im, DEGREE / 30);
        shaped_poly(im, SPARSE, DEGREE, random);
    }
    /* No power of two brings roots of size 2^-0.6 within the range of doubles. */
    shaped_poly(re, DENSE, DEGREE, random);
    fmpz_poly_zero(im);
    for (slong k = 0; k <= DEGREE; k++)
        fmpz_mul_2exp(re->coeffs + k, re->coeffs + k, (ulong)(k * 3 / 5));
    check_discs(re, im, DEGREE / 10);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
}

static void real_rooted_marches(Random *random)
{
    fmpz_poly_t f, factor, zero;
    fmpz_poly_init(f);
    fmpz_poly_init(factor);
    fmpz_poly_init(zero);
    for (int round = 0; round < 12; round++) {
        /* The last factor makes two roots complex in every third round. */
        const slong count = random_between(random, 40, 80);
        fmpz_poly_one(f);
        fmpz_poly_set_coeff_si(factor, 2, 1);
        for (slong k = 1, middle = -300; k <= count; k++) {
            middle += random_between(random, 4, 20);
            fmpz_poly_set_coeff_si(factor, 1, -2 * middle);
            fmpz_poly_set_coeff_si(factor, 0,
                                   middle * middle + (k == count && round % 3 == 0 ? 2 : -2));
            fmpz_poly_mul(f, f, factor);
        }
        Evaluator p;
        evaluator_init(&p, f, zero);
        Disc *discs = discs_new(2 * count);
        double *log_gaps = NEW(double, 2 * count);
        CHECK((start_real_rooted(discs, log_gaps, &p) && discs_prove(discs, &p, log_gaps)) ==
              (round % 3 != 0));
        check_discs(f, zero, 7);
        flint_free(log_gaps);
        discs_free(discs, 2 * count);
        evaluator_clear(&p);
    }
    fmpz_poly_clear(f);
    fmpz_poly_clear(factor);
    fmpz_poly_clear(zero);
}

static void deflated_discs_hold_roots(Random *random)
{
    fmpz_poly_t re, im;
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    for (int round = 0; round < 20; round++) {
        shaped_poly(re, (Shape)(round % SHAPE_END), random_between(random, 1, 12), random);
        fmpz_poly_inflate(re, re, (ulong)random_between(random, 2, 9));
        check_discs(re, im, 1);
    }
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
}

static void rational_roots_of_high_degree(Random *random)
{
    enum { DEGREE = 5000 };
    fmpz_poly_t f;
    fmpq found[4] = {{0, 1}, {0, 1}, {0, 1}, {0, 1}};
    fmpz_poly_init(f);
    for (int round = 0; round < 4; round++) {
        shaped_poly(f, RATIONAL, DEGREE, random);
        CHECK(take_rational_roots(found, f) == 2 && fmpz_poly_degree(f) == DEGREE &&
              found[0].num * found[1].num == -2);
    }
    fmpz_poly_clear(f);
}

/* Horner's rule, blocks and powers over gaps, against Arb's plain evaluation. */
static void values_are_within_their_errors(Random *random)
{
    enum { EXACT_BITS = 8000 };
    fmpz_poly_t re, im;
    acb_t z, found, expected, part;
    mag_t error;
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    acb_ptr const balls[] = {z, found, expected, part};
    for (int k = 0; k < 4; k++)
        acb_init(balls[k]);
    mag_init(error);
    for (int round = 0; round < 90; round++) {
        const slong bits = random_between(random, 30, 900);
        const bool slope = round % 4 == 0;
        Evaluator p;
        shaped_poly(re, (Shape)(round % 3), random_between(random, 2, 300), random);
        shaped_poly(im, SPARSE, random_between(random, 2, 300), random);
        if (round % 2)
            fmpz_poly_zero(im);
        evaluator_init(&p, re, im);
        acb_set_d_d(z, 2 * random_share(random) - 1.5, round % 5 ? random_share(random) : 0);
        acb_exp(z, z, bits);
        acb_get_mid(z, z);
        evaluate(found, error, &p, slope, z, -bits);
        const IntegerPoly *f = slope ? &p.slope : &p.value;
        acb_zero(expected);
        for (slong k = f->degree; k >= 0; k--) {
            integer_poly_coefficient(part, f, k);
            acb_addmul(part, expected, z, EXACT_BITS);
            acb_swap(part, expected);
        }
        acb_add_error_mag(found, error);
        CHECK(acb_overlaps(found, expected) && mag_cmp_2exp_si(error, 2 - bits) < 0);
        evaluator_clear(&p);
    }
    for (int k = 0; k < 4; k++)
        acb_clear(balls[k]);
    mag_clear(error);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
}

const Test large_root_tests[] = {
    {"large roots: real roots alone", real_roots_alone, false},
    {"large roots: annuli bound their errors", annuli_bound_their_errors, true},
    {"large roots: multipoles match plain sums", multipoles_match_plain_sums, true},
    {"large roots: discs of high degree hold roots", discs_of_high_degree_hold_roots, true},
    {"large roots: real rooted marches", real_rooted_marches, false},
    {"large roots: deflated discs hold roots", deflated_discs_hold_roots, false},
    {"large roots: rational roots of high degree", rational_roots_of_high_degree, false},
    {"large roots: values are within their errors", values_are_within_their_errors, false},
    {0}};
