/*
 * A random homomorphism from a ring onto residues, for --verify. In characteristic 0 the target is
 * a prime field of 62 bits, so two different values have the same image only by a rare accident.
 */
#ifndef ALGPIPE_VALUE_IMAGE_H
#define ALGPIPE_VALUE_IMAGE_H

#include "base/random.h"
#include "value/matrix.h"

typedef struct {
    const Ring *source, *target;
    ulong *basis; /* the images of a number field's basis */
    fmpz *points; /* the images of the variables */
    bool unfit;   /* no points were found that obey the relations of the functions among them */
} Image;

/* `source` is a ring of constants or a symbolic one. */
void image_init(Image *image, const Ring *source, Random *random);
void image_clear(Image *image);

/* Whether the images of a ring lie in residues of one word. */
bool images_fit_words(const Ring *source);

/* These take values in any subring of the source. False where a denominator has no inverse. */
bool image_element(fmpz_t out, const Image *image, const Ring *ring, const void *value);
bool image_init_poly(Poly *out, const Image *image, const Poly *f);
bool image_init_matrix(Matrix *out, const Image *image, const Matrix *a);

typedef enum { CHECK_FAILED, CHECK_PASSED, CHECK_SKIPPED } CheckOutcome;
typedef CheckOutcome ImageCheck(const Image *image, Random *random, const void *claim);

/* The images follow from this. A hash of the input and the result leaves no prime to aim at. */
void image_seed(uint64_t value);

/* With a modulus, the variables have too few values for images to show an identity, and the
 * generators of GF(p^k) have none. */
static inline bool images_are_blind(const Ring *ring)
{
    return ring_is_modular(ring) && (ring->variables > 0 || ring->generator);
}

/* For an identity: true if no image refutes it, and enough of them show it. */
bool image_check(const Ring *source, ImageCheck *check, const void *claim);

/* For a claim that something is not zero: true if one image shows it. The others refute nothing. */
bool image_witness(const Ring *source, ImageCheck *check, const void *claim);

#endif
