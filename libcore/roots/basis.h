/* The classical bases of polynomials. A basis is its place among `basis_names`. */
#ifndef ALGPIPE_ROOTS_BASIS_H
#define ALGPIPE_ROOTS_BASIS_H

#include "value/node.h"

/* Separated by spaces. */
extern const char basis_names[];
enum {
    BASIS_MONOMIAL,
    BASIS_CHEBYSHEV_T,
    BASIS_CHEBYSHEV_U,
    BASIS_LEGENDRE,
    BASIS_LAGUERRE,
    BASIS_HERMITE
};

/* t·p_k = (up·p_(k+1) + same·p_k + down·p_(k-1))/den. */
typedef struct {
    slong up, same, down, den;
} Recurrence;
Recurrence basis_recurrence(int basis, slong k);

/* The basis on an interval, which may be NULL, is taken at t = scale·x + shift. */
void basis_place(fmpq_t scale, fmpq_t shift, int basis, const fmpq *interval);

/* The coefficients of f in that basis. The ring holds the rationals. */
void basis_coefficients(Poly *out, const Poly *f, int basis, const fmpq *interval);

/*
 * The reverse, in place and in characteristic 0: f gets the smallest ring that holds the sum. With
 * `verify`, its coefficients are found again and compared.
 */
bool basis_expand(Poly *f, int basis, const fmpq *interval, bool verify, const char *variable,
                  Node *steps, Fault *fault);

#endif
