/* The tests of smith that have files of their own. */
#ifndef ALGPIPE_TESTS_UNIT_SMITH_TESTS_H
#define ALGPIPE_TESTS_UNIT_SMITH_TESTS_H

#include "samples.h"

/* As random_element, with multiples of the generators of the constants too. */
void random_algebraic(void *out, const Ring *ring, Random *random);
/* Q(sqrt(2), 3^(1/3)) and GF(9). */
const Ring *sample_number_field(void);
const Ring *sample_finite_field(void);

void ranks_over_extensions(Random *random);
void polynomial_invariants(Random *random);
void peeled_invariants(Random *random);
void oblong_hermite_forms(Random *random);
void linear_systems(Random *random);
void echelon_forms(Random *random);
void special_values(Random *random);

#endif
