/* Formulas in parameters: at a random complex point, they must multiply out to the polynomial. */
#include "audit/assumptions.h"
#include "audit/formulas.h"
#include "audit/polyroots.h"
#include "formulas/generic.h"
#include "quotients/quotient.h"
#include "report/roots.h"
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

/* The distinct roots of one polynomial, in the order of its list. */
typedef struct {
    acb_ptr values;
    slong *orders, count;
} Values;

/* The roots of a factor without formulas, in any order. They are infinite if they do not separate.
 */
static bool find_roots(acb_ptr values, const Poly *factor, const Point *point)
{
    acb_poly_t balls;
    acb_poly_init(balls);
    const bool read = evaluate_poly(balls, factor, point);
    if (read && acb_poly_find_roots(values, balls, NULL, 0, point->precision) < poly_degree(factor))
        _acb_vec_indeterminate(values, poly_degree(factor));
    acb_poly_clear(balls);
    return read;
}

static bool read_roots(Values *out, const Node *list, int source, const Point *point)
{
    Audit *audit = point->audit;
    const GenericRoots *expected = point->expected;
    const Node *item = list->first;
    for (const GenericFactor *factor = expected->items; factor < expected->items + expected->count;
         factor++) {
        const Poly *g = &factor->polynomial;
        if (factor->source != source)
            continue;
        if (!*factor->formulas && !find_roots(out->values + out->count, g, point))
            return false;
        for (slong k = 0; k < poly_degree(g); k++, item = item->next, out->count++) {
            out->orders[out->count] = factor->multiplicity;
            if (!item ||
                !audit_is_count(audit_find(audit, item, "multiplicity"), factor->multiplicity) ||
                !(*factor->formulas ? evaluate_field(out->values + out->count,
                                                     audit_find(audit, item, "exact"), point)
                                    : audit_is_poly(audit, audit_find(audit, item, "root_of"), g)))
                return false;
        }
    }
    return !item;
}

/* `sharp` is cleared if the ball is too wide to show anything. */
static bool vanishes(const acb_t z, bool *sharp)
{
    *sharp &= acb_is_finite(z) && mag_cmp_2exp_si(arb_radref(acb_realref(z)), -AGREEING_BITS) < 0 &&
              mag_cmp_2exp_si(arb_radref(acb_imagref(z)), -AGREEING_BITS) < 0;
    return acb_contains_zero(z);
}

static bool multiply_out(const Values *roots, const acb_poly_t given, slong precision, bool *sharp)
{
    acb_poly_t product, power;
    bool held = true;
    acb_poly_init(product);
    acb_poly_init(power);
    acb_poly_set_acb(product, given->coeffs + acb_poly_degree(given));
    for (slong k = 0; k < roots->count; k++) {
        acb_poly_product_roots(power, roots->values + k, 1, precision);
        acb_poly_pow_ui(power, power, (ulong)roots->orders[k], precision);
        acb_poly_mul(product, product, power, precision);
    }
    acb_poly_sub(product, product, given, precision);
    for (slong k = 0; k < product->length; k++)
        held &= vanishes(product->coeffs + k, sharp);
    acb_poly_clear(product);
    acb_poly_clear(power);
    return held;
}

static bool evaluate_residue(acb_t out, const Node *item, const acb_t pole, const Point *point)
{
    Audit *audit = point->audit;
    Node *in_pole = audit_find(audit, item, "value_of");
    if (!in_pole)
        return evaluate_field(out, audit_find(audit, item, "exact"), point);
    Poly q;
    acb_poly_t balls;
    poly_init(&q, audit->problem->polys->ring);
    acb_poly_init(balls);
    const bool read = audit_poly(&q, in_pole, audit->variable) && evaluate_poly(balls, &q, point);
    acb_poly_evaluate(out, balls, pole, point->precision);
    acb_poly_clear(balls);
    poly_clear(&q);
    return read;
}

static bool are_residues(const Node *list, const Values *poles, const acb_poly_t numerator,
                         const Point *point, bool *sharp)
{
    acb_t printed;
    bool held = true;
    slong own = 0;
    acb_init(printed);
    for (const Node *pole = list->first; pole && held; pole = pole->next, own++) {
        const Node *residues = audit_find(point->audit, pole, "residues");
        acb_ptr values = _acb_vec_init(poles->orders[own]), value = values;
        laurent_from_poles(values, numerator, poles->values, poles->orders, poles->count, own,
                           point->precision);
        held = residues && node_length(residues) == poles->orders[own];
        for (const Node *item = held ? residues->first : NULL; item && held; item = item->next) {
            held = evaluate_residue(printed, item, poles->values + own, point);
            acb_sub(printed, printed, value++, point->precision);
            held = held && vanishes(printed, sharp);
        }
        _acb_vec_clear(values, poles->orders[own]);
    }
    acb_clear(printed);
    return held;
}

static bool is_side(int side, const Point *point, bool *sharp)
{
    const Poly *polys = point->audit->problem->polys;
    const Node *list = audit_field(point->audit, root_keys[side].list);
    const slong room = polys[side].length;
    Values roots = {_acb_vec_init(room), NEW(slong, room), 0};
    acb_poly_t given, numerator;
    acb_poly_init(given);
    acb_poly_init(numerator);
    bool held = list && read_roots(&roots, list, side, point) &&
                evaluate_poly(given, polys + side, point) &&
                multiply_out(&roots, given, point->precision, sharp);
    if (held && side == DENOMINATOR) {
        held = evaluate_poly(numerator, polys, point);
        acb_poly_scalar_div(numerator, numerator, given->coeffs + room - 1, point->precision);
        held = held && are_residues(list, &roots, numerator, point, sharp);
    }
    acb_poly_clear(given);
    acb_poly_clear(numerator);
    _acb_vec_clear(roots.values, room);
    flint_free(roots.orders);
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
    const slong pi = ring_variable_index(field, PI_NAME);
    bool held = true, sharp = false;
    for (int round = 0; round < MAX_ROUNDS && held && !sharp; round++) {
        point.precision *= 2;
        if (pi >= 0)
            acb_const_pi(values + pi, point.precision);
        sharp = true;
        for (int side = 0; side < audit->problem->poly_count && held; side++)
            held = is_side(side, &point, &sharp);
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
