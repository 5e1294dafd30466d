/*
 * Factors over a tower, from those over its prime field (Trager). If the norm of f(x + s) is
 * square-free, each of its irreducible factors holds just one of f(x + s).
 */
#include "base/random.h"
#include "factor/factor.h"
#include "value/convert.h"
#include "value/field.h"
#include "value/symbolic.h"

/* Only finitely many shifts fail; so many failures mean that f is not square-free. */
enum { MAX_SHIFTS = 60 };

/* The factors of a numerator that holds no generator, in `ring` again. */
static bool split_over_primes(Factors *out, const Ring *ring, const fmpz_mpoly_t terms)
{
    Factors found = {.ring = ring_integral(ring_over(ring, field_at_level(ring->base, 0)))};
    Symbolic whole, lowered;
    elem_init(ring, &whole);
    elem_init(found.ring, &lowered);
    fmpz_mpoly_set(&whole.num, terms, ring->context);
    elem_convert(found.ring, &lowered, ring, &whole);
    const bool done = factors_push_split(&found, &lowered, 1, false);
    *out = (Factors){.ring = ring};
    for (slong k = 0; k < found.count; k++) {
        elem_convert(ring, &whole, found.ring, found.items[k].value);
        factors_push(out, &whole, found.items[k].multiplicity);
    }
    elem_clear(ring, &whole);
    elem_clear(found.ring, &lowered);
    factors_clear(&found);
    return done;
}

static void shift_variable(Symbolic *out, const Ring *ring, const Symbolic *f, const char *name,
                           const void *offset)
{
    Poly collected, shift;
    POLYS_INIT(ring_without_variable(ring, name), &collected, &shift);
    poly_set_term(&shift, 1, 1);
    elem_convert(shift.ring, poly_at(&shift, 0), ring->base, offset);
    poly_collect(&collected, name, ring, f);
    poly_compose(&collected, &collected, &shift);
    poly_flatten(ring, out, &collected, name);
    POLYS_CLEAR(&collected, &shift);
}

/* A small combination of all the generators. */
static void draw_offset(void *out, const Ring *field, slong attempt, Random *random)
{
    fmpq_poly_t offset;
    fmpq_poly_init(offset);
    for (const Generator *g = field->generator; g; g = g->below->generator)
        fmpq_poly_set_coeff_si(offset, field_dimension(g->below),
                               random_between(random, 1, 1 + attempt * (attempt + g->level)));
    elem_set_coordinates(field, out, offset);
    fmpq_poly_clear(offset);
}

static bool is_squarefree(const Factors *factors)
{
    bool once = true;
    for (slong k = 0; k < factors->count; k++)
        once &= factors->items[k].multiplicity == 1;
    return once;
}

/* Every factor of f holds the variable. */
static bool split_primitive(Factors *out, const Symbolic *f, const char *name, slong multiplicity)
{
    const Ring *ring = out->ring;
    Random random = {1};
    Factors norms = {.ring = ring};
    Element offset;
    Symbolic shifted, factor;
    bool found = false;
    elem_init(ring->base, offset);
    ELEMS_INIT(ring, &shifted, &factor);
    for (slong attempt = 0; attempt < MAX_SHIFTS && !found; attempt++) {
        factors_clear(&norms);
        draw_offset(offset, ring->base, attempt, &random);
        shift_variable(&shifted, ring, f, name, offset);
        mpoly_norm(&factor.num, &shifted.num, ring, true);
        found = split_over_primes(&norms, ring, &factor.num) && is_squarefree(&norms);
    }
    elem_neg(ring->base, offset, offset);
    for (slong k = 0; k < norms.count && found; k++) {
        elem_set(ring, &factor, &shifted);
        if (k + 1 < norms.count)
            elem_gcd(ring, &factor, &shifted, norms.items[k].value);
        elem_divexact(ring, &shifted, &shifted, &factor);
        shift_variable(&factor, ring, &factor, name, offset);
        factors_push(out, &factor, multiplicity);
    }
    factors_clear(&norms);
    ELEMS_CLEAR(ring, &shifted, &factor);
    elem_clear(ring->base, offset);
    return found;
}

/* In the variable of least degree; first the content goes. */
static bool split_by_content(Factors *out, const Symbolic *f, slong multiplicity)
{
    const Ring *ring = out->ring;
    const char *name = NULL;
    slong least = WORD_MAX;
    for (slong k = 0; k < ring->variables; k++) {
        const slong degree = fmpz_mpoly_degree_si(&f->num, k, ring->context);
        name = degree > 0 && degree < least ? ring->names[k] : name;
        least = degree > 0 ? FLINT_MIN(least, degree) : least;
    }
    if (!name)
        return true;
    Poly collected;
    Element common;
    Symbolic content, primitive;
    poly_init(&collected, ring_without_variable(ring, name));
    elem_init(collected.ring, common);
    ELEMS_INIT(ring, &content, &primitive);
    poly_collect(&collected, name, ring, f);
    poly_content(common, &collected);
    elem_convert(ring, &content, collected.ring, common);
    elem_divexact(ring, &primitive, f, &content);
    if (least == 1)
        factors_push(out, &primitive, multiplicity);
    const bool done = (least == 1 || split_primitive(out, &primitive, name, multiplicity)) &&
                      factors_push_by_norms(out, &content, multiplicity);
    ELEMS_CLEAR(ring, &content, &primitive);
    elem_clear(collected.ring, common);
    poly_clear(&collected);
    return done;
}

bool factors_push_by_norms(Factors *out, const Symbolic *f, slong multiplicity)
{
    if (is_constant(out->ring, f))
        return true;
    if (mpoly_level(&f->num, out->ring) > 0)
        return split_by_content(out, f, multiplicity);
    /* The factors over the prime field are cheap, and their norms are smaller. */
    Factors coarse;
    bool done = split_over_primes(&coarse, out->ring, &f->num);
    for (slong k = 0; k < coarse.count && done; k++)
        done = split_by_content(out, &coarse.items[k].value->symbolic, multiplicity);
    factors_clear(&coarse);
    return done;
}
