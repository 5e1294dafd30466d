/* Multimodular computation: many primes in parallel, then the Chinese remainder theorem. */
#ifndef ALGPIPE_KERNEL_IMAGES_H
#define ALGPIPE_KERNEL_IMAGES_H

#include "kernel/residues.h"

/*
 * Computes `width` results, from 0 to p - 1, from the inputs' residues, which it may overwrite.
 * It returns false if this prime is unfit. It runs in several threads at once.
 */
typedef bool ImageTask(const void *context, ulong *results, double *inputs, const Prime *prime);

typedef struct {
    ImageTask *task;
    const void *context;
    const fmpz *inputs;
    slong input_count, width;
    double operations; /* of one task, roughly */

    Residues digits; /* of long inputs, packed; else empty */
    slong digit_bits;
    ulong last_prime;
    ulong *primes, *results; /* of the fit primes, in falling order */
    slong count;
    double bits; /* a lower bound of log2 of their product */
} Images;

/* The primes below 2^24 run out at 24 million bits. Callers stay within this. */
#define IMAGES_MAX_BITS 1.5e7

void images_init(Images *images, ImageTask *task, const void *context, const fmpz *inputs,
                 slong input_count, slong width, double operations);
void images_clear(Images *images);

/* Takes primes until their product exceeds 2^bits. */
void images_extend(Images *images, double bits);

/* The same, while one thread first does a job of its own. */
void images_extend_beside(Images *images, double bits, void (*job)(void *), void *argument);

/* Adds results that were found without the task, for a prime of any size that is new. */
void images_add(Images *images, ulong prime, const ulong *results);

/* Forgets the results of the prime at `index`. */
void images_discard(Images *images, slong index);

/* The first `count` results, as the integers of least size that have those residues. */
void images_combine(fmpz *out, slong count, const Images *images);

/* Upper bounds of log2 of a vector's length, or -infinity; entries are `stride` apart. */
double log_length(const fmpz *vector, slong count, slong stride);

/* From that of a length, one of log2 of (shift + the length). */
double log_shifted(double log, double shift);

/* An upper bound of log2 of the product of (shift + length) over the rows or over the columns. */
double log_hadamard(const fmpz *a, slong rows, slong columns, double shift);

/* An upper bound of log2 of every minor of order at most `order`. */
double log_minor_bound(const fmpz *a, slong rows, slong columns, slong order);

#endif
