/*
 * Only the pivot columns need a Hermite form; the others follow from the echelon form over Q. Rows
 * join one at a time, as in hermite.c, but the form is kept sparse: above a pivot 1 there is
 * nothing.
 */
#include "smith/hermite_integer.h"

#include "det/det.h"
#include "det/fraction_free.h"
#include "sparse/blocks.h"
#include "sparse/rows.h"

#include <math.h>

/* With at most one entry in this many, rows stay so short that they all join one at a time. */
enum { SPARSE_SHARE = 256 };

/* So they do in a large matrix with so few entries a row, or so few diagonals below the main one.
 * With more the rows fill, and minors are faster. */
enum { SHORT_ROWS_MIN_SIZE = 128, SHORT_ROW_ENTRIES = 3, SHORT_ROW_DIAGONALS = 2 };

typedef struct {
    Rows form;               /* row j has its pivot in column j, or is empty */
    fmpz *joining, *spare;   /* dense rows; zero between uses */
    slong *changed, changes; /* the columns whose pivots the joining row has changed */
} Lattice;

static void add_row(fmpz *dense, const fmpz_t factor, const Row *row)
{
    for (slong k = 0; k < row->length; k++)
        fmpz_addmul(dense + row->columns[k], factor, (const fmpz *)row->values + k);
}

/* Leaves the remainder by the pivot of this column, if it has one. */
static void reduce_entry(fmpz *dense, slong column, const Lattice *lattice)
{
    const Row *leader = lattice->form.items + column;
    if (leader->length == 0)
        return;
    fmpz_t quotient;
    fmpz_init(quotient);
    fmpz_fdiv_q(quotient, dense + column, leader->values);
    fmpz_neg(quotient, quotient);
    if (!fmpz_is_zero(quotient))
        add_row(dense, quotient, leader);
    fmpz_clear(quotient);
}

/* Reduces a dense row that begins in this column, and moves it into the form. */
static void store(Lattice *lattice, slong column, fmpz *dense)
{
    Row *row = lattice->form.items + column;
    _fmpz_vec_zero(row->values, row->length);
    row->length = 0;
    for (slong j = column; j < lattice->form.columns; j++) {
        if (fmpz_is_zero(dense + j))
            continue;
        if (j > column)
            reduce_entry(dense, j, lattice);
        if (fmpz_is_zero(dense + j))
            continue;
        row_reserve(row, row->length + 1, &ring_integers);
        row->columns[row->length] = (int32_t)j;
        ((fmpz *)row->values)[row->length++] = dense[j];
        dense[j] = 0;
    }
}

/* The pivot becomes its gcd with the joining row's entry, and that entry zero. */
static void exchange(Lattice *lattice, slong column)
{
    const Row *leader = lattice->form.items + column;
    const slong length = lattice->form.columns - column;
    const fmpz zero = 0, *pivot = leader->length > 0 ? leader->values : &zero;
    fmpz *const tail = lattice->joining + column;
    fmpz_t gcd, s, t;
    ELEMS_INIT(&ring_integers, gcd, s, t);
    fmpz_xgcd(gcd, s, t, pivot, tail);
    _fmpz_vec_scalar_mul_fmpz(lattice->spare + column, tail, length, t);
    add_row(lattice->spare, s, leader);
    fmpz_divexact(s, pivot, gcd);
    fmpz_divexact(t, tail, gcd);
    fmpz_neg(t, t);
    _fmpz_vec_scalar_mul_fmpz(tail, tail, length, s);
    add_row(lattice->joining, t, leader);
    store(lattice, column, lattice->spare);
    lattice->changed[lattice->changes++] = column;
    ELEMS_CLEAR(&ring_integers, gcd, s, t);
}

static bool needs_reduction(const Lattice *lattice, slong i)
{
    for (slong k = lattice->changes - 1; k >= 0 && lattice->changed[k] > i; k--) {
        const slong j = lattice->changed[k];
        const fmpz *entry = row_entry(lattice->form.items + i, j, &ring_integers);
        if (entry && (fmpz_sgn(entry) < 0 || fmpz_cmp(entry, lattice->form.items[j].values) >= 0))
            return true;
    }
    return false;
}

static void join(Lattice *lattice, const fmpz *row)
{
    const fmpz one = 1;
    lattice->changes = 0;
    _fmpz_vec_set(lattice->joining, row, lattice->form.columns);
    for (slong j = 0; j < lattice->form.columns; j++) {
        if (fmpz_is_zero(lattice->joining + j))
            continue;
        reduce_entry(lattice->joining, j, lattice);
        if (!fmpz_is_zero(lattice->joining + j))
            exchange(lattice, j);
    }
    /* From the bottom up, so that only reduced rows are subtracted. */
    for (slong i = lattice->changes ? lattice->changed[lattice->changes - 1] : -1; i >= 0; i--) {
        if (needs_reduction(lattice, i)) {
            add_row(lattice->spare, &one, lattice->form.items + i);
            store(lattice, i, lattice->spare);
        }
    }
}

static void lattice_init(Lattice *lattice, slong columns)
{
    *lattice = (Lattice){.joining = integers_new(columns),
                         .spare = integers_new(columns),
                         .changed = NEW(slong, columns)};
    rows_init(&lattice->form, &ring_integers, columns, columns);
}

/* Moves the rows of the form out, and clears the lattice. */
static void lattice_finish(Rows *form, Lattice *lattice)
{
    const slong columns = lattice->form.columns;
    rows_init(form, &ring_integers, 0, columns);
    for (slong j = 0; j < columns; j++)
        if (lattice->form.items[j].length > 0)
            rows_push(form, lattice->form.items[j]);
    flint_free(lattice->form.items);
    integers_free(lattice->joining, columns);
    integers_free(lattice->spare, columns);
    flint_free(lattice->changed);
}

/*
 * The form of a matrix of full column rank, from that of the listed independent rows. Gives the
 * number of other rows that enlarged the lattice, and lists them unless `needed` is NULL.
 */
static slong rows_init_tall(Rows *form, slong *needed, const Matrix *tall, const slong *rows)
{
    Matrix square;
    Lattice lattice;
    SmithForm start = {0};
    slong count = 0;
    matrix_init_select(&square, tall, rows, tall->columns, NULL, tall->columns);
    if (square.rows > 0 && hermite_regular(&start, &square, (SmithRequest){0}))
        matrix_replace(&square, &start.form);
    lattice_init(&lattice, tall->columns);
    for (slong i = square.rows - 1; i >= 0; i--)
        join(&lattice, matrix_at(&square, i, 0));
    for (slong i = 0; i < tall->rows; i++) {
        join(&lattice, matrix_at(tall, i, 0));
        if (needed && lattice.changes > 0)
            needed[count] = i;
        count += lattice.changes > 0;
    }
    lattice_finish(form, &lattice);
    matrix_clear(&square);
    return count;
}

slong complete_generators(slong *rows, const Matrix *tall)
{
    Rows form;
    const slong more = rows_init_tall(&form, rows + tall->columns, tall, rows);
    rows_clear(&form);
    return tall->columns + more;
}

/* `tall` has the pivot columns of the matrix whose echelon form is `e`. */
static void init_row_basis(Matrix *basis, const Matrix *tall, const slong *rows,
                           const ScaledEchelon *e)
{
    const slong rank = e->rank, others = e->numerators.columns;
    Rows form;
    matrix_init(basis, tall->ring, rank, rank + others);
    rows_init_tall(&form, NULL, tall, rows);
    fmpz *sums = integers_new(others);
    for (slong i = 0; i < rank; i++) {
        const Row *row = form.items + i;
        _fmpz_vec_zero(sums, others);
        for (slong k = 0; k < row->length; k++) {
            const fmpz *value = (const fmpz *)row->values + k;
            fmpz_set(matrix_at(basis, i, e->columns[row->columns[k]]), value);
            _fmpz_vec_scalar_addmul_fmpz(sums, matrix_at(&e->numerators, row->columns[k], 0),
                                         others, value);
        }
        for (slong j = 0; j < others; j++)
            fmpz_divexact(matrix_at(basis, i, e->columns[rank + j]), sums + j,
                          &e->denominator->integer);
    }
    integers_free(sums, others);
    rows_clear(&form);
}

static bool init_dense_basis(Matrix *basis, const Matrix *a)
{
    ScaledEchelon e;
    Fault too_long;
    const bool done = scaled_echelon_init(&e, a, &too_long);
    if (done) {
        Matrix tall;
        slong *rows = NEW(slong, 2 * e.rank);
        matrix_init_select(&tall, a, NULL, a->rows, e.columns, e.rank);
        if (e.rank > 0)
            rank_integer(rows, rows + e.rank, &tall);
        init_row_basis(basis, &tall, rows, &e);
        matrix_clear(&tall);
        flint_free(rows);
    }
    scaled_echelon_clear(&e);
    return done;
}

/* Joins all rows to a sparse matrix. False, with nothing made, once a pivot has more bits. */
static bool init_joined_basis(Matrix *basis, const Matrix *a, double most_bits)
{
    Lattice lattice;
    Rows form;
    bool done = true;
    lattice_init(&lattice, a->columns);
    for (slong i = 0; i < a->rows && done; i++) {
        join(&lattice, matrix_at(a, i, 0));
        for (slong k = 0; k < lattice.changes; k++)
            done &= (double)fmpz_bits(lattice.form.items[lattice.changed[k]].values) <= most_bits;
    }
    lattice_finish(&form, &lattice);
    if (done)
        matrix_init_rows(basis, &form);
    else
        rows_clear(&form);
    return done;
}

static bool has_short_rows(const Matrix *a)
{
    if (FLINT_MIN(a->rows, a->columns) < SHORT_ROWS_MIN_SIZE)
        return false;
    bool triangular = matrix_is_sparse(a);
    for (slong i = SHORT_ROW_DIAGONALS; i < a->rows && triangular; i++)
        triangular =
            _fmpz_vec_is_zero(matrix_at(a, i, 0), FLINT_MIN(i - SHORT_ROW_DIAGONALS, a->columns));
    return triangular || matrix_nonzeros(a) <= SHORT_ROW_ENTRIES * FLINT_MIN(a->rows, a->columns);
}

bool hermite_integer(SmithForm *out, const Matrix *a)
{
    const bool short_rows = has_short_rows(a);
    if (!short_rows && a->rows == a->columns && hermite_regular(out, a, (SmithRequest){0}))
        return true;
    /* While pivots grow by less than a word the matrix has structure, which minors would not see.
     */
    const double most_bits = short_rows || SPARSE_SHARE * matrix_nonzeros(a) <= a->count
                                 ? HUGE_VAL
                                 : matrix_max_bits(a) + FLINT_BITS;
    Matrix basis;
    if (!init_joined_basis(&basis, a, most_bits) && !init_dense_basis(&basis, a))
        return false;
    *out = (SmithForm){.rank = basis.rows};
    matrix_init(&out->form, a->ring, a->rows, a->columns);
    for (slong k = 0; k < basis.count; k++)
        fmpz_swap(matrix_stored(&out->form, matrix_position(&basis, k)), matrix_stored(&basis, k));
    matrix_clear(&basis);
    return true;
}
