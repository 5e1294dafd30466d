#include "filter/job_report.h"
#include "report/factors.h"
#include "value/convert.h"

enum { FACTOR, TOLERANCE, SWEEP, DIGITS };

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

static bool answer(Job *job)
{
    Poly *f = job->problem.polys;
    const Report report = job_report(job);
    if (f->length == 0)
        return FAIL(job->fault, FAULT_DOMAIN,
                    "the zero polynomial has no square-free decomposition");
    if (f->ring->kind == RING_SYMBOLIC && f->ring->is_field)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "a variable is in a denominator; multiply it out");
    job_put_ring(job, f->ring);
    job_put_variable(job);
    if (!job_option(job, TOLERANCE) && !job_option(job, SWEEP))
        return report_factors(&report, f, sqfree_methods + job->settings->method,
                              job_option(job, FACTOR));
    if (!job_require_numbers(job, f->ring, "a tolerance"))
        return false;
    poly_change_ring(f, ring_fractions(f->ring));
    return job_option(job, SWEEP) ? report_sweep(&report, f)
                                  : report_near_factors(&report, f, &given_tolerance);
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
