#include "det/det.h"
#include "filter/tool.h"
#include "value/decimal.h"
#include "value/functions.h"

static const Option options[] = {
    {"digits", "N", "add the determinant as a decimal of N digits", .excludes = "mod"}, {0}};

static bool prepare(Settings *settings, Fault *fault)
{
    (void)fault;
    settings->read.packs_bits = settings->method == 0 && !settings->steps && !settings->verify;
    return true;
}

static bool find_det(void *det, Job *job)
{
    Matrix *a = &job->problem.matrix;
    if (!job->problem.bits.words)
        return det_compute(det, a, det_methods + job->settings->method, job->steps, job->fault);
    elem_set_si(a->ring, det, bits_rank(job->problem.bits) == a->rows);
    return matrix_require_square(a, job->fault);
}

static bool answer(Job *job)
{
    const Settings *settings = job->settings;
    const Matrix *a = &job->problem.matrix;
    const Ring *ring = a->ring;
    Element det;
    elem_init(ring, det);
    const bool done = (!settings->digits_given || job_require_numbers(job, ring, "--digits")) &&
                      find_det(det, job) && functions_reduce(ring, det, 1, job->steps, job->fault);
    if (done) {
        job_put_ring(job, ring);
        node_put_count(job->result, "size", a->rows);
        job_put_variable(job);
        node_put_element(job->result, "det", ring, det);
        if (settings->digits_given)
            node_put_rounded(job->result, "decimal", ring, det, settings->digits);
    }
    elem_clear(ring, det);
    return done;
}

static bool check(Audit *audit, const Job *job)
{
    (void)job;
    return audit_det(audit);
}

static const Tool tool = {.name = "det",
                          .summary = "Compute the exact determinant of each matrix.",
                          .examples = "  det -e '[[1,2],[3,4]]'\n"
                                      "  det -e '[a,b;c,d]'\n"
                                      "  det -e '[2,3;3,2]' --mod 12\n",
                          .wanted = WANT_SQUARE,
                          .takes_functions = true,
                          .options = options,
                          TOOL_METHODS(det_methods),
                          .prepare = prepare,
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
