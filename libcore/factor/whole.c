#include "factor/whole.h"

#include "value/convert.h"
#include "value/matrix.h"

void poly_init_whole(Poly *out, const Poly *f)
{
    const Ring *integral = ring_integral(f->ring);
    Element multiplier;
    elem_init(integral, multiplier);
    poly_init_cleared(out, multiplier, f);
    /* Where the constants are a field, the multiplier may have been more than was needed. */
    poly_primitive(out, out);
    poly_normalize(out, out);
    poly_change_ring(out, f->ring);
    elem_clear(integral, multiplier);
}
