/* A random point at which printed formulas are evaluated: a ball for each name that they may hold.
 */
#ifndef ALGPIPE_AUDIT_POINTS_H
#define ALGPIPE_AUDIT_POINTS_H

#include "audit/formulas.h"
#include "base/random.h"
#include "value/node.h"

typedef struct {
    Bindings bindings;
    const char **names;
    acb_ptr values;
    slong capacity, precision;
    Random random;
    bool read; /* all texts so far were formulas */
} Probe;

/* The values follow from the texts in the tree, so that none can be aimed at. */
void probe_init(Probe *point, const Node *texts, slong precision);
void probe_clear(Probe *point);

/* The ball of a new name, which is borrowed. It is valid until the next name is bound. */
acb_ptr probe_bind(Probe *point, const char *name);
/* Binds the adjoined roots of a ring, and those of its parameters that are not bound yet. */
void probe_bind_ring(Probe *point, const Ring *ring);
/* Between 1/2 and 1. */
void probe_random(arb_t out, Probe *point);

void probe_text(acb_t out, Probe *point, const char *text);
void probe_elements(acb_ptr out, Probe *point, const Ring *ring, const void *values, slong count);

#endif
