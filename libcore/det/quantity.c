/* Values of an integer matrix from their images modulo primes. */
#include "det/modular.h"

#include <math.h>

static void record_images(Node *steps, const Images *images)
{
    for (slong i = 0; i < images->count && steps; i++) {
        Node *step =
            step_add(steps, "prime", "Compute modulo the prime %lu, where no number grows.",
                     images->primes[i]);
        Node *residues = node_put_list(step, "residues");
        for (slong k = images->width - 1; k >= 0; k--)
            node_put_element(residues, NULL, &ring_integers,
                             &(fmpz){(fmpz)images->results[i * images->width + k]});
    }
    step_add(
        steps, "combine",
        "The product of the primes is more than twice Hadamard's bound, so the Chinese remainder "
        "theorem gives the exact value.");
}

bool quantity_from_images(fmpz *out, Images *images, double bound, Node *steps, Fault *fault)
{
    const bool feasible =
        (bound <= IMAGES_MAX_BITS / 2 ||
         FAIL(fault, FAULT_LIMIT,
              "the entries are too long for the modular method; use --method %s",
              images->width <= 2 ? "bareiss" : "berkowitz")) &&
        require_memory(fmax(bound, 0) * (double)images->width / 2, "the result", fault);
    if (feasible) {
        images_extend(images, fmax(bound, 0) + 1);
        record_images(steps, images);
        images_combine(out, images->width, images);
    }
    images_clear(images);
    return feasible;
}

double quantity_operations(const Quantity *quantity, slong size)
{
    return pow((double)size, 3) / (quantity->width > 1 ? 4 : 16) + 3000;
}

bool integers_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                      Fault *fault)
{
    if (ring_is_modular(a->ring))
        step_add(steps, "lift",
                 "Work with the integers that stand for the residues, and reduce at the end.");
    Images images;
    images_init(&images, quantity->image, &a->rows, a->entries, a->count, quantity->width,
                quantity_operations(quantity, a->rows));
    const bool done = quantity_from_images(
        out, &images, log_hadamard(a->entries, a->rows, a->rows, quantity->shift), steps, fault);
    for (slong k = 0; k < quantity->width; k++)
        elem_set_integer(a->ring, (fmpz *)out + k, (fmpz *)out + k);
    return done;
}
