/* What the picture of the roots is drawn from. */
#include "quotients/quotient.h"
#include "report/roots.h"
#include "value/convert.h"

/* The writer draws in doubles. */
enum { PLOT_DIGITS = 16 };

/* So many characters fit into the title, and no polynomial of more bits is that short. */
enum { TITLE_LENGTH = 48, TITLE_BITS = 1 << 16 };

/* The curves need every root, whichever were asked for. */
bool report_plot_points(const Report *report, Node *plot, const char *key, Roots *known,
                        const Factors *factors)
{
    Roots own = {0}, *roots = known ? known : &own;
    bool done = known || roots_init(&own, factors,
                                    &(RootRequest){.digits = PLOT_DIGITS, .method = root_methods},
                                    report->fault);
    Node *list = node_put_list(plot, key);
    roots_round(roots, roots->listed, roots->count, PLOT_DIGITS);
    for (slong k = 0; k < roots->count; k++) {
        Node *item = node_put_object(list, NULL);
        root_put_parts(item, roots->listed[k]->fine);
        node_put_count(item, "multiplicity", roots->listed[k]->multiplicity);
    }
    done = done && roots_require_sound(roots, report->fault);
    roots_clear(&own);
    return done;
}

static void put_direction(Node *plot, const Poly *polys, bool quotient)
{
    const Ring *field = ring_fractions(polys->ring);
    Element lead, below;
    acb_t direction;
    ELEMS_INIT(field, lead, below);
    acb_init(direction);
    elem_convert(field, lead, polys->ring, poly_leading(polys));
    if (quotient) {
        elem_convert(field, below, polys->ring, poly_leading(polys + 1));
        elem_divexact(field, lead, lead, below);
    }
    const slong wanted = digits_to_bits(PLOT_DIGITS) + FLINT_BITS;
    for (slong bits = wanted;
         acb_contains_zero(direction) || acb_rel_accuracy_bits(direction) < wanted; bits *= 2)
        elem_get_ball(direction, field, lead, bits);
    acb_sgn(direction, direction, wanted);
    node_put_complex(plot, "direction", direction, PLOT_DIGITS);
    acb_clear(direction);
    ELEMS_CLEAR(field, lead, below);
}

void report_plot_function(const Report *report, Node *plot, const Poly *polys, bool quotient)
{
    Buffer texts[2] = {{0}}, fraction = {0};
    put_direction(plot, polys, quotient);
    if (poly_bits(polys) + poly_bits(polys + quotient) > TITLE_BITS)
        return;
    for (int side = 0; side <= (int)quotient; side++)
        poly_write(texts + side, polys + side, report->variable);
    if (quotient)
        fraction_write(&fraction, texts[NUMERATOR].text, texts[DENOMINATOR].text);
    const Buffer *text = quotient ? &fraction : texts;
    if (text->length <= TITLE_LENGTH)
        node_put(plot, "function", NODE_MATH, text->text);
    buffer_clear(texts + NUMERATOR);
    buffer_clear(texts + DENOMINATOR);
    buffer_clear(&fraction);
}
