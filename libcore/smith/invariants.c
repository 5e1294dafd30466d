/* The list of invariant factors. */
#include "smith/smith.h"

void invariants_clear(Invariants *invariants)
{
    if (invariants->ring)
        vector_free(invariants->ring, invariants->values, invariants->runs);
    flint_free(invariants->counts);
    *invariants = (Invariants){.ring = invariants->ring};
}

/* `value` is a multiple of the last run's. Zero, which an lcm modulo m may be, is dropped. */
static void append_run(Invariants *invariants, const void *value, slong count)
{
    const Ring *ring = invariants->ring;
    const slong last = invariants->runs - 1;
    if (count == 0 || elem_is_zero(ring, value))
        return;
    invariants->rank += count;
    if (last >= 0 && elem_equal(ring, vector_at(ring, invariants->values, last), value)) {
        invariants->counts[last] += count;
        return;
    }
    invariants->values = reserve(invariants->values, &invariants->capacity, last + 2, ring->size);
    invariants->counts =
        flint_realloc(invariants->counts, (size_t)invariants->capacity * sizeof(slong));
    elem_init(ring, vector_at(ring, invariants->values, last + 1));
    elem_set(ring, vector_at(ring, invariants->values, last + 1), value);
    invariants->counts[invariants->runs++] = count;
}

/* At each prime this is an insertion into a sorted list: entry k becomes lcm(d[k-1], gcd(d[k],
 * value)). */
static void insert(Invariants *invariants, const void *value)
{
    const Ring *ring = invariants->ring;
    Invariants merged = {.ring = ring};
    Element before, part, common;
    ELEMS_INIT(ring, before, part, common);
    elem_set_si(ring, before, 1);
    for (slong run = 0; run <= invariants->runs; run++) {
        const void *own = run < invariants->runs ? vector_at(ring, invariants->values, run) : value;
        elem_gcd(ring, part, own, value);
        elem_gcd(ring, common, part, before);
        elem_divexact(ring, part, part, common);
        elem_mul(ring, part, part, before);
        /* In Z[I] a product of normal elements need not be normal. */
        elem_unit(ring, common, part);
        elem_divexact(ring, part, part, common);
        append_run(&merged, part, 1);
        append_run(&merged, own, run < invariants->runs ? invariants->counts[run] - 1 : 0);
        elem_set(ring, before, own);
    }
    ELEMS_CLEAR(ring, before, part, common);
    invariants_clear(invariants);
    *invariants = merged;
}

void invariants_add(Invariants *invariants, const void *value, slong count)
{
    const Ring *ring = invariants->ring;
    Element quotient;
    elem_init(ring, quotient);
    for (; count > 0 && !elem_is_zero(ring, value); count--) {
        if (invariants->runs == 0 ||
            elem_divide(ring, quotient, value,
                        vector_at(ring, invariants->values, invariants->runs - 1))) {
            append_run(invariants, value, count);
            break;
        }
        insert(invariants, value);
    }
    elem_clear(ring, quotient);
}

void invariants_add_chain(Invariants *invariants, const fmpz *values, slong count)
{
    for (slong first = 0, end = 0; first < count; first = end) {
        while (end < count && fmpz_equal(values + end, values + first))
            end++;
        if (!fmpz_equal(values + first, &invariants->ring->modulus))
            invariants_add(invariants, values + first, end - first);
    }
}

void invariants_add_diagonal(Invariants *invariants, const Matrix *form)
{
    for (slong i = 0; i < FLINT_MIN(form->rows, form->columns); i++)
        invariants_add(invariants, matrix_at(form, i, i), 1);
}

void invariants_init_diagonal(Invariants *invariants, const Matrix *form)
{
    *invariants = (Invariants){.ring = form->ring};
    invariants_add_diagonal(invariants, form);
}

bool invariants_equal(const Invariants *a, const Invariants *b)
{
    bool equal = a->runs == b->runs;
    for (slong run = 0; run < a->runs && equal; run++)
        equal = a->counts[run] == b->counts[run] &&
                elem_equal(a->ring, vector_at(a->ring, a->values, run),
                           vector_at(a->ring, b->values, run));
    return equal;
}

void invariants_add_ones(Invariants *invariants, slong count)
{
    Element one;
    elem_init(invariants->ring, one);
    elem_set_si(invariants->ring, one, 1);
    invariants_add(invariants, one, count);
    elem_clear(invariants->ring, one);
}
