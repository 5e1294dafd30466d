/* Products of polynomials and of matrices over a field with a generator, as products over Z. */
#include "value/convert.h"
#include "value/field.h"
#include "value/layers.h"
#include "value/rings/shortcuts.h"

/* From this length, or this size, a product repays taking its factors apart. */
enum { MIN_LENGTH = 6, MIN_SIZE = 6 };

/* Each plane meets each, where a product of two elements has faster ways in a large field. */
enum { MAX_DIMENSION_PER_ROW = 4 };

/* Unrelated denominators have a common one far longer than that of any sum of so many terms. */
static bool has_short_denominator(const Ring *field, const void *elements, slong count, slong terms)
{
    const Matrix row = {field, 1, count, count, (void *)elements, NULL};
    const double most = (double)terms * matrix_max_bits(&row) + 1;
    fmpz_t common, own;
    fmpz_init_set_ui(common, 1);
    fmpz_init(own);
    for (slong k = 0; k < count && (double)fmpz_bits(common) <= most; k += terms) {
        vector_integer_denominator(own, field, matrix_stored(&row, k), FLINT_MIN(terms, count - k));
        fmpz_lcm(common, common, own);
    }
    const bool is_short = (double)fmpz_bits(common) <= most;
    fmpz_clear(common);
    fmpz_clear(own);
    return is_short;
}

/* `wide` has spread_size places for each element of the product of x and y. */
static void finish_product(void *out, slong count, fmpz *wide, const Layers *x, const Layers *y)
{
    const Ring *field = x->field;
    const slong dimension = field_dimension(field), size = field->generator->spread_size;
    fmpz *coordinates = integers_new(dimension);
    Layers product;
    layers_init_zero(&product, field, count);
    fmpz_mul(&product.denominator, &x->denominator, &y->denominator);
    for (slong k = 0; k < count; k++) {
        field_fold(coordinates, wide + k * size, field, &field->modulus);
        for (slong b = 0; b < dimension; b++)
            if (!fmpz_is_zero(coordinates + b))
                fmpz_swap(layers_plane(&product, b) + k, coordinates + b);
    }
    layers_move(out, &product);
    layers_clear(&product);
    integers_free(coordinates, dimension);
}

/* A view that owns no integer, only its array. */
static fmpz_poly_struct spread_out(const Layers *layers)
{
    const Generator *generator = layers->field->generator;
    const slong length = layers->count * generator->spread_size;
    fmpz *wide = integers_new(length);
    for (slong b = 0; b < generator->dimension; b++)
        for (slong k = 0; k < layers->count && layers->planes[b]; k++)
            wide[k * generator->spread_size + generator->spread[b]] = layers->planes[b][k];
    return (fmpz_poly_struct){.coeffs = wide, .alloc = length, .length = length};
}

bool tower_poly_mul(Poly *product, const Poly *f, const Poly *g)
{
    if (f->length < g->length)
        return tower_poly_mul(product, g, f);
    const Ring *field = f->ring;
    const slong length = f->length + g->length - 1, size = field->generator->spread_size;
    if (g->length < MIN_LENGTH || 2 * poly_terms(f) * poly_terms(g) < MIN_LENGTH * length ||
        size > MAX_DIMENSION_PER_ROW * g->length ||
        !has_short_denominator(field, f->coeffs, f->length, g->length))
        return false;
    Layers x, y;
    layers_init(&x, field, f->coeffs, f->length);
    layers_init(&y, field, g->coeffs, g->length);
    const fmpz_poly_struct left = spread_out(&x), right = spread_out(&y);
    fmpz *wide = integers_new(left.length + right.length);
    _fmpz_poly_mul(wide, left.coeffs, left.length, right.coeffs, right.length);
    poly_resize(product, length);
    finish_product(product->coeffs, length, wide, &x, &y);
    integers_free(wide, left.length + right.length);
    flint_free(left.coeffs);
    flint_free(right.coeffs);
    layers_clear(&x);
    layers_clear(&y);
    return true;
}

static Matrix plane_view(const Matrix *a, fmpz *plane)
{
    return (Matrix){&ring_integers, a->rows, a->columns, a->count, plane, NULL};
}

bool tower_matrix_product(Matrix *product, const Matrix *a, const Matrix *b)
{
    const Ring *field = a->ring;
    const Generator *generator = field->generator;
    const slong least = FLINT_MIN(FLINT_MIN(a->rows, a->columns), b->columns);
    const slong count = a->rows * b->columns, size = generator->spread_size;
    if (least < MIN_SIZE || size > MAX_DIMENSION_PER_ROW * least ||
        !has_short_denominator(field, a->entries, a->count, a->columns) ||
        !has_short_denominator(field, b->entries, b->count, a->columns))
        return false;
    Layers x, y;
    fmpz *wide = integers_new(count * size);
    layers_init(&x, field, a->entries, a->count);
    layers_init(&y, field, b->entries, b->count);
    for (slong i = 0; i < generator->dimension; i++) {
        for (slong j = 0; j < generator->dimension && x.planes[i]; j++) {
            if (!y.planes[j])
                continue;
            const Matrix left = plane_view(a, x.planes[i]), right = plane_view(b, y.planes[j]);
            fmpz *const sums = wide + generator->spread[i] + generator->spread[j];
            Matrix term;
            matrix_init_product(&term, &left, &right);
            for (slong k = 0; k < count; k++)
                fmpz_add(sums + k * size, sums + k * size, matrix_stored(&term, k));
            matrix_clear(&term);
        }
    }
    matrix_init(product, field, a->rows, b->columns);
    finish_product(product->entries, count, wide, &x, &y);
    integers_free(wide, count * size);
    layers_clear(&x);
    layers_clear(&y);
    return true;
}
