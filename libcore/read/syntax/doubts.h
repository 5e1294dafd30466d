/* Entries that could be read in another way: the choice is made here, and gets a note. */
#ifndef ALGPIPE_READ_SYNTAX_DOUBTS_H
#define ALGPIPE_READ_SYNTAX_DOUBTS_H

#include "read/syntax/cells.h"

/* Rewrites Singular's and Macaulay2's x2y as x^2*y, if that is what the cells show. */
void settle_compact_powers(Table *table, Reader *reader);

/* `1 -2` in one cell. */
void note_spaced_sums(const Table *table, Reader *reader);

/* xy, ab beside a, and a variable i. */
void note_doubtful_names(const Names *names, Reader *reader);

#endif
