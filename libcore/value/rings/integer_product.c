/* Products of matrices over Z and Z/m: on the kernel where that pays, and else FLINT's. */
#include "kernel/images.h"
#include "value/rings/shortcuts.h"

/* A double holds sums of this length exactly. */
enum { EXACT_BITS = 52 };

/* With fewer rows, columns or terms than this, reducing and combining outweigh the products. */
enum { PRIMES_MIN_SIZE = 32 };

/* Those two cost the square of the entries' length, so that length is bounded by the size. */
enum { PRIMES_MAX_BITS_PER_ROW = 200 };

/* Without a prime the product is the plain one, which is exact for short entries. */
static void load(Residues out, const Matrix *a, const Prime *prime)
{
    if (prime) {
        residues_load(out, a->entries, prime);
        return;
    }
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            residues_row(out, i)[j] = (double)((const fmpz *)a->entries)[i * a->columns + j];
}

static void multiply_once(Matrix *product, const Matrix *a, const Matrix *b, const Prime *prime)
{
    Residues x = residues_new(a->rows, a->columns), y = residues_new(b->rows, b->columns),
             z = residues_new(a->rows, b->columns);
    load(x, a, prime);
    load(y, b, prime);
    residues_multiply(z, x, y, prime);
    for (slong i = 0; i < z.rows; i++) {
        fmpz *const row = matrix_at(product, i, 0);
        for (slong j = 0; j < z.columns; j++) {
            if (prime)
                fmpz_set_ui(row + j, residue_to_word(residues_row(z, i)[j], prime));
            else
                row[j] = (slong)residues_row(z, i)[j];
        }
    }
    residues_free(&x);
    residues_free(&y);
    residues_free(&z);
}

static bool product_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    const Matrix *const *factors = context, *a = factors[0], *b = factors[1];
    Residues z = residues_new(a->rows, b->columns);
    residues_multiply(z, residues_of(inputs, a->rows, a->columns),
                      residues_of(inputs + a->count, b->rows, b->columns), prime);
    for (slong i = 0; i < z.rows; i++)
        for (slong j = 0; j < z.columns; j++)
            results[i * z.columns + j] = residue_to_word(residues_row(z, i)[j], prime);
    residues_free(&z);
    return true;
}

static void multiply_by_primes(Matrix *product, const Matrix *a, const Matrix *b, slong bits)
{
    const Matrix *const factors[] = {a, b};
    fmpz *borrowed = integers_new(a->count + b->count);
    Images images;
    memcpy(borrowed, a->entries, (size_t)a->count * sizeof *borrowed);
    memcpy(borrowed + a->count, b->entries, (size_t)b->count * sizeof *borrowed);
    images_init(&images, product_image, factors, borrowed, a->count + b->count, product->count,
                (double)a->count * (double)b->columns / 16);
    images_extend(&images, (double)bits + 1);
    images_combine(product->entries, product->count, &images);
    images_clear(&images);
    flint_free(borrowed);
}

static void multiply_by_flint(Matrix *product, const Matrix *a, const Matrix *b)
{
    fmpz_mat_t left, right, result;
    matrix_export_integers(left, a);
    matrix_export_integers(right, b);
    fmpz_mat_init(result, a->rows, b->columns);
    fmpz_mat_mul(result, left, right);
    for (slong i = 0; i < product->rows; i++)
        _fmpz_vec_swap(matrix_at(product, i, 0), fmpz_mat_entry(result, i, 0), product->columns);
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    fmpz_mat_clear(result);
}

bool integer_matrix_product(Matrix *product, const Matrix *a, const Matrix *b)
{
    if (!product_repays_copies(a, b))
        return false;
    const fmpz *modulus = &a->ring->modulus;
    matrix_init(product, a->ring, a->rows, b->columns);
    if (ring_is_modular(a->ring) && fmpz_abs_fits_ui(modulus)) {
        const Prime word = prime_make(fmpz_get_ui(modulus));
        multiply_once(product, a, b, &word);
        return true;
    }
    const slong least = FLINT_MIN(FLINT_MIN(a->rows, a->columns), b->columns);
    const slong left = labs(_fmpz_vec_max_bits(a->entries, a->count)),
                right = labs(_fmpz_vec_max_bits(b->entries, b->count));
    const slong bits = left + right + (slong)FLINT_BIT_COUNT((ulong)a->columns);
    /* If one factor is short, FLINT's plain sums are linear in the other's length. */
    if (bits <= EXACT_BITS)
        multiply_once(product, a, b, NULL);
    else if (least >= PRIMES_MIN_SIZE && bits <= PRIMES_MAX_BITS_PER_ROW * least &&
             (least >= 4 * PRIMES_MIN_SIZE || FLINT_MIN(left, right) > FLINT_BITS))
        multiply_by_primes(product, a, b, bits);
    else
        multiply_by_flint(product, a, b);
    if (ring_is_modular(a->ring))
        _fmpz_vec_scalar_mod_fmpz(product->entries, product->entries, product->count, modulus);
    return true;
}
