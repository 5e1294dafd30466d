/* The elementary operations in words. */
#include "smith/operations.h"

static const char *line_name(const Work *work, bool across)
{
    return work->transposed != across ? "column" : "row";
}

/* Takes the text over. */
static void tell(Work *work, Buffer *text)
{
    if (!work->operations)
        work->operations = node_new(NODE_LIST);
    node_put(work->operations, NULL, NODE_TEXT, text->text);
    buffer_clear(text);
}

void tell_swap(Work *work, bool across, slong i, slong j)
{
    Buffer text = {0};
    if (!work->narrate || i == j)
        return;
    buffer_format(&text, "exchange %ss %ld and %ld", line_name(work, across), FLINT_MIN(i, j) + 1,
                  FLINT_MAX(i, j) + 1);
    tell(work, &text);
}

static void put_multiple(Buffer *out, const Work *work, bool across, const void *factor, slong line)
{
    Buffer text = {0};
    elem_write(work->a.ring, &text, factor);
    if (!elem_is_one(work->a.ring, factor))
        buffer_format(out, strchr(text.text, ' ') ? "(%s) times " : "%s times ", text.text);
    buffer_format(out, "%s %ld", line_name(work, across), line + 1);
    buffer_clear(&text);
}

/* Nobody subtracts -3 times a row. */
void tell_subtraction(Work *work, bool across, slong i, slong j, const void *factor)
{
    const Ring *ring = work->a.ring;
    if (!work->narrate || elem_is_zero(ring, factor))
        return;
    Buffer text = {0};
    Element negated;
    elem_init(ring, negated);
    elem_neg(ring, negated, factor);
    elem_write(ring, &text, factor);
    const bool adds =
        text.text[0] == '-' || (elem_is_one(ring, negated) && !elem_is_one(ring, factor));
    buffer_truncate(&text, 0);
    buffer_put(&text, adds ? "add " : "subtract ");
    put_multiple(&text, work, across, adds ? negated : factor, j);
    buffer_format(&text, " %s %s %ld", adds ? "to" : "from", line_name(work, across), i + 1);
    tell(work, &text);
    elem_clear(ring, negated);
}

void tell_scaling(Work *work, slong i, const void *unit, const void *inverse)
{
    const Ring *ring = work->a.ring;
    Buffer text = {0};
    if (!work->narrate)
        return;
    const bool divides = !ring_is_modular(ring) &&
                         elem_bits(ring, unit) <= elem_bits(ring, inverse) &&
                         !elem_equal(ring, unit, inverse);
    buffer_format(&text, "%s %s %ld by ", divides ? "divide" : "multiply", line_name(work, false),
                  i + 1);
    elem_write(ring, &text, divides ? unit : inverse);
    tell(work, &text);
}

void tell_mixing(Work *work, slong i, slong j, const void *const *factors)
{
    Buffer text = {0};
    if (!work->narrate)
        return;
    buffer_format(&text, "by Bezout's identity, replace %s %ld by ", line_name(work, false), j + 1);
    put_multiple(&text, work, false, factors[0], j);
    buffer_put(&text, " plus ");
    put_multiple(&text, work, false, factors[1], i);
    buffer_format(&text, ", and at the same time %s %ld by ", line_name(work, false), i + 1);
    put_multiple(&text, work, false, factors[3], i);
    buffer_put(&text, " minus ");
    put_multiple(&text, work, false, factors[2], j);
    tell(work, &text);
}
