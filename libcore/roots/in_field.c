#include "roots/in_field.h"

#include "factor/finite_roots.h"
#include "factor/parameters.h"
#include "value/convert.h"
#include "value/field.h"
#include "value/image.h"

/* An image without a root spares the factoring. For most polynomials a third of all images are so.
 */
enum { IMAGES_TRIED = 20 };

static bool may_have_root(const Poly *f)
{
    Random random = {1};
    bool may = true;
    for (int round = 0; round < IMAGES_TRIED && may; round++) {
        Image image;
        Poly reduced;
        Factors linear = {0};
        image_init(&image, f->ring, &random);
        if (image_init_poly(&reduced, &image, f) && reduced.length == f->length) {
            modular_roots_init(&linear, &reduced, false, "x", NULL);
            may = linear.count > 0;
        }
        factors_clear(&linear);
        poly_clear(&reduced);
        image_clear(&image);
    }
    return may;
}

/* The value is one of the roots, so narrowing leaves just that one. NULL if one is given up. */
static Root *find_root(Roots *roots, const Ring *field, const void *value)
{
    acb_t ball, enclosure;
    Root *found = NULL;
    acb_init(ball);
    acb_init(enclosure);
    for (slong bits = 1, matches = 2; matches > 1 && roots_are_sound(roots); bits = 2 * bits + 32) {
        elem_get_ball(enclosure, field, value, bits + FLINT_BITS);
        matches = 0;
        for (Root *root = roots->all; root < roots->all + roots->all_count; root++) {
            root_enclose(ball, roots, root, bits);
            if (acb_overlaps(ball, enclosure)) {
                found = root;
                matches++;
            }
        }
    }
    acb_clear(ball);
    acb_clear(enclosure);
    return roots_are_sound(roots) ? found : NULL;
}

bool roots_find_in_field(char **texts, Roots *roots, const Poly *f, bool real_only, Fault *fault)
{
    const Ring *field = ring_fractions(f->ring);
    Factors factors = {0};
    Poly lifted;
    Element value;
    poly_init(&lifted, field);
    elem_init(field, value);
    poly_convert(&lifted, f);
    const bool done = !may_have_root(&lifted) || factors_init_over_field(&factors, &lifted, fault);
    for (slong k = 0; k < factors.count && done; k++) {
        const Poly *factor = &factors.items[k].value->poly;
        elem_neg(field, value, poly_at(factor, 0));
        if (poly_degree(factor) > 1 ||
            (real_only && !elem_part_equals(field, value, true, &(fmpq){0, 1})))
            continue;
        const Root *root = find_root(roots, field, value);
        Buffer text = {0};
        if (root) {
            elem_write(field, &text, value);
            texts[root - roots->all] = text.text;
        }
    }
    factors_clear(&factors);
    elem_clear(field, value);
    poly_clear(&lifted);
    return done;
}
