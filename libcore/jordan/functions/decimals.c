#include "jordan/functions/decimals.h"

/* Beyond so many bits of exponent, a power of ten is taken out before the exact rounding. */
enum { MAX_PLAIN_EXPONENT = 1 << 14 };

void decimals_init(Decimals *table, slong size, slong digits)
{
    const slong count = 2 * size * size;
    *table = (Decimals){NEW(Decimal, count), NEW(bool, count), size, digits, count};
}

void decimals_clear(Decimals *table)
{
    for (slong k = 0; k < 2 * table->size * table->size; k++)
        decimal_clear(table->parts + k);
    flint_free(table->parts);
    flint_free(table->settled);
}

void decimals_put(Node *parent, const char *key, const Decimals *table)
{
    Node *rows = node_put(parent, key, NODE_MATRIX, "");
    const Decimal *parts = table->parts;
    for (slong i = 0; i < table->size; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong j = 0; j < table->size; j++, parts += 2) {
            Buffer text = {0};
            decimal_write_complex(&text, parts + RE, parts + IM);
            node_put_buffer(row, NULL, &text);
        }
    }
}

static void settle(Decimals *table, slong place)
{
    table->open -= !table->settled[place];
    table->settled[place] = true;
}

void decimals_take_ball(Decimals *table, slong place, const arb_t ball)
{
    if (table->settled[place] || (arb_contains_zero(ball) && !arb_is_zero(ball)))
        return;
    const fmpz *exponent = ARF_EXPREF(arb_midref(ball));
    if (!arb_is_zero(ball) && COEFF_IS_MPZ(*exponent)) {
        table->overflow = true;
        return;
    }
    const slong precision = arb_bits(ball) + digits_to_bits(table->digits) + 2L * FLINT_BITS;
    arb_t scaled, factor;
    fmpz_t shift;
    Decimal high = {0};
    arb_init(scaled);
    arb_init(factor);
    fmpz_init(shift);
    arb_set(scaled, ball);
    if (labs(*exponent) > MAX_PLAIN_EXPONENT) {
        arb_abs(factor, ball);
        arb_log_base_ui(factor, factor, 10, 2L * FLINT_BITS);
        arf_get_fmpz(shift, arb_midref(factor), ARF_RND_NEAR);
        arb_set_ui(factor, 10);
        arb_pow_fmpz(factor, factor, shift, precision);
        arb_div(scaled, scaled, factor, precision);
    }
    /* The rounding works to the precision of the radius, which may be vanishingly small. */
    if (!arb_is_exact(scaled)) {
        arb_mul_2exp_si(factor, scaled, -precision);
        arb_add_error(scaled, factor);
    }
    if (decimal_round_ball(table->parts + place, &high, scaled, table->digits)) {
        table->parts[place].exponent += fmpz_get_si(shift);
        settle(table, place);
    }
    arb_clear(scaled);
    arb_clear(factor);
    fmpz_clear(shift);
    decimal_clear(&high);
}

void decimals_take_element(Decimals *table, slong place, const Ring *ring, const void *value)
{
    if (table->settled[place])
        return;
    Decimal parts[2] = {{0}};
    elem_round(parts, ring, value, table->digits);
    decimal_set(table->parts + place, parts + place % 2);
    settle(table, place);
    decimal_clear(parts + RE);
    decimal_clear(parts + IM);
}

void decimals_make_real(Decimals *table)
{
    for (slong k = 0; k < table->size * table->size; k++)
        decimals_take_element(table, 2 * k + IM, &ring_integers, &(fmpz){0});
}
