/* Evaluates the printed formulas, with principal values, as another system would. */
#include "factor/factor.h"
#include "samples.h"

#include "audit/audit.h"
#include "audit/formulas.h"

enum { PRECISION = 400 };

static void check_formulas(const Poly *f)
{
    char *texts[4] = {0};
    Factors factors;
    Roots roots;
    acb_t value, ball;
    acb_init(value);
    acb_init(ball);
    factors_init_squarefree(&factors, NULL, f, "x", sqfree_methods, NULL);
    CHECK(factors_split(&factors, &fault));
    CHECK(
        roots_init(&roots, &factors, &(RootRequest){.digits = 5, .method = root_methods}, &fault));
    radicals_find(texts, &roots, &factors, "x", NULL);
    for (slong k = 0; k < roots.all_count; k++) {
        CHECK(texts[k] && formula_value(value, texts[k], PRECISION));
        root_enclose(ball, &roots, roots.all + k, 100);
        CHECK(acb_overlaps(value, ball) &&
              (acb_is_zero(value) || acb_rel_accuracy_bits(value) > 100));
        flint_free(texts[k]);
    }
    acb_clear(value);
    acb_clear(ball);
    roots_clear(&roots);
    factors_clear(&factors);
}

static void formulas(Random *random)
{
    for (int round = 0; round < 300; round++) {
        Poly f;
        poly_init(&f, round % 4 ? &ring_integers : &ring_gaussians);
        random_poly(&f, random_between(random, 2, 4), random);
        check_formulas(&f);
        poly_clear(&f);
    }
}

static void slopes(Random *random)
{
    static const char *const pairs[][2] = {
        {"exp(-t)*cos(2*t)", "-exp(-t)*(cos(2*t) + 2*sin(2*t))"},
        {"-t^2/(a_1 + t)", "-1 + a_1^2*(a_1 + t)^-2"},
        {"(-2)^t*binomial(t, 2)", "(-2)^t*((log(2) + Pi*I)*t*(t - 1)/2 + t - 0.5)"},
        {"sqrt(t)*t^(1/3) + 0^2", "5/6*t^(-1/6)"},
        {"acos(t) + tan(t)", "1/cos(t)^2 - 1/sqrt(1 - t^2)"},
        {"cosh(acosh(t)) + sinh(t)*1e+1", "1 + 5*(exp(t) + exp(-t))"}};
    acb_ptr values = _acb_vec_init(2);
    const Bindings bindings = {(const char *const[]){"a_1", "t"}, values, 2};
    acb_t value, slope;
    acb_init(value);
    acb_init(slope);
    for (size_t k = 0; k < sizeof pairs / sizeof *pairs; k++) {
        for (int i = 0; i < 2; i++)
            acb_set_d_d(values + i, random_unit(random), random_unit(random));
        CHECK(formula_slope_at(value, slope, pairs[k][0], &bindings, 1, PRECISION));
        CHECK(formula_value_at(value, pairs[k][1], &bindings, PRECISION));
        CHECK(acb_overlaps(value, slope) && acb_rel_accuracy_bits(slope) > PRECISION / 2);
    }
    for (const char *const *text = (const char *const[]){"", "b", "t +", "f(t)", "(t", "2e", NULL};
         *text; text++)
        CHECK(!formula_value_at(value, *text, &bindings, PRECISION));
    acb_clear(value);
    acb_clear(slope);
    _acb_vec_clear(values, 2);
}

const Test radical_tests[] = {
    {"formulas: printed text has its value and its derivative", slopes, false},
    {"roots: each formula evaluates into its own root's ball", formulas, false},
    {0}};
