/* Arb does the work, on the real matrix [re, -im; im, re], or on re alone if that is all. */
#include "jordan/balls.h"

#include "base/memory.h"

static void real_form_init(arb_mat_t out, acb_srcptr a, slong rows, slong columns)
{
    const bool real = _acb_vec_is_real(a, rows * columns);
    arb_mat_init(out, real ? rows : 2 * rows, real ? columns : 2 * columns);
    for (slong i = 0; i < rows; i++) {
        for (slong j = 0; j < columns; j++, a++) {
            arb_set(arb_mat_entry(out, i, j), acb_realref(a));
            if (real)
                continue;
            arb_neg(arb_mat_entry(out, i, columns + j), acb_imagref(a));
            arb_set(arb_mat_entry(out, rows + i, j), acb_imagref(a));
            arb_set(arb_mat_entry(out, rows + i, columns + j), acb_realref(a));
        }
    }
}

bool balls_are_independent(acb_srcptr a, slong rows, slong columns, slong precision)
{
    arb_mat_t real;
    slong *order = NEW(slong, 2 * rows);
    real_form_init(real, a, rows, columns);
    const bool independent = arb_mat_lu_classical(order, real, real, precision);
    arb_mat_clear(real);
    flint_free(order);
    return independent;
}
