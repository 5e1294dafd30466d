/*
 * An independent check of printed roots, in Arb's ball arithmetic alone.
 *
 * Arb encloses a root around each of our points, and tests that the enclosures are apart. They must
 * then round to what was printed.
 */
#include "roots/roots.h"
#include "value/convert.h"

enum { MAX_DOUBLINGS = 12 };

/* Whether the whole ball rounds to the printed part, or meets it where a tie or 0 makes that
 * impossible. */
static bool agrees(bool *refuted, const arb_t ball, const Decimal *printed, bool exact)
{
    Decimal low = {0}, high = {0};
    const bool decided = decimal_round_ball(&low, &high, ball, printed->digits);
    const bool either = decimal_compare(&low, printed) == 0 || decimal_compare(&high, printed) == 0;
    *refuted |= decided && !either;
    decimal_clear(&low);
    decimal_clear(&high);
    if (fmpz_is_zero(&printed->mantissa))
        return arb_contains_zero(ball);
    return either && (decided || exact) && !arb_contains_zero(ball);
}

/* Unless it is `refuted`, a failure may only mean too few bits. */
static bool check_factor(bool *refuted, Roots *roots, const Poly *f, slong factor, slong bits)
{
    const slong degree = poly_degree(f);
    /* Rectangular balls lose up to a bit with each step of Horner's rule. */
    const slong precision = 2 * bits + degree + FLINT_BITS;
    acb_ptr balls = _acb_vec_init(degree);
    Root **members = NEW(Root *, degree);
    acb_poly_t p;
    slong count = 0;
    acb_poly_init(p);
    poly_get_balls(p, f, precision);
    for (slong k = 0; k < roots->all_count; k++) {
        if (roots->all[k].factor == factor && count++ < degree) {
            members[count - 1] = roots->all + k;
            root_enclose(balls + count - 1, roots, roots->all + k, bits);
            acb_get_mid(balls + count - 1, balls + count - 1);
        }
    }
    acb_ptr points = _acb_vec_init(degree);
    _acb_vec_set(points, balls, degree);
    bool held = count == degree &&
                _acb_poly_validate_roots(points, p->coeffs, p->length, precision) == degree;
    for (slong k = 0; k < degree && held; k++) {
        /* Arb has reordered them: each validated ball is around one of our points. */
        slong j = 0;
        while (j < degree && !acb_contains(points + j, balls + k))
            j++;
        const Root *root = members[k];
        held = j < degree && (root->printed->digits == 0 ||
                              (agrees(refuted, acb_realref(points + j), root->printed + RE,
                                      root->known[RE] || root->conjugate >= 0) &&
                               agrees(refuted, acb_imagref(points + j), root->printed + IM,
                                      root->known[IM] || root->conjugate >= 0)));
    }
    _acb_vec_clear(points, degree);
    _acb_vec_clear(balls, degree);
    acb_poly_clear(p);
    flint_free(members);
    return held;
}

/* Where only real roots were sought: FLINT counts them, and the sign changes across each printed
 * digit. */
static bool check_real(Roots *roots, const Poly *f, slong factor)
{
    fmpz_poly_t re, im;
    acb_t ball;
    fmpq_t ends[2], values[2];
    Decimal rounded = {0};
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    acb_init(ball);
    ELEMS_INIT(&ring_rationals, ends[0], ends[1], values[0], values[1]);
    poly_get_integer_parts(re, im, f);
    fmpz_poly_gcd(re, re, im);
    slong count = re->length > 1 ? fmpz_poly_num_real_roots(re) : 0;
    bool held = true;
    for (Root *root = roots->all; root < roots->all + roots->all_count && held; root++) {
        if (root->factor != factor || !root_is_real(root))
            continue;
        count--;
        root_enclose(ball, roots, root, 1);
        for (int k = 0; k < 2 && root->printed->digits > 0; k++) {
            arf_t end;
            arf_init(end);
            (k == 0 ? arb_get_lbound_arf : arb_get_ubound_arf)(end, acb_realref(ball),
                                                               ARF_PREC_EXACT);
            arf_get_fmpq(ends[k], end);
            arf_clear(end);
            fmpz_poly_evaluate_fmpq(values[k], re, root->known[RE] ? root->exact + RE : ends[k]);
            decimal_round_rational(&rounded, root->known[RE] ? root->exact + RE : ends[k],
                                   root->printed->digits);
            held &= decimal_compare(&rounded, root->printed + RE) == 0 &&
                    (k == 0 || fmpq_sgn(values[0]) * fmpq_sgn(values[1]) <= 0);
        }
    }
    decimal_clear(&rounded);
    ELEMS_CLEAR(&ring_rationals, ends[0], ends[1], values[0], values[1]);
    acb_clear(ball);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
    return held && count == 0;
}

/* Real roots that were found alone must be those that are picked from all. */
static bool verify_by_all_roots(const Roots *roots, const Factors *factors, RootRequest request,
                                Fault *fault)
{
    Roots whole;
    request.by_all_roots = true;
    const bool done = roots_init(&whole, factors, &request, fault) &&
                      roots_verify(&whole, factors, &request, fault);
    bool held = whole.count == roots->count;
    for (slong k = 0; k < whole.count && held && done; k++) {
        const Root *found = roots->listed[k], *expected = whole.listed[k];
        held = found->multiplicity == expected->multiplicity &&
               decimal_compare(found->printed + RE, expected->printed + RE) == 0 &&
               decimal_compare(found->printed + IM, expected->printed + IM) == 0;
    }
    roots_clear(&whole);
    return done && require_verified(held, "the roots", fault);
}

bool roots_verify(Roots *roots, const Factors *factors, const RootRequest *request, Fault *fault)
{
    for (slong k = 0; k < roots->piece_count; k++)
        if (roots->pieces[k].real_only && !request->method->choose)
            return verify_by_all_roots(roots, factors, *request, fault);
    bool held = true, refuted = false;
    for (slong k = 0; k < roots->all_count; k++)
        held &= roots->all[k].multiplicity == factors->items[roots->all[k].factor].multiplicity;
    for (slong k = 0; k < factors->count && held; k++) {
        Poly factor, *f = &factor;
        factor_init_univariate(f, factors, k);
        slong found = 0;
        for (slong i = 0; i < roots->all_count; i++)
            found += roots->all[i].factor == k;
        held =
            poly_degree(f) == 0 || (found < poly_degree(f) && request->real_only &&
                                    ring_is_within_gaussians(f->ring) && check_real(roots, f, k));
        for (slong round = 0; round <= MAX_DOUBLINGS && !held && found == poly_degree(f); round++) {
            const slong bits = (digits_to_bits(request->digits) + FLINT_BITS) << round;
            if (refuted || (round > 3 && (double)bits > 4 * poly_bits(f)))
                break;
            held = check_factor(&refuted, roots, f, k, bits);
        }
        poly_clear(f);
    }
    return require_verified(held, "the roots", fault);
}

bool real_count_verify(slong count, const Poly *f, const fmpq *low, const fmpq *high, Fault *fault)
{
    const RootRequest request = {
        .digits = 1, .real_only = true, .low = low, .high = high, .method = root_methods};
    Factors factors;
    Roots roots;
    factors_init_squarefree(&factors, NULL, f, "x", sqfree_methods, NULL);
    const bool held = roots_init(&roots, &factors, &request, fault) &&
                      require_verified(roots.count == count, "the number of real roots", fault);
    roots_clear(&roots);
    factors_clear(&factors);
    return held;
}
