/* An independent determinant: plain elimination, which shares no code with the methods. */
#include "det/det.h"
#include "value/convert.h"
#include "value/image.h"

static void det_of_words(fmpz_t det, const Matrix *a)
{
    nmod_mat_t words;
    matrix_export_words(words, a, fmpz_get_ui(&a->ring->modulus));
    const nmod_t mod = words->mod;
    const slong size = a->rows;
    ulong product = 1;
    /* Rows are combined by Euclid's steps, so the modulus need not be prime. */
    for (slong k = 0; k < size; k++) {
        ulong *top = &nmod_mat_entry(words, k, k);
        for (slong i = k + 1; i < size; i++) {
            ulong *row = &nmod_mat_entry(words, i, k), inverse = 0;
            while (*row != 0) {
                const bool unit = *top != 0 && n_gcdinv(&inverse, *top, mod.n) == 1;
                const ulong factor = unit        ? nmod_mul(*row, inverse, mod)
                                     : *top != 0 ? *row / *top
                                                 : 0;
                _nmod_vec_scalar_addmul_nmod(row, top, size - k, nmod_neg(factor, mod), mod);
                if (*row == 0)
                    break;
                _nmod_vec_swap(row, top, size - k);
                product = nmod_neg(product, mod);
            }
        }
        product = nmod_mul(product, *top, mod);
    }
    fmpz_set_ui(det, product);
    nmod_mat_clear(words);
}

void det_by_euclid(fmpz_t det, Matrix *a)
{
    const Ring *ring = a->ring;
    if (fmpz_abs_fits_ui(&ring->modulus)) {
        det_of_words(det, a);
        return;
    }
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_one(det);
    for (slong k = 0; k < a->rows; k++) {
        for (slong i = k + 1; i < a->rows; i++) {
            while (!fmpz_is_zero(matrix_at(a, i, k))) {
                const fmpz *top = matrix_at(a, k, k), *entry = matrix_at(a, i, k);
                if (fmpz_is_zero(top))
                    fmpz_zero(factor);
                else if (!elem_divide(ring, factor, entry, top))
                    fmpz_fdiv_q(factor, entry, top);
                vector_submul(ring, matrix_at(a, i, k), top, a->rows - k, factor);
                if (fmpz_is_zero(entry))
                    break;
                matrix_swap_rows(a, i, k);
                elem_neg(ring, det, det);
            }
        }
        elem_mul(ring, det, det, matrix_at(a, k, k));
    }
    fmpz_clear(factor);
}

typedef struct {
    const void *det;
    const Matrix *a;
} Claim;

static CheckOutcome check_image(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    Matrix a;
    fmpz_t expected, found;
    (void)random;
    ELEMS_INIT(image->target, expected, found);
    const bool defined = image_init_matrix(&a, image, claim->a) &&
                         image_element(found, image, claim->a->ring, claim->det);
    if (defined)
        det_by_euclid(expected, &a);
    const CheckOutcome outcome = !defined                      ? CHECK_SKIPPED
                                 : fmpz_equal(expected, found) ? CHECK_PASSED
                                                               : CHECK_FAILED;
    ELEMS_CLEAR(image->target, expected, found);
    matrix_clear(&a);
    return outcome;
}

/* In a small field a polynomial can vanish at every point, so the check is made over Z. */
static bool verify_lifted(const void *det, const Matrix *a, Fault *fault)
{
    Matrix lifted;
    Element value, reduced;
    matrix_init_lifted(&lifted, a, NULL, "");
    elem_init(lifted.ring, value);
    elem_init(a->ring, reduced);
    const bool held = det_auto(value, &lifted, NULL, fault) && det_verify(value, &lifted, fault) &&
                      require_verified(elem_convert(a->ring, reduced, lifted.ring, value) &&
                                           elem_equal(a->ring, reduced, det),
                                       "the determinant", fault);
    elem_clear(lifted.ring, value);
    elem_clear(a->ring, reduced);
    matrix_clear(&lifted);
    return held;
}

/* Over a field. Columns are cleared to the right, which no method does. It overwrites the matrix.
 */
static void det_by_columns(void *det, Matrix *a)
{
    const Ring *field = a->ring;
    Element inverse, factor;
    ELEMS_INIT(field, inverse, factor);
    elem_set_si(field, det, 1);
    for (slong k = 0; k < a->rows && !elem_is_zero(field, det); k++) {
        slong pivot = k;
        while (pivot + 1 < a->rows && elem_is_zero(field, matrix_at(a, k, pivot)))
            pivot++;
        matrix_swap_columns(a, k, pivot);
        elem_mul(field, det, det, matrix_at(a, k, k));
        elem_mul_si(field, det, det, pivot == k ? 1 : -1);
        const bool regular = elem_invert(field, inverse, matrix_at(a, k, k));
        for (slong j = k + 1; j < a->rows && regular; j++) {
            elem_mul(field, factor, matrix_at(a, k, j), inverse);
            for (slong i = k + 1; i < a->rows; i++)
                elem_submul(field, matrix_at(a, i, j), matrix_at(a, i, k), factor);
        }
    }
    ELEMS_CLEAR(field, inverse, factor);
}

static bool verify_by_columns(const void *det, const Matrix *a, Fault *fault)
{
    Matrix copy;
    Element value;
    elem_init(a->ring, value);
    matrix_init_set(&copy, a);
    const bool dense = matrix_densify(&copy, fault);
    if (dense)
        det_by_columns(value, &copy);
    const bool held =
        dense && require_verified(elem_equal(a->ring, value, det), "the determinant", fault);
    matrix_clear(&copy);
    elem_clear(a->ring, value);
    return held;
}

bool det_verify(const void *det, const Matrix *a, Fault *fault)
{
    if (ring_is_modular(a->ring) && a->ring->generator)
        return verify_by_columns(det, a, fault);
    if (images_are_blind(a->ring))
        return verify_lifted(det, a, fault);
    return require_memory(16 * (double)a->rows * (double)a->rows,
                          "the dense matrix that --verify needs", fault) &&
           require_verified(image_check(a->ring, check_image, &(Claim){det, a}), "the determinant",
                            fault);
}
