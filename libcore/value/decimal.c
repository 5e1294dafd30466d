#include "value/decimal.h"

#include "value/convert.h"
#include "value/field.h"
#include "value/term.h"

#include <math.h>

void decimal_clear(Decimal *d)
{
    fmpz_clear(&d->mantissa);
}

void decimal_set(Decimal *out, const Decimal *d)
{
    fmpz_set(&out->mantissa, &d->mantissa);
    out->exponent = d->exponent;
    out->digits = d->digits;
}

static void power_of_ten(fmpz_t out, slong exponent)
{
    fmpz_set_ui(out, 10);
    fmpz_pow_ui(out, out, (ulong)exponent);
}

/* Rounds num/den, which need not be in lowest terms; den is positive. */
static void round_quotient(Decimal *out, const fmpz_t num, const fmpz_t den, slong digits)
{
    fmpz *const mantissa = &out->mantissa;
    fmpz_zero(mantissa);
    out->exponent = 0;
    out->digits = digits;
    if (fmpz_is_zero(num))
        return;
    fmpz_t top, bottom, rest, limit;
    fmpz_init(top);
    fmpz_init_set(bottom, den);
    fmpz_init(rest);
    fmpz_init(limit);
    /* The value exceeds 2^(bits - 1), so this exponent is never too high; the loop raises it. */
    const slong bits = (slong)fmpz_bits(num) - (slong)fmpz_bits(den);
    out->exponent = (slong)floor((double)(bits - 1) * log10(2.0) - 1e-6) - digits + 1;
    fmpz_abs(top, num);
    power_of_ten(limit, labs(out->exponent));
    fmpz *const scaled = out->exponent < 0 ? top : bottom;
    fmpz_mul(scaled, scaled, limit);
    power_of_ten(limit, digits);
    for (;; out->exponent++) {
        fmpz_fdiv_qr(mantissa, rest, top, bottom);
        if (fmpz_cmp(mantissa, limit) < 0)
            break;
        fmpz_mul_ui(bottom, bottom, 10);
    }
    fmpz_mul_2exp(rest, rest, 1);
    const int side = fmpz_cmp(rest, bottom);
    if (side > 0 || (side == 0 && fmpz_is_odd(mantissa)))
        fmpz_add_ui(mantissa, mantissa, 1);
    if (fmpz_equal(mantissa, limit)) {
        fmpz_divexact_ui(mantissa, mantissa, 10);
        out->exponent++;
    }
    fmpz_mul_si(mantissa, mantissa, fmpz_sgn(num));
    fmpz_clear(top);
    fmpz_clear(bottom);
    fmpz_clear(rest);
    fmpz_clear(limit);
}

void decimal_round_rational(Decimal *out, const fmpq_t value, slong digits)
{
    round_quotient(out, fmpq_numref(value), fmpq_denref(value), digits);
}

void decimal_round_float(Decimal *out, const arf_t value, slong digits)
{
    fmpq_t exact;
    fmpq_init(exact);
    arf_get_fmpq(exact, value);
    decimal_round_rational(out, exact, digits);
    fmpq_clear(exact);
}

bool decimal_round_ball(Decimal *low, Decimal *high, const arb_t ball, slong digits)
{
    /* Enough to keep the ends about as close as the radius has them. */
    const slong precision = FLINT_MAX(arb_bits(ball), digits_to_bits(digits)) + FLINT_BITS +
                            (arb_is_exact(ball) ? 0 : FLINT_MAX(arb_rel_accuracy_bits(ball), 0));
    arf_t end;
    arf_init(end);
    arb_get_lbound_arf(end, ball, precision);
    decimal_round_float(low, end, digits);
    arb_get_ubound_arf(end, ball, precision);
    decimal_round_float(high, end, digits);
    arf_clear(end);
    return decimal_compare(low, high) == 0;
}

void decimal_get_rational(fmpq_t out, const Decimal *d)
{
    fmpz_t scale;
    fmpz_init(scale);
    power_of_ten(scale, labs(d->exponent));
    elem_set_integer(&ring_rationals, out, &d->mantissa);
    (d->exponent < 0 ? fmpq_div_fmpz : fmpq_mul_fmpz)(out, out, scale);
    fmpz_clear(scale);
}

int decimal_compare(const Decimal *a, const Decimal *b)
{
    const int sign = fmpz_sgn(&a->mantissa);
    if (sign == fmpz_sgn(&b->mantissa) && a->exponent != b->exponent)
        return a->exponent < b->exponent ? -sign : sign;
    return fmpz_cmp(&a->mantissa, &b->mantissa);
}

void decimal_write(Buffer *out, const Decimal *d)
{
    if (fmpz_is_zero(&d->mantissa)) {
        buffer_put_char(out, '0');
        return;
    }
    Buffer text = {0};
    buffer_put_integer(&text, &d->mantissa);
    const bool negative = text.text[0] == '-';
    const char *figures = text.text + negative;
    slong count = d->digits;
    while (figures[count - 1] == '0')
        count--;
    const slong leading_power = d->exponent + d->digits - 1;
    const bool scientific = leading_power < -4 || leading_power >= d->digits;
    const slong before_point = scientific ? 1 : FLINT_MAX(leading_power + 1, 0);
    buffer_put(out, negative ? "-" : "");
    buffer_append(out, before_point > 0 ? figures : "0", FLINT_MAX(before_point, 1));
    if (count > before_point) {
        buffer_put_char(out, '.');
        buffer_repeat(out, '0', scientific ? 0 : -leading_power - 1);
        buffer_append(out, figures + before_point, count - before_point);
    }
    if (scientific)
        buffer_format(out, "e%+03ld", leading_power);
    buffer_clear(&text);
}

static void write_part(Buffer *out, const Decimal *part, const char *monomial, bool first)
{
    Buffer text = {0};
    decimal_write(&text, part);
    term_write_text(out, text.text, monomial, first);
    buffer_clear(&text);
}

void decimal_write_complex(Buffer *out, const Decimal *re, const Decimal *im)
{
    const bool real = fmpz_is_zero(&im->mantissa);
    if (real || !fmpz_is_zero(&re->mantissa))
        decimal_write(out, re);
    if (!real)
        write_part(out, im, "I", fmpz_is_zero(&re->mantissa));
}

void node_put_decimal(Node *parent, const char *key, const Decimal *d)
{
    Buffer text = {0};
    decimal_write(&text, d);
    node_put_buffer(parent, key, &text);
}

/* A part that a ball leaves open is tested for being 0, or the tie between the two roundings. */
static bool round_part(Decimal *out, const arb_t ball, const Ring *ring, const void *value,
                       bool imaginary, slong digits)
{
    if (!arb_is_finite(ball))
        return false;
    Decimal high = {0};
    fmpq_t suspect, other;
    ELEMS_INIT(&ring_rationals, suspect, other);
    bool decided = !arb_contains_zero(ball) && decimal_round_ball(out, &high, ball, digits);
    if (!decided && !arb_contains_zero(ball)) {
        decimal_get_rational(suspect, out);
        decimal_get_rational(other, &high);
        fmpq_add(suspect, suspect, other);
        fmpq_div_2exp(suspect, suspect, 1);
    }
    if (!decided && (decided = elem_part_equals(ring, value, imaginary, suspect)))
        decimal_round_rational(out, suspect, digits);
    ELEMS_CLEAR(&ring_rationals, suspect, other);
    decimal_clear(&high);
    return decided;
}

void elem_round(Decimal *parts, const Ring *ring, const void *value, slong digits)
{
    Gaussian exact;
    acb_t ball;
    elem_init(&ring_gaussians, &exact);
    acb_init(ball);
    const bool rational = elem_convert(&ring_gaussians, &exact, ring, value);
    for (int part = 0; part < 2; part++) {
        bool rounded = rational;
        if (rational)
            decimal_round_rational(parts + part, part ? &exact.im : &exact.re, digits);
        for (slong bits = digits_to_bits(digits) + FLINT_BITS; !rounded; bits *= 2) {
            elem_enclose(ball, ring, value, bits);
            rounded = round_part(parts + part, part ? acb_imagref(ball) : acb_realref(ball), ring,
                                 value, part, digits);
        }
    }
    acb_clear(ball);
    elem_clear(&ring_gaussians, &exact);
}

void node_put_rounded(Node *parent, const char *key, const Ring *ring, const void *value,
                      slong digits)
{
    Decimal parts[2] = {{0}};
    Buffer text = {0};
    elem_round(parts, ring, value, digits);
    decimal_write_complex(&text, parts, parts + 1);
    node_put_buffer(parent, key, &text);
    decimal_clear(parts);
    decimal_clear(parts + 1);
}

void node_put_complex(Node *parent, const char *key, const acb_t value, slong digits)
{
    node_put_float_poly(parent, key, value, 1, "", digits);
}

void node_put_float(Node *parent, const char *key, const arf_t value, slong digits)
{
    Decimal rounded = {0};
    decimal_round_float(&rounded, value, digits);
    node_put_decimal(parent, key, &rounded);
    decimal_clear(&rounded);
}

void node_put_double(Node *parent, const char *key, double value, slong digits)
{
    arf_t exact;
    arf_init(exact);
    arf_set_d(exact, value);
    node_put_float(parent, key, exact, digits);
    arf_clear(exact);
}

void float_poly_write(Buffer *out, acb_srcptr coefficients, slong length, const char *variable,
                      slong digits)
{
    Decimal re = {0}, im = {0};
    Buffer monomial = {0}, both = {0};
    bool first = true;
    for (slong i = length - 1; i >= 0; i--) {
        decimal_round_float(&re, arb_midref(acb_realref(coefficients + i)), digits);
        decimal_round_float(&im, arb_midref(acb_imagref(coefficients + i)), digits);
        const bool has_re = !fmpz_is_zero(&re.mantissa), has_im = !fmpz_is_zero(&im.mantissa);
        buffer_truncate(&monomial, 0);
        monomial_put_power(&monomial, "I", has_im && !has_re);
        monomial_put_power(&monomial, variable, (ulong)i);
        if (first && i == 0) {
            decimal_write_complex(out, &re, &im);
        } else if (has_re && has_im) {
            buffer_truncate(&both, 0);
            buffer_put_char(&both, '(');
            decimal_write_complex(&both, &re, &im);
            buffer_put_char(&both, ')');
            term_write_text(out, both.text, monomial.text, first);
        } else if (has_re || has_im) {
            write_part(out, has_re ? &re : &im, monomial.text, first);
        }
        first &= !has_re && !has_im;
    }
    if (length == 0)
        buffer_put_char(out, '0');
    decimal_clear(&re);
    decimal_clear(&im);
    buffer_clear(&monomial);
    buffer_clear(&both);
}

void node_put_float_poly(Node *parent, const char *key, acb_srcptr coefficients, slong length,
                         const char *variable, slong digits)
{
    if (!parent)
        return;
    Buffer text = {0};
    float_poly_write(&text, coefficients, length, variable, digits);
    node_put_buffer(parent, key, &text);
}

void elem_get_ball(acb_t out, const Ring *ring, const void *value, slong precision)
{
    /* Terms may cancel in a sum of radicals, but they leave something unless it is 0. */
    const bool may_cancel =
        (ring->base || ring->kind == RING_ALGEBRAIC) && !elem_is_zero(ring, value);
    slong bits = may_cancel ? precision + FLINT_BITS / 2 : precision;
    while (elem_enclose(out, ring, value, bits) && may_cancel &&
           acb_rel_accuracy_bits(out) < precision)
        bits *= 2;
}

void poly_get_balls(acb_poly_t out, const Poly *f, slong precision)
{
    acb_poly_fit_length(out, f->length);
    for (slong i = 0; i < f->length; i++)
        elem_get_ball(out->coeffs + i, f->ring, poly_at(f, i), precision);
    _acb_poly_set_length(out, f->length);
}
