/* Formulas in parameters: at a random complex point, they must multiply out to the polynomial. */
#include "audit/assumptions.h"
#include "audit/formulas.h"
#include "audit/polyroots.h"
#include "formulas/generic.h"
#include "value/convert.h"

/* A wrong formula agrees to so many bits at a random point only by a rare accident. Cancellation is
 * met with twice the bits, so many times. */
enum { AGREEING_BITS = 200, MAX_ROUNDS = 8 };

typedef struct {
    Audit *audit;
    const GenericRoots *expected;
    Bindings bindings;
    slong precision;
} Point;

static bool evaluate_poly(acb_poly_t out, const Poly *f, const Point *point)
{
    Buffer text = {0};
    bool read = true;
    acb_poly_fit_length(out, f->length);
    for (slong k = 0; k < f->length; k++) {
        buffer_truncate(&text, 0);
        elem_write(f->ring, &text, poly_at(f, k));
        read &= formula_value_at(out->coeffs + k, text.text, &point->bindings, point->precision);
    }
    _acb_poly_set_length(out, f->length);
    buffer_clear(&text);
    return read;
}

static bool evaluate_field(acb_t out, Node *field, const Point *point)
{
    return field && (field->checked =
                         formula_value_at(out, field->text, &point->bindings, point->precision));
}

/* The monic polynomial with the roots from `*item` on that belong to this factor. */
static bool read_factor(acb_poly_t out, const Node **item, const GenericFactor *factor,
                        const Point *point)
{
    Audit *audit = point->audit;
    const slong degree = poly_degree(&factor->polynomial);
    acb_ptr values = _acb_vec_init(degree);
    bool held = true;
    for (slong k = 0; k < degree && held; k++) {
        held =
            audit_is_count(audit_find(audit, *item, "multiplicity"), factor->multiplicity) &&
            (*factor->formulas
                 ? evaluate_field(values + k, audit_find(audit, *item, "exact"), point)
                 : audit_is_poly(audit, audit_find(audit, *item, "root_of"), &factor->polynomial));
        *item = held ? (*item)->next : NULL;
    }
    acb_poly_product_roots(out, values, degree, point->precision);
    if (held && !*factor->formulas && (held = evaluate_poly(out, &factor->polynomial, point))) {
        acb_set(values, out->coeffs + degree);
        acb_poly_scalar_div(out, out, values, point->precision);
    }
    _acb_vec_clear(values, degree);
    return held;
}

/* `sharp` is cleared if the balls are too wide to show anything. */
static bool vanishes(const acb_poly_t difference, bool *sharp)
{
    bool held = true;
    for (acb_srcptr z = difference->coeffs; z < difference->coeffs + difference->length; z++) {
        held &= acb_contains_zero(z) != 0;
        *sharp &= mag_cmp_2exp_si(arb_radref(acb_realref(z)), -AGREEING_BITS) < 0 &&
                  mag_cmp_2exp_si(arb_radref(acb_imagref(z)), -AGREEING_BITS) < 0;
    }
    return held;
}

static bool multiplies_out(const Node *list, int source, const Point *point, bool *sharp)
{
    const GenericRoots *expected = point->expected;
    const Poly *f = point->audit->problem->polys + source;
    const Node *item = list ? list->first : NULL;
    acb_poly_t given, product, power;
    acb_poly_init(given);
    acb_poly_init(product);
    acb_poly_init(power);
    bool held = evaluate_poly(given, f, point) && list;
    acb_poly_set_acb(product, given->coeffs + poly_degree(f));
    for (const GenericFactor *factor = expected->items;
         factor < expected->items + expected->count && held; factor++) {
        if (factor->source != source)
            continue;
        held = read_factor(power, &item, factor, point);
        acb_poly_pow_ui(power, power, (ulong)factor->multiplicity, point->precision);
        acb_poly_mul(product, product, power, point->precision);
    }
    acb_poly_sub(product, product, given, point->precision);
    held = held && !item && vanishes(product, sharp);
    acb_poly_clear(given);
    acb_poly_clear(product);
    acb_poly_clear(power);
    return held;
}

/* The point follows from the formulas' text, so none can be aimed at. It is off the branch cuts. */
static acb_ptr point_new(const Ring *field, const GenericRoots *roots)
{
    acb_ptr values = _acb_vec_init(field->variables);
    Random random = {0};
    for (slong k = 0; k < roots->count; k++)
        for (const char *p = *roots->items[k].formulas; p && *p; p++)
            random.state = random_word(&random) ^ (uint8_t)*p;
    for (slong k = 0; k < field->variables; k++) {
        const double re = 4 * random_unit(&random) - 2;
        acb_set_d_d(values + k, re, 4 * random_unit(&random) - 2);
    }
    return values;
}

static bool holds_at_a_point(Audit *audit, const GenericRoots *expected)
{
    const Ring *field = audit->problem->polys->ring;
    acb_ptr values = point_new(field, expected);
    Point point = {audit,
                   expected,
                   {(const char *const *)field->names, values, field->variables},
                   AGREEING_BITS};
    const slong pi = ring_variable_index(field, "Pi");
    bool held = true, sharp = false;
    for (int round = 0; round < MAX_ROUNDS && held && !sharp; round++) {
        point.precision *= 2;
        if (pi >= 0)
            acb_const_pi(values + pi, point.precision);
        sharp = true;
        held = multiplies_out(audit_field(audit, "roots"), 0, &point, &sharp);
    }
    _acb_vec_clear(values, field->variables);
    return held && sharp;
}

/* What the formulas divide by is known only to the method that made them. */
static bool is_assumed(Audit *audit, const Assumptions *expected)
{
    const Factors *needed = &expected->factors;
    Assumptions stated;
    bool held = audit_assumptions(&stated, audit, audit->result, expected->field) &&
                stated.factors.count == needed->count;
    for (slong k = 0; k < needed->count && held; k++)
        held = assumptions_imply_nonzero(&stated, needed->ring, needed->items[k].value);
    assumptions_clear(&stated);
    return held;
}

bool audit_formulas(Audit *audit)
{
    const Problem *problem = audit->problem;
    GenericRoots expected;
    const bool held = generic_roots_init(&expected, problem->polys, problem->poly_count,
                                         audit->variable, NULL, audit->fault) &&
                      holds_at_a_point(audit, &expected) &&
                      is_assumed(audit, &expected.assumptions);
    generic_roots_clear(&expected);
    return held;
}
