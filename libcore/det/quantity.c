/* The bound of a quantity, the case of integers, and the choice of a case. */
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

bool quantity_takes_modulus(const Quantity *quantity, const Ring *ring)
{
    return ring_is_modular(ring) && ring_is_domain(ring) &&
           (quantity->narrow ? prime_fits_kernel(&ring->modulus)
                             : fmpz_abs_fits_ui(&ring->modulus));
}

static bool take_own_image(fmpz *out, const Images *images, const fmpz_t modulus, Node *steps)
{
    const Prime prime = prime_make(fmpz_get_ui(modulus));
    double *inputs = NEW(double, images->input_count);
    ulong *results = NEW(ulong, images->width);
    residues_from_integers(inputs, images->inputs, images->input_count, &prime);
    const bool fit = images->task(images->context, results, inputs, &prime);
    for (slong k = 0; k < images->width && fit; k++)
        fmpz_set_ui(out + k, results[k]);
    if (fit)
        step_add(steps, "prime",
                 "The modulus is a prime that fits a machine word, so it is the only one needed.");
    flint_free(inputs);
    flint_free(results);
    return fit;
}

bool quantity_from_images(fmpz *out, Images *images, double bound, const fmpz *modulus, Node *steps,
                          Fault *fault)
{
    if (modulus && take_own_image(out, images, modulus, steps)) {
        images_clear(images);
        return true;
    }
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

double quantity_bound(const Quantity *quantity, const Matrix *a, const fmpz *sizes)
{
    /* Such a sum is at most the product of (1 + the length of a row). */
    if (quantity->summed)
        return log_hadamard(sizes, a->rows, a->columns, 1);
    if (!quantity->repeats)
        return log_minor_bound(sizes, a->rows, a->columns, quantity->order);
    double bound = 0;
    for (slong i = 0; i < a->rows; i++)
        bound += (double)quantity->repeats[i] * log_length(sizes + i * a->columns, a->columns, 1);
    return bound;
}

bool integers_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                      Fault *fault)
{
    const bool own = quantity_takes_modulus(quantity, a->ring);
    if (ring_is_modular(a->ring) && !own)
        step_add(steps, "lift",
                 "Work with the integers that stand for the residues, and reduce at the end.");
    Images images;
    images_init(&images, quantity->image, quantity->context, a->entries, a->count, quantity->width,
                quantity->operations);
    const bool done = quantity_from_images(out, &images, quantity_bound(quantity, a, a->entries),
                                           own ? &a->ring->modulus : NULL, steps, fault);
    for (slong k = 0; k < quantity->width; k++)
        elem_set_integer(a->ring, (fmpz *)out + k, (fmpz *)out + k);
    return done;
}

bool modular_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                     Fault *fault)
{
    if (a->ring->variables > 0)
        return interpolation_compute(out, quantity, a, steps, fault);
    if (a->ring->generator)
        return tower_compute(out, quantity, a, steps, fault);
    return integers_compute(out, quantity, a, steps, fault);
}
