/* Roots in a finite field, and modulo a composite. */
#include "audit/polyroots.h"
#include "factor/congruence.h"
#include "quotients/quotient.h"
#include "report/roots.h"
#include "value/convert.h"

/* With the terms of the pole taken off, what is left of the quotient has no pole there. */
static bool are_residues(Audit *audit, const Node *list, const Poly *linear, slong order)
{
    const Poly *quotient = audit->problem->polys;
    Poly rest, share, term;
    Element residue;
    POLYS_INIT(quotient->ring, &rest, &share, &term);
    elem_init(quotient->ring, residue);
    poly_set(&rest, quotient + NUMERATOR);
    poly_set(&share, quotient + DENOMINATOR);
    bool held = list && node_length(list) == order;
    for (const Node *item = held ? list->first : NULL; item && held; item = item->next) {
        held = audit_element(residue, audit_find(audit, item, "exact"), quotient->ring) &&
               poly_divide(&share, &share, linear);
        poly_scale(&term, &share, residue);
        poly_sub(&rest, &rest, &term);
    }
    poly_pow(&term, linear, (ulong)order);
    held = held && poly_divide(&rest, &rest, &term);
    elem_clear(quotient->ring, residue);
    POLYS_CLEAR(&rest, &share, &term);
    return held;
}

static bool read_field_roots(Factors *linear, Audit *audit, int side)
{
    const Ring *ring = audit->problem->polys->ring;
    const Node *list = audit_field(audit, root_keys[side].list);
    Poly factor;
    Element root, previous;
    bool held = list != NULL;
    poly_init(&factor, ring);
    ELEMS_INIT(ring, root, previous);
    for (const Node *item = held ? list->first : NULL; item && held; item = item->next) {
        slong multiplicity = 0;
        held = audit_element(root, audit_find(audit, item, "exact"), ring) &&
               (item == list->first || elem_compare(ring, root, previous) > 0) &&
               audit_count(&multiplicity, audit_find(audit, item, "multiplicity")) &&
               multiplicity > 0;
        poly_set_linear(&factor, root);
        factors_push(linear, &factor, multiplicity);
        held = held &&
               (side == NUMERATOR ||
                are_residues(audit, audit_find(audit, item, "residues"), &factor, multiplicity));
        elem_swap(ring, root, previous);
    }
    ELEMS_CLEAR(ring, root, previous);
    poly_clear(&factor);
    return held;
}

static bool are_field_roots(Audit *audit, int side)
{
    const Poly *f = audit->problem->polys + side;
    Node *count = audit_field(audit, root_keys[side].count);
    Factors linear = {.ring = ring_univariate(f->ring, audit->variable)};
    if (count)
        modular_roots_init(&linear, f, false, audit->variable, NULL);
    const bool held =
        (count ? audit_is_count(count, linear.count) : read_field_roots(&linear, audit, side)) &&
        modular_roots_verify(&linear, f, audit->fault);
    factors_clear(&linear);
    return held;
}

/* A question on the way: each root of f modulo p^exponent stands for p^weight of those asked for.
 */
typedef struct {
    Poly f;
    slong exponent, weight;
} Question;

/* Takes the powers of p out of f and the modulus. False if none of the modulus is left. */
static bool reduce(Question *question, const fmpz_t prime)
{
    fmpz_t content;
    fmpz_init(content);
    fmpz_pow_ui(content, prime, (ulong)question->exponent);
    _fmpz_vec_scalar_mod_fmpz(question->f.coeffs, question->f.coeffs, question->f.length, content);
    poly_trim(&question->f);
    poly_content(content, &question->f);
    const slong shared =
        question->f.length > 0 ? fmpz_remove(content, content, prime) : question->exponent;
    fmpz_pow_ui(content, prime, (ulong)shared);
    poly_divide_scalar(&question->f, &question->f, content);
    question->exponent -= shared;
    question->weight += shared;
    fmpz_clear(content);
    return question->exponent > 0;
}

static void add_power(fmpz_t count, const fmpz_t prime, slong exponent)
{
    fmpz_t power;
    fmpz_init(power);
    fmpz_pow_ui(power, prime, (ulong)exponent);
    fmpz_add(count, count, power);
    fmpz_clear(power);
}

/* Counts with no root lifted, by Rabin's method and whole substitutions over Z. */
static void count_roots(fmpz_t count, const Poly *f, const LocalRoots *part)
{
    const fmpz *prime = &part->prime;
    slong pending = 1, capacity = 1;
    Question *stack = NEW(Question, capacity);
    Poly reduced, substitution;
    poly_init(&reduced, ring_residues(prime));
    POLYS_INIT(&ring_integers, &substitution, &stack->f);
    poly_convert(&stack->f, f);
    stack->exponent = (slong)part->exponent;
    poly_resize(&substitution, 2);
    fmpz_set(poly_at(&substitution, 1), prime);
    for (fmpz_zero(count); pending > 0;) {
        Question question = stack[--pending];
        Factors linear = {0};
        if (reduce(&question, prime) && poly_convert(&reduced, &question.f))
            modular_roots_init(&linear, &reduced, true, "x", NULL);
        else
            add_power(count, prime, question.weight);
        for (slong k = 0; k < linear.count; k++) {
            if (linear.items[k].multiplicity == 1 || question.exponent == 1) {
                add_power(count, prime, question.weight);
                continue;
            }
            /* As x runs through the residues, r + p·x takes each value p times. */
            RESERVE(stack, capacity, pending + 1);
            stack[pending] =
                (Question){{.ring = &ring_integers}, question.exponent, question.weight - 1};
            fmpz_neg(poly_at(&substitution, 0), poly_at(&linear.items[k].value->poly, 0));
            poly_compose(&stack[pending++].f, &question.f, &substitution);
        }
        factors_clear(&linear);
        poly_clear(&question.f);
    }
    POLYS_CLEAR(&reduced, &substitution);
    flint_free(stack);
}

static bool count_all_roots(fmpz_t count, const Poly *f, Fault *fault)
{
    Congruence primes = {0};
    fmpz_t local, product;
    fmpz_init(local);
    fmpz_init_set_ui(product, 1);
    fmpz_one(count);
    bool held = congruence_factor(&primes, &f->ring->modulus, fault);
    for (slong k = 0; k < primes.part_count && held; k++) {
        count_roots(local, f, primes.parts + k);
        fmpz_mul(count, count, local);
        fmpz_pow_ui(local, &primes.parts[k].prime, primes.parts[k].exponent);
        fmpz_mul(product, product, local);
    }
    held = held && fmpz_equal(product, &f->ring->modulus);
    fmpz_clear(local);
    fmpz_clear(product);
    congruence_clear(&primes);
    return held;
}

static bool are_rising_roots(Audit *audit, const Node *list)
{
    const Poly *f = audit->problem->polys;
    fmpz_t root, value, previous;
    bool held = true;
    ELEMS_INIT(&ring_integers, root, value, previous);
    fmpz_set_si(previous, -1);
    for (const Node *item = list->first; item && held; item = item->next) {
        held = audit_element(root, audit_find(audit, item, "exact"), f->ring) &&
               fmpz_cmp(root, previous) > 0;
        poly_evaluate(value, f, root);
        held = held && fmpz_is_zero(value);
        fmpz_swap(root, previous);
    }
    ELEMS_CLEAR(&ring_integers, root, value, previous);
    return held;
}

static bool are_composite_roots(Audit *audit)
{
    const Node *list = audit_field(audit, "roots");
    Buffer text = {0};
    fmpz_t count;
    fmpz_init(count);
    bool held = count_all_roots(count, audit->problem->polys, audit->fault);
    buffer_put_integer(&text, count);
    held = held && (list ? are_rising_roots(audit, list) && fmpz_equal_si(count, node_length(list))
                         : audit_is_text(audit_field(audit, "count"), text.text));
    buffer_clear(&text);
    fmpz_clear(count);
    return held;
}

bool audit_modular_roots(Audit *audit)
{
    if (!audit->problem->polys->ring->is_field)
        return are_composite_roots(audit);
    return are_field_roots(audit, NUMERATOR) &&
           (!audit->problem->is_quotient || are_field_roots(audit, DENOMINATOR));
}
