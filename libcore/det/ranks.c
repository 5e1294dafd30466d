/*
 * Where one minor vanishes, another may not. If a factor can be solved for a parameter, that is
 * decided by putting in the solution, which leaves the same question with one parameter less.
 */
#include "det/ranks.h"

#include "det/generic.h"
#include "value/convert.h"

typedef struct {
    const Ring *field;
    const char *name;
    Element value; /* free of that name */
} Solution;

/* The polynomial `f` of `ring` at the solution. */
static void substitute(void *out, const Solution *solution, const Ring *ring, const void *f)
{
    Poly collected;
    poly_init(&collected, solution->field);
    poly_collect(&collected, solution->name, ring, f);
    poly_evaluate(out, &collected, solution->value);
    poly_clear(&collected);
}

static bool solve(Solution *solution, const Assumptions *others, const void *factor)
{
    const Ring *field = solution->field;
    Poly f;
    bool solved = false;
    poly_init(&f, field);
    for (slong k = 0; k < field->variables && !solved; k++) {
        solution->name = field->names[k];
        poly_collect(&f, solution->name, others->factors.ring, factor);
        solved = f.length == 2 && strcmp(solution->name, PI_NAME) != 0 &&
                 assumptions_imply_nonzero(others, field, poly_leading(&f));
    }
    if (solved) {
        elem_divexact(field, solution->value, poly_at(&f, 0), poly_at(&f, 1));
        elem_neg(field, solution->value, solution->value);
    }
    poly_clear(&f);
    return solved;
}

/* Whether the polynomials of `a` keep the rank wherever the solution and the other conditions hold.
 */
static bool keeps_rank(const Matrix *a, slong rank, const Solution *solution,
                       const Assumptions *others)
{
    const Ring *field = solution->field;
    Assumptions known;
    Matrix special;
    Element value;
    elem_init(field, value);
    assumptions_init(&known, field);
    matrix_init(&special, field, a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        substitute(matrix_stored(&special, k), solution, a->ring, matrix_stored(a, k));
    bool kept = generic_rank(&special) == rank;
    for (slong k = 0; k < others->factors.count && kept; k++) {
        substitute(value, solution, others->factors.ring, others->factors.items[k].value);
        assume_nonzero(&known, field, value);
    }
    if (kept) {
        const slong count = known.factors.count;
        generic_minor(value, &special, &known);
        assume_rank(&known, &special, rank, value);
        kept = known.factors.count == count && !known.failed;
    }
    matrix_clear(&special);
    assumptions_clear(&known);
    elem_clear(field, value);
    return kept;
}

void assume_rank(Assumptions *assumptions, const Matrix *a, slong rank, const void *minor)
{
    Factors *factors = &assumptions->factors;
    const slong first = factors->count;
    Solution solution = {a->ring};
    Matrix cleared;
    Element multiplier;
    assume_nonzero(assumptions, a->ring, minor);
    elem_init(a->ring, solution.value);
    elem_init(factors->ring, multiplier);
    matrix_init_cleared(&cleared, multiplier, a, false);
    for (slong k = factors->count - 1; k >= first; k--) {
        /* The factor on trial goes to the end of the list, and just beyond it. */
        Factor *const last = factors->items + --factors->count;
        elem_swap(factors->ring, factors->items[k].value, last->value);
        if (solve(&solution, assumptions, last->value) &&
            keeps_rank(&cleared, rank, &solution, assumptions))
            elem_clear(factors->ring, last->value);
        else
            factors->count++;
    }
    matrix_clear(&cleared);
    elem_clear(factors->ring, multiplier);
    elem_clear(a->ring, solution.value);
}
