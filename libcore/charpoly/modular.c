/* The characteristic polynomial from block Krylov spaces modulo primes. */
#include "det/modular.h"

#include "charpoly/charpoly.h"
#include "kernel/krylov.h"
#include "value/convert.h"

#include <math.h>

static bool charpoly_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const slong size = *(const slong *)context;
    krylov_charpoly(results, residues_of(inputs, size, size), prime);
    return true;
}

static Quantity quantity_of_charpoly(const Matrix *a)
{
    const slong size = a->rows;
    return (Quantity){charpoly_image, &a->rows, size + 1, pow((double)size, 3) / 4 + 3000,
                      size,           true};
}

bool charpoly_interpolation_pays(const Matrix *a)
{
    const Quantity quantity = quantity_of_charpoly(a);
    /* Each product of fractions takes a gcd. */
    enum { FRACTION_COST = 20 };
    Matrix cleared;
    Element multiplier;
    elem_init(ring_integral(a->ring), multiplier);
    matrix_init_cleared(&cleared, multiplier, a, false);
    const bool pays = interpolation_pays(
        &quantity, &cleared, pow((double)a->rows, 4) / 4 * (a->ring->is_field ? FRACTION_COST : 1));
    elem_clear(cleared.ring, multiplier);
    matrix_clear(&cleared);
    return pays;
}

static void charpoly_modulo_word(Poly *out, const Matrix *a)
{
    const slong size = a->rows;
    const Prime prime = prime_make(fmpz_get_ui(&a->ring->modulus));
    Residues residues = residues_new(size, size);
    nmod_poly_t words;
    nmod_poly_init2(words, prime.word.n, size + 1);
    residues_load(residues, a->entries, &prime);
    krylov_charpoly(words->coeffs, residues, &prime);
    words->length = size + 1;
    residues_free(&residues);
    poly_set_words(out, words);
    nmod_poly_clear(words);
}

/* The coefficient of x^(n-k) is divided by d^k. */
void charpoly_unscale(Poly *out, const Poly *scaled, const void *multiplier)
{
    const Ring *ring = out->ring;
    Element step, divisor;
    ELEMS_INIT(ring, step, divisor);
    poly_convert(out, scaled);
    elem_convert(ring, step, scaled->ring, multiplier);
    elem_set(ring, divisor, step);
    for (slong k = out->length - 2; k >= 0 && !elem_is_one(ring, step); k--) {
        elem_divexact(ring, poly_at(out, k), poly_at(out, k), divisor);
        elem_mul(ring, divisor, divisor, step);
    }
    ELEMS_CLEAR(ring, step, divisor);
}

bool charpoly_modular(Poly *out, const Matrix *a, const char *variable, Node *steps, Fault *fault)
{
    if (a->ring->kind == RING_RESIDUE && a->ring->is_field && fmpz_abs_fits_ui(&a->ring->modulus)) {
        charpoly_modulo_word(out, a);
        node_put_poly(
            step_add(
                steps, "prime",
                "The modulus is a prime that fits a machine word, so one elimination is enough."),
            "polynomial", out, variable);
        return true;
    }
    const Ring *ring = ring_integral(a->ring);
    Matrix cleared;
    Poly scaled;
    Element multiplier;
    elem_init(ring, multiplier);
    poly_init(&scaled, ring);
    matrix_init_cleared(&cleared, multiplier, a, false);
    if (!elem_is_one(ring, multiplier))
        node_put_element(
            step_add(steps, "scale",
                     "Multiply A by its common denominator, and scale the roots back at the end."),
            "denominator", ring, multiplier);
    const Quantity quantity = quantity_of_charpoly(a);
    poly_resize(&scaled, a->rows + 1);
    const bool done = modular_compute(scaled.coeffs, &quantity, &cleared, steps, fault);
    if (done)
        charpoly_unscale(out, &scaled, multiplier);
    matrix_clear(&cleared);
    poly_clear(&scaled);
    elem_clear(ring, multiplier);
    return done;
}
