/* Exact remainder sequences, resultants and their relatives, over any ring with gcds. */
#ifndef ALGPIPE_PRS_PRS_H
#define ALGPIPE_PRS_PRS_H

#include "value/node.h"

typedef struct {
    PolyList items;     /* the inputs, higher degree first, then the nonzero remainders */
    PolyList cofactors; /* if asked for, A and B of each item, with A·f + B·g = item */
    PolyList ratios;    /* unless they are subresultants: each plain remainder over its item */
} Sequence;

/* How a method scales the next remainder. `state` is two elements of its own. */
typedef struct {
    const Poly *previous, *current;
    Poly remainder, quotient; /* multiplier·previous = quotient·current + remainder */
    Element multiplier, divisor;
    Element state[2];
    slong index;
} Division;

typedef struct {
    const char *name;
    bool over_field; /* it divides exactly, in the field of fractions; else it pseudo-divides */
    /* Sets the divisor of the remainder. NULL for a method that is not exact. */
    void (*scale)(Division *division);
    const char *explanation;
    /* The method whose sequence this one gives; it is free to skip that for a single field. */
    const char *stands_for;
    bool counts_roots; /* by the changes of sign */
} PrsMethod;

static inline const char *prs_method_title(const PrsMethod *method)
{
    return method->stands_for ? method->stands_for : method->name;
}

static inline bool prs_method_rotates(const PrsMethod *method)
{
    return !method->scale;
}

enum { PRS_AUTO, PRS_SUBRESULTANT, PRS_EUCLID, PRS_PRIMITIVE, PRS_STURM, PRS_GIVENS };
extern const PrsMethod prs_methods[];

/* With a NULL fault there is no limit on the size. */
bool sequence_init(Sequence *sequence, const Poly *f, const Poly *g, const PrsMethod *method,
                   bool extended, const char *variable, Node *steps, Fault *fault);
void sequence_clear(Sequence *sequence);

/* The last item that is not zero, if there is one. */
const Poly *sequence_last(const Sequence *sequence);

/* The normal gcd, from the last item of a sequence of f and g. */
void sequence_gcd(Poly *gcd, const Sequence *sequence, const Poly *f, const Poly *g);
/* The A and B for that gcd, which may need fractions. The sequence has its cofactors. */
void sequence_gcd_cofactors(PolyList *pair, const Sequence *sequence, const Poly *gcd);
/* The same for the normal gcd of f and g. False, with nothing done, where a sequence is faster. */
bool gcd_cofactors(PolyList *pair, const Poly *gcd, const Poly *f, const Poly *g);
/* Sylvester's determinant, from the leading coefficients and degrees of any method's sequence. */
void sequence_resultant(void *out, const Sequence *sequence, const Poly *f, const Poly *g);

/* The distinct real roots in a closed interval, or on the whole line if that is NULL. */
slong sturm_count(const Sequence *sequence, const fmpq *interval);

/* By the fastest algorithm. It is 0 if either is zero. */
void resultant(void *out, const Poly *f, const Poly *g);
/* Turns the resultant of f, which is not constant, and its derivative into the discriminant. */
void discriminant_from_resultant(void *value, const Poly *f, slong derivative_degree);

/* S_0 up to S_(n-1), for the lower degree n, with the rows of f above those of g. */
void subresultant_chain(PolyList *chain, const Poly *f, const Poly *g);

/* The monic polynomial in the same variable whose roots are g(root of f), over a field. */
bool tschirnhaus(Poly *out, const Poly *f, const Poly *g, const char *variable, Node *steps,
                 Fault *fault);

/* The same, as the characteristic polynomial of multiplying by g modulo f. */
bool tschirnhaus_by_charpoly(Poly *out, const Poly *f, const Poly *g, Fault *fault);

typedef struct {
    Poly substitution, polynomial;
    Poly parameter; /* for two terms: the quadratic whose root the parameter is */
    char name[16];  /* of the parameter */
} Depression;

/* For one term. f is over a field in which its degree is not 0. */
void depression_init_shift(Depression *out, const Poly *f, const char *variable, Node *steps);
bool depression_init(Depression *out, const Poly *f, int terms, const char *variable, Node *steps,
                     Fault *fault);
void depression_clear(Depression *depression);

bool resultant_verify(const void *value, const Poly *f, const Poly *g, Fault *fault);
bool cofactors_verify(const Poly *pair, const Poly *value, const Poly *f, const Poly *g,
                      Fault *fault);
bool depression_verify(const Depression *depression, const Poly *f, int terms, Fault *fault);
bool gcd_verify(const Poly *gcd, const Poly *f, const Poly *g, Fault *fault);
/* `method` is a row of prs_methods. */
bool sequence_verify(const Sequence *sequence, const Poly *f, const Poly *g, int method,
                     Fault *fault);
bool discriminant_verify(const void *value, const Poly *f, Fault *fault);
bool chain_verify(const PolyList *chain, const Poly *f, const Poly *g, Fault *fault);
bool tschirnhaus_verify(const Poly *result, const Poly *f, const Poly *g, Fault *fault);
/* S_j from its defining determinants, over Z/m. */
void subresultant_by_determinants(Poly *out, const Poly *f, const Poly *g, slong j);

#endif
