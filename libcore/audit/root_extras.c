/* What polyroots prints beside complex roots: symmetric functions, conditions and solutions. */
#include "audit/polyroots.h"
#include "det/det.h"
#include "roots/hurwitz.h"
#include "value/convert.h"
#include "value/symbolic.h"

bool audit_power_sums(Audit *audit, slong count)
{
    const Poly *f = audit->problem->polys;
    const Node *list = audit_field(audit, "power_sums");
    void *sums = vector_new(f->ring, count);
    bool held = list && node_length(list) == count;
    slong k = 0;
    for (Node *item = held ? list->first : NULL; item && held; item = item->next)
        held = audit_element(vector_at(f->ring, sums, k++), item, f->ring);
    held = held && power_sums_verify(sums, f, count, audit->fault);
    vector_free(f->ring, sums, count);
    return held;
}

/* By Vieta, e_k is (-1)^k times a coefficient of the monic polynomial. */
static bool is_value_at_roots(Node *field, const Matrix *elementary, const Poly *f)
{
    const Ring *ring = elementary->ring, *numbers = symmetric_field(ring, f->ring);
    if (ring->variables == 0)
        return audit_is_element(field, ring, elementary->entries);
    void *values = vector_new(numbers, ring->variables);
    Element value;
    Poly monic;
    elem_init(numbers, value);
    poly_init(&monic, numbers);
    poly_convert(&monic, f);
    poly_normalize(&monic, &monic);
    for (slong k = 0; k < ring->variables; k++) {
        const slong number = strtol(ring->names[k] + 1, NULL, 10);
        elem_mul_si(numbers, vector_at(numbers, values, k),
                    poly_at(&monic, poly_degree(f) - number), number % 2 ? -1 : 1);
    }
    symbolic_substitute(numbers, value, values, ring, elementary->entries);
    const bool held = audit_is_element(field, numbers, value);
    poly_clear(&monic);
    elem_clear(numbers, value);
    vector_free(numbers, values, ring->variables);
    return held;
}

bool audit_symmetric(Audit *audit, const char *expression)
{
    const Poly *f = audit->problem->polys;
    Matrix given, elementary;
    if (!read_expression(&given, expression, &f->ring->modulus, audit->fault))
        return false;
    const Ring *field = ring_constants(symmetric_field(given.ring, f->ring));
    matrix_init(&elementary,
                given.ring->variables > 0 ? numbered_ring(field, 'e', poly_degree(f)) : given.ring,
                1, 1);
    const bool held =
        audit_element(elementary.entries, audit_field(audit, "elementary"), elementary.ring) &&
        symmetric_verify(&elementary, &given, audit->fault) &&
        is_value_at_roots(audit_field(audit, "value"), &elementary, f);
    matrix_clear(&given);
    matrix_clear(&elementary);
    return held;
}

/* Routh's table gave the minors; here they are determinants. */
static bool is_hurwitz_condition(Audit *audit, Node *item, slong order, bool *zero)
{
    const Poly *f = audit->problem->polys;
    const Ring *ring = f->ring;
    const bool is_minor = order > 0 && order < poly_degree(f);
    Matrix block;
    Element value;
    elem_init(ring, value);
    hurwitz_matrix_init(&block, f, is_minor ? order : 0);
    bool held = true;
    if (is_minor)
        held = det_compute(value, &block, det_methods, NULL, audit->fault);
    else
        elem_set(ring, value, order == 0 ? poly_leading(f) : poly_at(f, 0));
    hurwitz_clear_fraction(ring, value);
    *zero = elem_is_zero(ring, value);
    held = held && audit_is_element(item, ring, value);
    matrix_clear(&block);
    elem_clear(ring, value);
    return held;
}

bool audit_hurwitz(Audit *audit)
{
    const Node *list = audit_field(audit, "conditions");
    Node *item = list ? list->first : NULL;
    bool zero = false;
    for (slong order = 0; order < audit->problem->polys->length && !zero;
         order++, item = item->next)
        if (!item || !is_hurwitz_condition(audit, item, order, &zero))
            return false;
    return !item;
}

/* Whether the polynomial can vanish on these balls. */
static bool may_vanish(const System *system, int equation, acb_srcptr point, slong precision)
{
    Poly in_y;
    acb_poly_t balls;
    acb_t sum, term;
    poly_init(&in_y, system->field);
    acb_poly_init(balls);
    acb_init(sum);
    acb_init(term);
    for (slong power = poly_degree(system->equations + equation); power >= 0; power--) {
        system_coefficient(&in_y, system, equation, power);
        poly_get_balls(balls, &in_y, precision);
        acb_poly_evaluate(term, balls, point + 1, precision);
        acb_mul(sum, sum, point, precision);
        acb_add(sum, sum, term, precision);
    }
    const bool held = acb_contains_zero(sum);
    poly_clear(&in_y);
    acb_poly_clear(balls);
    acb_clear(sum);
    acb_clear(term);
    return held;
}

static bool is_solution(Audit *audit, const Node *item, const System *system,
                        const Solution *expected)
{
    acb_ptr point = _acb_vec_init(2);
    acb_t part;
    acb_init(part);
    bool held = true;
    for (int k = 0; k < 4 && held; k++) {
        Node *field = audit_find(audit, audit_find(audit, item, system->names[k / 2]),
                                 k % 2 == RE ? "re" : "im");
        held = audit_is_decimal(field, &expected->coordinates[k / 2][k % 2]) &&
               audit_rounded(part, field, audit->digits);
        arb_swap(k % 2 == RE ? acb_realref(point + k / 2) : acb_imagref(point + k / 2),
                 acb_realref(part));
    }
    const slong precision = digits_to_bits(audit->digits) + FLINT_BITS;
    held = held && may_vanish(system, 0, point, precision) &&
           may_vanish(system, 1, point, precision) &&
           audit_is_count(audit_find(audit, item, "multiplicity"), expected->multiplicity) &&
           audit_is_flag(audit_find(audit, item, "real"),
                         acb_is_real(point) && acb_is_real(point + 1));
    acb_clear(part);
    _acb_vec_clear(point, 2);
    return held;
}

bool audit_system(Audit *audit, bool real_only)
{
    System system;
    if (!system_init(&system, audit->problem->polys, audit->problem->poly_count, audit->variable,
                     audit->fault))
        return false;
    const SystemRequest request = {.digits = audit->digits, .real_only = real_only, .verify = true};
    const Node *names = audit_field(audit, "variables"), *list = audit_field(audit, "solutions");
    Solutions expected;
    bool held = system_solve(&expected, &system, &request, audit->fault) && names &&
                node_length(names) == 2 && list && audit_is_text(names->first, system.names[0]) &&
                audit_is_text(names->last, system.names[1]) && node_length(list) == expected.count;
    slong k = 0;
    for (const Node *item = held ? list->first : NULL; item && held; item = item->next)
        held = is_solution(audit, item, &system, expected.items + k++);
    solutions_clear(&expected);
    system_clear(&system);
    return held;
}
