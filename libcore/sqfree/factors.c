/* Lists of factors. */
#include "sqfree/sqfree.h"
#include "value/symbolic.h"

bool is_constant(const Ring *ring, const void *f)
{
    if (ring->kind == RING_UNIVARIATE)
        return poly_degree(f) < 1;
    bool *used = NEW(bool, ring->variables + 1), constant = true;
    symbolic_mark_variables(used, ring, f);
    for (slong k = 0; k < ring->variables; k++)
        constant &= !used[k];
    flint_free(used);
    return constant;
}

void differentiate(const Ring *ring, void *out, const void *f, slong index)
{
    if (ring->kind == RING_UNIVARIATE) {
        poly_derivative(out, f);
        return;
    }
    Symbolic *derivative = out;
    elem_set(ring, out, f);
    fmpz_mpoly_derivative(&derivative->num, &derivative->num, index, ring->context);
    symbolic_normalize(ring, derivative);
}

void factors_clear(Factors *factors)
{
    for (slong k = 0; k < factors->count; k++)
        elem_clear(factors->ring, factors->items[k].value);
    flint_free(factors->items);
    *factors = (Factors){.ring = factors->ring};
}

void factors_push(Factors *factors, const void *value, slong multiplicity)
{
    const Ring *ring = factors->ring;
    if (is_constant(ring, value))
        return;
    Factor factor = {.multiplicity = multiplicity};
    elem_init(ring, factor.value);
    if (ring->kind == RING_UNIVARIATE) {
        poly_primitive(&factor.value->poly, value);
        poly_normalize(&factor.value->poly, &factor.value->poly);
    } else {
        fmpz_mpoly_struct *terms = &factor.value->symbolic.num;
        elem_unit(ring, factor.value, value);
        elem_divexact(ring, factor.value, value, factor.value);
        if (ring->base == &ring_integers) {
            fmpz_t content;
            fmpz_init(content);
            _fmpz_vec_content(content, terms->coeffs, terms->length);
            fmpz_mpoly_scalar_divexact_fmpz(terms, terms, content, ring->context);
            fmpz_clear(content);
        }
    }
    RESERVE(factors->items, factors->capacity, factors->count + 1);
    factors->items[factors->count++] = factor;
}

typedef struct {
    Factor factor;
    slong degree;
    Buffer text; /* only for several variables */
} Keyed;

static int compare_keyed(const void *a, const void *b)
{
    const Keyed *x = a, *y = b;
    if (x->factor.multiplicity != y->factor.multiplicity)
        return x->factor.multiplicity < y->factor.multiplicity ? -1 : 1;
    if (x->degree != y->degree)
        return x->degree < y->degree ? -1 : 1;
    return x->text.text ? strcmp(x->text.text, y->text.text)
                        : poly_compare(&x->factor.value->poly, &y->factor.value->poly);
}

void factors_sort(Factors *factors)
{
    const Ring *ring = factors->ring;
    Keyed *keyed = NEW(Keyed, factors->count);
    for (slong k = 0; k < factors->count; k++) {
        keyed[k].factor = factors->items[k];
        if (ring->kind == RING_SYMBOLIC) {
            keyed[k].degree = symbolic_total_degree(ring, &keyed[k].factor.value->symbolic);
            elem_write(ring, &keyed[k].text, keyed[k].factor.value);
        }
    }
    qsort(keyed, (size_t)factors->count, sizeof *keyed, compare_keyed);
    for (slong k = 0; k < factors->count; k++) {
        factors->items[k] = keyed[k].factor;
        buffer_clear(&keyed[k].text);
    }
    flint_free(keyed);
}

void factors_product(void *out, const Factors *factors, bool powers)
{
    const Ring *ring = factors->ring;
    Element power;
    elem_init(ring, power);
    elem_set_si(ring, out, 1);
    for (const Factor *factor = factors->items; factor < factors->items + factors->count;
         factor++) {
        elem_pow(ring, power, factor->value, powers ? (ulong)factor->multiplicity : 1);
        elem_mul(ring, out, out, power);
    }
    elem_clear(ring, power);
}

void product_put_factor(Buffer *out, slong start, const char *text, slong multiplicity, bool alone)
{
    const bool bracket =
        strpbrk(text, multiplicity > 1 ? " *^" : " ") && !(alone && multiplicity == 1);
    const slong written = out->length - start;
    if (written == 2 && strcmp(out->text + start, "-1") == 0)
        buffer_truncate(out, start + 1);
    else if (written == 1 && out->text[start] == '1')
        buffer_truncate(out, start);
    else if (written > 0)
        buffer_put_char(out, '*');
    buffer_format(out, bracket ? "(%s)" : "%s", text);
    if (multiplicity > 1)
        buffer_format(out, "^%ld", multiplicity);
}

void factors_write(Buffer *out, const Factors *factors, const Ring *unit_ring, const void *unit)
{
    const slong start = out->length;
    const bool alone = factors->count == 1 && elem_is_one(unit_ring, unit);
    Buffer text = {0};
    elem_write(unit_ring, &text, unit);
    product_put_factor(out, start, text.text, 1, factors->count == 0);
    for (const Factor *factor = factors->items; factor < factors->items + factors->count;
         factor++) {
        buffer_truncate(&text, 0);
        elem_write(factors->ring, &text, factor->value);
        product_put_factor(out, start, text.text, factor->multiplicity, alone);
    }
    buffer_clear(&text);
}
