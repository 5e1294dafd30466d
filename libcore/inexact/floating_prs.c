/* Scaling, residuals and the gcd for both floating-point methods, and Euclid's algorithm itself. */
#include "inexact/floating_prs.h"

/*
 * A size over gamma counts as zero up to 2 to this power times the machine epsilon. Givens needs
 * the slack for its many rotations; Euclid's remainder comes from one division.
 */
enum { LOG_ZERO_FACTOR_GIVENS = 2, LOG_ZERO_FACTOR_EUCLID = 0 };

/* Leading terms that are dropped add to the residual, so together they must be this many bits
 * smaller still. */
enum { LOG_TRIM_SHARE = 5 };

/* Each coefficient goes through about as many rotations as the inputs have terms, and each may
 * cost this many roundings. */
enum { ROUNDINGS_PER_TERM = 16 };

/* A common root r costs about log2|r| bits a degree. With these, doubles become four words, which
 * is enough for small integers up to degree 20 or so; each further try doubles them. */
enum { FIRST_GUARD_BITS = 192 };

/* From the second try on, one guard bit in so many goes to a stricter test for zero. */
enum { ZERO_TEST_SHARE = 4 };

FloatingItem *floating_list_push(FloatingList *list)
{
    RESERVE(list->items, list->capacity, list->count + 1);
    FloatingItem *item = list->items + list->count++;
    for (int part = 0; part < 3; part++)
        acb_poly_init(item->parts[part]);
    item->log_residual = -HUGE_VAL;
    return item;
}

const FloatingItem *floating_list_last(const FloatingList *list)
{
    const FloatingItem *last = list->items + list->count - 1;
    return last - (last->parts[0]->length == 0);
}

static void floating_list_clear(FloatingList *list)
{
    for (slong k = 0; k < 3 * list->count; k++)
        acb_poly_clear(list->items[k / 3].parts[k % 3]);
    flint_free(list->items);
}

void floating_sequence_clear(FloatingSequence *sequence)
{
    floating_list_clear(&sequence->sequence);
    floating_list_clear(&sequence->basis);
    floating_list_clear(&sequence->vanished);
    for (int part = 0; part < 3; part++)
        acb_poly_clear(sequence->gcd.parts[part]);
}

void floating_trim(acb_poly_t f, const FloatingProblem *problem)
{
    if (log_of_norm(f) <= problem->log_zero)
        acb_poly_zero(f);
    slong length = f->length;
    for (double dropped = 0; length > 1; length--) {
        dropped +=
            exp2(2 * (log_of_point(f->coeffs + length - 1) - problem->log_zero + LOG_TRIM_SHARE));
        if (dropped > 1)
            break;
    }
    acb_poly_truncate(f, length);
}

void floating_record(Node *step, const char *key, const acb_poly_t f,
                     const FloatingProblem *problem)
{
    if (!step)
        return;
    acb_poly_t scaled;
    acb_poly_init(scaled);
    acb_poly_scalar_mul_2exp_si(scaled, f, problem->log_scale);
    node_put_float_poly(step, key, scaled->coeffs, scaled->length, problem->request->variable,
                        problem->request->digits);
    acb_poly_clear(scaled);
}

/* out -= factor·z^shift·f, with each product and each difference rounded. */
static void subtract_shifted(acb_poly_t out, const acb_poly_t f, const arf_t factor, slong shift,
                             slong precision)
{
    arf_t product;
    arf_init(product);
    acb_poly_fit_length(out, f->length + shift);
    _acb_poly_set_length(out, FLINT_MAX(out->length, f->length + shift));
    for (slong k = 0; k < f->length; k++) {
        arf_ptr target = arb_midref(acb_realref(out->coeffs + shift + k));
        arf_mul(product, factor, arb_midref(acb_realref(f->coeffs + k)), precision, ARF_RND_NEAR);
        arf_sub(target, target, product, precision, ARF_RND_NEAR);
    }
    arf_clear(product);
}

static void euclid_run(FloatingList *sequence, const FloatingProblem *problem)
{
    const slong precision = problem->request->precision;
    arf_t factor;
    arf_init(factor);
    while (sequence->items[sequence->count - 1].parts[0]->length > 1) {
        FloatingItem *next = floating_list_push(sequence);
        const acb_poly_struct *divisor = next[-1].parts[0];
        for (int part = 0; part < 3; part++)
            acb_poly_set(next->parts[part], next[-2].parts[part]);
        for (slong top = next->parts[0]->length - 1; top >= divisor->length - 1; top--) {
            arf_div(factor, arb_midref(acb_realref(next->parts[0]->coeffs + top)),
                    arb_midref(acb_realref(divisor->coeffs + divisor->length - 1)), precision,
                    ARF_RND_NEAR);
            for (int part = 0; part < 3; part++)
                subtract_shifted(next->parts[part], next[-1].parts[part], factor,
                                 top - divisor->length + 1, precision);
        }
        acb_poly_truncate(next->parts[0], divisor->length - 1);
        float_poly_trim(next->parts[1]);
        float_poly_trim(next->parts[2]);
        floating_record(step_add(problem->request->steps, "divide",
                                 "Divide the last two polynomials in floating point."),
                        "remainder", next->parts[0], problem);
        floating_trim(next->parts[0], problem);
        if (next->parts[0]->length > 0)
            continue;
        for (int part = 0; part < 3; part++)
            acb_poly_clear(next->parts[part]);
        sequence->count--;
        break;
    }
    arf_clear(factor);
}

double floating_log_gamma(const acb_poly_struct *inputs)
{
    mag_t sums[2], size;
    mag_init(size);
    for (int side = 0; side < 2; side++) {
        mag_init(sums[side]);
        for (slong k = 0; k < inputs[side].length; k++) {
            acb_get_mag(size, inputs[side].coeffs + k);
            mag_add(sums[side], sums[side], size);
        }
    }
    mag_hypot(size, sums[0], sums[1]);
    const double log = log_of_mag(size);
    mag_clear(sums[0]);
    mag_clear(sums[1]);
    mag_clear(size);
    return log;
}

double floating_log_rounding(const Poly *f, const Poly *g, const FloatingRequest *request)
{
    return log2(ROUNDINGS_PER_TERM * (double)(f->length + g->length + 1)) -
           (double)request->precision;
}

double floating_log_cofactors(const FloatingItem *item)
{
    const double a = log_of_norm(item->parts[1]), b = log_of_norm(item->parts[2]);
    return a == b ? a + 0.5 : fmax(a, b) + log2(1 + exp2(-2 * fabs(a - b))) / 2;
}

/* Restores the scale and the order of the inputs, and measures against them as they were given. */
static void finish_list(FloatingList *list, const acb_poly_struct *given,
                        const FloatingProblem *problem, bool swapped)
{
    const slong precision = 2 * problem->request->precision + FLINT_BITS;
    const double gamma = floating_log_gamma(given);
    acb_poly_t sum, term;
    acb_poly_init(sum);
    acb_poly_init(term);
    for (FloatingItem *item = list->items; item < list->items + list->count; item++) {
        acb_poly_scalar_mul_2exp_si(item->parts[0], item->parts[0], problem->log_scale);
        if (swapped)
            acb_poly_swap(item->parts[1], item->parts[2]);
        if (!problem->request->cofactors)
            continue;
        acb_poly_mul(sum, item->parts[1], given, precision);
        acb_poly_mul(term, item->parts[2], given + 1, precision);
        acb_poly_add(sum, sum, term, precision);
        acb_poly_sub(sum, sum, item->parts[0], precision);
        float_poly_trim(sum);
        item->log_residual =
            sum->length > 0 ? log_of_norm(sum) - gamma - floating_log_cofactors(item) : -HUGE_VAL;
    }
    acb_poly_clear(sum);
    acb_poly_clear(term);
}

static void start_sequence(FloatingList *sequence, FloatingProblem *problem,
                           const acb_poly_struct *given, bool swapped, slong zero_bits)
{
    const slong precision = problem->request->precision;
    const double gamma = fmax(floating_log_gamma(given), -1e15);
    problem->log_scale = (slong)gamma;
    const slong factor = problem->request->givens ? LOG_ZERO_FACTOR_GIVENS : LOG_ZERO_FACTOR_EUCLID;
    problem->log_zero = gamma - (double)(problem->log_scale + zero_bits - factor - 1);
    for (int side = 0; side < 2; side++) {
        acb_poly_struct *input = problem->inputs[side];
        acb_poly_init(input);
        acb_poly_scalar_mul_2exp_si(input, given + (side != swapped), -problem->log_scale);
        for (slong k = 0; k < input->length; k++)
            arf_set_round(arb_midref(acb_realref(input->coeffs + k)),
                          arb_midref(acb_realref(input->coeffs + k)), precision, ARF_RND_NEAR);
        FloatingItem *item = floating_list_push(sequence);
        acb_poly_set(item->parts[0], input);
        acb_poly_one(item->parts[1 + side]);
    }
}

static void set_monic_gcd(FloatingSequence *out, slong precision)
{
    const FloatingItem *last = floating_list_last(&out->sequence);
    const acb_poly_struct *gcd = last->parts[0];
    for (int part = 0; part < 3 && gcd->length > 0; part++) {
        acb_poly_scalar_div(out->gcd.parts[part], last->parts[part], gcd->coeffs + gcd->length - 1,
                            precision + FLINT_BITS);
        float_poly_trim(out->gcd.parts[part]);
    }
    if (gcd->length > 0)
        acb_one(out->gcd.parts[0]->coeffs + gcd->length - 1);
}

/* One run in the request's precision, with the test for zero that suits `zero_bits`. */
static bool run_method(FloatingSequence *out, const Poly *f, const Poly *g,
                       const FloatingRequest *request, slong zero_bits, Fault *fault)
{
    const double size = (double)FLINT_MAX(f->length, g->length);
    *out = (FloatingSequence){0};
    if (!require_memory(size * size * (request->cofactors ? 3 : 1) *
                            (100 + (double)request->precision / 4),
                        "the sequence", fault))
        return false;
    const bool swapped = f->length < g->length;
    FloatingProblem problem = {.request = request};
    acb_poly_struct given[2];
    for (int side = 0; side < 2; side++) {
        acb_poly_init(given + side);
        poly_get_balls(given + side, side ? g : f, 2 * request->precision + FLINT_BITS);
        float_poly_trim(given + side);
    }
    start_sequence(&out->sequence, &problem, given, swapped, zero_bits);
    if (problem.inputs[1]->length > 0 && request->givens)
        givens_run(out, &problem);
    else
        euclid_run(&out->sequence, &problem);
    finish_list(&out->sequence, given, &problem, swapped);
    finish_list(&out->basis, given, &problem, swapped);
    finish_list(&out->vanished, given, &problem, swapped);
    set_monic_gcd(out, request->precision);
    for (int side = 0; side < 2; side++) {
        acb_poly_clear(given + side);
        acb_poly_clear(problem.inputs[side]);
    }
    return true;
}

bool floating_basis_is_stepped(const FloatingList *basis, const Poly *f, const Poly *g)
{
    /* For a gcd of degree k, there are m + n - 2k members, of the degrees from m + n - k - 1 to k.
     */
    const slong sum = poly_degree(f) + poly_degree(g) + basis->count;
    bool stepped = basis->count == 0 || sum % 2 == 0;
    for (slong k = 0; k < basis->count && stepped; k++)
        stepped = basis->items[k].parts[0]->length == sum / 2 - k;
    return stepped;
}

static void swap_bases(FloatingSequence *x, FloatingSequence *y)
{
    const FloatingList basis = x->basis;
    x->basis = y->basis;
    y->basis = basis;
}

/* The basis ends at the gcd, so it is replaced too if it ended elsewhere. */
static void adopt_gcd(FloatingSequence *out, FloatingSequence *again)
{
    for (int part = 0; part < 3; part++)
        acb_poly_swap(out->gcd.parts[part], again->gcd.parts[part]);
    if (out->basis.count != again->basis.count)
        swap_bases(out, again);
}

static slong zero_test_bits(const FloatingRequest *request, slong guard_bits)
{
    return request->precision + (guard_bits > FIRST_GUARD_BITS ? guard_bits / ZERO_TEST_SHARE : 0);
}

/*
 * Elimination from the leading end loses common roots outside the unit circle. Guard bits find
 * them, as long as the test for zero does not shrink with the rounding. If that fails too, the test
 * may have passed what is not zero, so it tightens, but more slowly than the rounding falls: in the
 * end the two are told apart, and the rotations give the exact gcd.
 */
static bool settle_gcd(FloatingSequence *out, const Poly *f, const Poly *g,
                       const FloatingRequest *request, Fault *fault)
{
    const char *flaw;
    bool done = true;
    while (done && (flaw = floating_gcd_flaw(out->gcd.parts[0], f, g, request))) {
        out->guard_bits = FLINT_MAX(2 * out->guard_bits, FIRST_GUARD_BITS);
        const slong zero_bits = zero_test_bits(request, out->guard_bits);
        FloatingRequest guarded = *request;
        guarded.precision += out->guard_bits;
        node_put_float_poly(
            step_add(request->steps, "retry",
                     "This gcd %s. Rotate again in %ld bits, with the test for zero of %ld bits.",
                     flaw, guarded.precision, zero_bits),
            "gcd", out->gcd.parts[0]->coeffs, out->gcd.parts[0]->length, request->variable,
            request->digits);
        FloatingSequence again;
        done = run_method(&again, f, g, &guarded, zero_bits, fault);
        adopt_gcd(out, &again);
        floating_sequence_clear(&again);
    }
    return done;
}

/* A leading coefficient can underflow in the hardware's formats, which guard bits leave behind. */
static bool settle_basis(FloatingSequence *out, const Poly *f, const Poly *g,
                         const FloatingRequest *request, Fault *fault)
{
    if (floating_basis_is_stepped(&out->basis, f, g))
        return true;
    FloatingRequest guarded = *request;
    FloatingSequence again;
    guarded.precision += FLINT_MAX(out->guard_bits, FIRST_GUARD_BITS);
    const slong zero_bits = zero_test_bits(request, out->guard_bits);
    step_add(request->steps, "retry",
             "The basis has lost a leading term. Rotate again in %ld bits, with the test for zero "
             "of %ld bits.",
             guarded.precision, zero_bits);
    const bool done = run_method(&again, f, g, &guarded, zero_bits, fault);
    swap_bases(out, &again);
    floating_sequence_clear(&again);
    return done;
}

bool floating_sequence_init(FloatingSequence *out, const Poly *f, const Poly *g,
                            const FloatingRequest *request, Fault *fault)
{
    return run_method(out, f, g, request, request->precision, fault) &&
           (!request->givens ||
            (settle_gcd(out, f, g, request, fault) && settle_basis(out, f, g, request, fault)));
}
