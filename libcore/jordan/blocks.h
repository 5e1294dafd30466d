/* The Jordan form J, or the real one, and the transform P, as values. */
#ifndef ALGPIPE_JORDAN_BLOCKS_H
#define ALGPIPE_JORDAN_BLOCKS_H

#include "jordan/jordan.h"

/* Beside RE and IM. */
enum { WHOLE = -1 };

typedef struct {
    const Eigenvalue *eigenvalue;
    slong vector; /* its row in the chains of the primary */
    int part; /* of that vector. The real form has both parts for a - b·I, and none for a + b·I */
} FormColumn;

typedef struct {
    const Jordan *jordan;
    FormColumn *columns;
    Matrix form;    /* each entry is a polynomial in the eigenvalue of its column */
    Matrix *chains; /* for each primary, since conjugates share them; or NULL */
    Poly *heights; /* for the real form: b for each primary whose roots a ± b·I have it in the field
                    */
} BlockForm;

/* One part of q(eigenvalue). */
typedef struct {
    const Poly *q;
    const Eigenvalue *eigenvalue;
    int part;
} FormEntry;

/* With parameters, only some eigenvalues are known to be real or not. */
bool real_form_require_sides(const Jordan *jordan, Fault *fault);

/* P is there if the request has `transform`, which needs the generators. */
void block_form_init(BlockForm *blocks, const Jordan *jordan, const FormRequest *request);
void block_form_clear(BlockForm *blocks);

typedef FormEntry FormSide(const BlockForm *blocks, slong row, slong column);
FormSide block_form_entry, block_transform_entry;

/* False unless the entry is seen to lie in the matrix's field. */
bool form_entry_in_field(void *out, const BlockForm *blocks, FormEntry entry);
/* The same for all of J or P. The matrix is made even on failure. */
bool block_form_init_in_field(Matrix *out, const BlockForm *blocks, FormSide *side);

#endif
