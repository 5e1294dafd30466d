/* Determinants and characteristic polynomials from their images modulo primes. */
#ifndef ALGPIPE_DET_MODULAR_H
#define ALGPIPE_DET_MODULAR_H

#include "kernel/images.h"
#include "value/node.h"

/* What is computed of a square matrix: values that are integer polynomials in its entries. */
typedef struct {
    ImageTask *image; /* its context points to the size */
    slong width;
    double shift; /* each value is at most the product of (shift + the length of a row) */
} Quantity;

ImageTask det_image;

/*
 * `out` has quantity->width elements of a's ring, which has no denominators to clear. Residues are
 * lifted to Z; variables are replaced by powers of two (Kronecker); generators become roots modulo
 * the primes.
 */
bool modular_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                     Fault *fault);

/* The case of Z or Z/m. */
bool integers_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                      Fault *fault);
/* The case of a number field or of GF(p^k). */
bool tower_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps, Fault *fault);

/* Takes primes for values of `bound` bits, combines the images, and clears them. */
bool quantity_from_images(fmpz *out, Images *images, double bound, Node *steps, Fault *fault);
/* The cost of one image, for images_init. */
double quantity_operations(const Quantity *quantity, slong size);

/* Whether the dense form that Kronecker's substitution makes beats so many products with an entry.
 */
bool kronecker_pays(const Matrix *a, double products);
bool kronecker_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                       Fault *fault);

#endif
