/* Euclid's algorithm on polynomials modulo a prime: quadratic, but in vectors. */
#ifndef ALGPIPE_KERNEL_EUCLID_H
#define ALGPIPE_KERNEL_EUCLID_H

#include "kernel/residues.h"

/* Constant term first. coeffs[-1] exists and is zero. */
typedef struct {
    double *coeffs;
    slong length;
} ResiduePoly;

/* A copy of `length` residues without its leading zeros. */
ResiduePoly residue_poly_new(const double *coeffs, slong length);
void residue_poly_free(ResiduePoly *f);

/* Replaces f by its remainder, and gives the quotient. g is not zero. */
ResiduePoly residue_poly_divide(ResiduePoly *f, ResiduePoly g, const Prime *prime);

/* Leaves the monic gcd in f and zero in g, and gives the resultant. */
ulong residue_poly_euclid(ResiduePoly *f, ResiduePoly *g, const Prime *prime);

/* The two coefficients of the subresultant of degree 1, for degrees of 2 or more. This and the
 * next overwrite f and g. */
void residue_poly_linear_subresultant(ulong out[static 2], ResiduePoly f, ResiduePoly g,
                                      const Prime *prime);

/* For coprime f and g: the deg g coefficients of s, then the deg f of t, with s·f + t·g = value. */
void residue_poly_cofactors(ulong *out, ResiduePoly f, ResiduePoly g, ulong value,
                            const Prime *prime);

#endif
