/* The polynomials of a record, while they are still cells of text. */
#ifndef ALGPIPE_READ_FORMATS_GATHERING_H
#define ALGPIPE_READ_FORMATS_GATHERING_H

#include "read/syntax/cells.h"

/* A polynomial has one cell for an expression, or its coefficients. */
typedef struct {
    slong first, count;
    bool listed, ascending;
    const char *where;
} Part;

/* The cells of the polynomials so far. */
typedef struct {
    Reader *reader;
    Table texts;
    Cells cells;
    Part *parts;
    slong capacity;
    int count;
    bool ascending; /* the next list says so itself */
    Span variable;  /* that a constructor names */
    bool constant_pair;
} Gathering;

/* Adds one polynomial: an expression, or if `listed` its coefficients. */
bool gathering_add(Gathering *gathering, const Span *cells, slong count, bool listed,
                   const char *where);

/* If all was `read`, makes the record's polynomials. The gathering is released in any case. `hint`
 * and `binding` are those of read_polynomials. */
bool gathering_finish(Gathering *gathering, bool read, const char *hint, bool binding);

/* Under --from power-sums: sets f, over a ring with the rationals, from a part's values. */
bool read_power_sums(Poly *f, const Part *part, const Matrix *values, Reader *reader);

#endif
