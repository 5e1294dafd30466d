/* Remainder sequences. The methods differ only in what they divide each remainder by. */
#include "prs/prs.h"

#include "value/convert.h"
#include "value/field.h"

static void scale_none(Division *division)
{
    elem_set_si(division->current->ring, division->divisor, 1);
}

static void scale_negated(Division *division)
{
    elem_set_si(division->current->ring, division->divisor, -1);
}

static void scale_content(Division *division)
{
    poly_content(division->divisor, &division->remainder);
}

/* Collins and Brown: the divisor is -lc·(-h)^gap, where h is the last principal subresultant. */
static void scale_subresultant(Division *division)
{
    const Ring *ring = division->current->ring;
    void *const h = division->state[0], *const power = division->state[1];
    const slong gap = division->previous->length - division->current->length;
    if (division->index == 0)
        elem_set_si(ring, h, 1);
    elem_pow(ring, division->divisor, h, (ulong)gap);
    if (division->index > 0)
        elem_mul(ring, division->divisor, division->divisor, poly_leading(division->previous));
    if (gap % 2 == 0)
        elem_neg(ring, division->divisor, division->divisor);
    if (gap > 0) {
        elem_pow(ring, power, h, (ulong)gap - 1);
        elem_pow(ring, h, poly_leading(division->current), (ulong)gap);
        elem_divexact(ring, h, h, power);
    }
}

static const char subresultant_explanation[] =
    "Pseudo-divide, and remove the factor that the leading coefficients so far are known to have "
    "put in; what "
    "is left is a subresultant.";

const PrsMethod prs_methods[] = {
    [PRS_AUTO] = {"auto", false, scale_subresultant, subresultant_explanation,
                  .stands_for = "subresultant"},
    [PRS_SUBRESULTANT] = {"subresultant", false, scale_subresultant, subresultant_explanation},
    [PRS_EUCLID] = {"euclid", true, scale_none,
                    "Divide the last two polynomials; the remainder has the same common factors."},
    [PRS_PRIMITIVE] =
        {"primitive", false, scale_content,
         "Pseudo-divide, which avoids fractions, and remove the content of the remainder."},
    [PRS_STURM] = {"sturm", true, scale_negated,
                   "Divide and negate the remainder, so that its neighbours have opposite signs "
                   "wherever an element vanishes.",
                   .counts_roots = true},
    [PRS_GIVENS] = {"givens", false, NULL, NULL},
    {NULL, false, NULL, NULL}};

static void push_converted(PolyList *list, const Poly *f, const Ring *ring)
{
    poly_convert(poly_list_push(list, &(Poly){.ring = ring}), f);
}

static void start_cofactors(Sequence *sequence, const Ring *ring, bool swapped)
{
    for (slong k = 0; k < 2 * sequence->items.count; k++)
        poly_set_term(poly_list_push(&sequence->cofactors, &(Poly){.ring = ring}),
                      (k == 0 || k == 3) != swapped, 0);
}

/* The cofactors follow the same recurrence. Only under `primitive` do they leave the ring. */
static void extend_cofactors(PolyList *cofactors, const Division *division)
{
    const Ring *ring = cofactors->items->ring, *own = division->current->ring;
    Poly quotient, next;
    Element multiplier, divisor;
    POLYS_INIT(ring, &quotient, &next);
    ELEMS_INIT(ring, multiplier, divisor);
    poly_convert(&quotient, &division->quotient);
    elem_convert(ring, multiplier, own, division->multiplier);
    elem_convert(ring, divisor, own, division->divisor);
    for (int k = 0; k < 2; k++) {
        Poly *added = poly_list_push(cofactors, cofactors->items + cofactors->count - 4);
        poly_scale(added, added, multiplier);
        poly_mul(&next, &quotient, added - 2);
        poly_sub(added, added, &next);
        poly_divide_scalar(added, added, divisor);
    }
    POLYS_CLEAR(&quotient, &next);
    ELEMS_CLEAR(ring, multiplier, divisor);
}

static void push_ratio(PolyList *ratios, const Division *division)
{
    const Ring *own = division->current->ring, *field = ring_fractions(own);
    Poly *ratio = poly_list_push(ratios, &(Poly){.ring = field});
    Element multiplier;
    elem_init(field, multiplier);
    poly_resize(ratio, 1);
    elem_convert(field, ratio->coeffs, own, division->divisor);
    elem_convert(field, multiplier, own, division->multiplier);
    poly_divide_scalar(ratio, ratio, multiplier);
    elem_clear(field, multiplier);
}

static void divide(Division *division, const PrsMethod *method)
{
    const Ring *ring = division->current->ring;
    if (method->over_field) {
        elem_set_si(ring, division->multiplier, 1);
        poly_divrem(&division->quotient, &division->remainder, division->previous,
                    division->current);
    } else {
        elem_pow(ring, division->multiplier, poly_leading(division->current),
                 (ulong)(division->previous->length - division->current->length + 1));
        poly_pseudo_divrem(&division->quotient, &division->remainder, division->previous,
                           division->current);
    }
    if (division->remainder.length > 0) {
        method->scale(division);
        poly_divide_scalar(&division->remainder, &division->remainder, division->divisor);
    }
}

static void record_division(Node *steps, const Division *division, const PrsMethod *method,
                            const char *variable)
{
    const Ring *ring = division->current->ring;
    const bool last = division->remainder.length == 0;
    Node *step =
        step_add(steps, "divide", "%s",
                 last ? "The remainder is 0, so the last polynomial is the gcd, up to a constant."
                      : method->explanation);
    if (!method->over_field)
        node_put_element(step, "multiplier", ring, division->multiplier);
    node_put_poly(step, "quotient", &division->quotient, variable);
    if (!method->over_field && !last)
        node_put_element(step, "divisor", ring, division->divisor);
    node_put_poly(step, "remainder", &division->remainder, variable);
}

/* The k-th remainder has coefficients of about 2k times the length, or k^2 times under euclid. */
static bool require_room(const Poly *f, const Poly *g, const PrsMethod *method, Fault *fault)
{
    const double count = (double)FLINT_MIN(f->length, g->length);
    if (count == 0 || ring_is_modular(f->ring) || 4 * poly_terms(f) < f->length)
        return true;
    const double bits =
        (poly_bits(f) + poly_bits(g)) / (double)(f->length + g->length) - FLINT_BITS;
    const double bytes = count * count * count * (method->over_field ? count / 3 : 1) * bits / 24;
    return memory_fits(bytes) ||
           FAIL(fault, FAULT_LIMIT, "the sequence would not fit in memory; %s",
                method->over_field ? "use --method subresultant"
                                   : "ask for --gcd or --resultant alone");
}

bool sequence_init(Sequence *sequence, const Poly *f, const Poly *g, const PrsMethod *method,
                   bool extended, const char *variable, Node *steps, Fault *fault)
{
    const Ring *ring = method->over_field ? ring_fractions(f->ring) : f->ring;
    const bool swapped = f->length < g->length;
    PolyList *items = &sequence->items;
    *sequence = (Sequence){0};
    if (fault && !require_room(f, g, method, fault))
        return false;
    push_converted(items, swapped ? g : f, ring);
    push_converted(items, swapped ? f : g, ring);
    if (extended)
        start_cofactors(sequence, method->scale == scale_content ? ring_fractions(ring) : ring,
                        swapped);
    node_put_polys(
        step_add(steps, "start", "Start from the two polynomials, the one of higher degree first."),
        "polynomials", items, variable);
    Division division = {0};
    POLYS_INIT(ring, &division.remainder, &division.quotient);
    ELEMS_INIT(ring, division.multiplier, division.divisor, division.state[0], division.state[1]);
    for (; items->items[items->count - 1].length > 1; division.index++) {
        division.previous = items->items + items->count - 2;
        division.current = division.previous + 1;
        divide(&division, method);
        record_division(steps, &division, method, variable);
        if (division.remainder.length == 0)
            break;
        if (extended)
            extend_cofactors(&sequence->cofactors, &division);
        if (method->scale != scale_subresultant)
            push_ratio(&sequence->ratios, &division);
        poly_list_push(items, &division.remainder);
    }
    POLYS_CLEAR(&division.remainder, &division.quotient);
    ELEMS_CLEAR(ring, division.multiplier, division.divisor, division.state[0], division.state[1]);
    return true;
}

void sequence_clear(Sequence *sequence)
{
    poly_list_clear(&sequence->items);
    poly_list_clear(&sequence->cofactors);
    poly_list_clear(&sequence->ratios);
}

const Poly *sequence_last(const Sequence *sequence)
{
    const Poly *last = sequence->items.items + sequence->items.count - 1;
    return last->length > 0 ? last : last - 1;
}

void sequence_gcd(Poly *gcd, const Sequence *sequence, const Poly *f, const Poly *g)
{
    const Ring *ring = f->ring;
    const Poly *last = sequence_last(sequence);
    Element content, other;
    Poly cleared;
    ELEMS_INIT(ring, content, other);
    poly_init(&cleared, last->ring);
    poly_normalize(&cleared, last);
    if (last->ring != ring) {
        Element multiplier, scale;
        elem_init(ring_integral(last->ring), multiplier);
        elem_init(last->ring, scale);
        vector_denominator(multiplier, last->ring, cleared.coeffs, cleared.length);
        elem_convert(last->ring, scale, ring_integral(last->ring), multiplier);
        poly_scale(&cleared, &cleared, scale);
        elem_clear(ring_integral(last->ring), multiplier);
        elem_clear(last->ring, scale);
    }
    poly_convert(gcd, &cleared);
    poly_primitive(gcd, gcd);
    poly_content(content, f);
    poly_content(other, g);
    elem_gcd(ring, content, content, other);
    poly_scale(gcd, gcd, content);
    poly_normalize(gcd, gcd);
    poly_clear(&cleared);
    ELEMS_CLEAR(ring, content, other);
}

void sequence_gcd_cofactors(PolyList *pair, const Sequence *sequence, const Poly *gcd)
{
    const Ring *field = ring_fractions(gcd->ring);
    const Poly *last = sequence_last(sequence);
    Element ratio, lead;
    ELEMS_INIT(field, ratio, lead);
    if (last->length > 0) {
        elem_convert(field, ratio, gcd->ring, poly_leading(gcd));
        elem_convert(field, lead, last->ring, poly_leading(last));
        elem_divexact(field, ratio, ratio, lead);
    }
    for (slong k = 0; k < 2; k++) {
        push_converted(pair, sequence->cofactors.items + 2 * (last - sequence->items.items) + k,
                       field);
        poly_scale(pair->items + k, pair->items + k, ratio);
    }
    ELEMS_CLEAR(field, ratio, lead);
}

static int sign_at(const Poly *f, const fmpq *point, int direction)
{
    const Ring *ring = f->ring;
    if (!point)
        return elem_sign(ring, poly_leading(f)) * (poly_degree(f) % 2 == 1 ? direction : 1);
    Element at, value;
    ELEMS_INIT(ring, at, value);
    elem_convert(ring, at, &ring_rationals, point);
    poly_evaluate(value, f, at);
    const int sign = elem_sign(ring, value);
    ELEMS_CLEAR(ring, at, value);
    return sign;
}

static slong sign_changes(const PolyList *chain, const fmpq *point, int direction)
{
    slong changes = 0;
    int previous = 0;
    for (slong k = 0; k < chain->count; k++) {
        const int sign = sign_at(chain->items + k, point, direction);
        changes += sign * previous < 0;
        previous = sign != 0 ? sign : previous;
    }
    return changes;
}

slong sturm_count(const Sequence *sequence, const fmpq *interval)
{
    const fmpq *low = interval, *high = interval ? interval + 1 : NULL;
    /* Dividing by the gcd keeps the signs readable at a multiple root. */
    PolyList chain = {0};
    const Poly *const gcd = sequence_last(sequence), *item = sequence->items.items;
    do {
        Poly *reduced = poly_list_push(&chain, item);
        poly_divexact(reduced, reduced, gcd);
    } while (item++ < gcd);
    /* The changes count the roots above `low`, and up to `high`. */
    const slong count = sign_changes(&chain, low, -1) - sign_changes(&chain, high, 1) +
                        (low && sign_at(chain.items, low, -1) == 0);
    poly_list_clear(&chain);
    return count;
}
