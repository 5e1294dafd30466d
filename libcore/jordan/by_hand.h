/* The Smith form of x·I - A, with a working that can be followed with a pencil. */
#ifndef ALGPIPE_JORDAN_BY_HAND_H
#define ALGPIPE_JORDAN_BY_HAND_H

#include "smith/smith.h"

/* `a` is regular, over K[x]. All four transforms are made. */
void smith_form_init_by_hand(SmithForm *out, const Matrix *a, Node *steps);

#endif
