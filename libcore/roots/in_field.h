/* The roots that lie in the field of the coefficients. */
#ifndef ALGPIPE_ROOTS_IN_FIELD_H
#define ALGPIPE_ROOTS_IN_FIELD_H

#include "roots/roots.h"

/*
 * texts[k], for each root in roots->all that lies in the field of f, becomes its value. These are
 * the roots of f, or with `real_only` its real ones at least. Release the texts with flint_free.
 */
bool roots_find_in_field(char **texts, Roots *roots, const Poly *f, bool real_only, Fault *fault);

#endif
