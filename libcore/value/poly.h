/* Polynomials in one variable over any ring. Operands share a ring, and outputs may alias them. */
#ifndef ALGPIPE_VALUE_POLY_H
#define ALGPIPE_VALUE_POLY_H

#include "value/ring.h"

void poly_init(Poly *f, const Ring *ring);
void poly_init_set(Poly *f, const Poly *source);
void poly_clear(Poly *f);

#define POLYS_INIT(ring, ...) polys_init(ring, (Poly *[]){__VA_ARGS__, NULL})
#define POLYS_CLEAR(...) polys_clear((Poly *[]){__VA_ARGS__, NULL})
void polys_init(const Ring *ring, Poly *const *polys);
void polys_clear(Poly *const *polys);

/* Sets the length; new coefficients are zero. Fill them, then call poly_trim. */
void poly_resize(Poly *f, slong length);
void poly_trim(Poly *f);

static inline void *poly_at(const Poly *f, slong power)
{
    return vector_at(f->ring, f->coeffs, power);
}

/* -1 for zero. */
static inline slong poly_degree(const Poly *f)
{
    return f->length - 1;
}

static inline void *poly_leading(const Poly *f)
{
    return poly_at(f, f->length - 1);
}

/* A read-only view of a polynomial over Z or Z/m. */
static inline fmpz_poly_struct poly_view(const Poly *f)
{
    return (fmpz_poly_struct){.coeffs = f->coeffs, .alloc = f->length, .length = f->length};
}

void poly_coefficient(void *out, const Poly *f, slong power);
void poly_set(Poly *out, const Poly *f);
void poly_swap(Poly *f, Poly *g);
void poly_set_constant(Poly *out, const void *constant);
void poly_set_term(Poly *out, slong coefficient, slong power);
/* x - root. */
void poly_set_linear(Poly *out, const void *root);
void poly_set_integers(Poly *out, const fmpz *coefficients, slong length);
bool poly_equal(const Poly *f, const Poly *g);
/* A fixed order: by degree, then by the coefficients from the top. */
int poly_compare(const Poly *f, const Poly *g);

void poly_neg(Poly *out, const Poly *f);
void poly_add(Poly *out, const Poly *f, const Poly *g);
void poly_sub(Poly *out, const Poly *f, const Poly *g);
void poly_mul(Poly *out, const Poly *f, const Poly *g);
void poly_pow(Poly *out, const Poly *f, ulong exponent);
/* The scalar may be a coefficient of `f`. */
void poly_scale(Poly *out, const Poly *f, const void *scalar);
void poly_divide_scalar(Poly *out, const Poly *f, const void *scalar);
/* Multiplies by x^count; a negative count drops low terms. */
void poly_shift(Poly *out, const Poly *f, slong count);
void poly_derivative(Poly *out, const Poly *f);
void poly_evaluate(void *out, const Poly *f, const void *point);
/* f(g). */
void poly_compose(Poly *out, const Poly *f, const Poly *g);
/* The number of coefficients that are not zero. */
slong poly_terms(const Poly *f);
double poly_bits(const Poly *f);
void poly_write(Buffer *out, const Poly *f, const char *variable);

/* The leading coefficient of g is a unit. Either output may be NULL. */
void poly_divrem(Poly *quotient, Poly *remainder, const Poly *f, const Poly *g);
/* lc(g)^(deg f - deg g + 1)·f = quotient·g + remainder, for deg f >= deg g. */
void poly_pseudo_divrem(Poly *quotient, Poly *remainder, const Poly *f, const Poly *g);
/* Sets out = f/g if that is a polynomial over the ring. */
bool poly_divide(Poly *out, const Poly *f, const Poly *g);
void poly_divexact(Poly *out, const Poly *f, const Poly *g);

/* Divides by the unit of the leading coefficient: monic over a field, positive over Z. */
void poly_normalize(Poly *out, const Poly *f);
void poly_content(void *out, const Poly *f);
/* Divides by the content, which keeps the sign. */
void poly_primitive(Poly *out, const Poly *f);
/* The normal gcd, with the common content. */
void poly_gcd(Poly *out, const Poly *f, const Poly *g);
/* Up to a unit, as the gcd of two elements of the ring with one more variable. */
void poly_gcd_flattened(Poly *out, const Poly *f, const Poly *g);
/* The same by Euclid's algorithm on primitive parts, which serves any ring with gcds. */
void poly_gcd_primitive(Poly *out, const Poly *f, const Poly *g);
/* Over a field: the monic gcd = s·f + t·g, with cofactors of least degree. No aliasing. */
void poly_xgcd(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g);

/* Exchanges with FLINT's types. */
void poly_get_rational(fmpq_poly_t out, const Poly *f);
void poly_set_rational(Poly *out, const fmpq_poly_t f);
typedef struct {
    fmpz_mod_ctx_t context;
    fmpz_mod_poly_t f, g;
} ModularCopies;
/* Over Z/m. Without `g`, its copy is zero. */
void modular_copies_init(ModularCopies *copies, const Poly *f, const Poly *g);
void modular_copies_clear(ModularCopies *copies);
void poly_set_words(Poly *out, const nmod_poly_t f);
/* Over Z, Q or Q(I): re + I·im is f times a positive rational, with no common content. */
void poly_get_integer_parts(fmpz_poly_t re, fmpz_poly_t im, const Poly *f);
void poly_set_integer_parts(Poly *out, const fmpz_poly_t re, const fmpz_poly_t im);

typedef struct {
    Poly *items;
    slong count, capacity;
} PolyList;

/* Appends a copy, and returns it. */
Poly *poly_list_push(PolyList *list, const Poly *f);
void poly_list_clear(PolyList *list);

#endif
