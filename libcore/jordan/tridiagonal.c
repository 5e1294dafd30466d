#include "jordan/tridiagonal.h"

#define NEAR ARF_RND_NEAR

/* Zeroed memory is the number 0. */
arf_ptr floats_new(slong count)
{
    return NEW(arf_struct, count);
}

void floats_free(arf_ptr values, slong count)
{
    for (slong k = 0; k < count; k++)
        arf_clear(values + k);
    flint_free(values);
}

void floats_dot(arf_t out, arf_srcptr x, arf_srcptr y, slong count, slong precision)
{
    arf_zero(out);
    for (slong k = 0; k < count; k++)
        arf_addmul(out, x + k, y + k, precision, NEAR);
}

void floats_submul(arf_ptr y, arf_srcptr x, const arf_t factor, slong count, slong precision)
{
    for (slong k = 0; k < count; k++)
        arf_submul(y + k, x + k, factor, precision, NEAR);
}

bool floats_normalize(arf_ptr x, slong count, slong precision)
{
    arf_t length;
    arf_init(length);
    floats_dot(length, x, x, count, precision);
    const bool nonzero = !arf_is_zero(length);
    arf_sqrt(length, length, precision, NEAR);
    for (slong k = 0; k < count && nonzero; k++)
        arf_div(x + k, x + k, length, precision, NEAR);
    arf_clear(length);
    return nonzero;
}

/* With p = 2·A·v and w = p - (v·p)·v, the reflected block is A - v·w' - w·v'. */
static void reflect_block(arf_ptr block, slong stride, arf_srcptr v, slong count, slong precision)
{
    arf_ptr w = floats_new(count + 1), along = w + count;
    for (slong i = 0; i < count; i++) {
        floats_dot(w + i, block + i * stride, v, count, precision);
        arf_mul_2exp_si(w + i, w + i, 1);
    }
    floats_dot(along, v, w, count, precision);
    floats_submul(w, v, along, count, precision);
    for (slong i = 0; i < count; i++) {
        floats_submul(block + i * stride, w, v + i, count, precision);
        floats_submul(block + i * stride, v, w + i, count, precision);
    }
    floats_free(w, count + 1);
}

void tridiagonal_reduce(Tridiagonal *t, arf_ptr a)
{
    const slong n = t->size, precision = t->precision;
    for (slong k = 0; k < n; k++) {
        const slong count = n - k - 1;
        arf_ptr v = a + k * n + k + 1, length = t->beside + k;
        arf_set(t->diagonal + k, a + k * n + k);
        if (count == 0)
            break;
        floats_dot(length, v + 1, v + 1, count - 1, precision);
        if (arf_is_zero(length)) {
            arf_swap(length, v);
            continue;
        }
        arf_addmul(length, v, v, precision, NEAR);
        arf_sqrt(length, length, precision, NEAR);
        if (arf_sgn(v) > 0)
            arf_neg(length, length);
        arf_sub(v, v, length, precision, NEAR);
        floats_normalize(v, count, precision);
        reflect_block(a + (k + 1) * (n + 1), n, v, count, precision);
    }
}

void tridiagonal_restore(arf_ptr x, arf_srcptr reflections, slong size, slong precision)
{
    arf_t along;
    arf_init(along);
    for (slong k = size - 2; k >= 0; k--) {
        arf_srcptr v = reflections + k * size + k + 1;
        floats_dot(along, v, x + k + 1, size - k - 1, precision);
        arf_mul_2exp_si(along, along, 1);
        floats_submul(x + k + 1, v, along, size - k - 1, precision);
    }
    arf_clear(along);
}

/* The next pivot of T - shift, after the multiplier of the one before. Entries are near 1, so a
 * zero is made tiny. */
static void next_pivot(arf_t pivot, const arf_t multiplier, const Tridiagonal *t, slong i,
                       const arf_t shift, slong precision)
{
    arf_sub(pivot, t->diagonal + i, shift, precision, NEAR);
    if (i > 0)
        arf_submul(pivot, multiplier, t->beside + i - 1, precision, NEAR);
    if (arf_cmpabs_2exp_si(pivot, -t->precision) < 0)
        arf_set_ui_2exp_si(pivot, 1, -t->precision);
}

slong tridiagonal_count_below(const Tridiagonal *t, const arf_t x)
{
    arf_t pivot, multiplier;
    slong count = 0;
    arf_init(pivot);
    arf_init(multiplier);
    for (slong i = 0; i < t->size; i++) {
        next_pivot(pivot, multiplier, t, i, x, t->precision);
        count += arf_sgn(pivot) < 0;
        if (i + 1 < t->size)
            arf_div(multiplier, t->beside + i, pivot, t->precision, NEAR);
    }
    arf_clear(pivot);
    arf_clear(multiplier);
    return count;
}

void tridiagonal_bisect_to(arf_t value, const Tridiagonal *t, slong k, slong bits)
{
    arf_t step;
    arf_init(step);
    arf_zero(value);
    for (slong exponent = 0; exponent > -bits; exponent--) {
        arf_set_si_2exp_si(step, tridiagonal_count_below(t, value) > k ? -1 : 1, exponent);
        arf_add(value, value, step, t->precision, NEAR);
    }
    arf_clear(step);
}

void tridiagonal_bisect(arf_t value, const Tridiagonal *t, slong k)
{
    /* Rounding spoils the count within so many bits of the precision. */
    enum { NOISE_BITS = 4 };
    tridiagonal_bisect_to(value, t, k, t->precision - NOISE_BITS);
}

/* Without row exchanges the multipliers may reach 2^precision, so twice the bits are carried. */
void tridiagonal_solve(arf_ptr x, const Tridiagonal *t, const arf_t shift)
{
    const slong n = t->size, precision = 2 * t->precision;
    arf_ptr multipliers = floats_new(n + 1), pivot = multipliers + n;
    for (slong i = 0; i < n; i++) {
        next_pivot(pivot, multipliers + FLINT_MAX(i - 1, 0), t, i, shift, precision);
        if (i + 1 < n) {
            arf_div(multipliers + i, t->beside + i, pivot, precision, NEAR);
            arf_submul(x + i + 1, multipliers + i, x + i, precision, NEAR);
        }
        arf_div(x + i, x + i, pivot, precision, NEAR);
    }
    for (slong i = n - 2; i >= 0; i--)
        arf_submul(x + i, multipliers + i, x + i + 1, precision, NEAR);
    floats_free(multipliers, n + 1);
}

slong tridiagonal_rayleigh(arf_t value, const Tridiagonal *t, arf_srcptr x)
{
    const slong n = t->size, precision = t->precision;
    arf_ptr image = floats_new(n + 1), square = image + n;
    for (slong i = 0; i < n; i++) {
        arf_addmul(image + i, t->diagonal + i, x + i, precision, NEAR);
        if (i + 1 < n) {
            arf_addmul(image + i, t->beside + i, x + i + 1, precision, NEAR);
            arf_mul(image + i + 1, t->beside + i, x + i, precision, NEAR);
        }
    }
    floats_dot(value, x, image, n, precision);
    floats_submul(image, x, value, n, precision);
    floats_dot(square, image, image, n, precision);
    const slong exponent = FLINT_MAX(arf_abs_bound_lt_2exp_si(square), -2 * precision + 24) / 2 + 1;
    floats_free(image, n + 1);
    return exponent;
}
