/* The paths for input of a special shape, against the plain ones. */
#ifndef ALGPIPE_TESTS_UNIT_SHAPES_H
#define ALGPIPE_TESTS_UNIT_SHAPES_H

#include "samples.h"

void bit_ranks(Random *random);
void bands(Random *random);
void planned_eliminations(Random *random);

#endif
