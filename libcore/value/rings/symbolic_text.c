/* The terms of a symbolic element, and its canonical text. */
#include "value/symbolic.h"
#include "value/term.h"

void symbolic_next_term(Gaussian *coefficient, ulong *exponents, slong *index, const Ring *ring,
                        const fmpz_mpoly_t terms)
{
    elem_set_si(&ring_gaussians, coefficient, 0);
    fmpz_mpoly_get_term_exp_ui(exponents, terms, *index, ring->context);
    /* I is the last variable, so a term with it stands right before the same one without. */
    if (ring->base == &ring_gaussians && exponents[ring->variables] > 0) {
        fmpz_set(fmpq_numref(&coefficient->im), terms->coeffs + (*index)++);
        exponents[ring->variables] = 0;
        fmpz_mpoly_get_coeff_fmpz_ui(fmpq_numref(&coefficient->re), terms, exponents,
                                     ring->context);
        *index += !fmpq_is_zero(&coefficient->re);
    } else {
        fmpz_set(fmpq_numref(&coefficient->re), terms->coeffs + (*index)++);
    }
}

/* Writes terms/divisor, where a NULL divisor is 1. */
static void write_terms(Buffer *out, const Ring *ring, const fmpz_mpoly_t terms,
                        const fmpz *divisor)
{
    Gaussian coefficient;
    Buffer monomial = {0};
    ulong *exponents = NEW(ulong, ring->variables + 1);
    elem_init(&ring_gaussians, &coefficient);
    if (terms->length == 0)
        buffer_put_char(out, '0');
    for (slong index = 0; index < terms->length;) {
        const bool first = index == 0;
        symbolic_next_term(&coefficient, exponents, &index, ring, terms);
        if (divisor) {
            fmpq_div_fmpz(&coefficient.re, &coefficient.re, divisor);
            fmpq_div_fmpz(&coefficient.im, &coefficient.im, divisor);
        }
        buffer_truncate(&monomial, 0);
        for (slong i = 0; i < ring->variables; i++)
            monomial_put_power(&monomial, ring->names[i], exponents[i]);
        if (first && monomial.length == 0)
            gaussian_write_alone(out, &coefficient);
        else
            term_write(out, &coefficient, monomial.text, first);
    }
    elem_clear(&ring_gaussians, &coefficient);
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
