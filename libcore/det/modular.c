#include "det/modular.h"

#include "det/det.h"
#include "kernel/bits.h"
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

Quantity quantity_of_det(const Matrix *a)
{
    return (Quantity){det_image, &a->rows, 1, pow((double)a->rows, 3) / 16 + 3000, a->rows};
}

static void det_modulo_word(fmpz_t det, const Matrix *a)
{
    const ulong modulus = fmpz_get_ui(&a->ring->modulus);
    if (modulus == 2) {
        Bits bits = bits_of_integers(a->entries, a->rows, a->rows);
        fmpz_set_ui(det, bits_rank(bits) == a->rows);
        bits_free(&bits);
    } else if (a->ring->is_field) {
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
    const Quantity quantity = quantity_of_det(a);
    const bool done = modular_compute(value, &quantity, &cleared, steps, fault);
    elem_convert(a->ring, det, ring, value);
    elem_convert(a->ring, divisor, ring, multiplier);
    elem_divexact(a->ring, det, det, divisor);
    matrix_clear(&cleared);
    ELEMS_CLEAR(ring, multiplier, value);
    elem_clear(a->ring, divisor);
    return done;
}
