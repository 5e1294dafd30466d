/* Euclid's algorithm over K[x], for as long as entries stay short: with structure they often do. */
#include "smith/polynomial.h"

/* An entry has grown once it is so many times as long as the longest at the start, plus a word. */
enum { MOST_GROWTH = 3 };

/* Moves the shortest entry of least degree to the corner. False if all are zero. */
static bool find_pivot(Matrix *a, slong corner)
{
    const Poly *best = NULL;
    slong row = corner, column = corner;
    for (slong i = corner; i < a->rows; i++) {
        for (slong j = corner; j < a->columns; j++) {
            const Poly *f = matrix_at(a, i, j);
            if (f->length > 0 && (!best || f->length < best->length ||
                                  (f->length == best->length && poly_bits(f) < poly_bits(best)))) {
                best = f;
                row = i;
                column = j;
            }
        }
    }
    matrix_swap_rows(a, corner, row);
    matrix_swap_columns(a, corner, column);
    return best != NULL;
}

static double total_bits(const Poly *f)
{
    double bits = 0;
    for (slong k = 0; k < f->length; k++)
        bits += 1 + elem_bits(f->ring, poly_at(f, k));
    return bits;
}

static double longest_entry(const Poly *entries, slong count)
{
    double longest = 0;
    for (slong k = 0; k < count; k++) {
        const double bits = total_bits(entries + k);
        longest = FLINT_MAX(longest, bits);
    }
    return longest;
}

typedef enum { CLEARED, REMAINDERS, GROWN } Outcome;

/* Divides the pivot's column by it, and if that leaves nothing, its row. */
static Outcome divide_by_pivot(Matrix *a, slong corner, double limit)
{
    const slong width = a->columns - corner;
    Poly *const top = matrix_at(a, corner, corner), quotient;
    Outcome outcome = CLEARED;
    poly_init(&quotient, top->ring);
    for (slong i = corner + 1; i < a->rows && outcome != GROWN; i++) {
        Poly *const row = matrix_at(a, i, corner);
        if (row->length == 0)
            continue;
        poly_divrem(&quotient, NULL, row, top);
        vector_submul(a->ring, row, top, width, &quotient);
        outcome = longest_entry(row, width) > limit ? GROWN
                  : row->length > 0                 ? REMAINDERS
                                                    : outcome;
    }
    poly_clear(&quotient);
    if (outcome != CLEARED)
        return outcome;
    for (slong j = 1; j < width; j++) {
        poly_divrem(NULL, top + j, top + j, top);
        outcome = top[j].length > 0 ? REMAINDERS : outcome;
    }
    return longest_entry(top, width) > limit ? GROWN : outcome;
}

void matrix_init_shortened(Matrix *rest, Invariants *invariants, const Matrix *a)
{
    const double limit = MOST_GROWTH * longest_entry(a->entries, a->count) + FLINT_BITS;
    const slong most = FLINT_MIN(a->rows, a->columns);
    slong corner = 0;
    Matrix work;
    Outcome outcome = CLEARED;
    matrix_init_set(&work, a);
    while (corner < most && outcome != GROWN && find_pivot(&work, corner)) {
        outcome = divide_by_pivot(&work, corner, limit);
        corner += outcome == CLEARED;
    }
    /* A few pivots do not repay the longer entries. */
    if (outcome == GROWN && 2 * corner < most) {
        matrix_init_set(rest, a);
        matrix_clear(&work);
        return;
    }
    for (slong k = 0; k < corner; k++) {
        poly_normalize(matrix_at(&work, k, k), matrix_at(&work, k, k));
        invariants_add(invariants, matrix_at(&work, k, k), 1);
    }
    matrix_init(rest, a->ring, a->rows - corner, a->columns - corner);
    for (slong k = 0; k < rest->count; k++)
        poly_swap(matrix_stored(rest, k),
                  matrix_at(&work, corner + k / rest->columns, corner + k % rest->columns));
    matrix_clear(&work);
}
