#include "report/factors.h"

#include "factor/factor.h"
#include "report/tolerance.h"

/* The sweep ends where the digits of a double do. */
enum { SWEEP_LENGTH = 15 };

static void put_factor(Node *list, Buffer *text, slong multiplicity)
{
    Node *item = node_put_object(list, NULL);
    node_put_buffer(item, "polynomial", text);
    node_put_count(item, "multiplicity", multiplicity);
}

void factors_put(Node *list, const Factors *factors)
{
    Buffer text = {0};
    for (slong k = 0; k < factors->count && list; k++) {
        elem_write(factors->ring, &text, factors->items[k].value);
        put_factor(list, &text, factors->items[k].multiplicity);
    }
}

static void put_exact(Node *result, const Factors *factors, const Ring *ring, const void *unit)
{
    Buffer text = {0};
    Element part;
    factors_write(&text, factors, ring, unit);
    node_put_buffer(result, "polynomial", &text);
    node_put_element(result, "unit", ring, unit);
    factors_put(node_put_list(result, "factors"), factors);
    elem_init(factors->ring, part);
    factors_product(part, factors, false);
    node_put_element(result, "part", factors->ring, part);
    elem_clear(factors->ring, part);
}

bool report_factors(const Report *report, const Poly *f, const SqfreeMethod *method,
                    bool irreducible)
{
    const char *variable = report->variable;
    Factors factors;
    Element unit;
    elem_init(f->ring, unit);
    factors_init_squarefree(&factors, unit, f, variable, method, report->steps);
    const bool done = !irreducible || factors_split(&factors, report->fault);
    if (done)
        put_exact(report->result, &factors, f->ring, unit);
    factors_clear(&factors);
    elem_clear(f->ring, unit);
    return done;
}

static void put_near(const Report *report, const NearFactors *factors, const Tolerance *tolerance)
{
    Buffer text = {0}, product = {0};
    float_poly_write(&text, factors->unit, 1, "", tolerance->digits);
    product_put_factor(&product, 0, text.text, 1, factors->count == 0);
    Node *list = node_new(NODE_LIST);
    for (slong k = 0; k < factors->count; k++) {
        const acb_poly_struct *factor = factors->factors + k;
        buffer_clear(&text);
        float_poly_write(&text, factor->coeffs, factor->length, tolerance->variable,
                         tolerance->digits);
        product_put_factor(&product, 0, text.text, factors->multiplicities[k],
                           factors->count == 1 && acb_is_one(factors->unit));
        put_factor(list, &text, factors->multiplicities[k]);
    }
    node_put_buffer(report->result, "polynomial", &product);
    node_put_complex(report->result, "unit", factors->unit, tolerance->digits);
    node_attach(report->result, "factors", list);
    node_put_float_poly(report->result, "part", factors->part->coeffs, factors->part->length,
                        tolerance->variable, tolerance->digits);
    node_put_error(report->result, "backward_error", factors->log_error);
    buffer_clear(&text);
}

bool report_near_factors(const Report *report, const Poly *given, const Inexactness *stated)
{
    const Tolerance tolerance = report_tolerance(report, stated);
    NearFactors factors;
    Poly f;
    report_init_rounded(&f, given, 1, &tolerance);
    const bool done = report_find_near_factors(&factors, report, &f, &tolerance);
    if (done) {
        put_near(report, &factors, &tolerance);
        report_note_factors(report, &factors, &f, &tolerance);
    }
    near_factors_clear(&factors);
    poly_clear(&f);
    return done;
}

bool report_sweep(const Report *report, const Poly *f, const Inexactness *stated)
{
    Node *sweep = node_put_list(report->result, "sweep");
    NearFactors factors = {.log_error = HUGE_VAL};
    fmpq_t value;
    bool done = true;
    fmpq_init(value);
    fmpq_one(value);
    for (int k = 0; k < SWEEP_LENGTH && done; k++) {
        fmpq_div_fmpz(value, value, &(fmpz){10});
        const Tolerance tolerance =
            report_tolerance(report, &(Inexactness){value, stated->each, stated->classical});
        /* What fits a tighter tolerance too is still the best. */
        if (stated->classical || factors.log_error > tolerance.log_tolerance) {
            near_factors_clear(&factors);
            Poly rounded;
            report_init_rounded(&rounded, f, 1, &tolerance);
            done = report_find_near_factors(&factors, report, &rounded, &tolerance);
            poly_clear(&rounded);
        }
        Node *item = node_put_object(sweep, NULL);
        node_put_rounded(item, "tolerance", &ring_rationals, value, 1);
        /* That the classical method has no answer at one tolerance is part of what a sweep shows.
         */
        if (!done && stated->classical && report->fault->code == FAULT_NO_CONVERGENCE) {
            node_put(item, "multiplicities", NODE_LITERAL, "null");
            done = true;
            continue;
        }
        Node *list = node_put_list(item, "multiplicities");
        for (slong i = 0; i < factors.count; i++)
            for (slong root = 1; root < factors.factors[i].length; root++)
                node_put_count(list, NULL, factors.multiplicities[i]);
    }
    near_factors_clear(&factors);
    fmpq_clear(value);
    return done;
}
