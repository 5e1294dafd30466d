/* Evaluates the printed formulas, with principal values, as another system would. */
#include "factor/factor.h"
#include "samples.h"

#include "audit/audit.h"
#include "audit/formulas.h"
#include "formulas/generic.h"
#include "value/symbolic.h"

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

/* Integer points lie on branch cuts and on divisors, where a careless formula fails. */
static void check_at_point(const GenericRoots *roots, const Poly *f, const fmpq *point)
{
    const Factors *assumed = &roots->assumptions.factors;
    acb_ptr values = _acb_vec_init(2);
    acb_poly_t balls;
    acb_t root;
    fmpq_t value;
    acb_poly_init(balls);
    acb_init(root);
    fmpq_init(value);
    bool allowed = true;
    for (slong k = 0; k < assumed->count; k++) {
        symbolic_substitute(&ring_rationals, value, point, assumed->ring,
                            &assumed->items[k].value->symbolic);
        allowed &= !fmpq_is_zero(value);
    }
    for (slong k = 0; k < f->length; k++) {
        symbolic_substitute(&ring_rationals, value, point, f->ring, poly_at(f, k));
        acb_set_fmpq(root, value, PRECISION);
        acb_poly_set_coeff_acb(balls, k, root);
    }
    for (slong k = 0; k < 2; k++)
        acb_set_fmpq(values + k, point + k, PRECISION);
    const Bindings bindings = {(const char *const *)f->ring->names, values, 2};
    for (slong k = 0; k < roots->count && allowed; k++) {
        for (slong i = 0; i < poly_degree(&roots->items[k].polynomial); i++) {
            CHECK(formula_value_at(root, roots->items[k].formulas[i], &bindings, PRECISION));
            /* In a quartic a ball may straddle a cut, and then hold 0. */
            CHECK(acb_is_finite(root) || poly_degree(&roots->items[k].polynomial) == 4);
            acb_poly_evaluate(root, balls, root, PRECISION);
            CHECK(acb_contains_zero(root));
        }
    }
    fmpq_clear(value);
    acb_clear(root);
    acb_poly_clear(balls);
    _acb_vec_clear(values, 2);
}

static void generic_formulas(Random *random)
{
    static const char *const coefficients[] = {"0", "1", "-2", "a", "b", "a*b - 1", "a^2", "a - b"};
    const Ring *field = ring_symbolic(&ring_rationals, (const char *const[]){"a", "b"}, 2, true);
    for (int round = 0; round < 40; round++) {
        Poly f;
        GenericRoots roots;
        poly_init(&f, field);
        poly_resize(&f, random_between(random, 2, 5));
        for (slong k = 0; k < f.length; k++)
            parse_element(poly_at(&f, k), field,
                          coefficients[random_between(random, k == poly_degree(&f), 7)]);
        CHECK(generic_roots_init(&roots, &f, 1, "x", NULL, &fault));
        for (slong k = 0; k < 16; k++)
            check_at_point(&roots, &f, (const fmpq[]){{k / 4 - 1, 1}, {k % 4 - 1, 1}});
        generic_roots_clear(&roots);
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
    {"formulas: with parameters they are roots wherever the assumptions hold", generic_formulas,
     false},
    {"formulas: printed text has its value and its derivative", slopes, false},
    {"roots: each formula evaluates into its own root's ball", formulas, false},
    {0}};
