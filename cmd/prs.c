#include "audit/polynomials.h"
#include "filter/job_report.h"
#include "report/remainders.h"
#include "value/convert.h"

#include <float.h>

enum {
    GCD,
    RESULTANT,
    DISCRIMINANT,
    EXTENDED,
    CHAIN,
    INTERVAL,
    PRECISION,
    BASIS,
    TOLERANCE,
    NORM,
    DIGITS,
    TSCHIRNHAUS,
    DEPRESS,
    INVERSE
};
enum { MAX_PRECISION = 1000000 };

#define FLOATING "method=givens precision"
#define SEQUENCE_OPTIONS                                                                     \
    "gcd resultant discriminant extended chain precision method=subresultant method=euclid " \
    "method=primitive method=sturm method=givens"

static const Option options[] = {
    [GCD] = {"gcd", NULL, "give only the gcd"},
    [RESULTANT] = {"resultant", NULL, "give only the resultant", .excludes = FLOATING},
    [DISCRIMINANT] = {"discriminant", NULL, "give only the discriminant", .excludes = FLOATING},
    [EXTENDED] = {"extended", NULL, "add the cofactors A and B with A*f + B*g = P",
                  .excludes = "resultant discriminant"},
    [CHAIN] = {"chain", NULL, "add all the subresultants", .excludes = FLOATING},
    [INTERVAL] = {"interval", "A,B", "count the real roots from A to B", .excludes = "mod",
                  .needs = "method=sturm"},
    [PRECISION] = {"precision", "BITS", "floating point: single, double, or so many bits",
                   .excludes = "mod", .needs = "method=givens method=euclid"},
    [BASIS] = {"basis", NULL, "add the basis that the rotations make", .needs = "method=givens"},
    [TOLERANCE] = {"tolerance", "T", "give the gcd that a relative change of T allows",
                   .excludes = "mod resultant discriminant extended chain precision "
                               "method=subresultant method=euclid "
                               "method=primitive method=sturm method=givens"},
    [NORM] = NORM_OPTION("tolerance", NULL),
    [DIGITS] = {"digits", "N", "significant digits of decimals (default 16)",
                .needs = "tolerance " FLOATING},
    [TSCHIRNHAUS] = {"tschirnhaus", "G", "give the polynomial whose roots are G(root)",
                     .excludes = "tolerance depress " SEQUENCE_OPTIONS},
    [DEPRESS] = {"depress", "TERMS", "remove terms after the first", "1 2 3",
                 .excludes = "tolerance " SEQUENCE_OPTIONS},
    [INVERSE] = {"inverse", NULL, "add the old root as a polynomial in the new one",
                 .needs = "tschirnhaus depress"},
    {0}};

static struct {
    fmpq interval[2], tolerance;
    slong precision;
} given = {{{0, 1}, {0, 1}}, {0, 1}, DBL_MANT_DIG};

static bool is_floating(const Settings *settings)
{
    return prs_method_rotates(prs_methods + settings->method) || settings->values[PRECISION];
}

static bool prepare(Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;
    const PrsMethod *method = prs_methods + settings->method;
    if (values[DISCRIMINANT] || values[TSCHIRNHAUS] || values[DEPRESS])
        settings->read.wanted = WANT_POLYNOMIAL;
    else if (method->counts_roots)
        settings->read.wanted = WANT_ONE_OR_PAIR;
    settings->read.eliminates = !values[GCD] && !values[TOLERANCE] && !is_floating(settings);
    settings->read.quotients = settings->read.wanted != WANT_POLYNOMIAL;
    /* Of all the fields, only an exact gcd is the same in each variable, and has a meaning for
     * many. */
    settings->read.many = settings->read.any_variable =
        values[GCD] && !values[RESULTANT] && !values[DISCRIMINANT] && !values[CHAIN] &&
        !values[INTERVAL] && !values[TOLERANCE] && !is_floating(settings);
    const int named = values[PRECISION] ? word_index("single double", values[PRECISION]) : 1;
    given.precision = named == 0 ? FLT_MANT_DIG : DBL_MANT_DIG;
    Matrix substitution = {0};
    const bool valid =
        (named >= 0 ||
         option_count(&given.precision, values[PRECISION], "precision", 8, MAX_PRECISION, fault)) &&
        (!values[INTERVAL] || option_interval(given.interval, given.interval + 1, values[INTERVAL],
                                              "interval", fault)) &&
        (!values[TOLERANCE] || option_tolerance(&given.tolerance, values[TOLERANCE], fault)) &&
        (!values[TSCHIRNHAUS] ||
         read_expression(&substitution, values[TSCHIRNHAUS], &ring_integers.modulus, fault));
    matrix_clear(&substitution);
    return valid;
}

static PrsQuestion question_of(const Job *job)
{
    return (PrsQuestion){.method = prs_methods + job->settings->method,
                         .gcd = job_option(job, GCD),
                         .resultant = job_option(job, RESULTANT),
                         .discriminant = job_option(job, DISCRIMINANT),
                         .extended = job_option(job, EXTENDED),
                         .chain = job_option(job, CHAIN),
                         .basis = job_option(job, BASIS),
                         .derived = job->problem.poly_count == 1,
                         .interval = job_option(job, INTERVAL) ? given.interval : NULL,
                         .precision = given.precision};
}

static bool answer_tschirnhaus(const Job *job, const Report *report, Poly *f)
{
    Matrix substitution;
    const bool done = read_expression(&substitution, job_option(job, TSCHIRNHAUS),
                                      &f->ring->modulus, job->fault) &&
                      report_tschirnhaus(report, f, &substitution, job_option(job, INVERSE));
    matrix_clear(&substitution);
    return done;
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys, *g = f + 1;
    const Settings *settings = job->settings;
    const Report report = job_report(job);
    const PrsQuestion question = question_of(job);
    if (job_lacks_variable(job) && !settings->read.any_variable)
        return FAIL(job->fault, FAULT_DOMAIN,
                    "none of the variables is x; say with --var which one to eliminate");
    job_put_ring(job, f->ring);
    job_put_variable(job);
    if (job_option(job, TSCHIRNHAUS))
        return answer_tschirnhaus(job, &report, f);
    if (job->problem.poly_count > 2)
        return report_gcd_of_many(&report, &(PolyList){f, job->problem.poly_count}, &question);
    if (question.derived) {
        poly_init(g, f->ring);
        poly_derivative(g, f);
    }
    const bool floating = is_floating(settings);
    if (!floating && !job_option(job, TOLERANCE) && !job_option(job, DEPRESS))
        return report_sequence(&report, f, &question);
    poly_change_ring(f, ring_fractions(f->ring));
    poly_change_ring(g, f->ring);
    if (job_option(job, DEPRESS))
        return report_depression(&report, f, *job_option(job, DEPRESS) - '0',
                                 job_option(job, INVERSE));
    const Inexactness stated = inexactness_of(&given.tolerance, job_option(job, NORM));
    return job_require_numbers(job, f->ring, floating ? "floating point" : "a tolerance") &&
           (floating ? report_floating_sequence(&report, f, &question)
                     : report_near_gcd(&report, f, &stated));
}

static bool check(Audit *audit, const Job *job)
{
    if (job_option(job, TSCHIRNHAUS))
        return audit_tschirnhaus(audit, job_option(job, TSCHIRNHAUS));
    if (job_option(job, DEPRESS))
        return audit_depression(audit, *job_option(job, DEPRESS) - '0');
    if (job->problem.poly_count > 2)
        return audit_gcd_of_many(audit);
    if (!is_floating(job->settings) && !job_option(job, TOLERANCE))
        return audit_prs(audit, job->settings->method, question_of(job).interval);
    audit_waive(
        audit,
        "sequence cofactors residuals gcd basis basis_cofactors degree quotients backward_error");
    Node *method = audit_field(audit, "method");
    return !method || audit_is_text(method, prs_methods[job->settings->method].name);
}

static const Tool tool = {
    .name = "prs",
    .summary = "Compute the remainder sequence, gcd and resultant of each pair of polynomials.",
    .examples = "  prs -e 'x^4 - 1, x^3 - 1'\n"
                "  prs -e 'x^2 + b*x + c' --discriminant\n"
                "  prs -e 'x^5 - 4x - 2' --method sturm\n",
    .wanted = WANT_PAIR,
    .options = options,
    TOOL_METHODS(prs_methods),
    .needs_prime = true,
    .prepare = prepare,
    .answer = answer,
    .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
