/* Residues, from the denominator as the product over its poles and not from its coefficients. */
#include "audit/polyroots.h"
#include "quotients/quotient.h"

/* A residue's ball must be this much narrower than its last digit, or than the pole's largest. */
enum { GUARD_BITS = 200 };

void laurent_from_poles(acb_ptr out, const acb_poly_t numerator, acb_srcptr poles,
                        const slong *orders, slong count, slong own, slong precision)
{
    const slong length = orders[own];
    acb_poly_t above, below, factor;
    acb_poly_init(above);
    acb_poly_init(below);
    acb_poly_init(factor);
    acb_poly_one(below);
    acb_poly_set(above, numerator);
    for (slong k = 0; k < count; k++) {
        if (k == own)
            continue;
        acb_poly_zero(factor);
        acb_poly_set_coeff_si(factor, 1, 1);
        acb_sub(factor->coeffs, poles + own, poles + k, precision);
        acb_poly_pow_ui_trunc_binexp(factor, factor, (ulong)orders[k], length, precision);
        acb_poly_mullow(below, below, factor, length, precision);
    }
    acb_poly_zero(factor);
    for (slong k = 0; k < length; k++) {
        acb_poly_evaluate(out, above, poles + own, precision);
        acb_poly_set_coeff_acb(factor, k, out);
        acb_poly_derivative(above, above, precision);
        for (slong i = 0; i < above->length; i++)
            acb_div_si(above->coeffs + i, above->coeffs + i, k + 1, precision);
    }
    acb_poly_div_series(above, factor, below, length, precision);
    for (slong k = 0; k < length; k++)
        acb_poly_get_coeff_acb(out + k, above, length - 1 - k);
    acb_poly_clear(above);
    acb_poly_clear(below);
    acb_poly_clear(factor);
}

typedef struct {
    acb_poly_t numerator; /* over the denominator's leading coefficient */
    acb_ptr points;
    slong *orders, precision;
} Enclosure;

static void enclose(Enclosure *out, const Poly *quotient, Roots *poles)
{
    acb_t lead;
    acb_init(lead);
    poly_get_balls(out->numerator, quotient + NUMERATOR, out->precision);
    elem_get_ball(lead, quotient->ring, poly_leading(quotient + DENOMINATOR), out->precision);
    acb_poly_scalar_div(out->numerator, out->numerator, lead, out->precision);
    for (slong k = 0; k < poles->all_count; k++) {
        root_enclose(out->points + k, poles, poles->all + k, out->precision);
        out->orders[k] = poles->all[k].multiplicity;
    }
    acb_clear(lead);
}

/* `sharp` is cleared if the part is too wide to show the digits, or a 0 beside `scale`. */
static bool is_part(Audit *audit, Node *field, const arb_t part, const mag_t scale, bool *sharp)
{
    const slong bits = digits_to_bits(audit->digits) + GUARD_BITS;
    acb_t printed;
    mag_t bound;
    acb_init(printed);
    mag_init(bound);
    const bool held = audit_rounded(printed, field, audit->digits) && acb_is_real(printed) &&
                      arb_overlaps(acb_realref(printed), part);
    if (acb_is_zero(printed))
        mag_set(bound, scale);
    else
        acb_get_mag_lower(bound, printed);
    mag_mul_2exp_si(bound, bound, -bits);
    *sharp &= arb_is_finite(part) && mag_cmp(arb_radref(part), bound) <= 0;
    acb_clear(printed);
    mag_clear(bound);
    return held;
}

static bool are_residues(Audit *audit, const Node *list, const Enclosure *enclosure, slong count,
                         slong own, bool *sharp)
{
    const slong order = enclosure->orders[own];
    acb_ptr values = _acb_vec_init(order);
    mag_t scale;
    mag_init(scale);
    laurent_from_poles(values, enclosure->numerator, enclosure->points, enclosure->orders, count,
                       own, enclosure->precision);
    acb_get_mag_lower(scale, values + order - 1);
    bool held = list && node_length(list) == order;
    acb_srcptr value = values;
    for (const Node *item = held ? list->first : NULL; item && held; item = item->next, value++)
        held = is_part(audit, audit_find(audit, item, "re"), acb_realref(value), scale, sharp) &&
               is_part(audit, audit_find(audit, item, "im"), acb_imagref(value), scale, sharp);
    mag_clear(scale);
    _acb_vec_clear(values, order);
    return held;
}

bool audit_residues(Audit *audit, const Node *list, Roots *poles, Root *const *listed)
{
    const slong count = poles->all_count;
    Enclosure enclosure = {.points = _acb_vec_init(count),
                           .orders = NEW(slong, count),
                           .precision = digits_to_bits(audit->digits) + GUARD_BITS};
    bool held = true, sharp = false;
    acb_poly_init(enclosure.numerator);
    for (int round = 0; round < MAX_DOUBLINGS && held && !sharp; round++) {
        enclosure.precision *= 2;
        enclose(&enclosure, audit->problem->polys, poles);
        sharp = true;
        Root *const *pole = listed;
        for (const Node *item = list->first; item && held && sharp; item = item->next, pole++)
            held = are_residues(audit, audit_find(audit, item, "residues"), &enclosure, count,
                                *pole - poles->all, &sharp);
    }
    acb_poly_clear(enclosure.numerator);
    _acb_vec_clear(enclosure.points, count);
    flint_free(enclosure.orders);
    return held && sharp;
}
