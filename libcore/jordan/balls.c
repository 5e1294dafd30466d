/* Arb does the work, on the real matrix [re, -im; im, re], or on re alone if that is all. */
#include "jordan/balls.h"

#include "base/memory.h"

static void real_form_init(arb_mat_t out, acb_srcptr a, slong rows, slong columns, bool real)
{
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
    real_form_init(real, a, rows, columns, _acb_vec_is_real(a, rows * columns));
    const bool independent = arb_mat_lu_classical(order, real, real, precision);
    arb_mat_clear(real);
    flint_free(order);
    return independent;
}

bool balls_are_sharp(acb_srcptr a, slong count, acb_srcptr scale, slong bits)
{
    mag_t bound, entry;
    mag_init(bound);
    mag_init(entry);
    mag_set_ui(bound, scale == NULL);
    for (slong k = 0; k < count && scale; k++) {
        acb_get_mag_lower(entry, scale + k);
        mag_max(bound, bound, entry);
    }
    mag_mul_2exp_si(bound, bound, -bits);
    bool sharp = true;
    for (slong k = 0; k < count && sharp; k++)
        sharp = acb_is_finite(a + k) && mag_cmp(arb_radref(acb_realref(a + k)), bound) <= 0 &&
                mag_cmp(arb_radref(acb_imagref(a + k)), bound) <= 0;
    mag_clear(bound);
    mag_clear(entry);
    return sharp;
}

/* Moves a real form back, and clears it. */
static void deliver(acb_ptr out, arb_mat_t real, slong size)
{
    for (slong i = 0; i < size; i++) {
        for (slong j = 0; j < size; j++, out++) {
            acb_set_arb(out, arb_mat_entry(real, i, j));
            if (arb_mat_nrows(real) > size)
                arb_swap(acb_imagref(out), arb_mat_entry(real, size + i, j));
        }
    }
    arb_mat_clear(real);
}

void balls_multiply(acb_ptr out, acb_srcptr a, acb_srcptr b, slong size, slong precision)
{
    const bool real = _acb_vec_is_real(a, size * size) && _acb_vec_is_real(b, size * size);
    arb_mat_t left, right;
    real_form_init(left, a, size, size, real);
    real_form_init(right, b, size, size, real);
    arb_mat_mul(left, left, right, precision);
    deliver(out, left, size);
    arb_mat_clear(right);
}

void balls_power(acb_ptr out, acb_srcptr a, slong size, const fmpz_t exponent, slong precision)
{
    arb_mat_t base, power;
    real_form_init(base, a, size, size, _acb_vec_is_real(a, size * size));
    arb_mat_init(power, arb_mat_nrows(base), arb_mat_nrows(base));
    arb_mat_one(power);
    for (slong bit = (slong)fmpz_bits(exponent) - 1; bit >= 0; bit--) {
        arb_mat_mul(power, power, power, precision);
        if (fmpz_tstbit(exponent, (ulong)bit))
            arb_mat_mul(power, power, base, precision);
    }
    deliver(out, power, size);
    arb_mat_clear(base);
}

void balls_exp(acb_ptr out, acb_srcptr a, slong size, slong precision)
{
    arb_mat_t real;
    real_form_init(real, a, size, size, _acb_vec_is_real(a, size * size));
    arb_mat_exp(real, real, precision);
    deliver(out, real, size);
}
