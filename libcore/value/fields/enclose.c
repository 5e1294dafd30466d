/* The elements of numeric rings as complex numbers: balls around them, and exact tests of a part.
 */
#include "value/convert.h"
#include "value/field.h"
#include "value/symbolic.h"

static void enclose_coordinates(acb_t out, const Ring *field, const fmpq_poly_t x, slong precision)
{
    acb_ptr basis = _acb_vec_init(x->length + 1);
    field_enclose_basis(basis, field, x->length, precision);
    acb_dot_fmpz(out, NULL, 0, basis, 1, x->coeffs, 1, x->length, precision);
    acb_div_fmpz(out, out, x->den, precision);
    _acb_vec_clear(basis, x->length + 1);
}

void origin_enclose(acb_t out, const Origin *origin, const Ring *field, slong precision)
{
    acb_t turn;
    acb_init(turn);
    enclose_coordinates(out, field, &origin->operand, precision);
    /* A ball across the negative axis would take in both branches. */
    if (origin->operand_sign != 0)
        arb_zero(acb_imagref(out));
    acb_set_fmpq(turn, &origin->number, precision);
    if (origin->kind == ORIGIN_UNITY) {
        acb_exp_pi_i(out, turn, precision);
    } else if (origin->kind == ORIGIN_COSINE) {
        if (origin->index > 0) {
            acb_acos(out, out, precision);
            acb_div_si(out, out, origin->index, precision);
        }
        acb_t pi;
        acb_init(pi);
        acb_const_pi(pi, precision);
        acb_addmul(out, turn, pi, precision);
        acb_cos(out, out, precision);
        acb_clear(pi);
    } else {
        acb_root_ui(out, origin->kind == ORIGIN_SURD ? turn : out, (ulong)origin->index, precision);
    }
    if (origin->real)
        arb_zero(acb_imagref(out));
    acb_clear(turn);
}

/* The relation as a polynomial in the generator, given the basis below. */
static void enclose_minimal(acb_poly_t out, const Generator *generator, slong precision)
{
    const slong block = field_dimension(generator->below);
    acb_ptr basis = _acb_vec_init(block);
    field_enclose_basis(basis, generator->below, block, precision);
    acb_poly_set_coeff_si(out, generator->degree, 1);
    for (slong k = 0; k < generator->degree; k++)
        acb_dot_fmpz(out->coeffs + k, NULL, 1, basis, 1, generator->relation + k * block, 1, block,
                     precision);
    _acb_vec_clear(basis, block);
}

/*
 * Newton's method from the centre. Some root is within n·|f/f'| of any point; if that disc is
 * within the fence it is ours, and else the fence itself must do until more bits are asked for.
 */
static void enclose_named(acb_t out, const Generator *generator, slong precision)
{
    acb_poly_t minimal;
    acb_t center, value, slope;
    mag_t radius, reach, fence;
    acb_poly_init(minimal);
    acb_init(center);
    acb_init(value);
    acb_init(slope);
    mag_init(radius);
    mag_init(reach);
    mag_init(fence);
    /* Rectangular balls lose up to a bit with each step of Horner's rule. */
    precision += generator->degree + acb_bits(&generator->origin.center);
    enclose_minimal(minimal, generator, precision);
    acb_mul_fmpz(center, &generator->origin.center, &generator->scale, ARF_PREC_EXACT);
    mag_mul_fmpz_lower(fence, &generator->origin.fence, &generator->scale);
    acb_set(out, center);
    for (slong bits = FLINT_BITS / 4;; bits *= 2) {
        acb_poly_evaluate2(value, slope, minimal, out, precision);
        acb_div(value, value, slope, precision);
        if (bits >= precision || !acb_is_finite(value))
            break;
        acb_sub(out, out, value, precision);
        acb_get_mid(out, out);
    }
    acb_get_mag(radius, value);
    mag_mul_ui(radius, radius, (ulong)generator->degree);
    acb_sub(value, out, center, precision);
    acb_get_mag(reach, value);
    mag_add(reach, reach, radius);
    if (mag_cmp(reach, fence) > 0) {
        acb_set(out, center);
        mag_mul_fmpz(radius, &generator->origin.fence, &generator->scale);
    }
    acb_add_error_mag(out, radius);
    if (generator->origin.real)
        arb_zero(acb_imagref(out));
    acb_poly_clear(minimal);
    acb_clear(center);
    acb_clear(value);
    acb_clear(slope);
    mag_clear(radius);
    mag_clear(reach);
    mag_clear(fence);
}

void field_enclose_basis(acb_ptr basis, const Ring *field, slong count, slong precision)
{
    const Generator *generator = field_holding(field, count)->generator;
    if (!generator) {
        acb_one(basis);
        return;
    }
    const slong block = field_dimension(generator->below);
    field_enclose_basis(basis, generator->below, block, precision);
    if (generator->origin.kind == ORIGIN_NAMED) {
        enclose_named(basis + block, generator, precision);
    } else {
        origin_enclose(basis + block, &generator->origin, generator->below, precision);
        acb_mul_fmpz(basis + block, basis + block, &generator->scale, precision);
    }
    for (slong k = block + 1; k < count; k++)
        acb_mul(basis + k, basis + k - block, basis + block, precision);
}

/* A numerator or a denominator, as a polynomial in Pi over the constants. */
static void collect_side(Poly *out, const Ring *ring, const Symbolic *x, bool denominator)
{
    Symbolic side;
    elem_init(ring, &side);
    elem_set_si(ring, &side, 1);
    if (!denominator || symbolic_has_denominator(x))
        fmpz_mpoly_set(&side.num, denominator ? &x->den : &x->num, ring->context);
    poly_init(out, ring->base);
    poly_collect(out, PI_NAME, ring, &side);
    elem_clear(ring, &side);
}

static void enclose_at_pi(acb_t out, const Poly *f, slong precision)
{
    acb_t pi, coefficient;
    acb_init(pi);
    acb_init(coefficient);
    acb_const_pi(pi, precision);
    acb_zero(out);
    for (slong k = f->length - 1; k >= 0; k--) {
        elem_enclose(coefficient, f->ring, poly_at(f, k), precision);
        acb_mul(out, out, pi, precision);
        acb_add(out, out, coefficient, precision);
    }
    acb_clear(pi);
    acb_clear(coefficient);
}

static void enclose_symbolic(acb_t out, const Ring *ring, const Symbolic *x, slong precision)
{
    Poly num, den;
    acb_t divisor;
    acb_init(divisor);
    collect_side(&num, ring, x, false);
    collect_side(&den, ring, x, true);
    enclose_at_pi(out, &num, precision);
    enclose_at_pi(divisor, &den, precision);
    acb_div(out, out, divisor, precision);
    POLYS_CLEAR(&num, &den);
    acb_clear(divisor);
}

bool elem_enclose(acb_t ball, const Ring *ring, const void *a, slong precision)
{
    if (!ring_is_numeric(ring))
        return false;
    if (ring->kind == RING_SYMBOLIC) {
        enclose_symbolic(ball, ring, a, precision);
    } else if (ring->variables > 0) {
        enclose_at_pi(ball, a, precision);
    } else if (ring->kind == RING_GAUSSIAN) {
        arb_set_fmpq(acb_realref(ball), &((const Gaussian *)a)->re, precision);
        arb_set_fmpq(acb_imagref(ball), &((const Gaussian *)a)->im, precision);
    } else {
        fmpq_poly_t coordinates;
        fmpq_poly_init(coordinates);
        elem_get_coordinates(coordinates, ring, a);
        enclose_coordinates(ball, ring, coordinates, precision);
        fmpq_poly_clear(coordinates);
    }
    return true;
}

static void coordinates_norm(fmpz_t out, const fmpz *coordinates, slong length, const fmpz *weights)
{
    fmpz_zero(out);
    for (slong k = 0; k < length; k++)
        (fmpz_sgn(coordinates + k) < 0 ? fmpz_submul : fmpz_addmul)(out, coordinates + k,
                                                                    weights + k);
}

/* The weight w of a generator of degree n needs w^n >= the sum of |c_k|·w^k over its relation. That
 * holds if each of the t terms there is at most w^n/t. */
static void set_weights(fmpz *weights, const Generator *generator)
{
    const slong block = field_dimension(generator->below);
    fmpz_t size;
    slong terms = 0;
    fmpz_init(size);
    for (slong k = 0; k < generator->degree; k++)
        terms += !_fmpz_vec_is_zero(generator->relation + k * block, block);
    for (slong k = 0; k < generator->degree; k++) {
        coordinates_norm(size, generator->relation + k * block, block, weights);
        if (fmpz_is_zero(size))
            continue;
        fmpz_mul_si(size, size, terms);
        fmpz_sub_ui(size, size, 1);
        fmpz_root(size, size, generator->degree - k);
        if (fmpz_cmp(size, weights + block) >= 0)
            fmpz_add_ui(weights + block, size, 1);
    }
    for (slong k = block + 1; k < generator->dimension; k++)
        fmpz_mul(weights + k, weights + k - block, weights + block);
    fmpz_clear(size);
}

fmpz *field_weights_new(const Ring *field)
{
    fmpz *weights = integers_new(field_dimension(field));
    fmpz_one(weights);
    for (slong level = 1; level <= field_level(field); level++)
        set_weights(weights, field_at_level(field, level)->generator);
    return weights;
}

/*
 * For x = y/d and value = u/v, 2·(v·y's part - d·u) is an algebraic integer whose conjugates are at
 * most B = 2·(v·|y| + d·|u|). If it has degree n and is not 0, it is at least B^(1-n) (Liouville).
 */
static slong separation_bits(const Ring *field, const fmpq_poly_t x, const fmpq_t value)
{
    fmpz *weights = field_weights_new(field);
    slong degree = 2 * field_dimension(field);
    fmpz_t size;
    fmpz_init(size);
    for (const Generator *g = field->generator; g; g = g->below->generator)
        degree *= g->origin.closed || g->origin.real ? 1 : g->degree;
    coordinates_norm(size, x->coeffs, x->length, weights);
    const slong scale = (slong)(fmpz_bits(x->den) + fmpz_bits(fmpq_denref(value))) + 1;
    const slong bound = (slong)(fmpz_bits(size) + fmpz_bits(fmpq_numref(value))) + scale + 1;
    fmpz_clear(size);
    integers_free(weights, field_dimension(field));
    return degree * bound + scale;
}

static bool constant_part_equals(const Ring *ring, const void *a, bool imaginary,
                                 const fmpq_t value)
{
    fmpq_poly_t x;
    acb_t ball;
    arb_t offset;
    mag_t size;
    fmpq_poly_init(x);
    acb_init(ball);
    arb_init(offset);
    mag_init(size);
    elem_get_coordinates(x, ring, a);
    const Ring *field = field_holding(ring, x->length);
    bool equal = imaginary ? fmpq_is_zero(value)
                           : x->length <= 1 && fmpz_equal(x->den, fmpq_denref(value)) &&
                                 fmpz_equal(x->length ? x->coeffs : &(fmpz){0}, fmpq_numref(value));
    const slong gap = ring_is_real(field) ? 0 : separation_bits(field, x, value);
    for (slong precision = 2L * FLINT_BITS; gap > 0; precision *= 2) {
        enclose_coordinates(ball, field, x, precision);
        arb_set_fmpq(offset, value, precision);
        arb_sub(offset, offset, imaginary ? acb_imagref(ball) : acb_realref(ball), precision);
        arb_get_mag(size, offset);
        equal = arb_contains_zero(offset);
        if (!equal || mag_cmp_2exp_si(size, -gap) < 0)
            break;
    }
    fmpq_poly_clear(x);
    acb_clear(ball);
    arb_clear(offset);
    mag_clear(size);
    return equal;
}

bool elem_part_equals(const Ring *ring, const void *a, bool imaginary, const fmpq_t value)
{
    if (ring->variables == 0)
        return constant_part_equals(ring, a, imaginary, value);
    /* Pi is real and transcendental, and a denominator is real; so compare power by power. */
    const Ring *symbolic = ring_fractions(ring);
    Symbolic x;
    Poly num, den;
    Element coefficient;
    fmpq_t expected;
    elem_init(symbolic, &x);
    elem_convert(symbolic, &x, ring, a);
    collect_side(&num, symbolic, &x, false);
    collect_side(&den, symbolic, &x, true);
    elem_init(num.ring, coefficient);
    fmpq_init(expected);
    bool equal = true;
    for (slong k = 0; k < FLINT_MAX(num.length, den.length) && equal; k++) {
        poly_coefficient(coefficient, &den, k);
        elem_convert(&ring_rationals, expected, den.ring, coefficient);
        fmpq_mul(expected, expected, value);
        poly_coefficient(coefficient, &num, k);
        equal = constant_part_equals(num.ring, coefficient, imaginary, expected);
    }
    fmpq_clear(expected);
    elem_clear(num.ring, coefficient);
    POLYS_CLEAR(&num, &den);
    elem_clear(symbolic, &x);
    return equal;
}

int elem_sign(const Ring *ring, const void *a)
{
    if (elem_part_equals(ring, a, false, &(fmpq){0, 1}))
        return 0;
    acb_t ball;
    acb_init(ball);
    for (slong precision = FLINT_BITS; arb_contains_zero(acb_realref(ball)); precision *= 2)
        elem_enclose(ball, ring, a, precision);
    const int sign = arf_sgn(arb_midref(acb_realref(ball)));
    acb_clear(ball);
    return sign;
}
