/* The results of det, charpoly and smith. */
#include "audit/assumptions.h"
#include "det/det.h"
#include "smith/linear.h"

static bool is_rounding(Node *node, const Ring *ring, const void *value, slong digits)
{
    acb_t printed, exact;
    acb_init(printed);
    acb_init(exact);
    elem_get_ball(exact, ring, value, digits_to_bits(digits) + FLINT_BITS);
    const bool held = audit_rounded(printed, node, digits) && acb_overlaps(printed, exact);
    acb_clear(printed);
    acb_clear(exact);
    return held;
}

bool audit_det(Audit *audit)
{
    const Matrix *a = &audit->problem->matrix;
    Element det;
    elem_init(a->ring, det);
    Node *decimal;
    const bool held = audit_is_count(audit_field(audit, "size"), a->rows) &&
                      audit_element(det, audit_field(audit, "det"), a->ring) &&
                      det_verify(det, a, audit->fault) &&
                      (!(decimal = audit_field(audit, "decimal")) ||
                       is_rounding(decimal, a->ring, det, audit->digits));
    elem_clear(a->ring, det);
    return held;
}

static bool are_coefficients(Node *list, const Poly *f)
{
    bool held = list && node_length(list) == f->length;
    slong power = f->length;
    for (Node *item = held ? list->first : NULL; item && held; item = item->next)
        held = audit_is_element(item, f->ring, poly_at(f, --power));
    return held;
}

bool audit_charpoly(Audit *audit, bool minimal, bool adjugate)
{
    const Matrix *a = &audit->problem->matrix;
    Poly f;
    Matrix b = {0};
    Node *matrix;
    poly_init(&f, a->ring);
    const bool held =
        audit_is_count(audit_field(audit, "size"), a->rows) &&
        audit_poly(&f, audit_field(audit, "polynomial"), audit->variable) &&
        (minimal ? minimal_polynomial_verify : charpoly_verify)(&f, a, audit->fault) &&
        are_coefficients(audit_field(audit, "coefficients"), &f) &&
        (!(matrix = audit_field(audit, "matrix")) ||
         (audit_matrix(&b, matrix,
                       adjugate || !ring_is_domain(a->ring) ? a->ring : ring_fractions(a->ring),
                       a->rows, a->rows) &&
          inverse_verify(&b, a, adjugate, audit->fault)));
    poly_clear(&f);
    matrix_clear(&b);
    return held;
}

static bool read_transform(Matrix *out, Audit *audit, const char *key, slong size)
{
    Node *field = audit_field(audit, key);
    return !field || audit_matrix(out, field, audit->problem->matrix.ring, size, size);
}

/* Over a field the Hermite form is the echelon form, whose check needs no transform. */
static bool is_echelon_form(const SmithForm *smith, const Matrix *a, Fault *fault)
{
    const RowEchelon echelon = {smith->form, smith->rank, NEW(slong, smith->rank)};
    for (slong i = 0; i < smith->rank; i++)
        while (echelon.pivots[i] + 1 < a->columns &&
               elem_is_zero(a->ring, matrix_at(&smith->form, i, echelon.pivots[i])))
            echelon.pivots[i]++;
    const bool held = row_echelon_verify(&echelon, a, fault);
    flint_free(echelon.pivots);
    return held;
}

/* The form with its transforms is a certificate. Without them, they are found and the form must
 * agree. */
static bool is_form(SmithForm *smith, Audit *audit, bool hermite)
{
    const Matrix *a = &audit->problem->matrix;
    if (!audit_matrix(&smith->form, audit_field(audit, "matrix"), a->ring, a->rows, a->columns) ||
        !read_transform(&smith->left, audit, "left", a->rows) ||
        !read_transform(&smith->right, audit, "right", a->columns) ||
        !read_transform(&smith->left_inverse, audit, "left_inverse", a->rows) ||
        !read_transform(&smith->right_inverse, audit, "right_inverse", a->columns))
        return false;
    for (slong k = 0; k < smith->form.count; k++)
        if (!elem_is_zero(a->ring, matrix_stored(&smith->form, k)))
            smith->rank = k / a->columns + 1;
    if (smith->left.ring)
        return smith_form_verify(smith, a, hermite, audit->fault);
    if (hermite && a->ring->is_field && a->ring->variables == 0)
        return is_echelon_form(smith, a, audit->fault);
    SmithForm again = {0};
    const bool held =
        smith_form_init(&again, a, (SmithRequest){.transform = true, .hermite = hermite}, NULL,
                        audit->fault) &&
        smith_form_verify(&again, a, hermite, audit->fault) &&
        matrix_equal(&again.form, &smith->form);
    smith_form_clear(&again);
    return held;
}

/* `found` takes the list up to its zeros. Each must divide the next, and over Z those above 1 are
 * the torsion. */
static bool read_invariants(Invariants *found, Audit *audit)
{
    const Matrix *a = &audit->problem->matrix;
    const Ring *ring = a->ring;
    Node *cokernel = audit_field(audit, "cokernel"),
         *torsion = audit_find(audit, cokernel, "torsion");
    Node *list = audit_field(audit, "invariants"), *twist = torsion ? torsion->first : NULL;
    Element value, previous, quotient;
    bool held = list && node_length(list) == FLINT_MIN(a->rows, a->columns);
    ELEMS_INIT(ring, value, previous, quotient);
    elem_set_si(ring, previous, 1);
    for (Node *item = held ? list->first : NULL; item && held; item = item->next) {
        held = audit_element(value, item, ring);
        if (held && !elem_is_zero(ring, value)) {
            elem_unit(ring, quotient, value);
            held = elem_is_one(ring, quotient) && elem_divide(ring, quotient, value, previous);
            if (held)
                invariants_add(found, value, 1);
            if (held && torsion && !elem_is_one(ring, value) &&
                (held = audit_is_element(twist, ring, value)))
                twist = twist->next;
        }
        elem_swap(ring, previous, value);
    }
    ELEMS_CLEAR(ring, value, previous, quotient);
    return held && audit_is_count(audit_field(audit, "rank"), found->rank) &&
           (!cokernel ||
            audit_is_count(audit_find(audit, cokernel, "free_rank"), a->rows - found->rank));
}

bool audit_smith(Audit *audit, bool hermite)
{
    const Matrix *a = &audit->problem->matrix;
    Invariants found = {.ring = a->ring}, diagonal = {0};
    SmithForm smith = {0};
    const bool with_form = audit_field(audit, "matrix") != NULL;
    bool held = audit_is_count(audit_field(audit, "rows"), a->rows) &&
                audit_is_count(audit_field(audit, "columns"), a->columns) &&
                read_invariants(&found, audit) && (!with_form || is_form(&smith, audit, hermite));
    if (held && with_form && !hermite)
        invariants_init_diagonal(&diagonal, &smith.form);
    held = held && (diagonal.ring ? invariants_equal(&found, &diagonal)
                                  : invariants_verify(&found, a, audit->fault));
    Assumptions list = {0};
    held = held && audit_assumptions(&list, audit, audit->result, ring_scalars(a->ring)) &&
           cover_form((Cover){&list, false, audit->fault}, &smith, a, hermite);
    assumptions_clear(&list);
    invariants_clear(&found);
    invariants_clear(&diagonal);
    smith_form_clear(&smith);
    return held;
}
