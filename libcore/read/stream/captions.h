/* Lines that are no value, but may say something of one. They are trimmed. */
#ifndef ALGPIPE_READ_STREAM_CAPTIONS_H
#define ALGPIPE_READ_STREAM_CAPTIONS_H

#include "read/read.h"

/* `2×2 Matrix{Int64}:` or `matrix over GF(5)`, which comes before a matrix. */
bool read_caption(Preamble *preamble, Span line, const ReadOptions *options);

/* An import, or the declaration of symbols or of a ring, which holds from here on. */
bool read_declaration(Preamble *declared, Span line);

/* Macaulay2's `o1 : Matrix QQ <-- QQ`, which comes after a value. A modulus is on the line below.
 */
bool is_type_line(Span line);
void read_type_line(Preamble *preamble, Span line, Span below);

#endif
