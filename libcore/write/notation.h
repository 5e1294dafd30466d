/* Typesetting a value from its canonical text, in LaTeX or in MathML. */
#ifndef ALGPIPE_WRITE_NOTATION_H
#define ALGPIPE_WRITE_NOTATION_H

#include "base/span.h"

/* What goes before, between and after the parts of each construct. */
typedef struct {
    const char *fraction[3], *power[3], *binomial[3], *subscript[3], *square_root[2], *brackets[2];
    const char *root[3];
    bool index_first;        /* a root's index comes before its radicand */
    const char *function[2]; /* around its name */
    const char *plus, *minus, *negative, *dot, *times, *pi, *imaginary_unit, *euler;
    void (*number)(Buffer *out, Span digits);
    void (*name)(Buffer *out, Span name);
} Notation;

void notation_write(Buffer *out, const Notation *notation, Span text);

/* Takes the first term of a sum from `rest`, with its sign, and typesets it. */
void notation_write_term(Buffer *out, const Notation *notation, Span *rest, bool first);

/* Takes a sentence up to its next ^, and the exponent after that, which is empty at the end. */
Span take_before_exponent(Span *sentence, Span *exponent);

typedef enum { SIGN_NONE, SIGN_MINUS, SIGN_TIMES } ProseSign;

/* Takes words up to their next minus or star, and that too. A star after a number needs no sign. */
Span take_before_sign(Span *words, ProseSign *sign);

#endif
