/*
 * The searches under a tolerance for each coefficient. They run in a unit of the variable that the
 * input itself gives. A root at 0 cannot move, so the power of x is set aside.
 */
#include "inexact/relative.h"

static slong guarded_precision(const Tolerance *tolerance, slong length)
{
    return 2 * tolerance_precision(tolerance) + length;
}

static void explain(const Tolerance *tolerance, const fmpq_t unit)
{
    node_put_rounded(step_add(tolerance->steps, "unit",
                              "Measure the variable in this unit, the geometric mean of the roots "
                              "other than 0. That changes no coefficient's relative error."),
                     "unit", &ring_rationals, unit, 3);
}

/* The factors stay in rising multiplicity. */
static void insert_zero_root(NearFactors *factors, slong multiplicity)
{
    slong k = 0;
    while (k < factors->count && factors->multiplicities[k] < multiplicity)
        k++;
    if (k == factors->count || factors->multiplicities[k] > multiplicity) {
        acb_poly_t one;
        acb_poly_init(one);
        acb_poly_one(one);
        near_factors_push(factors, one, multiplicity);
        acb_poly_clear(one);
        for (slong i = factors->count - 1; i > k; i--) {
            acb_poly_swap(factors->factors + i, factors->factors + i - 1);
            factors->multiplicities[i] = factors->multiplicities[i - 1];
        }
        factors->multiplicities[k] = multiplicity;
    }
    acb_poly_shift_left(factors->factors + k, factors->factors + k, 1);
}

bool near_factors_search_each(NearFactors *out, const Poly *f, const Tolerance *tolerance,
                              Fault *fault)
{
    const slong precision = guarded_precision(tolerance, f->length);
    NearFactors found = {.log_error = -HUGE_VAL};
    Poly scaled;
    fmpq_t unit;
    fmpq_init(unit);
    unit_choose(unit, f, 1);
    explain(tolerance, unit);
    poly_init_in_unit(&scaled, f, unit);
    const slong distinct = near_factors_distinct(out) - (scaled.length < f->length);
    const bool done =
        distinct < 2 || near_factors_search(&found, &scaled, distinct, tolerance, fault);
    if (found.count > 0) {
        for (slong k = 0; k < found.count; k++)
            float_poly_leave_unit(found.factors + k, unit, acb_poly_degree(found.factors + k),
                                  precision);
        float_poly_leave_unit(&(acb_poly_struct){.coeffs = found.unit, .length = 1}, unit,
                              -poly_degree(&scaled), precision);
        if (scaled.length < f->length)
            insert_zero_root(&found, f->length - scaled.length);
        near_factors_clear(out);
        *out = found;
    }
    poly_clear(&scaled);
    fmpq_clear(unit);
    return done;
}

bool near_gcd_search_each(NearGcd *out, const Poly *f, const Poly *g, const Tolerance *tolerance,
                          Fault *fault)
{
    const slong precision = guarded_precision(tolerance, f->length + g->length),
                zeros[2] = {poly_valuation(f), poly_valuation(g)},
                shared = FLINT_MIN(zeros[0], zeros[1]);
    Poly scaled[2];
    fmpq_t unit;
    fmpq_init(unit);
    unit_choose(unit, (const Poly[]){*f, *g}, 2);
    explain(tolerance, unit);
    poly_init_in_unit(scaled, f, unit);
    poly_init_in_unit(scaled + 1, g, unit);
    const bool done = near_gcd_search(out, scaled, scaled + 1, acb_poly_degree(out->gcd) - shared,
                                      tolerance, fault);
    if (out->log_error != -HUGE_VAL) {
        const slong degree = acb_poly_degree(out->gcd);
        float_poly_leave_unit(out->gcd, unit, degree, precision);
        acb_poly_shift_left(out->gcd, out->gcd, shared);
        for (int side = 0; side < 2; side++) {
            float_poly_leave_unit(out->quotients[side], unit, -degree, precision);
            acb_poly_shift_left(out->quotients[side], out->quotients[side], zeros[side] - shared);
        }
    }
    POLYS_CLEAR(scaled, scaled + 1);
    fmpq_clear(unit);
    return done;
}
