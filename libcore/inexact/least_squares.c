#include "inexact/least_squares.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/random.h"

#include "base/complex_double.h"

/* So many reflections are applied to a column together, while they stay in the cache. */
enum { PANEL = 24, INVERSE_ITERATIONS = 6 };

/* A zero on R's diagonal is replaced by this, relative to entries of size 1. */
#define TINY 1e-30

static Points doubles_new(slong length, bool is_complex)
{
    double *storage = NEW(double, length *(1 + is_complex));
    return (Points){storage, is_complex ? storage + length : NULL};
}

static Points from(Points vector, slong offset)
{
    return (Points){vector.re + offset, vector.im ? vector.im + offset : NULL};
}

static double complex get(Points vector, slong k)
{
    return CMPLX(vector.re[k], vector.im ? vector.im[k] : 0);
}

static void set(Points vector, slong k, double complex value)
{
    vector.re[k] = creal(value);
    if (vector.im)
        vector.im[k] = cimag(value);
}

/* The sum of conj(x)·y. */
static double complex inner(Points x, Points y, slong count)
{
    const Kernel *loops = kernel();
    if (!x.im)
        return loops->dot(x.re, y.re, count);
    return CMPLX(loops->dot(x.re, y.re, count) + loops->dot(x.im, y.im, count),
                 loops->dot(x.re, y.im, count) - loops->dot(x.im, y.re, count));
}

static void add_scaled(Points y, Points x, double complex factor, slong count)
{
    const Kernel *loops = kernel();
    loops->add_scaled(y.re, x.re, creal(factor), count);
    if (!x.im)
        return;
    loops->add_scaled(y.re, x.im, -cimag(factor), count);
    loops->add_scaled(y.im, x.re, cimag(factor), count);
    loops->add_scaled(y.im, x.im, creal(factor), count);
}

/* Makes the vector's length 1, and gives what it was. */
static double normalize(Points x, slong count)
{
    double largest = 0;
    for (slong k = 0; k < count; k++)
        largest = fmax(largest, cabs(get(x, k)));
    if (!(largest > 0))
        return 0;
    for (slong k = 0; k < count; k++)
        set(x, k, get(x, k) / largest);
    const double length = sqrt(creal(inner(x, x, count)));
    for (slong k = 0; k < count; k++)
        set(x, k, get(x, k) / length);
    return largest * length;
}

void least_squares_init(LeastSquares *system, slong rows, slong columns, bool is_complex)
{
    *system = (LeastSquares){rows,
                             columns,
                             doubles_new(rows * columns, is_complex),
                             doubles_new(columns, is_complex),
                             NEW(slong, columns),
                             NEW(slong, columns)};
    for (slong j = 0; j < columns; j++)
        system->first[j] = rows;
}

void least_squares_clear(LeastSquares *system)
{
    vector_of_doubles_free(system->entries);
    vector_of_doubles_free(system->diagonal);
    flint_free(system->first);
    flint_free(system->last);
    *system = (LeastSquares){0};
}

Points least_squares_vector(const LeastSquares *system, slong length)
{
    return doubles_new(length, system->entries.im != NULL);
}

void vector_of_doubles_free(Points vector)
{
    flint_free(vector.re);
}

void doubles_from_poly(Points vector, slong offset, const acb_poly_t f, double log_scale)
{
    acb_t scale, value;
    acb_init(scale);
    acb_init(value);
    float_set_power(scale, log_scale);
    for (slong k = 0; k < f->length; k++) {
        float_mul(value, f->coeffs + k, scale, FLINT_BITS);
        /* Subnormal numbers would slow every sweep, and carry nothing. */
        const bool visible = log_of_point(value) > -400;
        set(vector, offset + k,
            visible
                ? CMPLX(float_to_double(acb_realref(value)), float_to_double(acb_imagref(value)))
                : 0);
    }
    acb_clear(scale);
    acb_clear(value);
}

void poly_add_doubles(acb_poly_t f, Points vector, slong offset, slong length, double log_scale,
                      slong precision)
{
    acb_t scale, value;
    acb_init(scale);
    acb_init(value);
    float_set_power(scale, log_scale);
    acb_poly_fit_length(f, length);
    /* acb_poly_zero only sets the length, and leaves the old coefficients behind it. */
    for (slong k = f->length; k < length; k++)
        acb_zero(f->coeffs + k);
    _acb_poly_set_length(f, FLINT_MAX(length, f->length));
    for (slong k = 0; k < length; k++) {
        const double complex entry = get(vector, offset + k);
        if (isfinite(cabs(entry))) {
            acb_set_d_d(value, creal(entry), cimag(entry));
            acb_addmul(f->coeffs + k, value, scale, precision);
        }
    }
    float_poly_trim(f);
    acb_clear(scale);
    acb_clear(value);
}

static Points column_of(const LeastSquares *system, slong column)
{
    return from(system->entries, column * system->rows);
}

void least_squares_place(LeastSquares *system, slong column, slong row, Points values, slong length,
                         const double *weights)
{
    for (slong k = 0; k < length; k++)
        set(column_of(system, column), row + k, get(values, k) * (weights ? weights[row + k] : 1));
    system->first[column] = FLINT_MIN(system->first[column], row);
    system->last[column] = FLINT_MAX(system->last[column], row + length - 1);
}

static void reflect(const LeastSquares *system, slong j, Points vector)
{
    const slong count = system->last[j] - j + 1;
    const Points mirror = from(column_of(system, j), j), part = from(vector, j);
    add_scaled(part, mirror, -2 * inner(mirror, part, count), count);
}

static void reflect_column(LeastSquares *system, slong column, slong first, slong end)
{
    for (slong j = first; j < end; j++) {
        if (system->first[column] > system->last[j] || system->last[column] < j)
            continue;
        reflect(system, j, column_of(system, column));
        system->first[column] = FLINT_MIN(system->first[column], j);
        system->last[column] = FLINT_MAX(system->last[column], system->last[j]);
    }
}

static void make_reflection(LeastSquares *system, slong j)
{
    system->first[j] = FLINT_MIN(system->first[j], j);
    system->last[j] = FLINT_MAX(system->last[j], j);
    const slong count = system->last[j] - j + 1;
    const Points mirror = from(column_of(system, j), j);
    const double length = normalize(mirror, count), size = cabs(get(mirror, 0));
    const double complex phase = size > 0 ? get(mirror, 0) / size : 1;
    set(system->diagonal, j, -phase * fmax(length, TINY));
    set(mirror, 0, get(mirror, 0) + phase);
    normalize(mirror, count);
}

typedef struct {
    LeastSquares *system;
    slong first, end;
} Panel;

static void update_columns(void *context, slong index)
{
    const Panel *panel = context;
    const slong start = panel->end + index * PANEL;
    for (slong column = start; column < FLINT_MIN(start + PANEL, panel->system->columns); column++)
        reflect_column(panel->system, column, panel->first, panel->end);
}

void least_squares_factor(LeastSquares *system)
{
    for (slong first = 0; first < system->columns; first += PANEL) {
        const slong end = FLINT_MIN(first + PANEL, system->columns), rest = system->columns - end;
        for (slong j = first; j < end; j++) {
            reflect_column(system, j, first, j);
            make_reflection(system, j);
        }
        parallel_for_work((rest + PANEL - 1) / PANEL, update_columns, &(Panel){system, first, end},
                          (double)(rest * (system->last[end - 1] - first)));
    }
}

static void solve_triangle(const LeastSquares *system, Points vector, slong columns)
{
    for (slong j = columns - 1; j >= 0; j--) {
        const slong first = system->first[j];
        set(vector, j, get(vector, j) / get(system->diagonal, j));
        /* Only the direction matters once it has grown this far. */
        if (cabs(get(vector, j)) > 1e200)
            normalize(vector, columns);
        add_scaled(from(vector, first), from(column_of(system, j), first), -get(vector, j),
                   j - first);
    }
}

static void solve_adjoint_triangle(const LeastSquares *system, Points vector, slong columns)
{
    for (slong j = 0; j < columns; j++) {
        const slong first = system->first[j];
        const double complex known =
            inner(from(column_of(system, j), first), from(vector, first), j - first);
        set(vector, j, (get(vector, j) - known) / conj(get(system->diagonal, j)));
        if (cabs(get(vector, j)) > 1e200)
            normalize(vector, columns);
    }
}

void least_squares_solve(const LeastSquares *system, Points vector)
{
    for (slong j = 0; j < system->columns; j++)
        reflect(system, j, vector);
    solve_triangle(system, vector, system->columns);
}

double least_singular_value(Points vector, const LeastSquares *system, slong columns)
{
    Random random = {1};
    double growth = 0;
    for (slong k = 0; k < columns; k++)
        set(vector, k, random_unit(&random) - 0.5);
    for (int round = 0; round < INVERSE_ITERATIONS; round++) {
        solve_adjoint_triangle(system, vector, columns);
        normalize(vector, columns);
        solve_triangle(system, vector, columns);
        growth = normalize(vector, columns);
    }
    return 1 / growth;
}
