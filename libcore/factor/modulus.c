/* The prime factors of a modulus. FLINT's sieve writes a file, so only elliptic curves are used. */
#include "factor/congruence.h"

#include <flint/fmpz_factor.h>

/* The sizes of the factors that are looked for. FLINT's table of curves ends at the last. */
enum { FIRST_FACTOR_BITS = 16, FACTOR_BITS_STEP = 12, LAST_FACTOR_BITS = 100 };

static void take_prime(Congruence *out, fmpz_t rest, const fmpz_t prime)
{
    RESERVE(out->parts, out->capacity, out->part_count + 1);
    LocalRoots *part = out->parts + out->part_count++;
    *part = (LocalRoots){.exponent = (ulong)fmpz_remove(rest, rest, prime)};
    fmpz_set(&part->prime, prime);
}

static void take_primes(Congruence *out, fmpz_t rest, slong bits)
{
    fmpz_factor_t found;
    fmpz_t base, root;
    fmpz_factor_init(found);
    fmpz_init_set(base, rest);
    fmpz_init(root);
    /* No curve splits the power of a long prime. */
    while (fmpz_is_perfect_power(root, base) > 1)
        fmpz_swap(root, base);
    fmpz_factor_smooth(found, base, bits, 0);
    for (const fmpz *p = found->p; p < found->p + found->num; p++)
        if (fmpz_divisible(rest, p) && fmpz_is_prime(p) == 1)
            take_prime(out, rest, p);
    fmpz_factor_clear(found);
    fmpz_clear(base);
    fmpz_clear(root);
}

static int compare_primes(const void *a, const void *b)
{
    return fmpz_cmp(&((const LocalRoots *)a)->prime, &((const LocalRoots *)b)->prime);
}

bool congruence_factor(Congruence *out, const fmpz_t modulus, Fault *fault)
{
    fmpz_t rest;
    fmpz_init_set(rest, modulus);
    for (slong bits = FIRST_FACTOR_BITS; bits <= LAST_FACTOR_BITS && !fmpz_is_one(rest);) {
        const slong before = out->part_count;
        take_primes(out, rest, bits);
        bits += out->part_count == before ? FACTOR_BITS_STEP : 0;
    }
    const bool done = fmpz_is_one(rest);
    fmpz_clear(rest);
    if (done)
        qsort(out->parts, (size_t)out->part_count, sizeof *out->parts, compare_primes);
    return done || FAIL(fault, FAULT_LIMIT,
                        "the modulus could not be factored; give its prime powers one at a time");
}
