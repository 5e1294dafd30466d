#include "audit/polyroots.h"
#include "filter/job_report.h"
#include "report/roots.h"
#include "roots/basis.h"
#include "value/convert.h"

enum {
    DIGITS,
    REAL,
    INTERVAL,
    ISOLATE,
    COUNT,
    RADICALS,
    TOLERANCE,
    NORM,
    CONDITION,
    BASIS,
    INPUT_BASIS,
    BASIS_INTERVAL,
    POWER_SUMS,
    SYMMETRIC,
    HURWITZ,
    SYSTEM
};

#define PER_ROOT "real interval isolate radicals condition "
#define NAMED_METHODS                                                                   \
    "method=aberth method=durand-kerner method=newton method=bairstow method=homotopy " \
    "method=bisection method=regula-falsi method=rabin "

static const Option options[] = {
    [DIGITS] = {"digits", "N", "significant digits (default 16)",
                .excludes = "mod count power-sums symmetric hurwitz"},
    [REAL] = {"real", NULL, "only the real roots", .excludes = "mod"},
    [INTERVAL] = {"interval", "A,B", "only the real roots from A to B", .excludes = "mod"},
    [ISOLATE] = {"isolate", NULL, "add a rational interval or box around each root",
                 .excludes = "mod"},
    [COUNT] = {"count", NULL, "only count the roots by half plane and unit circle",
               .excludes = PER_ROOT "format=svg"},
    [RADICALS] = {"radicals", NULL, "add formulas for factors of degree up to 4",
                  .excludes = "mod tolerance"},
    [TOLERANCE] = {"tolerance", "T", "merge roots that a relative change of T can merge",
                   .excludes = "mod"},
    [NORM] = NORM_OPTION("tolerance", NULL),
    [CONDITION] = {"condition", NULL, "add each root's condition number", .excludes = "mod"},
    [BASIS] = {"basis", "NAME", "its basis", basis_names, .needs = "condition"},
    [INPUT_BASIS] = {"input-basis", "NAME", "the basis of the coefficients", basis_names,
                     .excludes = "mod system"},
    [BASIS_INTERVAL] = {"basis-interval", "A,B", "move the basis to this interval",
                        .needs = "condition input-basis"},
    [POWER_SUMS] = {"power-sums", "K", "only the sums of the first K powers of the roots",
                    .excludes =
                        PER_ROOT NAMED_METHODS "count tolerance symmetric system format=svg"},
    [SYMMETRIC] = {"symmetric", "EXPR", "only a symmetric polynomial in the roots x1, x2, ...",
                   .excludes = PER_ROOT NAMED_METHODS "count tolerance system format=svg"},
    [HURWITZ] = {"hurwitz", NULL, "only the conditions for all roots to lie to the left",
                 .excludes = PER_ROOT NAMED_METHODS
                 "count tolerance power-sums symmetric system mod format=svg"},
    [SYSTEM] = {"system", NULL, "solve two equations in two unknowns",
                .excludes = "interval isolate radicals condition " NAMED_METHODS
                            "count tolerance mod var format=svg"},
    {0}};

static struct {
    fmpq interval[2], basis_interval[2], tolerance;
    slong sums;
} given = {{{0, 1}, {0, 1}}, {{0, 1}, {0, 1}}, {0, 1}, 0};

static bool prepare(Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;
    fmpq *const basis = given.basis_interval;
    Matrix expression = {0};
    if (values[SYSTEM])
        settings->read.wanted = WANT_SYSTEM;
    /* More equations are read so that their unknowns can be named in the refusal. */
    settings->read.many = values[SYSTEM] != NULL;
    settings->read.quotients = !values[SYSTEM];
    const bool valid =
        (!values[INTERVAL] || option_interval(given.interval, given.interval + 1, values[INTERVAL],
                                              "interval", fault)) &&
        (!values[BASIS_INTERVAL] ||
         (option_interval(basis, basis + 1, values[BASIS_INTERVAL], "basis-interval", fault) &&
          (!fmpq_equal(basis, basis + 1) ||
           FAIL(fault, FAULT_SYNTAX, "--basis-interval needs A < B")))) &&
        (!values[TOLERANCE] || option_tolerance(&given.tolerance, values[TOLERANCE], fault)) &&
        (!values[POWER_SUMS] ||
         option_count(&given.sums, values[POWER_SUMS], "power-sums", 1, MAX_DEGREE, fault)) &&
        (!values[SYMMETRIC] ||
         read_expression(&expression, values[SYMMETRIC], &ring_integers.modulus, fault));
    matrix_clear(&expression);
    return valid;
}

static RootFields fields_of(const Job *job)
{
    const char *basis = job_option(job, job_option(job, BASIS) ? BASIS : INPUT_BASIS);
    return (RootFields){
        .method = root_methods + job->settings->method,
        .quotient = job->problem.is_quotient,
        .real_only = job_option(job, REAL) || job_option(job, INTERVAL),
        .isolate = job_option(job, ISOLATE),
        .count = job_option(job, COUNT),
        .radicals = job_option(job, RADICALS),
        .condition = job_option(job, CONDITION),
        .in_field = record_adjoined() || !ring_is_within_gaussians(job->problem.polys->ring),
        .plot = job->settings->writer->draws,
        .interval = job_option(job, INTERVAL) ? given.interval : NULL,
        .basis_interval = job_option(job, BASIS_INTERVAL) ? given.basis_interval : NULL,
        .basis = basis ? word_index(basis_names, basis) : 0};
}

/* Fails at the first option from `first` to `last` that is given, other than `allowed`. */
static bool refuse_options(const Job *job, int first, int last, int allowed, const char *subject)
{
    for (int option = first; option <= last; option++)
        if (option != allowed && job_option(job, option))
            return FAIL(job->fault, FAULT_UNSUPPORTED, "--%s does not apply to %s",
                        options[option].name, subject);
    return true;
}

static bool answer_modular(const Job *job, const Report *report, const RootFields *fields)
{
    const RootMethod *method = fields->method;
    if (!root_method_is_automatic(method) && !method->modular)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "%s is for complex roots; with a modulus use auto or rabin", method->name);
    if (job->settings->writer->draws_only)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "residues cannot be drawn; choose another --format");
    return refuse_options(job, DIGITS, CONDITION, COUNT, "a record with a modulus") &&
           report_modular_roots(report, job->problem.polys, fields);
}

static bool answer_parametric(const Job *job, const Report *report, const RootFields *fields)
{
    Poly *f = job->problem.polys;
    if (!fields->radicals || ring_is_modular(f->ring))
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "the coefficients hold %.40s, and must be numbers; for formulas use "
                    "--radicals, and for two equations in two unknowns --system",
                    ring_first_parameter(f->ring));
    if (!root_method_is_automatic(fields->method) || job->settings->writer->draws_only)
        return job_require_numbers(
            job, f->ring, job->settings->writer->draws_only ? "a picture" : "a named method");
    for (int k = 0; k < job->problem.poly_count; k++)
        poly_change_ring(f + k, ring_fractions(f[k].ring));
    return refuse_options(job, DIGITS, CONDITION, RADICALS, "coefficients with parameters") &&
           report_formulas(report, f, fields);
}

static bool answer_symmetric(const Job *job, const Report *report, const Poly *f)
{
    Matrix expression;
    const bool done =
        read_expression(&expression, job_option(job, SYMMETRIC), &f->ring->modulus, job->fault) &&
        report_symmetric(report, f, &expression);
    matrix_clear(&expression);
    return done;
}

static bool answer_system(Job *job, const Report *report)
{
    const Problem *problem = &job->problem;
    const Ring *ring = problem->polys->ring;
    System system;
    if (!system_init(&system, problem->polys, problem->poly_count, report->variable, job->fault))
        return false;
    job_put_ring(job, system.field->variables > 0 ? system.field : ring_constants(ring));
    const bool done = job_require_numbers(job, system.field, "--system") &&
                      report_system(report, &system, job_option(job, REAL));
    system_clear(&system);
    return done;
}

/* A Chebyshev file has been expanded as it was read, which leaves only the interval. */
static bool apply_input_basis(const Job *job, const Report *report, const RootFields *fields)
{
    Poly *f = job->problem.polys;
    const bool expanded = job->problem.from_chebyshev;
    const int basis = word_index(basis_names, job_option(job, INPUT_BASIS));
    if (expanded && basis != BASIS_CHEBYSHEV_T)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "this file names its basis, which is chebyshev-t");
    return (!ring_is_modular(f->ring) ||
            refuse_options(job, INPUT_BASIS, INPUT_BASIS, -1, "a record with a modulus")) &&
           basis_expand(f, expanded ? BASIS_MONOMIAL : basis, fields->basis_interval,
                        report->verify, report->variable, report->steps, report->fault);
}

static bool require_suitable(const Job *job)
{
    static const char quotient[] = "a quotient; give its numerator or its denominator";
    const Poly *f = job->problem.polys;
    const bool is_quotient = job->problem.is_quotient;
    if (f->length == 0)
        return FAIL(job->fault, FAULT_DOMAIN, "every number is a root of the zero polynomial");
    if (!ring_is_domain(f->ring) &&
        (is_quotient || job_option(job, POWER_SUMS) || job_option(job, SYMMETRIC)))
        return FAIL(job->fault, FAULT_DOMAIN, "%s a prime modulus, and this one is composite",
                    is_quotient ? "a quotient needs" : "symmetric functions need");
    if (job_lacks_variable(job) && (job_option(job, RADICALS) || job_option(job, HURWITZ)))
        return FAIL(job->fault, FAULT_DOMAIN,
                    "none of the variables is %.40s; say with --var which one to solve for",
                    job_variable(job));
    return !is_quotient || (refuse_options(job, TOLERANCE, TOLERANCE, -1, quotient) &&
                            refuse_options(job, INPUT_BASIS, HURWITZ, BASIS_INTERVAL, quotient));
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys;
    const Report report = job_report(job);
    const RootFields fields = fields_of(job);
    if (job_option(job, SYSTEM))
        return answer_system(job, &report);
    if (!require_suitable(job) ||
        (job_option(job, INPUT_BASIS) && !apply_input_basis(job, &report, &fields)))
        return false;
    job_put_ring(job, f->ring);
    job_put_variable(job);
    node_put_count(job->result, "degree", poly_degree(f));
    if (job_option(job, POWER_SUMS) || job_option(job, SYMMETRIC) ||
        (job_option(job, TOLERANCE) && ring_is_domain(f->ring)))
        poly_change_ring(f, ring_fractions(f->ring));
    if (job_option(job, POWER_SUMS))
        return report_power_sums(&report, f, given.sums);
    if (job_option(job, SYMMETRIC))
        return answer_symmetric(job, &report, f);
    if (job_option(job, HURWITZ))
        return report_hurwitz(&report, f);
    if (ring_has_parameters(f->ring))
        return answer_parametric(job, &report, &fields);
    if (ring_is_modular(f->ring))
        return answer_modular(job, &report, &fields);
    if (fields.method->modular)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "rabin finds roots modulo a prime; give one with --mod");
    const Inexactness stated = inexactness_of(&given.tolerance, job_option(job, NORM));
    return job_option(job, TOLERANCE) ? report_near_roots(&report, f, &fields, &stated)
                                      : report_roots(&report, f, &fields);
}

static bool check(Audit *audit, const Job *job)
{
    const Poly *f = job->problem.polys;
    const RootFields fields = fields_of(job);
    const RootQuestion question = {fields.real_only, fields.interval, fields.basis_interval,
                                   fields.basis};
    if (job_option(job, SYSTEM))
        return audit_system(audit, fields.real_only);
    audit_waive(audit, "backward_error");
    return audit_is_count(audit_field(audit, "degree"), poly_degree(f)) &&
           (job_option(job, SYMMETRIC)     ? audit_symmetric(audit, job_option(job, SYMMETRIC))
            : job_option(job, POWER_SUMS)  ? audit_power_sums(audit, given.sums)
            : job_option(job, HURWITZ)     ? audit_hurwitz(audit)
            : ring_has_parameters(f->ring) ? audit_formulas(audit)
            : ring_is_modular(f->ring)     ? audit_modular_roots(audit)
                                           : audit_roots(audit, &question));
}

static const Tool tool = {.name = "polyroots",
                          .summary = "Find the roots of each polynomial, with every digit proved.",
                          .examples = "  polyroots -e 'x^5 - x - 1'\n"
                                      "  polyroots -e 'x^3 - 2' --real --digits 50\n"
                                      "  polyroots -e 'x^2 + y^2 = 5' -e 'x*y = 2' --system\n",
                          .wanted = WANT_POLYNOMIAL,
                          .options = options,
                          TOOL_METHODS(root_methods),
                          .draws = true,
                          .prepare = prepare,
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
