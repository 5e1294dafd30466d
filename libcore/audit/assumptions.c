#include "audit/assumptions.h"

#include "value/convert.h"

static bool is_irreducible_condition(const Ring *ring, const void *f)
{
    if (ring->variables > 1)
        return is_irreducible(ring, f);
    const Ring *line = ring_univariate(ring->base, ring->names[0]);
    Element g;
    elem_init(line, g);
    const bool irreducible = elem_convert(line, g, ring, f) && is_irreducible(line, g);
    elem_clear(line, g);
    return irreducible;
}

static bool read_condition(Assumptions *out, Node *item)
{
    Factors *factors = &out->factors;
    const Ring *ring = factors->ring;
    Element f;
    elem_init(ring, f);
    bool held = audit_element(f, item, ring) && !elem_is_zero(ring, f) &&
                !assumptions_imply_nonzero(out, ring, f);
    if (held) {
        factors_push(factors, f, 1);
        held = elem_equal(ring, f, factors->items[factors->count - 1].value) &&
               is_irreducible_condition(ring, f);
    }
    elem_clear(ring, f);
    return held;
}

bool audit_assumptions(Assumptions *out, Audit *audit, const Node *object, const Ring *ring)
{
    Node *list = audit_find(audit, object, "assuming");
    assumptions_init(out, ring);
    bool held = (list != NULL) == assumptions_apply(out);
    for (Node *item = list ? list->first : NULL; item && held; item = item->next)
        held = read_condition(out, item);
    return held;
}
