#include "samples.h"

#include "inexact/floating_prs.h"
#include "inexact/tolerance.h"

#include <math.h>

static const fmpq tolerance_value = {1, 100000000};

/* Changes each coefficient by up to 2^-40 of itself. */
static void perturb(Poly *f, Random *random)
{
    fmpq_t factor;
    fmpq_init(factor);
    for (slong k = 0; k < f->length; k++) {
        fmpq_set_si(factor, (WORD(1) << 50) + random_between(random, -1024, 1024), UWORD(1) << 50);
        fmpq_mul(poly_at(f, k), poly_at(f, k), factor);
    }
    fmpq_clear(factor);
}

static void init_random_rational(Poly *f, slong degree, Random *random)
{
    poly_init(f, &ring_integers);
    random_long_poly(f, degree, 10, random);
    poly_change_ring(f, &ring_rationals);
}

/* With `inside`, the common roots are in the unit disc, where rotations need no guard bits. */
static void init_pair(Poly *f, Poly *g, slong common_degree, bool inside, Random *random)
{
    Poly common;
    init_random_rational(&common, common_degree, random);
    if (inside)
        fmpq_set_si(poly_leading(&common), 1024 * (common_degree + 1), 1);
    init_random_rational(f, random_between(random, 1, 9), random);
    init_random_rational(g, random_between(random, 1, 9), random);
    poly_mul(f, f, &common);
    poly_mul(g, g, &common);
    poly_clear(&common);
}

static void check_orthonormal(const FloatingList *basis, slong precision)
{
    acb_t sum;
    acb_init(sum);
    for (const FloatingItem *x = basis->items; x < basis->items + basis->count; x++) {
        for (const FloatingItem *y = basis->items; y <= x; y++) {
            acb_set_si(sum, -(x == y));
            for (int part = 1; part < 3; part++)
                acb_dot(sum, sum, 0, x->parts[part]->coeffs, 1, y->parts[part]->coeffs, 1,
                        FLINT_MIN(x->parts[part]->length, y->parts[part]->length), 2 * precision);
            CHECK(arf_cmpabs_2exp_si(arb_midref(acb_realref(sum)), 8 - precision) < 0);
            CHECK(x == y || x->parts[0]->length != y->parts[0]->length);
        }
    }
    acb_clear(sum);
}

static void givens(Random *random)
{
    for (int round = 0; round < 24; round++) {
        const FloatingRequest request = {.precision = round % 2 ? 53 : 150,
                                         .digits = 16,
                                         .givens = true,
                                         .cofactors = true,
                                         .basis = true,
                                         .variable = "x"};
        const slong common = round % 4;
        Poly f, g;
        FloatingSequence found;
        init_pair(&f, &g, common, true, random);
        CHECK(floating_sequence_init(&found, &f, &g, &request, &fault));
        CHECK(acb_poly_degree(found.gcd.parts[0]) == common);
        CHECK(found.basis.count == poly_degree(&f) + poly_degree(&g) - 2 * common);
        check_orthonormal(&found.basis, request.precision);
        CHECK(floating_sequence_verify(&found, &f, &g, &request, &fault));
        floating_sequence_clear(&found);
        POLYS_CLEAR(&f, &g);
    }
}

/* Degrees from `low` to `high`, with a common factor of degree 1 to 4, all of small integers. */
static void init_small_pair(Poly *pair, slong low, slong high, Random *random)
{
    enum { BITS = 4, MAX_COMMON_DEGREE = 4 };
    Poly common;
    POLYS_INIT(&ring_integers, &common, pair, pair + 1);
    random_long_poly(&common, random_between(random, 1, MAX_COMMON_DEGREE), BITS, random);
    for (int side = 0; side < 2; side++) {
        random_long_poly(pair + side, random_between(random, low, high), BITS, random);
        poly_mul(pair + side, pair + side, &common);
        poly_change_ring(pair + side, &ring_rationals);
    }
    poly_clear(&common);
}

static void givens_misses_nothing(Random *random)
{
    enum { PAIRS = 200, LOG_ERROR = -40 };
    static const slong sizes[][2] = {{1, 4}, {2, 8}, {8, 16}};
    const FloatingRequest request = {
        .precision = 53, .digits = 16, .givens = true, .variable = "x"};
    for (int size = 0; size < 3; size++) {
        int retried = 0;
        for (int round = 0; round < PAIRS; round++) {
            Poly pair[2], exact, gcd;
            FloatingSequence found;
            init_small_pair(pair, sizes[size][0], sizes[size][1], random);
            POLYS_INIT(&ring_rationals, &exact, &gcd);
            CHECK(floating_sequence_init(&found, pair, pair + 1, &request, &fault));
            poly_gcd(&exact, pair, pair + 1);
            poly_set_floats(&gcd, found.gcd.parts[0]);
            CHECK(gcd.length == exact.length && log_of_distance(&exact, &gcd) < LOG_ERROR);
            for (slong k = 0; k < found.sequence.count; k++)
                CHECK(_acb_vec_bits(found.sequence.items[k].parts[0]->coeffs,
                                    found.sequence.items[k].parts[0]->length) <= request.precision);
            retried += found.guard_bits > 0;
            floating_sequence_clear(&found);
            POLYS_CLEAR(pair, pair + 1, &exact, &gcd);
        }
        CHECK(retried > 0 && retried < PAIRS);
    }
}

/* A result, with what its check needs. */
typedef struct {
    Poly inputs[2];
    FloatingRequest request;
    Tolerance tolerance;
    FloatingSequence sequence;
    NearGcd gcd;
    NearFactors factors;
} Subject;

typedef bool Verifier(const Subject *subject);

static bool sequence_passes(const Subject *subject)
{
    return floating_sequence_verify(&subject->sequence, subject->inputs, subject->inputs + 1,
                                    &subject->request, &fault);
}

static bool gcd_passes(const Subject *subject)
{
    return near_gcd_verify(&subject->gcd, subject->inputs, subject->inputs + 1, &subject->tolerance,
                           &fault);
}

static bool factors_pass(const Subject *subject)
{
    return near_factors_verify(&subject->factors, subject->inputs, &subject->tolerance, &fault);
}

/* Changes each coefficient in turn, and the one above the top, by 2^log_change of the norm. */
static void corrupt_poly(acb_poly_t f, double log_change, Verifier *passes, const Subject *subject)
{
    acb_poly_t saved;
    acb_t value, change;
    acb_poly_init(saved);
    acb_init(value);
    acb_init(change);
    acb_poly_set(saved, f);
    float_set_power(change, log_change + (f->length > 0 ? log_of_norm(f) : 0));
    for (slong k = 0; k <= saved->length; k++) {
        acb_poly_get_coeff_acb(value, f, k);
        float_add(value, value, change, ARF_PREC_EXACT);
        acb_poly_set_coeff_acb(f, k, value);
        CHECK(!passes(subject));
        acb_poly_set(f, saved);
    }
    acb_poly_clear(saved);
    acb_clear(value);
    acb_clear(change);
}

/* An error that was measured is moved by 1% each way; one of 0 becomes that of a double. */
static void corrupt_error(double *log_error, Verifier *passes, const Subject *subject)
{
    const double saved = *log_error, log_measurable = -100;
    for (int sign = -1; sign <= 1; sign += 2) {
        *log_error = saved > log_measurable ? saved + sign * log2(1.01) : -53;
        CHECK(!passes(subject));
    }
    *log_error = saved;
}

static void corrupt_count(slong *count, slong change, Verifier *passes, const Subject *subject)
{
    *count += change;
    CHECK(!passes(subject));
    *count -= change;
}

static void corrupt_item(FloatingItem *item, const Subject *subject)
{
    for (int part = 0; part < 3; part++)
        corrupt_poly(item->parts[part], -10, sequence_passes, subject);
}

static void corrupt_sequence(Subject *subject)
{
    FloatingSequence *found = &subject->sequence;
    for (slong k = 0; k < found->sequence.count; k++) {
        corrupt_item(found->sequence.items + k, subject);
        corrupt_error(&found->sequence.items[k].log_residual, sequence_passes, subject);
    }
    corrupt_item(&found->gcd, subject);
    for (slong k = 0; k < found->basis.count; k++)
        corrupt_item(found->basis.items + k, subject);
    for (slong lost = 1; lost <= FLINT_MIN(found->basis.count, 2); lost++)
        corrupt_count(&found->basis.count, -lost, sequence_passes, subject);
    corrupt_count(&found->sequence.count, -1, sequence_passes, subject);
}

static void corrupt_floating(Random *random)
{
    static const struct {
        const char *f, *g;
        bool givens, retried;
    } cases[] = {{"(2*x+1)*(x^3-x+3)/3", "(2*x+1)*(3*x^2+x-2)", true, false},
                 {"x^2+x+3", "x^4/7-2*x+1", true, false},
                 {"8*x^2+48*x-56", "-2*x^3-9*x^2+38*x+21", true, true},
                 {"(x-3)*(x^5+x+1)", "(x-3)*(x^4-2)", true, true},
                 {"(2*x+1)*(x^3-x+3)", "(2*x+1)*(x^2+x-2)", false, false},
                 {"x^2+x+3", "x^4/7-2*x+1", false, false}};
    (void)random;
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        Subject subject = {.request = {53, 16, cases[k].givens, true, cases[k].givens, "x"}};
        POLYS_INIT(&ring_rationals, subject.inputs, subject.inputs + 1);
        parse_poly(subject.inputs, cases[k].f);
        parse_poly(subject.inputs + 1, cases[k].g);
        CHECK(floating_sequence_init(&subject.sequence, subject.inputs, subject.inputs + 1,
                                     &subject.request, &fault));
        CHECK((subject.sequence.guard_bits > 0) == cases[k].retried && sequence_passes(&subject));
        corrupt_sequence(&subject);
        CHECK(sequence_passes(&subject));
        floating_sequence_clear(&subject.sequence);
        POLYS_CLEAR(subject.inputs, subject.inputs + 1);
    }
}

/* The changes are far inside the tolerance, so only the stated error can give them away. */
static void corrupt_near(Subject *subject)
{
    const double log_change = subject->tolerance.log_tolerance - 6;
    NearGcd *gcd = &subject->gcd;
    NearFactors *factors = &subject->factors;
    corrupt_poly(gcd->gcd, log_change, gcd_passes, subject);
    corrupt_poly(gcd->quotients[0], log_change, gcd_passes, subject);
    corrupt_poly(gcd->quotients[1], log_change, gcd_passes, subject);
    corrupt_count(&gcd->gcd->length, -1, gcd_passes, subject);
    corrupt_error(&gcd->log_error, gcd_passes, subject);
    corrupt_poly(factors->part, log_change, factors_pass, subject);
    corrupt_error(&factors->log_error, factors_pass, subject);
    corrupt_count(&factors->count, -1, factors_pass, subject);
    for (slong k = 0; k < factors->count; k++) {
        corrupt_poly(factors->factors + k, log_change, factors_pass, subject);
        corrupt_count(factors->multiplicities + k, 1, factors_pass, subject);
    }
    acb_neg(factors->unit, factors->unit);
    CHECK(!factors_pass(subject));
    acb_neg(factors->unit, factors->unit);
}

static void corrupt_within(Random *random)
{
    static const char *const cases[][2] = {{"3*(x-1)^2*(x+1/3)", "(x-1)*(x^2+2)"},
                                           {"3*(x-1)^2*(x+1/3)+1/10^13", "(x-1)*(x^2+2)"},
                                           {"(2+I)*(x-I)^3*(x+2)", "(x-I)*(x+5)"},
                                           {"(2+I)*(x-I)^3*(x+2)+x/10^13", "(x-I)*(x+5)"}};
    (void)random;
    for (int k = 0; k < 4; k++) {
        Subject subject = {.tolerance = tolerance_of(&tolerance_value, 16, "x", NULL)};
        Poly *f = subject.inputs, *g = f + 1;
        POLYS_INIT(k < 2 ? &ring_rationals : &ring_gaussians, f, g);
        parse_poly(f, cases[k][0]);
        parse_poly(g, cases[k][1]);
        CHECK(near_gcd_init(&subject.gcd, f, g, &subject.tolerance, &fault));
        CHECK(near_factors_init(&subject.factors, f, &subject.tolerance, &fault));
        CHECK(subject.gcd.gcd->length == 2 && subject.factors.count == 2);
        corrupt_near(&subject);
        CHECK(gcd_passes(&subject) && factors_pass(&subject));
        near_gcd_clear(&subject.gcd);
        near_factors_clear(&subject.factors);
        POLYS_CLEAR(f, g);
    }
}

/* From where a fit needs more bits than it starts with, to where nearly anything fits. */
static const ulong loosening_digits[] = {90, 60, 30, 14, 12, 10, 8, 6, 4, 3, 2, 1};
enum { LOOSENING_COUNT = sizeof loosening_digits / sizeof *loosening_digits };

static Tolerance tolerance_of_digits(ulong digits)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, 1, 10);
    fmpq_pow_si(value, value, (slong)digits);
    const Tolerance tolerance = tolerance_of(value, 16, "x", NULL);
    fmpq_clear(value);
    return tolerance;
}

/* Multiplies by linear factors whose roots crowd a short interval, so that many fits fail. */
static void add_crowded_roots(Poly *f, slong count, slong max_power, Random *random)
{
    Poly factor;
    fmpq_t root;
    poly_init(&factor, f->ring);
    fmpq_init(root);
    for (slong k = 0; k < count; k++) {
        fmpq_set_si(root, random_between(random, -40, 120), 61);
        poly_set_linear(&factor, root);
        poly_pow(&factor, &factor, (ulong)random_between(random, 1, max_power));
        poly_mul(f, f, &factor);
    }
    poly_clear(&factor);
    fmpq_clear(root);
}

/* Adds 10^-digits to the constant term. */
static void nudge(Poly *f, slong digits)
{
    fmpq_t change;
    fmpq_init(change);
    fmpq_set_si(change, 1, 10);
    fmpq_pow_si(change, change, digits);
    fmpq_add(poly_at(f, 0), poly_at(f, 0), change);
    fmpq_clear(change);
}

static void init_crowded_pair(Poly *f, Poly *g, slong common, slong others, Random *random)
{
    POLYS_INIT(&ring_rationals, f, g);
    poly_set_term(f, 1, 0);
    add_crowded_roots(f, common, 1, random);
    poly_set(g, f);
    add_crowded_roots(f, others + 1, 1, random);
    add_crowded_roots(g, others, 1, random);
}

static void crowded_gcds(Random *random)
{
    const Tolerance tolerance = tolerance_of_digits(14);
    for (int round = 0; round < 30; round++) {
        const slong common = random_between(random, 2, 8);
        Poly f, g;
        NearGcd found;
        init_crowded_pair(&f, &g, common, 10, random);
        nudge(&f, 16);
        CHECK(near_gcd_init(&found, &f, &g, &tolerance, &fault) &&
              near_gcd_verify(&found, &f, &g, &tolerance, &fault));
        CHECK(acb_poly_degree(found.gcd) >= common);
        near_gcd_clear(&found);
        POLYS_CLEAR(&f, &g);
    }
}

static void looser_gcds(Random *random)
{
    for (int round = 0; round < 12; round++) {
        const slong common = random_between(random, 2, 6), digits = round % 3 ? 16 : 70;
        Poly f, g;
        init_crowded_pair(&f, &g, common, 7, random);
        nudge(&f, digits);
        slong before = 0;
        for (int k = 0; k < LOOSENING_COUNT; k++) {
            const Tolerance tolerance = tolerance_of_digits(loosening_digits[k]);
            NearGcd found;
            CHECK(near_gcd_init(&found, &f, &g, &tolerance, &fault) &&
                  near_gcd_verify(&found, &f, &g, &tolerance, &fault));
            CHECK(acb_poly_degree(found.gcd) >= before);
            before = acb_poly_degree(found.gcd);
            CHECK((slong)loosening_digits[k] >= digits || before >= common);
            near_gcd_clear(&found);
        }
        POLYS_CLEAR(&f, &g);
    }
}

static void looser_factors(Random *random)
{
    for (int round = 0; round < 8; round++) {
        const slong roots = random_between(random, 3, 5), digits = round % 3 ? 16 : 70;
        Poly f;
        poly_init(&f, &ring_rationals);
        poly_set_term(&f, 1, 0);
        add_crowded_roots(&f, roots, 3, random);
        nudge(&f, digits);
        slong before = f.length;
        for (int k = 0; k < LOOSENING_COUNT; k++) {
            const Tolerance tolerance = tolerance_of_digits(loosening_digits[k]);
            NearFactors found;
            CHECK(near_factors_init(&found, &f, &tolerance, &fault) &&
                  near_factors_verify(&found, &f, &tolerance, &fault));
            CHECK(acb_poly_degree(found.part) <= before);
            before = acb_poly_degree(found.part);
            CHECK((slong)loosening_digits[k] >= digits || before <= roots);
            near_factors_clear(&found);
        }
        poly_clear(&f);
    }
}

static void near_gcds(Random *random)
{
    const Tolerance tolerance = tolerance_of(&tolerance_value, 16, "x", NULL);
    for (slong degree = 0; degree < 20; degree++) {
        Poly f, g;
        NearGcd found;
        init_pair(&f, &g, degree, false, random);
        perturb(&f, random);
        perturb(&g, random);
        CHECK(near_gcd_init(&found, &f, &g, &tolerance, &fault) &&
              acb_poly_degree(found.gcd) == degree);
        CHECK(found.log_error < -38 && near_gcd_verify(&found, &f, &g, &tolerance, &fault));
        acb_add_ui(found.gcd->coeffs, found.gcd->coeffs, 1, FLINT_BITS);
        CHECK(!near_gcd_verify(&found, &f, &g, &tolerance, &fault));
        near_gcd_clear(&found);
        POLYS_CLEAR(&f, &g);
    }
}

static void multiplicities(Random *random)
{
    enum { MAX_MULTIPLICITY = 4 };
    const Tolerance tolerance = tolerance_of(&tolerance_value, 16, "x", NULL);
    for (int round = 0; round < 20; round++) {
        slong degrees[MAX_MULTIPLICITY + 1] = {0};
        Poly f, factor;
        NearFactors found;
        POLYS_INIT(&ring_rationals, &f, &factor);
        poly_set_term(&f, 3, 0);
        for (slong root = -5; root <= 5; root += 3) {
            const slong power = random_between(random, 1, MAX_MULTIPLICITY);
            poly_set_linear(&factor, &(fmpq){root, 3});
            poly_pow(&factor, &factor, (ulong)power);
            poly_mul(&f, &f, &factor);
            degrees[power]++;
        }
        perturb(&f, random);
        CHECK(near_factors_init(&found, &f, &tolerance, &fault) &&
              near_factors_verify(&found, &f, &tolerance, &fault));
        for (slong k = 0; k < found.count; k++)
            CHECK(found.multiplicities[k] <= MAX_MULTIPLICITY &&
                  acb_poly_degree(found.factors + k) == degrees[found.multiplicities[k]]);
        near_factors_clear(&found);
        POLYS_CLEAR(&f, &factor);
    }
}

const Test inexact_tests[] = {
    {"inexact: Givens finds a planted gcd and a full basis", givens, false},
    {"inexact: an approximate gcd of known degree", near_gcds, true},
    {"inexact: multiplicities from rounded coefficients", multiplicities, true},
    {"inexact: Givens misses no gcd of small integers", givens_misses_nothing, false},
    {"inexact: each corrupted field of a sequence fails its check", corrupt_floating, false},
    {"inexact: each corrupted field under a tolerance fails its check", corrupt_within, false},
    {"inexact: an approximate gcd among crowded roots", crowded_gcds, false},
    {"inexact: a looser tolerance gives no lower degree", looser_gcds, false},
    {"inexact: a looser tolerance gives no more roots", looser_factors, false},
    {0}};
