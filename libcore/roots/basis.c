#include "roots/basis.h"

#include "value/convert.h"

#include <math.h>

const char basis_names[] = "monomial chebyshev-t chebyshev-u legendre laguerre hermite";

Recurrence basis_recurrence(int basis, slong k)
{
    switch (basis) {
    case BASIS_MONOMIAL:
        return (Recurrence){1, 0, 0, 1};
    case BASIS_CHEBYSHEV_T:
        return (Recurrence){k == 0 ? 2 : 1, 0, 1, 2};
    case BASIS_CHEBYSHEV_U:
        return (Recurrence){1, 0, 1, 2};
    case BASIS_LEGENDRE:
        return (Recurrence){k + 1, 0, k, 2 * k + 1};
    case BASIS_LAGUERRE:
        return (Recurrence){-k - 1, 2 * k + 1, -k, 1};
    default:
        return (Recurrence){1, 0, 2 * k, 2};
    }
}

/* The interval stands for -1 to 1, or for Laguerre's basis 0 to 1. */
void basis_place(fmpq_t scale, fmpq_t shift, int basis, const fmpq *interval)
{
    fmpq_one(scale);
    fmpq_zero(shift);
    if (!interval)
        return;
    fmpq_sub(scale, interval + 1, interval);
    fmpq_inv(scale, scale);
    fmpq_mul_2exp(scale, scale, basis != BASIS_LAGUERRE);
    fmpq_one(shift);
    fmpq_submul(shift, scale, interval + 1);
}

/* t as a polynomial in x, or x as one in t. */
static void init_placement(Poly *out, const Ring *ring, int basis, const fmpq *interval,
                           bool inverse)
{
    poly_init(out, &ring_rationals);
    poly_resize(out, 2);
    fmpq *const shift = poly_at(out, 0), *const scale = poly_at(out, 1);
    basis_place(scale, shift, basis, interval);
    if (inverse) {
        fmpq_inv(scale, scale);
        fmpq_mul(shift, shift, scale);
        fmpq_neg(shift, shift);
    }
    poly_change_ring(out, ring);
}

static void add_share(Poly *out, slong place, const void *value, slong num, slong den)
{
    fmpq_t number;
    Element share;
    if (place < 0 || num == 0)
        return;
    fmpq_init(number);
    elem_init(out->ring, share);
    fmpq_set_si(number, num, (ulong)den);
    elem_convert(out->ring, share, &ring_rationals, number);
    elem_addmul(out->ring, poly_at(out, place), value, share);
    elem_clear(out->ring, share);
    fmpq_clear(number);
}

/* Horner's rule, with each product by t taken in the basis. */
static void expand_in_basis(Poly *out, const Poly *f, int basis)
{
    Poly next;
    poly_init(&next, f->ring);
    poly_resize(out, 0);
    for (slong power = poly_degree(f); power >= 0; power--) {
        poly_resize(&next, 0);
        poly_resize(&next, out->length + 1);
        elem_set(f->ring, poly_at(&next, 0), poly_at(f, power));
        for (slong k = 0; k < out->length; k++) {
            const Recurrence r = basis_recurrence(basis, k);
            add_share(&next, k + 1, poly_at(out, k), r.up, r.den);
            add_share(&next, k, poly_at(out, k), r.same, r.den);
            add_share(&next, k - 1, poly_at(out, k), r.down, r.den);
        }
        poly_swap(out, &next);
    }
    poly_clear(&next);
}

void basis_coefficients(Poly *out, const Poly *f, int basis, const fmpq *interval)
{
    Poly moved;
    init_placement(&moved, f->ring, basis, interval, true);
    if (interval)
        poly_compose(&moved, f, &moved);
    if (basis == BASIS_MONOMIAL)
        poly_set(out, interval ? &moved : f);
    else
        expand_in_basis(out, interval ? &moved : f, basis);
    poly_clear(&moved);
}

/* FLINT has closed forms, so these owe nothing to the recurrence that checks them. */
static void set_member(Poly *out, int basis, slong degree)
{
    fmpz_poly_t whole;
    fmpq_poly_t member;
    Poly rational;
    fmpz_poly_init(whole);
    fmpq_poly_init(member);
    poly_init(&rational, &ring_rationals);
    if (basis == BASIS_LEGENDRE || basis == BASIS_LAGUERRE) {
        (basis == BASIS_LEGENDRE ? fmpq_poly_legendre_p : fmpq_poly_laguerre_l)(member,
                                                                                (ulong)degree);
    } else {
        (basis == BASIS_CHEBYSHEV_T   ? fmpz_poly_chebyshev_t
         : basis == BASIS_CHEBYSHEV_U ? fmpz_poly_chebyshev_u
                                      : fmpz_poly_hermite_h)(whole, (ulong)degree);
        fmpq_poly_set_fmpz_poly(member, whole);
    }
    poly_set_rational(&rational, member);
    poly_convert(out, &rational);
    poly_clear(&rational);
    fmpq_poly_clear(member);
    fmpz_poly_clear(whole);
}

static void sum_members(Poly *out, const Poly *f, int basis, const char *variable, Node *steps)
{
    Poly member;
    poly_init(&member, f->ring);
    Node *step = step_add(steps, "basis",
                          "Multiply each coefficient by its member of the basis, and add up.");
    Node *list = node_put_list(step, "terms");
    for (slong k = 0; k < f->length; k++) {
        if (elem_is_zero(f->ring, poly_at(f, k)))
            continue;
        set_member(&member, basis, k);
        Node *row = node_put_object(list, NULL);
        node_put_element(row, "coefficient", f->ring, poly_at(f, k));
        node_put_poly(row, "member", &member, variable);
        poly_scale(&member, &member, poly_at(f, k));
        poly_add(out, out, &member);
    }
    node_put_poly(step, "polynomial", out, variable);
    poly_clear(&member);
}

/* A member of degree n has coefficients of up to n·log2(n) bits, and the placement adds its own. */
static bool require_room(const Poly *f, int basis, const Poly *placement, Fault *fault)
{
    const double n = (double)f->length, growth = basis == BASIS_MONOMIAL  ? 0
                                                 : basis < BASIS_LAGUERRE ? 2
                                                                          : log2(n + 1);
    return require_memory(n * n * (growth + (placement ? poly_bits(placement) / 4 : 0)) / 2,
                          "the polynomial in powers of the variable", fault);
}

bool basis_expand(Poly *f, int basis, const fmpq *interval, bool verify, const char *variable,
                  Node *steps, Fault *fault)
{
    const Ring *ring = ring_over(f->ring, ring_fractions(ring_constants(f->ring)));
    Poly sum, placement, again;
    POLYS_INIT(ring, &sum, &again);
    init_placement(&placement, ring, basis, interval, false);
    poly_change_ring(f, ring);
    bool done = require_room(f, basis, interval ? &placement : NULL, fault);
    if (done && basis == BASIS_MONOMIAL)
        poly_set(&sum, f);
    else if (done)
        sum_members(&sum, f, basis, variable, steps);
    if (done && interval) {
        poly_compose(&sum, &sum, &placement);
        Node *step = step_add(steps, "interval",
                              "This substitution takes the interval onto the basis's own.");
        node_put_poly(step, "substitution", &placement, variable);
        node_put_poly(step, "polynomial", &sum, variable);
    }
    if (done && verify) {
        basis_coefficients(&again, &sum, basis, interval);
        done = require_verified(poly_equal(&again, f), "the change of basis", fault);
    }
    poly_swap(f, &sum);
    if (ring_constants(ring) == &ring_rationals)
        poly_change_ring(f, ring_narrowed(ring, f->coeffs, f->length));
    POLYS_CLEAR(&sum, &placement, &again);
    return done;
}
