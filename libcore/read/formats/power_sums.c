/* A list p_1 ... p_n, which stands for the monic polynomial whose roots have those power sums. */
#include "read/formats/gathering.h"
#include "symmetric/symmetric.h"
#include "value/convert.h"

bool read_power_sums(Poly *f, const Part *part, const Matrix *values, Reader *reader)
{
    const Ring *given = f->ring;
    if (!part->listed || part->ascending)
        return FAIL_AT(
            reader->fault, part->where, FAULT_SHAPE,
            "power sums are a list from p1 on, without --ascending; put those with names in [ ]");
    if (ring_is_modular(given) &&
        (!ring_is_domain(given) || fmpz_cmp_si(&given->modulus, part->count) <= 0))
        return FAIL_AT(reader->fault, part->where, FAULT_DOMAIN,
                       "power sums give the polynomial only modulo a prime above the degree");
    const Ring *ring = ring_over(given, ring_fractions(ring_constants(given)));
    void *sums = vector_new(ring, part->count);
    bool read = true;
    for (slong k = 0; k < part->count && read; k++)
        read = elem_convert(ring, vector_at(ring, sums, k), values->ring,
                            matrix_stored(values, part->first + k)) ||
               FAIL_AT(reader->fault, part->where, FAULT_SHAPE,
                       "the power sums hold the variable %s; name another with --var",
                       reader->problem->variable);
    poly_change_ring(f, ring);
    if (read)
        poly_from_power_sums(f, sums, part->count);
    vector_free(ring, sums, part->count);
    return read;
}

const Format format_power_sums = {
    .name = "power-sums", .polynomials = true, .streamed = true, .read = read_polynomial_lines};
