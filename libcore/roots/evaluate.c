#include "roots/evaluate.h"

#include <math.h>

/* A power costs some 2·log(gap) full products, where a step of Horner's rule is a short one. */
enum { SPARSE_SHARE = 24 };

/* Blocks beat Horner's rule from this degree on, at a point with so many bits more than twice the
 * coefficients'. */
enum { MIN_BLOCK_DEGREE = 64, MIN_BLOCK_BITS = 300 };

void point_round(acb_t z, slong exponent)
{
    fmpz_t multiple;
    fmpz_init(multiple);
    for (int k = 0; k < 2; k++) {
        arb_ptr part = k == 0 ? acb_realref(z) : acb_imagref(z);
        arb_mul_2exp_si(part, part, -exponent);
        if (!arf_is_int(arb_midref(part))) {
            arf_get_fmpz(multiple, arb_midref(part), ARF_RND_NEAR);
            arf_set_fmpz(arb_midref(part), multiple);
        }
        mag_zero(arb_radref(part));
        arb_mul_2exp_si(part, part, exponent);
    }
    fmpz_clear(multiple);
}

static const fmpz *coefficient_of(const fmpz_poly_t f, slong power)
{
    static const fmpz zero = 0;
    return power < f->length ? f->coeffs + power : &zero;
}

static bool has_term(const IntegerPoly *p, slong power)
{
    return !fmpz_is_zero(coefficient_of(p->re, power)) ||
           !fmpz_is_zero(coefficient_of(p->im, power));
}

static ulong coefficient_bits(const IntegerPoly *p, slong power)
{
    return FLINT_MAX(fmpz_bits(coefficient_of(p->re, power)),
                     fmpz_bits(coefficient_of(p->im, power)));
}

void integer_poly_coefficient(acb_t out, const IntegerPoly *p, slong power)
{
    acb_set_fmpz_fmpz(out, coefficient_of(p->re, power), coefficient_of(p->im, power));
}

static void integer_poly_init(IntegerPoly *p, const fmpz_poly_t re, const fmpz_poly_t im,
                              bool slope)
{
    fmpz_poly_init(p->re);
    fmpz_poly_init(p->im);
    (slope ? fmpz_poly_derivative : fmpz_poly_set)(p->re, re);
    (slope ? fmpz_poly_derivative : fmpz_poly_set)(p->im, im);
    p->degree = FLINT_MAX(p->re->length, p->im->length) - 1;
    p->terms = 0;
    p->height = FLINT_MAX(labs(fmpz_poly_max_bits(p->re)), labs(fmpz_poly_max_bits(p->im)));
    p->powers = NEW(slong, p->degree + 1);
    for (slong k = 0; k <= p->degree; k++)
        if (has_term(p, k))
            p->powers[p->terms++] = k;
}

bool integer_poly_is_sparse(const IntegerPoly *p)
{
    return SPARSE_SHARE * p->terms < p->degree;
}

void evaluator_init(Evaluator *p, const fmpz_poly_t re, const fmpz_poly_t im)
{
    acb_t coefficient;
    acb_init(coefficient);
    p->finer = NULL;
    integer_poly_init(&p->value, re, im, false);
    integer_poly_init(&p->slope, re, im, true);
    p->log_sizes = NEW(double, p->value.degree + 1);
    for (slong k = 0; k <= p->value.degree; k++) {
        integer_poly_coefficient(coefficient, &p->value, k);
        p->log_sizes[k] = log_of_point(coefficient) + 1e-6;
    }
    acb_clear(coefficient);
}

void evaluator_clear(Evaluator *p)
{
    fmpz_poly_clear(p->value.re);
    fmpz_poly_clear(p->value.im);
    fmpz_poly_clear(p->slope.re);
    fmpz_poly_clear(p->slope.im);
    flint_free(p->value.powers);
    flint_free(p->slope.powers);
    flint_free(p->log_sizes);
    if (p->finer)
        approximations_free(p->finer);
}

/* An upper bound of log2 |z| that stays one when it is multiplied by a degree and rounded. */
static double log_radius(const acb_t z)
{
    const double log = log_of_point(z);
    return log + 1e-12 * (1 + fabs(log));
}

double evaluator_log_size(const Evaluator *p, const acb_t z)
{
    double largest = p->log_sizes[0];
    if (!acb_is_zero(z)) {
        const double log = log_radius(z);
        for (const slong *k = p->value.powers; k < p->value.powers + p->value.terms; k++) {
            const double term = p->log_sizes[*k] + (double)*k * log;
            largest = term > largest ? term : largest;
        }
    }
    return largest + log2((double)p->value.terms) + 1e-6;
}

static void evaluate_sparse(acb_t out, mag_t error, const IntegerPoly *p, const acb_t z,
                            slong precision)
{
    acb_t factor;
    acb_init(factor);
    acb_zero(out);
    for (slong term = p->terms - 1; term >= 0; term--) {
        const slong k = p->powers[term];
        integer_poly_coefficient(factor, p, k);
        acb_add(out, out, factor, precision);
        acb_pow_ui(factor, z, (ulong)(term > 0 ? k - p->powers[term - 1] : k), precision);
        acb_mul(out, out, factor, precision);
    }
    mag_hypot(error, arb_radref(acb_realref(out)), arb_radref(acb_imagref(out)));
    acb_get_mid(out, out);
    acb_clear(factor);
}

/* The sum of a_k·powers[k - first] over one part's coefficients, from `first` on. */
static void block_sum(acb_t out, const fmpz_poly_t part, slong first, acb_srcptr powers,
                      slong count, slong precision)
{
    if (first < part->length)
        acb_dot_fmpz(out, NULL, 0, powers, 1, part->coeffs + first, 1,
                     FLINT_MIN(count, part->length - first), precision);
    else
        acb_zero(out);
}

/*
 * Sums blocks of terms with one list of powers, and the blocks with another (Paterson and
 * Stockmeyer). So nearly all products are by a coefficient.
 */
static void evaluate_blocks(acb_t out, mag_t error, const IntegerPoly *p, const acb_t z,
                            slong precision)
{
    const slong count = (slong)n_sqrt((ulong)p->degree) + 1, blocks = p->degree / count + 1;
    const slong room = count + 1 + 2 * blocks;
    acb_ptr powers = _acb_vec_init(room), strides = powers + count + 1, sums = strides + blocks;
    acb_get_mid(out, z);
    _acb_vec_set_powers(powers, out, count + 1, precision);
    _acb_vec_set_powers(strides, powers + count, blocks, precision);
    for (slong k = 0; k < blocks; k++) {
        block_sum(out, p->im, k * count, powers, count, precision);
        acb_mul_onei(out, out);
        block_sum(sums + k, p->re, k * count, powers, count, precision);
        acb_add(sums + k, sums + k, out, precision);
    }
    acb_dot(out, NULL, 0, sums, 1, strides, 1, blocks, precision);
    mag_hypot(error, arb_radref(acb_realref(out)), arb_radref(acb_imagref(out)));
    acb_get_mid(out, out);
    _acb_vec_clear(powers, room);
}

/* sum += coefficient/2^unit, cut towards zero. */
static void add_coefficient(mpz_t sum, const fmpz_t coefficient, slong unit, mpz_t scratch)
{
    if (fmpz_is_zero(coefficient))
        return;
    mpz_srcptr value = COEFF_IS_MPZ(*coefficient) ? COEFF_TO_PTR(*coefficient) : scratch;
    if (!COEFF_IS_MPZ(*coefficient))
        mpz_set_si(scratch, *coefficient);
    (unit > 0 ? mpz_tdiv_q_2exp : mpz_mul_2exp)(scratch, value, (ulong)labs(unit));
    mpz_add(sum, sum, scratch);
}

/* A view of `value` without its lowest limbs, which cuts towards zero at no cost. */
static void drop_limbs(mpz_t view, const mpz_t value, slong limbs)
{
    const int size = (int)FLINT_MAX((slong)mpz_size(value) - limbs, 0);
    view->_mp_alloc = 0;
    view->_mp_size = mpz_sgn(value) < 0 ? -size : size;
    view->_mp_d = value->_mp_d + (size > 0 ? limbs : 0);
}

/* z = (x + y·I)·2^exponent, with the largest such exponent; z is not zero. */
static slong split_point(mpz_t x, mpz_t y, const acb_t z)
{
    fmpz_t parts[2], exponents[2];
    slong least = WORD_MAX;
    for (int k = 0; k < 2; k++) {
        fmpz_init(parts[k]);
        fmpz_init(exponents[k]);
        arf_get_fmpz_2exp(parts[k], exponents[k],
                          arb_midref(k == 0 ? acb_realref(z) : acb_imagref(z)));
        if (!fmpz_is_zero(parts[k]))
            least = FLINT_MIN(least, fmpz_get_si(exponents[k]));
    }
    for (int k = 0; k < 2; k++) {
        if (!fmpz_is_zero(parts[k]))
            fmpz_mul_2exp(parts[k], parts[k], (ulong)(fmpz_get_si(exponents[k]) - least));
        fmpz_get_mpz(k == 0 ? x : y, parts[k]);
        fmpz_clear(parts[k]);
        fmpz_clear(exponents[k]);
    }
    return least;
}

/*
 * Horner's rule in fixed point. The partial sum that still awaits k factors z is an integer times
 * 2^unit, with unit <= T - k·log2|z|. Cutting it, or a coefficient, moves each part by less than
 * that unit, and so the result by less than sqrt(2)·2^T. There are two cuts a step. The
 * highest terms are cut whole, without a step, while they are below 2^T.
 */
static void evaluate_dense(acb_t out, mag_t error, const IntegerPoly *p, const acb_t z,
                           slong log_error)
{
    mpz_t x, y, scratch, sums[2][2], re, im;
    mpz_inits(x, y, scratch, sums[0][0], sums[0][1], sums[1][0], sums[1][1], NULL);
    const slong exponent = split_point(x, y, z);
    const slong target = log_error - (slong)FLINT_BIT_COUNT(3 * ((ulong)p->degree + 1));
    const double log = log_radius(z);
    slong top = p->degree;
    while (top > 0 && (double)coefficient_bits(p, top) + (double)top * log < (double)target)
        top--;
    const bool real = p->im->length == 0 && mpz_sgn(y) == 0;
    slong unit = target - (slong)ceil((double)top * log);
    for (slong k = top;; k--) {
        mpz_t *sum = sums[k & 1], *next = sums[~k & 1];
        add_coefficient(sum[0], coefficient_of(p->re, k), unit, scratch);
        add_coefficient(sum[1], coefficient_of(p->im, k), unit, scratch);
        if (k == 0)
            break;
        /* |z| >= 2^exponent, so after the product the unit is again low enough. */
        const slong limbs =
            FLINT_MAX(target - (slong)ceil((double)k * log) - 1 - unit, 0) / FLINT_BITS;
        drop_limbs(re, sum[0], limbs);
        mpz_mul(next[0], re, x);
        if (!real) {
            drop_limbs(im, sum[1], limbs);
            mpz_submul(next[0], im, y);
            mpz_mul(next[1], re, y);
            mpz_addmul(next[1], im, x);
        }
        unit += limbs * FLINT_BITS + exponent;
    }
    acb_zero(out);
    arf_set_mpz(arb_midref(acb_realref(out)), sums[0][0]);
    arf_set_mpz(arb_midref(acb_imagref(out)), sums[0][1]);
    acb_mul_2exp_si(out, out, unit);
    /* One more bit allows for the rounding of k·log in the units. */
    mag_set_ui_2exp_si(error, 3 * ((ulong)p->degree + 1), target + 1);
    mpz_clears(x, y, scratch, sums[0][0], sums[0][1], sums[1][0], sums[1][1], NULL);
}

void evaluate(acb_t out, mag_t error, const Evaluator *p, bool slope, const acb_t z,
              slong log_error)
{
    const IntegerPoly *f = slope ? &p->slope : &p->value;
    const bool sparse = integer_poly_is_sparse(&p->value);
    if (p->finer) {
        evaluate_finer(out, error, p, slope, z, log_error);
    } else if (acb_is_zero(z)) {
        integer_poly_coefficient(out, f, 0);
        mag_zero(error);
    } else if (sparse ||
               (f->degree >= MIN_BLOCK_DEGREE && acb_bits(z) >= 2 * f->height + MIN_BLOCK_BITS)) {
        const double log_size = evaluator_log_size(p, z) - (slope ? log_of_point(z) : 0);
        const slong lost = 3 * (slong)FLINT_BIT_COUNT((ulong)f->degree) + (sparse ? f->terms : 0);
        (sparse ? evaluate_sparse : evaluate_blocks)(
            out, error, f, z, FLINT_MAX((slong)log_size - log_error, 0) + lost + 16);
    } else {
        evaluate_dense(out, error, f, z, log_error);
    }
}
