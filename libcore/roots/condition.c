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
    POLYS_INIT(ring_fractions(f->ring), &expansion->f, &expansion->coefficients);
    ELEMS_INIT(&ring_rationals, expansion->scale, expansion->shift);
    poly_convert(&expansion->f, f);
    basis_place(expansion->scale, expansion->shift, basis, interval);
    basis_coefficients(&expansion->coefficients, &expansion->f, basis, interval);
}

void expansion_clear(Expansion *expansion)
{
    POLYS_CLEAR(&expansion->f, &expansion->coefficients);
    ELEMS_CLEAR(&ring_rationals, expansion->scale, expansion->shift);
}

static void enclose_condition(arb_t out, const Expansion *expansion, const acb_t z, slong precision)
{
    acb_ptr work = _acb_vec_init(4);
    acb_ptr t = work, current = work + 1, previous = work + 2, term = work + 3;
    acb_poly_t slope;
    arb_t size;
    arb_init(size);
    acb_poly_init(slope);
    acb_set_fmpq(t, expansion->shift, precision);
    acb_set_fmpq(term, expansion->scale, precision);
    acb_addmul(t, term, z, precision);
    acb_one(current);
    arb_zero(out);
    for (slong k = 0; k < poly_degree(&expansion->f); k++) {
        const Recurrence r = basis_recurrence(expansion->basis, k);
        elem_get_ball(term, expansion->f.ring, poly_at(&expansion->coefficients, k), precision);
        acb_mul(term, term, current, precision);
        acb_abs(size, term, precision);
        arb_add(out, out, size, precision);
        acb_mul_si(term, t, r.den, precision);
        arb_sub_si(acb_realref(term), acb_realref(term), r.same, precision);
        acb_mul_si(previous, previous, -r.down, precision);
        acb_addmul(previous, term, current, precision);
        acb_div_si(previous, previous, r.up, precision);
        acb_swap(previous, current);
    }
    poly_get_balls(slope, &expansion->f, precision);
    acb_poly_derivative(slope, slope, precision);
    acb_poly_evaluate(term, slope, z, precision);
    acb_mul(term, term, z, precision);
    acb_abs(size, term, precision);
    arb_div(out, out, size, precision);
    acb_poly_clear(slope);
    arb_clear(size);
    _acb_vec_clear(work, 4);
}

void root_condition(Decimal *out, const Expansion *expansion, const Roots *roots, Root *root,
                    slong digits)
{
    const slong wanted = digits_to_bits(digits) + FLINT_BITS;
    Decimal high = {0};
    acb_t z;
    arb_t value;
    acb_init(z);
    arb_init(value);
    for (slong bits = wanted; root_enclose(z, roots, root, bits); bits *= 2) {
        enclose_condition(value, expansion, z, bits + FLINT_BITS);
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
    decimal_clear(&high);
    acb_clear(z);
    arb_clear(value);
}
