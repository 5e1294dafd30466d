/* A matrix whose length is in a few rows: fraction-free elimination that comes to those last. */
#include "det/det.h"

/*
 * Until the long rows meet, each product has a short factor and takes linear time. The short rows
 * are eliminated without primes, which bounds the size.
 */
enum { MAX_LONG_ROWS = 4, MAX_SIZE = 200, MIN_LONG_BITS = 1 << 14, MIN_RATIO = 8 };

typedef struct {
    slong bits, index;
} Line;

static int compare_lines(const void *a, const void *b)
{
    const Line *x = a, *y = b;
    return x->bits != y->bits ? (x->bits > y->bits) - (x->bits < y->bits)
                              : (x->index > y->index) - (x->index < y->index);
}

/* Sorts the rows or the columns by length, and tells whether a few have nearly all of it. */
static bool sort_lines(Line *lines, const Matrix *a, bool columns)
{
    slong short_bits = 0, long_bits = 0;
    for (slong i = 0; i < a->rows; i++) {
        lines[i] = (Line){0, i};
        for (slong j = 0; j < a->rows; j++)
            lines[i].bits = FLINT_MAX(
                lines[i].bits, (slong)fmpz_bits(columns ? matrix_at(a, j, i) : matrix_at(a, i, j)));
    }
    qsort(lines, (size_t)a->rows, sizeof *lines, compare_lines);
    for (slong i = 0; i < a->rows; i++)
        *(i + MAX_LONG_ROWS < a->rows ? &short_bits : &long_bits) += lines[i].bits;
    return long_bits >= MIN_LONG_BITS && long_bits >= MIN_RATIO * short_bits;
}

bool det_lopsided(fmpz_t det, const Matrix *a)
{
    const slong size = a->rows;
    if (size <= MAX_LONG_ROWS || size > MAX_SIZE ||
        matrix_max_bits(a) * MAX_LONG_ROWS < MIN_LONG_BITS)
        return false;
    Line *lines = NEW(Line, size);
    const bool by_rows = sort_lines(lines, a, false),
               lopsided = by_rows || sort_lines(lines, a, true);
    if (lopsided) {
        fmpz_mat_t sorted;
        bool odd = false;
        fmpz_mat_init(sorted, size, size);
        for (slong i = 0; i < size; i++) {
            for (slong j = 0; j < size; j++) {
                fmpz_set(fmpz_mat_entry(sorted, i, j), by_rows ? matrix_at(a, lines[i].index, j)
                                                               : matrix_at(a, j, lines[i].index));
                odd ^= j < i && lines[j].index > lines[i].index;
            }
        }
        fmpz_mat_det_bareiss(det, sorted);
        fmpz_mul_si(det, det, odd ? -1 : 1);
        fmpz_mat_clear(sorted);
    }
    flint_free(lines);
    return lopsided;
}
