/* The condition of a root (Gautschi): the sum of |a_k·p_k(z)| below the top, over |z·f'(z)|. */
#include "roots/condition.h"
#include "roots/basis.h"
#include "value/convert.h"

/* A ball that still straddles a rounding boundary at this many times the bits is taken to be on it.
 */
enum { TIE_FACTOR = 16 };

void expansion_init(Expansion *expansion, const Poly *f, int basis, const fmpq *interval)
{
    expansion->basis = basis;
    expansion->precision = 0;
    arb_poly_init(expansion->sizes);
    acb_poly_init(expansion->slope);
    POLYS_INIT(ring_fractions(f->ring), &expansion->f, &expansion->coefficients);
    ELEMS_INIT(&ring_rationals, expansion->scale, expansion->shift);
    poly_convert(&expansion->f, f);
    basis_place(expansion->scale, expansion->shift, basis, interval);
    basis_coefficients(&expansion->coefficients, &expansion->f, basis, interval);
}

void expansion_clear(Expansion *expansion)
{
    arb_poly_clear(expansion->sizes);
    acb_poly_clear(expansion->slope);
    POLYS_CLEAR(&expansion->f, &expansion->coefficients);
    ELEMS_CLEAR(&ring_rationals, expansion->scale, expansion->shift);
}

static void refine_balls(Expansion *expansion, slong precision)
{
    if (precision <= expansion->precision)
        return;
    acb_poly_struct *const balls = expansion->slope;
    const slong count = poly_degree(&expansion->f);
    expansion->precision = precision;
    poly_get_balls(balls, &expansion->coefficients, precision);
    arb_poly_fit_length(expansion->sizes, count);
    _arb_poly_set_length(expansion->sizes, count);
    for (slong k = 0; k < count; k++)
        acb_abs(expansion->sizes->coeffs + k, balls->coeffs + k, precision);
    poly_get_balls(balls, &expansion->f, precision);
    acb_poly_derivative(balls, balls, precision);
}

/* terms[k] = |a_k·p_k(t)|, for each k below the degree. */
static void enclose_terms(arb_ptr terms, const Expansion *expansion, const acb_t t, slong precision)
{
    acb_t current, previous, term;
    acb_init(current);
    acb_init(previous);
    acb_init(term);
    acb_one(current);
    for (slong k = 0; k < poly_degree(&expansion->f); k++) {
        const Recurrence r = basis_recurrence(expansion->basis, k);
        acb_abs(terms + k, current, precision);
        arb_mul(terms + k, terms + k, expansion->sizes->coeffs + k, precision);
        acb_mul_si(term, t, r.den, precision);
        arb_sub_si(acb_realref(term), acb_realref(term), r.same, precision);
        acb_mul_si(previous, previous, -r.down, precision);
        acb_addmul(previous, term, current, precision);
        acb_div_si(previous, previous, r.up, precision);
        acb_swap(previous, current);
    }
    acb_clear(current);
    acb_clear(previous);
    acb_clear(term);
}

/*
 * The sum of those terms over |z·f'(z)|, which is the divisor. Without `terms` the basis is that of
 * the powers. A chain of n complex products would lose about n/2 bits, hence the splitting.
 */
static void enclose_condition(arb_t out, arb_ptr terms, arb_t divisor, const Expansion *expansion,
                              const acb_t z, slong precision)
{
    acb_t t, value;
    acb_init(t);
    acb_init(value);
    acb_set_fmpq(t, expansion->shift, precision);
    acb_set_fmpq(value, expansion->scale, precision);
    acb_addmul(t, value, z, precision);
    if (terms) {
        enclose_terms(terms, expansion, t, precision);
        arb_zero(out);
        for (slong k = 0; k < poly_degree(&expansion->f); k++)
            arb_add(out, out, terms + k, precision);
    } else {
        acb_abs(divisor, t, precision);
        arb_poly_evaluate_rectangular(out, expansion->sizes, divisor, precision);
    }
    acb_poly_evaluate_rectangular(value, expansion->slope, z, precision);
    acb_mul(value, value, z, precision);
    acb_abs(divisor, value, precision);
    arb_div(out, out, divisor, precision);
    acb_clear(t);
    acb_clear(value);
}

/* The terms are overwritten. */
static void explain(Node *steps, const Root *root, arb_ptr terms, slong count, const arb_t divisor)
{
    enum { SHARE_DIGITS = 4 };
    Buffer text = {0};
    Node *step =
        step_add(steps, "condition",
                 "A relative change of the coefficient of p_k moves the root z, relative to "
                 "itself, by |a_k p_k(z)|/|z f'(z)| times as much. These shares, from k = 0 "
                 "up, add up to the condition number.");
    decimal_write_complex(&text, root->printed + RE, root->printed + IM);
    node_put_buffer(step, "root", &text);
    Node *list = node_put_list(step, "shares");
    for (arb_ptr share = terms; share < terms + count; share++) {
        arb_div(share, share, divisor, FLINT_BITS);
        if (arb_contains_zero(share))
            arb_zero(share);
        node_put_float(list, NULL, arb_midref(share), SHARE_DIGITS);
    }
}

void root_condition(Decimal *out, Expansion *expansion, const Roots *roots, Root *root,
                    slong digits, Node *steps)
{
    const slong wanted = digits_to_bits(digits) + FLINT_BITS;
    Decimal high = {0};
    acb_t z;
    arb_t value, divisor;
    const bool listed = steps || expansion->basis != BASIS_MONOMIAL;
    arb_ptr terms = listed ? _arb_vec_init(expansion->f.length) : NULL;
    arb_init(divisor);
    acb_init(z);
    arb_init(value);
    for (slong bits = wanted; root_enclose(z, roots, root, bits); bits *= 2) {
        refine_balls(expansion, bits + FLINT_BITS);
        enclose_condition(value, terms, divisor, expansion, z, bits + FLINT_BITS);
        if (!arb_is_finite(value))
            continue;
        /* All the terms may vanish, as at a root of the basis polynomial itself. */
        if (arb_contains_zero(value) &&
            log_of_mag(arb_radref(value)) <
                -(double)(TIE_FACTOR * wanted) - poly_bits(&expansion->f))
            arb_zero(value);
        if (decimal_round_ball(out, &high, value, digits))
            break;
        if (arb_rel_accuracy_bits(value) > TIE_FACTOR * wanted) {
            decimal_set(out, fmpz_is_even(&out->mantissa) ? out : &high);
            break;
        }
    }
    if (steps && !root->fault)
        explain(steps, root, terms, poly_degree(&expansion->f), divisor);
    if (listed)
        _arb_vec_clear(terms, expansion->f.length);
    arb_clear(divisor);
    decimal_clear(&high);
    acb_clear(z);
    arb_clear(value);
}
