/* From the polynomials of a record to two equations in two unknowns. */
#include "base/span.h"
#include "systems/system.h"
#include "value/convert.h"

/* The ring of the names that occur. */
static const Ring *ring_of_names(const Poly *polys, int count, const char *variable)
{
    for (int k = 0; k < count; k++)
        if (polys[k].length > 1)
            return ring_with_variable(polys->ring, variable);
    return polys->ring;
}

/* A denominator may hold Pi, which is a number, but no unknown. */
static bool has_unknown_below(const Poly *f)
{
    const Ring *integral = ring_integral(f->ring);
    Element denominator;
    elem_init(integral, denominator);
    vector_denominator(denominator, f->ring, f->coeffs, f->length);
    const bool found = ring_has_parameters(ring_narrowed(integral, denominator, 1));
    elem_clear(integral, denominator);
    return found;
}

static bool require_shape(const Ring *unknowns, const Poly *polys, int count, Fault *fault)
{
    /* An unknown's name becomes a field beside these. */
    static const char fields[] = "real multiplicity";
    char *const *names = unknowns->names;
    if (unknowns->variables > 2)
        return FAIL(
            fault, FAULT_SHAPE,
            "--system solves for two unknowns, and here are three%s: %.40s, %.40s and %.40s; "
            "eliminate one with prs --resultant --var, or give it a value with --set",
            unknowns->variables > 3 ? " and more" : "", names[0], names[1], names[2]);
    return (count == 2 && unknowns->variables == 2 && !has_unknown_below(polys) &&
            !has_unknown_below(polys + 1) && !span_is_exactly(span_of(names[0]), fields) &&
            !span_is_exactly(span_of(names[1]), fields)) ||
           FAIL(fault, FAULT_SHAPE,
                "--system needs two polynomials in two unknowns, such as x and y");
}

static void equation_init(Poly *out, const Poly *f, const char *variable, const Ring *ring,
                          const char *first)
{
    Poly cleared;
    Element multiplier;
    Symbolic flat;
    elem_init(ring_integral(f->ring), multiplier);
    elem_init(ring, &flat);
    if (f->ring->is_field && f->ring->variables > 0)
        poly_init_cleared(&cleared, multiplier, f);
    else
        poly_init_set(&cleared, f);
    poly_flatten(ring, &flat, &cleared, variable);
    poly_init(out, ring_without_variable(ring, first));
    poly_collect(out, first, ring, &flat);
    elem_clear(ring, &flat);
    elem_clear(ring_integral(f->ring), multiplier);
    poly_clear(&cleared);
}

bool system_init(System *system, const Poly *polys, int count, const char *variable, Fault *fault)
{
    const Ring *named = ring_of_names(polys, count, variable),
               *unknowns = ring_without_variable(named, PI_NAME);
    if (!require_shape(unknowns, polys, count, fault))
        return false;
    const Ring *ring = ring_over(ring_integral(named), ring_fractions(ring_constants(named)));
    *system = (System){.names = {unknowns->names[0], unknowns->names[1]}};
    system->field = ring_fractions(
        ring_without_variable(ring_without_variable(ring, system->names[0]), system->names[1]));
    for (int k = 0; k < 2; k++)
        equation_init(system->equations + k, polys + k, variable, ring, system->names[0]);
    return true;
}

void system_clear(System *system)
{
    POLYS_CLEAR(system->equations, system->equations + 1);
}

void system_coefficient(Poly *out, const System *system, int equation, slong power)
{
    const Poly *f = system->equations + equation;
    poly_collect(out, system->names[1], f->ring, poly_at(f, power));
}
