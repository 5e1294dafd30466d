#include "charpoly/charpoly.h"
#include "filter/tool.h"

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
    const bool done = adjugate || matrix_init_exact_inverse(&b, a, charpoly, job->fault);
    if (done)
        node_put_matrix(job->result, "matrix", &b);
    matrix_clear(&b);
    return done;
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
                          .options = options,
                          TOOL_METHODS(charpoly_methods),
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
