/*
 * Matrices of polynomials: modulo each prime, the values at the points of a grid give the
 * coefficients. The generators of a field count as variables until the end.
 */
#include "det/modular.h"
#include "kernel/grid.h"
#include "value/symbolic.h"

#include <math.h>

/* Interpolation is quadratic in a variable's points, and beyond this no longer a minor cost. */
enum { MAX_EXTENT = 100000 };

typedef struct {
    slong variables;
    slong *extents;
    double slots;
    double bits;          /* of a coefficient of the result */
    double terms, filled; /* of all the entries; how many of those are not zero */
} Layout;

static slong degree_at(const Matrix *a, slong i, slong j, slong variable)
{
    const Symbolic *entry = matrix_at(a, i, j);
    return fmpz_mpoly_degree_si(&entry->num, variable, a->ring->context);
}

/* Bézout's bound for Sylvester's matrix, from the total degrees in x and this variable. */
static slong bezout_bound(const slong *repeats, const Matrix *a, slong variable)
{
    slong bound = -repeats[0] * repeats[1];
    for (slong i = 0; i < 2; i++) {
        slong total = 0;
        for (slong j = 0; j < a->columns; j++)
            if (!elem_is_zero(a->ring, matrix_at(a, i, j)))
                total = FLINT_MAX(total, j + degree_at(a, i, j, variable));
        bound += repeats[i] * total;
    }
    return bound;
}

/* A term of a minor takes one entry from each of some rows, and so from some columns. */
static slong degree_bound(const Quantity *quantity, const Matrix *a, slong variable)
{
    slong *of_columns = NEW(slong, a->columns), by_rows = 0, by_columns = 0;
    for (slong i = 0; i < a->rows; i++) {
        slong of_row = 0;
        for (slong j = 0; j < a->columns; j++) {
            const slong degree = degree_at(a, i, j, variable);
            of_row = FLINT_MAX(of_row, degree);
            of_columns[j] = FLINT_MAX(of_columns[j], degree);
        }
        by_rows += of_row * (quantity->repeats ? quantity->repeats[i] : 1);
    }
    for (slong j = 0; j < a->columns; j++)
        by_columns += of_columns[j];
    flint_free(of_columns);
    return FLINT_MIN(by_rows,
                     quantity->repeats ? bezout_bound(quantity->repeats, a, variable) : by_columns);
}

/* No coefficient exceeds the largest value where all variables have modulus 1 (Goldstein and
 * Graham), and there an entry is at most the sum of its coefficients' sizes. */
static Layout layout_of(const Quantity *quantity, const Matrix *a)
{
    const slong variables = fmpz_mpoly_ctx_nvars(a->ring->context);
    Layout layout = {variables, NEW(slong, variables), .slots = 1};
    fmpz *sizes = integers_new(a->count);
    for (slong k = 0; k < a->count; k++) {
        const fmpz_mpoly_struct *entry = &((const Symbolic *)matrix_stored(a, k))->num;
        layout.terms += (double)entry->length;
        layout.filled += entry->length > 0;
        for (slong t = 0; t < entry->length; t++)
            (fmpz_sgn(entry->coeffs + t) < 0 ? fmpz_sub : fmpz_add)(sizes + k, sizes + k,
                                                                    entry->coeffs + t);
    }
    layout.bits = quantity_bound(quantity, a, sizes);
    for (slong k = 0; k < variables; k++) {
        layout.extents[k] = degree_bound(quantity, a, k) + 1;
        layout.slots *= (double)layout.extents[k];
    }
    integers_free(sizes, a->count);
    return layout;
}

static slong largest_extent(const Layout *layout)
{
    slong largest = 1;
    for (slong k = 0; k < layout->variables; k++)
        largest = FLINT_MAX(largest, layout->extents[k]);
    return largest;
}

/* Whether the ring's own modulus can be the only prime. */
static bool has_enough_points(const Layout *layout, const Quantity *quantity, const Ring *ring)
{
    return quantity_takes_modulus(quantity, ring) &&
           fmpz_cmp_si(&ring->modulus, largest_extent(layout)) >= 0;
}

static double count_primes(const Layout *layout, const Quantity *quantity, const Ring *ring)
{
    return has_enough_points(layout, quantity, ring) ? 1 : layout->bits / PRIME_BITS + 1;
}

static bool is_feasible(const Layout *layout, const Quantity *quantity, const Ring *ring)
{
    enum { COPIES = 3 };
    return largest_extent(layout) <= MAX_EXTENT && layout->bits <= IMAGES_MAX_BITS / 2 &&
           memory_fits(COPIES * sizeof(ulong) * layout->slots * (double)quantity->width *
                       count_primes(layout, quantity, ring));
}

bool interpolation_pays(const Quantity *quantity, const Matrix *a, double products)
{
    const Layout layout = layout_of(quantity, a);
    const double order = (double)quantity->order, variables = (double)layout.variables;
    /* In nanoseconds for each slot, as measured. A product of an entry and a minor fills few of the
     * slots if there are several variables. */
    const double cost = count_primes(&layout, quantity, a->ring) *
                        (quantity->operations / 2 + 4 * (double)a->count +
                         (double)quantity->width * (100 + (double)largest_extent(&layout) / 4));
    const double other = 8 * products * layout.terms / (double)a->count * (1 + layout.bits / 500) /
                         (variables * variables);
    /* The result may be far sparser than its slots, as with x^1000 or many variables. */
    const double terms = layout.terms / fmax(layout.filled, 1);
    const double most_terms =
        fmin(pow(order * fmax(terms, 1), order), pow(order * (4 * terms + 4), fmin(variables, 3)));
    const bool pays =
        cost <= other && layout.slots <= most_terms && is_feasible(&layout, quantity, a->ring);
    flint_free(layout.extents);
    return pays;
}

static slong slot_of(const Grid *grid, const ulong *exponents)
{
    slong slot = 0;
    for (slong k = 0; k < grid->variables; k++)
        slot = slot * grid->extents[k] + (slong)exponents[k];
    return slot;
}

static void exponents_of(ulong *exponents, const Grid *grid, slong slot)
{
    for (slong k = grid->variables - 1; k >= 0; slot /= grid->extents[k--])
        exponents[k] = (ulong)(slot % grid->extents[k]);
}

/* Lists the grid's monomials, and gives their coefficients as grid_image takes them. */
static fmpz *coefficients_new(Grid *grid, const Matrix *a)
{
    slong *places = NEW(slong, grid->slots);
    ulong *exponents = NEW(ulong, grid->variables);
    const Symbolic *entries = a->entries;
    places[0] = 1;
    for (slong k = 0; k < a->count; k++) {
        for (slong t = 0; t < entries[k].num.length; t++) {
            fmpz_mpoly_get_term_exp_ui(exponents, &entries[k].num, t, a->ring->context);
            places[slot_of(grid, exponents)] = 1;
        }
    }
    for (slong slot = 0; slot < grid->slots; slot++)
        places[slot] = places[slot] ? grid->monomials++ : -1;
    grid->exponents = NEW(ulong, grid->monomials * grid->variables);
    for (slong slot = 0; slot < grid->slots; slot++)
        if (places[slot] >= 0)
            exponents_of(grid->exponents + places[slot] * grid->variables, grid, slot);
    fmpz *coefficients = integers_new(grid->monomials * a->count);
    for (slong k = 0; k < a->count; k++) {
        for (slong t = 0; t < entries[k].num.length; t++) {
            fmpz_mpoly_get_term_exp_ui(exponents, &entries[k].num, t, a->ring->context);
            fmpz_set(coefficients + places[slot_of(grid, exponents)] * a->count + k,
                     entries[k].num.coeffs + t);
        }
    }
    flint_free(places);
    flint_free(exponents);
    return coefficients;
}

static void collect(Symbolic *out, const Ring *ring, const Grid *grid, const fmpz *values)
{
    ulong *exponents = NEW(ulong, grid->variables);
    elem_set_si(ring, out, 0);
    for (slong slot = grid->slots - 1; slot >= 0; slot--) {
        if (fmpz_is_zero(values + slot * grid->width))
            continue;
        exponents_of(exponents, grid, slot);
        fmpz_mpoly_push_term_fmpz_ui(&out->num, values + slot * grid->width, exponents,
                                     ring->context);
    }
    symbolic_normalize(ring, out);
    flint_free(exponents);
}

static bool compute_on_grid(Symbolic *out, const Quantity *quantity, const Matrix *a,
                            const Layout *layout, Node *steps, Fault *fault)
{
    Grid grid = {.task = quantity->image,
                 .context = quantity->context,
                 .count = a->count,
                 .width = quantity->width,
                 .operations = quantity->operations,
                 .variables = layout->variables,
                 .slots = (slong)layout->slots,
                 .extents = layout->extents};
    const slong total = grid.slots * grid.width;
    fmpz *coefficients = coefficients_new(&grid, a), *values = integers_new(total);
    Images images;
    step_add(steps, "substitute",
             "The degrees of the result are bounded, so its values at %ld points determine it. "
             "Modulo a prime, find those values and interpolate its coefficients.",
             grid.slots);
    images_init(&images, grid_image, &grid, coefficients, grid.monomials * a->count, total,
                layout->slots * grid.operations);
    const bool done = quantity_from_images(
        values, &images, layout->bits,
        has_enough_points(layout, quantity, a->ring) ? &a->ring->modulus : NULL, steps, fault);
    for (slong k = 0; k < grid.width; k++)
        collect(out + k, a->ring, &grid, values + k);
    integers_free(coefficients, grid.monomials * a->count);
    integers_free(values, total);
    flint_free(grid.exponents);
    return done;
}

bool interpolation_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                           Fault *fault)
{
    const Layout layout = layout_of(quantity, a);
    const bool done = is_feasible(&layout, quantity, a->ring)
                          ? compute_on_grid(out, quantity, a, &layout, steps, fault)
                          : FAIL(fault, FAULT_LIMIT,
                                 "the modular method cannot take so many variables or such "
                                 "degrees; use --method %s",
                                 quantity->width == 1 ? "laplace" : "berkowitz");
    flint_free(layout.extents);
    return done;
}
