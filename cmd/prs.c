#include "prs/prs.h"
#include "filter/tool.h"
#include "inexact/floating_prs.h"
#include "inexact/tolerance.h"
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
    DIGITS,
    TSCHIRNHAUS,
    DEPRESS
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
    [DIGITS] = {"digits", "N", "significant digits of decimals (default 16)",
                .needs = "tolerance " FLOATING},
    [TSCHIRNHAUS] = {"tschirnhaus", "G", "give the polynomial whose roots are G(root)",
                     .excludes = "tolerance depress " SEQUENCE_OPTIONS},
    [DEPRESS] = {"depress", "TERMS", "remove terms after the first", "1 2",
                 .excludes = "tolerance " SEQUENCE_OPTIONS},
    {0}};

static struct {
    fmpq interval[2], tolerance;
    slong precision;
} given = {{{0, 1}, {0, 1}}, {0, 1}, DBL_MANT_DIG};

static bool prepare(Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;
    if (settings->method == PRS_STURM || values[DISCRIMINANT] || values[TSCHIRNHAUS] ||
        values[DEPRESS])
        settings->read.wanted = settings->method == PRS_STURM && !values[DISCRIMINANT]
                                    ? WANT_ONE_OR_PAIR
                                    : WANT_POLYNOMIAL;
    settings->read.eliminates =
        !values[GCD] && !values[TOLERANCE] && !values[PRECISION] && settings->method != PRS_GIVENS;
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

static bool wants_single_fields(const Job *job)
{
    return job_option(job, GCD) || job_option(job, RESULTANT) || job_option(job, DISCRIMINANT);
}

static void put_method(Job *job)
{
    const int method = job->settings->method;
    node_put(job->result, "method", NODE_TEXT,
             prs_methods[method == PRS_AUTO ? PRS_SUBRESULTANT : method].name);
}

/* `sequence` is NULL where the fastest algorithm is to be used. */
static void put_gcd(Job *job, const Sequence *sequence, const Poly *f, const Poly *g)
{
    Poly gcd;
    PolyList pair = {0};
    poly_init(&gcd, f->ring);
    if (sequence)
        sequence_gcd(&gcd, sequence, f, g);
    else
        poly_gcd(&gcd, f, g);
    node_put_poly(job->result, "gcd", &gcd, job_variable(job));
    if (sequence && job_option(job, GCD) && job_option(job, EXTENDED)) {
        sequence_gcd_cofactors(&pair, sequence, &gcd);
        node_put_polys(job->result, "cofactors", &pair, job_variable(job));
    }
    poly_clear(&gcd);
    poly_list_clear(&pair);
}

static void put_resultant(Job *job, const Sequence *sequence, const Poly *f, const Poly *g)
{
    Element value;
    elem_init(f->ring, value);
    if (sequence)
        sequence_resultant(value, sequence, f, g);
    else
        resultant(value, f, g);
    if (job_option(job, RESULTANT) || !job_option(job, DISCRIMINANT))
        node_put_element(job->result, "resultant", f->ring, value);
    if (job_option(job, DISCRIMINANT)) {
        discriminant_from_resultant(value, f, poly_degree(g));
        node_put_element(job->result, "discriminant", f->ring, value);
    }
    elem_clear(f->ring, value);
}

static void put_chain(Job *job, const Poly *f, const Poly *g)
{
    PolyList chain;
    subresultant_chain(&chain, f, g);
    node_put_polys(job->result, "chain", &chain, job_variable(job));
    poly_list_clear(&chain);
}

static void put_sequence(Job *job, const Sequence *sequence)
{
    put_method(job);
    node_put_polys(job->result, "sequence", &sequence->items, job_variable(job));
    Node *cofactors = job_option(job, EXTENDED) ? node_put_list(job->result, "cofactors") : NULL;
    for (slong k = 0; k < sequence->cofactors.count; k += 2)
        node_put_polys(cofactors, NULL, &(PolyList){sequence->cofactors.items + k, 2, 2},
                       job_variable(job));
}

/* The count is that of f's roots, so for a pair it comes from f's own sequence. */
static bool put_real_roots(Job *job, const Sequence *sequence, const Poly *f)
{
    if (f->ring != &ring_integers && f->ring != &ring_rationals)
        return !job_option(job, INTERVAL) && job->problem.poly_count == 2
                   ? true
                   : FAIL(job->fault, FAULT_UNSUPPORTED,
                          "sturm counts real roots, so it needs rational coefficients");
    if (f->length == 0)
        return FAIL(job->fault, FAULT_DOMAIN, "the zero polynomial has infinitely many roots");
    Sequence own = {0};
    if (job->problem.poly_count == 2) {
        Poly derivative;
        poly_init(&derivative, f->ring);
        poly_derivative(&derivative, f);
        sequence_init(&own, f, &derivative, prs_methods + PRS_STURM, false, "", NULL, NULL);
        poly_clear(&derivative);
        sequence = &own;
    }
    const fmpq *low = job_option(job, INTERVAL) ? given.interval : NULL;
    const slong count = sturm_count(sequence, low, given.interval + 1);
    node_put_count(job->result, "real_roots", count);
    sequence_clear(&own);
    return true;
}

static bool answer_exactly(Job *job, const Poly *f, const Poly *g)
{
    const Settings *settings = job->settings;
    const bool single = wants_single_fields(job), extended = job_option(job, EXTENDED) != NULL;
    if (job_option(job, DISCRIMINANT) && f->length < 2)
        return FAIL(job->fault, FAULT_DOMAIN, "a constant has no discriminant");
    Sequence computed = {0};
    const Sequence *sequence =
        !single || extended || job->steps || settings->method != PRS_AUTO ? &computed : NULL;
    bool done = !sequence || sequence_init(&computed, f, g, prs_methods + settings->method,
                                           extended, job_variable(job), job->steps, job->fault);
    if (done && !single)
        put_sequence(job, sequence);
    if (done && (!single || job_option(job, GCD)))
        put_gcd(job, sequence, f, g);
    if (done && (!single || job_option(job, RESULTANT) || job_option(job, DISCRIMINANT)))
        put_resultant(job, sequence, f, g);
    done = done && (settings->method != PRS_STURM || (single && !job_option(job, INTERVAL)) ||
                    put_real_roots(job, sequence, f));
    if (done && job_option(job, CHAIN))
        put_chain(job, f, g);
    sequence_clear(&computed);
    return done;
}

static void put_floats(Job *job, Node *parent, const char *key, const acb_poly_t f)
{
    node_put_float_poly(parent, key, f->coeffs, f->length, job_variable(job),
                        job->settings->digits);
}

static void put_floating_list(Job *job, const FloatingList *list, const char *key,
                              const char *cofactors_key)
{
    Node *values = node_put_list(job->result, key);
    Node *cofactors = job_option(job, EXTENDED) ? node_put_list(job->result, cofactors_key) : NULL;
    for (const FloatingItem *item = list->items; item < list->items + list->count; item++) {
        Node *pair = node_put_list(cofactors, NULL);
        for (int part = 0; part < 3; part++)
            put_floats(job, part == 0 ? values : pair, NULL, item->parts[part]);
    }
}

static bool answer_floating(Job *job, const Poly *f, const Poly *g)
{
    const Settings *settings = job->settings;
    const bool only_gcd = job_option(job, GCD) != NULL,
               extended = job_option(job, EXTENDED) != NULL;
    const FloatingRequest request = {given.precision,
                                     settings->digits,
                                     settings->method == PRS_GIVENS,
                                     !only_gcd || extended || settings->verify,
                                     job_option(job, BASIS) != NULL,
                                     job_variable(job),
                                     job->steps};
    if (f->ring != &ring_rationals)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "floating point is for real coefficients; try --tolerance");
    FloatingSequence found;
    const bool done =
        floating_sequence_init(&found, f, g, &request, job->fault) &&
        (!settings->verify || floating_sequence_verify(&found, f, g, &request, job->fault));
    if (done && !only_gcd) {
        put_method(job);
        put_floating_list(job, &found.sequence, "sequence", "cofactors");
        Node *residuals = node_put_list(job->result, "residuals");
        for (slong k = 0; k < found.sequence.count; k++)
            node_put_error(residuals, NULL, found.sequence.items[k].log_residual);
    }
    put_floats(job, job->result, "gcd", found.gcd.parts[0]);
    Node *pair = only_gcd && extended ? node_put_list(job->result, "cofactors") : NULL;
    for (int part = 1; part < 3; part++)
        put_floats(job, pair, NULL, found.gcd.parts[part]);
    if (request.basis)
        put_floating_list(job, &found.basis, "basis", "basis_cofactors");
    floating_sequence_clear(&found);
    return done;
}

static bool answer_within(Job *job, const Poly *f, const Poly *g)
{
    const Tolerance tolerance =
        tolerance_of(&given.tolerance, job->settings->digits, job_variable(job), job->steps);
    NearGcd found;
    const bool done =
        near_gcd_init(&found, f, g, &tolerance, job->fault) &&
        (!job->settings->verify || near_gcd_verify(&found, f, g, &tolerance, job->fault));
    put_floats(job, job->result, "gcd", found.gcd);
    node_put_count(job->result, "degree", found.gcd->length - 1);
    Node *quotients = node_put_list(job->result, "quotients");
    put_floats(job, quotients, NULL, found.quotients[0]);
    put_floats(job, quotients, NULL, found.quotients[1]);
    node_put_error(job->result, "backward_error", found.log_error);
    near_gcd_clear(&found);
    return done;
}

static bool answer_tschirnhaus(Job *job, Poly *f)
{
    const char *variable = job_variable(job);
    Matrix expression;
    if (!read_expression(&expression, job_option(job, TSCHIRNHAUS), &f->ring->modulus, job->fault))
        return false;
    Poly g, image;
    poly_change_ring(
        f, ring_fractions(ring_without_variable(ring_joined(f->ring, expression.ring), variable)));
    POLYS_INIT(f->ring, &g, &image);
    const bool done = (poly_collect(&g, variable, expression.ring, expression.entries) ||
                       FAIL(job->fault, FAULT_UNSUPPORTED,
                            "--tschirnhaus needs a polynomial in %.40s", variable)) &&
                      tschirnhaus(&image, f, &g, variable, job->steps, job->fault);
    node_put_poly(job->result, "polynomial", &image, variable);
    POLYS_CLEAR(&g, &image);
    matrix_clear(&expression);
    return done;
}

static bool answer_depress(Job *job, const Poly *f)
{
    const char *variable = job_variable(job);
    const int terms = *job_option(job, DEPRESS) - '0';
    Depression found;
    const bool done = depression_init(&found, f, terms, variable, job->steps, job->fault);
    node_put_poly(job->result, "substitution", &found.substitution, variable);
    node_put_poly(job->result, "polynomial", &found.polynomial, variable);
    if (terms == 2) {
        Node *parameter = node_put_object(job->result, "parameter");
        node_put(parameter, "name", NODE_MATH, found.name);
        Poly quadratic;
        Element multiplier;
        elem_init(ring_integral(found.parameter.ring), multiplier);
        poly_init_cleared(&quadratic, multiplier, &found.parameter);
        node_put_poly(parameter, "polynomial", &quadratic, found.name);
        elem_clear(quadratic.ring, multiplier);
        poly_clear(&quadratic);
    }
    depression_clear(&found);
    return done;
}

static bool is_floating(const Job *job)
{
    return job->settings->method == PRS_GIVENS || job_option(job, PRECISION);
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys, *g = f + 1;
    const Settings *settings = job->settings;
    if (f->ring->variables > 1 && !settings->read.variable && f->length < 2 && g->length < 2)
        return FAIL(job->fault, FAULT_DOMAIN,
                    "none of the variables is x; say with --var which one to eliminate");
    job_put_ring(job, f->ring);
    job_put_variable(job);
    if (job_option(job, TSCHIRNHAUS))
        return answer_tschirnhaus(job, f);
    if (job->problem.poly_count == 1) {
        poly_init(g, f->ring);
        poly_derivative(g, f);
    }
    const bool floating = is_floating(job);
    if (!floating && !job_option(job, TOLERANCE) && !job_option(job, DEPRESS))
        return answer_exactly(job, f, g);
    poly_change_ring(f, ring_fractions(f->ring));
    poly_change_ring(g, f->ring);
    if (job_option(job, DEPRESS))
        return answer_depress(job, f);
    return job_require_numbers(job, f->ring, floating ? "floating point" : "a tolerance") &&
           (floating ? answer_floating : answer_within)(job, f, g);
}

static bool check(Audit *audit, const Job *job)
{
    if (job_option(job, TSCHIRNHAUS))
        return audit_tschirnhaus(audit, job_option(job, TSCHIRNHAUS));
    if (job_option(job, DEPRESS))
        return audit_depression(audit, *job_option(job, DEPRESS) - '0');
    if (!is_floating(job) && !job_option(job, TOLERANCE))
        return audit_prs(audit, job->settings->method,
                         job_option(job, INTERVAL) ? given.interval : NULL);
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
