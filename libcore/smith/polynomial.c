/*
 * As over Z, a multiple of the invariants' product names the factors that matter, and mostly there
 * are none. They are treated by Bareiss's elimination with pivots prime to them, so that no entry
 * outgrows a minor.
 */
#include "smith/polynomial.h"

#include "base/random.h"
#include "det/det.h"
#include "value/convert.h"

/* Wide enough that two mixed minors seldom share a factor by chance. */
enum { MIXING_RANGE = 30 };

/* A minor that vanishes at more points than its degree is zero. */
static slong rank_by_values(const Matrix *a)
{
    const Ring *field = a->ring->base;
    const slong most = FLINT_MIN(a->rows, a->columns);
    slong rank = 0, degree = 0;
    Matrix values;
    Element point;
    for (slong k = 0; k < a->count; k++)
        degree = FLINT_MAX(degree, poly_degree(matrix_stored(a, k)));
    matrix_init(&values, field, a->rows, a->columns);
    elem_init(field, point);
    for (slong tried = 0; rank < most && tried <= (rank + 1) * degree; tried++) {
        elem_set_si(field, point, tried % 2 ? -(tried + 1) / 2 : tried / 2);
        for (slong k = 0; k < a->count; k++)
            poly_evaluate(matrix_stored(&values, k), matrix_stored(a, k), point);
        const slong found = rank_of(&values);
        rank = FLINT_MAX(rank, found);
    }
    elem_clear(field, point);
    matrix_clear(&values);
    return rank;
}

static bool find_det(Poly *det, const Matrix *a, Fault *fault)
{
    const Ring *ring = ring_symbolic(a->ring->base, (const char *const *)a->ring->names, 1, false);
    Matrix converted;
    Element value;
    elem_init(ring, value);
    matrix_init_convert(&converted, ring, a);
    const bool done = det_auto(value, &converted, NULL, fault);
    poly_collect(det, a->ring->names[0], ring, value);
    elem_clear(ring, value);
    matrix_clear(&converted);
    return done;
}

/* Keeps so many rows, each plus a random combination of those that go, and transposes. */
static void mix_rows(Matrix *a, slong kept, slong range, Random *random)
{
    Matrix top;
    Element factor;
    elem_init(a->ring, factor);
    matrix_init_select(&top, a, NULL, kept, NULL, a->columns);
    for (slong i = 0; i < kept; i++) {
        for (slong other = kept; other < a->rows; other++) {
            elem_set_si(a->ring, factor, random_between(random, -range, range));
            vector_submul(a->ring, matrix_at(&top, i, 0), matrix_at(a, other, 0), a->columns,
                          factor);
        }
    }
    matrix_clear(a);
    matrix_init_transpose(a, &top);
    matrix_clear(&top);
    elem_clear(a->ring, factor);
}

/* Takes gcds with combinations of the minors of this order, which are not all zero, while that
 * helps. */
static bool lower_multiple(Poly *multiple, const Matrix *a, slong order, Fault *fault)
{
    Random random = {1};
    Poly det;
    bool done = true;
    poly_init(&det, multiple->ring);
    for (slong before = 0, range = MIXING_RANGE;
         done && (multiple->length == 0 || (multiple->length > 1 && multiple->length != before));
         range++) {
        Matrix mixed;
        before = multiple->length;
        matrix_init_set(&mixed, a);
        mix_rows(&mixed, order, range, &random);
        mix_rows(&mixed, order, range, &random);
        done = find_det(&det, &mixed, fault);
        poly_gcd(multiple, multiple, &det);
        matrix_clear(&mixed);
    }
    poly_clear(&det);
    return done;
}

/* The elimination from `corner` on. The last pivot is prime to the place, which is square-free. */
typedef struct {
    Matrix a;
    Poly place, last_pivot;
    slong corner;
} Local;

static void local_init(Local *local, const Matrix *a, const Poly *place, const Poly *last_pivot,
                       slong corner)
{
    matrix_init_set(&local->a, a);
    poly_init_set(&local->place, place);
    poly_init_set(&local->last_pivot, last_pivot);
    local->corner = corner;
}

/* Moves to the corner an entry whose gcd with the place has the least degree, and gives that gcd.
 */
static void find_pivot(Poly *least, Local *local)
{
    Matrix *a = &local->a;
    slong row = local->corner, column = local->corner;
    Poly common;
    poly_init(&common, least->ring);
    poly_set(least, &local->place);
    for (slong i = local->corner; i < a->rows && least->length > 1; i++) {
        for (slong j = local->corner; j < a->columns && least->length > 1; j++) {
            if (elem_is_zero(a->ring, matrix_at(a, i, j)))
                continue;
            poly_gcd(&common, matrix_at(a, i, j), &local->place);
            if (common.length < least->length) {
                poly_swap(least, &common);
                row = i;
                column = j;
            }
        }
    }
    matrix_swap_rows(a, local->corner, row);
    matrix_swap_columns(a, local->corner, column);
    poly_clear(&common);
}

static void use_pivot(Local *local)
{
    const Matrix *a = &local->a;
    const slong k = local->corner++;
    for (slong i = k + 1; i < a->rows; i++) {
        for (slong j = k + 1; j < a->columns; j++) {
            Poly *entry = matrix_at(a, i, j);
            poly_mul(entry, entry, matrix_at(a, k, k));
            elem_submul(a->ring, entry, matrix_at(a, i, k), matrix_at(a, k, j));
            poly_divexact(entry, entry, &local->last_pivot);
        }
    }
    poly_set(&local->last_pivot, matrix_at(a, k, k));
}

/* Multiplies each of the first `wanted` values by the rest of its part at the place. Clears
 * `local`. */
static void treat_place(Poly *values, slong wanted, Local *local)
{
    const Matrix *a = &local->a;
    Poly common;
    poly_init(&common, local->place.ring);
    while (local->corner < wanted) {
        find_pivot(&common, local);
        if (common.length == 1) {
            use_pivot(local);
        } else if (common.length < local->place.length) {
            Local part;
            local_init(&part, a, &common, &local->last_pivot, local->corner);
            treat_place(values, wanted, &part);
            poly_divexact(&local->place, &local->place, &common);
        } else {
            for (slong i = local->corner; i < a->rows; i++)
                for (slong j = local->corner; j < a->columns; j++)
                    poly_divexact(matrix_at(a, i, j), matrix_at(a, i, j), &local->place);
            for (slong k = local->corner; k < wanted; k++)
                poly_mul(values + k, values + k, &local->place);
        }
    }
    matrix_clear(&local->a);
    POLYS_CLEAR(&common, &local->place, &local->last_pivot);
}

/* Over Z[x] in place of Q[x], which spares the gcds of fractions. */
static void clear_denominators(Matrix *a)
{
    fmpz_t all, own;
    Element factor;
    ELEMS_INIT(&ring_integers, all, own);
    elem_init(a->ring, factor);
    for (slong i = 0; i < a->rows; i++) {
        Poly *row = matrix_at(a, i, 0);
        fmpz_one(all);
        for (slong j = 0; j < a->columns; j++) {
            vector_integer_denominator(own, &ring_rationals, row[j].coeffs, row[j].length);
            fmpz_lcm(all, all, own);
        }
        elem_set_integer(a->ring, factor, all);
        vector_apply(a->ring, a->ring->ops->mul, row, row, a->columns, factor);
    }
    elem_clear(a->ring, factor);
    ELEMS_CLEAR(&ring_integers, all, own);
    matrix_convert(a, ring_univariate(&ring_integers, a->ring->names[0]));
}

static void find_repeated_part(Poly *out, const Poly *f)
{
    poly_derivative(out, f);
    poly_gcd(out, out, f);
}

/* The values are 1 so far, and become the first invariants, whose product divides `multiple`. */
static void find_invariants(Poly *values, slong wanted, const Matrix *a, const Poly *multiple)
{
    Matrix place;
    Local local;
    matrix_init(&place, a->ring, 1, 1);
    find_repeated_part(place.entries, multiple);
    poly_divexact(place.entries, multiple, place.entries);
    local_init(&local, a, place.entries, values, 0);
    if (multiple->ring == &ring_rationals) {
        /* The place is monic, so it becomes primitive, and divides over Z whatever it did over Q.
         */
        clear_denominators(&local.a);
        clear_denominators(&place);
        poly_swap(&local.place, place.entries);
        poly_change_ring(&local.last_pivot, &ring_integers);
        for (slong k = 0; k < wanted; k++)
            poly_change_ring(values + k, &ring_integers);
    }
    treat_place(values, wanted, &local);
    for (slong k = 0; k < wanted; k++) {
        poly_change_ring(values + k, multiple->ring);
        poly_normalize(values + k, values + k);
    }
    matrix_clear(&place);
}

bool invariants_add_polynomial(Invariants *invariants, const Matrix *a, Fault *fault)
{
    const slong rank = rank_by_values(a);
    const bool regular = rank == a->rows && rank == a->columns;
    const slong wanted = rank - regular;
    Poly *values = vector_new(a->ring, wanted), det, multiple;
    POLYS_INIT(a->ring->base, &det, &multiple);
    bool done = !regular || find_det(&det, a, fault);
    /* The last invariant has each factor of the determinant at least once. */
    if (done && regular)
        find_repeated_part(&multiple, &det);
    for (slong k = 0; k < wanted; k++)
        poly_set_term(values + k, 1, 0);
    done = done && (wanted == 0 || lower_multiple(&multiple, a, wanted, fault));
    if (done && wanted > 0 && multiple.length > 1)
        find_invariants(values, wanted, a, &multiple);
    for (slong k = 0; k < wanted && done; k++) {
        invariants_add(invariants, values + k, 1);
        poly_divexact(&det, &det, values + k);
    }
    if (done && regular) {
        poly_normalize(&det, &det);
        invariants_add(invariants, &det, 1);
    }
    vector_free(a->ring, values, wanted);
    POLYS_CLEAR(&det, &multiple);
    return done;
}
