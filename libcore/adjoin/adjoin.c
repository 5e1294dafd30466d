/* Finding a number's minimal polynomial over a field, and extending the field by it. */
#include "adjoin/adjoin.h"

#include "factor/factor.h"
#include "value/decimal.h"

bool require_field_degree(double degree, Fault *fault)
{
    return degree <= MAX_FIELD_DEGREE ||
           FAIL(fault, FAULT_LIMIT,
                "these roots need a field of degree above %d; write some as decimals or as letters",
                MAX_FIELD_DEGREE);
}

bool adjoin_recall(fmpq_poly_t out, const Ring *field, const char *text)
{
    Element value;
    elem_init(field, value);
    const bool known = field_recall(field, value, text);
    elem_get_coordinates(out, field, value);
    elem_clear(field, value);
    return known;
}

/* Just one of the factors vanishes at the origin, so balls tell it from the others in the end. */
static void choose_factor(Poly *out, const Factors *factors, const Origin *origin)
{
    acb_t point, value;
    acb_poly_t balls;
    acb_init(point);
    acb_init(value);
    acb_poly_init(balls);
    for (slong precision = FLINT_BITS, open = 0; open != 1; precision *= 2) {
        origin_enclose(point, origin, out->ring, precision);
        open = 0;
        for (slong k = 0; k < factors->count; k++) {
            poly_get_balls(balls, &factors->items[k].value->poly, precision);
            acb_poly_evaluate(value, balls, point, precision);
            if (acb_contains_zero(value) && open++ == 0)
                poly_set(out, &factors->items[k].value->poly);
        }
    }
    acb_clear(point);
    acb_clear(value);
    acb_poly_clear(balls);
}

static void settle(fmpq_poly_t out, const Ring **field, Poly *minimal, Origin *origin)
{
    if (poly_degree(minimal) == 1) {
        poly_neg(minimal, minimal);
        field_remember(*field, origin->text, minimal->coeffs);
        elem_get_coordinates(out, *field, minimal->coeffs);
        return;
    }
    const bool gaussian = !(*field)->generator && strcmp(origin->text, "I") == 0;
    *field = gaussian ? &ring_gaussians : field_extend(minimal, origin);
    adjoin_recall(out, *field, (*field)->generator->origin.text);
}

bool adjoin_origin(fmpq_poly_t out, const Ring **field, const Poly *f, bool irreducible,
                   Origin *origin, Fault *fault)
{
    Poly minimal;
    poly_init(&minimal, *field);
    poly_normalize(&minimal, f);
    bool done = true;
    if (!irreducible && poly_degree(f) > 1) {
        Factors factors;
        done = factors_init_irreducible(&factors, f, fault);
        if (done)
            choose_factor(&minimal, &factors, origin);
        factors_clear(&factors);
    }
    done = done &&
           require_field_degree((double)(poly_degree(&minimal) * field_dimension(*field)), fault);
    if (done)
        settle(out, field, &minimal, origin);
    origin_clear(origin);
    poly_clear(&minimal);
    return done;
}
