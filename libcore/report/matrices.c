#include "report/matrices.h"

#include "smith/linear.h"
#include "smith/reduced.h"

/* A matrix is printed by its entries if it is larger than this, and at most one in so many is not
 * 0. */
enum { DENSE_MAX_ENTRIES = 1000000, SPARSE_SHARE = 4 };

static void put_shape(Node *object, const Matrix *a)
{
    node_put_count(object, "rows", a->rows);
    node_put_count(object, "columns", a->columns);
}

static Cover start_cover(Assumptions *list, const Report *report, const Matrix *a)
{
    assumptions_init(list, ring_scalars(a->ring));
    return (Cover){list, true, report->fault};
}

/* Clears the list. */
static bool put_assumptions(const Report *report, Assumptions *list, bool done)
{
    done = done && assumptions_put(report->result, list, report->fault);
    if (done && assumptions_apply(list)) {
        Node *step =
            step_add(report->steps, "assuming", "%s",
                     list->factors.count == 0
                         ? "The answer holds for all values of the parameters. Where a pivot "
                           "above is zero, other pivots lead to it."
                         : "The answer holds wherever none of these is zero. Where only some other "
                           "pivot above is zero, other pivots lead to it.");
        done = list->factors.count == 0 || assumptions_put(step, list, report->fault);
    }
    assumptions_clear(list);
    return done;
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

static void put_invariants(Node *result, const Invariants *invariants, const Matrix *a)
{
    put_shape(result, a);
    node_put_count(result, "rank", invariants->rank);
    Node *list = node_put_list(result, "invariants");
    put_runs(list, invariants, true);
    for (slong k = invariants->rank; k < FLINT_MIN(a->rows, a->columns); k++)
        node_put(list, NULL, NODE_MATH, "0");
    if (a->ring != &ring_integers)
        return;
    Node *cokernel = node_put_object(result, "cokernel");
    node_put_count(cokernel, "free_rank", a->rows - invariants->rank);
    put_runs(node_put_list(cokernel, "torsion"), invariants, false);
}

static void put_form(Node *result, const SmithForm *smith)
{
    static const char *const keys[] = {"matrix", "left", "right", "left_inverse", "right_inverse"};
    const Matrix *const matrices[] = {&smith->form, &smith->left, &smith->right,
                                      &smith->left_inverse, &smith->right_inverse};
    for (size_t k = 0; k < sizeof keys / sizeof *keys; k++)
        if (matrices[k]->ring)
            node_put_matrix(result, keys[k], matrices[k]);
}

static bool find_form(SmithForm *smith, const Report *report, Matrix *a, SmithRequest request,
                      bool reduce)
{
    if (!matrix_densify(a, report->fault))
        return false;
    node_put_matrix(step_add(report->steps, "start",
                             "Reduce this matrix by invertible %s operations.",
                             request.hermite ? "row" : "row and column"),
                    "input", a);
    /* The steps must add up to the matrices that are printed, so only a unique result leaves the
     * choice of pivots free. Modulo a composite, the Hermite form is not unique. */
    request.narrate = report->steps && is_worked_by_hand(a);
    request.by_hand =
        request.narrate && !request.transform && (!request.hermite || ring_is_domain(a->ring));
    return (reduce ? smith_form_init_reduced : smith_form_init)(smith, a, request, report->steps,
                                                                report->fault);
}

bool report_smith(const Report *report, Matrix *a, SmithRequest request, bool reduce)
{
    const bool shown = request.transform || request.hermite;
    SmithForm smith = {0};
    Invariants invariants = {0};
    Assumptions list;
    const Cover cover = start_cover(&list, report, a);
    bool done = (!shown && !report->steps) || find_form(&smith, report, a, request, reduce);
    if (done && smith.form.ring && !request.hermite)
        invariants_init_diagonal(&invariants, &smith.form);
    else if (done)
        done = invariants_init(&invariants, a, report->fault);
    if (!shown)
        smith_form_clear(&smith);
    if (done) {
        put_invariants(report->result, &invariants, a);
        put_form(report->result, &smith);
    }
    done = put_assumptions(report, &list, done && cover_form(cover, &smith, a, request.hermite));
    invariants_clear(&invariants);
    smith_form_clear(&smith);
    return done;
}

void report_smith_of_rank(const Report *report, const Matrix *a, slong rank)
{
    Invariants invariants = {.ring = a->ring};
    invariants_add_ones(&invariants, rank);
    put_invariants(report->result, &invariants, a);
    invariants_clear(&invariants);
}

/* `a` is sparse, and may be made dense. */
static bool put_found_matrix(const Report *report, const char *key, Matrix *a)
{
    const slong size = a->rows * a->columns;
    if (size <= DENSE_MAX_ENTRIES || SPARSE_SHARE * a->count > size) {
        const bool done = matrix_densify(a, report->fault);
        if (done)
            node_put_matrix(report->result, key, a);
        return done;
    }
    Node *object = node_put_object(report->result, key);
    put_shape(object, a);
    Node *entries = node_put_list(object, "entries");
    for (slong k = 0; k < a->count; k++) {
        Node *triple = node_put_list(entries, NULL);
        node_put_count(triple, NULL, a->positions[k] / a->columns + 1);
        node_put_count(triple, NULL, a->positions[k] % a->columns + 1);
        node_put_element(triple, NULL, a->ring, matrix_stored(a, k));
    }
    return true;
}

bool report_row_echelon(const Report *report, Matrix *a)
{
    RowEchelon echelon;
    Assumptions list;
    const Cover cover = start_cover(&list, report, a);
    bool done = row_echelon_init(&echelon, a, report->fault) &&
                cover_row_echelon(cover, &echelon, a) &&
                explain_row_echelon(report->steps, a, report->fault);
    put_shape(report->result, a);
    node_put_count(report->result, "rank", echelon.rank);
    Node *pivots = node_put_list(report->result, "pivots");
    for (slong k = 0; k < echelon.rank; k++)
        node_put_count(pivots, NULL, echelon.pivots[k] + 1);
    done =
        put_assumptions(report, &list, done && put_found_matrix(report, "matrix", &echelon.form));
    row_echelon_clear(&echelon);
    return done;
}

bool report_solutions(const Report *report, Matrix *a, bool affine)
{
    Node *result = report->result;
    SolutionSet found;
    Assumptions list;
    const Cover cover = start_cover(&list, report, a);
    bool done = solution_set_init(&found, a, affine, report->fault) &&
                cover_solutions(cover, &found, a, affine) &&
                explain_solutions(report->steps, a, affine, &found, report->fault);
    put_shape(result, a);
    if (affine)
        node_put_flag(result, "solvable", found.solution.ring != NULL);
    if (lacks_fractions(&found, a->ring, affine))
        node_put_flag(result, "solvable_in_fractions", found.in_fractions);
    if (found.solution.ring)
        node_put_vector(result, "solution", a->ring, found.solution.entries, found.solution.count);
    node_put_count(result, "nullity", found.kernel.rows);
    /* `kernel` is a list of vectors, while `matrix` must keep its width for the next tool. */
    if (affine && found.kernel.rows == 0)
        node_put_list(result, "kernel");
    else
        done = done && put_found_matrix(report, affine ? "kernel" : "matrix", &found.kernel);
    solution_set_clear(&found);
    return put_assumptions(report, &list, done);
}
