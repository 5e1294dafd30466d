/* What the readers of printed layouts share. */
#ifndef ALGPIPE_READ_FORMATS_LAYOUTS_H
#define ALGPIPE_READ_FORMATS_LAYOUTS_H

#include "read/syntax/cells.h"

/* No formula is printed in more lines. */
enum { MAX_STACK_HEIGHT = 16 };

/* `p =` with nothing after it. */
bool is_lone_label(Span line);

/* Appends a polynomial that is printed in two dimensions as one line; all the text must be used. */
bool stacked_rewrite(Buffer *out, Span text, Reader *reader);

/* For a plain line that may be the first piece of a print. */
void note_possible_cut(Span line, Reader *reader);

/* Reads a matrix whose lines each stand between brackets or bars. */
bool bordered_read(Reader *reader, Span text);

/* Cuts rows under a scale line or headings such as "Columns 1 through 8" into one table. */
bool columns_split(Table *table, Span text, Reader *reader);
bool is_scale_line(Span line);
bool is_columns_heading(Span line);

#endif
