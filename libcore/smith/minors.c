#include "smith/minors.h"

#include "base/random.h"
#include "det/det.h"
#include "det/generic.h"
#include "sparse/markowitz.h"
#include "value/convert.h"

/* Beyond FEW minors of one order, combinations stand for them; beyond MANY, elimination is faster.
 */
enum { FEW_MINORS = 100, MANY_MINORS = 1500, MIXING_RANGE = 5 };

/* The fractions in all the names. */
static const Ring *flattened(const Ring *ring)
{
    return ring->is_field ? ring : ring_with_variable(ring->base, ring->names[0]);
}

static void drop_zero_lines(Matrix *a)
{
    Rows rows;
    rows_init_matrix(&rows, a, false);
    for (int side = 0; side < 2; side++) {
        slong kept = 0;
        for (slong i = 0; i < rows.count; i++)
            if (rows.items[i].length > 0)
                rows.items[kept++] = rows.items[i];
        rows.count = kept;
        rows_transpose(&rows);
    }
    matrix_clear(a);
    matrix_init_rows(a, &rows);
}

slong matrix_init_essence(Matrix *rest, const Matrix *a)
{
    const Ring *fractions = flattened(a->ring), *integral = ring_integral(fractions);
    Matrix converted, cleared;
    Element multiplier;
    elem_init(integral, multiplier);
    matrix_init_convert(&converted, fractions, a);
    matrix_init_cleared(&cleared, multiplier, &converted, true);
    matrix_convert(&cleared, ring_over(integral, ring_constants(fractions)));
    const slong pivots = markowitz_reduce(rest, NULL, &cleared);
    drop_zero_lines(rest);
    matrix_clear(&converted);
    matrix_clear(&cleared);
    elem_clear(integral, multiplier);
    return pivots;
}

/* As a polynomial in the variable over the scalars; over a field, a constant one. */
static void collect(Poly *f, const Minors *minors, const Ring *from, const void *value)
{
    poly_collect(f, minors->ring->is_field ? "" : minors->ring->names[0], from, value);
}

void minors_init(Minors *minors, void *minor, const Matrix *b, const Ring *ring,
                 const Assumptions *known)
{
    const Ring *fractions = flattened(ring), *field = ring_scalars(ring);
    Matrix converted;
    Element value;
    Poly f;
    elem_init(fractions, value);
    poly_init(&f, field);
    matrix_init_convert(&converted, fractions, b);
    const slong rank = generic_minor(value, &converted, ring->is_field ? known : NULL);
    *minors = (Minors){.b = b, .ring = ring, .rank = rank, .lists = NEW(Matrix, rank)};
    collect(&f, minors, fractions, value);
    if (minor)
        elem_set(field, minor, poly_leading(&f));
    for (slong k = 0; k < f.length && minor; k++)
        if (!elem_is_zero(field, poly_at(&f, k)) &&
            elem_bits(field, poly_at(&f, k)) < elem_bits(field, minor))
            elem_set(field, minor, poly_at(&f, k));
    poly_clear(&f);
    elem_clear(fractions, value);
    matrix_clear(&converted);
}

static void drop_lists(Minors *minors)
{
    while (minors->orders > 0)
        matrix_clear(minors->lists + --minors->orders);
    poly_list_clear(&minors->divisors);
}

void minors_clear(Minors *minors)
{
    drop_lists(minors);
    flint_free(minors->lists);
}

static bool next_subset(slong *subset, slong size, slong range)
{
    slong k = size - 1;
    while (k >= 0 && subset[k] == range - size + k)
        k--;
    if (k < 0)
        return false;
    for (subset[k++]++; k < size; k++)
        subset[k] = subset[k - 1] + 1;
    return true;
}

static double binomial(slong n, slong k)
{
    double value = 1;
    for (slong i = 1; i <= k; i++)
        value = value * (double)(n - k + i) / (double)i;
    return value;
}

static double count_minors(const Matrix *b, slong order)
{
    return binomial(b->rows, order) * binomial(b->columns, order);
}

static void append(Matrix *list, const Ring *ring, const void *value)
{
    if (!elem_is_zero(ring, value))
        matrix_append_rows(list, &(Matrix){ring, 1, 1, 1, (void *)value, NULL});
}

/* Clears the square. */
static bool append_det(Matrix *list, Matrix *square, Fault *fault)
{
    Element det;
    elem_init(list->ring, det);
    const bool done = det_auto(det, square, NULL, fault);
    append(list, list->ring, det);
    elem_clear(list->ring, det);
    matrix_clear(square);
    return done;
}

static bool append_all(Matrix *list, const Matrix *b, slong order, Fault *fault)
{
    slong *rows = NEW(slong, 2 * order), *columns = rows + order;
    Matrix square;
    bool done = true;
    for (slong k = 0; k < order; k++)
        rows[k] = k;
    do {
        for (slong k = 0; k < order; k++)
            columns[k] = k;
        do {
            matrix_init_select(&square, b, rows, order, columns, order);
            done = append_det(list, &square, fault);
        } while (done && next_subset(columns, order, b->columns));
    } while (done && next_subset(rows, order, b->rows));
    flint_free(rows);
    return done;
}

/* Transposes `a`, and leaves `order` random combinations of its columns. */
static void mix_and_turn(Matrix *a, slong order, Random *random)
{
    Matrix other;
    matrix_init_transpose(&other, a);
    matrix_replace(a, &other);
    if (a->columns == order)
        return;
    matrix_init(&other, a->ring, a->columns, order);
    for (slong k = 0; k < other.count; k++)
        elem_set_si(a->ring, matrix_stored(&other, k),
                    random_between(random, -MIXING_RANGE, MIXING_RANGE));
    matrix_multiply(a, &other);
    matrix_clear(&other);
}

/* By Cauchy and Binet. With more of them than names, generic ones have no other common zero. */
static bool append_some(Matrix *list, const Matrix *b, slong order, Fault *fault)
{
    if (count_minors(b, order) <= FEW_MINORS)
        return append_all(list, b, order, fault);
    Random random = {1};
    bool done = true;
    for (slong k = 0; k <= b->ring->variables + 1 && done; k++) {
        Matrix square;
        matrix_init_set(&square, b);
        mix_and_turn(&square, order, &random);
        mix_and_turn(&square, order, &random);
        done = append_det(list, &square, fault);
    }
    return done;
}

static Matrix *start_list(Minors *minors)
{
    matrix_init(minors->lists + minors->orders, minors->b->ring, 0, 1);
    return minors->lists + minors->orders++;
}

/* Replaces each member by its quotient, or without a divisor by its coefficients. */
static void rewrite_list(Matrix *list, const Minors *minors, const Poly *divisor)
{
    Matrix rewritten;
    Poly f;
    matrix_init(&rewritten, list->ring, 0, 1);
    poly_init(&f, ring_scalars(minors->ring));
    for (slong k = 0; k < list->count; k++) {
        collect(&f, minors, list->ring, matrix_stored(list, k));
        if (divisor) {
            poly_divexact(&f, &f, divisor);
            append(&rewritten, minors->ring, &f);
        }
        for (slong j = 0; j < f.length && !divisor; j++)
            append(&rewritten, f.ring, poly_at(&f, j));
    }
    poly_clear(&f);
    matrix_replace(list, &rewritten);
}

bool minors_list_coefficients(Minors *minors, Fault *fault)
{
    const bool done = append_some(start_list(minors), minors->b, minors->rank, fault);
    rewrite_list(minors->lists, minors, NULL);
    return done;
}

/* The monic gcd as polynomials in the variable. */
static void find_gcd(Poly *gcd, const Minors *minors, const Matrix *list)
{
    Element common;
    elem_init(list->ring, common);
    poly_resize(gcd, 0);
    for (slong k = 0; k < list->count && poly_degree(gcd) != 0; k++) {
        elem_gcd(list->ring, common, common, matrix_stored(list, k));
        collect(gcd, minors, list->ring, common);
    }
    poly_normalize(gcd, gcd);
    elem_clear(list->ring, common);
}

bool minors_list_cofactors(Minors *minors, const Matrix *form, Fault *fault)
{
    const Matrix *b = minors->b;
    Poly gcd;
    bool done = true;
    poly_init(&gcd, minors->ring->base);
    for (slong order = minors->rank; order > 0 && done && poly_degree(&gcd) != 0; order--) {
        Matrix *list = start_list(minors);
        done = append_some(list, b, order, fault);
        poly_set_term(&gcd, 1, 0);
        for (slong k = 0; k < order && form; k++)
            poly_mul(&gcd, &gcd, matrix_at(form, k, k));
        if (!form)
            find_gcd(&gcd, minors, list);
        /* The gcd of combinations is only a multiple of the true one. */
        if (done && !form && poly_degree(&gcd) != 0 && count_minors(b, order) > FEW_MINORS) {
            if (count_minors(b, order) > MANY_MINORS) {
                drop_lists(minors);
                break;
            }
            done = append_all(list, b, order, fault);
            find_gcd(&gcd, minors, list);
        }
        rewrite_list(list, minors, &gcd);
        poly_list_push(&minors->divisors, &gcd);
    }
    poly_clear(&gcd);
    return done;
}

void invariants_add_from_minors(Invariants *invariants, const Minors *minors)
{
    Poly value, below;
    POLYS_INIT(minors->ring->base, &value, &below);
    poly_set_term(&below, 1, 0);
    invariants_add(invariants, &below, minors->rank - minors->orders);
    for (slong k = minors->orders - 1; k >= 0; k--) {
        poly_divexact(&value, minors->divisors.items + k, &below);
        invariants_add(invariants, &value, 1);
        poly_set(&below, minors->divisors.items + k);
    }
    POLYS_CLEAR(&value, &below);
}

bool invariants_add_by_minors(Invariants *invariants, bool *found, const Matrix *a, Fault *fault)
{
    Matrix b;
    Minors minors = {0};
    Poly one;
    poly_init(&one, a->ring->base);
    poly_set_term(&one, 1, 0);
    const slong pivots = matrix_init_essence(&b, a);
    bool done = matrix_densify(&b, fault);
    if (done) {
        minors_init(&minors, NULL, &b, a->ring, NULL);
        done = minors_list_cofactors(&minors, NULL, fault);
    }
    *found = done && (minors.orders > 0 || minors.rank == 0);
    if (*found) {
        invariants_add(invariants, &one, pivots);
        invariants_add_from_minors(invariants, &minors);
    }
    minors_clear(&minors);
    matrix_clear(&b);
    poly_clear(&one);
    return done;
}
