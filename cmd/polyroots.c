#include "factor/factor.h"
#include "factor/finite_roots.h"
#include "filter/tool.h"
#include "formulas/radicals.h"
#include "inexact/tolerance.h"
#include "roots/condition.h"
#include "symmetric/symmetric.h"
#include "systems/system.h"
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

static void put_count(Node *result, Roots *roots)
{
    const RootCount count = roots_count(roots);
    Node *object = node_put_object(result, "count");
    node_put_count(object, "real", count.real);
    node_put_count(object, "left", count.left);
    node_put_count(object, "imaginary", count.imaginary);
    node_put_count(object, "right", count.right);
    node_put_count(object, "inside", count.inside);
    node_put_count(object, "on", count.on);
    node_put_count(object, "outside", count.outside);
}

static void put_box(Node *item, const Root *root, const fmpq *sides)
{
    Node *box = root_is_real(root) ? NULL : node_put_list(item, "box");
    node_put_vector(box ? box : item, box ? NULL : "interval", &ring_rationals, sides, 2);
    node_put_vector(box, NULL, &ring_rationals, sides + 2, 2);
}

static void put_conditions(Job *job, Node *list, const Roots *roots, const Poly *f)
{
    Expansion expansion;
    Decimal condition = {0};
    expansion_init(&expansion, f,
                   job_option(job, BASIS) ? word_index(condition_bases, job_option(job, BASIS)) : 0,
                   job_option(job, BASIS_INTERVAL) ? given.basis_interval : NULL);
    Root *const *root = roots->listed;
    for (Node *item = list->first; item; item = item->next, root++) {
        if ((*root)->multiplicity > 1 ||
            (root_is_rational(*root) && fmpq_is_zero((*root)->exact + RE))) {
            node_put(item, "condition", NODE_LITERAL, "null");
            continue;
        }
        root_condition(&condition, &expansion, roots, *root, job->settings->digits);
        node_put_decimal(item, "condition", &condition);
    }
    decimal_clear(&condition);
    expansion_clear(&expansion);
}

/* `exact` is false when the polynomial is itself an approximation. */
static void put_roots(Job *job, Roots *roots, const Factors *factors, const Poly *f, bool exact)
{
    char **formulas = NEW(char *, roots->all_count);
    const slong side_count = job_option(job, ISOLATE) ? 4 * roots->count : 0;
    fmpq *sides = vector_new(&ring_rationals, side_count);
    if (job_option(job, RADICALS))
        radicals_find(formulas, roots, factors, job_variable(job), job->steps);
    if (side_count > 0)
        roots_boxes(sides, roots);
    Node *list = node_put_list(job->result, "roots");
    for (slong k = 0; k < roots->count; k++) {
        const Root *root = roots->listed[k];
        Node *item = node_put_object(list, NULL);
        root_put_parts(item, root->printed);
        node_put_count(item, "multiplicity", root->multiplicity);
        node_put_flag(item, "real", root_is_real(root));
        if (formulas[root - roots->all])
            node_put(item, "exact", NODE_MATH, formulas[root - roots->all]);
        else if (exact && root_is_rational(root))
            node_put_element(item, "exact", &ring_rationals, root->exact + RE);
        if (side_count > 0)
            put_box(item, root, sides + 4 * k);
    }
    if (job_option(job, CONDITION))
        put_conditions(job, list, roots, f);
    for (slong k = 0; k < roots->all_count; k++)
        flint_free(formulas[k]);
    flint_free(formulas);
    vector_free(&ring_rationals, sides, side_count);
}

/* The curves need every root, whichever were asked for, and the direction of the leading
 * coefficient. */
static bool put_plot(Job *job, Roots *known, const Factors *factors, const Poly *f)
{
    Roots own = {0}, *roots = known->count == known->all_count && !job_option(job, REAL) &&
                                      !job_option(job, INTERVAL)
                                  ? known
                                  : &own;
    bool done =
        roots == known ||
        roots_init(&own, factors, &(RootRequest){.digits = DEFAULT_DIGITS, .method = root_methods},
                   job->fault);
    Node *plot = node_put_object(job->result, "plot"), *list = node_put_list(plot, "roots");
    roots_round(roots, roots->listed, roots->count, DEFAULT_DIGITS);
    for (slong k = 0; k < roots->count; k++) {
        Node *item = node_put_object(list, NULL);
        root_put_parts(item, roots->listed[k]->fine);
        node_put_count(item, "multiplicity", roots->listed[k]->multiplicity);
    }
    Gaussian lead, size;
    ELEMS_INIT(&ring_gaussians, &lead, &size);
    elem_convert(&ring_gaussians, &lead, f->ring, poly_leading(f));
    fmpq_abs(&size.re, &lead.re);
    (fmpq_sgn(&lead.im) < 0 ? fmpq_sub : fmpq_add)(&size.re, &size.re, &lead.im);
    elem_divexact(&ring_gaussians, &lead, &lead, &size);
    node_put_rounded(plot, "direction", &ring_gaussians, &lead, DEFAULT_DIGITS);
    ELEMS_CLEAR(&ring_gaussians, &lead, &size);
    done = done && roots_require_sound(roots, job->fault);
    roots_clear(&own);
    return done;
}

static bool answer_roots(Job *job, const Poly *f, bool exact)
{
    const Settings *settings = job->settings;
    const char *variable = job_variable(job);
    /* The fast route has no working that a reader could follow; formulas have their own. */
    const bool shown = settings->method == 0 && job->steps && !job_option(job, RADICALS) &&
                       !job_option(job, TOLERANCE);
    const RootRequest request = {.digits = settings->digits,
                                 .real_only = job_option(job, REAL) || job_option(job, INTERVAL),
                                 .low = job_option(job, INTERVAL) ? given.interval : NULL,
                                 .high = given.interval + 1,
                                 .method = root_methods + (shown ? 1 : settings->method),
                                 .variable = variable,
                                 .steps = shown || settings->method != 0 ? job->steps : NULL};
    Factors factors;
    Roots roots = {0};
    Element unit;
    elem_init(f->ring, unit);
    factors_init_squarefree(&factors, unit, f, variable, sqfree_methods, NULL);
    bool done = (!job_option(job, RADICALS) || factors_split(&factors, job->fault)) &&
                roots_init(&roots, &factors, &request, job->fault);
    if (done && job_option(job, COUNT))
        put_count(job->result, &roots);
    else if (done)
        put_roots(job, &roots, &factors, f, exact);
    done = done && roots_require_sound(&roots, job->fault);
    if (done && settings->writer->draws && !job_option(job, COUNT))
        done = put_plot(job, &roots, &factors, f);
    roots_clear(&roots);
    factors_clear(&factors);
    elem_clear(f->ring, unit);
    return done;
}

static bool answer_within(Job *job, Poly *f)
{
    const Tolerance tolerance =
        tolerance_of(&given.tolerance, job->settings->digits, job_variable(job), job->steps);
    NearFactors factors;
    bool done =
        near_factors_init(&factors, f, &tolerance, job->fault) &&
        (!job->settings->verify || near_factors_verify(&factors, f, &tolerance, job->fault));
    const bool exact = factors.log_error == -HUGE_VAL;
    if (done && !exact)
        near_factors_expand(f, &factors);
    done = done && answer_roots(job, f, exact);
    node_put_error(job->result, "backward_error", factors.log_error);
    near_factors_clear(&factors);
    return done;
}

static bool answer_modular(Job *job, const Poly *f)
{
    const RootMethod *method = root_methods + job->settings->method;
    if (job->settings->method != 0 && !method->modular)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "%s is for complex roots; with a modulus use auto or rabin", method->name);
    for (int option = DIGITS; option <= CONDITION; option++)
        if (job_option(job, option))
            return FAIL(job->fault, FAULT_UNSUPPORTED,
                        "--%s does not apply to a record with a modulus", options[option].name);
    if (job->settings->writer->draws_only)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "residues cannot be drawn; choose another --format");
    Factors linear;
    modular_roots_init(&linear, f, method->modular || job->steps, job_variable(job), job->steps);
    Node *list = node_put_list(job->result, "roots");
    for (slong k = 0; k < linear.count; k++) {
        Node *item = node_put_object(list, NULL);
        fmpz *root = poly_at(&linear.items[k].value->poly, 0);
        elem_neg(f->ring, root, root);
        node_put_element(item, "exact", f->ring, root);
        node_put_count(item, "multiplicity", linear.items[k].multiplicity);
    }
    factors_clear(&linear);
    return true;
}

static bool answer_power_sums(Job *job, const Poly *f)
{
    void *sums = vector_new(f->ring, given.sums);
    const bool done = power_sums(sums, f, given.sums, job->steps, job->fault);
    if (done)
        node_put_vector(job->result, "power_sums", f->ring, sums, given.sums);
    vector_free(f->ring, sums, given.sums);
    return done;
}

static bool answer_symmetric(Job *job, const Poly *f)
{
    Matrix expression, elementary = {0}, value = {0};
    const bool done =
        read_expression(&expression, job_option(job, SYMMETRIC), &f->ring->modulus, job->fault) &&
        symmetric_reduce(&elementary, &value, &expression, f, job->steps, job->fault);
    if (done) {
        node_put_element(job->result, "elementary", elementary.ring, elementary.entries);
        node_put_element(job->result, "value", value.ring, value.entries);
    }
    matrix_clear(&expression);
    matrix_clear(&elementary);
    matrix_clear(&value);
    return done;
}

static void put_solutions(Node *result, const Solutions *solutions, const Ring *ring)
{
    Node *names = node_put_list(result, "variables"), *list = node_put_list(result, "solutions");
    node_put(names, NULL, NODE_MATH, ring->names[0]);
    node_put(names, NULL, NODE_MATH, ring->names[1]);
    for (const Solution *solution = solutions->items;
         solution < solutions->items + solutions->count; solution++) {
        Node *item = node_put_object(list, NULL);
        for (int axis = 0; axis < 2; axis++)
            root_put_parts(node_put_object(item, ring->names[axis]), solution->coordinates[axis]);
        node_put_count(item, "multiplicity", solution->multiplicity);
        node_put_flag(item, "real", solution->real);
    }
}

static const Ring *ring_of_unknowns(const Job *job)
{
    const Poly *polys = job->problem.polys;
    return polys[0].length > 1 || polys[1].length > 1
               ? ring_with_variable(polys->ring, job_variable(job))
               : polys->ring;
}

/* The two polynomials in `*ring`, which has both unknowns and is over a field. */
static Symbolic *equations_new(const Ring **ring, const Job *job)
{
    const Poly *polys = job->problem.polys;
    *ring = ring_over(ring_of_unknowns(job), ring_fractions(ring_constants(polys->ring)));
    Symbolic *equations = vector_new(*ring, 2);
    for (int k = 0; k < 2; k++)
        poly_flatten(*ring, equations + k, polys + k, job_variable(job));
    return equations;
}

static bool answer_system(Job *job)
{
    const Ring *ring = ring_of_unknowns(job), *constants = ring_constants(ring);
    if (job->problem.poly_count != 2 || ring->variables != 2 || ring->is_field ||
        word_index("real multiplicity", ring->names[0]) >= 0 ||
        word_index("real multiplicity", ring->names[1]) >= 0)
        return FAIL(job->fault, FAULT_SHAPE,
                    "--system needs two polynomials in two unknowns, such as x and y");
    if (!job_require_numbers(job, constants, "--system"))
        return false;
    Symbolic *equations = equations_new(&ring, job);
    Solutions solutions;
    const bool done = system_solve(&solutions, ring, equations, job->settings->digits, false,
                                   job->steps, job->fault);
    job_put_ring(job, constants);
    put_solutions(job->result, &solutions, ring);
    solutions_clear(&solutions);
    vector_free(ring, equations, 2);
    return done;
}

static bool answer(Job *job)
{
    Poly *f = job->problem.polys;
    if (job_option(job, SYSTEM))
        return answer_system(job);
    if (f->length == 0)
        return FAIL(job->fault, FAULT_DOMAIN, "every number is a root of the zero polynomial");
    if (f->ring->variables > 0 && !job_option(job, POWER_SUMS))
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "the coefficients hold %.40s, and must be numbers; for two equations in two "
                    "unknowns, use --system",
                    f->ring->names[0]);
    job_put_ring(job, f->ring);
    job_put_variable(job);
    node_put_count(job->result, "degree", poly_degree(f));
    if (job_option(job, POWER_SUMS) || job_option(job, SYMMETRIC) || job_option(job, TOLERANCE))
        poly_change_ring(f, ring_fractions(f->ring));
    if (job_option(job, POWER_SUMS) || job_option(job, SYMMETRIC))
        return (job_option(job, SYMMETRIC) ? answer_symmetric : answer_power_sums)(job, f);
    if (ring_is_modular(f->ring))
        return answer_modular(job, f);
    if (root_methods[job->settings->method].modular)
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "rabin finds roots modulo a prime; give one with --mod");
    return job_option(job, TOLERANCE) ? answer_within(job, f) : answer_roots(job, f, true);
}

static bool check_system(Audit *audit, const Job *job)
{
    const Ring *ring;
    Symbolic *equations = equations_new(&ring, job);
    const bool held = audit_solutions(audit, ring, equations);
    vector_free(ring, equations, 2);
    return held;
}

static bool check(Audit *audit, const Job *job)
{
    const Poly *f = job->problem.polys;
    const RootQuestion question = {
        .real_only = job_option(job, REAL) || job_option(job, INTERVAL),
        .interval = job_option(job, INTERVAL) ? given.interval : NULL,
        .basis = job_option(job, BASIS) ? word_index(condition_bases, job_option(job, BASIS)) : 0,
        .basis_interval = job_option(job, BASIS_INTERVAL) ? given.basis_interval : NULL};
    if (job_option(job, SYSTEM))
        return check_system(audit, job);
    audit_waive(audit, "backward_error");
    return audit_is_count(audit_field(audit, "degree"), poly_degree(f)) &&
           (job_option(job, SYMMETRIC)    ? audit_symmetric(audit, job_option(job, SYMMETRIC))
            : job_option(job, POWER_SUMS) ? audit_power_sums(audit, given.sums)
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
