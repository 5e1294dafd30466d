/* Mathematics in TeX, as plain expressions. */
#ifndef ALGPIPE_READ_SYNTAX_TEX_H
#define ALGPIPE_READ_SYNTAX_TEX_H

#include "base/fault.h"
#include "base/span.h"

/* Whether the text has a command, a $ or a subscript in braces, or SymPy's `2 i`. */
bool has_tex_marks(Span text);

/* Appends the plain form. */
bool tex_rewrite(Buffer *out, Span text, Fault *fault);

#endif
