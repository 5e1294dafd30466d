/* The operations of a number field or of GF(p^k), on the coordinates that field.h describes. */
#include "value/convert.h"
#include "value/field.h"
#include "value/rings/shortcuts.h"
#include "value/symbolic.h"
#include "value/term.h"

/* Up to this length, Euclid's algorithm has no room for its numbers to grow. */
enum { EUCLID_MAX_LENGTH = 3 };

/* In a finite field nothing grows, and FLINT repays the conversion only from this length on. */
enum { FINITE_EUCLID_MAX_LENGTH = 12 };

static void algebraic_init(const Ring *ring, void *x)
{
    (void)ring;
    fmpq_poly_init(x);
}

static void algebraic_clear(const Ring *ring, void *x)
{
    (void)ring;
    fmpq_poly_clear(x);
}

static void reduce(const Ring *ring, fmpq_poly_t x)
{
    if (!ring_is_modular(ring))
        return;
    _fmpz_vec_scalar_mod_fmpz(x->coeffs, x->coeffs, x->length, &ring->modulus);
    _fmpq_poly_normalise(x);
}

static void algebraic_set_integer(const Ring *ring, void *out, const fmpz_t value)
{
    fmpq_poly_set_fmpz(out, value);
    reduce(ring, out);
}

static bool algebraic_is_zero(const Ring *ring, const void *a)
{
    (void)ring;
    return ((const fmpq_poly_struct *)a)->length == 0;
}

static bool algebraic_equal(const Ring *ring, const void *a, const void *b)
{
    (void)ring;
    return fmpq_poly_equal(a, b);
}

static int algebraic_compare(const Ring *ring, const void *a, const void *b)
{
    (void)ring;
    const fmpq_poly_struct *x = a, *y = b;
    fmpq_poly_t difference;
    fmpq_poly_init(difference);
    fmpq_poly_sub(difference, x, y);
    const int order =
        difference->length ? fmpz_sgn(fmpq_poly_numref(difference) + difference->length - 1) : 0;
    fmpq_poly_clear(difference);
    return order;
}

static void algebraic_set(const Ring *ring, void *out, const void *a)
{
    (void)ring;
    fmpq_poly_set(out, a);
}

static void algebraic_neg(const Ring *ring, void *out, const void *a)
{
    fmpq_poly_neg(out, a);
    reduce(ring, out);
}

static void algebraic_add(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpq_poly_add(out, a, b);
    reduce(ring, out);
}

static void algebraic_sub(const Ring *ring, void *out, const void *a, const void *b)
{
    fmpq_poly_sub(out, a, b);
    reduce(ring, out);
}

static void algebraic_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    const fmpq_poly_struct *x = a, *y = b;
    if (x->length > 0 && y->length > 0 && field_is_small_finite(ring)) {
        small_finite_addmul(ring, out, x, y, 0);
        return;
    }
    if (x->length <= 1 || y->length <= 1) {
        fmpq_poly_mul(out, x, y);
        reduce(ring, out);
        return;
    }
    const Ring *field = field_holding(ring, FLINT_MAX(x->length, y->length));
    fmpq_poly_t product;
    fmpq_poly_init2(product, field_dimension(field));
    field_multiply(product->coeffs, field, x->coeffs, x->length, y->coeffs, y->length,
                   &ring->modulus);
    fmpz_mul(product->den, x->den, y->den);
    _fmpq_poly_set_length(product, field_dimension(field));
    fmpq_poly_canonicalise(product);
    fmpq_poly_swap(out, product);
    fmpq_poly_clear(product);
}

static void algebraic_submul(const Ring *ring, void *out, const void *a, const void *b)
{
    if (algebraic_is_zero(ring, a) || algebraic_is_zero(ring, b))
        return;
    if (field_is_small_finite(ring)) {
        small_finite_addmul(ring, out, a, b, -1);
        return;
    }
    fmpq_poly_t product;
    fmpq_poly_init(product);
    algebraic_mul(ring, product, a, b);
    algebraic_sub(ring, out, out, product);
    fmpq_poly_clear(product);
}

/* The coordinates as a polynomial in the last generator, over the field below. */
static void split_off(Poly *out, const fmpq_poly_t x)
{
    const slong block = field_dimension(out->ring);
    fmpq_poly_t part;
    fmpq_poly_init(part);
    poly_resize(out, (x->length + block - 1) / block);
    for (slong k = 0; k < out->length; k++) {
        fmpq_poly_shift_right(part, x, k * block);
        fmpq_poly_truncate(part, block);
        elem_set_coordinates(out->ring, poly_at(out, k), part);
    }
    fmpq_poly_clear(part);
}

static void join(fmpq_poly_t out, const Poly *f)
{
    fmpq_poly_t part;
    fmpq_poly_init(part);
    fmpq_poly_zero(out);
    for (slong k = 0; k < f->length; k++) {
        elem_get_coordinates(part, f->ring, poly_at(f, k));
        fmpq_poly_shift_left(part, part, k * field_dimension(f->ring));
        fmpq_poly_add(out, out, part);
    }
    fmpq_poly_clear(part);
}

/* Modulo g² + p·g + q, (u + v·g)(u - p·v - v·g) = u² - p·u·v + q·v². That takes one inverse below,
 * where Euclid's algorithm takes three, and so 3^k through a tower of k square roots. */
static void invert_linear(Poly *inverse, const Poly *f, const Poly *minimal)
{
    const Ring *ring = f->ring;
    const void *u = poly_at(f, 0), *v = poly_at(f, 1);
    Element norm;
    elem_init(ring, norm);
    poly_set(inverse, f);
    elem_submul(ring, poly_at(inverse, 0), poly_at(minimal, 1), v);
    elem_neg(ring, poly_at(inverse, 1), v);
    elem_mul(ring, norm, v, v);
    elem_mul(ring, norm, norm, poly_at(minimal, 0));
    elem_addmul(ring, norm, u, poly_at(inverse, 0));
    poly_divide_scalar(inverse, inverse, norm);
    elem_clear(ring, norm);
}

/* `x` is not rational. */
static void invert(const Ring *ring, fmpq_poly_t out, const fmpq_poly_t x)
{
    const Generator *generator = field_holding(ring, x->length)->generator;
    Poly f, minimal, inverse, gcd, unused;
    POLYS_INIT(generator->below, &f, &minimal, &inverse, &gcd, &unused);
    fmpq_poly_zero(out);
    for (slong k = generator->dimension - 1; k >= 0; k--)
        fmpq_poly_set_coeff_fmpz(out, k, generator->relation + k);
    fmpq_poly_neg(out, out);
    fmpq_poly_set_coeff_si(out, generator->dimension, 1);
    split_off(&minimal, out);
    split_off(&f, x);
    if (generator->degree == 2)
        invert_linear(&inverse, &f, &minimal);
    else
        poly_xgcd(&gcd, &inverse, &unused, &f, &minimal);
    join(out, &inverse);
    POLYS_CLEAR(&f, &minimal, &inverse, &gcd, &unused);
}

static bool algebraic_set_coordinates(const Ring *ring, void *out, const fmpq_poly_t coordinates)
{
    fmpq_poly_struct *x = out;
    fmpq_poly_set(x, coordinates);
    if (!ring_is_modular(ring))
        return true;
    const bool defined = fmpz_invmod(x->den, x->den, &ring->modulus);
    _fmpz_vec_scalar_mul_fmpz(x->coeffs, x->coeffs, x->length, x->den);
    fmpz_one(x->den);
    reduce(ring, x);
    return defined;
}

static bool algebraic_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    const fmpq_poly_struct *y = b;
    if (y->length == 0)
        return false;
    fmpq_poly_t inverse;
    fmpq_poly_init(inverse);
    if (y->length == 1) {
        fmpq_poly_inv(inverse, y);
        algebraic_set_coordinates(ring, inverse, inverse);
    } else {
        invert(ring, inverse, y);
    }
    algebraic_mul(ring, out, a, inverse);
    fmpq_poly_clear(inverse);
    return true;
}

static double algebraic_bits(const Ring *ring, const void *a)
{
    (void)ring;
    const fmpq_poly_struct *x = a;
    double bits = (double)fmpz_bits(x->den) - 1;
    for (slong k = 0; k < x->length; k++)
        bits += (double)fmpz_bits(x->coeffs + k) + (k > 0 && !fmpz_is_zero(x->coeffs + k));
    return bits;
}

static void algebraic_write(const Ring *ring, Buffer *out, const void *a)
{
    const fmpq_poly_struct *x = a;
    const BasisName *names = ring->generator->names;
    const slong start = out->length;
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (const BasisName *name = names; name < names + field_dimension(ring); name++) {
        if (name->index >= x->length || fmpz_is_zero(x->coeffs + name->index))
            continue;
        fmpq_poly_get_coeff_fmpq(coefficient, x, name->index);
        fmpq_mul_fmpz(coefficient, coefficient, &name->factor);
        term_write_rational(out, coefficient, name->text, out->length == start);
    }
    if (x->length == 0)
        buffer_put_char(out, '0');
    fmpq_clear(coefficient);
}

static bool algebraic_get_rational(const Ring *ring, fmpq_t out, const void *a)
{
    (void)ring;
    fmpq_poly_get_coeff_fmpq(out, a, 0);
    return ((const fmpq_poly_struct *)a)->length <= 1;
}

static bool algebraic_set_rational(const Ring *ring, void *out, const fmpq_t value)
{
    fmpq_poly_set_fmpq(out, value);
    return algebraic_set_coordinates(ring, out, out);
}

static void algebraic_get_coordinates(const Ring *ring, fmpq_poly_t out, const void *a)
{
    algebraic_set(ring, out, a);
}

static bool algebraic_poly_gcd(Poly *out, const Poly *f, const Poly *g)
{
    const slong most = ring_is_modular(f->ring) ? FINITE_EUCLID_MAX_LENGTH : EUCLID_MAX_LENGTH;
    const bool flat = FLINT_MIN(f->length, g->length) > most && fmpz_abs_fits_ui(&f->ring->modulus);
    if (flat)
        poly_gcd_flattened(out, f, g);
    return flat;
}

const RingOps algebraic_ops = {.init = algebraic_init,
                               .clear = algebraic_clear,
                               .set_integer = algebraic_set_integer,
                               .is_zero = algebraic_is_zero,
                               .equal = algebraic_equal,
                               .set = algebraic_set,
                               .neg = algebraic_neg,
                               .add = algebraic_add,
                               .sub = algebraic_sub,
                               .mul = algebraic_mul,
                               .submul = algebraic_submul,
                               .divide = algebraic_divide,
                               .bits = algebraic_bits,
                               .write = algebraic_write,
                               .get_rational = algebraic_get_rational,
                               .set_rational = algebraic_set_rational,
                               .get_coordinates = algebraic_get_coordinates,
                               .set_coordinates = algebraic_set_coordinates,
                               .compare = algebraic_compare,
                               .poly_mul = tower_poly_mul,
                               .poly_gcd = algebraic_poly_gcd,
                               .matrix_product = tower_matrix_product};
