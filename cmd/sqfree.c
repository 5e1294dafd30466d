#include "audit/polynomials.h"
#include "filter/job_report.h"
#include "quotients/quotient.h"
#include "report/factors.h"
#include "value/convert.h"

enum { FACTOR, APART, TOLERANCE, SWEEP, NORM, DIGITS };

#define EXACT_ONLY "mod factor method=yun"

static const Option options[] = {
    [FACTOR] = {"factor", NULL, "split into irreducible factors"},
    [APART] = {"apart", NULL, "split a quotient into partial fractions",
               .excludes = "factor tolerance sweep method=yun method=musser"},
    [TOLERANCE] = {"tolerance", "T", "merge roots that a relative change of T can merge",
                   .excludes = EXACT_ONLY},
    [SWEEP] = {"sweep", NULL, "list the multiplicities for tolerances from 1e-1 to 1e-15",
               .excludes = EXACT_ONLY " tolerance"},
    [NORM] = NORM_OPTION("tolerance sweep", "method=musser"),
    [DIGITS] = {"digits", "N", "significant digits of decimals (default 16)", .needs = "tolerance"},
    {0}};

static fmpq given_tolerance = {0, 1};

static bool prepare(Settings *settings, Fault *fault)
{
    settings->read.quotients = !settings->values[TOLERANCE] && !settings->values[SWEEP];
    return !settings->values[TOLERANCE] ||
           option_tolerance(&given_tolerance, settings->values[TOLERANCE], fault);
}

/* A polynomial is a quotient too, over the denominator of its coefficients. */
static bool answer_quotient(Job *job, const Report *report)
{
    Problem *problem = &job->problem;
    Poly *quotient = problem->polys;
    const bool apart = job_option(job, APART) != NULL;
    if (apart && job_lacks_variable(job))
        return FAIL(job->fault, FAULT_DOMAIN,
                    "none of the variables is %.40s; say with --var which one the fractions are in",
                    report->variable);
    if (!problem->is_quotient)
        quotient_of_poly(quotient);
    problem->is_quotient = true;
    problem->poly_count = 2;
    const Ring *ring =
        apart ? ring_fractions(quotient->ring)
              : ring_over(quotient->ring, ring_fractions(ring_constants(quotient->ring)));
    poly_change_ring(quotient + NUMERATOR, ring);
    poly_change_ring(quotient + DENOMINATOR, ring);
    job_put_ring(job, ring);
    job_put_variable(job);
    return apart ? report_partial_fractions(report, quotient)
                 : report_quotient_factors(report, quotient, sqfree_methods + job->settings->method,
                                           job_option(job, FACTOR));
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys;
    const Report report = job_report(job);
    if (f->length == 0 && !job_option(job, APART))
        return FAIL(job->fault, FAULT_DOMAIN,
                    "the zero polynomial has no square-free decomposition");
    if (job->problem.is_quotient || job_option(job, APART) ||
        (f->ring->variables > 0 && f->ring->is_field && job->settings->read.quotients))
        return answer_quotient(job, &report);
    job_put_ring(job, f->ring);
    job_put_variable(job);
    if (!job_option(job, TOLERANCE) && !job_option(job, SWEEP))
        return report_factors(&report, f, sqfree_methods + job->settings->method,
                              job_option(job, FACTOR));
    if (!job_require_numbers(job, f->ring, "a tolerance"))
        return false;
    poly_change_ring(f, ring_fractions(f->ring));
    Inexactness stated = inexactness_of(&given_tolerance, job_option(job, NORM));
    stated.classical = sqfree_methods[job->settings->method].pass == sqfree_musser;
    return job_option(job, SWEEP) ? report_sweep(&report, f, &stated)
                                  : report_near_factors(&report, f, &stated);
}

static bool check(Audit *audit, const Job *job)
{
    if (job_option(job, APART))
        return audit_partial_fractions(audit);
    if (job->problem.is_quotient)
        return audit_quotient_factors(audit, job_option(job, FACTOR));
    if (!job_option(job, TOLERANCE) && !job_option(job, SWEEP))
        return audit_sqfree(audit, job_option(job, FACTOR));
    audit_waive(audit, "polynomial unit factors part backward_error sweep");
    return true;
}

static const Tool tool = {.name = "sqfree",
                          .summary = "Separate the factors of each polynomial by multiplicity.",
                          .examples = "  sqfree -e 'x^5 - x^4 - x + 1'\n"
                                      "  sqfree -e 'x^6 - 1' --factor\n"
                                      "  sqfree -e '1/(x^3 - x)' --apart\n"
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
