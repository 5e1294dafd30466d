/*
 * The generic answer holds wherever a route to it divides by no zero. But many such divisors belong
 * to the route and not to the answer, so each is dropped if it is proved needless.
 *
 * The product D of the first k invariants is the gcd of the minors of order k. It stays so at given
 * values exactly if the minors over D have no common root there. Once D is 1, the lower orders
 * follow. A proof from some of the minors, or from combinations of them, holds for all.
 */
#include "smith/conditions.h"

#include "prs/prs.h"
#include "smith/ideal.h"
#include "smith/minors.h"
#include "sparse/blocks.h"
#include "value/convert.h"

#include <math.h>

/* A proof that takes more than some hundredths of a second is given up, and the condition stays. */
#define PROOF_BUDGET 4e6

/* Of two members of an ideal, the shorter; in one parameter their gcd, which is a member too. */
static void keep_simpler(void *kept, const void *value, const Ring *ring)
{
    if (ring->variables == 1)
        elem_gcd(ring, kept, kept, value);
    else if (elem_is_zero(ring, kept) || elem_bits(ring, value) < elem_bits(ring, kept))
        elem_set(ring, kept, value);
}

/* The polynomials in the parameters, over a field of constants. */
static const Ring *condition_ring(const Assumptions *list)
{
    return ring_over(list->factors.ring, ring_constants(list->field));
}

/* Whether a member without the variable is known not to be zero. If not, the simplest such, or 0.
 */
static bool has_witness(void *simplest, const Matrix *ideal, const Assumptions *list)
{
    const Ring *ring = condition_ring(list);
    Element value;
    bool found = false;
    elem_init(ring, value);
    elem_set_si(ring, simplest, 0);
    for (slong k = 0; k < ideal->count && !found; k++) {
        if (!elem_convert(ring, value, ideal->ring, matrix_stored(ideal, k)))
            continue;
        keep_simpler(simplest, value, ring);
        found = assumptions_imply_nonzero(list, ring, ring->variables == 1 ? simplest : value);
    }
    elem_clear(ring, value);
    return found;
}

static bool is_enough(const Assumptions *list, const Minors *minors, double budget)
{
    Element product, guard, shortest;
    bool enough = true;
    elem_init(list->factors.ring, product);
    elem_init(minors->b->ring, guard);
    elem_init(condition_ring(list), shortest);
    for (const Matrix *ideal = minors->lists; ideal < minors->lists + minors->orders && enough;
         ideal++) {
        if (has_witness(shortest, ideal, list))
            continue;
        enough = ideal->count > 1;
        if (enough && elem_is_zero(minors->b->ring, guard)) {
            factors_product(product, &list->factors, false);
            elem_convert(minors->b->ring, guard, list->factors.ring, product);
        }
        enough = enough && zeros_lie_on(ideal, guard, budget);
    }
    elem_clear(list->factors.ring, product);
    elem_clear(minors->b->ring, guard);
    elem_clear(condition_ring(list), shortest);
    return enough;
}

/* Adds the divisors and the shortest minors, and then tries to do without each, longest first. */
static void grow_list(Assumptions *list, const Minors *minors, const Assumptions *divisors)
{
    Factors *factors = &list->factors;
    const slong first = factors->count;
    Element shortest;
    if (is_enough(list, minors, PROOF_BUDGET))
        return;
    elem_init(condition_ring(list), shortest);
    for (slong k = 0; k < minors->orders; k++)
        if (!has_witness(shortest, minors->lists + k, list))
            assume_nonzero(list, condition_ring(list), shortest);
    for (slong k = 0; k < divisors->factors.count; k++)
        assume_nonzero(list, factors->ring, divisors->factors.items[k].value);
    elem_clear(condition_ring(list), shortest);
    Factors added = {factors->ring, factors->items + first, factors->count - first, 0};
    factors_sort(&added);
    for (slong k = factors->count - 1; k >= first; k--) {
        const Factor tried = factors->items[k];
        factors->items[k] = factors->items[--factors->count];
        factors->items[factors->count] = tried;
        if (is_enough(list, minors, PROOF_BUDGET))
            elem_clear(factors->ring, factors->items[factors->count].value);
        else
            factors->count++;
    }
}

static int compare_lengths(const void *a, const void *b)
{
    const Poly *f = a, *g = b;
    if (f->length != g->length)
        return f->length < g->length ? -1 : 1;
    return poly_bits(f) != poly_bits(g) ? (poly_bits(f) < poly_bits(g) ? -1 : 1)
                                        : poly_compare(f, g);
}

/*
 * Polynomials have no common root where the resultant of two combinations of them is not zero. With
 * several parameters the first such is taken; with one, the gcd of a few. It is 0 if all tried are.
 */
static void find_resultant(void *out, const Matrix *ideal, const Ring *ring, const char *variable)
{
    enum { TRIES = 8 };
    PolyList members = {0};
    Poly sums[2];
    Element value;
    POLYS_INIT(ring, sums, sums + 1);
    elem_init(ring, value);
    for (slong k = 0; k < ideal->count; k++)
        poly_collect(poly_list_push(&members, sums), variable, ideal->ring,
                     matrix_stored(ideal, k));
    if (members.count > 1)
        qsort(members.items, (size_t)members.count, sizeof(Poly), compare_lengths);
    for (slong k = 0; k < TRIES + members.count * elem_is_zero(ring, out) && members.count > 1;
         k++) {
        poly_add(sums + k % 2, sums + k % 2, members.items + k % members.count);
        resultant(value, sums, sums + 1);
        if (elem_is_zero(ring, value))
            continue;
        keep_simpler(out, value, ring);
        if (ring->variables > 1 || elem_is_unit(ring, out))
            break;
    }
    poly_list_clear(&members);
    POLYS_CLEAR(sums, sums + 1);
    elem_clear(ring, value);
}

/* False if no member of the ideal without the variable is found. */
static bool assume_no_root(Assumptions *divisors, const Matrix *ideal, const char *variable)
{
    const Ring *ring = condition_ring(divisors);
    Element member;
    elem_init(ring, member);
    bool found = has_witness(member, ideal, divisors);
    if (!found && elem_is_zero(ring, member))
        find_resultant(member, ideal, ring, variable);
    if (!found && (found = !elem_is_zero(ring, member)))
        assume_nonzero(divisors, ring, member);
    elem_clear(ring, member);
    return found;
}

/* The minors' own resultants are few; where they fail, an elimination names its divisors. */
static bool find_divisors(Assumptions *divisors, Minors *minors, Cover cover)
{
    const Ring *ring = minors->ring;
    if (!minors_list_cofactors(minors, NULL, cover.fault))
        return false;
    bool found = minors->orders > 0 || minors->rank == 0, held = true;
    for (slong k = 0; k < minors->orders && found; k++)
        found = assume_no_root(divisors, minors->lists + k, ring->names[0]);
    if (!found) {
        Matrix entries;
        SmithForm smith;
        matrix_init_convert(&entries, ring, minors->b);
        held = smith_form_init(&smith, &entries, (SmithRequest){.divisors = divisors}, NULL,
                               cover.fault) &&
               (minors->orders > 0 || minors_list_cofactors(minors, &smith.form, cover.fault));
        smith_form_clear(&smith);
        matrix_clear(&entries);
    }
    const slong count = minors->divisors.count;
    return held &&
           cover_entries(cover, &(Matrix){ring, 1, count, count, minors->divisors.items, NULL});
}

static bool are_implied(const Assumptions *divisors, const Assumptions *list)
{
    bool implied = true;
    for (slong k = 0; k < divisors->factors.count && implied; k++)
        implied =
            assumptions_imply_nonzero(list, list->factors.ring, divisors->factors.items[k].value);
    return implied;
}

/* Clears `b`. The divisors do not depend on the list, so a check meets the same ones. */
static bool cover_block(Cover cover, Matrix *b, const Ring *ring, bool rank_only)
{
    const Ring *field = cover.list->field;
    Assumptions divisors;
    Minors minors = {0};
    Element minor;
    elem_init(field, minor);
    assumptions_init(&divisors, field);
    bool held = matrix_densify(b, cover.fault);
    if (held)
        minors_init(&minors, minor, b, ring, &divisors);
    if (held && rank_only)
        assume_nonzero(&divisors, field, minor);
    held = held && (rank_only || find_divisors(&divisors, &minors, cover));
    if (held && !are_implied(&divisors, cover.list)) {
        held = (!rank_only || minors_list_coefficients(&minors, cover.fault)) &&
               (cover.grow || is_enough(cover.list, &minors, HUGE_VAL));
        if (held && cover.grow)
            grow_list(cover.list, &minors, &divisors);
    }
    minors_clear(&minors);
    matrix_clear(b);
    assumptions_clear(&divisors);
    elem_clear(field, minor);
    return held;
}

bool cover_entries(Cover cover, const Matrix *a)
{
    if (cover.grow && a->ring)
        assume_defined(cover.list, a->ring, a->entries, a->count);
    return cover.grow || !a->ring ||
           assumptions_imply_defined(cover.list, a->ring, a->entries, a->count);
}

bool cover_rank(Cover cover, const Matrix *a)
{
    if (!assumptions_apply(cover.list))
        return true;
    Matrix rest, block;
    Blocks blocks;
    bool held = cover_entries(cover, a);
    matrix_init_essence(&rest, a);
    blocks_init_connected(&blocks, &rest);
    for (slong k = 0; k < blocks.count && held; k++) {
        blocks_init_matrix(&block, &blocks, &rest, k);
        held = cover_block(cover, &block, a->ring, true);
    }
    blocks_clear(&blocks);
    matrix_clear(&rest);
    return held;
}

bool cover_invariants(Cover cover, const Matrix *a)
{
    if (!assumptions_apply(cover.list) || a->ring->is_field)
        return cover_rank(cover, a);
    Matrix rest;
    if (!cover_entries(cover, a))
        return false;
    matrix_init_essence(&rest, a);
    return cover_block(cover, &rest, a->ring, false);
}
