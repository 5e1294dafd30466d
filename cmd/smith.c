#include "audit/linear.h"
#include "filter/tool.h"
#include "report/matrices.h"
#include "smith/rings.h"

enum { TRANSFORM, INVERSE, REDUCE, CHARACTERISTIC, HERMITE, RREF, KERNEL, SOLVE, RING };

#define FORM_OPTIONS "transform inverse reduce hermite"

static const Option options[] = {
    [TRANSFORM] = {"transform", NULL, "add the form, and left and right with left*A*right = form"},
    [INVERSE] = {"inverse", NULL, "add the transforms and their inverses"},
    [REDUCE] = {"reduce", NULL, "add transforms with short entries"},
    [CHARACTERISTIC] = {"characteristic", NULL, "work on xI - A"},
    [HERMITE] = {"hermite", NULL, "give the row Hermite form"},
    [RREF] = {"rref", NULL, "give the reduced row echelon form, over the fractions",
              .excludes = FORM_OPTIONS " kernel solve"},
    [KERNEL] = {"kernel", NULL, "give a basis of all x with A*x = 0",
                .excludes = FORM_OPTIONS " solve"},
    [SOLVE] = {"solve", NULL, "solve A*x = b, where b is the last column",
               .excludes = FORM_OPTIONS " characteristic"},
    [RING] = {"ring", "RING", "the ring to work in", RING_NAMES},
    {0}};

static const struct {
    const char *name;
} methods[] = {{"auto"}, {NULL}};

static NamedRing named_ring(const Settings *settings)
{
    const char *name = settings->values[RING];
    return name ? (NamedRing)word_index(RING_NAMES, name) : UNNAMED;
}

static bool prepare(Settings *settings, Fault *fault)
{
    settings->read.packs_bits = !settings->steps && !settings->verify;
    for (const Option *option = options; option->name; option++)
        settings->read.packs_bits &= !settings->values[option - options];
    settings->read.notes_gaussians =
        !settings->values[RING] && !settings->values[RREF] && !settings->values[CHARACTERISTIC];
    return named_ring(settings) >= NAMED_FRACTIONS || fmpz_is_zero(&settings->read.modulus) ||
           FAIL(fault, FAULT_SYNTAX, "--ring %s cannot be used with --mod", settings->values[RING]);
}

static bool choose_ring(Job *job)
{
    const Ring *const *ring = &job->problem.matrix.ring;
    RingChoice choice = {.named = named_ring(job->settings),
                         .variable = job->problem.variable,
                         .characteristic = job_option(job, CHARACTERISTIC) != NULL,
                         .fractions = job_option(job, RREF) != NULL,
                         .lone_name_leads = !job_option(job, KERNEL) && !job_option(job, SOLVE)};
    if ((choice.characteristic && !job_require_free_variable(job)) ||
        !matrix_choose_ring(&job->problem.matrix, choice, job->fault))
        return false;
    job_put_ring(job, *ring);
    if ((*ring)->kind == RING_UNIVARIATE)
        node_put(job->result, "variable", NODE_MATH, (*ring)->names[0]);
    else
        job_put_variable(job);
    return true;
}

static bool answer(Job *job)
{
    const Report report = {.result = job->result, .steps = job->steps, .fault = job->fault};
    Matrix *a = &job->problem.matrix;
    const bool reduce = job_option(job, REDUCE), inverse = job_option(job, INVERSE);
    if (!choose_ring(job))
        return false;
    if (job->problem.bits.words) {
        report_smith_of_rank(&report, a, bits_rank(job->problem.bits));
        return true;
    }
    if (job_option(job, RREF))
        return report_row_echelon(&report, a);
    if (job_option(job, KERNEL) || job_option(job, SOLVE))
        return report_solutions(&report, a, job_option(job, SOLVE) != NULL);
    return report_smith(&report, a,
                        (SmithRequest){.transform = job_option(job, TRANSFORM) || inverse || reduce,
                                       .inverse = inverse,
                                       .hermite = job_option(job, HERMITE) != NULL},
                        reduce);
}

static bool check(Audit *audit, const Job *job)
{
    if (job_option(job, RREF))
        return audit_row_echelon(audit);
    if (job_option(job, KERNEL) || job_option(job, SOLVE))
        return audit_linear_system(audit, job_option(job, SOLVE) != NULL);
    return audit_smith(audit, job_option(job, HERMITE));
}

static const Tool tool = {
    .name = "smith",
    .summary = "Compute the Smith normal form of each matrix, or solve its linear system.",
    .examples = "  smith -e '[[2,0],[0,3]]'\n"
                "  smith -e '[2,4;6,8]' --transform\n"
                "  smith -e '[2,1;0,2]' --characteristic\n"
                "  smith -e '[2,1,1;1,3,0]' --solve --ring Q\n",
    .wanted = WANT_MATRIX,
    .options = options,
    TOOL_METHODS(methods),
    .prepare = prepare,
    .answer = answer,
    .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
