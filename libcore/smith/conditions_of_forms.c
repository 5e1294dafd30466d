/* What must stay, for each answer of smith to hold at given values of the parameters. */
#include "det/det.h"
#include "smith/linear.h"

/* The determinant of a transform is free of the variable, so that is set to 0. */
static bool cover_invertible(Cover cover, const Matrix *transform)
{
    if (!transform->ring)
        return true;
    const Ring *field = cover.list->field;
    Matrix constant;
    Element det;
    matrix_init(&constant, field, transform->rows, transform->rows);
    elem_init(field, det);
    for (slong k = 0; k < constant.count; k++) {
        if (transform->ring == field)
            elem_set(field, matrix_stored(&constant, k), matrix_stored(transform, k));
        else
            poly_coefficient(matrix_stored(&constant, k), matrix_stored(transform, k), 0);
    }
    bool held = cover_entries(cover, transform) && det_auto(det, &constant, NULL, cover.fault);
    if (held && cover.grow)
        assume_nonzero(cover.list, field, det);
    held = held && assumptions_imply_nonzero(cover.list, field, det);
    elem_clear(field, det);
    matrix_clear(&constant);
    return held;
}

/* A = W·H for the Hermite form H, and the two have the same rows' span where W keeps its units. */
static bool cover_span(Cover cover, const SmithForm *hermite, const Matrix *a)
{
    const Ring *ring = a->ring;
    const Matrix *h = &hermite->form;
    Matrix rest, w;
    matrix_init_set(&rest, a);
    matrix_init(&w, ring, a->rows, hermite->rank);
    for (slong k = 0, column = 0; k < hermite->rank; k++) {
        while (elem_is_zero(ring, matrix_at(h, k, column)))
            column++;
        for (slong i = 0; i < a->rows; i++) {
            elem_divexact(ring, matrix_at(&w, i, k), matrix_at(&rest, i, column),
                          matrix_at(h, k, column));
            vector_submul(ring, matrix_at(&rest, i, 0), matrix_at(h, k, 0), a->columns,
                          matrix_at(&w, i, k));
        }
    }
    const bool held = cover_invariants(cover, &w);
    matrix_clear(&rest);
    matrix_clear(&w);
    return held;
}

bool cover_form(Cover cover, const SmithForm *smith, const Matrix *a, bool hermite)
{
    if (!assumptions_apply(cover.list))
        return true;
    /* Invertible transforms are a certificate wherever they are defined. */
    return cover_entries(cover, a) && cover_entries(cover, &smith->form) &&
           cover_invertible(cover, &smith->left) && cover_invertible(cover, &smith->right) &&
           (!hermite || smith->left.ring || cover_span(cover, smith, a)) &&
           (smith->right.ring || cover_invariants(cover, a));
}

/* A is its pivot columns times the form, wherever the form is defined. */
bool cover_row_echelon(Cover cover, const RowEchelon *echelon, const Matrix *a)
{
    if (!assumptions_apply(cover.list))
        return true;
    Matrix pivots;
    matrix_init_columns(&pivots, a, echelon->pivots, echelon->rank);
    const bool held = cover_entries(cover, a) && cover_entries(cover, &echelon->form) &&
                      cover_rank(cover, &pivots);
    matrix_clear(&pivots);
    return held;
}

/* These are the facts that solution_set_verify rests on. No rank rises at special values. */
bool cover_solutions(Cover cover, const SolutionSet *solutions, const Matrix *a, bool affine)
{
    if (!assumptions_apply(cover.list))
        return true;
    const bool field = a->ring->is_field, unsolvable = affine && !solutions->solution.ring;
    Matrix left;
    matrix_init_columns(&left, a, NULL, a->columns - affine);
    const bool held = cover_entries(cover, a) && cover_entries(cover, &solutions->kernel) &&
                      cover_entries(cover, &solutions->solution) &&
                      (field || cover_invariants(cover, &solutions->kernel)) &&
                      (unsolvable ? cover_invariants(cover, a) && cover_invariants(cover, &left)
                                  : cover_rank(cover, &left));
    matrix_clear(&left);
    return held;
}
