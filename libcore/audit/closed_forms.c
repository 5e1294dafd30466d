/*
 * A closed form in characteristic 0, evaluated from its text in balls, at random values of the
 * parameters. The exponential is differentiated: X' = A·X and X(0) = I.
 */
#include "audit/functions.h"
#include "audit/points.h"
#include "jordan/balls.h"

/* The two sides must agree to so many bits of the largest entry. */
enum { AGREEING_BITS = 160 };

typedef struct {
    Node **entries;
    Spectrum *spectrum;
    const Function *function;
    slong size, count, precision;
    acb_ptr a, left, right;
    bool agrees, sharp;
    Probe point; /* t or n comes first, if that is a name of its own */
} Trial;

/* With parameters the roots have no order, and the formula is symmetric in them. */
static void bind_roots(Trial *trial, slong index)
{
    Spectrum *spectrum = trial->spectrum;
    const Poly *f = &spectrum->primaries.items[index].factor;
    acb_ptr coefficients = _acb_vec_init(2 * f->length), roots = coefficients + f->length;
    probe_elements(coefficients, &trial->point, f->ring, f->coeffs, f->length);
    if (ring_has_parameters(f->ring))
        trial->sharp &= _acb_poly_find_roots(roots, coefficients, NULL, f->length, 0,
                                             trial->precision) == poly_degree(f);
    for (Eigenvalue *eigenvalue = spectrum->eigenvalues;
         eigenvalue < spectrum->eigenvalues + spectrum->count; eigenvalue++) {
        if (eigenvalue->primary != index)
            continue;
        acb_ptr value = probe_bind(&trial->point, eigenvalue->name);
        if (eigenvalue->root)
            eigenvalue_enclose(value, eigenvalue, &spectrum->roots, trial->precision);
        else
            acb_set(value, roots++);
    }
    _acb_vec_clear(coefficients, 2 * f->length);
}

/* `slopes`, by the first name, may be NULL. */
static void evaluate_entries(acb_ptr out, acb_ptr slopes, Trial *trial)
{
    Probe *point = &trial->point;
    for (slong k = 0; k < trial->count; k++) {
        const char *text = trial->entries[k]->text;
        if (slopes)
            point->read &=
                formula_slope_at(out + k, slopes + k, text, &point->bindings, 0, trial->precision);
        else
            probe_text(out + k, point, text);
    }
}

/* Where both sides are zero, the errors are measured against 1. */
static void compare_sides(Trial *trial)
{
    bool zero = true;
    for (slong k = 0; k < trial->count; k++) {
        acb_sub(trial->left + k, trial->left + k, trial->right + k, trial->precision);
        trial->agrees &= acb_contains_zero(trial->left + k);
        zero &= acb_contains_zero(trial->right + k);
    }
    trial->sharp &= zero ? balls_are_sharp(trial->left, trial->count, NULL, trial->precision / 2)
                         : balls_are_sharp(trial->left, trial->count, trial->right, AGREEING_BITS);
}

static void compare_power(Trial *trial, const fmpz_t exponent)
{
    balls_power(trial->right, trial->a, trial->size, exponent, trial->precision);
    compare_sides(trial);
}

/* The point is so near 0 that no mode is lost beside a larger one. */
static void check_derivative(Trial *trial)
{
    mag_t norm, entry;
    mag_init(norm);
    mag_init(entry);
    mag_one(norm);
    for (slong k = 0; k < trial->count; k++) {
        acb_get_mag(entry, trial->a + k);
        mag_add(norm, norm, entry);
    }
    acb_zero(trial->point.values);
    evaluate_entries(trial->left, NULL, trial);
    compare_power(trial, &(fmpz){0});
    probe_random(acb_realref(trial->point.values), &trial->point);
    if (mag_is_finite(norm))
        acb_mul_2exp_si(trial->point.values, trial->point.values, -fmpz_get_si(MAG_EXPREF(norm)));
    evaluate_entries(trial->right, trial->left, trial);
    balls_multiply(trial->right, trial->a, trial->right, trial->size, trial->precision);
    compare_sides(trial);
    mag_clear(norm);
    mag_clear(entry);
}

static void check_exponential_value(Trial *trial)
{
    probe_elements(trial->left, &trial->point, trial->function->ring, trial->function->at, 1);
    _acb_vec_scalar_mul(trial->right, trial->a, trial->count, trial->left, trial->precision);
    balls_exp(trial->right, trial->right, trial->size, trial->precision);
    evaluate_entries(trial->left, NULL, trial);
    compare_sides(trial);
}

/* The first two exponents, and one beyond the degree of any polynomial in the formula. */
static void check_powers(Trial *trial, slong valid_from)
{
    const slong steps[] = {0, 1, trial->size + random_between(&trial->point.random, 2, 9)};
    for (size_t k = 0; k < sizeof steps / sizeof *steps; k++) {
        acb_set_si(trial->point.values, valid_from + steps[k]);
        evaluate_entries(trial->left, NULL, trial);
        compare_power(trial, &(fmpz){valid_from + steps[k]});
    }
}

/* X = A^(p/q) has X^q = A^p, or X^q·A^-p = I. */
static void check_root(Trial *trial)
{
    const fmpq *exponent = &trial->function->number;
    fmpz_t top;
    fmpz_init(top);
    fmpz_abs(top, fmpq_numref(exponent));
    evaluate_entries(trial->left, NULL, trial);
    balls_power(trial->left, trial->left, trial->size, fmpq_denref(exponent), trial->precision);
    if (fmpq_sgn(exponent) < 0) {
        balls_power(trial->right, trial->a, trial->size, top, trial->precision);
        balls_multiply(trial->left, trial->left, trial->right, trial->size, trial->precision);
        fmpz_zero(top);
    }
    compare_power(trial, top);
    fmpz_clear(top);
}

static void run(Trial *trial, slong valid_from)
{
    const Function *function = trial->function;
    const Matrix *a = trial->spectrum->a;
    const bool free = function->name && ring_variable_index(a->ring, function->name) < 0;
    if (free)
        probe_bind(&trial->point, function->name);
    probe_bind_ring(&trial->point, a->ring);
    probe_bind_ring(&trial->point, function->ring);
    for (slong k = 0; k < trial->spectrum->primaries.count; k++)
        if (trial->spectrum->primaries.items[k].factor.length > 3)
            bind_roots(trial, k);
    probe_elements(trial->a, &trial->point, a->ring, a->entries, a->count);
    if (function->kind == FUNCTION_POWER && free)
        check_powers(trial, valid_from);
    else if (function->kind == FUNCTION_POWER)
        check_root(trial);
    else if (free)
        check_derivative(trial);
    else
        check_exponential_value(trial);
}

bool formulas_hold_in_balls(const Node *rows, Node **entries, Spectrum *spectrum,
                            const Function *function, slong valid_from)
{
    const Matrix *a = spectrum->a;
    acb_ptr balls = _acb_vec_init(3 * a->count + 1);
    Trial trial = {entries,
                   spectrum,
                   function,
                   a->rows,
                   a->count,
                   2L * AGREEING_BITS,
                   .a = balls,
                   .right = balls + a->count,
                   .left = balls + 2 * a->count,
                   .agrees = true};
    for (int round = 0; round < MAX_DOUBLINGS / 2 && trial.agrees && !trial.sharp;
         round++, trial.precision *= 2) {
        trial.sharp = true;
        probe_init(&trial.point, rows, trial.precision);
        run(&trial, valid_from);
        trial.agrees &= trial.point.read;
        probe_clear(&trial.point);
    }
    _acb_vec_clear(balls, 3 * a->count + 1);
    return trial.agrees && trial.sharp;
}
