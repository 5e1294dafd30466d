/* The condition of a root (Gautschi): the sum of |a_k·p_k(z)| below the top, over |z·f'(z)|. */
#include "roots/condition.h"
#include "value/convert.h"

const char condition_bases[] = "monomial chebyshev-t chebyshev-u legendre laguerre hermite";
enum { MONOMIAL, CHEBYSHEV_T, CHEBYSHEV_U, LEGENDRE, LAGUERRE, HERMITE };

/* A ball that still straddles a rounding boundary at this many times the bits is taken to be on it.
 */
enum { TIE_FACTOR = 16 };

/* t·p_k = (up·p_(k+1) + same·p_k + down·p_(k-1))/den. */
typedef struct {
    slong up, same, down, den;
} Recurrence;

static Recurrence recurrence(int basis, slong k)
{
    switch (basis) {
    case MONOMIAL:
        return (Recurrence){1, 0, 0, 1};
    case CHEBYSHEV_T:
        return (Recurrence){k == 0 ? 2 : 1, 0, 1, 2};
    case CHEBYSHEV_U:
        return (Recurrence){1, 0, 1, 2};
    case LEGENDRE:
        return (Recurrence){k + 1, 0, k, 2 * k + 1};
    case LAGUERRE:
        return (Recurrence){-k - 1, 2 * k + 1, -k, 1};
    default:
        return (Recurrence){1, 0, 2 * k, 2};
    }
}

static void add_share(Poly *out, slong place, const void *value, slong num, slong den)
{
    Gaussian share;
    if (place < 0 || num == 0)
        return;
    elem_init(&ring_gaussians, &share);
    fmpq_set_si(&share.re, num, (ulong)den);
    elem_addmul(out->ring, poly_at(out, place), value, &share);
    elem_clear(&ring_gaussians, &share);
}

/* Horner's rule, with each product by t taken in the basis. */
static void expand_in_basis(Poly *out, const Poly *f, int basis)
{
    Poly next;
    poly_init(&next, f->ring);
    for (slong power = poly_degree(f); power >= 0; power--) {
        poly_resize(&next, 0);
        poly_resize(&next, out->length + 1);
        elem_set(f->ring, poly_at(&next, 0), poly_at(f, power));
        for (slong k = 0; k < out->length; k++) {
            const Recurrence r = recurrence(basis, k);
            add_share(&next, k + 1, poly_at(out, k), r.up, r.den);
            add_share(&next, k, poly_at(out, k), r.same, r.den);
            add_share(&next, k - 1, poly_at(out, k), r.down, r.den);
        }
        poly_swap(out, &next);
    }
    poly_clear(&next);
}

void expansion_init(Expansion *expansion, const Poly *f, int basis, const fmpq *interval)
{
    Poly moved, back;
    expansion->basis = basis;
    POLYS_INIT(&ring_gaussians, &expansion->f, &expansion->coefficients, &moved, &back);
    ELEMS_INIT(&ring_rationals, expansion->scale, expansion->shift);
    poly_convert(&expansion->f, f);
    poly_set(&moved, &expansion->f);
    fmpq_one(expansion->scale);
    if (interval) {
        /* The interval stands for -1 to 1, or for Laguerre's basis 0 to 1. */
        poly_set_term(&back, 1, 1);
        fmpq *const start = poly_at(&back, 0), *const width = poly_at(&back, 1);
        fmpq_sub(width, interval + 1, interval);
        fmpq_div_2exp(width, width, basis != LAGUERRE);
        fmpq_sub(start, interval + 1, width);
        poly_compose(&moved, &moved, &back);
        fmpq_inv(expansion->scale, width);
        fmpq_submul(expansion->shift, start, expansion->scale);
    }
    if (basis == MONOMIAL)
        poly_swap(&expansion->coefficients, &moved);
    else
        expand_in_basis(&expansion->coefficients, &moved, basis);
    POLYS_CLEAR(&moved, &back);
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
        const Recurrence r = recurrence(expansion->basis, k);
        elem_get_ball(term, &ring_gaussians, poly_at(&expansion->coefficients, k), precision);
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
