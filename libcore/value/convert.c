#include "value/convert.h"

#include "value/field.h"
#include "value/symbolic.h"

/* The coordinates mean the same in to's constants, if those have so many. */
static bool set_coordinates(const Ring *to, void *out, const fmpq_poly_t coordinates)
{
    if (!to->base)
        return elem_set_coordinates(to, out, coordinates);
    if (to->kind == RING_SYMBOLIC)
        return coordinates->length <= ring_degree(to) &&
               symbolic_set_coordinates(to, out, coordinates);
    poly_resize(out, 1);
    const bool converted = set_coordinates(to->base, poly_at(out, 0), coordinates);
    poly_trim(out);
    return converted;
}

/* A variable of the ring, or a generator or known value of its constants. */
static bool set_named(const Ring *to, void *out, const char *name)
{
    const slong index = ring_variable_index(to, name);
    if (index >= 0 && to->kind == RING_SYMBOLIC) {
        symbolic_set_variable(to, out, index);
        return true;
    }
    if (index >= 0) {
        poly_set_term(out, 1, 1);
        return true;
    }
    if (!to->base)
        return field_recall(to, out, name);
    Element value;
    elem_init(to->base, value);
    const bool found = set_named(to->base, value, name) && elem_convert(to, out, to->base, value);
    elem_clear(to->base, value);
    return found;
}

/* Horner's rule in the generators that `to` has in another place of its tower, or as variables. */
static bool coordinates_to_ring(const Ring *to, void *out, const Ring *from, const fmpq_poly_t x)
{
    from = field_holding(from, x->length);
    if (field_includes(ring_constants(to), from))
        return set_coordinates(to, out, x);
    const Generator *generator = from->generator;
    const slong block = field_dimension(generator->below);
    Element root, term;
    fmpq_poly_t part;
    ELEMS_INIT(to, root, term);
    fmpq_poly_init(part);
    bool converted = set_named(to, root, generator->origin.text);
    elem_set_integer(to, term, &generator->scale);
    elem_mul(to, root, root, term);
    elem_set_si(to, out, 0);
    for (slong k = (x->length - 1) / block; k >= 0 && converted; k--) {
        fmpq_poly_shift_right(part, x, k * block);
        fmpq_poly_truncate(part, block);
        converted = coordinates_to_ring(to, term, generator->below, part);
        elem_mul(to, out, out, root);
        elem_add(to, out, out, term);
    }
    fmpq_poly_clear(part);
    ELEMS_CLEAR(to, root, term);
    return converted;
}

static bool constant_to_ring(const Ring *to, void *out, const Ring *from, const void *a)
{
    fmpq_t rational;
    fmpq_init(rational);
    const bool plain = !to->base && from->ops->get_rational(from, rational, a);
    bool converted = plain && to->ops->set_rational(to, out, rational);
    fmpq_clear(rational);
    if (!plain) {
        fmpq_poly_t coordinates;
        fmpq_poly_init(coordinates);
        elem_get_coordinates(coordinates, from, a);
        converted = coordinates_to_ring(to, out, from, coordinates);
        fmpq_poly_clear(coordinates);
    }
    return converted;
}

/* Renames by position. False if a variable or a generator that occurs has no place in the target.
 */
static bool move_terms(fmpz_mpoly_t out, const Ring *to, const fmpz_mpoly_t a, const Ring *from)
{
    const slong count = fmpz_mpoly_ctx_nvars(from->context),
                room = fmpz_mpoly_ctx_nvars(to->context);
    slong *places = NEW(slong, count);
    ulong *source = NEW(ulong, count), *target = NEW(ulong, room);
    for (slong k = 0; k < from->variables; k++)
        places[k] = ring_variable_index(to, from->names[k]);
    for (slong level = 1; level <= field_level(from->base); level++)
        places[count - level] =
            field_includes(to->base, field_at_level(from->base, level)) ? room - level : -1;
    bool placed = true;
    fmpz_mpoly_zero(out, to->context);
    /* Both rings sort their names alike, so the terms stay in order. */
    for (slong i = 0; i < a->length && placed; i++) {
        fmpz_mpoly_get_term_exp_ui(source, a, i, from->context);
        for (slong k = 0; k < count; k++) {
            if (places[k] >= 0)
                target[places[k]] = source[k];
            else
                placed &= source[k] == 0;
        }
        if (placed)
            fmpz_mpoly_push_term_fmpz_ui(out, a->coeffs + i, target, to->context);
    }
    flint_free(places);
    flint_free(source);
    flint_free(target);
    return placed;
}

/* Whether a variable of `from` is a generator of `to`, as when a result over Z goes back to
 * GF(p^k). */
static bool names_a_generator(const Ring *from, const Ring *to)
{
    for (const Generator *g = ring_constants(to)->generator; g; g = g->below->generator)
        if (ring_variable_index(from, g->origin.text) >= 0)
            return true;
    return false;
}

static bool convert_by_names(const Ring *to, void *out, const Ring *from, const Symbolic *a)
{
    void *values = vector_new(to, from->variables);
    bool *used = NEW(bool, from->variables + 1), converted = true;
    symbolic_mark_variables(used, from, a);
    for (slong k = 0; k < from->variables && converted; k++)
        converted = !used[k] || set_named(to, vector_at(to, values, k), from->names[k]);
    converted = converted && symbolic_substitute(to, out, values, from, a);
    vector_free(to, values, from->variables);
    flint_free(used);
    return converted;
}

/* A polynomial in one variable, or in none if `index` is -1, over constants. */
static bool collect_constants(Poly *out, slong index, const Ring *from, const Symbolic *a)
{
    if (!symbolic_is_polynomial(from, a))
        return false;
    fmpq_poly_t coefficient;
    ulong *exponents = symbolic_exponents_new(from);
    bool converted = true;
    fmpq_poly_init(coefficient);
    poly_resize(out, 0);
    for (slong term = 0; term < a->num.length && converted;) {
        symbolic_take_coordinates(coefficient, exponents, &term, from, &a->num);
        for (slong k = 0; k < from->variables; k++)
            converted &= k == index || exponents[k] == 0;
        if (symbolic_has_denominator(a))
            fmpq_poly_scalar_div_fmpz(coefficient, coefficient, a->den.coeffs);
        const slong power = index < 0 ? 0 : (slong)exponents[index];
        poly_resize(out, FLINT_MAX(out->length, power + 1));
        converted &= coordinates_to_ring(out->ring, poly_at(out, power), from->base, coefficient);
    }
    poly_trim(out);
    fmpq_poly_clear(coefficient);
    flint_free(exponents);
    return converted;
}

static bool collect_symbolic(Poly *out, slong index, const Ring *from, const Symbolic *a)
{
    fmpz_mpoly_univar_t powers;
    Symbolic coefficient;
    bool converted = fmpz_mpoly_degree_si(&a->den, index, from->context) <= 0;
    fmpz_mpoly_univar_init(powers, from->context);
    elem_init(from, &coefficient);
    fmpz_mpoly_to_univar(powers, &a->num, index, from->context);
    poly_resize(out, 0);
    for (slong k = 0; k < powers->length && converted; k++) {
        const slong power = fmpz_get_si(powers->exps + k);
        fmpz_mpoly_swap(&coefficient.num, powers->coeffs + k, from->context);
        fmpz_mpoly_set(&coefficient.den, &a->den, from->context);
        symbolic_normalize(from, &coefficient);
        poly_resize(out, FLINT_MAX(out->length, power + 1));
        converted = elem_convert(out->ring, poly_at(out, power), from, &coefficient);
    }
    poly_trim(out);
    elem_clear(from, &coefficient);
    fmpz_mpoly_univar_clear(powers, from->context);
    return converted;
}

bool poly_collect(Poly *out, const char *name, const Ring *from, const void *a)
{
    const slong index = ring_variable_index(from, name);
    if (index < 0) {
        poly_resize(out, 1);
        const bool converted = elem_convert(out->ring, poly_at(out, 0), from, a);
        poly_trim(out);
        return converted;
    }
    if (from->kind != RING_SYMBOLIC)
        return poly_convert(out, a);
    return out->ring->variables == 0 && !names_a_generator(from, out->ring)
               ? collect_constants(out, index, from, a)
               : collect_symbolic(out, index, from, a);
}

/* Sums the terms from `low` up to `high` by halves, which keeps the whole near linear. */
static void flatten_range(const Ring *to, Symbolic *out, const Poly *f, slong index, slong low,
                          slong high)
{
    Symbolic other;
    elem_init(to, &other);
    if (high - low == 1) {
        elem_convert(to, out, f->ring, poly_at(f, low));
        if (!elem_is_zero(to, out)) {
            symbolic_set_variable(to, &other, index);
            fmpz_mpoly_pow_ui(&other.num, &other.num, (ulong)low, to->context);
            elem_mul(to, out, out, &other);
        }
    } else {
        flatten_range(to, out, f, index, low, (low + high) / 2);
        flatten_range(to, &other, f, index, (low + high) / 2, high);
        elem_add(to, out, out, &other);
    }
    elem_clear(to, &other);
}

void poly_flatten(const Ring *to, Symbolic *out, const Poly *f, const char *name)
{
    if (f->length == 0)
        elem_set_si(to, out, 0);
    else
        flatten_range(to, out, f, ring_variable_index(to, name), 0, f->length);
}

bool poly_convert(Poly *out, const Poly *f)
{
    bool converted = true;
    poly_resize(out, f->length);
    for (slong i = 0; i < f->length; i++)
        converted &= elem_convert(out->ring, poly_at(out, i), f->ring, poly_at(f, i));
    poly_trim(out);
    return converted;
}

void poly_change_ring(Poly *f, const Ring *ring)
{
    Poly converted;
    poly_init(&converted, ring);
    poly_convert(&converted, f);
    poly_swap(f, &converted);
    poly_clear(&converted);
}

/* The fields of one record are nested, so the larger of two rings of constants holds the other. */
static const Ring *larger_constants(const Ring *a, const Ring *b)
{
    if (field_dimension(a) != field_dimension(b))
        return field_dimension(a) > field_dimension(b) ? a : b;
    return b->kind == RING_ALGEBRAIC || (b->is_field && !a->is_field && !ring_is_modular(a)) ? b
                                                                                             : a;
}

const Ring *ring_joined(const Ring *a, const Ring *b)
{
    const Ring *constants = larger_constants(ring_constants(a), ring_constants(b));
    const Ring *joined = constants != ring_constants(a) ? ring_over(a, constants) : a;
    for (slong k = 0; k < b->variables; k++)
        joined = ring_with_variable(joined, b->names[k]);
    return b->variables > 0 && b->is_field ? ring_fractions(joined) : joined;
}

static bool symbolic_to_ring(const Ring *to, void *out, const Ring *from, const Symbolic *a)
{
    if (names_a_generator(from, to))
        return convert_by_names(to, out, from, a);
    if (to->kind == RING_SYMBOLIC) {
        Symbolic *x = out;
        if (!move_terms(&x->num, to, &a->num, from) || !move_terms(&x->den, to, &a->den, from))
            return !field_includes(to->base, from->base) && convert_by_names(to, out, from, a);
        return (fmpz_equal(&to->modulus, &from->modulus) || symbolic_normalize(to, x)) &&
               symbolic_is_member(to, x);
    }
    if (to->variables > 0)
        return poly_collect(out, to->names[0], from, a);
    Poly constant;
    poly_init(&constant, to);
    const bool converted = collect_constants(&constant, -1, from, a);
    poly_coefficient(out, &constant, 0);
    poly_clear(&constant);
    return converted;
}

static bool poly_to_ring(const Ring *to, void *out, const Ring *from, const Poly *f)
{
    if (f->length == 0) {
        elem_set_si(to, out, 0);
        return true;
    }
    if (f->length == 1)
        return elem_convert(to, out, f->ring, poly_at(f, 0));
    if (ring_variable_index(to, from->names[0]) < 0)
        return false;
    if (to->kind != RING_SYMBOLIC)
        return poly_convert(out, f);
    poly_flatten(to, out, f, from->names[0]);
    return true;
}

bool elem_convert(const Ring *to, void *out, const Ring *from, const void *a)
{
    if (to == from) {
        elem_set(to, out, a);
        return true;
    }
    if (ring_holds_integers(from)) {
        elem_set_integer(to, out, a);
        return true;
    }
    if (from->kind == RING_SYMBOLIC)
        return symbolic_to_ring(to, out, from, a);
    return from->variables > 0 ? poly_to_ring(to, out, from, a)
                               : constant_to_ring(to, out, from, a);
}

/* The part of a tower up to a level; at level 0 that is Z unless there are `denominators`. */
static const Ring *narrowed_constants(const Ring *constants, slong level, bool denominators)
{
    const Ring *field = field_at_level(constants, level);
    return level > 0 || ring_is_modular(field) ? field
           : denominators                      ? &ring_rationals
                                               : &ring_integers;
}

static const Ring *narrowed_symbolic(const Ring *ring, const Symbolic *elements, slong count)
{
    bool *used = NEW(bool, ring->variables + 1);
    const char **names = NEW(const char *, ring->variables);
    bool denominators = false, fractions = false;
    slong variables = 0, level = 0;
    for (slong i = 0; i < count; i++) {
        symbolic_mark_variables(used, ring, elements + i);
        level = FLINT_MAX(level, mpoly_level(&elements[i].num, ring));
        denominators |= symbolic_has_denominator(elements + i);
        fractions |= !symbolic_is_polynomial(ring, elements + i);
    }
    for (slong k = 0; k < ring->variables; k++)
        if (used[k])
            names[variables++] = ring->names[k];
    const Ring *narrowed = ring_symbolic(narrowed_constants(ring->base, level, denominators), names,
                                         variables, fractions);
    flint_free(used);
    flint_free(names);
    return narrowed;
}

const Ring *ring_narrowed(const Ring *ring, const void *elements, slong count)
{
    if (ring->kind == RING_SYMBOLIC)
        return narrowed_symbolic(ring, elements, count);
    if (ring->base || ring_holds_integers(ring))
        return ring;
    fmpq_t rational;
    fmpq_poly_t coordinates;
    slong length = 1;
    bool denominators = false;
    fmpq_init(rational);
    fmpq_poly_init(coordinates);
    for (slong i = 0; i < count; i++) {
        if (!ring->ops->get_rational(ring, rational, vector_at(ring, elements, i))) {
            elem_get_coordinates(coordinates, ring, vector_at(ring, elements, i));
            length = FLINT_MAX(length, coordinates->length);
        }
        denominators |= !fmpz_is_one(fmpq_denref(rational));
    }
    fmpq_clear(rational);
    fmpq_poly_clear(coordinates);
    return narrowed_constants(ring, field_level(field_holding(ring, length)), denominators);
}
