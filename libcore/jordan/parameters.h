/* Matrices with variables: the conditions of the generic answer, and chains that need few. */
#ifndef ALGPIPE_JORDAN_PARAMETERS_H
#define ALGPIPE_JORDAN_PARAMETERS_H

#include "jordan/jordan.h"

/* As assume_defined, but for the values as they are printed: 1/(a - I) is (a + I)/(a^2 + 1). */
void assume_written(Assumptions *assumptions, const Ring *ring, const void *values, slong count);
void assume_all(Assumptions *assumptions, const Assumptions *others);
/* Adds what keeps the roots of the primaries apart. */
bool assume_distinct_roots(Assumptions *assumptions, const Primaries *primaries, Fault *fault);
/* Given that, adds what keeps the sizes of the blocks. */
void assume_blocks(Assumptions *assumptions, const Matrix *a, const Primaries *primaries);
/* Adds what keeps a square matrix defined and invertible. False if it is singular. */
bool assume_regular(Assumptions *assumptions, const Matrix *a);

/* Adds to jordan->assumptions all that the requested form needs. */
void jordan_assume_form(Jordan *jordan, const FormRequest *request);

/* Adds `assuming` and a step that explains it, if there are parameters. */
bool jordan_put_assumptions(Node *result, Jordan *jordan, Node *steps, Fault *fault);

/* A basis of the kernel, in rows, as matrix_make_primitive leaves them. Over any field. */
void matrix_init_primitive_kernel(Matrix *basis, const Matrix *a, const Assumptions *known);
/* The generators of one primary. */
void generators_init_generic(Matrix *out, const Jordan *jordan, const Primary *primary);

#endif
