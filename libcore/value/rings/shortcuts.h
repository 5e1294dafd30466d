/* The whole algorithms that the rings of constants put in their tables of operations. */
#ifndef ALGPIPE_VALUE_RINGS_SHORTCUTS_H
#define ALGPIPE_VALUE_RINGS_SHORTCUTS_H

#include "value/matrix.h"

/* Below this many entries, converting to FLINT's types costs more than it saves. */
enum { FLINT_ECHELON_MIN_ENTRIES = 30 };

static inline bool product_repays_copies(const Matrix *a, const Matrix *b)
{
    enum { MIN_MULTIPLICATIONS = 200 };
    return (double)a->count * (double)b->columns >= MIN_MULTIPLICATIONS;
}

/* Schoolbook division is as fast as FLINT's while the quotient or the divisor is short. */
static inline bool division_repays_copies(const Poly *f, const Poly *g)
{
    enum { MIN_LENGTH = 6 };
    return FLINT_MIN(f->length - g->length + 1, g->length) >= MIN_LENGTH;
}

bool integer_poly_mul(Poly *product, const Poly *f, const Poly *g);
bool integer_poly_gcd(Poly *out, const Poly *f, const Poly *g);
bool integer_matrix_product(Matrix *product, const Matrix *a, const Matrix *b);

bool residue_poly_divrem(Poly *quotient, Poly *rest, const Poly *g);
bool residue_poly_gcd(Poly *out, const Poly *f, const Poly *g);
bool residue_poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g);
bool residue_matrix_reduce(Matrix *a);

bool rational_poly_mul(Poly *product, const Poly *f, const Poly *g);
bool rational_poly_divrem(Poly *quotient, Poly *rest, const Poly *g);
bool rational_poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g);
bool rational_matrix_product(Matrix *product, const Matrix *a, const Matrix *b);
bool rational_matrix_reduce(Matrix *a);

bool tower_poly_mul(Poly *product, const Poly *f, const Poly *g);
bool tower_matrix_product(Matrix *product, const Matrix *a, const Matrix *b);

bool gaussian_poly_gcd(Poly *out, const Poly *f, const Poly *g);

#endif
