/*
 * Taking q times row j from row i < j puts -q·s_j at (i, j) of a Smith form, and adding q·s_j/s_i
 * times column i to column j takes it away. A zero row j needs no such answer. Each q that would
 * shorten the longest entry of one side is tried, and kept if both sides together get shorter.
 */
#include "smith/reduced.h"

/* The gains fall off fast, but need not end soon. */
enum { MAX_SWEEPS = 60 };

double entries_weight(const Ring *ring, const void *entries, slong count)
{
    double weight = 0;
    for (slong k = 0; k < count; k++) {
        const void *entry = vector_at(ring, entries, k);
        const double bits = elem_is_zero(ring, entry) ? 0 : elem_bits(ring, entry);
        weight += bits * bits;
    }
    return weight;
}

/* Row `to` of `a` loses q·factor times row `from`. With a zero factor, nothing happens. */
typedef struct {
    Matrix *a;
    slong to, from;
    Element factor;
} Move;

static double gain(const Move *move, const void *q)
{
    const Ring *ring = move->a->ring;
    if (!ring || elem_is_zero(ring, move->factor))
        return 0;
    Element multiple, value;
    double saved = entries_weight(ring, matrix_at(move->a, move->to, 0), move->a->columns);
    ELEMS_INIT(ring, multiple, value);
    elem_mul(ring, multiple, q, move->factor);
    for (slong k = 0; k < move->a->columns; k++) {
        elem_set(ring, value, matrix_at(move->a, move->to, k));
        elem_submul(ring, value, multiple, matrix_at(move->a, move->from, k));
        saved -= entries_weight(ring, value, 1);
    }
    ELEMS_CLEAR(ring, multiple, value);
    return saved;
}

static void propose(void *q, const Move *move)
{
    const Ring *ring = move->a->ring;
    const void *longest = NULL, *other = NULL;
    for (slong k = 0; k < move->a->columns; k++) {
        const void *entry = matrix_at(move->a, move->from, k);
        if (!longest || entries_weight(ring, entry, 1) > entries_weight(ring, longest, 1)) {
            longest = entry;
            other = matrix_at(move->a, move->to, k);
        }
    }
    elem_mul(ring, q, longest, move->factor);
    if (!elem_is_zero(ring, q))
        elem_near_quotient(ring, q, other, q);
}

static void carry_out(Work *work, const Move *move, bool across, const void *q)
{
    const Ring *ring = work->a.ring;
    Element multiple;
    elem_init(ring, multiple);
    elem_mul(ring, multiple, q, move->factor);
    tell_subtraction(work, across, move->to, move->from, multiple);
    if (!elem_is_zero(ring, multiple))
        vector_submul(ring, matrix_at(move->a, move->to, 0), matrix_at(move->a, move->from, 0),
                      move->a->columns, multiple);
    elem_clear(ring, multiple);
}

static bool try_pair(Work *work, slong i, slong j, slong rank)
{
    const Ring *ring = work->a.ring;
    Move moves[] = {{.a = &work->rows.forward, .to = i, .from = j},
                    {.a = &work->columns.forward, .to = j, .from = i}};
    Element q, best;
    double best_gain = 0;
    ELEMS_INIT(ring, moves[0].factor, moves[1].factor, q, best);
    elem_set_si(ring, moves[0].factor, 1);
    if (j < rank) {
        elem_divexact(ring, q, matrix_at(&work->a, j, j), matrix_at(&work->a, i, i));
        elem_neg(ring, moves[1].factor, q);
    }
    /* The proposals of the two sides, and then 1 and -1. */
    for (int k = j < rank ? 0 : 1; k < 4; k++) {
        if (k < 2)
            propose(q, moves + 1 - k);
        else
            elem_set_si(ring, q, k == 2 ? 1 : -1);
        const double total = elem_is_zero(ring, q) ? 0 : gain(moves, q) + gain(moves + 1, q);
        if (total > best_gain) {
            best_gain = total;
            elem_swap(ring, best, q);
        }
    }
    carry_out(work, moves, false, best);
    carry_out(work, moves + 1, true, best);
    ELEMS_CLEAR(ring, moves[0].factor, moves[1].factor, q, best);
    return best_gain > 0;
}

static bool sweep(Work *work, slong rank)
{
    /* A Hermite form has no right transform to answer with. */
    const bool paired = work->columns.forward.ring != NULL;
    bool changed = false;
    for (slong j = paired ? 0 : rank; j < work->rows.forward.rows; j++)
        for (slong i = 0; i < (j < rank ? j : work->rows.forward.rows); i++)
            changed |= i != j && try_pair(work, i, j, rank);
    return changed;
}

void shorten_by_pairs(Work *work, slong rank)
{
    bool changed = true;
    for (int round = 0; round < MAX_SWEEPS && changed; round++) {
        changed = sweep(work, rank);
        work_transpose(work);
        changed |= sweep(work, rank);
        work_transpose(work);
    }
}
