#include "det/modular.h"

#include "det/det.h"
#include "kernel/echelon.h"
#include "value/convert.h"

#include <math.h>

bool det_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const slong size = *(const slong *)context;
    Echelon echelon;
    echelon_init_residues(&echelon, residues_of(inputs, size, size), prime);
    *results = echelon_det(&echelon);
    echelon_clear(&echelon);
    return true;
}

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

bool modular_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                     Fault *fault)
{
    if (a->ring->variables > 0)
        return kronecker_compute(out, quantity, a, steps, fault);
    if (a->ring->generator)
        return tower_compute(out, quantity, a, steps, fault);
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

static void det_modulo_word(fmpz_t det, const Matrix *a)
{
    const ulong modulus = fmpz_get_ui(&a->ring->modulus);
    if (a->ring->is_field && prime_fits_kernel(&a->ring->modulus)) {
        const Prime prime = prime_make(modulus);
        Echelon echelon;
        echelon_init_integers(&echelon, a->entries, a->rows, a->rows, &prime);
        fmpz_set_ui(det, echelon_det(&echelon));
        echelon_clear(&echelon);
    } else {
        nmod_mat_t words;
        matrix_export_words(words, a, modulus);
        fmpz_set_ui(det, nmod_mat_det(words));
        nmod_mat_clear(words);
    }
}

bool det_modular(void *det, const Matrix *a, Node *steps, Fault *fault)
{
    if (a->ring->kind == RING_RESIDUE && fmpz_abs_fits_ui(&a->ring->modulus)) {
        det_modulo_word(det, a);
        node_put_element(step_add(steps, "prime",
                                  "The modulus fits a machine word, so one elimination is enough."),
                         "value", a->ring, det);
        return true;
    }
    Matrix cleared;
    Element multiplier, value, divisor;
    const Ring *ring = ring_integral(a->ring);
    ELEMS_INIT(ring, multiplier, value);
    elem_init(a->ring, divisor);
    matrix_init_cleared(&cleared, multiplier, a, true);
    if (!elem_is_one(ring, multiplier))
        node_put_element(
            step_add(steps, "scale",
                     "Clear each row's denominators; their product divides the result."),
            "divisor", ring, multiplier);
    const bool done = modular_compute(value, &(Quantity){det_image, 1, 0}, &cleared, steps, fault);
    elem_convert(a->ring, det, ring, value);
    elem_convert(a->ring, divisor, ring, multiplier);
    elem_divexact(a->ring, det, det, divisor);
    matrix_clear(&cleared);
    ELEMS_CLEAR(ring, multiplier, value);
    elem_clear(a->ring, divisor);
    return done;
}
