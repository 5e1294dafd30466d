/*
 * The remainder sequence by Givens rotations (Ohsako, Sugiura and Torii). Pass j brings in one more
 * shift of each input, and rotates it against the rows so far. Rotations keep the cofactors
 * orthonormal, so no error is amplified.
 */
#include "inexact/triple.h"

typedef struct {
    const FloatingProblem *problem;
    Arithmetic arithmetic;
    slong m, n;
    void **rows;       /* rows[i], from 1, has the formal degree m - i */
    void **saved;      /* for the basis: the rows before the pass in hand */
    void **tops;       /* likewise, each state of `top` */
    void **remainders; /* remainders[j + 1] is from pass j */
} Passes;

static void *load(const Passes *passes, int side)
{
    const Arithmetic *arithmetic = &passes->arithmetic;
    const acb_poly_struct *input = passes->problem->inputs[side];
    void *triple = triple_new(arithmetic);
    arf_t one;
    arf_init(one);
    arf_one(one);
    for (slong k = 0; k < input->length; k++)
        arithmetic->set(triple_at(arithmetic, triple, 0, k),
                        arb_midref(acb_realref(input->coeffs + k)), arithmetic->precision);
    if (arithmetic->lengths[1] > 0)
        arithmetic->set(triple_at(arithmetic, triple, 1 + side, 0), one, arithmetic->precision);
    arf_clear(one);
    return triple;
}

static FloatingItem *emit(FloatingList *list, const Passes *passes, const void *triple, slong shift)
{
    FloatingItem *item = floating_list_push(list);
    for (int part = 0; part < 3; part++) {
        triple_get(item->parts[part], &passes->arithmetic, triple, part);
        acb_poly_shift_left(item->parts[part], item->parts[part], shift);
    }
    return item;
}

/* False if the new row vanishes: then the gcd has been reached. */
static bool run_pass(Passes *passes, const void *carry, slong j)
{
    const Arithmetic *arithmetic = &passes->arithmetic;
    const slong count = passes->m - passes->n + j;
    void *row = triple_copy(arithmetic, carry);
    acb_poly_t value;
    acb_poly_init(value);
    for (slong i = 1; i < count; i++) {
        if (passes->problem->request->basis) {
            triple_free(arithmetic, passes->saved[i]);
            passes->saved[i] = triple_copy(arithmetic, passes->rows[i]);
        }
        triple_rotate(arithmetic, passes->rows[i], row, passes->m - i);
    }
    triple_get(value, arithmetic, row, 0);
    const bool vanishes = log_of_norm(value) <= passes->problem->log_zero;
    floating_record(
        step_add(
            passes->problem->request->steps, "rotate",
            "Pass %ld: %ld rotations remove the leading terms of the next shift; what is left %s.",
            j, count,
            vanishes ? "counts as 0, so the one before is the gcd" : "has a lower degree"),
        "remainder", value, passes->problem);
    passes->rows[count] = row;
    passes->remainders[j + 1] = triple_copy(arithmetic, row);
    acb_poly_clear(value);
    return !vanishes;
}

/* Gives the index of the last remainder. */
static slong run_passes(Passes *passes)
{
    const Arithmetic *arithmetic = &passes->arithmetic;
    const slong gap = passes->m - passes->n;
    void *top = load(passes, 0), *carry = load(passes, 1);
    for (slong i = 1; i <= gap; i++) {
        passes->rows[i] = triple_copy(arithmetic, carry);
        triple_shift(arithmetic, passes->rows[i], gap - i);
    }
    slong j = 1;
    for (; j <= passes->n; j++) {
        triple_shift(arithmetic, carry, j == 1 ? gap : 1);
        triple_rotate(arithmetic, top, carry, passes->m);
        if (passes->problem->request->basis)
            passes->tops[j] = triple_copy(arithmetic, top);
        if (!run_pass(passes, carry, j))
            break;
    }
    triple_free(arithmetic, top);
    triple_free(arithmetic, carry);
    return j;
}

void givens_run(FloatingSequence *out, const FloatingProblem *problem)
{
    const FloatingRequest *request = problem->request;
    const slong m = problem->inputs[0]->length - 1, n = problem->inputs[1]->length - 1,
                room = m + 2;
    void **triples = NEW(void *, 4 * room);
    Passes passes = {problem,
                     arithmetic_of(request->precision, m, n, request->cofactors),
                     m,
                     n,
                     triples,
                     triples + room,
                     triples + 2 * room,
                     triples + 3 * room};
    const slong last = run_passes(&passes);
    /* After a remainder of degree k, the passes up to the one for degree k - 1 only repeat it. */
    for (slong r = 2; r <= last;) {
        acb_poly_struct *value = emit(&out->sequence, &passes, passes.remainders[r], 0)->parts[0];
        floating_trim(value, problem);
        r = n - FLINT_MAX(value->length - 1, 0) + 2;
    }
    if (last <= n)
        acb_poly_zero(emit(&out->vanished, &passes, passes.remainders[last + 1], 0)->parts[0]);
    for (slong j = 1; j < last && request->basis; j++)
        emit(&out->basis, &passes, passes.tops[j], last - 1 - j);
    for (slong i = 1; i < m - n + last && request->basis; i++)
        emit(&out->basis, &passes, (last <= n ? passes.saved : passes.rows)[i], 0);
    for (slong k = 0; k < 4 * room; k++)
        triple_free(&passes.arithmetic, triples[k]);
    flint_free(triples);
}
