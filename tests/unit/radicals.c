/* Evaluates the printed formulas, with principal values, as another system would. */
#include "factor/factor.h"
#include "samples.h"

#include "audit/audit.h"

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

const Test radical_tests[] = {
    {"roots: each formula evaluates into its own root's ball", formulas, false}, {0}};
