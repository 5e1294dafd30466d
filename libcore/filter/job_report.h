/* The part of a job that libcore/report writes to. */
#ifndef ALGPIPE_FILTER_JOB_REPORT_H
#define ALGPIPE_FILTER_JOB_REPORT_H

#include "filter/tool.h"
#include "report/report.h"

static inline Report job_report(Job *job)
{
    return (Report){.result = job->result,
                    .steps = job->steps,
                    .variable = job_variable(job),
                    .digits = job->settings->digits,
                    .verify = job->settings->verify,
                    .fault = job->fault,
                    .notes = &job->problem.notes};
}

/* Whether the record has several letters, none of them x, and --var chooses none. */
static inline bool job_lacks_variable(const Job *job)
{
    const Problem *problem = &job->problem;
    bool lacks = !job->settings->read.variable &&
                 ring_without_variable(problem->polys->ring, PI_NAME)->variables > 1;
    for (int k = 0; k < problem->poly_count; k++)
        lacks &= problem->polys[k].length < 2;
    return lacks;
}

#define NORM_OPTION(needed, excluded)                                                       \
    {                                                                                       \
        "norm", "NAME", "bound the change of the 2-norm, or of each coefficient", "2 each", \
            .needs = (needed), .excludes = (excluded)                                       \
    }

/* `norm` is the value of that option. */
static inline Inexactness inexactness_of(const fmpq *tolerance, const char *norm)
{
    return (Inexactness){tolerance, .each = norm && strcmp(norm, "each") == 0};
}

#endif
