/* Whether `p = x^2 - 1` names a polynomial or is an equation. */
#ifndef ALGPIPE_READ_SYNTAX_LABELS_H
#define ALGPIPE_READ_SYNTAX_LABELS_H

#include "read/format.h"

/* Without `p(x) =`, `p :=`, `p:` or `p <-`, which can only be a name. */
Span without_definition(Span text);

/* Takes `p =` from the front, and gives p; empty if the text does not start so. */
Span take_left_side(Span *text);

/* Removes the labels from the record's one or two expressions, with a note for each. */
void settle_labels(Span *expressions, int count, Reader *reader);

#endif
