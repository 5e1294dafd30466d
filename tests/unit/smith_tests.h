/* The tests of smith that have files of their own. */
#ifndef ALGPIPE_TESTS_UNIT_SMITH_TESTS_H
#define ALGPIPE_TESTS_UNIT_SMITH_TESTS_H

#include "samples.h"

void linear_systems(Random *random);
void echelon_forms(Random *random);
void special_values(Random *random);

#endif
