/* A function of a matrix as a sum of modes, each a matrix times a factor such as exp(-t)*cos(2*t).
 */
#ifndef ALGPIPE_JORDAN_FUNCTIONS_CLOSED_H
#define ALGPIPE_JORDAN_FUNCTIONS_CLOSED_H

#include "jordan/functions/components.h"
#include "jordan/functions/functions.h"

/* An entry is values(symbol)/divisor·factor. The texts may be empty. */
typedef struct {
    Matrix values; /* a row for each power of the symbol, and a column for each entry */
    Buffer symbol, divisor, factor;
    bool real; /* whether the symbol and the factor are known to be real numbers */
} Mode;

void mode_clear_texts(Mode *mode);

static inline bool mode_is_constant(const Mode *mode)
{
    return mode->factor.length == 0 && mode->symbol.length == 0;
}

typedef struct {
    const Jordan *jordan;
    const Function *function;
    const Ring *field; /* the matrix's, with `at` */
    Element at;
    Component *components;
    Mode *modes; /* of those with the same texts, all but the first are zero */
    slong count, capacity;
    slong first;     /* of the primary that is being added */
    bool *varies;    /* for each primary: whether it has any mode that is not constant */
    Matrix constant; /* a row with the sum of the others */
    slong valid_from;
    Assumptions assumptions; /* the formula is analytic, so it holds wherever it is defined */
} ClosedForm;

/* The form is made even on failure. */
bool closed_form_init(ClosedForm *form, const Jordan *jordan, const Function *function, Node *steps,
                      Fault *fault);
void closed_form_clear(ClosedForm *form);

/* Whether the result has `assuming`. */
bool closed_form_has_conditions(const ClosedForm *form);

/* Adds scale·values, with a NULL scale for 1, to the mode with the texts of `like`. */
void closed_form_add(ClosedForm *form, const Mode *like, const Matrix *values, const void *scale);
/* Adds the modes of one primary, and the steps that find them. */
void closed_form_add_primary(ClosedForm *form, slong index, Node *steps);

/* The steps that find the component of an eigenvalue. */
void component_show(Node *steps, const ClosedForm *form, const Eigenvalue *eigenvalue);
/* Adds the sum of the modes from `first` on. */
void closed_form_put_modes(Node *parent, const char *key, const ClosedForm *form, slong first);

#endif
