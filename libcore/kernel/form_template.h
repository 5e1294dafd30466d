/*
 * One form of the kernel. The including file defines FORM, FORM_NAME, LANES and TILE_ROWS, and if
 * the processor has them, FUSED (a·b + c with one rounding) and WIDEN (a load of floats).
 */
#include "kernel/kernel.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

typedef double Vector __attribute__((vector_size(LANES * sizeof(double))));
typedef int64_t Mask __attribute__((vector_size(LANES * sizeof(double))));

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 24")

INLINE Vector splat(double x)
{
    return x - (Vector){0};
}

INLINE Vector load(const double *source)
{
    Vector v;
    memcpy(&v, source, sizeof v);
    return v;
}

INLINE void store(double *target, Vector v)
{
    memcpy(target, &v, sizeof v);
}

INLINE Vector load_floats(const float *source)
{
#ifdef WIDEN
    return WIDEN(source);
#else
    return (Vector){source[0], source[1]};
#endif
}

INLINE Vector multiply_add(Vector a, Vector b, Vector c)
{
#ifdef FUSED
    return FUSED(a, b, c);
#else
    return a * b + c;
#endif
}

/* v where the mask is set, and 0 elsewhere. */
INLINE Vector keep(Mask mask, Vector v)
{
    return (Vector)(mask & (Mask)v);
}

INLINE Vector absolute(Vector v)
{
    return keep(~(Mask)splat(-0.0), v);
}

#include "kernel/product_template.h"
#include "kernel/residue_template.h"
#include "kernel/roots_template.h"
#include "kernel/sparse_template.h"
#include "kernel/word_template.h"

/* This one builds on roots_template.h. */
#include "kernel/annulus_template.h"

const Kernel FORM = {
    .name = FORM_NAME,
    .lanes = LANES,
    .pack = pack,
    .multiply = multiply,
    .multiply_floats = multiply_floats,
    .scale = scale,
    .add_multiple = add_multiple,
    .euclid_step = euclid_step,
    .pivot_block = pivot_block,
    .determinants = determinants,
    .eliminate_sparse = eliminate_sparse,
    .split_words = split_words,
    .add_bits = add_bits,
    .horner = horner,
    .horner_compensated = horner_compensated,
    .tabulate = tabulate,
    .look_up = look_up,
    .add_multipole = add_multipole,
    .repulsion = repulsion,
    .secular = secular,
    .dot = dot,
    .add_scaled = add_scaled,
    .spin = spin,
};
