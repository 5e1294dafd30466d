/* Partial fractions and residues. The quotient is over a field, and in lowest terms. */
#ifndef ALGPIPE_QUOTIENTS_APART_H
#define ALGPIPE_QUOTIENTS_APART_H

#include "factor/assumptions.h"
#include "value/decimal.h"

/* numerator/denominator^power, where the denominator is irreducible and of the higher degree. */
typedef struct {
    Poly numerator, denominator;
    slong power;
} PartialFraction;

typedef struct {
    Poly whole;
    PartialFraction *terms; /* none is zero; the powers of one denominator follow and rise */
    slong count, capacity;
} PartialFractions;

/* Made even on failure. */
bool partial_fractions_init(PartialFractions *out, const Poly *quotient, const char *variable,
                            Node *steps, Fault *fault);
void partial_fractions_clear(PartialFractions *fractions);
/* Adds what keeps the coefficients defined, and the denominators of their degrees. */
void partial_fractions_assume(Assumptions *assumptions, const PartialFractions *fractions);
/* Their sum, term by term. */
void partial_fractions_write(Buffer *out, const PartialFractions *fractions, const char *variable);

/*
 * The coefficients of 1/(x - p), 1/(x - p)^2, ... at a root p of `factor`, as polynomials in p of
 * lower degree. The factor is irreducible, and has this multiplicity in the denominator.
 */
void residues_init(PolyList *out, const Poly *quotient, const Poly *factor, slong multiplicity);
/* The same as balls, at a pole of that multiplicity. `polys` encloses the quotient. */
void residues_enclose(acb_ptr out, const acb_poly_struct *polys, const acb_t pole,
                      slong multiplicity, slong precision);
/* The step that says how residues are found, with those at the roots of this factor. */
void residues_explain(Node *steps, const PolyList *residues, const Poly *factor,
                      const char *variable);

#endif
