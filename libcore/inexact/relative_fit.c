/*
 * Gauss and Newton's iteration on a product, with each equation divided by its coefficient's size.
 * Exponents are kept apart from the doubles until the rows and the columns have been scaled, since
 * the sizes may span more than a double's range.
 */
#include "inexact/relative.h"

enum { MAX_ITERATIONS = 30, MAX_HALVINGS = 8, MAX_REWEIGHTINGS = 12 };

/* An entry this many bits below its column's largest is left out, before it is subnormal. */
enum { VISIBLE_BITS = 400 };

/* A step that gains fewer bits than this has arrived. */
#define LEAST_GAIN 1e-3

typedef struct {
    Block *blocks;
    slong count;
    const Poly *const *inputs;
    int input_count;
    slong rows, columns, precision;
    double *log_sizes; /* of each row's coefficient */
    double *emphasis;  /* log2 of each row's further weight */
    acb_ptr residuals;
} Fit;

/* Products cancel by up to a bit a degree, and the small coefficients by more. */
static slong working_precision(const Fit *fit)
{
    return 2 * fit->precision + fit->rows;
}

/* The product for one input, with one factor of the block `omitted` fewer. */
static void expand(acb_poly_t out, const Fit *fit, int side, const Block *omitted)
{
    acb_poly_t power;
    acb_poly_init(power);
    acb_poly_one(out);
    for (const Block *block = fit->blocks; block < fit->blocks + fit->count; block++) {
        acb_poly_pow_ui(power, block->poly, (ulong)(block->powers[side] - (block == omitted)),
                        working_precision(fit));
        acb_poly_mul(out, out, power, working_precision(fit));
    }
    float_poly_trim(out);
    acb_poly_clear(power);
}

static double log_of_row_error(const Fit *fit, slong row)
{
    return fmax(log_of_point(fit->residuals + row) - fit->log_sizes[row],
                16 - (double)fit->precision);
}

/* Sets the residuals, and gives log2 of the weighted root of their mean square. */
static double measure(const Fit *fit)
{
    acb_poly_t product, input;
    acb_poly_init(product);
    acb_poly_init(input);
    for (slong side = 0, row = 0; side < fit->input_count; side++) {
        expand(product, fit, (int)side, NULL);
        poly_get_balls(input, fit->inputs[side], working_precision(fit));
        acb_poly_sub(product, input, product, working_precision(fit));
        float_poly_trim(product);
        for (slong k = 0; k < input->length; k++)
            acb_poly_get_coeff_acb(fit->residuals + row++, product, k);
    }
    acb_poly_clear(product);
    acb_poly_clear(input);
    double largest = -HUGE_VAL, sum = 0, weights = 0;
    for (slong row = 0; row < fit->rows; row++)
        largest = fmax(largest, log_of_row_error(fit, row));
    for (slong row = 0; row < fit->rows; row++) {
        sum += exp2(2 * (log_of_row_error(fit, row) + fit->emphasis[row] - largest));
        weights += exp2(2 * fit->emphasis[row]);
    }
    return largest + log2(sum / weights) / 2;
}

static double log_of_worst(const Fit *fit)
{
    double largest = -HUGE_VAL;
    for (slong row = 0; row < fit->rows; row++)
        largest = fmax(largest, log_of_row_error(fit, row));
    return largest;
}

/* Numbers as mantissas of about 1 and their exponents, which are -infinity for 0. */
typedef struct {
    Points mantissas;
    double *exponents;
    slong length;
} Spread;

static Spread spread_new(const LeastSquares *system, acb_srcptr values, slong length)
{
    const Spread spread = {least_squares_vector(system, length), NEW(double, length), length};
    for (slong k = 0; k < length; k++) {
        spread.exponents[k] = floor(log_of_point(values + k));
        if (isfinite(spread.exponents[k]))
            doubles_from_poly(spread.mantissas, k,
                              &(acb_poly_struct){.coeffs = (acb_ptr)values + k, .length = 1},
                              -spread.exponents[k]);
    }
    return spread;
}

static void spread_free(Spread spread)
{
    vector_of_doubles_free(spread.mantissas);
    flint_free(spread.exponents);
}

static double log_of_weight(const Fit *fit, slong row)
{
    return fit->emphasis[row] - fit->log_sizes[row];
}

static double log_of_largest(const Spread *spread, slong row, const Fit *fit)
{
    double largest = -HUGE_VAL;
    for (slong k = 0; k < spread->length; k++)
        largest = fmax(largest, spread->exponents[k] + log_of_weight(fit, row + k));
    return largest;
}

/* Writes the numbers from `row` on, each times its row's weight and `multiple`, over 2^log_scale.
 */
static void put_weighted(Points out, const Spread *spread, slong row, double multiple,
                         double log_scale, const Fit *fit)
{
    for (slong k = 0; k < spread->length; k++) {
        const double log = spread->exponents[k] + log_of_weight(fit, row + k) - log_scale;
        const double factor = log > -VISIBLE_BITS ? multiple * exp2(log) : 0;
        out.re[k] = factor * spread->mantissas.re[k];
        if (out.im)
            out.im[k] = factor * spread->mantissas.im[k];
    }
}

/* The derivative by a coefficient of the block is a shift of the product without the block. */
static void place_block(LeastSquares *system, double *log_scales, slong first, const Block *block,
                        const Fit *fit)
{
    const slong starts[2] = {0, fit->inputs[0]->length};
    const Points values = least_squares_vector(system, fit->rows);
    Spread spreads[2] = {{.length = 0}, {.length = 0}};
    acb_poly_t others;
    acb_poly_init(others);
    for (int side = 0; side < fit->input_count; side++) {
        if (block->powers[side] == 0)
            continue;
        expand(others, fit, side, block);
        spreads[side] = spread_new(system, others->coeffs, others->length);
    }
    for (slong shift = 0; shift < block->unknowns; shift++) {
        const double largest = fmax(log_of_largest(spreads, shift, fit),
                                    log_of_largest(spreads + 1, starts[1] + shift, fit));
        log_scales[first + shift] = isfinite(largest) ? floor(largest) : 0;
        for (int side = 0; side < fit->input_count; side++) {
            if (spreads[side].length == 0)
                continue;
            put_weighted(values, spreads + side, starts[side] + shift, (double)block->powers[side],
                         log_scales[first + shift], fit);
            least_squares_place(system, first + shift, starts[side] + shift, values,
                                spreads[side].length, NULL);
        }
    }
    acb_poly_clear(others);
    spread_free(spreads[0]);
    spread_free(spreads[1]);
    vector_of_doubles_free(values);
}

/* The unknown k is to change by the entry k times 2^(size - log_scales[k]). */
static Points solve_step(double *log_scales, double size, const Fit *fit)
{
    LeastSquares system;
    least_squares_init(&system, fit->rows, fit->columns, fit->inputs[0]->ring == &ring_gaussians);
    for (slong k = 0, first = 0; k < fit->count; first += fit->blocks[k++].unknowns)
        if (fit->blocks[k].unknowns > 0)
            place_block(&system, log_scales, first, fit->blocks + k, fit);
    least_squares_factor(&system);
    const Points change = least_squares_vector(&system, fit->rows);
    const Spread residuals = spread_new(&system, fit->residuals, fit->rows);
    put_weighted(change, &residuals, 0, 1, size, fit);
    least_squares_solve(&system, change);
    spread_free(residuals);
    least_squares_clear(&system);
    return change;
}

static void apply_change(const Fit *fit, Points change, const double *log_scales, double size)
{
    acb_poly_t term;
    slong column = 0;
    acb_poly_init(term);
    for (const Block *block = fit->blocks; block < fit->blocks + fit->count; block++) {
        for (slong k = 0; k < block->unknowns; k++, column++) {
            acb_poly_zero(term);
            poly_add_doubles(term, change, column, 1, size - log_scales[column], FLINT_BITS);
            if (term->length > 0 && k < block->poly->length)
                float_add(block->poly->coeffs + k, block->poly->coeffs + k, term->coeffs,
                          working_precision(fit));
        }
    }
    acb_poly_clear(term);
}

/* Takes the step or a half of it, and so on, if that lowers `size`. Gives the new size. */
static double descend(const Fit *fit, double size)
{
    double *log_scales = NEW(double, fit->columns), next = HUGE_VAL;
    acb_poly_struct *saved = NEW(acb_poly_struct, fit->count);
    const Points change = solve_step(log_scales, floor(size), fit);
    for (slong k = 0; k < fit->count; k++)
        acb_poly_set(saved + k, fit->blocks[k].poly);
    for (int halvings = 0; halvings < MAX_HALVINGS && !(next < size); halvings++) {
        apply_change(fit, change, log_scales, floor(size) - halvings);
        next = measure(fit);
        for (slong k = 0; k < fit->count && !(next < size); k++)
            acb_poly_set(fit->blocks[k].poly, saved + k);
    }
    for (slong k = 0; k < fit->count; k++)
        acb_poly_clear(saved + k);
    flint_free(saved);
    flint_free(log_scales);
    vector_of_doubles_free(change);
    return next < size ? next : measure(fit);
}

static double iterate(Fit *fit, const Tolerance *tolerance)
{
    double size = measure(fit), before = HUGE_VAL;
    for (slong count = 0;
         size < before - LEAST_GAIN && count < MAX_ITERATIONS + fit->precision / 16; count++) {
        before = size;
        size = descend(fit, size);
    }
    if (!tolerance_wants_more(tolerance, fit->precision, log_of_worst(fit)))
        return size;
    fit->precision *= 2;
    return iterate(fit, tolerance);
}

double relative_fit(Block *blocks, slong count, const Poly *const *inputs, int input_count,
                    const Tolerance *tolerance)
{
    Fit fit = {blocks, count, inputs, input_count,
               .precision = tolerance_first_precision(tolerance)};
    fit.rows = inputs[0]->length + (input_count > 1 ? inputs[1]->length : 0);
    for (slong k = 0; k < count; k++)
        fit.columns += blocks[k].unknowns;
    fit.log_sizes = NEW(double, fit.rows);
    fit.emphasis = NEW(double, fit.rows);
    fit.residuals = _acb_vec_init(fit.rows);
    for (int side = 0; side < input_count; side++) {
        double *logs = log_sizes_new(inputs[side]);
        memcpy(fit.log_sizes + side * inputs[0]->length, logs,
               (size_t)inputs[side]->length * sizeof *logs);
        flint_free(logs);
    }
    /*
     * Least squares lowers the mean, and the worst error is what counts. So the rows are weighted
     * by their errors (Lawson), as long as the mean, which no worst error is below, leaves any
     * hope.
     */
    double mean = iterate(&fit, tolerance), worst = log_of_worst(&fit);
    for (int round = 0; round < MAX_REWEIGHTINGS && mean <= tolerance->log_tolerance &&
                        worst > tolerance->log_tolerance;
         round++) {
        for (slong row = 0; row < fit.rows; row++)
            fit.emphasis[row] += fmax(log_of_row_error(&fit, row) - worst, -4) / 2;
        mean = iterate(&fit, tolerance);
        worst = log_of_worst(&fit);
    }
    flint_free(fit.log_sizes);
    flint_free(fit.emphasis);
    _acb_vec_clear(fit.residuals, fit.rows);
    return worst;
}
