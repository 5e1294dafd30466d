/* Bracketed lists and the calls around them, as JSON and the algebra systems write them. */
#ifndef ALGPIPE_READ_FORMATS_LITERAL_H
#define ALGPIPE_READ_FORMATS_LITERAL_H

#include "read/syntax/cells.h"

/* What a literal states. Set `reader`, and zero the rest; release `table`. */
typedef struct {
    Reader *reader;
    Table table;      /* rows of unquoted cells */
    bool nested;      /* [[1, 2]] or [1; 2], and not [1, 2] */
    slong empty_rows; /* which the table leaves out */
    bool indexed;     /* the cells are triples for table_read_triples, which takes the next three */
    slong rows, columns, first_index;
    bool ascending;            /* coefficients that start with the constant */
    Span expression, variable; /* of Poly(x^2 + 1, x) */
} Literal;

/* Whether the text starts like a literal: with a bracket, perhaps after a label or a call. */
bool starts_literal(Span text);

/* In a list that is not for a matrix, line ends separate nothing. */
bool literal_split(Literal *literal, Span text);

/* Adds the items of one list, with any inner list as one item. */
bool list_split(Table *table, Span list, Fault *fault);

/* Removes the quotes of an item, and decodes its escapes. */
bool item_unquote(Span *item, Fault *fault);

/* The rest is shared by the parts of this reader. */

static inline bool opens_list(char c)
{
    return c == '[' || c == '{';
}

static inline Span group_inside(Span group)
{
    return span_trim((Span){group.start + 1, group.end - 1});
}

/* The end of the group that `text` starts with, which must close as it opened. */
bool group_end(char **end, Span text, Fault *fault);

/* False, with nothing done, unless the text is rows of short integers in square brackets. */
bool read_integer_rows(Reader *reader, Span text);

/* One list, or several side by side, each a row. */
bool literal_add_lists(Literal *literal, Span lists);
/* Maple's <<1, 2> | <3, 4>>. */
bool literal_add_angles(Literal *literal, Span text);
/* A list, or a call around one, with nothing after it. */
bool literal_add_value(Literal *literal, Span text);

bool is_constructor_name(Span name);
/* Whether a call of this name and these arguments makes a matrix or a polynomial. */
bool is_constructor_call(Span name, Span arguments, bool spaced);
/* `assigned` tells that := came before it. */
bool literal_add_call(Literal *literal, Span name, Span arguments, bool assigned);

#endif
