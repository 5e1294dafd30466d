/* Comments and continuation marks, and what only looks like them. */
#ifndef ALGPIPE_READ_SYNTAX_COMMENTS_H
#define ALGPIPE_READ_SYNTAX_COMMENTS_H

#include "base/span.h"

/* So many bytes, or the rest of the line, tell whether a comment starts. */
enum { COMMENT_LOOKAHEAD = 40 };

/* The cell such as #N/A or #SPILL! that the text starts with; empty if there is none. */
Span spreadsheet_error(Span text);

/* GAP breaks a long line with a backslash, even within a number. Closes those gaps in place. */
Span join_broken_words(Span text);

/* The next line that is more than space and comments, trimmed; empty at the end. */
Span take_content_line(Span *rest);

/* Whether the rest of the line, from here on, is a comment. */
bool span_is_comment(Span span);
/* Overwrites with spaces each comment that begins with one of `marks`. */
void span_blank_comments(Span span, const char *marks);

#endif
