#include "audit/polyroots.h"
#include "filter/job_report.h"
#include "report/roots.h"
#include "value/convert.h"

enum {
    DIGITS,
    REAL,
    INTERVAL,
    ISOLATE,
    COUNT,
    RADICALS,
    TOLERANCE,
    CONDITION,
    BASIS,
    BASIS_INTERVAL,
    POWER_SUMS,
    SYMMETRIC,
    SYSTEM
};

#define PER_ROOT "real interval isolate radicals condition "
#define NAMED_METHODS                                                                   \
    "method=aberth method=durand-kerner method=newton method=bairstow method=homotopy " \
    "method=bisection method=regula-falsi method=rabin "

static const Option options[] = {
    [DIGITS] = {"digits", "N", "significant digits (default 16)",
                .excludes = "mod count power-sums symmetric"},
    [REAL] = {"real", NULL, "only the real roots", .excludes = "mod"},
    [INTERVAL] = {"interval", "A,B", "only the real roots from A to B", .excludes = "mod"},
    [ISOLATE] = {"isolate", NULL, "add a rational interval or box around each root",
                 .excludes = "mod"},
    [COUNT] = {"count", NULL, "only count the roots by half plane and unit circle",
               .excludes = PER_ROOT "mod format=svg"},
    [RADICALS] = {"radicals", NULL, "add formulas for factors of degree up to 4",
                  .excludes = "mod tolerance"},
    [TOLERANCE] = {"tolerance", "T", "merge roots that a relative change of T can merge",
                   .excludes = "mod"},
    [CONDITION] = {"condition", NULL, "add each root's condition number", .excludes = "mod"},
    [BASIS] = {"basis", "NAME", "its basis", condition_bases, .needs = "condition"},
    [BASIS_INTERVAL] = {"basis-interval", "A,B", "move the basis to this interval",
                        .needs = "condition"},
    [POWER_SUMS] = {"power-sums", "K", "only the sums of the first K powers of the roots",
                    .excludes =
                        PER_ROOT NAMED_METHODS "count tolerance symmetric system format=svg"},
    [SYMMETRIC] = {"symmetric", "EXPR", "only a symmetric polynomial in the roots x1, x2, ...",
                   .excludes = PER_ROOT NAMED_METHODS "count tolerance system format=svg"},
    [SYSTEM] = {"system", NULL, "solve two equations in two unknowns",
                .excludes = PER_ROOT NAMED_METHODS "count tolerance mod var format=svg"},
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
    const char *basis = job_option(job, BASIS);
    return (RootFields){.method = root_methods + job->settings->method,
                        .real_only = job_option(job, REAL) || job_option(job, INTERVAL),
                        .isolate = job_option(job, ISOLATE),
                        .count = job_option(job, COUNT),
                        .radicals = job_option(job, RADICALS),
                        .condition = job_option(job, CONDITION),
                        .plot = job->settings->writer->draws,
                        .interval = job_option(job, INTERVAL) ? given.interval : NULL,
                        .basis_interval =
                            job_option(job, BASIS_INTERVAL) ? given.basis_interval : NULL,
                        .basis = basis ? word_index(condition_bases, basis) : 0};
}

static bool answer_modular(const Job *job, const Report *report, const Poly *f)
{
    const RootMethod *method = root_methods + job->settings->method;
    if (!root_method_is_automatic(method) && !method->modular)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "%s is for complex roots; with a modulus use auto or rabin", method->name);
    for (int option = DIGITS; option <= CONDITION; option++)
        if (job_option(job, option))
            return FAIL(job->fault, FAULT_UNSUPPORTED,
                        "--%s does not apply to a record with a modulus", options[option].name);
    if (job->settings->writer->draws_only)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "residues cannot be drawn; choose another --format");
    return report_modular_roots(report, f, method);
}

static bool answer_parametric(const Job *job, const Report *report, Poly *f)
{
    const char *name = f->ring->names[0];
    if (!job_option(job, RADICALS) || ring_is_modular(f->ring))
        return FAIL(
            job->fault, FAULT_UNSUPPORTED,
            "the coefficients hold %.40s, and must be numbers; for formulas use --radicals, "
            "and for two equations in two unknowns --system",
            name);
    if (f->length == 1 && !job->settings->read.variable)
        return FAIL(job->fault, FAULT_DOMAIN,
                    "none of the variables is %.40s; say with --var which one to solve for",
                    report->variable);
    for (int option = DIGITS; option <= CONDITION; option++)
        if (option != RADICALS && job_option(job, option))
            return FAIL(job->fault, FAULT_UNSUPPORTED,
                        "--%s needs numbers, and here is the parameter %.40s", options[option].name,
                        name);
    if (!root_method_is_automatic(root_methods + job->settings->method) ||
        job->settings->writer->draws_only)
        return job_require_numbers(
            job, f->ring, job->settings->writer->draws_only ? "a picture" : "a named method");
    poly_change_ring(f, ring_fractions(f->ring));
    return report_formulas(report, f);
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
    const Ring *ring = system_unknowns(job->problem.polys, report->variable),
               *constants = ring_constants(ring);
    if (job->problem.poly_count != 2 || ring->variables != 2 || ring->is_field ||
        word_index("real multiplicity", ring->names[0]) >= 0 ||
        word_index("real multiplicity", ring->names[1]) >= 0)
        return FAIL(job->fault, FAULT_SHAPE,
                    "--system needs two polynomials in two unknowns, such as x and y");
    if (!job_require_numbers(job, constants, "--system"))
        return false;
    job_put_ring(job, constants);
    return report_system(report, job->problem.polys);
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys;
    const Report report = job_report(job);
    const RootFields fields = fields_of(job);
    if (job_option(job, SYSTEM))
        return answer_system(job, &report);
    if (f->length == 0)
        return FAIL(job->fault, FAULT_DOMAIN, "every number is a root of the zero polynomial");
    job_put_ring(job, f->ring);
    job_put_variable(job);
    node_put_count(job->result, "degree", poly_degree(f));
    if (job_option(job, POWER_SUMS) || job_option(job, SYMMETRIC) || job_option(job, TOLERANCE))
        poly_change_ring(f, ring_fractions(f->ring));
    if (job_option(job, POWER_SUMS))
        return report_power_sums(&report, f, given.sums);
    if (job_option(job, SYMMETRIC))
        return answer_symmetric(job, &report, f);
    if (f->ring->variables > 0)
        return answer_parametric(job, &report, f);
    if (ring_is_modular(f->ring))
        return answer_modular(job, &report, f);
    if (fields.method->modular)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "rabin finds roots modulo a prime; give one with --mod");
    return job_option(job, TOLERANCE) ? report_near_roots(&report, f, &fields, &given.tolerance)
                                      : report_roots(&report, f, &fields);
}

static bool check_system(Audit *audit, const Job *job)
{
    const Ring *ring;
    Symbolic *equations = system_equations_new(&ring, job->problem.polys, audit->variable);
    const bool held = audit_solutions(audit, ring, equations);
    vector_free(ring, equations, 2);
    return held;
}

static bool check(Audit *audit, const Job *job)
{
    const Poly *f = job->problem.polys;
    const RootFields fields = fields_of(job);
    const RootQuestion question = {fields.real_only, fields.interval, fields.basis_interval,
                                   fields.basis};
    if (job_option(job, SYSTEM))
        return check_system(audit, job);
    audit_waive(audit, "backward_error");
    return audit_is_count(audit_field(audit, "degree"), poly_degree(f)) &&
           (job_option(job, SYMMETRIC)    ? audit_symmetric(audit, job_option(job, SYMMETRIC))
            : job_option(job, POWER_SUMS) ? audit_power_sums(audit, given.sums)
            : f->ring->variables > 0      ? audit_formulas(audit)
            : ring_is_modular(f->ring)    ? audit_modular_roots(audit)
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
                          .needs_prime = true,
                          .draws = true,
                          .prepare = prepare,
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
