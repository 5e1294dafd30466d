/* FLINT and Arb. This is the only file that knows FLINT 2.9 from FLINT 3. */
#ifndef ALGPIPE_COMPAT_H
#define ALGPIPE_COMPAT_H

#include "config.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* FLINT 3 declares its GMP conversions only when GMP comes first. */
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/mpoly.h>
#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_poly_mat.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/acb_poly.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_mat.h>
#include <flint/arb_poly.h>
#else
#include <acb.h>
#include <acb_poly.h>
#include <arb_fmpz_poly.h>
#include <arb_mat.h>
#include <arb_poly.h>
#endif

/* Routes FLINT's allocations. From 3.2 on the call has an aligned pair as well, which it derives.
 */
static inline void compat_set_allocator(void *(*allocate)(size_t), void *(*zeroed)(size_t, size_t),
                                        void *(*resize)(void *, size_t), void (*release)(void *))
{
    __flint_set_memory_functions(allocate, zeroed, resize, release);
}

/* Vectors of integers whose length may be zero, which some FLINT releases refuse. */
static inline fmpz *integers_new(slong count)
{
    return flint_calloc((size_t)FLINT_MAX(count, 1), sizeof(fmpz));
}

static inline void integers_free(fmpz *values, slong count)
{
    for (slong i = 0; i < count; i++)
        fmpz_clear(values + i);
    flint_free(values);
}

#endif
