/* The pieces of LaTeX that a worked problem and a bare formula share. They need only amsmath. */
#ifndef ALGPIPE_WRITE_TEX_H
#define ALGPIPE_WRITE_TEX_H

#include "write/layout.h"

/* Anything that TeX could take as a command, or lacks a glyph for, is spelled out. */
void tex_put_escaped(Buffer *out, const char *text, slong length);
/* The same, and clears the words. */
void tex_put_words(Buffer *out, Buffer *words);

/* These are for math mode. */
void tex_put_math(Buffer *out, const char *text);
void tex_put_array(Buffer *out, const Node *matrix);

#endif
