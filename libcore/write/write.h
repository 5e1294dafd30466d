/* Output formats. A new one is one file, and one row in writers.c. */
#ifndef ALGPIPE_WRITE_WRITE_H
#define ALGPIPE_WRITE_WRITE_H

#include "value/node.h"

typedef struct {
    const char *name;
    bool draws;      /* it shows the `plot` of polyroots */
    bool draws_only; /* and has nothing to show without one */
    bool states;     /* it is given the statement of the problem */
    /* What goes before the first record and after the last; either may be NULL. */
    void (*begin)(Buffer *out, const char *title);
    const char *end;
    /* Whole lines. `number` counts the records from 1. */
    void (*record)(Buffer *out, const Node *result, slong number);
} Writer;

extern const Writer writer_json, writer_text, writer_latex, writer_html, writer_svg;
/* LaTeX under --bare. */
extern const Writer writer_formula;

/* Ends with NULL; the first is the default. */
extern const Writer *const writers[];

/* Text for a terminal: control characters and stray bytes are spelled out. */
void put_printable(Buffer *out, const char *text, slong length);

#endif
