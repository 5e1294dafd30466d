/* Checks a floating-point sequence, its gcd and its basis against the exact inputs. */
#include "inexact/floating_prs.h"

#include "inexact/tolerance.h"

typedef struct {
    const Poly *inputs[2];
    const FloatingRequest *request;
    int higher; /* the side of the input that comes first in the sequence */
    double log_gamma, log_rounding;
} Claim;

/* The residual as the result defines it, from exact products. */
static double exact_residual(const FloatingItem *item, const Claim *claim)
{
    Poly sum, term;
    POLYS_INIT(claim->inputs[0]->ring, &sum, &term);
    poly_set_floats(&sum, item->parts[0]);
    for (int side = 0; side < 2; side++) {
        poly_set_floats(&term, item->parts[1 + side]);
        poly_mul(&term, &term, claim->inputs[side]);
        poly_sub(&sum, &sum, &term);
    }
    const double log =
        sum.length == 0 ? -HUGE_VAL
                        : log_of_exact_norm(&sum) - claim->log_gamma - floating_log_cofactors(item);
    POLYS_CLEAR(&sum, &term);
    return log;
}

/* Whether the cofactors use only the rows of Sylvester's matrix for a gcd of this degree. */
static bool cofactors_fit(const FloatingItem *item, slong degree, const Claim *claim)
{
    return item->parts[1]->length <= poly_degree(claim->inputs[1]) - degree &&
           item->parts[2]->length <= poly_degree(claim->inputs[0]) - degree;
}

/* Whether the inner product of the two pairs of cofactors is 1 for the same item, and else 0. */
static bool are_orthonormal(const FloatingItem *x, const FloatingItem *y, const Claim *claim)
{
    acb_t sum;
    acb_init(sum);
    acb_set_si(sum, -(x == y));
    for (int part = 1; part < 3; part++)
        acb_approx_dot(sum, sum, 0, x->parts[part]->coeffs, 1, y->parts[part]->coeffs, 1,
                       FLINT_MIN(x->parts[part]->length, y->parts[part]->length),
                       claim->request->precision + FLINT_BITS);
    const bool held = log_of_point(sum) <= claim->log_rounding;
    acb_clear(sum);
    return held;
}

static bool is_input(const FloatingItem *item, int side, const Claim *claim)
{
    return item->parts[0]->length == claim->inputs[side]->length &&
           acb_poly_is_one(item->parts[1 + side]) && acb_poly_is_zero(item->parts[2 - side]) &&
           exact_residual(item, claim) <= 1 - (double)claim->request->precision;
}

/* Up to a factor, only the next remainder has a lower degree and cofactors this short. */
static bool is_next_remainder(const FloatingItem *item, const Claim *claim)
{
    const slong before = acb_poly_degree(item[-1].parts[0]);
    return item->parts[0]->length > 0 && item->parts[0]->length <= before &&
           cofactors_fit(item, before - 1, claim) &&
           (!claim->request->givens || are_orthonormal(item, item, claim));
}

/* The rotations stop above degree 0 only where the next cofactors annul the inputs. */
static bool is_complete(const FloatingSequence *found, const Claim *claim)
{
    const slong degree = acb_poly_degree(found->sequence.items[found->sequence.count - 1].parts[0]);
    const FloatingItem *next = found->vanished.items;
    return degree <= 0 ||
           (next && cofactors_fit(next, degree - 1, claim) && are_orthonormal(next, next, claim) &&
            exact_residual(next, claim) <= claim->log_rounding);
}

static bool sequence_holds(const FloatingSequence *found, const Claim *claim)
{
    const FloatingList *sequence = &found->sequence;
    bool held = sequence->count >= 2 && is_input(sequence->items, claim->higher, claim) &&
                is_input(sequence->items + 1, !claim->higher, claim);
    for (slong k = 2; k < sequence->count && held; k++)
        held = is_next_remainder(sequence->items + k, claim);
    return held && (!claim->request->givens || is_complete(found, claim));
}

static bool residuals_hold(const FloatingList *sequence, const Claim *claim)
{
    /* The residuals are measured in a word more than twice the bits. */
    const double log_floor = -2 * (double)claim->request->precision;
    bool held = true;
    for (slong k = 0; k < sequence->count && held; k++) {
        const double residual = exact_residual(sequence->items + k, claim);
        held = errors_agree(sequence->items[k].log_residual, residual, log_floor) &&
               (!claim->request->givens || residual <= claim->log_rounding);
    }
    return held;
}

static bool is_monic_form(const FloatingItem *monic, const FloatingItem *item, const Claim *claim)
{
    const acb_poly_struct *value = item->parts[0];
    if (value->length == 0)
        return monic->parts[0]->length + monic->parts[1]->length + monic->parts[2]->length == 0;
    const slong precision = claim->request->precision;
    acb_poly_t rest;
    acb_poly_init(rest);
    bool held = true;
    for (int part = 0; part < 3 && held; part++) {
        acb_poly_scalar_mul(rest, monic->parts[part], value->coeffs + value->length - 1,
                            precision + FLINT_BITS);
        acb_poly_sub(rest, rest, item->parts[part], precision + FLINT_BITS);
        held = log_of_norm(rest) <= log_of_norm(item->parts[part]) - (double)precision;
    }
    acb_poly_clear(rest);
    return held;
}

/* A gcd that was found again is tied to the inputs by its cofactors, and not to the sequence. */
static bool gcd_follows(const FloatingSequence *found, const Claim *claim)
{
    if (found->guard_bits == 0)
        return is_monic_form(&found->gcd, floating_list_last(&found->sequence), claim);
    return float_poly_is_monic(found->gcd.parts[0]) &&
           exact_residual(&found->gcd, claim) <= claim->log_rounding;
}

/* The last member may be longer than the gcd, but only by terms that count as zero. */
static bool ends_at_gcd(const FloatingList *basis, slong degree, slong gcd_degree,
                        const Claim *claim)
{
    if (degree <= gcd_degree || basis->count == 0)
        return degree == gcd_degree;
    acb_poly_t excess;
    acb_poly_init(excess);
    acb_poly_shift_right(excess, basis->items[basis->count - 1].parts[0], gcd_degree + 1);
    const bool held = log_of_norm(excess) - claim->log_gamma <= claim->log_rounding;
    acb_poly_clear(excess);
    return held;
}

/* As many orthonormal pairs of cofactors as there are rows span what those rows span. */
static bool basis_holds(const FloatingSequence *found, const Claim *claim)
{
    const FloatingList *basis = &found->basis;
    const Poly *f = claim->inputs[0], *g = claim->inputs[1];
    if (f->length == 0 || g->length == 0)
        return basis->count == 0;
    const slong left = poly_degree(f) + poly_degree(g) - basis->count, degree = left / 2;
    bool held = left % 2 == 0 && floating_basis_is_stepped(basis, f, g) &&
                ends_at_gcd(basis, degree, acb_poly_degree(found->gcd.parts[0]), claim);
    for (slong k = 0; k < basis->count && held; k++) {
        const FloatingItem *item = basis->items + k;
        held = cofactors_fit(item, degree, claim) &&
               exact_residual(item, claim) <= claim->log_rounding;
        for (slong j = 0; j <= k && held; j++)
            held = are_orthonormal(item, basis->items + j, claim);
    }
    return held;
}

bool floating_sequence_verify(const FloatingSequence *found, const Poly *f, const Poly *g,
                              const FloatingRequest *request, Fault *fault)
{
    acb_poly_struct balls[2];
    for (int side = 0; side < 2; side++) {
        acb_poly_init(balls + side);
        poly_get_balls(balls + side, side ? g : f, FLINT_BITS);
    }
    const Claim claim = {{f, g},
                         request,
                         f->length < g->length,
                         floating_log_gamma(balls),
                         floating_log_rounding(f, g, request)};
    acb_poly_clear(balls);
    acb_poly_clear(balls + 1);
    if (!require_verified(sequence_holds(found, &claim), "the sequence", fault) ||
        !require_verified(residuals_hold(&found->sequence, &claim), "the residuals", fault) ||
        !require_verified(gcd_follows(found, &claim), "the gcd and its cofactors", fault))
        return false;
    const char *flaw = floating_gcd_flaw(found->gcd.parts[0], f, g, request);
    /* That is the method's weakness, and no fault of the program. */
    if (flaw && !request->givens)
        return FAIL(fault, FAULT_UNSUPPORTED,
                    "the gcd of floating-point euclid %s; try --method givens", flaw);
    return require_verified(!flaw, "the gcd", fault) &&
           require_verified(!request->basis || basis_holds(found, &claim), "the basis", fault);
}
