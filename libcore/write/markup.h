/* What HTML and SVG share. */
#ifndef ALGPIPE_WRITE_MARKUP_H
#define ALGPIPE_WRITE_MARKUP_H

#include "write/layout.h"

/* Text that stays text, in an element or a quoted attribute. */
void put_xml_text(Buffer *out, const char *text, slong length);

/* The picture of a result that has `plot`, as one svg element on one line. */
void put_svg(Buffer *out, const Node *result);

/* A value in canonical text, and a matrix with its symbol, which may be NULL. */
void mathml_put_math(Buffer *out, const char *text);
void mathml_put_matrix(Buffer *out, const Node *matrix, const char *symbol);

extern const char page_style[];

#endif
