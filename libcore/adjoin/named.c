/* A root that the user names by its polynomial. */
#include "adjoin/adjoin.h"
#include "factor/factor.h"
#include "roots/roots.h"

/* The digits by which polyroots orders its roots as a rule. */
enum { ORDER_DIGITS = 16 };

/* From a centre this much nearer than any other root, Newton's method doubles the bits at once. */
enum { CENTER_BITS = 64 };

static Root *default_root(const Roots *roots)
{
    slong real = 0;
    while (real < roots->count && root_is_real(roots->listed[real]))
        real++;
    return roots->listed[(real > 0 ? real : roots->count) - 1];
}

/* NULL if two roots are equally near, as far as these bits show. */
static Root *nearest_root(const Roots *roots, acb_srcptr near)
{
    enum { BITS = 256 };
    Root *nearest = NULL;
    acb_t ball;
    arb_t distance, least;
    bool clear = true;
    acb_init(ball);
    arb_init(distance);
    arb_init(least);
    for (slong k = 0; k < roots->count; k++) {
        root_enclose(ball, roots, roots->listed[k], BITS);
        acb_sub(ball, ball, near, BITS);
        acb_abs(distance, ball, BITS);
        if (!nearest || arb_lt(distance, least)) {
            nearest = roots->listed[k];
            arb_set(least, distance);
            clear = true;
        } else {
            clear &= !arb_overlaps(distance, least);
        }
    }
    acb_clear(ball);
    arb_clear(distance);
    arb_clear(least);
    return clear ? nearest : NULL;
}

static void set_fence(Origin *origin, const Roots *roots, Root *root)
{
    acb_t ball;
    mag_t radius, distance;
    acb_init(ball);
    mag_init(radius);
    mag_init(distance);
    for (slong bits = 2L * CENTER_BITS; roots_are_sound(roots); bits *= 2) {
        root_enclose(ball, roots, root, bits);
        acb_get_mid(&origin->center, ball);
        mag_hypot(radius, arb_radref(acb_realref(ball)), arb_radref(acb_imagref(ball)));
        mag_inf(&origin->fence);
        for (slong k = 0; k < roots->count; k++) {
            root_enclose(ball, roots, roots->listed[k], bits / 4);
            acb_sub(ball, ball, &origin->center, bits);
            acb_get_mag_lower(distance, ball);
            if (roots->listed[k] != root)
                mag_min(&origin->fence, &origin->fence, distance);
        }
        mag_mul_2exp_si(&origin->fence, &origin->fence, -1);
        mag_mul_2exp_si(radius, radius, CENTER_BITS);
        if (mag_cmp(radius, &origin->fence) < 0)
            break;
    }
    acb_clear(ball);
    mag_clear(radius);
    mag_clear(distance);
}

static bool choose_value(Origin *origin, const Factors *irreducible, acb_srcptr near, Fault *fault)
{
    Roots roots;
    Root *root = NULL;
    bool done = roots_init(&roots, irreducible,
                           &(RootRequest){.digits = ORDER_DIGITS, .method = root_methods}, fault);
    if (done)
        root = near ? nearest_root(&roots, near) : default_root(&roots);
    done = done && (root || FAIL(fault, FAULT_DOMAIN,
                                 "two roots are equally near that point; give a nearer one"));
    if (done) {
        origin->real = root_is_real(root);
        set_fence(origin, &roots, root);
        done = roots_require_sound(&roots, fault);
    }
    roots_clear(&roots);
    return done;
}

static bool require_irreducible(const Factors *factors, const char *name, Fault *fault)
{
    if (factors->count == 1 && factors->items->multiplicity == 1)
        return true;
    Buffer factor = {0}, field = {0};
    poly_write(&factor, &factors->items->value->poly, name);
    ring_write_name(&field, factors->ring->base);
    fault_set(fault, NULL, FAULT_DOMAIN,
              "the polynomial has the factor %.200s over %.100s, so it makes no field; adjoin a "
              "root of an irreducible one",
              factor.text, field.text);
    buffer_clear(&factor);
    buffer_clear(&field);
    return false;
}

bool adjoin_named(const Ring **field, const Poly *f, const char *name, acb_srcptr near,
                  Fault *fault)
{
    if (!require_field_degree((double)poly_degree(f) * (double)field_dimension(*field), fault))
        return false;
    Factors factors;
    Origin origin;
    fmpq_poly_t value;
    origin_init(&origin, ORIGIN_NAMED, name);
    fmpq_poly_init(value);
    const bool done = factors_init_irreducible(&factors, f, fault) &&
                      require_irreducible(&factors, name, fault) &&
                      (ring_is_modular(*field) || poly_degree(f) == 1 ||
                       choose_value(&origin, &factors, near, fault)) &&
                      adjoin_origin(value, field, f, true, &origin, fault);
    fmpq_poly_clear(value);
    origin_clear(&origin);
    factors_clear(&factors);
    return done;
}
