#include "sqfree/sqfree.h"
#include "factor/factor.h"
#include "filter/tool.h"
#include "inexact/tolerance.h"
#include "value/convert.h"

enum { FACTOR, TOLERANCE, SWEEP, DIGITS };
enum { SWEEP_LENGTH = 15 };

#define EXACT_ONLY "mod factor method=yun method=musser"

static const Option options[] = {
    [FACTOR] = {"factor", NULL, "split into irreducible factors"},
    [TOLERANCE] = {"tolerance", "T", "merge roots that a relative change of T can merge",
                   .excludes = EXACT_ONLY},
    [SWEEP] = {"sweep", NULL, "list the multiplicities for tolerances from 1e-1 to 1e-15",
               .excludes = EXACT_ONLY " tolerance"},
    [DIGITS] = {"digits", "N", "significant digits of decimals (default 16)", .needs = "tolerance"},
    {0}};

static fmpq given_tolerance = {0, 1};

static bool prepare(Settings *settings, Fault *fault)
{
    return !settings->values[TOLERANCE] ||
           option_tolerance(&given_tolerance, settings->values[TOLERANCE], fault);
}

static void put_factor(Node *list, Buffer *text, slong multiplicity)
{
    Node *item = node_put_object(list, NULL);
    node_put_buffer(item, "polynomial", text);
    node_put_count(item, "multiplicity", multiplicity);
}

static void put_exact(Node *result, const Factors *factors, const Ring *ring, const void *unit)
{
    Buffer text = {0};
    Element part;
    factors_write(&text, factors, ring, unit);
    node_put_buffer(result, "polynomial", &text);
    node_put_element(result, "unit", ring, unit);
    Node *list = node_put_list(result, "factors");
    for (slong k = 0; k < factors->count; k++) {
        elem_write(factors->ring, &text, factors->items[k].value);
        put_factor(list, &text, factors->items[k].multiplicity);
    }
    elem_init(factors->ring, part);
    factors_product(part, factors, false);
    node_put_element(result, "part", factors->ring, part);
    elem_clear(factors->ring, part);
}

static bool answer_exactly(Job *job, const Poly *f)
{
    const char *variable = job_variable(job);
    Factors factors;
    Element unit;
    elem_init(f->ring, unit);
    factors_init_squarefree(&factors, unit, f, variable, sqfree_methods + job->settings->method,
                            job->steps);
    const bool done = !job_option(job, FACTOR) || factors_split(&factors, job->fault);
    if (done)
        put_exact(job->result, &factors, f->ring, unit);
    factors_clear(&factors);
    elem_clear(f->ring, unit);
    return done;
}

static void put_near(Job *job, const NearFactors *factors, const Tolerance *tolerance)
{
    Buffer text = {0}, product = {0};
    float_poly_write(&text, factors->unit, 1, "", tolerance->digits);
    product_put_factor(&product, 0, text.text, 1, factors->count == 0);
    Node *list = node_new(NODE_LIST);
    for (slong k = 0; k < factors->count; k++) {
        const acb_poly_struct *factor = factors->factors + k;
        buffer_clear(&text);
        float_poly_write(&text, factor->coeffs, factor->length, tolerance->variable,
                         tolerance->digits);
        product_put_factor(&product, 0, text.text, factors->multiplicities[k],
                           factors->count == 1 && acb_is_one(factors->unit));
        put_factor(list, &text, factors->multiplicities[k]);
    }
    node_put_buffer(job->result, "polynomial", &product);
    node_put_complex(job->result, "unit", factors->unit, tolerance->digits);
    node_attach(job->result, "factors", list);
    node_put_float_poly(job->result, "part", factors->part->coeffs, factors->part->length,
                        tolerance->variable, tolerance->digits);
    node_put_error(job->result, "backward_error", factors->log_error);
    buffer_clear(&text);
}

static bool find_near(NearFactors *factors, Job *job, const Poly *f, const Tolerance *tolerance)
{
    return near_factors_init(factors, f, tolerance, job->fault) &&
           (!job->settings->verify || near_factors_verify(factors, f, tolerance, job->fault));
}

static bool answer_within(Job *job, const Poly *f)
{
    const Tolerance tolerance =
        tolerance_of(&given_tolerance, job->settings->digits, job_variable(job), job->steps);
    NearFactors factors;
    const bool done = find_near(&factors, job, f, &tolerance);
    if (done)
        put_near(job, &factors, &tolerance);
    near_factors_clear(&factors);
    return done;
}

static bool answer_sweep(Job *job, const Poly *f)
{
    Node *sweep = node_put_list(job->result, "sweep");
    NearFactors factors = {.log_error = HUGE_VAL};
    fmpq_t value;
    bool done = true;
    fmpq_init(value);
    fmpq_one(value);
    for (int k = 0; k < SWEEP_LENGTH && done; k++) {
        fmpq_div_fmpz(value, value, &(fmpz){10});
        const Tolerance tolerance =
            tolerance_of(value, DEFAULT_DIGITS, job_variable(job), job->steps);
        /* What fits a tighter tolerance too is still the best. */
        if (factors.log_error > tolerance.log_tolerance) {
            near_factors_clear(&factors);
            done = find_near(&factors, job, f, &tolerance);
        }
        Node *item = node_put_object(sweep, NULL);
        node_put_rounded(item, "tolerance", &ring_rationals, value, 1);
        Node *list = node_put_list(item, "multiplicities");
        for (slong i = 0; i < factors.count; i++)
            for (slong root = 1; root < factors.factors[i].length; root++)
                node_put_count(list, NULL, factors.multiplicities[i]);
    }
    near_factors_clear(&factors);
    fmpq_clear(value);
    return done;
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys;
    if (f->length == 0)
        return FAIL(job->fault, FAULT_DOMAIN,
                    "the zero polynomial has no square-free decomposition");
    if (f->ring->kind == RING_SYMBOLIC && f->ring->is_field)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "a variable is in a denominator; multiply it out");
    job_put_ring(job, f->ring);
    job_put_variable(job);
    if (!job_option(job, TOLERANCE) && !job_option(job, SWEEP))
        return answer_exactly(job, f);
    if (!job_require_numbers(job, f->ring, "a tolerance"))
        return false;
    poly_change_ring(f, ring_fractions(f->ring));
    return (job_option(job, SWEEP) ? answer_sweep : answer_within)(job, f);
}

static bool check(Audit *audit, const Job *job)
{
    if (!job_option(job, TOLERANCE) && !job_option(job, SWEEP))
        return audit_sqfree(audit, job_option(job, FACTOR));
    audit_waive(audit, "polynomial unit factors part backward_error sweep");
    return true;
}

static const Tool tool = {.name = "sqfree",
                          .summary = "Separate the factors of each polynomial by multiplicity.",
                          .examples = "  sqfree -e 'x^5 - x^4 - x + 1'\n"
                                      "  sqfree -e 'x^6 - 1' --factor\n"
                                      "  sqfree -e 'x^2 - 2.0001x + 1' --tolerance 1e-3\n",
                          .wanted = WANT_POLYNOMIAL,
                          .options = options,
                          TOOL_METHODS(sqfree_methods),
                          .needs_prime = true,
                          .prepare = prepare,
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
