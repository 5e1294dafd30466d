/* The part of a job that libcore/report writes to. */
#ifndef ALGPIPE_FILTER_JOB_REPORT_H
#define ALGPIPE_FILTER_JOB_REPORT_H

#include "filter/tool.h"
#include "report/report.h"

static inline Report job_report(const Job *job)
{
    return (Report){.result = job->result,
                    .steps = job->steps,
                    .variable = job_variable(job),
                    .digits = job->settings->digits,
                    .verify = job->settings->verify,
                    .fault = job->fault};
}

#endif
