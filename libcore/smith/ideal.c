/*
 * By the Nullstellensatz, the zeros of an ideal lie on g = 0 exactly if 1 is in the ideal with
 * 1 - t·g added, for a new variable t. Buchberger's algorithm looks for that 1.
 */
#include "smith/ideal.h"

#include "value/convert.h"

/* Terms in falling order. A monomial is its total degree, the exponent of t, and the others. */
typedef struct {
    slong *monomials;
    void *coefficients;
    slong length;
} Terms;

typedef struct {
    slong first, second, degree;
} Pair;

typedef struct {
    const Ring *field;
    slong width;  /* of a monomial */
    Terms *basis; /* monic */
    slong count, capacity;
    Pair *pairs; /* whose S-polynomials are still to be reduced */
    slong pair_count, pair_capacity;
    double budget;
    bool has_one;
} Ideal;

enum { DEGREE, EXTRA_VARIABLE, FIRST_VARIABLE };

static slong *monomial_at(const Ideal *ideal, const Terms *f, slong k)
{
    return f->monomials + k * ideal->width;
}

static void terms_clear(const Ideal *ideal, Terms *f)
{
    if (f->coefficients)
        vector_free(ideal->field, f->coefficients, f->length);
    flint_free(f->monomials);
    *f = (Terms){0};
}

/* The graded reverse lexicographic order of a, against b times `shift`. */
static slong compare(const Ideal *ideal, const slong *a, const slong *b, const slong *shift)
{
    slong difference = a[DEGREE] - b[DEGREE] - shift[DEGREE];
    for (slong v = ideal->width - 1; v > DEGREE && difference == 0; v--)
        difference = b[v] + shift[v] - a[v];
    return difference;
}

/* f -= factor·shift·g, where `factor` is not a coefficient of f. */
static void subtract(Ideal *ideal, Terms *f, const void *factor, const slong *shift, const Terms *g)
{
    const Ring *field = ideal->field;
    const slong most = f->length + g->length;
    Terms sum = {NEW(slong, most * ideal->width), allocate(most, field->size), 0};
    for (slong i = 0, j = 0; i < f->length || j < g->length;) {
        const slong order = i == f->length   ? -1
                            : j == g->length ? 1
                                             : compare(ideal, monomial_at(ideal, f, i),
                                                       monomial_at(ideal, g, j), shift);
        slong *monomial = monomial_at(ideal, &sum, sum.length);
        void *value = vector_at(field, sum.coefficients, sum.length);
        for (slong v = 0; v < ideal->width; v++)
            monomial[v] =
                order >= 0 ? monomial_at(ideal, f, i)[v] : monomial_at(ideal, g, j)[v] + shift[v];
        elem_init(field, value);
        if (order >= 0)
            elem_swap(field, value, vector_at(field, f->coefficients, i++));
        if (order <= 0)
            elem_submul(field, value, factor, vector_at(field, g->coefficients, j++));
        ideal->budget -= (double)ideal->width + (order <= 0 ? elem_bits(field, value) : 0);
        if (elem_is_zero(field, value))
            elem_clear(field, value);
        else
            sum.length++;
    }
    terms_clear(ideal, f);
    *f = sum;
}

static void add_shifted(Ideal *ideal, Terms *f, slong sign, const slong *shift, const Terms *g)
{
    Element factor;
    elem_init(ideal->field, factor);
    elem_set_si(ideal->field, factor, -sign);
    subtract(ideal, f, factor, shift, g);
    elem_clear(ideal->field, factor);
}

/* Takes the variables out of `value` one by one; the next has this place in a monomial. */
static Terms terms_of(Ideal *ideal, const Ring *ring, const void *value, slong place)
{
    Terms f = {0};
    if (elem_is_zero(ring, value))
        return f;
    if (place == ideal->width) {
        f = (Terms){NEW(slong, ideal->width), vector_new(ideal->field, 1), 1};
        elem_convert(ideal->field, f.coefficients, ring, value);
        return f;
    }
    const char *name = ring->names[strcmp(ring->names[0], PI_NAME) == 0];
    slong *shift = NEW(slong, ideal->width);
    Poly collected;
    poly_init(&collected, ring_without_variable(ring, name));
    poly_collect(&collected, name, ring, value);
    for (slong power = 0; power < collected.length; power++) {
        Terms part = terms_of(ideal, collected.ring, poly_at(&collected, power), place + 1);
        shift[DEGREE] = shift[place] = power;
        if (part.length > 0)
            add_shifted(ideal, &f, 1, shift, &part);
        terms_clear(ideal, &part);
    }
    poly_clear(&collected);
    flint_free(shift);
    return f;
}

/* Whether the leading monomial of g divides `monomial`; `quotient` is that quotient if so. */
static bool leads_into(slong *quotient, const Ideal *ideal, const Terms *g, const slong *monomial)
{
    for (slong v = 0; v < ideal->width; v++)
        if ((quotient[v] = monomial[v] - g->monomials[v]) < 0)
            return false;
    return true;
}

static void reduce(Ideal *ideal, Terms *f)
{
    slong *shift = NEW(slong, ideal->width);
    Element factor;
    elem_init(ideal->field, factor);
    for (slong k = 0; k < f->length && ideal->budget > 0;) {
        slong g = 0;
        while (g < ideal->count &&
               !leads_into(shift, ideal, ideal->basis + g, monomial_at(ideal, f, k)))
            g++;
        ideal->budget -= (double)g;
        if (g == ideal->count) {
            k++;
            continue;
        }
        elem_set(ideal->field, factor, vector_at(ideal->field, f->coefficients, k));
        subtract(ideal, f, factor, shift, ideal->basis + g);
    }
    elem_clear(ideal->field, factor);
    flint_free(shift);
}

static void leading_lcm(slong *lcm, const Ideal *ideal, slong first, slong second)
{
    lcm[DEGREE] = 0;
    for (slong v = DEGREE + 1; v < ideal->width; v++) {
        lcm[v] = FLINT_MAX(ideal->basis[first].monomials[v], ideal->basis[second].monomials[v]);
        lcm[DEGREE] += lcm[v];
    }
}

/* Takes f over. A pair with coprime leading monomials is known to reduce to zero. */
static void add_member(Ideal *ideal, Terms f)
{
    const Ring *field = ideal->field;
    reduce(ideal, &f);
    if (f.length == 0) {
        terms_clear(ideal, &f);
        return;
    }
    ideal->has_one |= f.monomials[DEGREE] == 0;
    for (slong k = f.length - 1; k >= 0; k--)
        elem_divexact(field, vector_at(field, f.coefficients, k),
                      vector_at(field, f.coefficients, k), f.coefficients);
    RESERVE(ideal->basis, ideal->capacity, ideal->count + 1);
    RESERVE(ideal->pairs, ideal->pair_capacity, ideal->pair_count + ideal->count);
    ideal->basis[ideal->count] = f;
    slong *lcm = NEW(slong, ideal->width);
    for (slong g = 0; g < ideal->count; g++) {
        leading_lcm(lcm, ideal, g, ideal->count);
        if (lcm[DEGREE] < ideal->basis[g].monomials[DEGREE] + f.monomials[DEGREE])
            ideal->pairs[ideal->pair_count++] = (Pair){g, ideal->count, lcm[DEGREE]};
    }
    flint_free(lcm);
    ideal->count++;
}

/* So is a pair whose lcm a third member divides, with a smaller lcm towards each of the two. */
static bool is_chained(const Ideal *ideal, Pair pair, const slong *lcm, slong *scratch)
{
    for (slong g = 0; g < ideal->count; g++) {
        if (!leads_into(scratch, ideal, ideal->basis + g, lcm))
            continue;
        leading_lcm(scratch, ideal, g, pair.first);
        if (scratch[DEGREE] == pair.degree)
            continue;
        leading_lcm(scratch, ideal, g, pair.second);
        if (scratch[DEGREE] < pair.degree)
            return true;
    }
    return false;
}

static void treat_least_pair(Ideal *ideal)
{
    slong least = 0;
    for (slong k = 1; k < ideal->pair_count; k++)
        least = ideal->pairs[k].degree < ideal->pairs[least].degree ? k : least;
    const Pair pair = ideal->pairs[least];
    ideal->pairs[least] = ideal->pairs[--ideal->pair_count];
    ideal->budget -= (double)(ideal->pair_count + ideal->count);
    slong *lcm = NEW(slong, 2 * ideal->width), *shift = lcm + ideal->width;
    leading_lcm(lcm, ideal, pair.first, pair.second);
    if (!is_chained(ideal, pair, lcm, shift)) {
        Terms f = {0};
        leads_into(shift, ideal, ideal->basis + pair.first, lcm);
        add_shifted(ideal, &f, 1, shift, ideal->basis + pair.first);
        leads_into(shift, ideal, ideal->basis + pair.second, lcm);
        add_shifted(ideal, &f, -1, shift, ideal->basis + pair.second);
        add_member(ideal, f);
    }
    flint_free(lcm);
}

static void add_guard(Ideal *ideal, const Ring *ring, const void *guard)
{
    Terms f = {NEW(slong, ideal->width), vector_new(ideal->field, 1), 1};
    Terms g = terms_of(ideal, ring, guard, FIRST_VARIABLE);
    slong *t = NEW(slong, ideal->width);
    t[DEGREE] = t[EXTRA_VARIABLE] = 1;
    elem_set_si(ideal->field, f.coefficients, 1);
    add_shifted(ideal, &f, -1, t, &g);
    add_member(ideal, f);
    terms_clear(ideal, &g);
    flint_free(t);
}

static bool is_open(const Ideal *ideal)
{
    return !ideal->has_one && ideal->budget > 0;
}

bool zeros_lie_on(const Matrix *generators, const void *guard, double budget)
{
    const Ring *ring = generators->ring;
    const bool has_pi = ring_variable_index(ring, PI_NAME) >= 0;
    Ideal ideal = {.field = ring_symbolic(ring_fractions(ring_constants(ring)),
                                          (const char *[]){PI_NAME}, has_pi, true),
                   .width = FIRST_VARIABLE + ring->variables - has_pi,
                   .budget = budget};
    for (slong k = 0; k < generators->count && is_open(&ideal); k++)
        add_member(&ideal, terms_of(&ideal, ring, matrix_stored(generators, k), FIRST_VARIABLE));
    if (is_open(&ideal))
        add_guard(&ideal, ring, guard);
    while (ideal.pair_count > 0 && is_open(&ideal))
        treat_least_pair(&ideal);
    for (slong k = 0; k < ideal.count; k++)
        terms_clear(&ideal, ideal.basis + k);
    flint_free(ideal.basis);
    flint_free(ideal.pairs);
    return ideal.has_one;
}
