/* The parts of the grid reader. */
#ifndef ALGPIPE_READ_FORMATS_GRID_H
#define ALGPIPE_READ_FORMATS_GRID_H

#include "read/syntax/cells.h"

/* The separator of these lines: one of ; , | tab, or ' ' for runs of space. */
char grid_separator(Span text);

/* Sets the blocks of a wide table side by side, if it has them. */
void grid_join_blocks(Table *table);

/* Drops a title, a header row and row labels from the table, with a note for each. */
bool grid_strip_labels(Table *table, Reader *reader);

/* The fast path for a large grid of integers. False if the text is anything else. */
bool grid_read_integers(Reader *reader, Span text);

/* Whether the first line has the size and the number of the others, which are entries within it. */
bool looks_like_triplets(Span text);

/* Whether the first line has two counts, and the other lines are a matrix of that shape. */
bool looks_like_4ti2(Span text, slong *rows, slong *columns);

#endif
