#include "charpoly/charpoly.h"
#include "filter/tool.h"
#include "value/convert.h"
#include "value/functions.h"

enum { MINIMAL, ADJUGATE, INVERSE };

static const Option options[] = {
    [MINIMAL] = {"minimal", NULL, "give the minimal polynomial instead"},
    [ADJUGATE] = {"adjugate", NULL, "add the adjugate matrix", .excludes = "inverse"},
    [INVERSE] = {"inverse", NULL, "add the inverse matrix"},
    {0}};

static bool put_polynomial(Job *job, const Poly *charpoly)
{
    const Matrix *a = &job->problem.matrix;
    const char *variable = job_variable(job);
    Poly minimal;
    poly_init(&minimal, a->ring);
    const bool done = !job_option(job, MINIMAL) ||
                      minimal_polynomial(&minimal, a, charpoly, variable, job->steps, job->fault);
    const Poly *shown = job_option(job, MINIMAL) ? &minimal : charpoly;
    job_put_ring(job, a->ring);
    node_put_count(job->result, "size", a->rows);
    node_put(job->result, "variable", NODE_MATH, variable);
    node_put_poly(job->result, "polynomial", shown, variable);
    node_put_coefficients(job->result, "coefficients", shown);
    poly_clear(&minimal);
    return done;
}

static bool put_matrix(Job *job, const Poly *charpoly)
{
    const Matrix *a = &job->problem.matrix;
    const bool adjugate = job_option(job, ADJUGATE) != NULL;
    Matrix b;
    if (adjugate)
        matrix_init_adjugate(&b, a, charpoly);
    const bool done = (adjugate || matrix_init_exact_inverse(&b, a, charpoly, job->fault)) &&
                      functions_reduce(b.ring, b.entries, b.count, NULL, job->fault);
    if (done)
        node_put_matrix(job->result, "matrix", &b);
    matrix_clear(&b);
    return done;
}

static bool require_decidable(const Job *job, const Poly *charpoly)
{
    const Ring *ring = charpoly->ring;
    const char *function = job_option(job, MINIMAL) ? ring_first_function(ring)
                           : job_option(job, INVERSE)
                               ? ring_first_function(ring_narrowed(ring, charpoly->coeffs, 1))
                               : NULL;
    return !function ||
           FAIL(
               job->fault, FAULT_UNSUPPORTED,
               "--%s must decide whether an expression with %.100s is zero, which cannot be done%s",
               options[job_option(job, MINIMAL) ? MINIMAL : INVERSE].name, function,
               job_option(job, MINIMAL) ? "" : "; try --adjugate");
}

static bool answer(Job *job)
{
    Matrix *a = &job->problem.matrix;
    const char *variable = job_variable(job);
    const bool with_matrix = job_option(job, ADJUGATE) || job_option(job, INVERSE);
    if (!job_require_free_variable(job))
        return false;
    Poly charpoly;
    poly_init(&charpoly, a->ring);
    const bool done =
        charpoly_compute(&charpoly, a, charpoly_methods + job->settings->method, variable,
                         job->steps, job->fault) &&
        functions_reduce(a->ring, charpoly.coeffs, charpoly.length, job->steps, job->fault) &&
        require_decidable(job, &charpoly) &&
        (!(with_matrix || job_option(job, MINIMAL)) || matrix_densify(a, job->fault)) &&
        put_polynomial(job, &charpoly) && (!with_matrix || put_matrix(job, &charpoly));
    poly_clear(&charpoly);
    return done;
}

static bool check(Audit *audit, const Job *job)
{
    return audit_charpoly(audit, job_option(job, MINIMAL), job_option(job, ADJUGATE));
}

static const Tool tool = {.name = "charpoly",
                          .summary =
                              "Compute the characteristic polynomial det(xI - A) of each matrix.",
                          .examples = "  charpoly -e '[[1,2],[3,4]]'\n"
                                      "  charpoly -e '[2,0;0,2]' --minimal\n"
                                      "  charpoly -e '[1,1;1,0]' | polyroots\n",
                          .wanted = WANT_SQUARE,
                          .takes_functions = true,
                          .options = options,
                          TOOL_METHODS(charpoly_methods),
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
