/* The arguments of a constructor, sorted by what they mean. */
#ifndef ALGPIPE_READ_FORMATS_ARGUMENTS_H
#define ALGPIPE_READ_FORMATS_ARGUMENTS_H

#include "read/formats/literal.h"

typedef enum {
    MAKES_MATRIX = 1,     /* whatever its arguments look like; without this, only around a list */
    MAKES_POLYNOMIAL = 2, /* of an expression or of coefficients, then perhaps the variables */
    FROM_CONSTANT = 4,    /* the coefficients ascend */
    ENDS_IN_MODULUS = 8,
    BINDS_ROWS = 16, /* each argument is one */
    BINDS_COLUMNS = 32,
} Traits;

typedef struct {
    Traits traits;
    Span entries;   /* the lists, or the expression */
    slong shape[2]; /* -1 where not given */
    bool by_rows;   /* R's byrow */
    Span ring;
    Span domain, window; /* NumPy's change of variable */
} Arguments;

/* Takes the ring and the variable as it meets them. */
bool arguments_sort(Arguments *arguments, Span text, Traits traits, Literal *literal);

/* R's c(1, 2) and 1:4. */
bool is_vector_text(Span text);
/* Adds its items to the last row. */
bool vector_split(Table *table, Span text, Reader *reader);
/* The same for what stands within c(...). */
void vector_add_items(Table *table, Span items);

#endif
