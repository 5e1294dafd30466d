/* What polyroots offers beside the digits of the roots. */
#ifndef ALGPIPE_ROOTS_EXTRAS_H
#define ALGPIPE_ROOTS_EXTRAS_H

#include "roots/roots.h"

/* The roots in a prime field, rising, as the factors x - root with their multiplicities. */
void modular_roots_init(Factors *linear, const Poly *f, bool rabin, const char *variable,
                        Node *steps);
bool modular_roots_verify(const Factors *linear, const Poly *f, Fault *fault);

/*
 * texts[k], for each root in roots->all, becomes its formula if its factor has degree up to 4. The
 * factors are irreducible. Release the texts with flint_free.
 */
void radicals_find(char **texts, Roots *roots, const Factors *factors, const char *variable,
                   Node *steps);

/* The names of the bases, separated by spaces. */
extern const char condition_bases[];

/* The coefficients of f in a basis; it is moved to the interval unless that is NULL. */
typedef struct {
    Poly f, coefficients;
    int basis;
    fmpq_t scale, shift; /* the basis is taken at scale·x + shift */
} Expansion;

void expansion_init(Expansion *expansion, const Poly *f, int basis, const fmpq *interval);
void expansion_clear(Expansion *expansion);
/* Gautschi's condition number of a simple root other than 0. */
void root_condition(Decimal *out, const Expansion *expansion, const Roots *roots, Root *root,
                    slong digits);

/* p_1 up to p_count of the roots of f, over its field. */
bool power_sums(void *sums, const Poly *f, slong count, Node *steps, Fault *fault);
bool power_sums_verify(const void *sums, const Poly *f, slong count, Fault *fault);

/* Polynomials in the letter followed by 1, 2, ... */
const Ring *numbered_ring(const Ring *base, char letter, slong count);

/* For a polynomial in x1 ... xn, makes the same in e1 ... en, and its value at the roots of f: two
 * 1×1 matrices. */
bool symmetric_reduce(Matrix *elementary, Matrix *value, const Matrix *expression, const Poly *f,
                      Node *steps, Fault *fault);
bool symmetric_verify(const Matrix *elementary, const Matrix *expression, Fault *fault);

typedef struct {
    Decimal coordinates[2][2];
    slong multiplicity;
    bool real;
} Solution;

typedef struct {
    Solution *items;
    slong count;
} Solutions;

/* The common zeros of two elements of a ring with two variables, over Q or Q(I). */
bool system_solve(Solutions *solutions, const Ring *ring, const Symbolic *equations, slong digits,
                  bool verify, Node *steps, Fault *fault);
void solutions_clear(Solutions *solutions);
/* If the two are conics, shows how a pair of lines in their pencil gives the solutions. */
void conics_explain(const Ring *ring, const Symbolic *equations, slong digits, Node *steps);

#endif
