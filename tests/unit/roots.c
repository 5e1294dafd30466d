#include "samples.h"

#include "factor/congruence.h"
#include "factor/finite_roots.h"
#include "formulas/radicals.h"
#include "roots/condition.h"
#include "roots/hurwitz.h"
#include "symmetric/symmetric.h"
#include "systems/system.h"

typedef struct {
    Factors factors;
    Roots roots;
    RootRequest request;
} Solved;

static bool solution_init(Solved *s, const Poly *f, const RootMethod *method, slong digits,
                          bool real_only)
{
    s->request =
        (RootRequest){.digits = digits, .real_only = real_only, .method = method, .variable = "x"};
    factors_init_squarefree(&s->factors, NULL, f, "x", sqfree_methods, NULL);
    return roots_init(&s->roots, &s->factors, &s->request, &fault);
}

static void solution_clear(Solved *s)
{
    roots_clear(&s->roots);
    factors_clear(&s->factors);
}

static bool prints_as(const Root *root, const Decimal *parts)
{
    return decimal_compare(root->printed + RE, parts + RE) == 0 &&
           decimal_compare(root->printed + IM, parts + IM) == 0;
}

static slong count_printed(const Roots *roots, const Gaussian *value, slong digits)
{
    Decimal parts[2] = {{0}};
    slong count = 0;
    decimal_round_rational(parts + RE, &value->re, digits);
    decimal_round_rational(parts + IM, &value->im, digits);
    for (slong k = 0; k < roots->count; k++)
        count += prints_as(roots->listed[k], parts) ? roots->listed[k]->multiplicity : 0;
    decimal_clear(parts + RE);
    decimal_clear(parts + IM);
    return count;
}

/* Eighths and few digits make rounding ties, and the small offsets make clusters. */
static void known_roots(Random *random)
{
    for (int round = 0; round < 60; round++) {
        const slong digits = round % 3 == 0 ? 40 : 1 + round % 2,
                    count = random_between(random, 1, 7);
        Gaussian *values = vector_new(&ring_gaussians, count);
        Poly f, factor;
        Solved found;
        slong total = 0;
        POLYS_INIT(&ring_gaussians, &f, &factor);
        poly_set_term(&f, 1, 0);
        for (slong k = 0; k < count; k++) {
            char text[100];
            const slong re = random_between(random, -3, 3), im = random_between(random, -2, 2);
            snprintf(text, sizeof text, "(%ld + (%ld)*I)/8 + %d/10^%d", re, im, k % 3 == 2,
                     5 + round);
            parse_element(values + k, f.ring, text);
            poly_set_linear(&factor, values + k);
            poly_mul(&f, &f, &factor);
        }
        CHECK(solution_init(&found, &f, root_methods, digits, false));
        for (slong k = 0; k < count; k++)
            CHECK(count_printed(&found.roots, values + k, digits) > 0);
        for (slong k = 0; k < found.roots.count; k++)
            total += found.roots.listed[k]->multiplicity;
        CHECK(total == count && roots_verify(&found.roots, &found.factors, &found.request, &fault));
        solution_clear(&found);
        vector_free(f.ring, values, count);
        POLYS_CLEAR(&f, &factor);
    }
}

static void methods_agree(Random *random)
{
    for (int round = 0; round < 12; round++) {
        Poly f;
        poly_init(&f, &ring_integers);
        if (round == 0)
            parse_poly(&f, "((3x - 1)^4*10^20 - 81)*x*(x - 1)");
        else
            random_poly(&f, random_between(random, 1, 12), random);
        for (const RootMethod *method = root_methods + 1; method->name; method++) {
            Solved expected, found;
            if (method->modular)
                continue;
            CHECK(solution_init(&expected, &f, root_methods, 20, method->choose));
            if (CHECK(solution_init(&found, &f, method, 20, method->choose) &&
                      found.roots.count == expected.roots.count))
                for (slong k = 0; k < found.roots.count; k++)
                    CHECK(prints_as(found.roots.listed[k], expected.roots.listed[k]->printed));
            solution_clear(&expected);
            solution_clear(&found);
        }
        poly_clear(&f);
    }
}

static void check_and_corrupt(const Poly *f, slong digits, bool real_only)
{
    Solved found;
    if (CHECK(solution_init(&found, f, root_methods, digits, real_only) && found.roots.count > 0)) {
        CHECK(roots_verify(&found.roots, &found.factors, &found.request, &fault));
        fmpz *mantissa = &found.roots.listed[0]->printed[RE].mantissa;
        fmpz_add_ui(mantissa, mantissa, 1);
        CHECK(!roots_verify(&found.roots, &found.factors, &found.request, &fault));
    }
    solution_clear(&found);
}

static void hard_polynomials(Random *random)
{
    static const char *const texts[] = {"x^40 - 2*(2^32*x - 1)^2", "(x - 1)^30*10^200 + 1",
                                        "x^31 + 10^400*x^7 - 3", NULL};
    Poly f, factor;
    POLYS_INIT(&ring_integers, &f, &factor);
    for (const char *const *text = texts; *text; text++) {
        parse_poly(&f, *text);
        check_and_corrupt(&f, 16, false);
    }
    random_long_poly(&f, 151, 16, random);
    check_and_corrupt(&f, 16, false);
    check_and_corrupt(&f, 16, true);
    random_long_poly(&f, 25, 16, random);
    check_and_corrupt(&f, 300, false);
    /* Wilkinson's polynomial, plus 1 so that no root is rational; then Mandelbrot's. */
    poly_set_term(&f, 1, 0);
    for (slong root = 1; root <= 50; root++) {
        poly_set_linear(&factor, &root);
        poly_mul(&f, &f, &factor);
    }
    corrupt(f.ring, poly_at(&f, 0));
    check_and_corrupt(&f, 16, false);
    check_and_corrupt(&f, 16, true);
    poly_set_term(&f, 1, 0);
    for (int level = 0; level < 6; level++) {
        poly_mul(&f, &f, &f);
        poly_shift(&f, &f, 1);
        corrupt(f.ring, poly_at(&f, 0));
    }
    check_and_corrupt(&f, 16, false);
    POLYS_CLEAR(&f, &factor);
}

/* Whether the point is where the step says, in the bracket from ends[0] to ends[1]. */
static bool is_as_said(const char *text, const fmpq *ends, const fmpq_t point, const Poly *f)
{
    /* Far more than chance would give, and less than the chord is computed to. */
    enum { AGREED_BITS = 40 };
    fmpq_t values[2], expected, width;
    ELEMS_INIT(&ring_rationals, values[0], values[1], expected, width);
    fmpq_sub(width, ends + 1, ends);
    fmpq_set_si(expected, 1, 2);
    if (strstr(text, "chord")) {
        poly_evaluate(values[0], f, ends);
        poly_evaluate(values[1], f, ends + 1);
        fmpq_sub(values[1], values[0], values[1]);
        fmpq_div(expected, values[0], values[1]);
    }
    fmpq_mul(expected, expected, width);
    fmpq_add(expected, expected, ends);
    fmpq_sub(expected, expected, point);
    fmpq_abs(expected, expected);
    fmpq_mul_2exp(expected, expected, AGREED_BITS);
    const bool close = fmpq_cmp(expected, width) < 0;
    ELEMS_CLEAR(&ring_rationals, values[0], values[1], expected, width);
    return strstr(text, "Illinois") ? !close : close;
}

/* `seen` counts the chords, the Illinois steps and the middles. */
static void check_narrowing(slong *seen, const Node *steps, const Poly *f)
{
    /* In a narrower bracket the printed digits are too few to judge by. */
    static const double LEAST_WIDTH = 1e-12;
    fmpq *ends = vector_new(&ring_rationals, 3), *point = ends + 2;
    bool known = false;
    for (const Node *step = steps->first; step; step = step->next) {
        const Node *interval = node_find(step, "interval");
        if (interval && known) {
            const char *text = node_find(step, "text")->text;
            parse_element(point, &ring_rationals, node_find(step, "iterates")->first->text);
            CHECK(is_as_said(text, ends, point, f));
            seen[strstr(text, "chord") ? 0 : strstr(text, "Illinois") ? 1 : 2]++;
        }
        if (interval) {
            parse_element(ends, &ring_rationals, interval->first->text);
            parse_element(ends + 1, &ring_rationals, interval->last->text);
        }
        known = interval && fmpq_get_d(ends + 1) - fmpq_get_d(ends) > LEAST_WIDTH;
    }
    vector_free(&ring_rationals, ends, 3);
}

static void regula_falsi_steps(Random *random)
{
    const RootMethod *method = root_methods;
    slong seen[3] = {0};
    while (strcmp(method->name, "regula-falsi") != 0)
        method++;
    for (int round = 0; round < 10; round++) {
        Node *steps = node_new(NODE_LIST);
        Solved s = {.request = {40, true, NULL, NULL, method, "x", steps}};
        Poly f;
        char text[40];
        poly_init(&f, &ring_rationals);
        snprintf(text, sizeof text, "x^%d + 3*x - %ld", 3 + 4 * round,
                 random_between(random, 5, 99));
        parse_poly(&f, text);
        factors_init_squarefree(&s.factors, NULL, &f, "x", sqfree_methods, NULL);
        CHECK(roots_init(&s.roots, &s.factors, &s.request, &fault));
        check_narrowing(seen, steps, &f);
        solution_clear(&s);
        poly_clear(&f);
        node_free(steps);
    }
    CHECK(seen[0] > 0 && seen[1] > 0 && seen[2] > 0);
}

typedef enum { USE_ROUND, USE_BOXES, USE_COUNT, USE_CONDITION, USE_VALUE, USE_END } Use;

static void use_roots(Use use, Roots *roots, const Poly *f)
{
    /* More than the discs have, so that each use must narrow them. */
    enum { DIGITS = 300 };
    Root *root = roots->listed[roots->count - 1];
    Decimal parts[2] = {{0}};
    if (use == USE_ROUND) {
        roots_round(roots, roots->listed, roots->count, DIGITS);
    } else if (use == USE_BOXES) {
        fmpq *sides = vector_new(&ring_rationals, 4 * roots->count);
        roots->listed[0]->printed->digits = DIGITS;
        roots_boxes(sides, roots);
        vector_free(&ring_rationals, sides, 4 * roots->count);
    } else if (use == USE_COUNT) {
        roots_count(roots);
    } else if (use == USE_CONDITION) {
        Expansion expansion;
        expansion_init(&expansion, f, 0, NULL);
        root_condition(parts, &expansion, roots, root, DIGITS, NULL);
        expansion_clear(&expansion);
    } else {
        Poly square;
        poly_init(&square, f->ring);
        poly_set_term(&square, 1, 2);
        root_round_value(parts, &square, f, roots, root, DIGITS);
        poly_clear(&square);
    }
    decimal_clear(parts + RE);
    decimal_clear(parts + IM);
}

/* No disc fits within a fence of radius 0, so Newton's method can never narrow one. */
static void stalls_are_faults(Random *random)
{
    Poly f;
    (void)random;
    poly_init(&f, &ring_rationals);
    /* The roots are just off the unit circle, so that counting them needs many bits. */
    parse_poly(&f, "x^4 + 1 + 1/10^100");
    for (Use use = 0; use < USE_END; use++) {
        Solved s;
        if (CHECK(solution_init(&s, &f, root_methods, 5, false))) {
            for (slong k = 0; k < s.roots.all_count; k++)
                mag_zero(s.roots.all[k].fence.radius);
            use_roots(use, &s.roots, &f);
            CHECK(!roots_require_sound(&s.roots, &fault) && fault.code == FAULT_NO_CONVERGENCE);
        }
        solution_clear(&s);
    }
    poly_clear(&f);
}

static void wrong_formulas_are_faults(Random *random)
{
    Poly f;
    Solved found, other;
    char *texts[2] = {0};
    (void)random;
    poly_init(&f, &ring_rationals);
    parse_poly(&f, "x^2 - 2");
    CHECK(solution_init(&found, &f, root_methods, 5, false));
    parse_poly(&f, "x^2 - 3");
    CHECK(solution_init(&other, &f, root_methods, 5, false));
    radicals_find(texts, &found.roots, &other.factors, "x", NULL);
    CHECK(!texts[0] && !texts[1] && !roots_require_sound(&found.roots, &fault) &&
          fault.code == FAULT_INTERNAL);
    solution_clear(&found);
    solution_clear(&other);
    poly_clear(&f);
}

static void congruences(Random *random)
{
    static const char *const moduli[] = {"4", "64", "81", "72", "250", "343", "900", "1024"};
    for (int round = 0; round < 160; round++) {
        Poly f, part;
        Congruence congruence;
        fmpz_t value;
        fmpz_init(value);
        POLYS_INIT(ring_modulo(moduli[round % 8]), &f, &part);
        /* A square makes the roots singular. */
        random_poly(&f, random_between(random, 0, 2), random);
        poly_mul(&f, &f, &f);
        random_poly(&part, random_between(random, 0, 2), random);
        poly_mul(&f, &f, &part);
        CHECK(congruence_init(&congruence, &f, round % 3 == 0, "x", NULL, &fault));
        fmpz *roots = congruence_list_new(&congruence, NULL, &fault);
        slong count = 0;
        for (fmpz x = 0; x < f.ring->modulus; x++) {
            poly_evaluate(value, &f, &x);
            if (fmpz_is_zero(value) && CHECK(count < congruence.count))
                CHECK(roots[count++] == x);
        }
        CHECK(count == congruence.count);
        integers_free(roots, count);
        congruence_clear(&congruence);
        fmpz_clear(value);
        POLYS_CLEAR(&f, &part);
    }
}

/* Each factor of degree 1 or 2 has its roots to the left just when its coefficients are positive.
 */
static void hurwitz(Random *random)
{
    for (int round = 0; round < 200; round++) {
        Poly f, factor;
        bool stable = true, positive = true;
        POLYS_INIT(&ring_integers, &f, &factor);
        poly_set_term(&f, 3, 0);
        for (slong k = random_between(random, 1, 5); k > 0; k--) {
            poly_set_term(&factor, 1, random_between(random, 1, 2));
            for (slong i = 0; i < poly_degree(&factor); i++) {
                fmpz_set_si(poly_at(&factor, i), random_between(random, -1, 9));
                stable &= fmpz_sgn(poly_at(&factor, i)) > 0;
            }
            poly_mul(&f, &f, &factor);
        }
        fmpz *conditions = integers_new(f.length);
        for (slong k = hurwitz_conditions(conditions, &f, NULL) - 1; k >= 0; k--)
            positive &= fmpz_sgn(conditions + k) > 0;
        CHECK(positive == stable);
        integers_free(conditions, f.length);
        POLYS_CLEAR(&f, &factor);
    }
}

const Test root_tests[] = {
    {"roots: modulo a composite, against a search", congruences, false},
    {"roots: Hurwitz's conditions on known factors", hurwitz, false},
    {"roots: known roots with ties, zero parts and clusters", known_roots, true},
    {"roots: all methods print the same", methods_agree, false},
    {"roots: ill-conditioned input, and --verify catches a wrong last digit", hard_polynomials,
     true},
    {"roots: each step of regula falsi tries the point that it names", regula_falsi_steps, false},
    {"roots: a root that cannot be narrowed is a fault", stalls_are_faults, false},
    {"roots: a formula that fits no root is a fault", wrong_formulas_are_faults, false},
    {0}};
