/* The canonical text of a symbolic element. */
#include "value/field.h"
#include "value/symbolic.h"
#include "value/term.h"

/* Writes terms/divisor, where a NULL divisor is 1. */
static void write_terms(Buffer *out, const Ring *ring, const fmpz_mpoly_t terms,
                        const fmpz *divisor)
{
    const Ring *constants = ring->base;
    Element coefficient;
    fmpq_poly_t coordinates;
    Buffer monomial = {0};
    ulong *exponents = symbolic_exponents_new(ring);
    elem_init(constants, coefficient);
    fmpq_poly_init(coordinates);
    if (terms->length == 0)
        buffer_put_char(out, '0');
    for (slong index = 0; index < terms->length;) {
        const bool first = index == 0;
        symbolic_take_coordinates(coordinates, exponents, &index, ring, terms);
        if (divisor)
            fmpq_poly_scalar_div_fmpz(coordinates, coordinates, divisor);
        elem_set_coordinates(constants, coefficient, coordinates);
        buffer_truncate(&monomial, 0);
        for (slong i = 0; i < ring->variables; i++)
            monomial_put_power(&monomial, ring->names[i], exponents[i]);
        term_write_constant(out, constants, coefficient, monomial.text, first);
    }
    elem_clear(constants, coefficient);
    fmpq_poly_clear(coordinates);
    buffer_clear(&monomial);
    flint_free(exponents);
}

/* Brackets go around text that holds any of the `loose` characters. */
static void write_side(Buffer *out, const Ring *ring, const fmpz_mpoly_t terms, const char *loose)
{
    Buffer side = {0};
    write_terms(&side, ring, terms, NULL);
    /* NOLINTNEXTLINE(clang-analyzer-core.NonNullParamChecker): neither side is zero */
    buffer_format(out, strpbrk(side.text, loose) ? "(%s)" : "%s", side.text);
    buffer_clear(&side);
}

void symbolic_write(const Ring *ring, Buffer *out, const void *a)
{
    const Symbolic *x = a;
    if (symbolic_is_polynomial(ring, x)) {
        write_terms(out, ring, &x->num, symbolic_has_denominator(x) ? x->den.coeffs : NULL);
        return;
    }
    write_side(out, ring, &x->num, " ");
    buffer_put_char(out, '/');
    write_side(out, ring, &x->den, " *");
}
