/*
 * The kernel of a sparse matrix: elimination on units, the dense route for each block that is left,
 * substitution back, and the Hermite form of the basis that results.
 */
#include "kernel/residues.h"
#include "smith/linear.h"
#include "sparse/blocks.h"
#include "sparse/markowitz.h"
#include "value/convert.h"

/* A dense system of this order takes minutes, so pivots that make fractions are the lesser evil. */
enum { DENSE_MAX_SIZE = 3000 };

/* Up to this order the dense route takes no longer than a look for a shortcut. */
enum { QUICK_DENSE_SIZE = 500 };

/* A basis of more rows than this explodes in rows_hermite if it is full, or has long entries. */
enum { FEW_ROWS = 8, SHORT_BITS = 64 };

static slong live_rows(const Matrix *a)
{
    slong count = 0;
    for (slong k = 0; k < a->count; k++)
        count += k == 0 || a->positions[k] / a->columns != a->positions[k - 1] / a->columns;
    return count;
}

/* The same kernel, from rows of integers without a common factor. */
static void init_primitive(Matrix *out, const Matrix *a)
{
    fmpz_t content;
    fmpz_init(content);
    matrix_init_cleared(out, content, a, true);
    for (slong first = 0, end = 0; first < out->count; first = end) {
        const slong row = matrix_position(out, first) / out->columns;
        while (end < out->count && matrix_position(out, end) / out->columns == row)
            end++;
        fmpz *const entries = matrix_stored(out, first);
        _fmpz_vec_content(content, entries, end - first);
        if (!fmpz_is_zero(content))
            _fmpz_vec_scalar_divexact_fmpz(entries, entries, end - first, content);
    }
    fmpz_clear(content);
}

/* Modulo a prime every entry is a pivot, and a rank that is full there is full over Z. */
static bool has_rank(bool *full, const Matrix *rest, slong rank, Fault *fault)
{
    const fmpz prime = (fmpz)prime_before(UWORD(1) << PRIME_BITS);
    Matrix image;
    Invariants invariants;
    matrix_init_convert(&image, ring_residues(&prime), rest);
    const bool done = invariants_init(&invariants, &image, fault);
    *full = done && invariants.rank == rank;
    invariants_clear(&invariants);
    matrix_clear(&image);
    return done;
}

/* The pivots 1 and -1 come first, since they bring no fractions. `trivial`: the kernel is zero. */
static bool eliminate_numbers(Pivots *pivots, Matrix *rest, bool *trivial, const Matrix *a,
                              slong barred, Fault *fault)
{
    Matrix other;
    init_primitive(&other, a);
    pivots->rows.ring = other.ring;
    markowitz_extend(pivots, rest, &other, barred);
    matrix_clear(&other);
    const slong height = live_rows(rest), width = a->columns - pivots->rows.count;
    const bool done =
        width <= QUICK_DENSE_SIZE || width > height || has_rank(trivial, rest, width, fault);
    matrix_init_rows(&other, &pivots->rows);
    matrix_convert(&other, a->ring);
    rows_init_matrix(&pivots->rows, &other, false);
    matrix_convert(rest, a->ring);
    if (done && !*trivial && a->ring->is_field && height > DENSE_MAX_SIZE) {
        matrix_replace(&other, rest);
        markowitz_extend(pivots, rest, &other, barred);
    }
    matrix_clear(&other);
    return done;
}

typedef struct {
    Matrix rest;    /* without the right side */
    Row side;       /* that, by rows */
    void *solution; /* dense, or NULL once there is none */
    Blocks blocks;
    Rows basis;
} Remainder;

static void split_side(Remainder *left, Matrix *rest, bool affine)
{
    Rows columns;
    rows_init_matrix(&columns, rest, true);
    matrix_clear(rest);
    if (affine) {
        left->side = columns.items[0];
        columns.items[0] = (Row){0};
    }
    rows_transpose(&columns);
    matrix_init_rows(&left->rest, &columns);
}

static void drop_solution(Remainder *left)
{
    if (left->solution)
        vector_free(left->rest.ring, left->solution, left->rest.columns);
    left->solution = NULL;
}

/* The block as a dense matrix after `shift` columns for the right side, and its columns' places. */
static void init_block(Matrix *block, slong *places, const Remainder *left, slong k, slong shift)
{
    const Blocks *blocks = &left->blocks;
    const Matrix *rest = &left->rest;
    matrix_init(block, rest->ring, blocks->heights[k], blocks->widths[k] + shift);
    for (slong s = blocks->starts[k]; s < blocks->starts[k + 1]; s++) {
        const slong position = rest->positions[blocks->order[s]];
        const slong i = position / rest->columns, j = position % rest->columns;
        const void *side = shift ? row_entry(&left->side, i, rest->ring) : NULL;
        places[blocks->column_places[j] + shift] = j;
        elem_set(rest->ring,
                 matrix_at(block, blocks->row_places[i], blocks->column_places[j] + shift),
                 matrix_stored(rest, blocks->order[s]));
        if (side)
            elem_set(rest->ring, matrix_at(block, blocks->row_places[i], 0), side);
    }
}

static bool add_block(Remainder *left, slong k, Fault *fault)
{
    const Ring *ring = left->rest.ring;
    const slong shift = left->solution != NULL;
    if (!require_memory(3.0 * (double)left->blocks.heights[k] * (double)left->blocks.widths[k] *
                            (double)ring->size,
                        "the dense part of this matrix", fault))
        return false;
    Matrix block;
    Rows found;
    slong *places = NEW(slong, left->blocks.widths[k] + shift);
    bool solved = false;
    init_block(&block, places, left, k, shift);
    const bool done = kernel_of_dense(&found, &block, fault);
    for (Row *row = found.items; row < found.items + found.count; row++) {
        for (slong j = 0; j < row->length; j++)
            row->columns[j] = (int32_t)places[row->columns[j]];
        if (!shift || row->columns[0] > 0) {
            rows_push(&left->basis, *row);
            *row = (Row){0};
        } else if (elem_is_one(ring, row->values)) {
            solved = true;
            for (slong j = 0; j < row->length; j++)
                elem_set(ring, vector_at(ring, left->solution, row->columns[j]),
                         vector_at(ring, row->values, j));
        }
    }
    if (!solved)
        drop_solution(left);
    rows_clear(&found);
    matrix_clear(&block);
    flint_free(places);
    return done;
}

/* The unknowns that are in no equation any more, and the solution as a row. */
static void add_loose_rows(Remainder *left, const Pivots *pivots, bool affine)
{
    const Ring *ring = left->rest.ring;
    bool *bound = NEW(bool, left->rest.columns);
    Row solution = {0};
    Element one;
    elem_init(ring, one);
    elem_set_si(ring, one, 1);
    for (slong k = 0; k < pivots->rows.count; k++)
        bound[pivots->columns[k]] = true;
    for (slong j = 0; j < left->rest.columns; j++) {
        if (left->solution)
            row_append(&solution, j, j == 0 ? one : vector_at(ring, left->solution, j), ring);
        if (j < affine || bound[j] || left->blocks.column_blocks[j] >= 0)
            continue;
        Row unit = {0};
        row_append(&unit, j, one, ring);
        rows_push(&left->basis, unit);
    }
    if (left->solution)
        rows_push(&left->basis, solution);
    elem_clear(ring, one);
    flint_free(bound);
}

/* Clears `rest`. */
static bool solve_rest(Rows *basis, Matrix *rest, const Pivots *pivots, bool affine, Fault *fault)
{
    const Ring *ring = rest->ring;
    Remainder left = {.solution = affine ? vector_new(ring, rest->columns) : NULL};
    bool done = true;
    rows_init(&left.basis, ring, 0, rest->columns);
    split_side(&left, rest, affine);
    blocks_init_connected(&left.blocks, &left.rest);
    for (slong k = 0; k < left.side.length; k++)
        if (left.blocks.row_blocks[left.side.columns[k]] < 0)
            drop_solution(&left);
    for (slong k = 0; k < left.blocks.count && done; k++)
        done = add_block(&left, k, fault);
    add_loose_rows(&left, pivots, affine);
    *basis = left.basis;
    drop_solution(&left);
    blocks_clear(&left.blocks);
    row_free(&left.side, ring);
    matrix_clear(&left.rest);
    return done;
}

/* Each unknown is a row of the transpose, and a combination of those eliminated after it. */
static void substitute_back(Rows *basis, const Pivots *pivots)
{
    const Ring *ring = basis->ring;
    Element inverse;
    elem_init(ring, inverse);
    rows_transpose(basis);
    for (slong k = pivots->rows.count - 1; k >= 0; k--) {
        const Row *equation = pivots->rows.items + k;
        Row *unknown = basis->items + pivots->columns[k];
        for (slong j = 0; j < equation->length; j++)
            if (equation->columns[j] != pivots->columns[k])
                row_submul(unknown, vector_at(ring, equation->values, j),
                           basis->items + equation->columns[j], ring);
        elem_invert(ring, inverse, row_entry(equation, pivots->columns[k], ring));
        row_scale(unknown, inverse, ring);
    }
    rows_transpose(basis);
    elem_clear(ring, inverse);
}

static bool would_explode(const Rows *basis)
{
    slong entries = 0;
    bool has_long = false;
    for (const Row *row = basis->items; row < basis->items + basis->count; row++) {
        entries += row->length;
        for (slong j = 0; j < row->length && !has_long && !ring_is_modular(basis->ring); j++)
            has_long = elem_bits(basis->ring, vector_at(basis->ring, row->values, j)) > SHORT_BITS;
    }
    return basis->count > FEW_ROWS &&
           (has_long || SPARSE_ELIMINATION_SHARE * entries > basis->count * basis->columns);
}

bool kernel_of_sparse(Rows *out, const Matrix *a, bool affine, Fault *fault)
{
    Pivots pivots = {.rows = {.ring = a->ring, .columns = a->columns}};
    Matrix rest;
    bool done = true, trivial = false;
    if (ring_integral(a->ring) == &ring_integers)
        done = eliminate_numbers(&pivots, &rest, &trivial, a, affine ? 0 : -1, fault);
    else
        markowitz_extend(&pivots, &rest, a, affine ? 0 : -1);
    *out = (Rows){.ring = a->ring, .columns = a->columns};
    if (done && !trivial)
        done = solve_rest(out, &rest, &pivots, affine, fault);
    matrix_clear(&rest);
    if (done && !trivial)
        substitute_back(out, &pivots);
    if (done && pivots.rows.count > 0 && FLINT_MIN(a->rows, a->columns) <= DENSE_MAX_SIZE &&
        would_explode(out)) {
        matrix_init_set(&rest, a);
        done = matrix_densify(&rest, fault);
        if (done) {
            rows_clear(out);
            done = kernel_of_dense(out, &rest, fault);
        }
        matrix_clear(&rest);
    } else if (done) {
        rows_hermite(out);
    }
    pivots_clear(&pivots);
    return done;
}
