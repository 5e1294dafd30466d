#include "smith/smith.h"
#include "filter/tool.h"

enum { TRANSFORM, INVERSE, CHARACTERISTIC, HERMITE };

static const Option options[] = {
    [TRANSFORM] = {"transform", NULL, "add the form, and left and right with left*A*right = form"},
    [INVERSE] = {"inverse", NULL, "add the transforms and their inverses"},
    [CHARACTERISTIC] = {"characteristic", NULL, "work on xI - A"},
    [HERMITE] = {"hermite", NULL, "give the row Hermite form"},
    {0}};

static const struct {
    const char *name;
} methods[] = {{"auto"}, {NULL}};

static bool prepare_matrix(Job *job)
{
    Matrix *a = &job->problem.matrix;
    Matrix pencil;
    const Ring *ring;
    if (!job_option(job, CHARACTERISTIC))
        return smith_ring(&ring, a->ring, job->fault) && matrix_convert(a, ring);
    if (!job_require_free_variable(job) || !matrix_require_square(a, job->fault) ||
        !smith_ring(&ring, ring_with_variable(a->ring, job_variable(job)), job->fault) ||
        !require_memory((double)a->rows * (double)a->rows * 100, "xI - A", job->fault) ||
        !matrix_densify(a, job->fault))
        return false;
    matrix_init_characteristic(&pencil, ring, a, job_variable(job));
    matrix_replace(a, &pencil);
    return true;
}

static void put_runs(Node *list, const Invariants *invariants, bool units)
{
    for (slong run = 0; run < invariants->runs; run++) {
        const void *value = vector_at(invariants->ring, invariants->values, run);
        for (slong k = 0;
             k < invariants->counts[run] && (units || !elem_is_one(invariants->ring, value)); k++)
            node_put_element(list, NULL, invariants->ring, value);
    }
}

static void put_invariants(Job *job, const Invariants *invariants)
{
    const Matrix *a = &job->problem.matrix;
    job_put_ring(job, a->ring);
    if (a->ring->variables > 0)
        node_put(job->result, "variable", NODE_MATH, a->ring->names[0]);
    else
        job_put_variable(job);
    node_put_count(job->result, "rows", a->rows);
    node_put_count(job->result, "columns", a->columns);
    node_put_count(job->result, "rank", invariants->rank);
    Node *list = node_put_list(job->result, "invariants");
    put_runs(list, invariants, true);
    for (slong k = invariants->rank; k < FLINT_MIN(a->rows, a->columns); k++)
        node_put(list, NULL, NODE_MATH, "0");
    if (a->ring != &ring_integers)
        return;
    Node *cokernel = node_put_object(job->result, "cokernel");
    node_put_count(cokernel, "free_rank", a->rows - invariants->rank);
    put_runs(node_put_list(cokernel, "torsion"), invariants, false);
}

static void put_form(Job *job, const SmithForm *smith, SmithRequest request)
{
    if (request.transform || request.hermite)
        node_put_matrix(job->result, "matrix", &smith->form);
    if (request.transform)
        node_put_matrix(job->result, "left", &smith->left);
    if (request.transform && !request.hermite)
        node_put_matrix(job->result, "right", &smith->right);
    if (request.inverse)
        node_put_matrix(job->result, "left_inverse", &smith->left_inverse);
    if (request.inverse && !request.hermite)
        node_put_matrix(job->result, "right_inverse", &smith->right_inverse);
}

static bool find_form(Job *job, SmithForm *smith, SmithRequest request)
{
    Matrix *a = &job->problem.matrix;
    if (!matrix_densify(a, job->fault))
        return false;
    node_put_matrix(step_add(job->steps, "start", "Reduce this matrix by invertible %s operations.",
                             request.hermite ? "row" : "row and column"),
                    "input", a);
    return smith_form_init(smith, a, request, job->steps, job->fault);
}

static bool answer(Job *job)
{
    const Matrix *a = &job->problem.matrix;
    const SmithRequest request = {.transform =
                                      job_option(job, TRANSFORM) || job_option(job, INVERSE),
                                  .inverse = job_option(job, INVERSE) != NULL,
                                  .hermite = job_option(job, HERMITE) != NULL};
    const bool with_form = request.transform || request.hermite || job->steps;
    SmithForm smith = {0};
    Invariants invariants = {0};
    bool done = prepare_matrix(job) && (!with_form || find_form(job, &smith, request));
    if (done && with_form && !request.hermite)
        invariants_init_diagonal(&invariants, &smith.form);
    else if (done)
        done = invariants_init(&invariants, a, job->fault);
    if (done) {
        put_invariants(job, &invariants);
        put_form(job, &smith, request);
    }
    invariants_clear(&invariants);
    smith_form_clear(&smith);
    return done;
}

static bool check(Audit *audit, const Job *job)
{
    return audit_smith(audit, job_option(job, HERMITE));
}

static const Tool tool = {.name = "smith",
                          .summary = "Compute the Smith normal form of each matrix.",
                          .examples = "  smith -e '[[2,0],[0,3]]'\n"
                                      "  smith -e '[2,4;6,8]' --transform\n"
                                      "  smith -e '[2,1;0,2]' --characteristic\n",
                          .wanted = WANT_MATRIX,
                          .options = options,
                          TOOL_METHODS(methods),
                          .answer = answer,
                          .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
