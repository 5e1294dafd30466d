#include "audit/linear.h"

#include "audit/assumptions.h"
#include "smith/linear.h"

static bool has_shape(Audit *audit, const Node *object, slong rows, slong columns)
{
    return audit_is_count(audit_find(audit, object, "rows"), rows) &&
           audit_is_count(audit_find(audit, object, "columns"), columns);
}

/* A matrix in either of its printed forms. `out` is made even on failure. */
static bool read_matrix(Matrix *out, Audit *audit, const char *key, slong rows, slong columns)
{
    const Ring *ring = audit->problem->matrix.ring;
    Node *field = audit_field(audit, key);
    if (!field || field->kind != NODE_OBJECT)
        return field && node_length(field) == rows && audit_matrix(out, field, ring, rows, columns);
    Node *list = audit_find(audit, field, "entries");
    if (!list || !has_shape(audit, field, rows, columns))
        return false;
    const slong count = node_length(list);
    *out = (Matrix){ring, rows, columns, count, vector_new(ring, count), NEW(slong, count)};
    slong k = 0;
    for (Node *triple = list->first; triple; triple = triple->next, k++) {
        slong i, j;
        if (node_length(triple) != 3 || !audit_count(&i, triple->first) ||
            !audit_count(&j, triple->first->next) || i < 1 || i > rows || j < 1 || j > columns ||
            !audit_element(matrix_stored(out, k), triple->last, ring))
            return false;
        out->positions[k] = (i - 1) * columns + j - 1;
        if (k > 0 && out->positions[k] <= out->positions[k - 1])
            return false;
    }
    return true;
}

static bool read_pivots(RowEchelon *echelon, Node *list)
{
    bool held = list != NULL;
    echelon->pivots = NEW(slong, held ? node_length(list) : 0);
    for (Node *item = held ? list->first : NULL; item && held; item = item->next) {
        held = audit_count(echelon->pivots + echelon->rank, item);
        echelon->pivots[echelon->rank++]--;
    }
    return held;
}

bool audit_row_echelon(Audit *audit)
{
    const Matrix *a = &audit->problem->matrix;
    RowEchelon echelon = {0};
    Assumptions list = {0};
    const bool held = has_shape(audit, audit->result, a->rows, a->columns) &&
                      read_pivots(&echelon, audit_field(audit, "pivots")) &&
                      audit_is_count(audit_field(audit, "rank"), echelon.rank) &&
                      read_matrix(&echelon.form, audit, "matrix", a->rows, a->columns) &&
                      row_echelon_verify(&echelon, a, audit->fault) &&
                      audit_assumptions(&list, audit, audit->result, a->ring) &&
                      cover_row_echelon((Cover){&list, false, audit->fault}, &echelon, a);
    assumptions_clear(&list);
    row_echelon_clear(&echelon);
    return held;
}

static bool read_solution(SolutionSet *found, Audit *audit, slong unknowns)
{
    Node *list = audit_field(audit, "solution");
    bool held = audit_is_flag(audit_field(audit, "solvable"), list != NULL);
    Matrix *solution = &found->solution;
    if (!list && lacks_fractions(found, audit->problem->matrix.ring, true)) {
        Node *flag = audit_field(audit, "solvable_in_fractions");
        found->in_fractions = audit_is_flag(flag, true);
        held = held && audit_is_flag(flag, found->in_fractions);
    }
    if (!list)
        return held;
    matrix_init(solution, audit->problem->matrix.ring, 1, unknowns);
    held = held && node_length(list) == unknowns;
    slong k = 0;
    for (Node *item = list->first; item && held; item = item->next)
        held = audit_element(matrix_stored(solution, k++), item, solution->ring);
    return held;
}

bool audit_linear_system(Audit *audit, bool affine)
{
    const Matrix *a = &audit->problem->matrix;
    const slong unknowns = a->columns - affine;
    SolutionSet found = {0};
    Assumptions list = {0};
    slong nullity;
    const bool held =
        has_shape(audit, audit->result, a->rows, a->columns) &&
        (!affine || read_solution(&found, audit, unknowns)) &&
        audit_count(&nullity, audit_field(audit, "nullity")) &&
        read_matrix(&found.kernel, audit, affine ? "kernel" : "matrix", nullity, unknowns) &&
        solution_set_verify(&found, a, affine, audit->fault) &&
        audit_assumptions(&list, audit, audit->result, ring_scalars(a->ring)) &&
        cover_solutions((Cover){&list, false, audit->fault}, &found, a, affine);
    assumptions_clear(&list);
    solution_set_clear(&found);
    return held;
}
