/*
 * Matrices of residues for the kernel, and their products.
 *
 * A residue takes the room of a double. If the prime fits the kernel it is one, of least size. If
 * not, the prime is wide, and the bytes are those of a word from 0 to p - 1: code that allows that
 * does its arithmetic through this header alone.
 */
#ifndef ALGPIPE_KERNEL_RESIDUES_H
#define ALGPIPE_KERNEL_RESIDUES_H

#include "base/memory.h"
#include "kernel/kernel.h"

typedef struct {
    Modulus lanes;
    nmod_t word;
    int limbs; /* into which a product cuts a wide residue; else 0 */
} Prime;

/* Whether the kernel can work modulo this number. */
static inline bool prime_fits_kernel(const fmpz_t modulus)
{
    return fmpz_bits(modulus) <= KERNEL_MODULUS_BITS;
}

/* Products and row operations take any modulus of one word; inverses need a prime. */
Prime prime_make(ulong p);

/* Multimodular work counts down from here: 128 products then fit between two reductions. */
enum { PRIME_BITS = 24, PRIME_CEILING = (1 << PRIME_BITS) - 64 };
ulong prime_before(ulong bound);

/* The least non-negative representative, and back. */
static inline ulong residue_to_word(double x, const Prime *prime)
{
    if (prime->limbs > 0) {
        ulong word;
        memcpy(&word, &x, sizeof word);
        return word;
    }
    slong value = (slong)x;
    value += value < 0 ? (slong)prime->word.n : 0;
    return (ulong)value < prime->word.n ? (ulong)value : (ulong)value - prime->word.n;
}

static inline double residue_from_word(ulong x, const Prime *prime)
{
    if (prime->limbs > 0) {
        double bytes;
        memcpy(&bytes, &x, sizeof bytes);
        return bytes;
    }
    return (double)(2 * x > prime->word.n ? (slong)x - (slong)prime->word.n : (slong)x);
}

static inline bool residue_is_zero(double x, const Prime *prime)
{
    return prime->limbs > 0 ? residue_to_word(x, prime) == 0 : x == 0;
}

static inline double residue_negated(double x, const Prime *prime)
{
    return prime->limbs > 0
               ? residue_from_word(nmod_neg(residue_to_word(x, prime), prime->word), prime)
               : -x;
}

/* out = factor·x, and y += factor·x, where x may overlap y from a later start. */
void residues_scale(double *out, const double *x, double factor, slong count, const Prime *prime);
void residues_add_multiple(double *y, const double *x, double factor, slong count,
                           const Prime *prime);

double residue_inverse(double x, const Prime *prime);
void residues_from_integers(double *out, const fmpz *values, slong count, const Prime *prime);

typedef struct {
    double *at;
    slong rows, columns, stride;
    void *storage; /* NULL in a view */
} Residues;

/* The entries are not cleared. The stride is a multiple of KERNEL_MAX_LANES. */
Residues residues_new(slong rows, slong columns);
void residues_free(Residues *a);

static inline double *residues_row(Residues a, slong row)
{
    return a.at + row * a.stride;
}

static inline Residues residues_view(Residues a, slong row, slong column, slong rows, slong columns)
{
    return (Residues){residues_row(a, row) + column, rows, columns, a.stride, NULL};
}

static inline Residues residues_of(double *entries, slong rows, slong columns)
{
    return (Residues){entries, rows, columns, columns, NULL};
}

void residues_zero(Residues a);
void residues_copy(Residues out, Residues a);
/* Reduces out.rows·out.columns integers, given by rows. */
void residues_load(Residues out, const fmpz *values, const Prime *prime);

/* c = a·b and c -= a·b, where c overlaps neither. With no prime the product is left unreduced. */
void residues_multiply(Residues c, Residues a, Residues b, const Prime *prime);
void residues_subtract_product(Residues c, Residues a, Residues b, const Prime *prime);

/* A right factor laid out once for many products, modulo a prime that is not wide. Release it with
 * residues_free. */
Residues residues_pack(Residues b);
void residues_multiply_packed(Residues c, Residues a, Residues packed, const Prime *prime);

/* The case of a wide prime. */
void words_multiply(Residues c, Residues a, Residues b, const Prime *prime, bool subtract);

#endif
