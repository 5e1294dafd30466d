#include "roots/real.h"

#include "value/convert.h"
#include "value/field.h"

bool poly_is_real(const Poly *f)
{
    const Ring *ring = f->ring;
    if (ring_is_modular(ring))
        return false;
    bool real = ring_is_numeric(ring);
    for (slong k = 0; k < f->length && real && !ring_is_real(ring); k++)
        real = elem_part_equals(ring, poly_at(f, k), true, &(fmpq){0, 1});
    return real || ring_is_real(ring_narrowed(ring, f->coeffs, f->length));
}
