/* Characteristic and minimal polynomials. `out` is over the matrix's ring. */
#ifndef ALGPIPE_CHARPOLY_CHARPOLY_H
#define ALGPIPE_CHARPOLY_CHARPOLY_H

#include "sqfree/sqfree.h"

/* A method takes a dense square matrix. `variable` names the polynomial in the working. */
typedef bool CharpolyFunction(Poly *out, const Matrix *a, const char *variable, Node *steps,
                              Fault *fault);

typedef struct {
    const char *name;
    CharpolyFunction *run;
} CharpolyMethod;

extern const CharpolyMethod charpoly_methods[];

/* `a` may be sparse, and may be made dense. */
bool charpoly_compute(Poly *out, Matrix *a, const CharpolyMethod *method, const char *variable,
                      Node *steps, Fault *fault);

CharpolyFunction charpoly_auto, charpoly_modular, charpoly_faddeev, charpoly_faddeev_inverse,
    charpoly_berkowitz;

/* With variables, whether the modular method beats Berkowitz's. */
bool charpoly_interpolation_pays(const Matrix *a);

/* From the polynomial of multiplier·A, over ring_integral, to that of A. */
void charpoly_unscale(Poly *out, const Poly *scaled, const void *multiplier);

/* For a sparse matrix over Z or a prime field. False, with nothing done, unless it expects to beat
 * that time for each prime. */
bool charpoly_sparse(Poly *out, const Matrix *a, double rival_nanoseconds);

/* For a field in which elements do not grow. */
void charpoly_hessenberg(Poly *out, const Matrix *a);

/* An irreducible factor f of the characteristic polynomial, and the Jordan blocks of each of its
 * roots. */
typedef struct {
    Poly factor; /* monic */
    slong multiplicity;
    slong *blocks, block_count; /* falling sizes */
} Primary;

typedef struct {
    Primary *items;
    slong count;
} Primaries;

/* Over a field. The factors are in the order of factors_init_over_field. None on failure. */
bool primaries_init(Primaries *primaries, const Matrix *a, const Poly *charpoly, Fault *fault);
void primaries_clear(Primaries *primaries);
/* The product of f^(size of block k); k = 0 gives the minimal polynomial. */
void primaries_invariant_factor(Poly *out, const Primaries *primaries, slong k);

bool minimal_polynomial(Poly *out, const Matrix *a, const Poly *charpoly, const char *variable,
                        Node *steps, Fault *fault);

/* Of order 2 or more, with no denominators. False, with `out` not made, where primes do not pay. */
bool matrix_init_modular_adjugate(Matrix *out, const Matrix *a);

/* These make `out` even when they fail. The inverse is over the field of fractions, or over Z/m. */
void matrix_init_adjugate(Matrix *out, const Matrix *a, const Poly *charpoly);
bool matrix_init_exact_inverse(Matrix *out, const Matrix *a, const Poly *charpoly, Fault *fault);

bool charpoly_verify(const Poly *charpoly, const Matrix *a, Fault *fault);
bool minimal_polynomial_verify(const Poly *minimal, const Matrix *a, Fault *fault);
/* Checks that `b` is the adjugate of `a`, or its inverse. */
bool inverse_verify(const Matrix *b, const Matrix *a, bool adjugate, Fault *fault);

#endif
