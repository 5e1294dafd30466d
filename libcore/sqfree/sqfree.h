/*
 * Square-free and irreducible factors. The polynomials are elements of a ring with variables: a
 * RING_UNIVARIATE over Z or a field of constants other than Q, or a RING_SYMBOLIC without
 * fractions.
 */
#ifndef ALGPIPE_SQFREE_SQFREE_H
#define ALGPIPE_SQFREE_SQFREE_H

#include "value/node.h"

typedef struct {
    Element value;
    slong multiplicity;
} Factor;

/* Coprime factors in normal form: primitive with a positive leading coefficient, or monic. */
typedef struct {
    const Ring *ring;
    Factor *items;
    slong count, capacity;
} Factors;

void factors_clear(Factors *factors);
/* Appends the normal form of `value`, unless that is a constant. */
void factors_push(Factors *factors, const void *value, slong multiplicity);
/* By multiplicity, then degree, then coefficients. */
void factors_sort(Factors *factors);
/* The product of the factors, with their multiplicities or without. */
void factors_product(void *out, const Factors *factors, bool powers);
/* Appends text^multiplicity to the product that begins at `start`; `alone` if it is all of it. */
void product_put_factor(Buffer *out, slong start, const char *text, slong multiplicity, bool alone);
/* unit·(f)^2·..., as text that reads back to the product. */
void factors_write(Buffer *out, const Factors *factors, const Ring *unit_ring, const void *unit);

/*
 * A method takes out of `f` the factors that depend on variable `index`, and leaves there a
 * polynomial whose derivative by that variable is zero.
 */
typedef void SqfreePass(Factors *found, void *f, slong index, Node *steps);

typedef struct {
    const char *name;
    SqfreePass *pass;
} SqfreeMethod;

extern const SqfreeMethod sqfree_methods[];
SqfreePass sqfree_auto, sqfree_yun, sqfree_musser;

/* The ring in which the factors of a polynomial over `coefficients` lie. */
const Ring *sqfree_ring(const Ring *coefficients, const char *variable);

/* f = unit·product of the factors. f is not zero; `unit`, if not NULL, is in its ring. */
void factors_init_squarefree(Factors *factors, void *unit, const Poly *f, const char *variable,
                             const SqfreeMethod *method, Node *steps);

bool sqfree_verify(const Factors *factors, const void *unit, const Poly *f, const char *variable,
                   Fault *fault);

/* Helpers of the methods. */
bool is_constant(const Ring *ring, const void *f);
void differentiate(const Ring *ring, void *out, const void *f, slong index);
/* The fast path over Z, from images modulo primes. False if it gives way to the plain one. */
bool sqfree_modular(Factors *found, const Poly *f);

#endif
