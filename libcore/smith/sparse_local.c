/*
 * Modulo m, entries that are no units show how to go on without factoring. Either they all share a
 * factor with m, which is divided out, or one of them splits m into coprime parts. Both make units.
 */
#include "smith/sparse.h"

bool multiply_by_local_invariants(fmpz *values, slong count, const Matrix *a, const fmpz_t modulus,
                                  Fault *fault)
{
    Matrix residues;
    Invariants local;
    matrix_init_convert(&residues, ring_any_residues(modulus), a);
    const bool done = invariants_init(&local, &residues, fault);
    slong i = 0;
    for (slong run = 0; run < local.runs; run++)
        for (slong k = 0; k < local.counts[run] && i < count; k++, i++)
            fmpz_mul(values + i, values + i, (const fmpz *)local.values + run);
    _fmpz_vec_scalar_mul_fmpz(values + i, values + i, count - i, modulus);
    invariants_clear(&local);
    matrix_clear(&residues);
    return done;
}

/* The largest divisor of the modulus that is prime to some entry, if that is a proper one. */
static bool find_coprime_part(fmpz_t part, const Matrix *a)
{
    const fmpz *modulus = &a->ring->modulus;
    fmpz_t common;
    bool found = false;
    fmpz_init(common);
    for (slong k = 0; k < a->count && !found; k++) {
        fmpz_set(part, modulus);
        for (fmpz_gcd(common, part, matrix_stored(a, k)); !fmpz_is_one(common);
             fmpz_gcd(common, part, common))
            fmpz_divexact(part, part, common);
        found = !fmpz_is_one(part) && !fmpz_equal(part, modulus);
    }
    fmpz_clear(common);
    return found;
}

bool invariants_add_sparse_residues(Invariants *invariants, bool *found, const Matrix *a,
                                    Fault *fault)
{
    const slong count = FLINT_MIN(a->rows, a->columns);
    fmpz_t part, rest;
    ELEMS_INIT(&ring_integers, part, rest);
    _fmpz_vec_content(part, a->entries, a->count);
    fmpz_gcd(part, part, &a->ring->modulus);
    const bool shared = !fmpz_is_one(part);
    bool done = true;
    if ((*found = shared || find_coprime_part(part, a))) {
        fmpz *values = integers_new(count);
        Matrix copy;
        matrix_init_convert(&copy, &ring_integers, a);
        fmpz_divexact(rest, &a->ring->modulus, part);
        for (slong i = 0; i < count; i++)
            fmpz_set(values + i, shared ? part : &(const fmpz){1});
        if (shared)
            _fmpz_vec_scalar_divexact_fmpz(copy.entries, copy.entries, copy.count, part);
        done = (shared || multiply_by_local_invariants(values, count, &copy, part, fault)) &&
               multiply_by_local_invariants(values, count, &copy, rest, fault);
        invariants_add_chain(invariants, values, count);
        integers_free(values, count);
        matrix_clear(&copy);
    }
    ELEMS_CLEAR(&ring_integers, part, rest);
    return done;
}
