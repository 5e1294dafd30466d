/*
 * Parameters that are roots of polynomials in the ones before them. Nothing is divided by them, so
 * a polynomial need not be irreducible, and a result holds for every choice of the roots.
 */
#ifndef ALGPIPE_PRS_TOWER_H
#define ALGPIPE_PRS_TOWER_H

#include "prs/prs.h"

enum { MAX_TOWER = 3 };

typedef struct {
    const Ring *field, *ring; /* the second has all the names too */
    char names[MAX_TOWER][16];
    Poly relations[MAX_TOWER]; /* monic, over `ring`, each in its name */
    int count;
} Tower;

/* With no relation yet. The names are b1, b2 and so on, other than those in use. */
void tower_init(Tower *tower, const Ring *field, const char *variable);
/* With the one parameter of a depression over `field`, if it needed one. */
void tower_init_depression(Tower *tower, const Ring *field, const Depression *depression);
void tower_clear(Tower *tower);

/* Makes the next name a root of `relation`, which is monic, and sets `root` to it. */
void tower_extend(void *root, Tower *tower, const Poly *relation);
/* Takes elements of `ring` modulo the relations. */
void tower_reduce(void *value, const Tower *tower);
void tower_reduce_poly(Poly *f, const Tower *tower);
/* f·g modulo the relations, and modulo `modulus` unless that is NULL. */
void tower_mul(Poly *out, const Poly *f, const Poly *g, const Poly *modulus, const Tower *tower);

/* Bring and Jerrard's substitution, and the image of f: three terms after the first are gone. The
 * tower is new and over f's field, and the two polynomials are over its ring. */
bool remove_three_terms(Poly *substitution, Poly *image, Tower *tower, const Poly *f,
                        const char *variable, Node *steps, Fault *fault);

/* The polynomial that takes g(root) back to each root of f. All three are over the tower's ring. */
bool substitution_inverse(Poly *out, const Poly *f, const Poly *g, const Tower *tower,
                          const char *variable, Node *steps, Fault *fault);
bool substitution_inverse_verify(const Poly *inverse, const Poly *f, const Poly *g,
                                 const Tower *tower, Fault *fault);

#endif
