/* The printed eigenvectors of a symmetric matrix, read back and checked in ball arithmetic. */
#include "audit/spectrum.h"

static bool read_real(arb_mat_t out, const Node *rows, slong digits)
{
    const slong size = arb_mat_nrows(out);
    acb_ptr balls = _acb_vec_init(size * size + 1);
    const bool read =
        audit_rounded_square(balls, rows, size, digits) && _acb_vec_is_real(balls, size * size);
    for (slong k = 0; k < size * size; k++)
        arb_swap(out->entries + k, acb_realref(balls + k));
    _acb_vec_clear(balls, size * size + 1);
    return read;
}

/* Whether each entry of x may be within `slack` of that of y. It widens x. */
static bool may_agree(arb_mat_t x, const arb_mat_t y, const mag_t slack)
{
    arb_mat_add_error_mag(x, slack);
    return arb_mat_overlaps(x, y);
}

bool homotopy_verify(const Node *result, const Matrix *a, slong digits, Fault *fault)
{
    const slong n = a->rows, precision = digits_to_bits(digits) + FLINT_BITS;
    arb_mat_t exact, form, p, left, right;
    arb_mat_struct *const all[] = {exact, form, p, left, right, NULL};
    for (arb_mat_struct *const *matrix = all; *matrix; matrix++)
        arb_mat_init(*matrix, n, n);
    acb_t entry;
    acb_init(entry);
    for (slong k = 0; k < a->count; k++) {
        elem_get_ball(entry, a->ring, matrix_stored(a, k), precision);
        arb_swap(exact->entries + k, acb_realref(entry));
    }
    acb_clear(entry);
    bool held = read_real(form, node_find(result, "matrix"), digits) &&
                read_real(p, node_find(result, "transform"), digits);
    /* What the method leaves open before rounding: relative to 1, and to a bound of A's norm. */
    mag_t slack, scaled;
    mag_init(slack);
    mag_init(scaled);
    mag_set_ui_2exp_si(slack, 2, -digits_to_bits(digits) - HOMOTOPY_GUARD_BITS);
    arb_mat_bound_inf_norm(scaled, exact);
    mag_mul_ui(scaled, scaled, 4 * (ulong)n);
    mag_mul(scaled, scaled, slack);
    arb_mat_mul(left, exact, p, precision);
    arb_mat_mul(right, p, form, precision);
    held = held && may_agree(left, right, scaled);
    arb_mat_transpose(right, p);
    arb_mat_mul(left, right, p, precision);
    arb_mat_one(right);
    held = held && may_agree(left, right, slack);
    for (arb_mat_struct *const *matrix = all; *matrix; matrix++)
        arb_mat_clear(*matrix);
    mag_clear(slack);
    mag_clear(scaled);
    return require_verified(held, "the eigenvectors", fault);
}
