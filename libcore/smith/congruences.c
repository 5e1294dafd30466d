/* The congruences are imposed one by one on the Hermite form, which starts as the identity. */
#include "smith/congruences.h"

typedef struct {
    Rows *lattice;
    Row **leaders;
    Element modulus, index;
} Lattice;

static void take_remainder(const Ring *ring, void *value, const void *modulus)
{
    if (ring == &ring_integers) {
        fmpz_mod(value, value, modulus);
        return;
    }
    Element quotient;
    elem_init(ring, quotient);
    elem_quotient(ring, quotient, value, modulus);
    elem_submul(ring, value, quotient, modulus);
    elem_clear(ring, quotient);
}

/*
 * `helper`, a combination of the rows below, has the value `gcd`, which does not divide this row's.
 * The row becomes its least multiple that the helper can cancel, and the helper takes the new gcd.
 */
static void mix(Lattice *state, Row *row, Row *helper, void *gcd, void *value)
{
    const Ring *ring = state->lattice->ring;
    Row mixed = {0};
    Element next, s, t;
    ELEMS_INIT(ring, next, s, t);
    elem_xgcd(ring, next, s, t, gcd, value);
    elem_neg(ring, s, s);
    elem_neg(ring, t, t);
    row_submul(&mixed, s, helper, ring);
    row_submul(&mixed, t, row, ring);
    elem_divexact(ring, gcd, gcd, next);
    elem_divexact(ring, value, value, next);
    /* The unit keeps the pivot normal. */
    elem_mul(ring, s, gcd, row->values);
    elem_unit(ring, s, s);
    elem_divexact(ring, gcd, gcd, s);
    elem_divexact(ring, value, value, s);
    elem_mul(ring, state->index, state->index, gcd);
    row_scale(row, gcd, ring);
    row_submul(row, value, helper, ring);
    row_free(helper, ring);
    for (slong k = 0; k < mixed.length; k++) {
        take_remainder(ring, vector_at(ring, mixed.values, k), state->modulus);
        row_append(helper, mixed.columns[k], vector_at(ring, mixed.values, k), ring);
    }
    elem_swap(ring, gcd, next);
    row_free(&mixed, ring);
    ELEMS_CLEAR(ring, next, s, t);
}

static void impose(Lattice *state, const void *coefficients)
{
    const Ring *ring = state->lattice->ring;
    Row helper = {0};
    Element value, gcd, quotient;
    ELEMS_INIT(ring, value, gcd, quotient);
    elem_set(ring, gcd, state->modulus);
    for (slong i = state->lattice->count - 1; i >= 0; i--) {
        Row *row = state->lattice->items + i;
        elem_set_si(ring, value, 0);
        for (slong k = 0; k < row->length; k++)
            elem_addmul(ring, value, vector_at(ring, row->values, k),
                        vector_at(ring, coefficients, row->columns[k]));
        take_remainder(ring, value, state->modulus);
        if (elem_divide(ring, quotient, value, gcd))
            row_submul(row, quotient, &helper, ring);
        else
            mix(state, row, &helper, gcd, value);
        row_reduce(row, state->leaders, ring);
    }
    row_free(&helper, ring);
    ELEMS_CLEAR(ring, value, gcd, quotient);
}

void rows_init_congruent(Rows *lattice, const Matrix *a, const void *modulus, const void *index)
{
    const Ring *ring = a->ring;
    Lattice state = {.lattice = lattice, .leaders = NEW(Row *, a->columns)};
    ELEMS_INIT(ring, state.modulus, state.index);
    elem_gcd(ring, state.modulus, modulus, modulus);
    elem_set_si(ring, state.index, 1);
    rows_init(lattice, ring, a->columns, a->columns);
    for (slong j = 0; j < a->columns; j++) {
        state.leaders[j] = lattice->items + j;
        row_append(lattice->items + j, j, state.index, ring);
    }
    for (slong i = 0; i < a->rows && !elem_is_one(ring, state.modulus) &&
                      !(index && elem_equal(ring, index, state.index));
         i++)
        impose(&state, matrix_at(a, i, 0));
    ELEMS_CLEAR(ring, state.modulus, state.index);
    flint_free(state.leaders);
}
