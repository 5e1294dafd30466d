/*
 * A matrix over a field of degree d is one over the prime field, d times as large: each entry
 * becomes the matrix of multiplication by it. That map keeps products and takes 1 to an identity
 * block, so it takes the echelon form to the echelon form.
 */
#include "det/fraction_free.h"
#include "value/field.h"

/* The entries grow as the square of the degree, and the work on them as its fourth power. */
enum { MAX_DEGREE_EXPANDED = 16, MIN_SIZE_EXPANDED = 6 };

bool prime_field_pays(const Matrix *a)
{
    const double degree = (double)ring_degree(a->ring);
    return a->ring->generator && degree <= MAX_DEGREE_EXPANDED &&
           FLINT_MIN(a->rows, a->columns) >= MIN_SIZE_EXPANDED &&
           memory_fits(8 * degree * degree * (double)a->count * sizeof(fmpq));
}

void matrix_init_over_prime_field(Matrix *out, const Matrix *a)
{
    const Ring *ring = a->ring;
    const Ring *prime = ring_is_modular(ring) ? ring_residues(&ring->modulus) : &ring_rationals;
    const slong degree = ring_degree(ring);
    Element basis, product;
    fmpq_poly_t coordinates;
    ELEMS_INIT(ring, basis, product);
    fmpq_poly_init(coordinates);
    matrix_init(out, prime, degree * a->rows, degree * a->columns);
    for (slong j = 0; j < degree; j++) {
        fmpq_poly_zero(coordinates);
        fmpq_poly_set_coeff_si(coordinates, j, 1);
        elem_set_coordinates(ring, basis, coordinates);
        for (slong k = 0; k < a->count; k++) {
            elem_mul(ring, product, matrix_stored(a, k), basis);
            elem_get_coordinates(coordinates, ring, product);
            for (slong i = 0; i < coordinates->length; i++) {
                void *entry =
                    matrix_at(out, k / a->columns * degree + i, k % a->columns * degree + j);
                if (prime == &ring_rationals)
                    fmpq_poly_get_coeff_fmpq(entry, coordinates, i);
                else
                    elem_set_integer(prime, entry, coordinates->coeffs + i);
            }
        }
    }
    fmpq_poly_clear(coordinates);
    ELEMS_CLEAR(ring, basis, product);
}

bool scaled_echelon_init_coordinates(ScaledEchelon *e, const Matrix *a, Fault *fault)
{
    const slong degree = ring_degree(a->ring);
    Matrix large;
    ScaledEchelon found;
    matrix_init_over_prime_field(&large, a);
    const bool done = scaled_echelon_init(&found, &large, fault);
    matrix_clear(&large);
    if (!done)
        return false;
    const slong rank = found.rank / degree;
    for (slong i = 0; i < rank; i++)
        found.columns[i] = found.columns[i * degree] / degree;
    scaled_echelon_start(e, a->ring, found.columns, rank, a->columns);
    elem_set_integer(a->ring, e->denominator, &found.denominator->integer);
    fmpq_poly_t coordinates;
    fmpq_poly_init(coordinates);
    for (slong i = 0; i < rank; i++) {
        for (slong j = 0; j < e->numerators.columns; j++) {
            for (slong k = degree - 1; k >= 0; k--)
                fmpq_poly_set_coeff_fmpz(coordinates, k,
                                         matrix_at(&found.numerators, i * degree + k, j * degree));
            elem_set_coordinates(a->ring, matrix_at(&e->numerators, i, j), coordinates);
        }
    }
    fmpq_poly_clear(coordinates);
    scaled_echelon_clear(&found);
    return true;
}
