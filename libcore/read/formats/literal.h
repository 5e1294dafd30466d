/* Bracketed lists, as JSON and the algebra systems write them. */
#ifndef ALGPIPE_READ_FORMATS_LITERAL_H
#define ALGPIPE_READ_FORMATS_LITERAL_H

#include "read/syntax/cells.h"

/* Whether the text starts like a literal: with a bracket, perhaps after a label or a call. */
bool starts_literal(Span text);

/*
 * Cuts the literal into rows of unquoted cells. `nested` tells [[1, 2]] or [1; 2] from [1, 2].
 * In a list that is not for a matrix, line ends separate nothing.
 */
bool literal_split(Table *table, bool *nested, Span text, Reader *reader);

/* Adds the items of one list, with any inner list as one item. */
bool list_split(Table *table, Span list, Fault *fault);

/* Removes the quotes of an item, and decodes its escapes. */
bool item_unquote(Span *item, Fault *fault);

#endif
