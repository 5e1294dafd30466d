/* The roots of a polynomial modulo any integer. */
#ifndef ALGPIPE_FACTOR_CONGRUENCE_H
#define ALGPIPE_FACTOR_CONGRUENCE_H

#include "value/node.h"

/* All x that are `residue` modulo prime^exponent. */
typedef struct {
    fmpz residue;
    ulong exponent;
} RootClass;

/* The roots modulo one prime power, as disjoint classes. */
typedef struct {
    fmpz prime;
    ulong exponent;
    RootClass *classes;
    slong count, capacity;
} LocalRoots;

typedef struct {
    LocalRoots *parts; /* by rising prime */
    slong part_count, capacity;
    fmpz count;
} Congruence;

/* f is over Z/m. Made even on failure. `rabin` names the method modulo the primes. */
bool congruence_init(Congruence *out, const Poly *f, bool rabin, const char *variable, Node *steps,
                     Fault *fault);
void congruence_clear(Congruence *congruence);

/* All `count` roots, rising, for integers_free; or NULL if they could not be printed in memory. */
fmpz *congruence_list_new(const Congruence *congruence, Node *steps, Fault *fault);

/* Sets the primes and exponents of an empty congruence. It may take longer than anyone waits. */
bool congruence_factor(Congruence *out, const fmpz_t modulus, Fault *fault);

#endif
