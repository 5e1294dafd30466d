/* Minors of a matrix, and sums of them, from their images modulo primes. */
#ifndef ALGPIPE_DET_MODULAR_H
#define ALGPIPE_DET_MODULAR_H

#include "kernel/images.h"
#include "value/node.h"

/* What is computed of a dense matrix: `width` minors, or sums of minors, up to their signs. */
typedef struct {
    ImageTask *image; /* its inputs are the entries, by rows */
    const void *context;
    slong width;
    double operations; /* of one image */
    slong order;       /* of the largest minor, at least 1 */
    bool summed;       /* each value is a sum of principal minors */
    bool narrow;       /* the image needs a prime that fits the kernel */
    /* If not NULL, the minors are of Sylvester's matrix, with so many copies of the two rows. */
    const slong *repeats;
} Quantity;

/* Its context points to the size. */
ImageTask det_image;

/*
 * `out` has quantity->width elements of a's ring, which has no denominators to clear. Residues are
 * lifted to Z; variables take values on a grid; generators become roots modulo
 * the primes. It fails, with a `limit`, only if the values would be too long.
 */
bool modular_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                     Fault *fault);

/* Bits of the values, if no entry of `a` is larger than its number among the `sizes`. */
double quantity_bound(const Quantity *quantity, const Matrix *a, const fmpz *sizes);
/* Whether the ring's modulus is a prime that the image can take. */
bool quantity_takes_modulus(const Quantity *quantity, const Ring *ring);
/* Takes primes for values of `bound` bits, or else only `modulus` if that is given and fit.
 * Combines the images, and clears them. */
bool quantity_from_images(fmpz *out, Images *images, double bound, const fmpz *modulus, Node *steps,
                          Fault *fault);

/* The case of Z or Z/m. */
bool integers_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                      Fault *fault);
/* The case of a number field or of GF(p^k). */
bool tower_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps, Fault *fault);
/* The case of variables. */
bool interpolation_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                           Fault *fault);

/* Whether that, which works on dense polynomials, beats so many products of a minor
 * with an entry. */
bool interpolation_pays(const Quantity *quantity, const Matrix *a, double products);

/* `a` must outlive the result. */
Quantity quantity_of_det(const Matrix *a);

#endif
