/* Matrices over any ring. Only the functions that say so accept a sparse one. */
#ifndef ALGPIPE_VALUE_MATRIX_H
#define ALGPIPE_VALUE_MATRIX_H

#include "value/poly.h"

struct Matrix {
    const Ring *ring;
    slong rows, columns;
    slong count;      /* of `entries` */
    void *entries;    /* by rows */
    slong *positions; /* NULL if dense; else row·columns + column of each entry, rising */
};

/* The zero matrix. Every matrix_init_* is undone by matrix_clear, which takes sparse ones too. */
void matrix_init(Matrix *a, const Ring *ring, slong rows, slong columns);
void matrix_init_identity(Matrix *a, const Ring *ring, slong size);
/* A copy in another ring, sparse if the source is. False if an entry has no image there. */
bool matrix_init_convert(Matrix *a, const Ring *ring, const Matrix *source);
void matrix_init_set(Matrix *a, const Matrix *source);
/* Stores a zero wherever the source stores an entry. */
void matrix_init_pattern(Matrix *a, const Ring *ring, const Matrix *source);
void matrix_init_transpose(Matrix *a, const Matrix *source);
/* The listed rows and columns; a NULL list means the first so many. */
void matrix_init_select(Matrix *a, const Matrix *source, const slong *rows, slong row_count,
                        const slong *columns, slong column_count);
void matrix_init_product(Matrix *product, const Matrix *a, const Matrix *b);
/* x·I - a over `ring`, which has the variable `name`. */
void matrix_init_characteristic(Matrix *out, const Ring *ring, const Matrix *a, const char *name);
/* f(a). */
void matrix_init_evaluate(Matrix *out, const Poly *f, const Matrix *a);
void matrix_clear(Matrix *a);

/* Clears `a` and moves `value` into it. */
void matrix_replace(Matrix *a, Matrix *value);
/* Changes the ring in place; also for a sparse matrix. */
bool matrix_convert(Matrix *a, const Ring *ring);
/* Makes any matrix dense, if memory allows. */
bool matrix_densify(Matrix *a, Fault *fault);
bool matrix_require_square(const Matrix *a, Fault *fault);

static inline void *matrix_at(const Matrix *a, slong row, slong column)
{
    return vector_at(a->ring, a->entries, row * a->columns + column);
}

/* The stored entries of any matrix, and row·columns + column of each. */
static inline void *matrix_stored(const Matrix *a, slong index)
{
    return vector_at(a->ring, a->entries, index);
}

static inline slong matrix_position(const Matrix *a, slong index)
{
    return a->positions ? a->positions[index] : index;
}

bool matrix_equal(const Matrix *a, const Matrix *b);
bool matrix_is_zero(const Matrix *a);
void matrix_swap_rows(Matrix *a, slong i, slong j);
void matrix_swap_columns(Matrix *a, slong i, slong j);
/* Copies `block` so that its corner is at (row, column). */
void matrix_paste(Matrix *a, slong row, slong column, const Matrix *block);
/* Adds the rows of `more` at the bottom. */
void matrix_append_rows(Matrix *a, const Matrix *more);
void matrix_scale(Matrix *a, const void *scalar);
void matrix_add_to_diagonal(Matrix *a, const void *scalar);
void matrix_trace(void *out, const Matrix *a);
/* a = a·b. */
void matrix_multiply(Matrix *a, const Matrix *b);
/* The size of the longest entry, by elem_bits; also for a sparse matrix. */
double matrix_max_bits(const Matrix *a);

/* The ring that matrix_init_cleared scales into: Z for Q, Z[x] for Q(x), else the ring itself. */
const Ring *ring_integral(const Ring *ring);
/* The least multiplier, in ring_integral, that takes these elements into that ring. */
void vector_denominator(void *out, const Ring *ring, const void *elements, slong count);
/*
 * out = `a` with each row times its multiplier, over ring_integral; also for a sparse matrix. If
 * `by_rows`, `multiplier` is the product of the rows' multipliers; if not, they all equal it.
 */
void matrix_init_cleared(Matrix *out, void *multiplier, const Matrix *a, bool by_rows);

/* The same for a polynomial. */
void poly_init_cleared(Poly *out, void *multiplier, const Poly *f);

/* Copies of a matrix over Z or Z/m in FLINT's types, which the caller clears. */
void matrix_export_integers(fmpz_mat_t out, const Matrix *a);
void matrix_export_words(nmod_mat_t out, const Matrix *a, ulong modulus);
void matrix_init_words(Matrix *a, const Ring *ring, const nmod_mat_t source);

/* Over a field. Brings `a` to reduced row echelon form; lists the pivot columns; gives the rank. */
slong matrix_reduce(Matrix *a, slong *pivots);
slong matrix_rank(const Matrix *a);
/* The rows of `basis` span the vectors v with a·v = 0. Each has a 1 where the others have 0. */
void matrix_init_kernel(Matrix *basis, const Matrix *a);
/* Solves a·x = b for a square a. If a is singular, x is zero and the result false. */
bool matrix_init_solve(Matrix *x, const Matrix *a, const Matrix *b);
bool matrix_init_inverse(Matrix *inverse, const Matrix *a);

#endif
