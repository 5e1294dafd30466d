/* Roots in a finite field. */
#ifndef ALGPIPE_FACTOR_FINITE_ROOTS_H
#define ALGPIPE_FACTOR_FINITE_ROOTS_H

#include "sqfree/sqfree.h"

/* The roots, rising, as the factors x - root with their multiplicities. */
void modular_roots_init(Factors *linear, const Poly *f, bool rabin, const char *variable,
                        Node *steps);
bool modular_roots_verify(const Factors *linear, const Poly *f, Fault *fault);

#endif
