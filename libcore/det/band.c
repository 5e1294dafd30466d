/*
 * Expansion row by row. All that the rows so far leave to the later ones is which columns near the
 * diagonal they took, so each row is a small matrix between such states. Their product needs no
 * division, and by halves its cost is nearly linear in the length of the result.
 */
#include "det/band.h"

#include "base/parallel.h"
#include "sparse/blocks.h"
#include "value/convert.h"

/* A product costs the cube of the states. A pentadiagonal matrix has 6; wider ones go faster by
 * primes. */
enum { MAX_STATES = 10, MAX_WIDTH = MAX_STATES + 1 };

/* Below this many widths, most of the matrix is within the band. */
enum { MIN_WIDTHS = 3 };

/* So many rows are applied one by one, while the numbers are short. */
enum { LEAF_ROWS = 16 };

typedef struct {
    Matrix entries; /* row i has the columns from i - lower to i + upper */
    slong lower, upper, states;
    unsigned masks[MAX_STATES]; /* the columns taken, from i - lower on; the first is the start */
    bool grows;                 /* products by halves pay */
} Band;

static bool measure(Band *band, const Matrix *a, const slong *places)
{
    *band = (Band){0};
    for (slong k = 0; k < a->count && band->lower + band->upper < MAX_WIDTH; k++) {
        if (elem_is_zero(a->ring, matrix_stored(a, k)))
            continue;
        const slong offset =
            places[matrix_position(a, k) % a->rows] - places[matrix_position(a, k) / a->rows];
        band->lower = FLINT_MAX(band->lower, -offset);
        band->upper = FLINT_MAX(band->upper, offset);
    }
    const slong width = band->lower + band->upper + 1;
    if (width < 1 || width > MAX_WIDTH || a->rows < MIN_WIDTHS * width)
        return false;
    for (unsigned mask = 0; mask < 1U << (width - 1); mask++) {
        if (__builtin_popcount(mask) != band->lower)
            continue;
        if (band->states == MAX_STATES)
            return false;
        band->masks[band->states++] = mask;
    }
    return true;
}

/* The entries of `a` in `ring`. */
static bool band_init(Band *band, const Matrix *a, const Ring *ring)
{
    const slong size = a->rows, nonzeros = matrix_nonzeros(a);
    if (nonzeros < size || nonzeros > MAX_WIDTH * size)
        return false;
    slong *places = NEW(slong, size);
    for (slong i = 0; i < size; i++)
        places[i] = i;
    bool narrow = measure(band, a, places);
    if (!narrow) {
        number_by_levels(places, a);
        narrow = measure(band, a, places);
    }
    if (narrow)
        matrix_init(&band->entries, ring, size, band->lower + band->upper + 1);
    for (slong k = 0; k < a->count && narrow; k++) {
        const slong i = places[matrix_position(a, k) / size],
                    j = places[matrix_position(a, k) % size];
        if (!elem_is_zero(a->ring, matrix_stored(a, k)))
            elem_convert(ring, matrix_at(&band->entries, i, j - i + band->lower), a->ring,
                         matrix_stored(a, k));
    }
    flint_free(places);
    return narrow;
}

/* out = m times the matrix of one row. The column that leaves the band must be taken by then. */
static void apply_row(Matrix *out, const Matrix *m, const Band *band, slong row)
{
    const Ring *ring = m->ring;
    for (slong k = 0; k < out->count; k++)
        elem_set_si(ring, matrix_stored(out, k), 0);
    for (slong from = 0; from < band->states; from++) {
        const unsigned taken = band->masks[from];
        for (slong j = 0; j < (taken & 1 ? band->entries.columns : 1); j++) {
            if (taken >> j & 1)
                continue;
            slong to = 0;
            while (band->masks[to] != (taken | 1U << j) >> 1)
                to++;
            RingBinary *add = __builtin_parity(taken >> j) ? elem_submul : elem_addmul;
            for (slong i = 0; i < m->rows; i++)
                add(ring, matrix_at(out, i, to), matrix_at(m, i, from),
                    matrix_at(&band->entries, row, j));
        }
    }
}

typedef struct {
    const Band *band;
    slong first, end;
    Matrix product;
} Range;

static void multiply_leaf(Range *range)
{
    const Band *band = range->band;
    Matrix *product = &range->product, next;
    matrix_init(product, band->entries.ring, range->first == 0 ? 1 : band->states, band->states);
    matrix_init_set(&next, product);
    for (slong i = 0; i < product->rows; i++)
        elem_set_si(product->ring, matrix_at(product, i, i), 1);
    for (slong row = range->first; row < range->end; row++) {
        apply_row(&next, product, band, row);
        const Matrix held = *product;
        *product = next;
        next = held;
    }
    matrix_clear(&next);
    if (range->end == band->entries.rows) {
        matrix_init_select(&next, product, NULL, product->rows, NULL, 1);
        matrix_replace(product, &next);
    }
}

/* Only the first state matters at the start and at the end, which spares most of the longest
 * products. */
static void multiply_range(void *ranges, slong index)
{
    Range *range = (Range *)ranges + index;
    const slong count = range->end - range->first, middle = range->first + count / 2;
    if (count <= LEAF_ROWS || !range->band->grows) {
        multiply_leaf(range);
        return;
    }
    Range halves[] = {{range->band, range->first, middle, {0}},
                      {range->band, middle, range->end, {0}}};
    parallel_for_work(2, multiply_range, halves, (double)count * (double)count);
    matrix_init_product(&range->product, &halves[0].product, &halves[1].product);
    matrix_clear(&halves[0].product);
    matrix_clear(&halves[1].product);
}

static void band_finish(void *out, Band *band)
{
    Range whole = {band, 0, band->entries.rows, {0}};
    multiply_range(&whole, 0);
    elem_swap(band->entries.ring, out, whole.product.entries);
    matrix_clear(&whole.product);
    matrix_clear(&band->entries);
}

bool band_det(void *det, const Matrix *a)
{
    Band band;
    if (!band_init(&band, a, a->ring))
        return false;
    /* A product of two long polynomials in several variables has far more terms than its result. */
    band.grows = a->ring->variables == 1 || (a->ring->variables == 0 && !ring_is_modular(a->ring));
    band_finish(det, &band);
    return true;
}

bool band_charpoly(Poly *out, bool *fits, const Matrix *a, Fault *fault)
{
    Band band;
    Poly x;
    if (!band_init(&band, a, ring_univariate(a->ring, UNSPELLABLE_NAME)))
        return false;
    /* The coefficients grow evenly to about the sum of the rows' lengths. */
    double bits = 0;
    for (slong k = 0; k < a->count && !ring_is_modular(a->ring); k++)
        bits += elem_bits(a->ring, matrix_stored(a, k)) / (double)band.entries.columns;
    if (!(*fits = require_memory((double)a->rows * bits / 16, "the result", fault))) {
        matrix_clear(&band.entries);
        return true;
    }
    poly_init(&x, a->ring);
    poly_set_term(&x, 1, 1);
    for (slong k = 0; k < band.entries.count; k++) {
        Poly *entry = matrix_stored(&band.entries, k);
        poly_neg(entry, entry);
        if (k % band.entries.columns == band.lower)
            poly_add(entry, entry, &x);
    }
    /* The same holds without a fast product of polynomials. */
    band.grows = a->ring->ops->poly_mul != NULL;
    band_finish(out, &band);
    poly_clear(&x);
    return true;
}
